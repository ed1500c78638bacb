package org.poreline.conditioning.internal;

import org.poreline.well.DepthAxis;

/** Where a recipe finds what it reads. */
interface Operands {
    DepthAxis depth();

    /** Whether an imported or earlier derived curve has the name, which then hides a constant such as E. */
    boolean isStored(String name);

    /** The curve. If there is none, the refusal is a clause. */
    Operand get(CurveName name);
}
