package org.poreline.fluidcall;

/**
 * The distribution of water saturation in a cell: 1 with the chance of water, and otherwise logistic in its log-odds.
 *
 * @param hydrocarbon the probability of oil or gas
 * @param logOdds the mean of ln(Sw / (1 − Sw)) given hydrocarbon
 * @param spread its standard deviation
 */
record SaturationBand(double hydrocarbon, double logOdds, double spread) {
    // The scale of a logistic distribution of unit variance.
    private static final double LOGISTIC_SCALE = Math.sqrt(3) / Math.PI;

    static SaturationBand of(Evidence evidence, double oil, double gas) {
        double gasShare = oil + gas > 0 ? gas / (oil + gas) : 0;
        double inOil = evidence.saturationLogOdds(1);
        double inGas = evidence.saturationLogOdds(2);
        return new SaturationBand(
                oil + gas,
                inOil + gasShare * (inGas - inOil),
                (1 - gasShare) * evidence.saturationSpread(1) + gasShare * evidence.saturationSpread(2));
    }

    /** The saturation that the true one is below with that probability. */
    double quantile(double probability) {
        if (probability >= hydrocarbon) {
            return 1;
        }
        double odds = probability / (hydrocarbon - probability);
        return 1 / (1 + Math.exp(-logOdds - LOGISTIC_SCALE * spread * Math.log(odds)));
    }
}
