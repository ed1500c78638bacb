package org.poreline.fluidcall;

import org.poreline.elastic.Baseline;

/**
 * What a cell would read if it held water. In rock like the pick's that is what the pick reads. The less alike the
 * rock, the more it is what sandstones in general read, and the less sure.
 *
 * @param ratio the median Kdry/G
 * @param borrowed how much of that is above what sandstones in general read, on the word of the pick
 * @param withheld how much higher the pick's own ratio is
 * @param floor the least Kdry/G: clay and cement raise the ratio without limit, but little lowers it
 * @param spread the standard deviation of ln(ratio − floor)
 * @param noise the standard deviation of Ksat/G from one cell to the next
 * @param separation density porosity less neutron porosity
 * @param likeness to the pick's rock, 1 for the same and 0 for nothing in common
 * @param isBeyondThePick whether it is better rock than the pick's, with so little in common that oil could pass for water
 */
record WaterExpectation(
        double ratio,
        double borrowed,
        double withheld,
        double floor,
        double spread,
        double noise,
        double separation,
        double separationSpread,
        double likeness,
        boolean isBeyondThePick) {
    // Laboratory sandstones: Kdry/G is 1.08 dry, and about 1 higher per unit of clay when wet. Shale is half clay.
    private static final double CLEAN_RATIO = 1.1;
    private static final double RATIO_PER_SHALE = 0.5;
    // A pack of smooth quartz spheres (Hertz-Mindlin) has a Kdry/G of 0.7, which is this share of a sandstone's.
    private static final double FLOOR_SHARE = 0.62;
    private static final double SPREAD_AT_PICK = 0.15;
    private static final double SPREAD_UNKNOWN = 0.3;
    private static final double DRIFT_METRES = 150;
    private static final double NOTHING_ALIKE_BELOW = 0.2;
    private static final double LEAST_NOISE = 0.06;
    private static final double USUAL_SCATTER = 0.15;
    // Midway between a neutron log on the sandstone scale and one on the limestone scale.
    private static final double CLEAN_SEPARATION = 0.03;
    private static final double SEPARATION_PER_SHALE = -0.2;
    private static final double SEPARATION_AT_PICK = 0.02;
    private static final double SEPARATION_UNKNOWN = 0.04;
    // Clays differ by about 0.2 in separation, so at this shale volume they matter as much as tools do.
    private static final double CLAY_EQUALS_TOOL = 0.2;

    /**
     * @param metresToPick infinite for a calibration from another well
     * @param pickedMetres 0 for a calibration from another well
     */
    static WaterExpectation of(Cell cell, Baseline pick, double metresToPick, double pickedMetres) {
        // A ratio that the user typed comes with no rock, and is taken to be meant for this one.
        boolean hasRock = !Double.isNaN(pick.vsh() + pick.porosity());
        double pickVsh = hasRock ? pick.vsh() : cell.vsh();
        double likeness = hasRock ? Math.exp(-pick.unlikeness(cell.vsh(), cell.porosity()) / 2) : 1;
        double sampled = pickedMetres > 0 ? pickedMetres / (pickedMetres + 1) : 1;
        double carried = likeness * sampled;
        double kinship = carried * (1 + 1 / (1 + metresToPick / DRIFT_METRES)) / 2;
        double doubt = Math.sqrt(1 - kinship * kinship);

        // Whatever makes the pick stiffer than usual may be missing from other rock, which would then read as
        // hydrocarbon. So an excess is carried only into like rock, and a deficit everywhere.
        double excess = pick.ratio() - usualRatio(pickVsh);
        double ratio = Math.max(0.1, usualRatio(cell.vsh()) + excess * (excess > 0 ? carried : 1));
        double floor = FLOOR_SHARE * Math.min(ratio, CLEAN_RATIO);
        // The excess is either the field's or the pick's alone, and not knowing which is an error of its own.
        double eitherWay = Math.max(0, excess) * Math.sqrt(carried * (1 - carried)) / (ratio - floor);
        double spread = SPREAD_AT_PICK + (SPREAD_UNKNOWN - SPREAD_AT_PICK) * doubt;
        double scatter = Double.isNaN(pick.scatter())
                ? USUAL_SCATTER
                : USUAL_SCATTER + likeness * (pick.scatter() - USUAL_SCATTER);
        double offset = Double.isNaN(pick.separation()) ? 0 : pick.separation() - usualSeparation(pickVsh);
        // A clean pick's offset is the neutron tool's and holds everywhere. A shaly pick's is partly its clay's, and
        // rock with other clay would seem to cross over.
        double clay = pickVsh * pickVsh;
        double ofClay = Math.min(0, offset) * clay / (clay + CLAY_EQUALS_TOOL * CLAY_EQUALS_TOOL);
        double separationSpread = SEPARATION_AT_PICK + (SEPARATION_UNKNOWN - SEPARATION_AT_PICK) * doubt;
        return new WaterExpectation(
                ratio,
                Math.max(0, ratio - usualRatio(cell.vsh())),
                Math.max(0, pick.ratio() - ratio),
                floor,
                Math.sqrt(spread * spread + eitherWay * eitherWay),
                Math.sqrt(scatter * scatter + LEAST_NOISE * LEAST_NOISE),
                usualSeparation(cell.vsh()) + offset * (1 + carried) / 2,
                Math.sqrt(separationSpread * separationSpread + ofClay * ofClay),
                likeness,
                likeness < NOTHING_ALIKE_BELOW && cell.porosity() > pick.porosity());
    }

    private static double usualRatio(double vsh) {
        return CLEAN_RATIO + RATIO_PER_SHALE * vsh;
    }

    private static double usualSeparation(double vsh) {
        return CLEAN_SEPARATION + SEPARATION_PER_SHALE * vsh;
    }
}
