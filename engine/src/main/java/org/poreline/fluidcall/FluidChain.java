package org.poreline.fluidcall;

import static org.poreline.fluidcall.Evidence.FLUIDS;
import static org.poreline.fluidcall.Evidence.FRAME_LEVELS;
import static org.poreline.fluidcall.Evidence.SEPARATION_LEVELS;

import java.util.Arrays;
import java.util.List;
import org.poreline.well.Series;

/**
 * A hidden Markov model down the well, solved by the forward-backward algorithm (Rabiner, A Tutorial on Hidden Markov
 * Models). The state is the fluid and the levels of the two baseline errors. Inside a sand the fluid seldom changes,
 * and nearly always to a denser one downward; a barrier starts afresh. Time and memory are linear in the cells.
 */
final class FluidChain {
    /**
     * A cell, with what is known of it beforehand.
     *
     * @param weights factors on water, oil and gas, such as 0 for a fluid that the user ruled out
     * @param barrier metres of rock that may seal, between the cell above and the base of this one
     * @param isRising whether the hole climbs here, so that the denser fluid comes first
     */
    record Link(Evidence evidence, Series weights, double barrier, boolean isRising) {}

    private static final double[] PRIOR = {0.6, 0.25, 0.15};
    private static final double CONTACT_METRES = 150;
    private static final double INVERSION_METRES = 5000;
    // Streaks much thinner than this seldom seal.
    private static final double SEAL_METRES = 5;
    private static final double DRIFT_METRES = 40;

    private static final int LEVELS = FRAME_LEVELS.length * SEPARATION_LEVELS.length;
    private static final int STATES = FLUIDS * LEVELS;
    private static final double[] LEVEL_PRIOR = levelPrior();

    private final double[] state = new double[STATES];
    private final double[] change = new double[FLUIDS * FLUIDS];
    private final double[] sums = new double[FLUIDS];

    private FluidChain() {}

    /** The probabilities of water, oil and gas in each cell, three to a cell. */
    static double[] solve(List<Link> links) {
        return new FluidChain().forwardBackward(links);
    }

    private double[] forwardBackward(List<Link> links) {
        float[][] forward = new float[links.size()][STATES];
        Arrays.setAll(state, s -> PRIOR[s / LEVELS] * LEVEL_PRIOR[s % LEVELS]);
        for (int c = 0; c < links.size(); c++) {
            if (c > 0) {
                step(links.get(c), true);
            }
            observe(links.get(c));
            for (int s = 0; s < STATES; s++) {
                forward[c][s] = (float) state[s];
            }
        }
        double[] posterior = new double[FLUIDS * links.size()];
        Arrays.fill(state, 1);
        for (int c = links.size() - 1; c >= 0; c--) {
            for (int fluid = 0; fluid < FLUIDS; fluid++) {
                double sum = 0;
                for (int s = fluid * LEVELS; s < (fluid + 1) * LEVELS; s++) {
                    sum += forward[c][s] * state[s];
                }
                sums[fluid] = sum;
            }
            for (int fluid = 0; fluid < FLUIDS; fluid++) {
                posterior[c * FLUIDS + fluid] = sums[fluid] / (sums[0] + sums[1] + sums[2]);
            }
            observe(links.get(c));
            step(links.get(c), false);
        }
        return posterior;
    }

    private void observe(Link link) {
        float[] frame = link.evidence.frame;
        float[] separation = link.evidence.separation;
        double total = 0;
        for (int fluid = 0, s = 0; fluid < FLUIDS; fluid++) {
            for (int level = 0; level < SEPARATION_LEVELS.length; level++) {
                double weight = link.weights.at(fluid) * separation[fluid * SEPARATION_LEVELS.length + level];
                for (int f = fluid * FRAME_LEVELS.length; f < (fluid + 1) * FRAME_LEVELS.length; f++, s++) {
                    state[s] *= weight * frame[f];
                    total += state[s];
                }
            }
        }
        double scale = 1 / total;
        for (int s = 0; s < STATES; s++) {
            state[s] *= scale;
        }
    }

    // The errors either persist or are drawn afresh, so a step costs one pass over the states and not their square.
    private void step(Link link, boolean isForward) {
        double metres = link.evidence.cell.metres() + link.barrier;
        double kept = DRIFT_METRES / (DRIFT_METRES + metres);
        fillChange(link);
        int row = isForward ? FLUIDS : 1;
        int column = isForward ? 1 : FLUIDS;
        for (int fluid = 0; fluid < FLUIDS; fluid++) {
            double sum = 0;
            for (int level = 0; level < LEVELS; level++) {
                sum += state[fluid * LEVELS + level] * (isForward ? 1 : LEVEL_PRIOR[level]);
            }
            sums[fluid] = sum * (1 - kept);
        }
        for (int level = 0; level < LEVELS; level++) {
            double fresh = isForward ? LEVEL_PRIOR[level] : 1;
            double water = kept * state[level] + fresh * sums[0];
            double oil = kept * state[LEVELS + level] + fresh * sums[1];
            double gas = kept * state[2 * LEVELS + level] + fresh * sums[2];
            for (int fluid = 0; fluid < FLUIDS; fluid++) {
                int at = fluid * column;
                state[fluid * LEVELS + level] =
                        water * change[at] + oil * change[at + row] + gas * change[at + 2 * row];
            }
        }
    }

    // By the fluid above, then the fluid below. Staying costs nothing, so that a long column is not held against
    // itself.
    private void fillChange(Link link) {
        double seal = link.barrier / SEAL_METRES;
        double connected = 1 / (1 + seal * seal);
        double metres = Math.min(link.evidence.cell.metres(), CONTACT_METRES / 4);
        for (int above = 0; above < FLUIDS; above++) {

            for (int below = 0; below < FLUIDS; below++) {
                double chance = below == above
                        ? 0
                        : metres / ((below < above) != link.isRising ? CONTACT_METRES : INVERSION_METRES);

                change[above * FLUIDS + below] = connected * chance + (1 - connected) * PRIOR[below];
            }
            change[above * FLUIDS + above] += connected;
        }
    }

    private static double[] levelPrior() {
        double[] prior = new double[LEVELS];
        Arrays.setAll(prior, level -> {
            double frame = FRAME_LEVELS[level % FRAME_LEVELS.length];
            double separation = SEPARATION_LEVELS[level / FRAME_LEVELS.length];
            return Math.exp(-(frame * frame + separation * separation) / 2);
        });
        double total = Arrays.stream(prior).sum();
        return Arrays.stream(prior).map(weight -> weight / total).toArray();
    }
}
