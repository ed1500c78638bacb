package org.poreline.app.print;

import java.awt.Graphics2D;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.poreline.app.layout.Layout;
import org.poreline.app.tracks.DepthFrame;
import org.poreline.app.tracks.DepthTrack;
import org.poreline.app.tracks.Legend;
import org.poreline.app.tracks.Palette;
import org.poreline.app.tracks.Pen;
import org.poreline.app.tracks.Sheet;
import org.poreline.app.tracks.TrackPainter;
import org.poreline.app.tracks.Viewport;
import org.poreline.method.Result;
import org.poreline.well.DepthUnit;
import org.poreline.well.Interval;
import org.poreline.well.InvalidInputException;

/** The tracks on paper at a true depth scale, with the well's heading, the track headers and a legend on every page. */
public final class LogPrint {
    private static final double POINTS_PER_METRE = 72 / 0.0254;
    private static final double MARGIN = 28;
    private static final double LEGEND_GAP = 8;
    private static final int MAX_PAGES = 2000;

    // Points of paper to one unit of the painter, at which its text is about 8 points high.
    private static final double FULL_SIZE = 0.75;
    private static final double SHEET_STRETCH = 1.2;
    private static final double PAGE_STRETCH = 0.85;
    private static final double LEAST_WIDTH = 480;

    // Curves are thinned only below about 0.05 mm, which no printer resolves.
    private static final double RESOLUTION = 5;

    private final PrintOptions options;
    private final Sheet sheet;
    private final Legend legend;
    private final Interval depths;
    private final double scale;
    private final double size;

    /**
     * Lays the print out.
     *
     * @throws InvalidInputException if the layout or the interval holds none of the well
     */
    public LogPrint(Result result, Layout layout, PrintOptions options) {
        this.options = options;
        Sheet natural = Sheet.of(result, layout);
        if (natural.isBlank()) {
            throw new InvalidInputException("There is nothing to plot: "
                    + result.well().name() + " has none of the curves of the template \"" + layout.name() + "\".");
        }
        if (options.paper() == Paper.CONTINUOUS) {
            size = FULL_SIZE;
            sheet = natural.fitted(
                    Math.max(LEAST_WIDTH, natural.stretched(SHEET_STRETCH).width()));
        } else {
            double room = options.paper().width - 2 * MARGIN;
            size = Math.min(FULL_SIZE, room / natural.stretched(PAGE_STRETCH).width());
            sheet = natural.fitted(Math.floor(room / size));
        }
        legend = new Legend(sheet, Palette.LIGHT, sheet.width());
        depths = options.interval().map(asked -> shown(sheet.frame(), asked)).orElseGet(sheet::loggedInterval);
        DepthUnit unit = sheet.frame().unit();
        scale = options.scale().orElse(usualScale(depths.thickness() * unit.metres(), unit));
    }

    /** The most detailed customary scale at which so many metres of well fit on a metre of paper. */
    public static double usualScale(double metres, DepthUnit unit) {
        return usualScales(unit).stream()
                .mapToDouble(Integer::doubleValue)
                .filter(usual -> metres <= usual)
                .findFirst()
                .orElse(Math.ceil(metres / 1000) * 1000);
    }

    /** The customary depth scales for a unit, the most detailed first. */
    public static List<Integer> usualScales(DepthUnit unit) {
        return unit == DepthUnit.METRE ? List.of(200, 500, 1000, 2000, 5000) : List.of(240, 600, 1200, 2400, 6000);
    }

    private static Interval shown(DepthFrame frame, Interval asked) {
        double top = frame.shown(asked.top());
        double base = frame.shown(asked.base());
        Interval extent = frame.extent();
        if (top >= base || !extent.overlaps(new Interval(top, base))) {
            String unit = " " + frame.axis().unit().symbol();
            throw new InvalidInputException("The depths to plot, " + asked + unit + ", are outside the data"
                    + (frame.isVertical() ? " that have a TVD" : "") + ", which run "
                    + new Interval(frame.measured(extent.top()), frame.measured(extent.base())) + unit + ".");
        }
        return new Interval(top, base);
    }

