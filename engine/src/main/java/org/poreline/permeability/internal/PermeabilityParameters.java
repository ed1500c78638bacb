package org.poreline.permeability.internal;

import java.util.List;
import org.poreline.method.Output;
import org.poreline.method.Parameter;

/** The parameters and the output of permeability. */
public final class PermeabilityParameters {
    public static final Output PERM = new Output("PERM", "mD", "Permeability");

    public static final Parameter MODEL = Parameter.choice(
                    "perm.model", "Permeability model", List.of("auto", "core", "timur", "coates", "sdr"))
            .withHelp("With auto, Poreline uses the fit to core. Without core it uses Coates on NMR, and without"
                    + " NMR it uses Timur.")
            .asUsual();
    public static final Parameter FIT = Parameter.text("perm.fit", "Permeability transform")
            .withHelp("An equation for log10 k, such as -1.2 + 17.3 PHIT - 2.1 VSH. To limit it to a zone or a rock"
                    + " type, write that name and a colon before it. Separate several equations with semicolons."
                    + " Unless you set it, it is fitted to core.");
    public static final Parameter LOGS = Parameter.text("perm.logs", "Curves for the permeability fit")
            .withDefault("PHIT, VSH")
            .withHelp(
                    "The first is always used. VSH is used if it lowers permeability, and any other only if it lowers the error on plugs left out of the fit.");
    public static final Parameter GROUPS = Parameter.choice(
                    "perm.groups", "Fit permeability by", List.of("well", "zone", "rock"))
            .withHelp("A zone or rock type with 20 plugs or more gets its own fit.");
    static final Parameter IRREDUCIBLE = Parameter.number("perm.swirr", "Irreducible water saturation", "v/v", 0.01, 1)
            .withHelp("Swirr as a fraction of total porosity, for Timur and Coates. Unless you set it, it comes"
                    + " from perm.bvw, or from Sw where that is lower.");
    static final Parameter BULK_WATER = Parameter.number(
                    "perm.bvw", "Irreducible bulk volume of water", "v/v", 0.001, 0.2)
            .withDefault(0.04)
            .withHelp("Buckles's constant: about 0.02 in coarse sand and vuggy carbonate, and 0.08 in very fine sand.");
    static final Parameter COATES = Parameter.number("perm.coates.c", "Coates constant", "", 1, 100)
            .withDefault(10)
            .withHelp("C in k = (100 φ / C)^4 (free fluid / bound water)².");
    static final Parameter SDR = Parameter.number("perm.sdr.a", "SDR constant", "mD/ms2", 0.001, 100)
            .withDefault(4)
            .withHelp("a in k = a φ^4 T2². It is about 4 in sandstone and 0.1 in carbonate.");

    private PermeabilityParameters() {}
}
