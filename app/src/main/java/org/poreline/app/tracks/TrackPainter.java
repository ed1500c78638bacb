package org.poreline.app.tracks;

import java.awt.Color;
import java.awt.Rectangle;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.poreline.app.layout.Colour;
import org.poreline.app.layout.CurveRef;
import org.poreline.app.layout.Fill;
import org.poreline.app.layout.Scale;
import org.poreline.app.layout.Trace;
import org.poreline.app.layout.Track;
import org.poreline.app.selection.Selection;
import org.poreline.interpretation.Zone;
import org.poreline.method.Output;
import org.poreline.well.Interval;
import org.poreline.well.Series;
import org.poreline.well.Statistics;

/** Paints a sheet's tracks, with their headers just above the viewport. The screen and every print go through here. */
public final class TrackPainter {
    private static final double CALLED_WATER = 1;
    private static final Track NO_DEPTH_TRACK = new Track("", Track.Kind.DEPTH, Track.MIN_WIDTH, List.of(), List.of());

    private final Pen pen;
    private final Sheet sheet;
    private final Viewport view;
    private final Rows rows;

    public TrackPainter(Pen pen, Sheet sheet, Viewport view) {
        this.pen = pen;
        this.sheet = sheet;
        this.view = view;
        this.rows = new Rows(view, pen.resolution);
    }

    public void paint() {
        double headerHeight = sheet.headerHeight();
        double top = view.top() - headerHeight;
        Rectangle visible = pen.g.getClipBounds();
        pen.box(0, top, sheet.width(), view.bottom() - top, pen.palette.paper());
        List<Interval> picks = sheet.result().interpretation().picks();
        picks.forEach(pick -> wash(pick, Shade.pick(pen.palette).colour()));
        for (Column column : sheet.columns()) {
            if (visible == null || (column.right() > visible.x && column.left() < visible.getMaxX())) {
                pen.clipped(column.left(), view.top(), column.width(), view.height(), () -> paintBody(column));
                Header.paint(pen, sheet, column, top, headerHeight);
            }
        }
        for (Zone zone : sheet.result().interpretation().zones()) {
            edges(zone.interval(), pen.grey(0.7), 1, true);
        }
        picks.forEach(pick -> edges(pick, pen.palette.water(), 2, false));
        ContactLines.paint(pen, sheet, view, depthColumn());
        sheet.columns().stream()
                .filter(column -> column.is(Track.Kind.DATA))
                .flatMap(column -> DataStrip.of(sheet.result().well(), column).stream())
                .forEach(strip -> strip.paintComments(pen, view));
        Color border = pen.grey(0.55);
        sheet.columns().forEach(column -> pen.upright(column.left(), top, view.bottom() - top, border));
        pen.upright(sheet.width(), top, view.bottom() - top, border);
        for (double y : new double[] {top, view.top(), view.bottom()}) {
            pen.rule(0, y, sheet.width(), border);
        }
    }

