/** The probability of water, oil and gas from sonic and density logs, and the judgement of water picks. */
@NullMarked
package org.poreline.fluidcall;

import org.jspecify.annotations.NullMarked;
