package org.poreline.indicators;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.poreline.fluidcall.Fluid;
import org.poreline.indicators.internal.FluidAndSkeleton;
import org.poreline.method.Output;
import org.poreline.method.Result;
import org.poreline.rockphysics.Layer;
import org.poreline.well.Family;
import org.poreline.well.Interval;
import org.poreline.well.InvalidInputException;
import org.poreline.well.Quantity;
import org.poreline.well.Statistics;

/**
 * The rock above and below a depth, with one fluid.
 *
 * @param fluid "in situ", "brine", "oil" or "gas"
 * @param c the c of the f-μ-ρ form
 */
public record Boundary(String fluid, Layer upper, Layer lower, double c) {
    private static final String IN_SITU = "in situ";

    /** Where the fluid is replaced. Rock that is not reservoir stays as logged on either side. */
    public enum Side {
        BELOW("below"),
        ABOVE("above"),
        BOTH("on both sides");

        private final String label;

        Side(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }

        /** The side with more effective porosity within that many metres, which is taken for the reservoir. */
        public static Side ofReservoir(Result result, double depth, double metres) {
            double length = length(result, metres);
            return median(result, new Interval(depth - length, depth), Output.PHIE)
                            > median(result, new Interval(depth, depth + length), Output.PHIE)
                    ? ABOVE
                    : BELOW;
        }
    }

    /** The medians over a length in metres on either side: as logged and, if the well is calibrated, with each fluid. */
    public static List<Boundary> at(Result result, double depth, double metres, Side replaced) {
        double length = length(result, metres);
        Interval above = new Interval(depth - length, depth);
        Interval below = new Interval(depth, depth + length);
        double c = result.series(FluidAndSkeleton.C).at(result.well().depth().nearest(depth));
        List<Boundary> cases = new ArrayList<>();
        cases.add(new Boundary(
                IN_SITU,
                layer(result, above, Output.VP, Output.VS, Family.DENSITY),
                layer(result, below, Output.VP, Output.VS, Family.DENSITY),
                c));
        if (!cases.get(0).upper.isKnown() || !cases.get(0).lower.isKnown()) {
            throw new InvalidInputException(
                    "A boundary needs P and S slowness and density both above and below " + Statistics.text(depth, 7)
                            + " " + result.well().depth().unit().symbol() + ".");
        }
        if (result.find(Output.KF).isPresent()) {
            for (Fluid fluid : Substitution.FLUIDS) {
                Output vp = Substitution.vp(fluid);
                Output vs = Substitution.vs(fluid);
                Output density = Substitution.density(fluid);
                cases.add(new Boundary(
                        Substitution.name(fluid),
                        replaced == Side.BELOW ? cases.get(0).upper : layer(result, above, vp, vs, density),
                        replaced == Side.ABOVE ? cases.get(0).lower : layer(result, below, vp, vs, density),
                        c));
            }
        }
        return cases;
    }

    private static double length(Result result, double metres) {
        if (!(metres > 0)) {
            throw new InvalidInputException("The length on either side of the boundary must be above 0.");
        }
        return metres / result.well().depth().unit().metres();
    }

    private static Layer layer(Result result, Interval interval, Quantity vp, Quantity vs, Quantity density) {
        return new Layer(median(result, interval, vp), median(result, interval, vs), median(result, interval, density));
    }

    private static double median(Result result, Interval interval, Quantity quantity) {
        return Statistics.median(result.well()
                .depth()
                .indices(interval)
                .mapToDouble(result.series(quantity)::at)
                .toArray());
    }

    /** Whether the rock is as logged, with no fluid replaced. */
    public boolean isInSitu() {
        return fluid.equals(IN_SITU);
    }

    /** The fluids of the cases that {@link #at} gives for a calibrated well, in their order. */
    public static List<String> fluids() {
        return Stream.concat(Stream.of(IN_SITU), Substitution.FLUIDS.stream().map(Substitution::name))
                .toList();
    }

    public double reflectivity(Reflectivity form, double degrees) {
        return form.at(upper, lower, degrees, c);
    }
}
