package org.poreline.app.window.tracks;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.poreline.app.layout.CurveRef;
import org.poreline.app.layout.Layout;
import org.poreline.app.layout.Trace;
import org.poreline.app.selection.Selection;
import org.poreline.app.tracks.Overview;
import org.poreline.app.tracks.Palette;
import org.poreline.app.tracks.Pen;
import org.poreline.app.tracks.Sheet;
import org.poreline.app.tracks.TrackPainter;
import org.poreline.app.tracks.Viewport;
import org.poreline.app.window.tracks.Navigation.Place;
import org.poreline.method.Result;
import org.poreline.well.Interval;

/** Paints frames, one at a time, off the JavaFX thread. Two images take turns, so that one can be shown meanwhile. */
final class Renderer {
    /** The size of a frame, and the device pixels to each of its units. */
    record Size(double width, double height, double scale) {}

    /** A curve to lay over the track of a log that is being edited. */
    record Guide(CurveRef log, Trace trace) {}

    /** All that a frame depends on. With no place, it shows the remembered depths or else the logged interval. */
    record Request(
            Result result,
            Layout layout,
            Optional<Place> place,
            Optional<Interval> remembered,
            double shift,
            Selection selection,
            Optional<String> zone,
            Optional<Guide> guide,
            Palette palette,
            Size size,
            boolean isMoving,
            boolean isDragging) {}

    record Frame(FrameGeometry picture, BufferedImage image, boolean isRough) {}

    // A smooth frame that takes longer than this would make motion stutter.
    private static final long SMOOTH_BUDGET_NANOS = 14_000_000;

    // Tracks that would be narrower than this share of their width scroll sideways instead, so that they can be read.
    private static final double LEAST_STRETCH = 0.75;
    private static final int MOST_BANDS = 4;

    private static final String NOTHING_TO_SHOW =
            "These tracks have no data in this well. Drag curves here from the list.";

    private final @Nullable BufferedImage[] images = new BufferedImage[2];
    private int turn;
    private @Nullable Sheet sheet;
    private @Nullable BufferedImage overview;
    private List<Object> overviewOf = List.of();
    private long smoothNanos;
    private double headerAtRest;

    synchronized Frame render(Request request) {
        FrameGeometry picture = arrange(request);
        boolean isRough = request.isMoving && smoothNanos > SMOOTH_BUDGET_NANOS;
        long start = System.nanoTime();
        turn = 1 - turn;
        BufferedImage image = sized(images[turn], request.size.width, request.size);
        images[turn] = image;
        paint(image, picture, request, isRough ? Pen.Quality.QUICK : Pen.Quality.SCREEN);
        if (!isRough) {
            smoothNanos = System.nanoTime() - start;
        }
        return new Frame(picture, image, isRough);
    }

    private FrameGeometry arrange(Request request) {
        if (sheet == null
                || !sheet.result().equals(request.result)
                || !sheet.layout().equals(request.layout)) {
            sheet = Sheet.of(request.result, request.layout);
        }
        double room = Math.max(1, Math.floor(request.size.width - FrameGeometry.OVERVIEW_WIDTH));
        Sheet fitted = sheet.fitted(room, LEAST_STRETCH);
        Place place = request.place
                .map(known -> known.in(fitted.frame()))
                .orElseGet(() -> opening(fitted, request.remembered));
        double top = fitted.headerHeight();
        headerAtRest = request.isDragging && headerAtRest > 0 ? headerAtRest : top;
        double height = Math.max(1, request.size.height - top);
        // A drag can add curves to the header. It then covers the first depths, so that the rock stays under the
        // pointer.
        Interval depths = top == headerAtRest
                ? place.depths()
                : new Interval(
                        place.depths().base()
                                - place.depths().thickness() * height / Math.max(1, request.size.height - headerAtRest),
                        place.depths().base());
        Viewport view = new Viewport(fitted.frame(), depths, top, height);
        return new FrameGeometry(
                fitted, view, Math.rint(Math.max(0, Math.min(request.shift, fitted.width() - room))), room);
    }

    private static Place opening(Sheet sheet, Optional<Interval> remembered) {
        Place logged = new Place(sheet.frame(), sheet.mainInterval());
        return remembered
                .map(measured -> {
                    double top = sheet.frame().shown(measured.top());
                    return logged.at(top, sheet.frame().shown(measured.base()) - top);
                })
                .orElse(logged);
    }

