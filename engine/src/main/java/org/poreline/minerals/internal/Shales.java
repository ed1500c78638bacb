package org.poreline.minerals.internal;

import static org.poreline.minerals.internal.FuzzyLogic.ramp;
import static org.poreline.well.internal.Values.limit;
import static org.poreline.well.internal.Values.or;

import java.util.Arrays;
import org.poreline.method.Parameter;
import org.poreline.method.Run;
import org.poreline.method.Segment;
import org.poreline.porosity.PorosityParameters;
import org.poreline.well.Series;

/**
 * Tells shale from other rock by neutron, density and gamma ray together.
 *
 * <p>The gamma ray's scale differs from well to well and from one mud to the next, so it is read between local lines:
 * its means in the nearby rock that neutron and density show to be shale, and not to be.
 */
final class Shales {
    private static final double REACH_METRES = 50;
    // Where one kind of rock is lacking nearby, its line lies this far from the other's.
    private static final double USUAL_CONTRAST_API = 50;
    private static final double USUAL_SHALE_API = 100;
    private static final double WEIGHT_OF_USUAL = 0.02;
    private static final double HOT_API = 200;
    private static final double BOUNDARY_COST = 0.5;

    private final LithologyLogs logs;
    private final double[] likelihood;
    private final double[] shaleLine;
    private final double[] cleanLine;
    private final boolean[] beds;

    Shales(Run run, LithologyLogs logs, DepthSmoothing neighbours) {
        this.logs = logs;
        likelihood = new double[run.size()];
        Arrays.setAll(likelihood, this::firstGuess);
        double[] shaleWeight = neighbours.sum(REACH_METRES, i -> likelihood[i] + 0 * gamma(i));
        double[] cleanWeight = neighbours.sum(REACH_METRES, i -> 1 - likelihood[i] + 0 * gamma(i));
        shaleLine = neighbours.sum(REACH_METRES, i -> likelihood[i] * gamma(i));
        cleanLine = neighbours.sum(REACH_METRES, i -> (1 - likelihood[i]) * gamma(i));
        for (int i = 0; i < likelihood.length; i++) {
            double mean = (shaleLine[i] + cleanLine[i]) / (shaleWeight[i] + cleanWeight[i]);
            shaleLine[i] = line(shaleLine[i], shaleWeight[i], Math.max(USUAL_SHALE_API, mean + USUAL_CONTRAST_API));
            cleanLine[i] = line(cleanLine[i], cleanWeight[i], mean - USUAL_CONTRAST_API);
        }
        takeUsers(run, PorosityParameters.SHALE_GAMMA, shaleLine);
        takeUsers(run, PorosityParameters.CLEAN_GAMMA, cleanLine);
        beds = neighbours.beds(i -> limit(evidence(i), -4, 4), BOUNDARY_COST);
    }

    private double gamma(int i) {
        return limit(logs.gamma().at(i), 0, HOT_API);
    }

    // From 0 to 1. Dolomite separates the logs as shale does, but no shale is as fast.
    private double firstGuess(int i) {
        double hydrous = ramp(logs.separation(i) + logs.neutron().at(i) / 2, 0.2, 0.28);
        return or(
                hydrous * or(ramp(logs.slowness().at(i), 58, 66), 1),
                ramp(logs.gamma().at(i), 55, 85));
    }

    private static double line(double sum, double weight, double usual) {
        return (sum + WEIGHT_OF_USUAL * usual) / (weight + WEIGHT_OF_USUAL);
    }

    private static void takeUsers(Run run, Parameter parameter, double[] line) {
        for (Segment segment : run.segments()) {
            if (run.isSet(parameter, segment)) {
                Series set = run.series(parameter);
                segment.indices().forEach(i -> line[i] = or(set.at(i), line[i]));
            }
        }
    }

    // Log-odds of shale. The weights are rounded from a logistic fit; docs/validation.md has the wells and the score.
    private double evidence(int i) {
        double gamma = logs.gamma().at(i);
        double middle = (shaleLine[i] + cleanLine[i]) / 2;
        double between = limit((gamma - middle) / Math.max(30, shaleLine[i] - cleanLine[i]), -1, 1);
        double byGamma = 4.5 * between + limit(gamma, 0, 120) / 40;
        double byPair =
                25 * limit(logs.separation(i), -0.1, 0.3) + 20 * logs.neutron().at(i) - 10;
        // Compacted shale has lost most of its water, but is still radioactive and still parts the two logs.
        double compacted = 4 * ramp(logs.separation(i), 0.06, 0.11) * ramp(relativeGamma(i), 0.65, 0.85);
        double byAll = byPair + or(byGamma + compacted, 1.5);
        double byGammaAlone = 3 * between + (gamma - 70) / 12;
        double tooFast = or(limit(64 - logs.slowness().at(i), 0, 10), 0);
        // A washout lowers the density, and so hides a shale's separation.
        return (Double.isNaN(byAll) || (logs.isBadHole(i) && byGammaAlone > byAll) ? byGammaAlone : byAll) - tooFast;
    }

    boolean isKnown(int i) {
        return !Double.isNaN(likelihood[i]);
    }

    boolean isShale(int i) {
        return beds[i] && isKnown(i);
    }

    /** The gamma ray as a share of that of the shale nearby. */
    double relativeGamma(int i) {
        return logs.gamma().at(i) / shaleLine[i];
    }
}
