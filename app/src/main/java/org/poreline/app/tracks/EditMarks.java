package org.poreline.app.tracks;

import java.awt.Color;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.poreline.app.layout.Colour;
import org.poreline.app.layout.CurveRef;
import org.poreline.app.layout.Fill;
import org.poreline.app.layout.Scale;
import org.poreline.app.layout.Trace;
import org.poreline.conditioning.internal.DerivedCurves;
import org.poreline.conditioning.internal.EditedCurve;
import org.poreline.method.Result;
import org.poreline.well.Curve;
import org.poreline.well.DepthAxis;
import org.poreline.well.Family;
import org.poreline.well.Unit;

/** Shows on a track where its logs were edited, with the log as it was in a pale line. */
public final class EditMarks {
    private static final double LABEL = 12;
    private static final double BAR = 3;

    private final Pen pen;
    private final Column column;
    private final Viewport view;
    private final List<Rectangle2D> labels = new ArrayList<>();

    private EditMarks(Pen pen, Column column, Viewport view) {
        this.pen = pen;
        this.column = column;
        this.view = view;
    }

    /** The edits of the curve that a reference names, if it is an edited one. */
    public static Optional<EditedCurve> of(Result result, CurveRef curve) {
        return switch (curve.kind()) {
            case FAMILY ->
                Optional.ofNullable(result.well().mapping().get(Family.of(curve.name())))
                        .flatMap(mapped ->
                                DerivedCurves.edited(result, mapped.source().name()));
            case INPUT -> DerivedCurves.edited(result, curve.name());
            default -> Optional.empty();
        };
    }

    /** What lies under the curves: a wash over each edited interval, and in it the log as it was. */
    static void paintUnder(Pen pen, Result result, Column column, Viewport view, Rows rows) {
        EditMarks marks = new EditMarks(pen, column, view);
        column.drawn().forEach(shown -> of(result, shown.trace().curve()).ifPresent(edited -> marks.washes(edited)));
        column.drawn()
                .forEach(shown ->
                        of(result, shown.trace().curve()).ifPresent(edited -> marks.original(shown, edited, rows)));
    }

    static void paintOver(Pen pen, Result result, Column column, Viewport view) {
        EditMarks marks = new EditMarks(pen, column, view);
        int place = 0;
        for (ShownTrace shown : column.drawn()) {
            for (EditedCurve edited : of(result, shown.trace().curve()).stream().toList()) {
                double barLeft = column.left() + 1 + (BAR + 1) * place++;
                edited.marks().stream().filter(marks::isInView).forEach(mark -> marks.mark(shown, mark, barLeft));
            }
        }
    }

    static Shade shade(Palette palette) {
        Color wash = palette.tint(palette.colour(new Colour("purple")), 0.16);
        return new Shade("Log blanked, bridged or patched", "", wash, Fill.Pattern.PLAIN, wash);
    }

    static boolean isInterval(EditedCurve.Mark mark) {
        return mark.kind() != EditedCurve.Kind.TIE && mark.kind() != EditedCurve.Kind.SPLICE;
    }

    private boolean isInView(EditedCurve.Mark mark) {
        return view.yOfMeasured(mark.base()) >= view.top() && view.yOfMeasured(mark.top()) <= view.bottom();
    }

    private double top(EditedCurve.Mark mark) {
        return Math.max(view.top(), view.yOfMeasured(mark.top()));
    }

    private double height(EditedCurve.Mark mark) {
        return Math.max(1, Math.min(view.bottom(), view.yOfMeasured(mark.base())) - top(mark));
    }

    private void washes(EditedCurve edited) {
        edited.marks().stream()
                .filter(mark -> isInterval(mark) && isInView(mark))
                .forEach(mark -> pen.box(
                        column.left(),
                        top(mark),
                        column.width(),
                        height(mark),
                        shade(pen.palette).colour()));
    }

    private void original(ShownTrace shown, EditedCurve edited, Rows rows) {
        BitSet replaced = new BitSet();
        DepthAxis depth = view.frame().axis();
        edited.marks().stream()
                .filter(EditMarks::isInterval)
                .forEach(mark -> replaced.set(Math.max(0, depth.from(mark.top()) - 1), depth.to(mark.base()) + 1));
        if (!replaced.isEmpty()) {
            Trace trace = shown.trace();
            ShownTrace before = new ShownTrace(
                    new Trace(
                            trace.curve(),
                            "",
                            scaleOf(edited.original(), shown),
                            trace.colour(),
                            Trace.Style.SOLID,
                            0.8),
                    edited.original(),
                    List.of());
            CurveLine.paintRows(
                    pen,
                    column,
                    before,
                    rows,
                    row -> replaced.get(rows.from[row]),
                    pen.palette.tint(pen.palette.colour(trace.colour()), 0.4));
        }
    }

    // The scale is converted in place of the whole log, which may be in the file's unit.
    private static Scale scaleOf(Curve original, ShownTrace shown) {
        Scale scale = shown.trace().scale();
        Optional<Unit> own = Unit.parse(original.unit());
        return Unit.parse(shown.curve().unit())
                .filter(unit -> own.filter(unit::convertsTo).isPresent())
                .map(unit -> new Scale(
                        unit.convert(scale.left(), own.orElseThrow()),
                        unit.convert(scale.right(), own.orElseThrow()),
                        scale.logarithmic()))
                .orElse(scale);
    }

    private void mark(ShownTrace shown, EditedCurve.Mark mark, double barLeft) {
        Color colour = pen.readable(pen.palette.colour(shown.trace().colour()));
        double top = top(mark);
        if (isInterval(mark)) {
            pen.box(barLeft, top, BAR, height(mark), colour);
        } else {
            pen.stroke(
                    new Line2D.Double(column.left(), top, column.right(), top),
                    colour,
                    mark.kind() == EditedCurve.Kind.TIE ? Trace.Style.DOTTED : Trace.Style.SOLID,
                    1.2);
        }
        // Hundreds of thin patches need no word each.
        if (mark.kind() != EditedCurve.Kind.PATCH || height(mark) >= LABEL / 2) {
            // On the side of the track that the log is not on.
            int sample = view.frame().axis().nearest(view.measuredAt(top + LABEL / 2));
            double value = shown.values().at(sample);
            boolean isLogLeft = Double.isNaN(value) || column.x(shown, value) < column.left() + column.width() / 2;
            double start = barLeft + BAR + 1;
            String text = Pen.fitted(mark.label(), Pen.SMALL, column.right() - start - 4);
            label(text, colour, isLogLeft ? column.right() - Pen.width(text, Pen.SMALL) - 5 : start, top + 1);
        }
    }

    private void label(String text, Color colour, double left, double top) {
        Rectangle2D box = new Rectangle2D.Double(
                left, Math.min(top, view.bottom() - LABEL), Pen.width(text, Pen.SMALL) + 4, LABEL);
        if (labels.stream().noneMatch(box::intersects)) {
            labels.add(box);
            Color paper = pen.palette.paper();
            pen.fill(box, new Color(paper.getRed(), paper.getGreen(), paper.getBlue(), 200));
            pen.text(text, Pen.SMALL, colour, left + 2, box.getCenterY(), 0);
        }
    }
}
