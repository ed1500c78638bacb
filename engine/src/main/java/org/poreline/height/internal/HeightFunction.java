package org.poreline.height.internal;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/** Sw = a J^b (Leverett, Capillary Behavior in Porous Solids), or φ Sw = a H^b (Cuddy, Allinson and Steele, the FOIL function). */
public record HeightFunction(boolean isLeverett, double factor, double exponent) {
    /**
     * Rock at a height.
     *
     * @param height above the free-water level, m; in a gas cap, the height of oil that gives the same capillary pressure
     * @param curvature capillary pressure over interfacial tension, 1/m
     * @param permeability mD
     */
    public record Point(double height, double curvature, double porosity, double permeability, double sw) {
        private static final double SQUARE_METRES_PER_MD = 9.869233e-16;

        /** J = Pc / (σ cos θ) × √(k / φ). */
        public double leverett() {
            return curvature * Math.sqrt(permeability * SQUARE_METRES_PER_MD / porosity);
        }
    }

    static final int FEWEST_POINTS = 8;
    // Rock that is this wet is at or below its entry pressure, which a power law does not describe.
    private static final double WETTEST = 0.95;
    // The level is seldom known better than this, and the logarithm of a smaller height would rule the fit.
    private static final double LOWEST_METRES = 1;

    /** By least squares on logarithms. Empty with too few points above the level, or if Sw does not fall with height. */
    static Optional<HeightFunction> fit(boolean isLeverett, List<Point> points) {
        HeightFunction axes = new HeightFunction(isLeverett, 1, 0);
        SimpleRegression line = new SimpleRegression();
        for (Point point : points) {
            if (axes.isFitted(point)) {
                line.addData(Math.log(axes.x(point)), Math.log(axes.y(point)));
            }
        }
        return line.getN() >= FEWEST_POINTS
                        && line.getSlope() < 0
                        && line.getSlope() > HeightParameters.LEVERETT_EXPONENT.min()
                ? Optional.of(new HeightFunction(isLeverett, Math.exp(line.getIntercept()), line.getSlope()))
                : Optional.empty();
    }

    /** The factor that best fits the points with another exponent. */
    double factorFor(double otherExponent, List<Point> points) {
        return Math.exp(points.stream()
                .filter(this::isFitted)
                .mapToDouble(point -> Math.log(y(point)) - otherExponent * Math.log(x(point)))
                .average()
                .orElse(Double.NaN));
    }

    private boolean isFitted(Point point) {
        return x(point) > 0 && y(point) > 0 && point.sw < WETTEST && point.height >= LOWEST_METRES;
    }

    /** J, or the height. */
    public double x(Point point) {
        return isLeverett ? point.leverett() : point.height;
    }

    /** Sw, or the bulk volume of water. */
    public double y(Point point) {
        return isLeverett ? point.sw : point.sw * point.porosity;
    }

    /** 1 at and below the free-water level, and in rock with no pores. */
    public double saturation(Point point) {
        if (point.height <= 0 || point.porosity <= 0) {
            return Double.isNaN(point.height) ? Double.NaN : 1;
        }
        return Math.min(1, factor * Math.pow(x(point), exponent) / (isLeverett ? 1 : point.porosity));
    }

    double error(Point point) {
        return Math.abs(saturation(point) - point.sw);
    }
}
