package org.poreline.minerals.internal;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.poreline.method.Output;
import org.poreline.method.Parameter;

/** The parameters and outputs of mineral volumes that other subjects and the application read. */
public final class MineralParameters {
    public static final Parameter MINERALS = Parameter.text("solver.minerals", "Minerals to solve for")
            .withHelp("Names from the mineral table, such as quartz,calcite,dolomite,clay. Unless you set them,"
                    + " they are chosen from the lithology.");
    public static final Parameter SOURCE = Parameter.choice(
                    "minerals.source", "Source of mineral volumes", List.of("auto", "solver", "core"))
            .withHelp("With auto, the volumes come from the solver, unless you set mineral.quartz, mineral.calcite"
                    + " or another mineral. With core, they come from a fit of the core's XRD to the logs.");

    public static final Parameter NEAR_HOLE = Parameter.choice(
                    "solver.hydrocarbon", "Hydrocarbon near the hole", List.of("auto", "none", "oil", "gas"))
            .withHelp("With auto, the solver adds gas where the minerals cannot explain a crossover. With oil or"
                    + " gas, that fluid has a saturation of 1 − solver.sxo.");

    public static final Output GRAIN_DENSITY = new Output("RHOMA", "g/cm3", "Grain density");
    public static final Output MISFIT = new Output("MISFIT", "", "Misfit of the rebuilt logs, in uncertainties");
    public static final Output HYDROCARBON = new Output("VHXO", "v/v", "Hydrocarbon volume in the flushed zone");

    /** The minerals that have a curve of their own. */
    public static final Map<String, Output> VOLUMES = volumes();

    /** The curves of any other minerals, in the order in which they are first named. */
    public static final List<Output> FURTHER_VOLUMES = IntStream.rangeClosed(1, 4)
            .mapToObj(k -> new Output("VMIN" + k, "v/v", "Volume of further mineral " + k))
            .toList();

    /** The user's own volumes, by mineral. */
    public static final Map<String, Parameter> SHARES = shares();

    private MineralParameters() {}

    private static Map<String, Output> volumes() {
        Map<String, Output> volumes = new LinkedHashMap<>();
        volumes.put(MineralTable.QUARTZ, new Output("VQTZ", "v/v", "Quartz volume"));
        volumes.put(MineralTable.CALCITE, new Output("VCAL", "v/v", "Calcite volume"));
        volumes.put(MineralTable.DOLOMITE, new Output("VDOL", "v/v", "Dolomite volume"));
        volumes.put(MineralTable.ANHYDRITE, new Output("VANH", "v/v", "Anhydrite volume"));
        volumes.put(MineralTable.HALITE, new Output("VHAL", "v/v", "Halite volume"));
        volumes.put(MineralTable.COAL, new Output("VCOAL", "v/v", "Coal volume"));
        volumes.put(MineralTable.CLAY, new Output("VCLAY", "v/v", "Dry clay volume"));
        return Collections.unmodifiableMap(volumes);
    }

    private static Map<String, Parameter> shares() {
        Map<String, Parameter> shares = new LinkedHashMap<>();
        for (String label :
                List.of("Quartz", "Clay", "Calcite", "Dolomite", "Plagioclase", "Anhydrite", "Halite", "Coal")) {
            String name = label.toLowerCase(Locale.ROOT);
            String unlessSet = switch (name) {
                case MineralTable.QUARTZ -> "Unless you set it, it is the rest of the solid.";
                case MineralTable.CLAY -> "Unless you set it, it is the shale volume.";
                default -> "If you set only other minerals, this one is 0.";
            };
            shares.put(
                    name,
                    Parameter.number("mineral." + name, label + " volume", "v/v", 0, 1)
                            .withHelp("The fraction of the solid that is this mineral, as a constant or a curve. "
                                    + unlessSet));
        }
        return Collections.unmodifiableMap(shares);
    }
}
