package org.poreline.app.field;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import org.jspecify.annotations.Nullable;
import org.poreline.app.tracks.Palette;
import org.poreline.app.tracks.Pen;

/** Paints a correlation panel's frames for the screen. Two images take turns, so that one can be shown meanwhile. */
public final class PanelRenderer {

    private final @Nullable BufferedImage[] images = new BufferedImage[2];
    private int turn;
    private @Nullable TrackTiles tiles;

    /** The scale is the number of device pixels to a unit. */
    public synchronized BufferedImage render(CorrelationPanel panel, PanelView view, Palette palette, double scale) {
        int columns = (int) Math.max(1, Math.round(view.width() * scale));
        int rows = (int) Math.max(1, Math.round(view.bottom() * scale));
        turn = 1 - turn;
        BufferedImage image = images[turn];
        if (image == null || image.getWidth() != columns || image.getHeight() != rows) {
            image = new BufferedImage(columns, rows, BufferedImage.TYPE_INT_ARGB_PRE);
            images[turn] = image;
        }
        if (tiles == null || !tiles.isFor(palette, scale)) {
            tiles = new TrackTiles(palette, scale);
        }
        tiles.startFrame();
        Graphics2D g = image.createGraphics();
        g.setColor(palette.paper());
        g.fillRect(0, 0, columns, rows);
        g.scale(scale, scale);
        new PanelPainter(g, palette, scale, Pen.Quality.SCREEN, panel, view, tiles).paint();
        g.dispose();
        return image;
    }
}
