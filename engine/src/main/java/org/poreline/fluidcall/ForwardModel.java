package org.poreline.fluidcall;

import org.jspecify.annotations.Nullable;
import org.poreline.elastic.internal.AcousticParameters;
import org.poreline.method.Result;
import org.poreline.rockphysics.Frame;
import org.poreline.rockphysics.Gassmann;
import org.poreline.rockphysics.MixingLaw;
import org.poreline.well.Series;

/** Predicts the logs of a cell for water, oil and gas. Modelling forward avoids the inversion's pole and its skewed noise. */
final class ForwardModel {
    /**
     * What a cell reads with one fluid.
     *
     * @param stiffness Ksat/G
     * @param stiffnessSpread its standard deviation from porosity, saturation, invasion and the mixing law
     * @param perSaturation the rise in Ksat/G for one standard deviation of the saturation's log-odds
     * @param perRatio the rise in Ksat/G with Kdry/G
     * @param separationShift what the fluid adds to the neutron-density separation
     */
    record Response(
            double stiffness, double stiffnessSpread, double perSaturation, double perRatio, double separationShift) {}

    /** The standard deviation of ln(Sw / (1 − Sw)) in pay, about its usual value for the rock. */
    static final double SATURATION_SPREAD = 0.65;

    private static final double ODDS_STEP = Math.exp(SATURATION_SPREAD);
    // Bulk volume of irreducible water in sandstones (Buckles), and the bound water that shale adds.
    private static final double IRREDUCIBLE_WATER = 0.04;
    private static final double SHALE_WATER = 0.1;
    private static final double GOOD_ROCK_ODDS = 0.6;
    private static final double POROSITY_ERROR = 0.01;
    private static final double POROSITY_ERROR_PER_SHALE = 0.06;
    private static final double FLUID_ERROR = 0.05;
    // The neutron and density tools read closer to the hole than the sonic, where filtrate leaves about this share.
    private static final double UNFLUSHED = 0.6;
    private static final double GRAIN_LESS_WATER_DENSITY = 1.65;
    // Gas lowers the neutron by more than its lack of hydrogen alone (the excavation effect).
    private static final double EXCAVATION = 1.3;

    private final Series brine;
    private final Series brineDensity;
    private final Series[] moduli;
    private final Series[] densities;
    private final Series invasion;
    private final Series brieExponent;
    private final @Nullable MixingLaw law;

    /** The law is the one that the user chose; without one, anything from uniform to patchy is allowed. */
    ForwardModel(Result result, @Nullable MixingLaw law) {
        this.law = law;
        brine = result.series(AcousticParameters.BRINE_BASELINE);
        brineDensity = result.series(AcousticParameters.BRINE_DENSITY);
        moduli = new Series[] {result.series(AcousticParameters.OIL_K), result.series(AcousticParameters.GAS_K)};
        densities = new Series[] {
            result.series(AcousticParameters.OIL_DENSITY), result.series(AcousticParameters.GAS_DENSITY)
        };
        invasion = result.series(FluidCall.INVASION);
        brieExponent = result.series(FluidCall.BRIE);
    }

    /** Sw / (1 − Sw) that such rock usually has in pay. */
    static double usualSaturationOdds(Cell cell) {
        double sw = Math.min(0.6, (IRREDUCIBLE_WATER + SHALE_WATER * cell.vsh()) / cell.porosity());
        return sw / (1 - sw);
    }

    /**
     * From 0 for good rock to 1 for rock that would be more water than hydrocarbon even in pay. Capillarity can keep such
     * rock wet inside a column, so its neighbours' fluid says less about its own.
     */
    static double poorness(Cell cell) {
        return Math.max(0, Math.min(1, usualSaturationOdds(cell) / GOOD_ROCK_ODDS - 1));
    }

    Response water(Cell cell, double dry) {
        double modulus = brine.at(cell.middle());
        double bulk = Gassmann.saturated(dry, cell.mineral(), modulus, cell.porosity());
        return response(cell, dry, bulk, 0, 0, 0);
    }

    Response hydrocarbon(Cell cell, double dry, Fluid fluid) {
        int at = cell.middle();
        double odds = usualSaturationOdds(cell);
        double low = odds / (odds + ODDS_STEP);
        double high = odds * ODDS_STEP / (1 + odds * ODDS_STEP);
        double flushed = invasion.at(at);
        double softLow = bulk(cell, dry, fluid, low, false);
        double softHigh = bulk(cell, dry, fluid, high, false);
        double stiffLow = bulk(cell, dry, fluid, low + flushed * (1 - low), true);
        double stiffHigh = bulk(cell, dry, fluid, high + flushed * (1 - high), true);

        double density = densities[fluid == Fluid.OIL ? 0 : 1].at(at);
        // Hydrogen index of a hydrocarbon from its density (Gaymard and Poupon).
        double hydrogen = Math.min(1, 9 * density * (4 - 2.5 * density) / (16 - 2.5 * density));
        double perVolume = (brineDensity.at(at) - density) / GRAIN_LESS_WATER_DENSITY + EXCAVATION * (1 - hydrogen);
        return response(
                cell,
                dry,
                (softLow + softHigh + stiffLow + stiffHigh) / 4,
                (stiffLow + stiffHigh - softLow - softHigh) / 2 / Math.sqrt(12),
                (softHigh + stiffHigh - softLow - stiffLow) / 4,
                UNFLUSHED * cell.porosity() / (1 + odds) * perVolume);
    }

    private double bulk(Cell cell, double dry, Fluid fluid, double sw, boolean isStiffEnd) {
        int at = cell.middle();
        // Oil and brine differ too little for the stiffest mix to be out of reach; gas does not get there.
        MixingLaw mix = law != null
                ? law
                : !isStiffEnd ? MixingLaw.WOOD : fluid == Fluid.OIL ? MixingLaw.VOIGT : MixingLaw.BRIE;
        double hydrocarbon = moduli[fluid == Fluid.OIL ? 0 : 1].at(at);
        return mix.saturated(
                new Frame(dry, cell.shear(), cell.mineral(), cell.porosity()),
                brine.at(at),
                hydrocarbon,
                sw,
                brieExponent.at(at));
    }

    private static Response response(
            Cell cell, double dry, double bulk, double mixSpread, double perSaturation, double separationShift) {
        double fluidTerm = bulk - dry;
        double porosityError = (POROSITY_ERROR + POROSITY_ERROR_PER_SHALE * cell.vsh()) / cell.porosity();
        double variance = fluidTerm * fluidTerm * (porosityError * porosityError + FLUID_ERROR * FLUID_ERROR)
                + mixSpread * mixSpread
                + perSaturation * perSaturation;
        // The derivative of Gassmann's Ksat with respect to Kdry.
        double slope = (cell.mineral() - bulk) / (cell.mineral() - dry);
        return new Response(
                bulk / cell.shear(),
                Math.sqrt(variance) / cell.shear(),
                perSaturation / cell.shear(),
                slope * slope,
                separationShift);
    }
}
