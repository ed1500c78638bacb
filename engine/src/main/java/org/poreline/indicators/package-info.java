/** Fluid factor indices and hydrocarbon indicators. */
@NullMarked
package org.poreline.indicators;

import org.jspecify.annotations.NullMarked;
