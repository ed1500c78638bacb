package org.poreline.app.charts;

import java.util.Arrays;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.ValueAxis;
import org.poreline.well.Quantity;
import org.poreline.well.Statistics;

/** A crossplot's axis. With no range given, it fits the bulk of the points and leaves spikes outside. */
public record Axis(String label, boolean isLog, double start, double end) {
    private static final int ROBUST_FROM = 200;

    public static Axis of(String name, String unit) {
        return new Axis(unit.isBlank() ? name : name + " (" + unit + ")", false, Double.NaN, Double.NaN);
    }

    public static Axis of(Quantity quantity) {
        return of(quantity.label(), quantity.unit());
    }

    public Axis logarithmic() {
        return new Axis(label, true, start, end);
    }

    /** The values at its left and right, or bottom and top. A start above the end reverses it. */
    public Axis range(double newStart, double newEnd) {
        return new Axis(label, isLog, newStart, newEnd);
    }

    ValueAxis build(double[] values) {
        ValueAxis axis = isLog ? new DecadeAxis(label) : new NumberAxis(label);
        if (Double.isNaN(start)) {
            fit(axis, values);
        } else {
            axis.setRange(Math.min(start, end), Math.max(start, end));
            axis.setInverted(start > end);
        }
        return axis;
    }

    private void fit(ValueAxis axis, double[] values) {
        double[] scaled = Arrays.stream(values)
                .map(value -> isLog ? Math.log10(value) : value)
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        double low = 0;
        double high = 1;
        if (scaled.length > 0) {
            boolean isRobust = scaled.length >= ROBUST_FROM;
            low = isRobust ? Statistics.percentile(scaled, 0.5) : scaled[0];
            high = isRobust ? Statistics.percentile(scaled, 99.5) : scaled[scaled.length - 1];
        }
        double margin = high > low ? 0.08 * (high - low) : Math.max(0.5, 0.1 * Math.abs(low));
        low -= margin;
        high += margin;
        axis.setRange(isLog ? Math.pow(10, low) : low, isLog ? Math.pow(10, high) : high);
    }
}
