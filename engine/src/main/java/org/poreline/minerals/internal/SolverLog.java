package org.poreline.minerals.internal;

import static org.poreline.well.internal.Values.or;

import java.util.List;
import org.poreline.method.Output;
import org.poreline.method.Parameter;
import org.poreline.minerals.internal.Mineral.Property;

/** A log that the solver fits. Each mixes by volume: Pe as U, and the gamma ray as the shale volume that it gives. */
@SuppressWarnings("ImmutableEnumChecker") // A parameter never changes once it is made.
public enum SolverLog {
    DENSITY("density", "density", "g/cm3", 0.02, new Output("RHOB_REC", "g/cm3", "Density rebuilt from the minerals")),
    NEUTRON("neutron", "neutron", "v/v", 0.02, new Output("NPHI_REC", "v/v", "Neutron rebuilt from the minerals")),
    CROSS_SECTION("u", "U (Pe × electron density)", "", 0.6, new Output("PEF_REC", "", "Pe rebuilt from the minerals")),
    SLOWNESS("dt", "slowness", "us/ft", 3, new Output("DT_REC", "us/ft", "P slowness rebuilt from the minerals")),
    // Wide, because uranium raises the gamma ray of clean carbonate.
    SHALE(
            "vsh",
            "gamma-ray shale volume",
            "v/v",
            0.3,
            new Output("GR_REC", "API", "Gamma ray rebuilt from the minerals"));

    static final List<SolverLog> ALL = List.of(values());

    private final Parameter uncertainty;
    private final Output rebuilt;

    SolverLog(String key, String label, String unit, double usual, Output rebuilt) {
        this.uncertainty = Parameter.number("solver.error." + key, "Uncertainty of " + label, unit, 0.001, 1000)
                .asConstant()
                .withDefault(usual)
                .withHelp("The combined uncertainty of the log and its end points. A larger value gives the log less"
                        + " weight in the solver.");
        this.rebuilt = rebuilt;
    }

    Parameter uncertainty() {
        return uncertainty;
    }

    public Output rebuilt() {
        return rebuilt;
    }

    /** Its place in arrays and in sets of bits. */
    @SuppressWarnings("EnumOrdinal")
    int index() {
        return ordinal();
    }

    int bit() {
        return 1 << index();
    }

    /** What it reads in a pure mineral, given the gamma ray's sand and shale lines. */
    double reading(Mineral mineral, double cleanGamma, double shaleGamma) {
        return switch (this) {
            case DENSITY -> mineral.get(Property.DENSITY);
            case NEUTRON -> mineral.get(Property.NEUTRON);
            case CROSS_SECTION -> mineral.crossSection();
            case SLOWNESS -> mineral.get(Property.SLOWNESS);
            case SHALE ->
                or(
                        (mineral.get(Property.GAMMA) - cleanGamma) / Math.max(1, shaleGamma - cleanGamma),
                        mineral.name().equals(MineralTable.CLAY) ? 1 : 0);
        };
    }
}
