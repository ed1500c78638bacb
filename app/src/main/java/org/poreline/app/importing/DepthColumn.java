package org.poreline.app.importing;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.poreline.logs.Column;
import org.poreline.logs.HeaderItem;
import org.poreline.logs.HeaderSection;
import org.poreline.logs.Log;
import org.poreline.well.DepthAxis;
import org.poreline.well.DepthUnit;
import org.poreline.well.Statistics;
import org.poreline.well.Unit;

/** A log's depths as an axis in metres or feet, and the sample on it of each row of the file. */
final class DepthColumn {
    // No well is logged deeper than this in metres.
    private static final double DEEPEST_METRES = 12_500;

    final Column column;
    final DepthAxis axis;
    // Rows by increasing depth, and the sample of each; both empty where rows and samples are the same.
    private final int[] rows;
    private final int[] samples;

    DepthColumn(Log log, Remarks remarks) {
        column = find(log, remarks);
        double[] given = column.numbers();
        boolean isTidy = IntStream.range(0, given.length)
                .allMatch(row -> Double.isFinite(given[row]) && (row == 0 || given[row] > given[row - 1]));
        rows = isTidy
                ? new int[0]
                : IntStream.range(0, given.length)
                        .filter(row -> Double.isFinite(given[row]))
                        .boxed()
                        .sorted(Comparator.comparingDouble(row -> given[row]))
                        .mapToInt(row -> row)
                        .toArray();
        samples = new int[rows.length];
        for (int k = 1; k < rows.length; k++) {
            samples[k] = samples[k - 1] + (given[rows[k]] > given[rows[k - 1]] ? 1 : 0);
        }
        double[] depths = arrange(given);
        if (depths.length < given.length) {
            remarks.warn((given.length - depths.length) + " rows repeat a depth or have none. At each depth, the first"
                    + " value present is kept.");
        }
        if (column.count() == 0) {
            throw remarks.refusal("The log has no rows.");
        }
        axis = axis(depths, unit(log, depths, remarks), remarks);
    }

    static boolean isDepthName(String name) {
        return name.toUpperCase(Locale.ROOT)
                .matches("(T?DEP(T|TH)?|MD|M(EASURED)?[ _]?DEPTH|DEPTH?[ _].*|DBTM)(:\\d+)?");
    }

    private static Column find(Log log, Remarks remarks) {
        Column index = log.index();
        Optional<Unit.Dimension> dimension = Unit.parse(index.unit()).map(Unit::dimension);
        boolean isTime = index.isText()
                || dimension.equals(Optional.of(Unit.Dimension.TIME))
                || (!dimension.equals(Optional.of(Unit.Dimension.LENGTH))
                        && index.name().toUpperCase(Locale.ROOT).matches("E?TIME?.*|DATE.*"));
        if (!isTime) {
            if (!isDepthName(index.name()) && !dimension.equals(Optional.of(Unit.Dimension.LENGTH))) {
                remarks.warn("The first column, " + index.name() + ", is taken to be measured depth.");
            }
            return index;
        }
        Column depth = log.columns().stream()
                .skip(1)
                .filter(column -> !column.isText() && isDepthName(column.name()) && column.count() > 0)
                .findFirst()
                .orElseThrow(() -> remarks.refusal("This log is indexed by time (" + index.name() + ") and has no depth"
                        + " curve, so it cannot be interpreted. It can still be inspected and converted."));
        remarks.warn("This log is indexed by time (" + index.name() + "). Its rows were put in order of " + depth.name()
                + ", so passes up and down the hole may be interleaved.");
        return depth;
    }

    private Unit unit(Log log, double[] depths, Remarks remarks) {
        Optional<Unit> stated = Stream.concat(
                        Stream.of(column.unit()),
                        Stream.of("STRT", "STOP", "STEP")
                                .flatMap(name -> log.item(HeaderSection.WELL, name).stream())
                                .map(HeaderItem::unit))
                .flatMap(text -> Unit.parse(text).stream())
                .filter(unit -> unit.dimension() == Unit.Dimension.LENGTH)
                .findFirst();
        if (stated.isPresent()) {
            return stated.get();
        }
        double step = DepthAxis.of(DepthUnit.METRE, depths).step();
        boolean isTooDeep = depths[depths.length - 1] > DEEPEST_METRES;
        boolean isFeet = isTooDeep || Math.abs(step - 0.5) < 1e-6;
        remarks.warn("The depth has " + (column.unit().isBlank() ? "no unit" : "the unknown unit " + column.unit())
                + ". From " + (isTooDeep ? "its size" : "its step of " + Statistics.text(step, 4))
                + " it is taken to be in " + (isFeet ? "feet" : "metres") + "; correct it if that is wrong.");
        return Unit.of(isFeet ? "ft" : "m");
    }

    private static DepthAxis axis(double[] depths, Unit unit, Remarks remarks) {
        for (DepthUnit held : DepthUnit.values()) {
            if (unit.symbol().equals(held.symbol())) {
                return DepthAxis.of(held, depths);
            }
        }
        remarks.warn("Depths were converted from " + unit.symbol() + " to metres.");
        return DepthAxis.of(
                DepthUnit.METRE,
                Arrays.stream(depths)
                        .map(depth -> Math.rint(unit.convert(depth, Unit.of("m")) * 1e8) / 1e8)
                        .toArray());
    }

    /** A column's values by sample. */
    double[] arrange(double[] values) {
        if (rows.length == 0) {
            return values;
        }
        double[] arranged = new double[samples[samples.length - 1] + 1];
        Arrays.fill(arranged, Double.NaN);
        for (int k = 0; k < rows.length; k++) {
            if (Double.isNaN(arranged[samples[k]])) {
                arranged[samples[k]] = values[rows[k]];
            }
        }
        return arranged;
    }
}
