package org.poreline.elastic.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.poreline.elastic.Screen;
import org.poreline.method.Output;
import org.poreline.method.Result;
import org.poreline.method.Run;
import org.poreline.minerals.internal.Lithology;
import org.poreline.minerals.internal.RockType;
import org.poreline.saturation.Brine;
import org.poreline.well.DepthAxis;
import org.poreline.well.DepthUnit;
import org.poreline.well.Family;
import org.poreline.well.Interval;
import org.poreline.well.Series;
import org.poreline.well.Statistics;

/**
 * What resistivity says of each water pick. It compares the pick's apparent water resistivity, Rwa = Rt φ², with that of
 * the wettest clean rock in the well. The verdict is only shown: it changes no curve.
 *
 * @param problems for each pick in which resistivity finds hydrocarbon, why it does
 * @param brines the picks that conduct as only rock full of brine does
 */
public record PickResistivity(Map<Interval, PickProblem> problems, Set<Interval> brines) {
    private record Bed(double depth, double rwa) {}

    private record CleanBeds(List<Bed> all) {}

    // Twice the water's Rwa is an Sw of 0.7.
    private static final double NEARBY_RATIO = 2;
    // Salinity changes between formations, so the ratio allowed grows by NEARBY_RATIO over this distance.
    private static final double SALINITY_METRES = 600;
    private static final double REFERENCE_CELSIUS = 100;
    // Rwa at that temperature of water half as salty as the sea, ohm.m.
    private static final double BRINE_RWA = 0.15;
    private static final double BED_METRES = 5;
    private static final double SHALIEST = 0.35;
    // In tighter rock the porosity's error rules Rwa.
    private static final double TIGHTEST = 0.08;

    public static PickResistivity of(Run run) {
        Logs logs = new Logs(run.result());
        List<Bed> beds = run.remember(CleanBeds.class, result -> new Logs(result).cleanBeds()).all;
        Map<Interval, PickProblem> problems = new HashMap<>();
        Set<Interval> brines = new HashSet<>();
        for (Interval pick : run.picks()) {
            double[] rwa = logs.rwa(logs.samples(pick));
            problem(pick, rwa, beds, run.depth().unit()).ifPresent(problem -> problems.put(pick, problem));
            if (Statistics.median(rwa) <= BRINE_RWA && !problems.containsKey(pick)) {
                brines.add(pick);
            }
        }
        return new PickResistivity(Map.copyOf(problems), Set.copyOf(brines));
    }

    /** Why resistivity finds hydrocarbon in the pick. */
    public Optional<PickProblem> problem(Interval pick) {
        return Optional.ofNullable(problems.get(pick));
    }

    public boolean readsAsBrine(Interval pick) {
        return brines.contains(pick);
    }

    private static Optional<PickProblem> problem(Interval pick, double[] rwa, List<Bed> beds, DepthUnit unit) {
        // One bed alone may owe its low reading to pyrite or a washout, so the second wettest is the witness.
        return beds.stream()
                .sorted(Comparator.comparingDouble(bed -> bed.rwa * allowedRatio(pick, bed, unit)))
                .skip(1)
                .findFirst()
                .flatMap(wet -> {
                    double whole = Statistics.median(rwa) / wet.rwa;
                    double part = Statistics.percentile(rwa, 75) / wet.rwa;
                    boolean isWhole = whole > allowedRatio(pick, wet, unit);
                    return isWhole || part > 2 * allowedRatio(pick, wet, unit)
                            ? Optional.of(new PickProblem(
                                    "looks " + (isWhole ? "" : "partly ") + "hydrocarbon-bearing: its apparent"
                                            + " water resistivity is " + Statistics.text(isWhole ? whole : part, 2)
                                            + " times that of the clean rock at " + Math.round(wet.depth) + " "
                                            + unit.symbol(),
                                    "Pick there, unless the water here is much fresher"))
                            : Optional.empty();
                });
    }

    private static double allowedRatio(Interval pick, Bed bed, DepthUnit unit) {
        double away = Math.max(0, Math.max(pick.top() - bed.depth, bed.depth - pick.base()));
        return NEARBY_RATIO * (1 + away * unit.metres() / SALINITY_METRES);
    }

    private static final class Logs {
        private final DepthAxis depth;
        private final Series resistivity;
        private final Series porosity;
        private final Series temperature;
        private final Series vsh;
        private final Series badHole;
        private final Lithology rock;

        Logs(Result result) {
            depth = result.well().depth();
            resistivity = result.series(Family.DEEP_RESISTIVITY);
            porosity = result.series(Output.PHIT);
            temperature = result.series(Output.FTEMP);
            vsh = result.series(Output.VSH);
            badHole = result.series(Output.BADHOLE);
            rock = Lithology.of(result);
        }

        CleanBeds cleanBeds() {
            List<Bed> beds = new ArrayList<>();
            int[] clean = clean(0, depth.size());
            for (int top = 0, base; top < clean.length; top = base) {
                double metres = 0;
                for (base = top;
                        base < clean.length
                                && metres < BED_METRES
                                && depth.metresAt(clean[base]) - depth.metresAt(clean[top]) < 2 * BED_METRES;
                        base++) {
                    metres += Screen.metres(depth, clean[base]);
                }
                if (metres >= BED_METRES) {
                    beds.add(new Bed(
                            depth.at(clean[(top + base) / 2]),
                            Statistics.median(rwa(Arrays.copyOfRange(clean, top, base)))));
                }
            }
            return new CleanBeds(List.copyOf(beds));
        }

        // Clay conducts. A marl can be low in gamma ray, and is then known for shale only by its density and neutron.
        private int[] clean(int from, int to) {
            int[] clean = new int[to - from];
            int count = 0;
            for (int i = from; i < to; i++) {
                if (resistivity.at(i) > 0
                        && porosity.at(i) >= TIGHTEST
                        && !(vsh.at(i) > SHALIEST)
                        && rock.at(i) != RockType.SHALE
                        && !(badHole.at(i) > 0)) {
                    clean[count++] = i;
                }
            }
            return Arrays.copyOf(clean, count);
        }

        // A pick in tight or shaly rock is judged on what it has.
        int[] samples(Interval pick) {
            int[] clean = clean(depth.from(pick.top()), depth.to(pick.base()));
            return 4L * clean.length >= depth.indices(pick).count()
                    ? clean
                    : depth.indices(pick)
                            .filter(i -> resistivity.at(i) > 0 && porosity.at(i) > TIGHTEST / 2)
                            .toArray();
        }

        double[] rwa(int[] samples) {
            double[] rwa = new double[samples.length];
            for (int k = 0; k < samples.length; k++) {
                int i = samples[k];
                rwa[k] = Brine.atTemperature(
                        resistivity.at(i) * porosity.at(i) * porosity.at(i),
                        Double.isNaN(temperature.at(i)) ? REFERENCE_CELSIUS : temperature.at(i),
                        REFERENCE_CELSIUS);
            }
            return rwa;
        }
    }
}
