/** Saturation-height functions. */
@NullMarked
package org.poreline.app.window.height;

import org.jspecify.annotations.NullMarked;
