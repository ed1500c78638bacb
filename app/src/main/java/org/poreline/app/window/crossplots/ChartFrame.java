package org.poreline.app.window.crossplots;

import java.awt.geom.Rectangle2D;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.AbstractXYItemRenderer;
import org.jfree.chart.ui.RectangleEdge;
import org.poreline.app.charts.SampleCloud;

/** An x-y plot and where on the screen it was last drawn. */
record ChartFrame(XYPlot plot, Rectangle2D area) {
    static Stream<SampleCloud> clouds(XYPlot plot) {
        return plot.getRenderer() instanceof AbstractXYItemRenderer renderer
                ? renderer.getAnnotations().stream()
                        .filter(SampleCloud.class::isInstance)
                        .map(SampleCloud.class::cast)
                : Stream.empty();
    }

    boolean hasSamples() {
        return clouds(plot).anyMatch(SampleCloud::isActiveWell);
    }

    void visitSamples(SampleCloud.Visitor visitor) {
        clouds(plot)
                .filter(SampleCloud::isActiveWell)
                .forEach(cloud -> cloud.visit(area, plot.getDomainAxis(), plot.getRangeAxis(), visitor));
    }

    Point2D toValues(Point2D pixel) {
        return new Point2D(
                plot.getDomainAxis().java2DToValue(pixel.getX(), area, RectangleEdge.BOTTOM),
                plot.getRangeAxis().java2DToValue(pixel.getY(), area, RectangleEdge.LEFT));
    }

    Point2D toPixels(double x, double y) {
        return new Point2D(
                plot.getDomainAxis().valueToJava2D(x, area, RectangleEdge.BOTTOM),
                plot.getRangeAxis().valueToJava2D(y, area, RectangleEdge.LEFT));
    }

    /** The sample drawn nearest to a pixel, or -1 if none is within reach. */
    int nearestSample(Point2D pixel, double reach) {
        double[] least = {reach * reach};
        int[] nearest = {-1};
        visitSamples((index, px, py) -> {
            double squared = Math.pow(px - pixel.getX(), 2) + Math.pow(py - pixel.getY(), 2);
            if (squared < least[0]) {
                least[0] = squared;
                nearest[0] = index;
            }
        });
        return nearest[0];
    }

    /** Scales the view about a pixel; a factor below 1 zooms in. */
    void zoom(Point2D about, double factor) {
        showBetween(
                about.add(new Point2D(area.getMinX(), area.getMinY())
                        .subtract(about)
                        .multiply(factor)),
                about.add(new Point2D(area.getMaxX(), area.getMaxY())
                        .subtract(about)
                        .multiply(factor)));
    }

    void pan(Point2D by) {
        showBetween(
                new Point2D(area.getMinX(), area.getMinY()).subtract(by),
                new Point2D(area.getMaxX(), area.getMaxY()).subtract(by));
    }

    private void showBetween(Point2D corner, Point2D opposite) {
        Point2D one = toValues(corner);
        Point2D other = toValues(opposite);
        plot.setNotify(false);
        setRange(plot.getDomainAxis(), one.getX(), other.getX());
        setRange(plot.getRangeAxis(), one.getY(), other.getY());
        plot.setNotify(true);
    }

    private static void setRange(ValueAxis axis, double one, double other) {
        double span = Math.abs(one - other);
        if (span > 1e-6 && span < 1e15) {
            axis.setRange(Math.min(one, other), Math.max(one, other));
        }
    }
}
