package org.poreline.app.print;

import java.awt.Font;
import java.awt.Graphics2D;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.poreline.app.Version;
import org.poreline.app.field.CorrelationPanel;
import org.poreline.app.field.PanelPainter;
import org.poreline.app.field.PanelView;
import org.poreline.app.field.PanelWell;
import org.poreline.app.layout.PanelSetup;
import org.poreline.app.tracks.Fonts;
import org.poreline.app.tracks.Legend;
import org.poreline.app.tracks.Palette;
import org.poreline.app.tracks.Pen;
import org.poreline.app.tracks.Sheet;
import org.poreline.method.Result;
import org.poreline.well.Interval;
import org.poreline.well.InvalidInputException;
import org.poreline.well.Statistics;

/**
 * A correlation panel on paper at a true depth scale. Wells that do not fit across a page go on further pages, each of
 * which repeats the last well of the one before, so that no join is lost.
 */
public final class PanelPrint {

    private static final double POINTS_PER_METRE = 72 / 0.0254;
    private static final double MARGIN = 28;
    private static final double HEADING = 44;
    private static final double LEGEND_GAP = 8;
    private static final double LEAST_WIDTH = 640;
    private static final double LEAST_BODY = 100;
    private static final int MAX_PAGES = 2000;
    // Points of paper to one unit of the painter. Its small text is then from 5 to 7 points high.
    private static final double FULL_SIZE = 0.75;
    private static final double LEAST_SIZE = 0.53;
    private static final double RESOLUTION = 5;
    private static final Font TITLE = Fonts.of(Font.BOLD, 18);
    private static final Font FACT = Fonts.of(Font.PLAIN, 12);

    /** The room on a page in points. A continuous sheet is cut down to what it holds. */
    private record Page(double width, double height, double margin, boolean isCutToFit) {}

    private final CorrelationPanel whole;
    private final List<CorrelationPanel> parts = new ArrayList<>();
    private final Page page;
    private final boolean isContinuous;
    private final Legend legend;
    private final Interval depths;
    private final double size;
    private final double width;
    private final double scale;

    /**
     * Lays out the panel of these results, from left to right. With no scale in the setup, a print on pages takes the
     * most detailed round scale at which its depths fit one page.
     *
     * @throws InvalidInputException if no well can be drawn, or the depths hold no logs
     */
    public PanelPrint(List<Result> results, PanelSetup setup, Paper paper) {
        this(
                CorrelationPanel.of(results, setup),
                setup,
                paper == Paper.CONTINUOUS
                        ? new Page(PdfDrawings.LONGEST_SIDE, PdfDrawings.LONGEST_SIDE, MARGIN, true)
                        : new Page(paper.width, paper.height, MARGIN, false),
                paper == Paper.CONTINUOUS);
    }

    private PanelPrint(CorrelationPanel panel, PanelSetup setup, Page page, boolean isContinuous) {
        this.page = page;
        this.isContinuous = isContinuous;
        whole = panel;
        Interval extent = panel.extent()
                .orElseThrow(() -> new InvalidInputException("No well can be drawn on TVDSS. Give the elevations of"
                        + " their depth references, or flatten the panel on a top."));
        depths = setup.depths().or(panel::usualDepths).orElse(extent);
        if (!depths.overlaps(extent)) {
            throw new InvalidInputException(
                    "The depths to print are outside the logs, which run from " + range(extent) + ".");
        }
        double room = page.width - 2 * page.margin;
        int count = panel.wells().size();
        int across = count;
        while (across > 1 && panel.part(0, across).fitted(0).width() * (isContinuous ? FULL_SIZE : LEAST_SIZE) > room) {
            across--;
        }
        double natural = panel.part(0, across).fitted(0).width();
        size = Math.min(FULL_SIZE, room / natural);
        width = Math.floor(isContinuous ? Math.min(room / size, Math.max(LEAST_WIDTH, 1.3 * natural)) : room / size);
        for (int from = 0; parts.isEmpty() || from + Math.min(1, across - 1) < count; from += Math.max(1, across - 1)) {
            // The last page is filled up from the left, so that its tracks are as wide as the others'.
            int start = Math.min(from, count - across);
            parts.add(panel.part(start, start + across).fitted(width));
        }
        legend = new Legend(allTracks(panel), Palette.LIGHT, width);
        scale = setup.scale().orElseGet(this::usualScale);
    }

    /** The panel as figures to scale for a document. None is wider or taller than so many points, and none has a margin. */
    public static List<Drawing> figures(List<Result> results, PanelSetup setup, double width, double height) {
        return new PanelPrint(CorrelationPanel.of(results, setup), setup, new Page(width, height, 0, true), false)
                .pages();
    }

    // The legend is that of the tracks of all wells together, in a well that has a water pick if any has.
    private static Sheet allTracks(CorrelationPanel panel) {
        List<Sheet> sheets = panel.wells().stream()
                .flatMap(well -> well.section().stream())
                .map(section -> section.sheet())
                .toList();
        Sheet fullest = sheets.stream()
                .max(Comparator.comparingInt(
                        sheet -> sheet.result().interpretation().picks().size()))
                .orElseThrow();
        return new Sheet(
                fullest.result(),
                fullest.layout(),
                fullest.frame(),
                sheets.stream().flatMap(sheet -> sheet.columns().stream()).toList());
    }

