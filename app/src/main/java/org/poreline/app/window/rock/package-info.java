/** The views of the Rock physics tab. */
@NullMarked
package org.poreline.app.window.rock;

import org.jspecify.annotations.NullMarked;
