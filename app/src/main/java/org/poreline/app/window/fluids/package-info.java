/** Views of the water picks and the fluid calls. */
@NullMarked
package org.poreline.app.window.fluids;

import org.jspecify.annotations.NullMarked;
