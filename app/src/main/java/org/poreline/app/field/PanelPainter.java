package org.poreline.app.field;

import static org.poreline.app.field.CorrelationPanel.AXIS;
import static org.poreline.app.field.CorrelationPanel.MEASURED_STRIP;
import static org.poreline.app.field.CorrelationPanel.NAME_HEIGHT;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.poreline.app.field.WellSection.Level;
import org.poreline.app.field.WellSection.Span;
import org.poreline.app.tracks.Fonts;
import org.poreline.app.tracks.Palette;
import org.poreline.app.tracks.Pen;
import org.poreline.app.tracks.Sheet;
import org.poreline.app.tracks.TrackPainter;
import org.poreline.app.tracks.Viewport;
import org.poreline.field.internal.ZoneOrder;
import org.poreline.well.DepthAxis;
import org.poreline.well.Interval;
import org.poreline.well.Statistics;

/** Paints a correlation panel, for the screen and for print. The tracks of each well are left to {@link TrackPainter}. */
public final class PanelPainter {

    /** Paints one well's tracks from x = 0, with their headers just above the view's body. */
    public interface Tracks {
        /** The depth at the top of the view is the well's own shown depth. */
        void paint(Graphics2D g, Sheet sheet, PanelView view);
    }

    /** The least distance between the labels of the depth axis. */
    public static final double LABEL_PITCH = 44;

    private static final Font NAME = Fonts.of(Font.BOLD, 13);
    private static final double TICK = 4;

    private final PanelPen pen;
    private final CorrelationPanel panel;
    private final PanelView view;
    private final Tracks tracks;

    /** The resolution is the number of device pixels to a unit. */
    public PanelPainter(
            Graphics2D g,
            Palette palette,
            double resolution,
            Pen.Quality quality,
            CorrelationPanel panel,
            PanelView view,
            Tracks tracks) {
        this.pen = new PanelPen(g, new Pen(g, palette, resolution, quality), palette);
        this.panel = panel;
        this.view = view;
        this.tracks = tracks;
    }

    /** Paints tracks afresh each time, as a print needs. */
    public static Tracks directly(Palette palette, double resolution, Pen.Quality quality) {
        return (g, sheet, view) -> new TrackPainter(
                        new Pen(g, palette, resolution, quality),
                        sheet,
                        new Viewport(sheet.frame(), view.depths(), view.bodyTop(), view.height()))
                .paint();
    }

    public void paint() {
        int first = panel.nearest(view.shift() + AXIS);
        int last = Math.min(panel.wells().size() - 1, panel.nearest(view.shift() + view.width()));
        pen.clipped(AXIS, 0, view.width() - AXIS + 1, view.bottom() + 1, () -> {
            for (int k = first; k <= last; k++) {
                double left = panel.left(k) - view.shift();
                if (k < panel.gaps().size()) {
                    paintGap(k, left + panel.wellWidth());
                }
                paintWell(k, left);
            }
            if (panel.flattenOn().isPresent() && view.depths().contains(0)) {
                pen.box(
                        AXIS,
                        view.y(0) - 1,
                        panel.width() - AXIS - view.shift(),
                        2,
                        pen.palette().ink());
            }
            for (int k = first; k <= last; k++) {
                PanelWell well = panel.wells().get(k);
                double left = panel.left(k) - view.shift();
                well.section()
                        .ifPresent(section -> inBody(left, panel.wellWidth(), () -> {
                            paintContacts(section, well.offset(), left);
                            paintMeasuredDepths(section, well.offset(), left);
                        }));
            }
        });
        paintAxis();
    }

    private void inBody(double left, double width, Runnable painting) {
        pen.clipped(left, view.bodyTop(), width, view.height(), painting);
    }

