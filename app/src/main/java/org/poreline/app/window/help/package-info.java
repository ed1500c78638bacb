/** F1, and the window that shows the manual. */
@NullMarked
package org.poreline.app.window.help;

import org.jspecify.annotations.NullMarked;
