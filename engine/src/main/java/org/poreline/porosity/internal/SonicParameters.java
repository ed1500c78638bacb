package org.poreline.porosity.internal;

import org.poreline.method.Parameter;

/** What the sonic log reads in pure matrix, fluid and shale. */
public final class SonicParameters {
    public static final Parameter MATRIX_SLOWNESS = Parameter.number("matrix.dt", "Matrix slowness", "us/ft", 35, 100)
            .withDefault(55.5)
            .withHelp("Use 55.5 for sandstone, 47.5 for limestone and 43.5 for dolomite.");
    public static final Parameter FLUID_SLOWNESS = Parameter.number("fluid.dt", "Fluid slowness", "us/ft", 150, 700)
            .withDefault(189)
            .withHelp("Wyllie's sonic porosity and the mineral solver use it. It is 189 for fresh filtrate and 185"
                    + " for salty filtrate.");
    public static final Parameter SHALE_SLOWNESS = Parameter.number("shale.dt", "Shale slowness", "us/ft", 50, 220)
            .withHelp("The reading of the sonic log in shale. Sonic porosity and the mineral solver use it.");

    private SonicParameters() {}
}