    /** Lights up the selected samples, over what is painted. */
    public void highlight(Selection selection) {
        if (rows.count == 0) {
            return;
        }
        Color colour = pen.palette.selected();
        Color wash = new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), 46);
        int next = selection.next(rows.from[0]);
        int first = -1;
        for (int r = 0; r <= rows.count && (next >= 0 || first >= 0); r++) {
            boolean isSelected = r < rows.count && next >= 0 && next < rows.from[r + 1];
            if (first >= 0 && !(isSelected && rows.isJoined[r])) {
                double top = Math.max(view.top(), rows.top(first));
                double height = Math.min(view.bottom(), rows.base(r - 1)) - top;
                if (height > 0) {
                    pen.box(0, top, sheet.width(), height, wash);
                    pen.box(depthColumn().left() + DepthTrack.BAND, top, 4, height, colour);
                }
                first = -1;
            }
            if (isSelected) {
                first = first < 0 ? r : first;
                next = selection.next(rows.from[r + 1]);
            }
        }
    }

    /** Lays a second curve over each track that shows a log, to match or splice the log against. */
    public void overlay(CurveRef log, Trace guide) {
        for (Column column : sheet.columns()) {
            column.edge(log.toString())
                    .filter(own -> column.is(Track.Kind.CURVES))
                    .flatMap(own -> ShownTrace.of(guide, sheet.result())
                            .map(shown -> guide.scale().equals(own.trace().scale()) ? shown : spreadOverView(shown)))
                    .ifPresent(shown -> pen.clipped(
                            column.left() + 1, view.top() + 1, column.width() - 1, view.height() - 1, () -> {
                                CurveLine.paint(pen, column, shown, view, rows);
                                EditMarks.paintOver(pen, sheet.result(), column, view);
                                double width = Pen.width(shown.name(), Pen.STRONG) + 6;
                                pen.box(column.right() - width, view.top(), width, 15, pen.palette.paper());
                                pen.text(
                                        shown.name(),
                                        Pen.STRONG,
                                        pen.palette.colour(guide.colour()),
                                        column.right() - 3,
                                        view.top() + 8,
                                        1);
                            }));
        }
    }

    // Only the shape of a reference in another unit matters, so it fills the track's width.
    private ShownTrace spreadOverView(ShownTrace shown) {
        Trace trace = shown.trace();
        double[] places = IntStream.range(0, rows.count)
                .mapToDouble(row -> trace.scale().fraction(shown.values().at(rows.from[row])))
                .filter(Double::isFinite)
                .toArray();
        double left = places.length == 0 ? 0 : Statistics.percentile(places, 1);
        double right = places.length == 0 ? 0 : Statistics.percentile(places, 99);
        if (right - left < 1e-6) {
            return shown;
        }
        double margin = (right - left) / 6;
        Scale scale = new Scale(
                trace.scale().valueAt(left - margin),
                trace.scale().valueAt(right + margin),
                trace.scale().logarithmic());
        return new ShownTrace(
                new Trace(trace.curve(), trace.label(), scale, trace.colour(), trace.style(), trace.weight()),
                shown.curve(),
                List.of());
    }

    /** Marks a zone as the one whose parameters are being edited. */
    public void highlight(Zone zone) {
        edges(zone.interval(), pen.palette.ink(), 2, true);
        double top = Math.max(view.top(), view.yOfMeasured(zone.interval().top()));
        double base = Math.min(view.bottom(), view.yOfMeasured(zone.interval().base()));
        if (base > top) {
            pen.box(depthColumn().left(), top, 2, base - top, pen.palette.ink());
        }
    }

    // A well in a correlation panel has no depth track of its own, which is the same as one of no width.
    private Column depthColumn() {
        return sheet.columns().stream()
                .filter(column -> column.is(Track.Kind.DEPTH))
                .findFirst()
                .orElseGet(() -> new Column(-1, NO_DEPTH_TRACK, List.of(), 0, 0));
    }

    private void paintBody(Column column) {
        List<ShownTrace> drawn = column.drawn();
        switch (column.track().kind()) {
            case DEPTH -> DepthTrack.paint(pen, sheet, column, view);
            case DATA -> DataStrip.of(sheet.result().well(), column).forEach(strip -> strip.paint(pen, view));
            case FLAGS -> {
                for (int f = 0; f < drawn.size(); f++) {
                    double width = column.width() / drawn.size();
                    FlagStrip.paint(pen, drawn.get(f), column.left() + f * width, width, view, rows);
                    pen.upright(column.left() + f * width, view.top(), view.height(), pen.grey(0.2));
                }
            }
            case CURVES -> {
                paintGrid(column);
                DistributionImage.paint(pen, column, sheet.result(), view, rows);
                for (Fill fill : column.fills()) {
                    FillArea.paint(pen, column, fill, callFor(sheet, fill), leftOut(fill), view, rows);
                }
                EditMarks.paintUnder(pen, sheet.result(), column, view, rows);
                // The first curve is the main one, so it lies over the others; lines and points lie over all.
                for (int t = drawn.size() - 1; t >= 0; t--) {
                    if (!isOverlay(drawn.get(t)) && !drawn.get(t).is(CurveRef.Kind.ARRAY)) {
                        paintCurve(column, drawn.get(t));
                    }
                }
                drawn.stream()
                        .filter(TrackPainter::isOverlay)
                        .forEach(shown -> CurveLine.paint(pen, column, shown, view, rows));
                EditMarks.paintOver(pen, sheet.result(), column, view);
            }
        }
    }

    private void paintCurve(Column column, ShownTrace shown) {
        column.fills().stream()
                .filter(fill -> fill.touches(shown.trace().curve()))
                .flatMap(fill -> callFor(sheet, fill).stream())
                .findFirst()
                .ifPresentOrElse(
                        call -> CurveLine.paintByCall(pen, column, shown, call, rows),
                        () -> CurveLine.paint(pen, column, shown, view, rows));
    }

    // Where no hydrocarbon is called, the band's far edge is the saturation that pay would have, and shading up to it
    // would read as pay.
    private IntPredicate leftOut(Fill fill) {
        if (!fill.from().equals(CurveRef.computed(Output.SWA_P10.mnemonic()).toString())) {
            return i -> false;
        }
        Series call = sheet.result().series(Output.FLUID);
        return i -> call.at(i) <= CALLED_WATER;
    }

    /** The fluid call, where the fill is coloured by it and the result has one. */
    static Optional<Series> callFor(Sheet sheet, Fill fill) {
        return fill.colour().equals(Colour.FLUID) ? sheet.result().find(Output.FLUID) : Optional.empty();
    }

    private static boolean isOverlay(ShownTrace shown) {
        return shown.is(CurveRef.Kind.PARAMETER) || shown.is(CurveRef.Kind.CORE);
    }

    private void paintGrid(Column column) {
        Color light = pen.grey(0.07);
        Color heavy = pen.grey(0.18);
        double step = DepthTrack.labelStep(view);
        int parts = Math.round(step / Math.pow(10, Math.floor(Math.log10(step) + 1e-9))) == 2 ? 4 : 5;
        for (long n = (long) Math.ceil(view.depths().top() * parts / step);
                n * step / parts <= view.depths().base();
                n++) {
            pen.rule(column.left(), view.y(n * step / parts), column.width(), n % parts == 0 ? heavy : light);
        }
        Scale scale = column.traces().isEmpty()
                ? Scale.linear(0, 1)
                : column.traces().get(0).trace().scale();
        if (!scale.logarithmic()) {
            int divisions = column.width() >= 150 ? 10 : 5;
            for (int d = 1; d < divisions; d++) {
                pen.upright(column.left() + column.width() * d / divisions, view.top(), view.height(), pen.grey(0.11));
            }
            return;
        }
        double low = Math.log10(Math.min(scale.left(), scale.right()));
        double high = Math.log10(Math.max(scale.left(), scale.right()));
        double decadeWidth = column.width() / (high - low);
        for (int power = (int) Math.floor(low); power <= high; power++) {
            for (int digit = 1; digit <= 9; digit++) {
                if (digit == 1 || decadeWidth >= 30 || (decadeWidth >= 12 && (digit == 2 || digit == 5))) {
                    double x = column.left() + column.width() * scale.fraction(digit * Math.pow(10, power));
                    pen.upright(x, view.top(), view.height(), digit == 1 ? pen.grey(0.24) : light);
                }
            }
        }
    }

    private void wash(Interval interval, Color colour) {
        double top = Math.max(view.top(), view.yOfMeasured(interval.top()));
        double base = Math.min(view.bottom(), view.yOfMeasured(interval.base()));
        if (base > top) {
            pen.box(0, top, sheet.width(), base - top, colour);
        }
    }

    private void edges(Interval interval, Color colour, double weight, boolean isZone) {
        Column depth = depthColumn();
        for (double edge : new double[] {interval.top(), interval.base()}) {
            double y = view.yOfMeasured(edge);
            if (y >= view.top() && y <= view.bottom()) {
                // Broken across the depth labels and names, which it would strike out.
                double resumes = depth.right() - DepthTrack.BAND;
                pen.box(0, pen.snapped(y - weight / 2), depth.left() + (isZone ? DepthTrack.BAND : 0), weight, colour);
                pen.box(resumes, pen.snapped(y - weight / 2), sheet.width() - resumes, weight, colour);
            }
        }
    }
}
