package org.poreline.pressure.internal;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.poreline.fluidcall.Fluid;

/**
 * Pressure points on one straight line against vertical depth.
 *
 * @param points top down
 * @param middle their mean vertical depth, m
 * @param pressure at the middle, bar
 * @param gradient bar/m
 * @param noise the standard deviation of one point, bar
 * @param isSet whether the user made the line
 */
public record FluidColumn(
        Fluid fluid,
        List<PressurePoint> points,
        double middle,
        double pressure,
        double gradient,
        double noise,
        boolean isSet) {
    /** The gradient of a fluid of 1 g/cm3, bar/m. */
    public static final double GRAVITY = 0.0980665;

    // Densities in place, g/cm3. Rich condensate and volatile oil meet near the first; hot fresh water is just above
    // the second.
    private static final double DENSEST_GAS = 0.5;
    private static final double DENSEST_OIL = 0.92;
    // A density that is less sure than this could be that of another fluid.
    private static final double TELLING_ERROR = 0.12;

    /** By least squares. Unless the fluid is given, it follows from the density. */
    static FluidColumn through(List<PressurePoint> points, double leastNoise, Fluid given, boolean isSet) {
        double middle = 0;
        double pressure = 0;
        for (PressurePoint point : points) {
            middle += point.vertical() / points.size();
            pressure += point.pressure() / points.size();
        }
        double moment = 0;
        for (PressurePoint point : points) {
            moment += (point.vertical() - middle) * (point.pressure() - pressure);
        }
        FluidColumn line =
                new FluidColumn(given, points, middle, pressure, moment / spread(points, middle), leastNoise, isSet);
        double noise = Math.max(leastNoise, Math.sqrt(line.squaredMisfit() / Math.max(1, points.size() - 2)));
        double error = noise / Math.sqrt(spread(points, middle)) / GRAVITY;
        Fluid fluid = given != Fluid.UNDETERMINED || !(error <= TELLING_ERROR)
                ? given
                : line.density() < DENSEST_GAS ? Fluid.GAS : line.density() < DENSEST_OIL ? Fluid.OIL : Fluid.WATER;
        return new FluidColumn(fluid, List.copyOf(points), middle, pressure, line.gradient, noise, isSet);
    }

    private static double spread(List<PressurePoint> points, double middle) {
        double sum = 0;
        for (PressurePoint point : points) {
            sum += (point.vertical() - middle) * (point.vertical() - middle);
        }
        return sum;
    }

    public double top() {
        return points.get(0).vertical();
    }

    public double base() {
        return points.get(points.size() - 1).vertical();
    }

    /** g/cm3. */
    public double density() {
        return gradient / GRAVITY;
    }

    /** The standard error of the density, g/cm3. */
    public double densityError() {
        return noise / Math.sqrt(spread(points, middle)) / GRAVITY;
    }

    public double at(double vertical) {
        return pressure + gradient * (vertical - middle);
    }

    /** How far a point lies above the line, bar. */
    public double excess(PressurePoint point) {
        return point.pressure() - at(point.vertical());
    }

    double squaredMisfit() {
        double sum = 0;
        for (PressurePoint point : points) {
            sum += excess(point) * excess(point);
        }
        return sum;
    }

    /** The variance of the line at each depth, as a multiple of that of one point. */
    DoubleUnaryOperator leverage() {
        double spread = spread(points, middle);
        return vertical -> 1.0 / points.size() + (vertical - middle) * (vertical - middle) / spread;
    }
}