    private void paintGap(int index, double left) {
        WellGap gap = panel.gaps().get(index);
        boolean hasBothWells = index + 1 < panel.wells().size()
                && panel.wells().get(index).section().isPresent()
                && panel.wells().get(index + 1).section().isPresent();
        inBody(left, panel.gap(), () -> new GapPainter(pen, view, left, panel.gap()).paint(gap, hasBothWells));
        pen.centred(gap.distance(), PanelPen.SMALL, pen.palette().quiet(), left + panel.gap() / 2, NAME_HEIGHT / 2);
    }

    private void paintWell(int index, double left) {
        PanelWell well = panel.wells().get(index);
        double width = panel.wellWidth();
        double middle = left + width / 2;
        Palette palette = pen.palette();
        pen.box(left, 0, width, NAME_HEIGHT, pen.grey(0.07));
        pen.pen().text(Pen.fitted(well.name(), NAME, width - 4), NAME, palette.ink(), middle, 12, 0.5);
        if (well.section().isPresent()) {
            smallLine(well.fact(), palette.quiet(), middle, 27);
            smallLine(well.caution(), palette.gas(), middle, 38.5);
            paintZoneStrip(well, well.section().get(), left);
            panel.sheet(index).ifPresent(sheet -> paintTracks(sheet, well.offset(), left + MEASURED_STRIP));
        } else {
            String reason = well.caution().isEmpty() ? "Computing…" : well.caution();
            pen.centred(
                    PanelPen.wrapped(reason, Pen.TEXT, width - 16, 14),
                    Pen.TEXT,
                    well.caution().isEmpty() ? palette.quiet() : palette.gas(),
                    middle,
                    view.bodyTop() + Math.min(100, view.height() / 2));
        }
        Color border = pen.grey(0.55);
        pen.line(left, 0, left, view.bottom(), border);
        pen.line(left + width, 0, left + width, view.bottom(), border);
        for (double y : new double[] {0.5, NAME_HEIGHT, view.bodyTop(), view.bottom()}) {
            pen.line(left, y, left + width, y, border);
        }
    }

    private void smallLine(String text, Color colour, double x, double y) {
        pen.pen().text(Pen.fitted(text, PanelPen.SMALL, panel.wellWidth() - 4), PanelPen.SMALL, colour, x, y, 0.5);
    }

    private void paintTracks(Sheet sheet, double offset, double left) {
        Graphics2D g = pen.g();
        pen.clipped(left, NAME_HEIGHT, sheet.width() + 1, view.bottom() - NAME_HEIGHT, () -> {
            AffineTransform before = g.getTransform();
            g.translate(left, 0);
            tracks.paint(g, sheet, view.at(view.top() + offset, view.zoom(), 0));
            g.setTransform(before);
        });
    }

    private void paintZoneStrip(PanelWell well, WellSection section, double left) {
        String unit = "(" + section.sheet().frame().axis().unit().symbol() + ")";
        pen.centred(
                List.of("MD", unit),
                PanelPen.SMALL,
                pen.palette().ink(),
                left + MEASURED_STRIP / 2,
                view.bodyTop() - 16);
        for (Span span : section.spans()) {
            double top = Math.max(view.bodyTop(), view.y(span.top() - well.offset()));
            double base = Math.min(view.bottom(), view.y(span.base() - well.offset()));
            if (base > top) {
                int order = IntStream.range(0, panel.zones().size())
                        .filter(z ->
                                ZoneOrder.same(panel.zones().get(z), span.zone().name()))
                        .findFirst()
                        .orElse(0);
                pen.box(left, top, MEASURED_STRIP, base - top, pen.zoneColour(order));
            }
        }
    }

