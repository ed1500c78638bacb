/** Views of the water picks and the fluid call. */
@NullMarked
package org.poreline.app.window.fluidcall;

import org.jspecify.annotations.NullMarked;
