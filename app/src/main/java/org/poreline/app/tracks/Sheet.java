package org.poreline.app.tracks;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.poreline.app.layout.CurveRef;
import org.poreline.app.layout.Layout;
import org.poreline.app.layout.Track;
import org.poreline.method.Result;
import org.poreline.well.Family;
import org.poreline.well.Interval;

/** A layout joined to a result: the tracks that have data, side by side. Making one computes the curves that it shows. */
public record Sheet(Result result, Layout layout, DepthFrame frame, List<Column> columns) {
    /** Tracks are not squeezed below this share of their width, at which their headers can still be read. */
    private static final double LEAST_STRETCH = 0.56;

    // These often run far above the interval that was logged for interpretation.
    private static final Set<CurveRef> RUN_TO_SURFACE = Set.of(
            CurveRef.family(Family.GAMMA_RAY),
            CurveRef.family(Family.CALIPER),
            CurveRef.family(Family.SPONTANEOUS_POTENTIAL));

    private static final List<Family> MAIN_LOGS =
            List.of(Family.DENSITY, Family.P_SLOWNESS, Family.S_SLOWNESS, Family.DEEP_RESISTIVITY);
    private static final double SLIVER = 0.03;

    /** With each track at its own width. A track with no curves at all stays, so that some can be dropped on it. */
    public static Sheet of(Result result, Layout layout) {
        List<Column> columns = IntStream.range(0, layout.tracks().size())
                .parallel()
                .mapToObj(t -> column(t, layout.tracks().get(t), result))
                .flatMap(Optional::stream)
                .toList();
        return new Sheet(result, layout, DepthFrame.of(result.well(), layout), columns).stretched(1);
    }

    private static Optional<Column> column(int index, Track track, Result result) {
        if (track.kind() == Track.Kind.DATA && DataStrip.kinds(result.well()).isEmpty()) {
            return Optional.empty();
        }
        List<ShownTrace> traces = track.traces().stream()
                .flatMap(trace -> ShownTrace.of(trace, result).stream())
                .toList();
        boolean hasOnlyLines =
                track.traces().stream().allMatch(trace -> trace.curve().kind() == CurveRef.Kind.PARAMETER);
        return hasOnlyLines || traces.stream().anyMatch(shown -> !shown.is(CurveRef.Kind.PARAMETER))
                ? Optional.of(new Column(index, track, traces, 0, 0))
                : Optional.empty();
    }

    /** With the tracks of curves at a multiple of their width. Depth and flags keep theirs. */
    public Sheet stretched(double stretch) {
        List<Column> placed = new ArrayList<>();
        double left = 0;
        for (Column column : columns) {
            double times = switch (column.track().kind()) {
                case CURVES -> stretch;
                case DEPTH -> DepthTrack.widening(frame);
                case DATA -> DataStrip.shares(result.well());
                case FLAGS -> Math.max(1, column.drawn().size());
            };
            double right = left + column.track().width() * times;
            double start = Math.rint(left);
            placed.add(new Column(column.index(), column.track(), column.traces(), start, Math.rint(right) - start));
            left = right;
        }
        return new Sheet(result, layout, frame, List.copyOf(placed));
    }

    /** Stretched or squeezed to a width, as far as it stays readable. */
    public Sheet fitted(double width) {
        return fitted(width, LEAST_STRETCH);
    }

    /** As {@link #fitted(double)}, but not below that share of the tracks' own widths. */
    public Sheet fitted(double width, double leastStretch) {
        double fixed = stretched(0).width();
        double elastic = columns.stream()
                .filter(column -> column.is(Track.Kind.CURVES))
                .mapToDouble(column -> column.track().width())
                .sum();
        return elastic == 0 ? this : stretched(Math.max(leastStretch, (width - fixed) / elastic));
    }

    public double width() {
        return columns.get(columns.size() - 1).right();
    }

    public Optional<Column> columnAt(double x) {
        return columns.stream().filter(column -> column.contains(x)).findFirst();
    }

    /** Whether there is nothing to see but depths. */
    public boolean isBlank() {
        return columns.stream().allMatch(column -> column.traces().isEmpty());
    }

    public double headerHeight() {
        return Header.height(this);
    }

    /** The shown depths over which the logs on the tracks have values. */
    public Interval loggedInterval() {
        return span(shown -> shown.is(CurveRef.Kind.FAMILY)
                        && !RUN_TO_SURFACE.contains(shown.trace().curve()))
                .or(() -> span(shown -> !shown.is(CurveRef.Kind.PARAMETER)))
                .orElse(frame.extent());
    }

    /** Where all of the main logs were run, and so where the interpretation is; the logged interval if that is a sliver. */
    public Interval mainInterval() {
        Interval logged = loggedInterval();
        double top = logged.top();
        double base = logged.base();
        for (Family family : MAIN_LOGS) {
            Interval own = span(shown -> shown.trace().curve().equals(CurveRef.family(family)))
                    .orElse(logged);
            top = Math.max(top, own.top());
            base = Math.min(base, own.base());
        }
        return base - top > SLIVER * logged.thickness() ? new Interval(top, base) : logged;
    }

    private Optional<Interval> span(Predicate<ShownTrace> counts) {
        int first = frame.end();
        int last = -1;
        for (Column column : columns) {
            for (ShownTrace shown : column.traces()) {
                if (counts.test(shown) && shown.points().isEmpty()) {
                    first = Math.min(first, shown.values().firstPresent());
                    last = Math.max(last, shown.values().lastPresent());
                }
            }
        }
        first = Math.max(first, frame.first());
        last = Math.min(last, frame.end() - 1);
        return first < last ? Optional.of(new Interval(frame.at(first), frame.at(last))) : Optional.empty();
    }
}