    // Each top's depth under its line, and round depths wherever there is room between them.
    private void paintMeasuredDepths(WellSection section, double offset, double left) {
        double middle = left + MEASURED_STRIP / 2;
        List<Double> taken = new ArrayList<>();
        section.levels().forEach(level -> taken.add(view.y(level.shown() - offset)));
        for (Span span : section.spans()) {
            double top = view.y(span.top() - offset);
            double base = view.y(span.base() - offset);
            for (double y : new double[] {top, base}) {
                if (y >= view.bodyTop() && y <= view.bottom()) {
                    pen.line(left, y, left + MEASURED_STRIP, y, pen.grey(0.7));
                    taken.add(y - TICK);
                }
            }
            if (base - top >= PanelPen.LINE && top >= view.bodyTop() - 1 && top + PanelPen.LINE < view.bottom()) {
                String depth = String.format(
                        Locale.ROOT, "%.1f", span.zone().interval().top());
                pen.pen().text(depth, PanelPen.STRONG, pen.palette().ink(), middle, top + 7, 0.5);
                taken.add(top + 7);
            }
        }
        DepthAxis axis = section.sheet().frame().axis();
        double step = view.at(0, view.zoom() * axis.unit().convert(1, panel.unit()), 0)
                .step(LABEL_PITCH);
        double from = section.measured(view.top() + offset);
        double to = section.measured(view.depths().base() + offset);
        double previous = Double.NEGATIVE_INFINITY;
        // In a nearly level hole the round depths crowd together, so the steps are counted and most are passed over.
        step *= Math.max(1, Math.ceil((to - from) / step / view.height()));
        for (long n = (long) Math.ceil(from / step); n * step <= to; n++) {
            double y = view.y(section.shown(n * step) - offset);
            if (y - previous > 2 * PanelPen.LINE
                    && y > view.bodyTop() + 5
                    && y < view.bottom() - 5
                    && taken.stream().allMatch(other -> Math.abs(other - y) > PanelPen.LINE)) {
                pen.pen()
                        .text(
                                Statistics.text(n * step, 9),
                                PanelPen.SMALL,
                                pen.palette().quiet(),
                                middle - 1,
                                y,
                                0.5);
                pen.line(left + MEASURED_STRIP - TICK, y, left + MEASURED_STRIP, y, pen.grey(0.7));
                previous = y;
            }
        }
    }

    // The tracks draw a contact that the logs cross. One that lies above or below them is drawn here.
    private void paintContacts(WellSection section, double offset, double left) {
        double start = left + MEASURED_STRIP;
        for (Level level : section.levels()) {
            double y = view.y(level.shown() - offset);
            if (y < view.bodyTop() || y > view.bottom()) {
                continue;
            }
            pen.contact(left, y, level.isCrossed() ? start : left + panel.wellWidth(), y, level.isFreeWater());
            if (!level.isCrossed()) {
                String name = String.format(
                        Locale.ROOT, "%s %.1f m TVDSS", level.isFreeWater() ? "FWL" : "GOC", level.level());
                pen.pen()
                        .text(
                                name,
                                PanelPen.SMALL,
                                pen.contactColour(level.isFreeWater()),
                                start + 5,
                                y + (level.isFreeWater() ? 9 : -9),
                                0);
            }
        }
    }

    private void paintAxis() {
        Color ink = pen.palette().ink();
        String unit = "(" + panel.unit().symbol() + ")";
        pen.centred(
                panel.flattenOn().isPresent() ? List.of("Below", "the top", unit) : List.of("", "TVDSS", unit),
                PanelPen.STRONG,
                ink,
                AXIS / 2,
                view.bodyTop() - 22);
        double step = view.step(LABEL_PITCH);
        Interval depths = view.depths();
        for (long n = (long) Math.ceil(depths.top() / step); n * step <= depths.base(); n++) {
            double y = view.y(n * step);
            pen.line(AXIS - TICK, y, AXIS, y, ink);
            if (y > view.bodyTop() - 1 && y < view.bottom() - 4) {
                pen.pen().text(Statistics.text(n * step, 9), PanelPen.STRONG, ink, AXIS - TICK - 3, y, 1);
            }
        }
        pen.line(AXIS, view.bodyTop(), AXIS, view.bottom(), pen.grey(0.55));
    }
}
