package org.poreline.app.field;

import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.util.HashMap;
import java.util.Map;
import org.poreline.app.tracks.Palette;
import org.poreline.app.tracks.Pen;
import org.poreline.app.tracks.Sheet;

/** Keeps the tracks of each well as pictures of short stretches, so that scrolling paints only what comes into view. */
final class TrackTiles implements PanelPainter.Tracks {

    // In device pixels. Taller tiles make the frames that paint them slow, and shorter ones make every frame slow.
    private static final int TILE_HEIGHT = 96;
    // A tile is painted with this much more above and below, so that its frame and its header fall outside it.
    private static final double OVERLAP = 3;
    private static final long HEADER = Long.MIN_VALUE;

    // Sheets are equal when they show the same curves of the same result in the same places.
    private record Look(Sheet sheet, double zoom) {}

    private final Palette palette;
    private final double scale;
    private final PanelPainter.Tracks painter;
    private Map<Look, Map<Long, BufferedImage>> earlier = new HashMap<>();
    private Map<Look, Map<Long, BufferedImage>> current = new HashMap<>();

    TrackTiles(Palette palette, double scale) {
        this.palette = palette;
        this.scale = scale;
        painter = PanelPainter.directly(palette, scale, Pen.Quality.SCREEN);
    }

    boolean isFor(Palette otherPalette, double otherScale) {
        return palette == otherPalette && scale == otherScale;
    }

    /** Only the tiles of the last frame are kept. */
    void startFrame() {
        earlier = current;
        current = new HashMap<>();
    }

    @Override
    public void paint(Graphics2D g, Sheet sheet, PanelView view) {
        Look look = new Look(sheet, view.zoom());
        Map<Long, BufferedImage> kept = earlier.getOrDefault(look, Map.of());
        Map<Long, BufferedImage> used = current.computeIfAbsent(look, key -> new HashMap<>());
        AffineTransform before = g.getTransform();
        int left = (int) Math.round(before.getTranslateX());
        int bodyTop = (int) Math.round(view.bodyTop() * scale);
        // Rows are counted from the well's shown depth of zero, so a tile stays right wherever the well is hung.
        long firstRow = Math.round(view.top() * view.zoom() * scale);
        long lastRow = firstRow + (long) Math.ceil(view.height() * scale);
        g.setTransform(new AffineTransform());
        for (long n = Math.floorDiv(firstRow, TILE_HEIGHT); n * TILE_HEIGHT < lastRow; n++) {
            BufferedImage tile =
                    used.computeIfAbsent(n, key -> kept.containsKey(key) ? kept.get(key) : body(look, key));
            int hidden = (int) Math.max(0, firstRow - n * TILE_HEIGHT);
            g.drawImage(
                    tile.getSubimage(0, hidden, tile.getWidth(), TILE_HEIGHT - hidden),
                    left,
                    (int) (bodyTop + n * TILE_HEIGHT - firstRow + hidden),
                    null);
        }
        BufferedImage header =
                used.computeIfAbsent(HEADER, key -> kept.containsKey(key) ? kept.get(key) : header(look));
        g.drawImage(header, left, bodyTop - header.getHeight(), null);
        g.setTransform(before);
    }

    private BufferedImage body(Look look, long number) {
        double top = (number * TILE_HEIGHT / scale - OVERLAP) / look.zoom;
        return image(look, TILE_HEIGHT, new PanelView(top, look.zoom, 0, 0, -OVERLAP, TILE_HEIGHT / scale + OVERLAP));
    }

    private BufferedImage header(Look look) {
        int rows = (int) Math.round(look.sheet.headerHeight() * scale);
        return image(look, rows, new PanelView(-1e6, look.zoom, 0, 0, rows / scale, rows / scale + 1));
    }

    private BufferedImage image(Look look, int rows, PanelView view) {
        int columns = (int) Math.round(look.sheet.width() * scale);
        BufferedImage image = new BufferedImage(columns, rows, BufferedImage.TYPE_INT_RGB);
        Graphics2D g = image.createGraphics();
        g.setColor(palette.paper());
        g.fillRect(0, 0, columns, rows);
        g.clipRect(0, 0, columns, rows);
        g.scale(scale, scale);
        painter.paint(g, look.sheet, view);
        g.dispose();
        return image;
    }
}
