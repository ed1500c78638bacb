package org.poreline.elastic;

import java.util.ArrayList;
import java.util.List;
import org.poreline.well.Interval;
import org.poreline.well.Statistics;

/**
 * How well one water pick serves to calibrate the dry frame.
 *
 * @param samples how many of its samples are reservoir rock
 * @param metres their thickness along the hole
 * @param problems what is wrong with it, each as a clause such as "is too short: ..."; empty for a good pick
 */
public record PickQuality(Interval pick, int samples, double metres, Baseline baseline, List<String> problems) {
    // A sonic array spans about a metre, so this is about five independent readings.
    static final double SHORTEST_METRES = 5;
    private static final double SHALIEST = 0.35;
    // Dry sandstones seldom have a Kdry/G below that of quartz, 0.84.
    private static final double SOFTEST_RATIO = 0.85;
    private static final double STIFFEST_RATIO = 1.7;
    // A limestone-scale neutron alone gives up to about 0.06 in clean water sand.
    static final double GAS_SEPARATION = 0.1;
    private static final double WIDEST_SCATTER = 0.4;

    public PickQuality {
        problems = List.copyOf(problems);
    }

    static PickQuality judge(Interval pick, int samples, double metres, Baseline baseline) {
        return judge(pick, samples, metres, baseline, false);
    }

    /** Where resistivity reads brine, what would otherwise show hydrocarbon is only a caution. */
    static PickQuality judge(Interval pick, int samples, double metres, Baseline baseline, boolean readsAsBrine) {
        String suspect = readsAsBrine
                ? "reads as brine by resistivity, but may hold residual gas or low-resistivity pay: "
                : "looks hydrocarbon-bearing: ";
        List<String> problems = new ArrayList<>();
        if (metres < SHORTEST_METRES) {
            problems.add(
                    "is too short: it holds " + Statistics.text(metres, 2) + " m of reservoir, and 5 m are needed");
        }
        if (baseline.vsh() > SHALIEST) {
            problems.add("is too shaly (Vsh " + Statistics.text(baseline.vsh(), 2)
                    + "): cleaner water sand will read a low Kf");
        }
        String ratio = "Kdry/G of " + Statistics.text(baseline.ratio(), 3);
        if (baseline.separation() > GAS_SEPARATION) {
            problems.add(suspect + "neutron and density cross over by " + Statistics.text(baseline.separation(), 2)
                    + ", as in gas");
        } else if (baseline.ratio() < SOFTEST_RATIO) {
            problems.add(suspect + "its " + ratio + " is below that of wet sandstones");
        } else if (baseline.ratio() > STIFFEST_RATIO) {
            problems.add("has a " + ratio + ", as in clay-rich, limy or loose rock: firm clean water sand will read a"
                    + " low Kf");
        }
        if (baseline.scatter() > WIDEST_SCATTER) {
            problems.add("is scattered: it mixes rocks or fluids, or its sonic logs are noisy");
        }
        return new PickQuality(pick, samples, metres, baseline, problems);
    }

    /** Whether anything could be fitted. */
    public boolean isUsable() {
        return samples > 0;
    }

    /** The problems as one phrase, or "good". */
    public String verdict() {
        return problems.isEmpty() ? "good" : String.join("; ", problems);
    }
}
