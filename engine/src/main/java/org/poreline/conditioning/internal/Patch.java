package org.poreline.conditioning.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.SingularMatrixException;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;
import org.poreline.core.internal.CrossValidation;
import org.poreline.well.Interval;
import org.poreline.well.InvalidInputException;
import org.poreline.well.Series;
import org.poreline.well.Statistics;

/**
 * Replaces a log with a multiple linear regression on other logs, fitted to measured samples in good hole nearby.
 *
 * @param isOfBadHole whether only the interval's bad hole is replaced, and not all of it
 */
public record Patch(Interval interval, boolean isOfBadHole, List<String> logs) implements CurveEdit {
    private static final String BAD_HOLE = "bad-hole";
    private static final String EXAMPLE = "patch 3400:3420 from GR DT\" or \"patch bad-hole 3400:3800 from GR DT";
    // Near enough for compaction and the hole size to be much the same, and long enough to hold several beds.
    private static final double REACH_METRES = 100;
    private static final int LEAST_SAMPLES_PER_TERM = 20;
    private static final int MOST_SAMPLES = 4000;
    private static final double SINGULAR = 1e-8;

    public Patch {
        logs = List.copyOf(logs);
    }

    static Patch read(List<String> words) {
        int at = !words.isEmpty() && words.get(0).equalsIgnoreCase(BAD_HOLE) ? 1 : 0;
        EditRecipe.expect(words.size() > at + 2 && words.get(at + 1).equalsIgnoreCase("from"), EXAMPLE);
        return new Patch(EditRecipe.interval(words.get(at), EXAMPLE), at == 1, words.subList(at + 2, words.size()));
    }

    @Override
    public String text() {
        return "patch " + (isOfBadHole ? BAD_HOLE + " " : "") + EditRecipe.text(interval) + " from "
                + logs.stream().map(EditRecipe::word).collect(Collectors.joining(" "));
    }

    /** One sample: the other logs, and the log to patch, each as it is fitted. */
    private static final class Row {
        final double[] others;
        final double value;

        Row(LogDraft draft, List<Operand> logs, int index) {
            others = logs.stream()
                    .mapToDouble(log -> scaled(log, log.curve().values().at(index)))
                    .toArray();
            value = scaled(draft.source, draft.values[index]);
        }

        private static double scaled(Operand log, double value) {
            return log.isLogarithmic() ? Math.log10(value) : value;
        }

        boolean hasOthers() {
            return Arrays.stream(others).allMatch(Double::isFinite);
        }
    }

    @Override
    public String applyTo(LogDraft draft) {
        List<Operand> others = logs.stream().map(draft::log).toList();
        if (others.stream()
                .anyMatch(other ->
                        other.curve().name().equals(draft.source.curve().name()))) {
            throw new InvalidInputException("a log cannot be patched from itself");
        }
        Series badHole = draft.badHole();
        BitSet wanted = new BitSet();
        Arrays.stream(draft.samples(interval))
                .filter(i -> !isOfBadHole || badHole.at(i) > 0)
                .forEach(wanted::set);
        String where = (isOfBadHole ? "the bad hole of " : "") + draft.words(interval);
        if (wanted.isEmpty()) {
            draft.warn(
                    interval,
                    "nothing is patched in " + draft.words(interval) + ", since no bad hole is flagged there");
            return "not patched in " + draft.words(interval) + ", where no bad hole is flagged";
        }
        List<Row> rows = goodRows(draft, others, i -> !wanted.get(i) && !(badHole.at(i) > 0));
        double error = heldOutError(rows, Patch::fit);
        double ofMean = heldOutError(rows, Patch::mean);
        if (error >= ofMean) {
            draft.warn(
                    interval,
                    "the patch of " + where
                            + " is no better than the log's mean on samples left out of the fit. Patch it from other logs");
        }
        int missed = wanted.cardinality() - fill(draft, others, wanted, fit(rows));
        if (missed > 0) {
            draft.warn(
                    interval,
                    missed + " samples in " + where
                            + " are not patched, since a log to patch them from has no value there");
        }
        return "patched in " + where + " from "
                + others.stream().map(other -> other.curve().name()).collect(Collectors.joining(", "))
                + ". On good samples left out of the fit, the RMS error is " + size(draft, error)
                + "; the log's mean alone gives " + size(draft, ofMean);
    }

