/** Tells which curve is which, and what a header says of how the well was logged. Not part of the API. */
@NullMarked
package org.poreline.well.internal;

import org.jspecify.annotations.NullMarked;
