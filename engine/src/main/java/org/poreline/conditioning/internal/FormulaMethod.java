package org.poreline.conditioning.internal;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.poreline.interpretation.DerivedCurve;
import org.poreline.method.Method;
import org.poreline.method.MethodInfo;
import org.poreline.method.Output;
import org.poreline.method.Run;
import org.poreline.path.internal.Trajectory;
import org.poreline.well.Curve;
import org.poreline.well.DepthAxis;
import org.poreline.well.Quantity;
import org.poreline.well.Series;

/**
 * A derived curve that reads computed ones. It runs as a method, straight after the last of those that it reads.
 *
 * @param computed the output that each name in the recipe stands for, where it is not a curve of the well
 */
record FormulaMethod(DerivedCurve recipe, Output output, Map<CurveName, Output> computed) implements Method {
    @Override
    public MethodInfo info() {
        return new MethodInfo(
                "derived-" + output.mnemonic(),
                "Derived curve " + output.mnemonic(),
                output.label(),
                "The user's own recipe",
                List.copyOf(computed.values()),
                List.of(),
                List.of(output));
    }

    @Override
    public void run(Run run) {
        Series values = Recipes.make(recipe, new FromRun(run, computed)).curve().values();
        if (!values.hasData()) {
            computed.values().forEach(run::need);
        }
        run.put(output, values);
        run.explain(
                output, output.label(), computed.values().stream().distinct().toArray(Quantity[]::new));
    }

    /** The output with values, in the unit that it has in this well. */
    static Operand operand(Output output, Series values, DepthAxis depth) {
        String unit = Trajectory.LENGTHS.contains(output) ? depth.unit().symbol() : output.unit();
        return Operand.measured(Curve.of(output.mnemonic(), unit, output.label(), values));
    }

    private record FromRun(Run run, Map<CurveName, Output> computed) implements Operands {
        @Override
        public DepthAxis depth() {
            return run.depth();
        }

        @Override
        public boolean isStored(String name) {
            return run.well().curve(name).isPresent();
        }

        @Override
        public Operand get(CurveName name) {
            Output output = computed.get(name);
            return output != null
                    ? operand(output, run.series(output), depth())
                    : Operand.of(run.well(), run.well().curve(name.name()).orElseThrow(), new BitSet());
        }
    }
}