    /** The depth scale in use: 200 for 1:200. */
    public double scale() {
        return scale;
    }

    /** The pages of a PDF. A continuous sheet longer than a PDF page may be is cut into sheets of up to 5 m. */
    public List<Drawing> pages() {
        return pages(options.paper() == Paper.CONTINUOUS ? PdfDrawings.LONGEST_SIDE : options.paper().height);
    }

    /**
     * Writes a PDF, SVG or PNG, by the file's extension, atomically.
     *
     * @param metadata text to keep in the file; see {@link org.poreline.app.record.PictureRecord#read}
     */
    public void write(Path file, String metadata) throws IOException {
        if (Drawing.Format.of(file) == Drawing.Format.PDF) {
            PdfDrawings.write(pages(), file, metadata);
            return;
        }
        List<Drawing> pages =
                pages(options.paper() == Paper.CONTINUOUS ? MAX_PAGES * Paper.A4.height : options.paper().height);
        if (pages.size() > 1) {
            throw new InvalidInputException("This print has " + pages.size()
                    + " pages, and only a PDF holds more than one. Use PDF, or one continuous sheet.");
        }
        pages.get(0).write(file, options.dpi(), metadata);
    }

    // Painter units for each unit of shown depth.
    private double zoom() {
        return sheet.frame().unit().metres() * POINTS_PER_METRE / scale / size;
    }

    private double bodyTop() {
        return Heading.HEIGHT + sheet.headerHeight();
    }

    // The height in points of all but the body.
    private double surround() {
        return 2 * MARGIN + size * (bodyTop() + LEGEND_GAP + legend.height());
    }

    private List<Drawing> pages(double tallest) {
        double fits = (tallest - surround()) / size / zoom();
        if (fits * zoom() < 100) {
            throw new InvalidInputException("The track headers leave no room for the log on this paper.");
        }
        if (depths.thickness() <= fits) {
            return List.of(page(depths, ""));
        }
        // Pages break on lines of the depth grid.
        double grid = DepthTrack.labelStep(view(depths)) / 2;
        double span = Math.floor(fits / grid) * grid;
        double origin = Math.floor(depths.top() / grid + 1e-9) * grid;
        double count = Math.ceil((depths.base() - origin) / span - 1e-9);
        if (count > MAX_PAGES) {
            throw new InvalidInputException("This print would take more than " + MAX_PAGES
                    + " pages. Print less depth, or at a smaller scale.");
        }
        return IntStream.range(0, (int) count)
                .mapToObj(p -> page(
                        new Interval(
                                Math.max(depths.top(), origin + p * span),
                                Math.min(depths.base(), origin + (p + 1) * span)),
                        ", page " + (p + 1) + " of " + (int) count))
                .toList();
    }

    private Viewport view(Interval part) {
        return new Viewport(sheet.frame(), part, bodyTop(), part.thickness() * zoom());
    }

    private Drawing page(Interval part, String number) {
        Viewport view = view(part);
        boolean isContinuous = options.paper() == Paper.CONTINUOUS;
        return new Drawing(
                sheet.result().well().name(),
                isContinuous ? 2 * MARGIN + size * sheet.width() : options.paper().width,
                isContinuous ? surround() + size * view.height() : options.paper().height,
                g -> paint(g, view, number));
    }

    private void paint(Graphics2D g, Viewport view, String number) {
        g.translate(MARGIN, MARGIN);
        g.scale(size, size);
        Pen pen = new Pen(g, Palette.LIGHT, RESOLUTION, Pen.Quality.PRINT);
        Heading.paint(pen, sheet, view.depths(), scale, number);
        new TrackPainter(pen, sheet, view).paint();
        legend.paint(pen, view.bottom() + LEGEND_GAP);
    }
}
