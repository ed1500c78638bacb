/** Fits the fluid call's coefficients to labelled wells, and scores them on fields left out. Not API. */
@NullMarked
package org.poreline.fluidfit.internal;

import org.jspecify.annotations.NullMarked;
