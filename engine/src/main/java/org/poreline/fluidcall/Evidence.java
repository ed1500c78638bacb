package org.poreline.fluidcall;

import java.util.Arrays;
import org.poreline.fluidcall.ForwardModel.Response;

/**
 * How well each fluid explains one cell's logs. Errors of the baseline last for tens of metres and do not average out,
 * so the likelihood is kept for each of a few levels of them, for {@link FluidChain} to follow down the well.
 */
final class Evidence {
    /** Water, oil and gas, in that order. */
    static final int FLUIDS = 3;
    /** Levels of the error in Kdry/G, in standard deviations. */
    static final double[] FRAME_LEVELS = {-2.4, -1.6, -0.8, 0, 0.8, 1.6, 2.4};
    /** Levels of the error in neutron-density separation, in standard deviations. */
    static final double[] SEPARATION_LEVELS = {-1.6, 0, 1.6};

    private static final double SEPARATION_NOISE = 0.02;
    // Invasion may leave the neutron and density anything from none of the hydrocarbon to all of it.
    private static final double SHIFT_SPREAD = 0.45;
    // Beside a cemented streak the sonic and the density read different rock. These are errors per unit of porosity
    // range.
    private static final double STIFFNESS_PER_UNEVENNESS = 2;
    private static final double SEPARATION_PER_UNEVENNESS = 0.3;
    // Keeps the frame inside the Voigt bound, where Gassmann's relation holds.
    private static final double STIFFEST_FRAME = 0.98;

    final Cell cell;
    final WaterExpectation water;
    private final Response[] responses;
    /** By fluid, then level. */
    final float[] frame = new float[FLUIDS * FRAME_LEVELS.length];

    final float[] separation = new float[FLUIDS * SEPARATION_LEVELS.length];

    Evidence(Cell cell, WaterExpectation water, ForwardModel model) {
        this.cell = cell;
        this.water = water;
        double dry = Math.min(water.ratio() * cell.shear(), STIFFEST_FRAME * (1 - cell.porosity()) * cell.mineral());
        responses = new Response[] {
            model.water(cell, dry), model.hydrocarbon(cell, dry, Fluid.OIL), model.hydrocarbon(cell, dry, Fluid.GAS)
        };
        // A thin cell is a noisier reading.
        double thinness = 1 / Math.min(1, cell.metres());
        weighFrame(thinness);
        weighSeparation(thinness);
    }

    private void weighFrame(double thinness) {
        double excess = water.ratio() - water.floor();
        double levelStep = FRAME_LEVELS[1] - FRAME_LEVELS[0];
        double growth = Math.exp(levelStep * water.spread());
        double coarseness = levelStep * levelStep * variance(0) / 6;
        double precision = 1 / (noiseVariance() * thinness + coarseness);
        for (int fluid = 0; fluid < FLUIDS; fluid++) {
            Response response = responses[fluid];
            double factor = 1 / (growth * growth * growth);
            for (int level = 0; level < FRAME_LEVELS.length; level++, factor *= growth) {
                double ofFrame = excess * (factor - 1) * response.perRatio();
                double ofFluid = FRAME_LEVELS[level] * response.stiffnessSpread();
                double drift = Math.copySign(Math.sqrt(ofFrame * ofFrame + ofFluid * ofFluid), FRAME_LEVELS[level]);
                double misfit = cell.stiffness() - response.stiffness() - drift;
                frame[fluid * FRAME_LEVELS.length + level] = likelihood(misfit * misfit * precision);
            }
        }
    }

    private void weighSeparation(double thinness) {
        if (Double.isNaN(cell.separation())) {
            Arrays.fill(separation, 1);
            return;
        }
        double noise = (square(SEPARATION_NOISE) + square(SEPARATION_PER_UNEVENNESS * cell.unevenness())) * thinness
                + square(water.separationSpread()) / 2;
        // Clay and heavy cements can lower the separation by any amount, whatever the fluid. Beyond a little, a low
        // reading says that there is no gas, and no more.
        double excess = Math.max(cell.separation() - water.separation(), -water.separationSpread() / 2);
        for (int fluid = 0; fluid < FLUIDS; fluid++) {
            double shift = responses[fluid].separationShift();
            double spread = Math.sqrt(square(water.separationSpread()) + square(SHIFT_SPREAD * shift));
            for (int level = 0; level < SEPARATION_LEVELS.length; level++) {
                double misfit = excess - shift - SEPARATION_LEVELS[level] * spread;
                separation[fluid * SEPARATION_LEVELS.length + level] = likelihood(misfit * misfit / noise);
            }
        }
    }

    // The cube root of Student's t with five degrees of freedom: log noise has heavy tails, and lasts about three
    // cells.
    private static float likelihood(double squaredMisfit) {
        return (float) (1 / (1 + squaredMisfit / 5));
    }

    /** The variance of the lasting error in the Ksat/G that a fluid predicts. */
    private double variance(int fluid) {
        double ofFrame = (water.ratio() - water.floor()) * water.spread() * responses[fluid].perRatio();
        return ofFrame * ofFrame + responses[fluid].stiffnessSpread() * responses[fluid].stiffnessSpread();
    }

    /** Whether the baseline and every fluid property were known. */
    boolean isComplete() {
        return Double.isFinite(
                variance(1) + variance(2) + responses[1].separationShift() + responses[2].separationShift());
    }

    /** Whether even gas would change the rock by less than the baseline's own error. */
    boolean isTooStiff() {
        double contrast = contrast(Fluid.GAS);
        return !(contrast * contrast > variance(2) / 2);
    }

    /** By how much that hydrocarbon lowers Ksat/G. */
    double contrast(Fluid hydrocarbon) {
        return responses[0].stiffness() - responses[hydrocarbon == Fluid.GAS ? 2 : 1].stiffness();
    }

    /** How much of the Ksat/G expected of water is owed to the pick's being stiffer than sandstones in general. */
    double borrowedStiffness() {
        return water.borrowed() * responses[0].perRatio();
    }

    /** How far Ksat/G is below that of an ordinary water sand. */
    double softerThanOrdinary() {
        return responses[0].stiffness() - borrowedStiffness() - cell.stiffness();
    }

    /** How far Ksat/G is below that of water in a frame as stiff as the pick's. */
    double softerThanThePick() {
        return responses[0].stiffness() + water.withheld() * responses[0].perRatio() - cell.stiffness();
    }

    /** The mean of ln(Sw / (1 − Sw)) if the cell holds that hydrocarbon: the rock's usual value, moved by its Vp/Vs. */
    double saturationLogOdds(int fluid) {
        Response response = responses[fluid];
        double pull = response.perSaturation() * (cell.stiffness() - response.stiffness()) / totalVariance(fluid);
        return Math.log(ForwardModel.usualSaturationOdds(cell))
                + ForwardModel.SATURATION_SPREAD * Math.max(-2, Math.min(2, pull));
    }

    /** The standard deviation that goes with {@link #saturationLogOdds}. */
    double saturationSpread(int fluid) {
        double gain = responses[fluid].perSaturation();
        return ForwardModel.SATURATION_SPREAD * Math.sqrt(1 - gain * gain / totalVariance(fluid));
    }

    private double totalVariance(int fluid) {
        return variance(fluid) + noiseVariance();
    }

    private double noiseVariance() {
        return square(water.noise()) + square(STIFFNESS_PER_UNEVENNESS * cell.unevenness());
    }

    private static double square(double value) {
        return value * value;
    }
}
