package org.poreline.saturation;

import java.util.List;
import org.poreline.method.Output;
import org.poreline.method.Parameter;

/** The parameters and outputs of resistivity saturation that other subjects and charts read. */
public final class SaturationParameters {
    public static final Parameter COMPARE = Parameter.choice("sw.compare", "Compare all models", List.of("no", "yes"))
            .withHelp("Adds the total saturation by every model, on one track.");
    public static final Parameter TORTUOSITY = Parameter.number("a", "Tortuosity factor", "", 0.1, 10)
            .withDefault(1)
            .withHelp("Archie's a.")
            .asUsual();
    public static final Parameter CEMENTATION = Parameter.number("m", "Cementation exponent", "", 1, 5)
            .withDefault(2)
            .withHelp("Archie's m: about 1.8 to 2 in sandstone, higher in vuggy carbonate.")
            .asUsual();
    public static final Parameter SATURATION_EXPONENT = Parameter.number("n", "Saturation exponent", "", 1, 10)
            .withDefault(2)
            .withHelp("Archie's n: about 2 in water-wet rock, higher in oil-wet rock.")
            .asUsual();
    public static final Parameter FORMATION_FACTOR = Parameter.choice(
                    "ff.model", "Formation factor", FormationFactor.keys())
            .withHelp("archie is a/φ^m as set; pickett fits m to the water pick; winsauer and humble preset a and m;"
                    + " maxwell, fricke and slawinski model packed grains and use neither.");
    public static final Parameter WATER = Parameter.number("rw", "Water resistivity", "ohm.m", 0.001, 100)
            .withHelp(
                    "At formation temperature unless rw.temperature is set. Unset, it comes from salinity or the pick.")
            .asUsual();
    public static final Parameter WATER_TEMPERATURE = Parameter.number(
                    "rw.temperature", "Temperature of Rw", "°C", -10, 350)
            .withHelp("The temperature at which the rw, rsh and rwb that you set were measured.");
    public static final Parameter SALINITY = Parameter.number("salinity", "Water salinity", "ppm", 100, 350_000)
            .withHelp("NaCl equivalent by weight. It gives Rw unless rw is set, and the brine's acoustic properties.");

    public static final Output RW = new Output("RW", "ohm.m", "Water resistivity at formation temperature");

    static final Parameter GIVEN_DEEP = Parameter.number("rt", "True resistivity", "ohm.m", 0.000_1, 1e7)
            .withHelp("Use this curve or constant instead of the deep resistivity that was detected.");
    static final Parameter FRICKE_SHAPE = Parameter.number("fricke.c", "Fricke's shape factor", "", 0.1, 2)
            .withDefault(1.4)
            .withHelp("2 for spheres, and less for flatter grains.");
    static final Parameter SHALE = Parameter.number("rsh", "Shale resistivity", "ohm.m", 0.01, 10_000)
            .withHelp("Unless set, the resistivity of the nearest shale.");
    static final Parameter BOUND_WATER = Parameter.number("rwb", "Bound-water resistivity", "ohm.m", 0.001, 100)
            .withHelp("Unless set, the apparent water resistivity of shale: Rsh φsh^m / a.");
    static final Parameter COUNTERION_CONDUCTANCE = Parameter.number(
                    "b", "Counterion conductance B", "S/m per meq/cm3", 0, 100)
            .withHelp("Waxman-Smits B. Unless set, from temperature and Rw.");
    static final Parameter CATION_CONCENTRATION = Parameter.number("qv", "Cation concentration Qv", "meq/cm3", 0, 100)
            .withHelp("Waxman-Smits Qv. Unless set, from cec, or else from the shale's conductivity.");
    static final Parameter EXCHANGE_CAPACITY = Parameter.number("cec", "Cation exchange capacity", "meq/100g", 0, 200)
            .withHelp("Of the whole dry rock, as measured on core. It gives Qv.");

    static final String SOURCE = "Heidari, Advanced Petrophysics: Fluid Saturation in Porous Media";

    private SaturationParameters() {}
}
