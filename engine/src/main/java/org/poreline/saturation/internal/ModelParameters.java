package org.poreline.saturation.internal;

import org.poreline.method.Parameter;

/** The parameters that the resistivity models share. */
public final class ModelParameters {
    public static final Parameter GIVEN_DEEP = Parameter.number("rt", "True resistivity", "ohm.m", 0.000_1, 1e7)
            .withHelp("Use this curve or constant instead of the deep resistivity that was detected.");

    public static final Parameter FRICKE_SHAPE = Parameter.number("fricke.c", "Fricke's shape factor", "", 0.1, 2)
            .withDefault(1.4)
            .withHelp("2 for spheres, and less for flatter grains.");

    public static final Parameter SHALE = Parameter.number("rsh", "Shale resistivity", "ohm.m", 0.01, 10_000)
            .withHelp("Unless set, the resistivity of the nearest shale.");

    public static final Parameter SHALE_TEMPERATURE = Parameter.number(
                    "rsh.temperature", "Temperature of Rsh", "°C", -10, 350)
            .withHelp(
                    "The temperature at which the rsh that you set holds. Unless set, rw.temperature. For an rsh read from"
                            + " the log, set it to curve:FTEMP.");
    public static final Parameter BOUND_WATER = Parameter.number("rwb", "Bound-water resistivity", "ohm.m", 0.001, 100)
            .withHelp(
                    "Unless set, the apparent water resistivity of shale, Rsh φsh^m / a, but no lower than clay can make it.");

    public static final Parameter COUNTERION_CONDUCTANCE = Parameter.number(
                    "b", "Counterion conductance B", "S/m per meq/cm3", 0, 100)
            .withHelp("Waxman-Smits B. Unless set, from temperature and Rw.");

    public static final Parameter CATION_CONCENTRATION = Parameter.number(
                    "qv", "Cation concentration Qv", "meq/cm3", 0, 100)
            .withHelp("Waxman-Smits Qv. Unless set, from cec, or else from the shale's conductivity.");

    public static final Parameter EXCHANGE_CAPACITY = Parameter.number(
                    "cec", "Cation exchange capacity", "meq/100g", 0, 200)
            .withHelp("Of the whole dry rock, as measured on core. It gives Qv.");

    public static final String SOURCE = "Heidari, Advanced Petrophysics: Fluid Saturation in Porous Media";

    private ModelParameters() {}
}