    private void paint(BufferedImage image, FrameGeometry picture, Request request, Pen.Quality quality) {
        double scale = request.size.scale;
        Graphics2D g = image.createGraphics();
        if (picture.sheet().width() < picture.width()) {
            g.setColor(request.palette.paper());
            g.fillRect(0, 0, image.getWidth(), image.getHeight());
        }
        BufferedImage strip = overview(picture, request);
        g.drawImage(strip, image.getWidth() - strip.getWidth(), 0, null);
        g.scale(scale, scale);
        paintThumb(g, picture, request.palette);
        g.dispose();
        int[] edges = bandEdges(picture, scale);
        IntStream.range(1, edges.length)
                .parallel()
                .forEach(band -> paintBand(image, edges[band - 1], edges[band], picture, request, quality));
    }

    // The tracks are shared among the cores in bands of whole device pixels, which meet where tracks do.
    private static int[] bandEdges(FrameGeometry picture, double scale) {
        int bands = Math.min(MOST_BANDS, Runtime.getRuntime().availableProcessors());
        DoubleStream inner = IntStream.range(1, bands)
                .mapToObj(band -> picture.sheet().columnAt(picture.shift() + picture.width() * band / bands))
                .flatMap(Optional::stream)
                .mapToDouble(column -> Math.max(0, column.left() - picture.shift()));
        return DoubleStream.concat(inner, DoubleStream.of(0, picture.width() + 1))
                .mapToInt(x -> (int) Math.round(x * scale))
                .sorted()
                .distinct()
                .toArray();
    }

    private static void paintBand(
            BufferedImage image, int left, int right, FrameGeometry picture, Request request, Pen.Quality quality) {
        Graphics2D g = image.createGraphics();
        g.clipRect(left, 0, right - left, image.getHeight());
        g.scale(request.size.scale, request.size.scale);
        g.translate(-picture.shift(), 0);
        Pen pen = new Pen(g, request.palette, request.size.scale, quality);
        TrackPainter painter = new TrackPainter(pen, picture.sheet(), picture.view());
        painter.paint();
        request.guide.ifPresent(guide -> painter.overlay(guide.log, guide.trace));
        request.zone.flatMap(request.result.interpretation()::zone).ifPresent(painter::highlight);
        painter.highlight(request.selection);
        if (picture.sheet().isBlank()) {
            double x = picture.sheet().width() + 16;
            pen.text(
                    NOTHING_TO_SHOW,
                    Pen.TEXT.deriveFont(13f),
                    request.palette.quiet(),
                    x,
                    picture.view().top() + 16,
                    0);
        }
        g.dispose();
    }

    // The part of the overview that is in view.
    private static void paintThumb(Graphics2D g, FrameGeometry picture, Palette palette) {
        Viewport whole = picture.whole();
        double height = Math.max(4, picture.view().depths().thickness() * whole.zoom());
        double top = Math.min(whole.y(picture.view().depths().top()), whole.bottom() - height);
        Rectangle2D thumb =
                new Rectangle2D.Double(picture.width() + 2, top, FrameGeometry.OVERVIEW_WIDTH - 4, height - 1);
        Color ink = palette.ink();
        g.setColor(new Color(ink.getRed(), ink.getGreen(), ink.getBlue(), 26));
        g.fill(thumb);
        g.setColor(ink);
        g.draw(thumb);
    }

    private BufferedImage overview(FrameGeometry picture, Request request) {
        List<Object> inputs = List.of(request.result, request.layout, request.palette, request.size);
        if (overview == null || !inputs.equals(overviewOf)) {
            double width = request.size.width - picture.width();
            overview = sized(overview, width, request.size);
            overviewOf = inputs;
            Graphics2D g = overview.createGraphics();
            g.scale(request.size.scale, request.size.scale);
            Pen pen = new Pen(g, request.palette, request.size.scale, Pen.Quality.QUICK);
            Overview.paint(pen, picture.sheet(), picture.whole(), width + 1);
            g.dispose();
        }
        return overview;
    }

    private static BufferedImage sized(@Nullable BufferedImage old, double width, Size size) {
        int columns = (int) Math.max(1, Math.round(width * size.scale));
        int rows = (int) Math.max(1, Math.round(size.height * size.scale));
        return old != null && old.getWidth() == columns && old.getHeight() == rows
                ? old
                : new BufferedImage(columns, rows, BufferedImage.TYPE_INT_ARGB_PRE);
    }
}
