package org.poreline.porosity.internal;

import org.poreline.method.Parameter;

/** What the sonic log reads in pure matrix, fluid and shale. */
public final class SonicParameters {
    public static final Parameter MATRIX_SLOWNESS = Parameter.number("matrix.dt", "Matrix slowness", "us/ft", 35, 100)
            .withDefault(55.5)
            .withHelp("55.5 for sandstone, 47.5 for limestone, 43.5 for dolomite.");
    public static final Parameter FLUID_SLOWNESS = Parameter.number("fluid.dt", "Fluid slowness", "us/ft", 150, 700)
            .withDefault(189)
            .withHelp("For Wyllie's sonic porosity and the mineral solver: 189 for fresh filtrate, 185 for salty.");
    public static final Parameter SHALE_SLOWNESS = Parameter.number("shale.dt", "Shale slowness", "us/ft", 50, 220)
            .withHelp("The sonic log in shale, for sonic porosity and the mineral solver.");

    private SonicParameters() {}
}
