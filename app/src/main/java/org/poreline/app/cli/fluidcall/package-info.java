/** Commands for the water picks and the fluid call. */
@NullMarked
package org.poreline.app.cli.fluidcall;

import org.jspecify.annotations.NullMarked;
