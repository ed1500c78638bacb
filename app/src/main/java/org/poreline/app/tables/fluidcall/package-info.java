/** Tables of the water picks and the fluid call. */
@NullMarked
package org.poreline.app.tables.fluidcall;

import org.jspecify.annotations.NullMarked;
