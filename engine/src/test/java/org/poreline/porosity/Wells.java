package org.poreline.porosity;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.poreline.engine.Engine;
import org.poreline.interpretation.Interpretation;
import org.poreline.method.Flag;
import org.poreline.method.Note;
import org.poreline.method.Result;
import org.poreline.well.Curve;
import org.poreline.well.DepthAxis;
import org.poreline.well.DepthUnit;
import org.poreline.well.Series;
import org.poreline.well.Well;

/** Small synthetic wells, and their conventional interpretation. */
public final class Wells {
    public static final double STEP = 0.5;
    public static final double TOP = 2000;

    private Wells() {}

    /** Samples every half metre from 2000 m. */
    public static Well well(Curve... curves) {
        double[] depths = IntStream.range(0, curves[0].values().size())
                .mapToDouble(i -> TOP + STEP * i)
                .toArray();
        return Well.of("Synthetic", DepthAxis.of(DepthUnit.METRE, depths), List.of(curves));
    }

    public static Curve curve(String name, String unit, int size, IntToDoubleFunction valueAt) {
        return Curve.of(name, unit, "", Series.compute(size, valueAt));
    }

    /** Settings written as "key=value". */
    public static Interpretation with(String... settings) {
        Interpretation all = Interpretation.DEFAULTS;
        for (String setting : settings) {
            all = all.with(setting.substring(0, setting.indexOf('=')), setting.substring(setting.indexOf('=') + 1));
        }
        return all;
    }

    public static Result interpret(Well well, String... settings) {
        return Engine.interpret(well, with(settings));
    }

    public static double value(Result result, String mnemonic, int index) {
        return result.curve(mnemonic).orElseThrow().values().at(index);
    }

    public static List<String> reasons(Result result, String mnemonic, int index) {
        return result.flagsAt(index).stream()
                .filter(flag -> flag.mnemonic().equals(mnemonic))
                .map(Flag::reason)
                .toList();
    }

    public static String notes(Result result) {
        return result.notes().stream().map(Note::text).collect(Collectors.joining("\n"));
    }
}
