package org.poreline.saturation;

import java.util.List;
import org.poreline.method.Output;
import org.poreline.method.Parameter;
import org.poreline.saturation.internal.FormationFactor;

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
            .withHelp(
                    "The temperature at which the rw and rwb that you set were measured, and rsh too unless rsh.temperature is set.");
    public static final Parameter SALINITY = Parameter.number("salinity", "Water salinity", "ppm", 100, 350_000)
            .withHelp(
                    "NaCl equivalent by weight. It gives Rw unless rw is set, and the brine's acoustic properties. Unless set, it is the salinity that Rw implies.");

    public static final Output RW = new Output("RW", "ohm.m", "Water resistivity at formation temperature");

    private SaturationParameters() {}
}
