/** Straight lines through crossplots of any two curves. */
@NullMarked
package org.poreline.regression.internal;

import org.jspecify.annotations.NullMarked;
