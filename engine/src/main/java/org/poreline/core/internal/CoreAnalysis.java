package org.poreline.core.internal;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.poreline.method.Method;
import org.poreline.method.MethodInfo;
import org.poreline.method.Parameter;
import org.poreline.method.Run;
import org.poreline.method.internal.Advice;
import org.poreline.saturation.CoreSamples;
import org.poreline.saturation.internal.ModelParameters;
import org.poreline.well.CoreTable;

/** Holds the parameters by which {@link CoreSamples} reads core tables, and reports the rows that it leaves out. */
public final class CoreAnalysis implements Method {
    // Weighing errors put a computed saturation a little outside 0 to 1; further out, the row is wrong.
    private static final double OVERSHOOT = 0.05;

    public static final Parameter SHIFT = Parameter.number("core.shift", "Core depth shift", "", -100, 100)
            .withDefault(0)
            .asConstant()
            .withHelp("This is added to the depths of all cores, in the well's depth unit.");
    static final Parameter WATER_DENSITY = Parameter.number(
                    "core.water.density", "Extracted water density", "g/cm3", 0.9, 1.3)
            .withDefault(1)
            .withHelp("Converts between the weight and the volume of the water extracted from core.");
    static final Parameter OIL_DENSITY = Parameter.number("core.oil.density", "Core oil density", "g/cm3", 0.5, 1.1)
            .withDefault(0.85)
            .withHelp("Converts the weight of the oil in core to a volume.");
    static final Parameter RETORT_FACTOR = Parameter.number("core.retort.factor", "Retort oil correction", "", 1, 2)
            .withDefault(1)
            .withHelp("The oil volume from a retort is multiplied by this, to correct for cracking and coking.");

    private static final MethodInfo INFO = new MethodInfo(
            "core-saturation",
            "Core saturation",
            "Core porosity and saturations, as reported or from Dean-Stark and retort weights and volumes.",
            ModelParameters.SOURCE,
            List.of(),
            List.of(
                    SHIFT,
                    CorePlugs.POROSITY_FACTOR,
                    CorePlugs.PERMEABILITY_FACTOR,
                    CorePlugs.PERMEABILITY_EXPONENT,
                    WATER_DENSITY,
                    OIL_DENSITY,
                    RETORT_FACTOR),
            List.of());

    @Override
    public MethodInfo info() {
        return INFO;
    }

    @Override
    public void run(Run run) {
        for (CoreTable table : run.well().cores()) {
            FluidExtraction extraction = new FluidExtraction(table, run.result());
            Stream.concat(extraction.water(), extraction.oil()).forEach(column -> {
                long impossible = IntStream.range(0, table.rowCount())
                        .mapToDouble(column.valueAt())
                        .filter(value -> !Double.isNaN(value) && Double.isNaN(CoreAnalysis.fraction(value)))
                        .count();
                if (impossible > 0) {
                    Advice.toOpen(Advice.Remedy.NONE)
                            .minor()
                            .warn(
                                    run,
                                    column.label() + " is far outside 0 to 1 in " + impossible + " rows of "
                                            + table.name() + ", which are left out.");
                }
            });
        }
    }

    public static double fraction(double value) {
        return value >= -OVERSHOOT && value <= 1 + OVERSHOOT ? Math.max(0, Math.min(1, value)) : Double.NaN;
    }
}
