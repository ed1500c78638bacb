/** The dialog that previews and writes a log print. */
@NullMarked
package org.poreline.app.window.print;

import org.jspecify.annotations.NullMarked;
