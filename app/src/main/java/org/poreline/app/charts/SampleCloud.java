package org.poreline.app.charts;

import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.BitSet;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntUnaryOperator;
import org.jfree.chart.annotations.AbstractXYAnnotation;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.poreline.well.Series;

/** A well's samples on a crossplot. It draws 100,000 points many times faster than a renderer of items can. */
public final class SampleCloud extends AbstractXYAnnotation {
    private static final long serialVersionUID = 1L;
    private static final int SPRITE_RADIUS = 4;

    /** Receives a sample that is inside the plot, and where it is drawn. */
    public interface Visitor {
        void visit(int index, double px, double py);
    }

    private final transient Series x;
    private final transient Series y;
    private final transient List<Marker> markers;
    private final int[][] samplesByMarker;
    private final boolean isActiveWell;
    private double rasterScale;

    /** Later markers are drawn over earlier ones. */
    SampleCloud(
            Series x, Series y, int[] samples, List<Marker> markers, IntUnaryOperator markerOf, boolean isActiveWell) {
        this.x = x;
        this.y = y;
        this.markers = markers;
        this.isActiveWell = isActiveWell;
        int[] chosen = new int[samples.length];
        int[] counts = new int[markers.size()];
        for (int k = 0; k < samples.length; k++) {
            chosen[k] = markerOf.applyAsInt(samples[k]);
            counts[chosen[k]]++;
        }
        samplesByMarker = new int[counts.length][];
        for (int m = 0; m < counts.length; m++) {
            samplesByMarker[m] = new int[counts[m]];
        }
        for (int k = 0; k < samples.length; k++) {
            samplesByMarker[chosen[k]][--counts[chosen[k]]] = samples[k];
        }
    }

    /** Whether its indices are those of the well that the selection is about. */
    public boolean isActiveWell() {
        return isActiveWell;
    }

    /** Draws through one image at that many pixels a point, as a screen wants; by default it draws vector shapes. */
    public void rasterise(double scale) {
        rasterScale = scale;
    }

    boolean uses(int marker) {
        return samplesByMarker[marker].length > 0;
    }

    public void visit(Rectangle2D area, ValueAxis xAxis, ValueAxis yAxis, Visitor visitor) {
        for (int[] samples : samplesByMarker) {
            visit(samples, area, xAxis, yAxis, visitor);
        }
    }

    private void visit(int[] samples, Rectangle2D area, ValueAxis xAxis, ValueAxis yAxis, Visitor visitor) {
        DoubleUnaryOperator across = share(xAxis);
        DoubleUnaryOperator up = share(yAxis);
        for (int index : samples) {
            double u = across.applyAsDouble(x.at(index));
            double v = up.applyAsDouble(y.at(index));
            if (u >= 0 && u <= 1 && v >= 0 && v <= 1) {
                visitor.visit(index, area.getX() + u * area.getWidth(), area.getMaxY() - v * area.getHeight());
            }
        }
    }

    // How far along the axis a value is, from 0 to 1.
    private static DoubleUnaryOperator share(ValueAxis axis) {
        double start = axis.isInverted() ? axis.getUpperBound() : axis.getLowerBound();
        double end = axis.isInverted() ? axis.getLowerBound() : axis.getUpperBound();
        double logSpan = Math.log(end / start);
        return axis instanceof LogAxis
                ? value -> Math.log(value / start) / logSpan
                : value -> (value - start) / (end - start);
    }

    @Override
    public void draw(
            Graphics2D g,
            XYPlot plot,
            Rectangle2D area,
            ValueAxis xAxis,
            ValueAxis yAxis,
            int rendererIndex,
            PlotRenderingInfo info) {
        if (area.getWidth() < 1 || area.getHeight() < 1) {
            return;
        }
        AffineTransform saved = g.getTransform();
        if (rasterScale > 0) {
            g.translate(area.getX(), area.getY());
            g.scale(1 / rasterScale, 1 / rasterScale);
            g.drawImage(raster(area, xAxis, yAxis), 0, 0, null);
        } else {
            for (int m = 0; m < markers.size(); m++) {
                Marker marker = markers.get(m);
                visitDistinct(m, area, xAxis, yAxis, (index, px, py) -> {
                    g.translate(px, py);
                    marker.draw(g);
                    g.setTransform(saved);
                });
            }
        }
        g.setTransform(saved);
    }

    private BufferedImage raster(Rectangle2D area, ValueAxis xAxis, ValueAxis yAxis) {
        BufferedImage image = new BufferedImage(
                (int) Math.ceil(area.getWidth() * rasterScale),
                (int) Math.ceil(area.getHeight() * rasterScale),
                BufferedImage.TYPE_INT_ARGB_PRE);
        Graphics2D g = image.createGraphics();
        for (int m = 0; m < markers.size(); m++) {
            if (uses(m)) {
                BufferedImage sprite = sprite(markers.get(m));
                double half = sprite.getWidth() / 2.0;
                visitDistinct(
                        m,
                        area,
                        xAxis,
                        yAxis,
                        (index, px, py) -> g.drawImage(
                                sprite,
                                (int) Math.round((px - area.getX()) * rasterScale - half),
                                (int) Math.round((py - area.getY()) * rasterScale - half),
                                null));
            }
        }
        g.dispose();
        return image;
    }

    private BufferedImage sprite(Marker marker) {
        int size = 2 * (int) Math.ceil(SPRITE_RADIUS * rasterScale);
        BufferedImage sprite = new BufferedImage(size, size, BufferedImage.TYPE_INT_ARGB_PRE);
        Graphics2D g = sprite.createGraphics();
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        g.translate(size / 2.0, size / 2.0);
        g.scale(rasterScale, rasterScale);
        marker.draw(g);
        g.dispose();
        return sprite;
    }

    // Leaves out a point that would fall on one of its own kind, which keeps drawing quick and vector files small.
    private void visitDistinct(int marker, Rectangle2D area, ValueAxis xAxis, ValueAxis yAxis, Visitor visitor) {
        int columns = (int) area.getWidth() + 1;
        BitSet taken = new BitSet();
        visit(samplesByMarker[marker], area, xAxis, yAxis, (index, px, py) -> {
            int cell = ((int) (py - area.getY())) * columns + (int) (px - area.getX());
            if (!taken.get(cell)) {
                taken.set(cell);
                visitor.visit(index, px, py);
            }
        });
    }
}
