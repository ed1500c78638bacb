package org.poreline.app.window.crossplots;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import javafx.geometry.Point2D;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.layout.Pane;
import javafx.scene.shape.Polygon;
import org.poreline.app.charts.ChartKit;
import org.poreline.app.selection.Selection;

/** Lights up the selected samples over a chart, so that brushing never has to redraw the chart itself. */
final class SelectionLayer extends Pane {
    private static final int LIT = ChartKit.SELECTED.getRGB();
    private static final double RADIUS = 2;

    private final ImageView lit = new ImageView();
    private final Polygon outline = new Polygon();

    SelectionLayer() {
        lit.getStyleClass().add("lit-samples");
        outline.getStyleClass().add("lasso");
        lit.setManaged(false);
        outline.setManaged(false);
        getChildren().addAll(lit, outline);
    }

    void outline(List<Point2D> corners) {
        outline.getPoints()
                .setAll(corners.stream()
                        .flatMap(corner -> List.of(corner.getX(), corner.getY()).stream())
                        .toList());
    }

    void clear() {
        lit.setImage(null);
    }

    void light(ChartFrame frame, Selection selection, double scale) {
        if (selection.isEmpty() || !frame.hasSamples()) {
            clear();
            return;
        }
        int width = (int) Math.ceil(frame.area().getMaxX() * scale) + 1;
        int height = (int) Math.ceil(frame.area().getMaxY() * scale) + 1;
        int radius = (int) Math.round(RADIUS * scale);
        int[] pixels = new int[width * height];
        frame.visitSamples((index, px, py) -> {
            if (selection.contains(index)) {
                int x = (int) (px * scale);
                int y = (int) (py * scale);
                for (int row = Math.max(0, y - radius); row <= Math.min(height - 1, y + radius); row++) {
                    int half = Math.abs(row - y) == radius ? radius - 1 : radius;
                    Arrays.fill(
                            pixels,
                            row * width + Math.max(0, x - half),
                            row * width + Math.min(width, x + half + 1),
                            LIT);
                }
            }
        });
        WritableImage image = new WritableImage(width, height);
        image.getPixelWriter().setPixels(0, 0, width, height, PixelFormat.getIntArgbPreInstance(), pixels, 0, width);
        lit.setImage(image);
        lit.setFitWidth(width / scale);
        lit.setFitHeight(height / scale);
    }

    /** The samples inside a polygon, found through a mask so that a long lasso costs no more than a box. */
    static Selection inside(ChartFrame frame, List<Point2D> corners) {
        Path2D path = new Path2D.Double();
        path.moveTo(corners.get(0).getX(), corners.get(0).getY());
        corners.forEach(corner -> path.lineTo(corner.getX(), corner.getY()));
        int width = (int) frame.area().getMaxX() + 2;
        BufferedImage image = new BufferedImage(width, (int) frame.area().getMaxY() + 2, BufferedImage.TYPE_BYTE_GRAY);
        Graphics2D g = image.createGraphics();
        g.setColor(Color.WHITE);
        g.fill(path);
        g.dispose();
        byte[] mask = ((DataBufferByte) image.getRaster().getDataBuffer()).getData();
        BitSet samples = new BitSet();
        frame.visitSamples((index, px, py) -> {
            if (mask[((int) py) * width + (int) px] != 0) {
                samples.set(index);
            }
        });
        return Selection.of(samples);
    }
}
