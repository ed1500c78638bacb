package org.poreline.wellio.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.poreline.logs.Column;
import org.poreline.logs.ColumnRole;
import org.poreline.logs.HeaderItem;
import org.poreline.logs.HeaderSection;
import org.poreline.logs.Log;
import org.poreline.well.DepthAxis;
import org.poreline.well.DepthUnit;
import org.poreline.well.Series;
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

    /** Whether the index is counted from sea level, and not from the rig. */
    final boolean isFromSeaLevel;

    /** @param wells the unit of the well that this log is a further run of */
    DepthColumn(Log log, Optional<DepthUnit> wells, FileRemarks remarks) {
        column = find(log, remarks);
        isFromSeaLevel = isSubsea(column);
        double[] given = downward(column, remarks);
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
        axis = axis(depths, unit(log, depths, wells, remarks), remarks);
    }

    private static boolean isDepthName(Column column) {
        return !isVertical(column)
                && (ColumnRole.DEPTH.fits(column.heading())
                        || column.name().toUpperCase(Locale.ROOT).matches("(DEPTH?[ _].*|DBTM)(:\\d+)?"));
    }

    static boolean isMeasuredDepth(Column index) {
        return !index.isText()
                && !isTime(index)
                && !isVertical(index)
                && (isDepthName(index) || isLength(index.unit()));
    }

    private static boolean isLength(String unit) {
        return Unit.parse(unit).filter(Unit.of("m")::convertsTo).isPresent();
    }

    private static boolean isTime(Column index) {
        return index.isText()
                || Unit.parse(index.unit()).filter(Unit.of("s")::convertsTo).isPresent()
                || (!isLength(index.unit())
                        && index.name().toUpperCase(Locale.ROOT).matches("E?TIME?.*|DATE.*"));
    }

    private static boolean isVertical(Column column) {
        return isSubsea(column) || ColumnRole.TVD.fits(column.heading()) || describes(column, "TVD|true vertical");
    }

    private static boolean isSubsea(Column column) {
        return ColumnRole.TVDSS.fits(column.heading()) || describes(column, "TVDSS|sub-?sea|elevation");
    }

    private static boolean describes(Column column, String words) {
        return column.description().matches("(?i)(?!.*\\b(MD|measured)\\b).*\\b(" + words + ")\\b.*");
    }

    /** Elevations grow upward, and so do depths that some programs write as negative numbers. */
    private static double[] downward(Column column, FileRemarks remarks) {
        double[] values = column.numbers();
        boolean isElevation = (column.name() + " " + column.description()).matches("(?is)Z .*|.*elev.*");
        if (!(isElevation && isSubsea(column)) && !(Statistics.typical(Series.wrap(values), 90) < 0)) {
            return values;
        }
        remarks.warn("The index, " + column.name() + ", "
                + (isElevation ? "is an elevation" : "is negative, as an elevation is")
                + ". Its sign was changed, so that depths grow downward.");
        return Arrays.stream(values).map(value -> 0 - value).toArray();
    }

    private static Column find(Log log, FileRemarks remarks) {
        Column index = log.index();
        Optional<Column> measured = log.columns().stream()
                .skip(1)
                .filter(column -> !column.isText() && isDepthName(column) && column.count() > 0)
                .findFirst();
        if (!isTime(index)) {
            if (isVertical(index)) {
                measured = measured.filter(column -> 2 * column.count() > column.size());
                remarks.warn(
                        "This log is indexed by a vertical depth or an elevation (" + index.name()
                                + "), not by measured depth. "
                                + measured.map(column -> column.name() + " is used as its depth.")
                                        .orElse(
                                                "It is used as the depth of a vertical well, so tops, core and surveys in measured depth will not match."));
                return measured.orElse(index);
            }
            if (!isMeasuredDepth(index)) {
                remarks.warn("The first column, " + index.name() + ", is taken to be measured depth.");
            }
            return index;
        }
        Column depth = measured.orElseThrow(
                () -> remarks.refusal("This log is indexed by time (" + index.name() + ") and has no depth"
                        + " curve, so it cannot be interpreted. It can still be inspected and converted."));
        remarks.warn("This log is indexed by time (" + index.name() + "). Its rows were put in order of " + depth.name()
                + ", so passes up and down the hole may be interleaved.");
        return depth;
    }

    private Unit unit(Log log, double[] depths, Optional<DepthUnit> wells, FileRemarks remarks) {
        Optional<Unit> stated = Stream.concat(
                        Stream.of(column.unit(), ColumnRole.depthUnit(column.heading())),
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
        // Half a foot in metres is the one step that leaves no doubt.
        if (wells.isPresent() && Math.abs(step - 0.1524) > 1e-4) {
            remarks.warn("The depth states no unit, so it is taken to be in "
                    + wells.get().symbol() + ", as the well is.");
            return Unit.of(wells.get().symbol());
        }
        boolean isTooDeep = depths[depths.length - 1] > DEEPEST_METRES;
        boolean isFeet = isTooDeep || Math.abs(step - 0.5) < 1e-6;
        remarks.warn("The depth has " + (column.unit().isBlank() ? "no unit" : "the unknown unit " + column.unit())
                + ". From " + (isTooDeep ? "its size" : "its step of " + Statistics.text(step, 4))
                + " it is taken to be in " + (isFeet ? "feet" : "metres") + "; correct it if that is wrong.");
        return Unit.of(isFeet ? "ft" : "m");
    }

    private static DepthAxis axis(double[] depths, Unit unit, FileRemarks remarks) {
        for (DepthUnit held : DepthUnit.values()) {
            if (unit.symbol().equals(held.symbol())) {
                return DepthAxis.of(held, depths);
            }
        }
        DepthUnit held = unit.symbol().endsWith(" ft") ? DepthUnit.FOOT : DepthUnit.METRE;
        remarks.warn("Depths were converted from " + unit.symbol() + " to "
                + (held == DepthUnit.FOOT ? "feet." : "metres."));
        return DepthAxis.of(
                held,
                Arrays.stream(depths)
                        .map(depth -> Math.rint(unit.convert(depth, Unit.of(held.symbol())) * 1e8) / 1e8)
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
