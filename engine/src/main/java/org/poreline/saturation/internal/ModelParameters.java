package org.poreline.saturation.internal;

import org.poreline.method.Parameter;

/** The parameters that the resistivity models share. */
public final class ModelParameters {
    public static final Parameter GIVEN_DEEP = Parameter.number("rt", "True resistivity", "ohm.m", 0.000_1, 1e7)
            .withHelp("Use this curve or constant instead of the deep resistivity that was detected.");

    public static final Parameter FRICKE_SHAPE = Parameter.number("fricke.c", "Fricke's shape factor", "", 0.1, 2)
            .withDefault(1.4)
            .withHelp("It is 2 for spherical grains, and less for flatter grains.");

    public static final Parameter SHALE = Parameter.number("rsh", "Shale resistivity", "ohm.m", 0.01, 10_000)
            .withHelp("Unless you set it, it is the resistivity of the nearest shale.");

    public static final Parameter SHALE_TEMPERATURE = Parameter.number(
                    "rsh.temperature", "Temperature of Rsh", "°C", -10, 350)
            .withHelp("The temperature at which your rsh was measured. The default is rw.temperature. If you read"
                    + " rsh from the log, set this to curve:FTEMP.");
    public static final Parameter BOUND_WATER = Parameter.number("rwb", "Bound-water resistivity", "ohm.m", 0.001, 100)
            .withHelp("Unless you set it, it is the apparent water resistivity of the shale, Rsh φsh^m / a, but at"
                    + " least 0.28 / B.");

    public static final Parameter COUNTERION_CONDUCTANCE = Parameter.number(
                    "b", "Counterion conductance B", "S/m per meq/cm3", 0, 100)
            .withHelp("B in the Waxman-Smits equation. Unless you set it, it is computed from temperature and Rw.");

    public static final Parameter CATION_CONCENTRATION = Parameter.number(
                    "qv", "Cation concentration Qv", "meq/cm3", 0, 100)
            .withHelp("Qv in the Waxman-Smits equation. Unless you set it, it comes from cec, or else from"
                    + " qv.shale, or else from the conductivity of the shale.");

    public static final Parameter EXCHANGE_CAPACITY = Parameter.number(
                    "cec", "Cation exchange capacity", "meq/100g", 0, 200)
            .withHelp("The CEC of the whole dry rock, as measured on core. It gives Qv.");

    public static final String SOURCE = "Heidari, Advanced Petrophysics: Fluid Saturation in Porous Media";

    private ModelParameters() {}
}
