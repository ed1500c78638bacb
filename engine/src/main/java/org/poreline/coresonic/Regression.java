package org.poreline.coresonic;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.linear.SingularMatrixException;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;
import org.poreline.elastic.Plug;

/**
 * A velocity in km/s as a plane in porosity and clay.
 *
 * @param samples how many plugs it was fitted to; 0 for a published fit
 * @param error the standard error of the fit, km/s
 */
public record Regression(double constant, double perPorosity, double perClay, int samples, double error) {
    private static final int FEWEST = 5;

    /** The four velocities of a plug, with Marion and Jizba's equations 4 to 7 for a North Sea sand at 35 MPa. */
    public enum Velocity {
        DRY_P("Dry Vp", 4.82, -5.02, -0.597),
        DRY_S("Dry Vs", 3.26, -3.03, -0.892),
        BRINE_P("Brine Vp", 5.46, -6.29, -1.10),
        BRINE_S("Brine Vs", 3.32, -3.62, -0.952);

        private final String label;
        private final double constant;
        private final double perPorosity;
        private final double perClay;

        Velocity(String label, double constant, double perPorosity, double perClay) {
            this.label = label;
            this.constant = constant;
            this.perPorosity = perPorosity;
            this.perClay = perClay;
        }

        public String label() {
            return label;
        }

        public Regression published() {
            return new Regression(constant, perPorosity, perClay, 0, Double.NaN);
        }

        public double of(Plug plug) {
            return switch (this) {
                case DRY_P -> plug.dry().vp();
                case DRY_S -> plug.dry().vs();
                case BRINE_P -> plug.wet().vp();
                case BRINE_S -> plug.wet().vs();
            };
        }
    }

    /** By least squares; on porosity alone where the plugs do not differ in clay. Empty for fewer than five plugs. */
    public static Optional<Regression> fit(List<Plug> plugs, ToDoubleFunction<Plug> value) {
        List<Plug> measured = plugs.stream()
                .filter(plug -> Double.isFinite(value.applyAsDouble(plug) + plug.porosity()))
                .toList();
        List<Plug> withClay =
                measured.stream().filter(plug -> Double.isFinite(plug.clay())).toList();
        boolean usesClay = withClay.size() >= FEWEST
                && withClay.stream().mapToDouble(Plug::clay).distinct().count() > 1;
        List<Plug> used = usesClay ? withClay : measured;
        if (used.size() < FEWEST) {
            return Optional.empty();
        }
        OLSMultipleLinearRegression plane = new OLSMultipleLinearRegression(1e-9);
        plane.newSampleData(
                used.stream().mapToDouble(value).toArray(),
                used.stream()
                        .map(plug ->
                                usesClay ? new double[] {plug.porosity(), plug.clay()} : new double[] {plug.porosity()})
                        .toArray(double[][]::new));
        try {
            double[] terms = plane.estimateRegressionParameters();
            return Optional.of(new Regression(
                    terms[0], terms[1], usesClay ? terms[2] : 0, used.size(), plane.estimateRegressionStandardError()));
        } catch (SingularMatrixException noSpread) {
            return Optional.empty();
        }
    }

    public double at(double porosity, double clay) {
        return constant + perPorosity * porosity + perClay * clay;
    }

    /** The porosity at which it gives a velocity. */
    public double porosity(double velocity, double clay) {
        return (velocity - constant - perClay * clay) / perPorosity;
    }
}
