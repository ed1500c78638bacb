package org.poreline.well;

/** What a depth is measured along and from. All three grow downward. */
public enum DepthScale {
    /** Along the hole, from the depth reference. */
    MD,
    /** Vertically, from the depth reference. */
    TVD,
    /** Vertically, from sea level. */
    TVDSS
}