    private double usualScale() {
        double metres = depths.thickness() * whole.unit().metres();
        if (isContinuous) {
            return LogPrint.usualScale(2 * metres, whole.unit());
        }
        double least = metres * POINTS_PER_METRE / Math.max(1, page.height - surround());
        return LogPrint.usualScales(whole.unit()).stream()
                .flatMapToDouble(usual -> DoubleStream.of(usual, 1.5 * usual))
                .filter(round -> round >= least)
                .findFirst()
                .orElse(Math.ceil(least / 1000) * 1000);
    }

    /** The depth scale in use: 500 for 1:500. */
    public double scale() {
        return scale;
    }

    /** The depths that are printed. */
    public Interval depths() {
        return depths;
    }

    /** A sentence for each well that is not drawn, or that must be read with care. */
    public List<String> warnings() {
        return whole.wells().stream()
                .filter(well -> !well.caution().isEmpty())
                .map(well ->
                        well.name() + ": " + well.caution() + (well.caution().endsWith(".") ? "" : "."))
                .toList();
    }

    // Painter units for each unit of depth.
    private double zoom() {
        return whole.unit().metres() * POINTS_PER_METRE / scale / size;
    }

    // The height in points of all but the body.
    private double surround() {
        return 2 * page.margin + size * (HEADING + whole.bodyTop() + LEGEND_GAP + legend.height());
    }

    /** Across the wells first, and then down. */
    public List<Drawing> pages() {
        double fits = (page.height - surround()) / size / zoom();
        if (fits * zoom() < LEAST_BODY) {
            throw new InvalidInputException("The track headers leave no room for the logs on this paper.");
        }
        // Pages break on the labels of the depth axis.
        double grid = view(whole, depths).step(PanelPainter.LABEL_PITCH) / 2;
        boolean isOnePage = depths.thickness() <= fits * (1 + 1e-9);
        double span = isOnePage ? depths.thickness() : Math.floor(fits / grid) * grid;
        double origin = isOnePage ? depths.top() : Math.floor(depths.top() / grid + 1e-9) * grid;
        double down = Math.ceil((depths.base() - origin) / span - 1e-9);
        if (down * parts.size() > MAX_PAGES) {
            throw new InvalidInputException("This print would take more than " + MAX_PAGES
                    + " pages. Print less depth or fewer wells, or at a smaller scale.");
        }
        int count = (int) (down * parts.size());
        return IntStream.range(0, count)
                .mapToObj(p -> {
                    int row = p / parts.size();
                    return page(
                            parts.get(p % parts.size()),
                            new Interval(
                                    Math.max(depths.top(), origin + row * span),
                                    Math.min(depths.base(), origin + (row + 1) * span)),
                            count == 1 ? "" : ", part " + (p + 1) + " of " + count);
                })
                .toList();
    }

    /** Writes a PDF, SVG or PNG, by the file's extension, atomically. The metadata is text to keep in the file. */
    public void write(Path file, double dpi, String metadata) throws IOException {
        List<Drawing> pages = pages();
        if (Drawing.Format.of(file) == Drawing.Format.PDF) {
            PdfDrawings.write(pages, file, metadata);
        } else if (pages.size() > 1) {
            throw new InvalidInputException("This print has " + pages.size()
                    + " pages, and only a PDF holds more than one. Use PDF, or one continuous sheet.");
        } else {
            pages.get(0).write(file, dpi, metadata);
        }
    }

    private PanelView view(CorrelationPanel part, Interval shown) {
        return PanelView.of(part, shown, width, part.bodyTop() + shown.thickness() * zoom());
    }

    private Drawing page(CorrelationPanel part, Interval shown, String number) {
        PanelView view = view(part, shown);
        return new Drawing(
                "Correlation panel",
                page.isCutToFit ? 2 * page.margin + size * width : page.width,
                page.isCutToFit ? surround() + size * view.height() : page.height,
                g -> paint(g, part, view, number));
    }

    private void paint(Graphics2D g, CorrelationPanel part, PanelView view, String number) {
        g.translate(page.margin, page.margin);
        g.scale(size, size);
        Pen pen = new Pen(g, Palette.LIGHT, RESOLUTION, Pen.Quality.PRINT);
        line(pen, TITLE, 10, title(), "1:" + Statistics.text(scale, 7));
        line(
                pen,
                FACT,
                31,
                "From " + range(view.depths()) + ". The distances between the wells are not to scale.",
                Version.NAME + number);
        g.translate(0, HEADING);
        new PanelPainter(
                        g,
                        Palette.LIGHT,
                        RESOLUTION,
                        Pen.Quality.PRINT,
                        part,
                        view,
                        PanelPainter.directly(Palette.LIGHT, RESOLUTION, Pen.Quality.PRINT))
                .paint();
        legend.paint(pen, view.bottom() + LEGEND_GAP);
    }

    private String title() {
        String fields = whole.wells().stream()
                .map(PanelWell::section)
                .flatMap(Optional::stream)
                .map(section -> section.result().well().identity().field())
                .filter(field -> !field.isBlank())
                .distinct()
                .collect(Collectors.joining(", "));
        return "Correlation panel" + (fields.isEmpty() ? "" : ": " + fields);
    }

    private String range(Interval shown) {
        return Statistics.text(Math.rint(shown.top() * 10) / 10, 7) + " to "
                + Statistics.text(Math.rint(shown.base() * 10) / 10, 7) + " " + whole.depthName();
    }

    private void line(Pen pen, Font font, double y, String left, String right) {
        pen.text(Pen.fitted(left, font, width - Pen.width(right, font) - 16), font, Palette.LIGHT.ink(), 0, y, 0);
        pen.text(right, font, Palette.LIGHT.ink(), width, y, 1);
    }
}