    private List<Row> goodRows(LogDraft draft, List<Operand> others, IntPredicate isGood) {
        double reach = REACH_METRES / draft.depth.unit().metres();
        int[] good = draft.depth
                .indices(new Interval(interval.top() - reach, interval.base() + reach))
                .filter(i -> isGood.test(i) && !draft.estimated.get(i) && !Double.isNaN(draft.values[i]))
                .toArray();
        List<Row> rows = Arrays.stream(good)
                .filter(i -> others.stream().allMatch(other -> isMeasured(other, i)))
                .mapToObj(i -> new Row(draft, others, i))
                .filter(row -> row.hasOthers() && Double.isFinite(row.value))
                .toList();
        int least = LEAST_SAMPLES_PER_TERM * (others.size() + 1);
        if (rows.size() < least) {
            Operand scarcest = Collections.min(
                    others,
                    Comparator.comparingLong(other -> Arrays.stream(good)
                            .filter(i -> isMeasured(other, i))
                            .count()));
            throw new InvalidInputException(
                    "the fit needs " + least + " samples in good hole within 100 m of " + draft.words(interval)
                            + ", and has " + rows.size()
                            + (good.length < least
                                    ? ""
                                    : ", since " + scarcest.curve().name()
                                            + " has too few values there. Patch from other logs"));
        }
        int stride = 1 + rows.size() / MOST_SAMPLES;
        return IntStream.range(0, rows.size() / stride)
                .mapToObj(k -> rows.get(k * stride))
                .toList();
    }

    private static boolean isMeasured(Operand log, int index) {
        return !log.estimated().get(index) && !Double.isNaN(log.curve().values().at(index));
    }

    private static double heldOutError(List<Row> rows, Function<List<Row>, ToDoubleFunction<Row>> model) {
        return Math.sqrt(CrossValidation.mean(rows, kept -> {
            ToDoubleFunction<Row> estimate = model.apply(kept);
            return row -> Math.pow(estimate.applyAsDouble(row) - row.value, 2);
        }));
    }

    private static ToDoubleFunction<Row> mean(List<Row> rows) {
        double mean = rows.stream().mapToDouble(row -> row.value).average().orElseThrow();
        return row -> mean;
    }

    // A patch stays within the values that were measured, since a line is not to be trusted beyond them.
    private static ToDoubleFunction<Row> fit(List<Row> rows) {
        double[] values = rows.stream().mapToDouble(row -> row.value).toArray();
        OLSMultipleLinearRegression regression = new OLSMultipleLinearRegression(SINGULAR);
        regression.newSampleData(values, rows.stream().map(row -> row.others).toArray(double[][]::new));
        double[] weights;
        try {
            weights = regression.estimateRegressionParameters();
        } catch (SingularMatrixException e) {
            throw new InvalidInputException("one of the logs to patch from is constant there, or repeats another");
        }
        DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
        return row -> {
            double sum = weights[0];
            for (int k = 0; k < row.others.length; k++) {
                sum += weights[k + 1] * row.others[k];
            }
            return Math.max(range.getMin(), Math.min(range.getMax(), sum));
        };
    }

    private static int fill(LogDraft draft, List<Operand> others, BitSet wanted, ToDoubleFunction<Row> estimate) {
        BitSet filled = new BitSet();
        wanted.stream().forEach(i -> {
            Row row = new Row(draft, others, i);
            if (row.hasOthers()) {
                double value = estimate.applyAsDouble(row);
                draft.values[i] = draft.source.isLogarithmic() ? Math.pow(10, value) : value;
                filled.set(i);
            }
        });
        draft.estimated.or(filled);
        for (int top = filled.nextSetBit(0); top >= 0; top = filled.nextSetBit(filled.nextClearBit(top))) {
            draft.mark(
                    EditedCurve.Kind.PATCH,
                    draft.depth.at(top),
                    draft.depth.at(filled.nextClearBit(top) - 1),
                    "patched");
        }
        return filled.cardinality();
    }

    private static String size(LogDraft draft, double error) {
        return draft.source.isLogarithmic()
                ? "a factor of " + Statistics.text(Math.pow(10, error), 3)
                : (Statistics.text(error, 2) + " " + draft.source.unit()).strip();
    }

    @Override
    public Patch withDepths(DoubleUnaryOperator convert) {
        return new Patch(EditRecipe.converted(interval, convert), isOfBadHole, logs);
    }

    @Override
    public Patch withCurves(UnaryOperator<String> rename) {
        return new Patch(interval, isOfBadHole, logs.stream().map(rename).toList());
    }
}
