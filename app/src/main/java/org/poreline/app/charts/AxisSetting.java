package org.poreline.app.charts;

import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.DefaultXYDataset;

/**
 * What the user has asked of one axis of a finished chart.
 *
 * @param start the value at its left or bottom; NaN keeps the chart's own
 * @param isLog empty keeps the chart's own kind of scale
 */
public record AxisSetting(double start, double end, Optional<Boolean> isLog) {
    private static final double LOG_SPAN = 1000;
    private static final int PIECES_OF_A_LINE = 64;

    /** The value at an axis' left or bottom. */
    public static double start(ValueAxis axis) {
        return axis.isInverted() ? axis.getUpperBound() : axis.getLowerBound();
    }

    public static double end(ValueAxis axis) {
        return axis.isInverted() ? axis.getLowerBound() : axis.getUpperBound();
    }

    /** Whether a plot stays true on another kind of scale. Bars do not. */
    public static boolean canChangeScale(XYPlot plot) {
        return plot.getDatasetCount() == 1
                && plot.getDataset() instanceof DefaultXYDataset
                && plot.getRenderer() instanceof XYLineAndShapeRenderer;
    }

    /** Changes the plot's X axis, or else its Y axis. Limits that cannot be drawn are left as the chart had them. */
    public void applyTo(XYPlot plot, boolean isX) {
        ValueAxis axis = isX ? plot.getDomainAxis() : plot.getRangeAxis();
        boolean wasLog = axis instanceof LogAxis;
        if (isLog.orElse(wasLog) != wasLog && canChangeScale(plot) && axis.getUpperBound() > 0) {
            bendLines(plot);
            axis = onOtherScale(axis);
            if (isX) {
                plot.setDomainAxis(axis);
            } else {
                plot.setRangeAxis(axis);
            }
        }
        double from = Double.isNaN(start) ? start(axis) : start;
        double to = Double.isNaN(end) ? end(axis) : end;
        if ((!Double.isNaN(start) || !Double.isNaN(end))
                && from != to
                && !(axis instanceof LogAxis && Math.min(from, to) <= 0)) {
            axis.setRange(Math.min(from, to), Math.max(from, to));
            axis.setInverted(from > to);
        }
    }

    private static ValueAxis onOtherScale(ValueAxis axis) {
        ValueAxis other = axis instanceof LogAxis ? new NumberAxis(axis.getLabel()) : new DecadeAxis(axis.getLabel());
        double low = axis.getLowerBound();
        other.setRange(low > 0 ? low : axis.getUpperBound() / LOG_SPAN, axis.getUpperBound());
        other.setInverted(axis.isInverted());
        return other;
    }

    // A line that is straight on one scale is curved on the other, so it needs points between its ends.
    private static void bendLines(XYPlot plot) {
        DefaultXYDataset data = (DefaultXYDataset) plot.getDataset();
        XYLineAndShapeRenderer renderer = (XYLineAndShapeRenderer) plot.getRenderer();
        for (int s = 0; s < data.getSeriesCount(); s++) {
            int series = s;
            int count = data.getItemCount(s);
            if (count > 1 && count < PIECES_OF_A_LINE && renderer.getItemLineVisible(s, 0)) {
                data.addSeries(data.getSeriesKey(s), new double[][] {
                    between(count, k -> data.getXValue(series, k), plot.getDomainAxis()),
                    between(count, k -> data.getYValue(series, k), plot.getRangeAxis())
                });
            }
        }
    }

    private static double[] between(int count, IntToDoubleFunction valueAt, ValueAxis axis) {
        int pieces = PIECES_OF_A_LINE / (count - 1) + 1;
        return IntStream.rangeClosed(0, pieces * (count - 1))
                .mapToDouble(k -> {
                    double from = valueAt.applyAsDouble(k / pieces);
                    if (k % pieces == 0) {
                        return from;
                    }
                    double to = valueAt.applyAsDouble(k / pieces + 1);
                    double share = (double) (k % pieces) / pieces;
                    return axis instanceof LogAxis ? from * Math.pow(to / from, share) : from + share * (to - from);
                })
                .toArray();
    }
}
