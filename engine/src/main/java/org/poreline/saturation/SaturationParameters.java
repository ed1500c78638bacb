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
            .withHelp("The factor a in Archie's formation factor, F = a / φ^m.")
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
            .withHelp("With archie, F = a / φ^m with your a and m. With pickett, m is fitted to the water pick. The"
                    + " winsauer and humble models have fixed a and m. The other three are for loose grains, and do"
                    + " not use a or m.");
    public static final Parameter WATER = Parameter.number("rw", "Water resistivity", "ohm.m", 0.001, 100)
            .withHelp("Rw at formation temperature, or at rw.temperature if you set that. Unless you set Rw, it"
                    + " comes from the salinity or from the water pick.")
            .asUsual();
    public static final Parameter WATER_TEMPERATURE = Parameter.number(
                    "rw.temperature", "Temperature of Rw", "°C", -10, 350)
            .withHelp("The temperature at which your rw and rwb were measured. It also applies to your rsh, unless"
                    + " you set rsh.temperature.");
    public static final Parameter SALINITY = Parameter.number("salinity", "Water salinity", "ppm", 100, 350_000)
            .withHelp("The NaCl equivalent by weight. It gives the acoustic properties of the brine, and it gives"
                    + " Rw if you do not set rw. Unless you set it, it is computed from Rw.");

    public static final Output RW = new Output("RW", "ohm.m", "Water resistivity at formation temperature");

    private SaturationParameters() {}
}
