/** Charts of the water picks and the fluid call. */
@NullMarked
package org.poreline.app.charts.fluidcall;

import org.jspecify.annotations.NullMarked;
