package org.poreline.app.tracks;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.poreline.datasets.internal.DataKind;
import org.poreline.pressure.internal.TestResult;
import org.poreline.well.Curve;
import org.poreline.well.Interval;
import org.poreline.well.Intervals;
import org.poreline.well.Labels;
import org.poreline.well.Points;
import org.poreline.well.Series;
import org.poreline.well.Statistics;
import org.poreline.well.Well;

/** One kind of points or intervals, in its strip of a track. Core is left out, since it is drawn on the logs. */
record DataStrip(Well well, DataKind kind, double left, double width) {
    private static final double BAR = 6;
    private static final double DOT = 5;
    private static final double INSET = 7;
    private static final double LINE = 11;
    private static final double ROOM_FOR_WORDS = 1.5;

    static List<DataKind> kinds(Well well) {
        return Stream.of(DataKind.values())
                .filter(kind -> kind != DataKind.CORE
                        && !kind.isOfSamples()
                        && !(kind.pointsIn(well).isEmpty()
                                && kind.intervalsIn(well).isEmpty()))
                .toList();
    }

    /** The width of all of a well's strips, in that of a usual one. */
    static double shares(Well well) {
        return kinds(well).stream().mapToDouble(DataStrip::share).sum();
    }

    private static double share(DataKind kind) {
        return kind == DataKind.COMMENTS ? ROOM_FOR_WORDS : 1;
    }

    static List<DataStrip> of(Well well, Column column) {
        List<DataStrip> strips = new ArrayList<>();
        double left = column.left();
        for (DataKind kind : kinds(well)) {
            double width = column.width() * share(kind) / shares(well);
            strips.add(new DataStrip(well, kind, left, width));
            left += width;
        }
        return strips;
    }

    /** Comments are painted last, so that no line across the tracks strikes them out. */
    void paintComments(Pen pen, Viewport view) {
        if (kind == DataKind.COMMENTS) {
            pen.clipped(
                    left, view.top(), width, view.height(), () -> new CommentStrip(well, view, left, width).paint(pen));
        }
    }

    private Optional<Series> drawn(Points table) {
        return kind.fields().stream()
                .findFirst()
                .flatMap(field -> table.column(field.name()))
                .map(Curve::values);
    }

    private DoubleSummaryStatistics range() {
        return kind.pointsIn(well).stream()
                .flatMap(table -> drawn(table).stream())
                .flatMapToDouble(values -> Arrays.stream(values.toArray()))
                .filter(Double::isFinite)
                .summaryStatistics();
    }

    void paintHeader(Pen pen, double top, double height) {
        pen.box(left, top, width, Header.TITLE, pen.grey(0.07));
        Header.paintTitle(pen, kind.label(), left + width / 2, top + Header.TITLE / 2, width - 3);
        pen.upright(left, top, height, pen.grey(0.2));
        DoubleSummaryStatistics range = range();
        if (range.getCount() > 0) {
            double y = top + Header.TITLE + LINE;
            pen.text(kind.fields().get(0).unit(), Pen.SMALL, pen.palette.ink(), left + width / 2, y, 0.5);
            pen.text(Statistics.text(range.getMin(), 4), Pen.SMALL, pen.palette.ink(), left + 3, y + LINE, 0);
            pen.text(Statistics.text(range.getMax(), 4), Pen.SMALL, pen.palette.ink(), left + width - 3, y + LINE, 1);
        }
    }

    void paint(Pen pen, Viewport view) {
        pen.upright(left, view.top(), view.height(), pen.grey(0.2));
        if (kind != DataKind.COMMENTS) {
            kind.intervalsIn(well).forEach(table -> paint(pen, view, table));
            kind.pointsIn(well).forEach(table -> paint(pen, view, table));
        }
    }

    private void paint(Pen pen, Viewport view, Intervals table) {
        double free = Double.NEGATIVE_INFINITY;
        for (int row = 0; row < table.spans().size(); row++) {
            Interval span = table.spans().get(row);
            double top = Math.max(view.top(), view.yOfMeasured(span.top()));
            double base = Math.min(view.bottom(), view.yOfMeasured(span.base()));
            if (base >= top
                    && span.base() > well.depth().top()
                    && span.top() < well.depth().base()) {
                Color colour = switch (TestResult.fluid(TestResult.words(table, row))) {
                    case GAS -> pen.palette.gas();
                    case OIL -> pen.palette.oil();
                    case WATER -> pen.palette.water();
                    case UNDETERMINED -> pen.palette.ink();
                };
                pen.box(left + 3, top, BAR, Math.max(1, base - top), colour);
                double y = (top + base) / 2;
                if (Math.abs(y - free) >= LINE) {
                    pen.text(
                            Pen.fitted(words(table.labels(), row), Pen.SMALL, width - BAR - 8),
                            Pen.SMALL,
                            pen.palette.ink(),
                            left + BAR + 6,
                            y,
                            0);
                    free = y;
                }
            }
        }
    }

    private void paint(Pen pen, Viewport view, Points table) {
        Series depths = table.column(Points.DEPTH).map(Curve::values).orElse(Series.wrap());
        Optional<Series> values = drawn(table);
        DoubleSummaryStatistics range = range();
        for (int row = 0; row < depths.size(); row++) {
            double measured = well.path().measured(table.scale(), depths.at(row));
            double value = values.isPresent() ? values.get().at(row) : 0;
            if (measured >= well.depth().top() && measured <= well.depth().base() && !Double.isNaN(value)) {
                double share = values.isEmpty()
                        ? 0
                        : range.getMax() > range.getMin()
                                ? (value - range.getMin()) / (range.getMax() - range.getMin())
                                : 0.5;
                double x = left + INSET + share * (width - 2 * INSET);
                double y = view.yOfMeasured(measured);
                pen.box(x - DOT / 2, y - DOT / 2, DOT, DOT, pen.palette.ink());
                if (values.isEmpty()) {
                    pen.text(
                            Pen.fitted(words(table.labels(), row), Pen.SMALL, width - 2 * INSET),
                            Pen.SMALL,
                            pen.palette.ink(),
                            x + DOT,
                            y,
                            0);
                }
            }
        }
    }

    private static String words(List<Labels> labels, int row) {
        return labels.stream()
                .map(column -> column.values().get(row))
                .filter(text -> !text.isBlank())
                .collect(Collectors.joining(", "));
    }
}
