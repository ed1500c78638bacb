package org.poreline.conditioning.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.Supplier;
import org.poreline.well.DepthAxis;
import org.poreline.well.Interval;
import org.poreline.well.InvalidInputException;
import org.poreline.well.Series;
import org.poreline.well.Statistics;

/** A copy of a log, while the steps of its recipe change it. */
public final class LogDraft {
    final DepthAxis depth;
    final Operand source;
    double[] values;
    BitSet estimated;

    private final Function<String, Operand> logs;
    private final Supplier<Series> badHole;
    private final List<String> findings = new ArrayList<>();
    private final Map<String, Interval> warnings = new LinkedHashMap<>();
    private final List<EditedCurve.Mark> marks = new ArrayList<>();

    LogDraft(DepthAxis depth, String sourceName, Function<String, Operand> logs, Supplier<Series> badHole) {
        this.depth = depth;
        this.logs = logs;
        this.badHole = badHole;
        source = logs.apply(sourceName);
        values = source.curve().values().toArray();
        estimated = (BitSet) source.estimated().clone();
    }

    void apply(CurveEdit step) {
        findings.add(step.applyTo(this));
    }

    Operand log(String name) {
        return logs.apply(name);
    }

    Series badHole() {
        return badHole.get();
    }

    /** The samples of an interval, which must hold some. */
    int[] samples(Interval interval) {
        int[] samples = depth.indices(interval).toArray();
        if (samples.length == 0) {
            throw new InvalidInputException("the well has no samples in " + words(interval));
        }
        return samples;
    }

    void checkInWell(double at) {
        if (at < depth.top() || at > depth.base()) {
            throw new InvalidInputException(words(at) + " is outside the logs, which run from "
                    + Statistics.text(depth.top(), 7) + " to " + words(depth.base()));
        }
    }

    String words(Interval interval) {
        return interval + " " + depth.unit().symbol();
    }

    String words(double length) {
        return Statistics.text(length, 7) + " " + depth.unit().symbol();
    }

    void mark(EditedCurve.Kind kind, double top, double base, String label) {
        marks.add(new EditedCurve.Mark(kind, top, base, label, findings.size()));
    }

    /** Takes the marks of earlier steps along with the samples that they are about. */
    void moveMarks(DoubleUnaryOperator move) {
        marks.replaceAll(old -> new EditedCurve.Mark(
                old.kind(), move.applyAsDouble(old.top()), move.applyAsDouble(old.base()), old.label(), old.step()));
    }

    void warn(Interval place, String clause) {
        warnings.put(clause, place);
    }

    Map<String, Interval> warnings() {
        return warnings;
    }

    EditedCurve record(String name, EditRecipe recipe) {
        return new EditedCurve(name, recipe, source.curve(), List.copyOf(findings), List.copyOf(marks));
    }

    // The description names no other curve, since its words decide how a log is recognised and read.
    Operand finished(String name) {
        Series edited = Series.wrap(values);
        String done = estimated.isEmpty() ? "edited" : "edited, and in part bridged or patched";
        return Recipes.like(source, name, done, () -> edited, estimated);
    }
}
