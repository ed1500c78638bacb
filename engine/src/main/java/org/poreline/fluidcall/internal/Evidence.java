package org.poreline.fluidcall.internal;

/**
 * What the logs say of the fluid in the samples {@code [from, to)}, as medians over the bed around them. The first three
 * measures are 0 in rock that reads as water or stiffer: clay and cement stiffen rock, so that is no more proof of water.
 *
 * @param belowWater the share by which Vp is below that expected of water: the pick's, as far as the pick is trusted
 * @param belowOrdinary the share by which Vp is below that of ordinary water-bearing rock with the same Vs
 * @param crossover density porosity less neutron porosity, beyond what water would give, v/v
 * @param crossoverPerPore the same as a share of porosity
 * @param belowPick as {@code belowWater}, if the pick were trusted wholly
 * @param lostStiffness the share of brine's stiffening that is missing from a clean sand's frame: about 1 in gas
 * @param trust in the pick, from 1 beside it in the same rock to 0 far away in another
 * @param oilEffect the share by which oil, or gas where only gas is allowed, would lower Vp here
 */
public record Evidence(
        int from,
        int to,
        double metres,
        double belowWater,
        double belowOrdinary,
        double crossover,
        double crossoverPerPore,
        double belowPick,
        double lostStiffness,
        double trust,
        double oilEffect,
        double porosity,
        boolean isCarbonate) {
    // A crossover beyond this is gas already, and more of it says nothing new.
    private static final double FULL_CROSSOVER = 0.1;
    // The most that oil gives. Light oil's modulus is 0.4 of brine's, and its density and hydrogen are a little lower.
    private static final double LOST_TO_OIL = 0.6;
    private static final double CROSSOVER_OF_OIL = 0.2;
    // Half of the usual effect of oil on Vp.
    private static final double REFERENCES_APART = 0.02;
    private static final double USUAL_POROSITY = 0.2;

    /** Where the two references differ and the pick is not trusted, the log-odds count as little as half. */
    double confidence() {
        double apart = Math.min(1, Math.abs(belowPick - belowOrdinary) / REFERENCES_APART);
        return 1 - apart * (1 - trust) / 2;
    }

    /** What each coefficient multiplies; 0 for the scatter of Sw, which multiplies nothing. */
    public double term(Coefficient coefficient) {
        return switch (coefficient) {
            case START -> confidence();
            case GAS_START, SW_START -> 1;
            case PICK -> confidence() * Math.max(0, belowWater);
            case ORDINARY -> confidence() * Math.max(0, belowOrdinary);
            case CROSSOVER -> confidence() * Math.max(0, Math.min(FULL_CROSSOVER, crossover));
            case GAS_CROSSOVER -> Math.max(0, crossoverPerPore - CROSSOVER_OF_OIL);
            case GAS_SOFTNESS -> Math.max(0, lostStiffness - LOST_TO_OIL);
            case SW_POROSITY -> Math.log(porosity / USUAL_POROSITY);
            case SW_SPREAD -> 0;
        };
    }
}
