package org.poreline.elastic.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.poreline.elastic.Screen;
import org.poreline.method.Output;
import org.poreline.method.Result;
import org.poreline.minerals.internal.Lithology;
import org.poreline.minerals.internal.RockType;
import org.poreline.saturation.Brine;
import org.poreline.well.DepthAxis;
import org.poreline.well.Family;
import org.poreline.well.Interval;
import org.poreline.well.Series;
import org.poreline.well.Statistics;

/**
 * What resistivity says of a water pick. It compares the pick's apparent water resistivity, Rwa = Rt φ², with that of
 * the wettest clean rock in the well. The verdict is only shown: it changes no curve.
 */
public final class PickResistivity {
    private record Bed(double depth, double rwa) {}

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

    private final Result result;
    private final DepthAxis depth;
    private final Series resistivity;
    private final Series porosity;
    private final Series temperature;
    private final List<Bed> beds = new ArrayList<>();

    public PickResistivity(Result result) {
        this.result = result;
        depth = result.well().depth();
        resistivity = result.series(Family.DEEP_RESISTIVITY);
        porosity = result.series(Output.PHIT);
        temperature = result.series(Output.FTEMP);
        int[] clean = clean(IntStream.range(0, depth.size()));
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
                beds.add(new Bed(depth.at(clean[(top + base) / 2]), rwa(Arrays.copyOfRange(clean, top, base), 50)));
            }
        }
    }

    // Clay conducts. A marl can be low in gamma ray, and is then known for shale only by its density and neutron.
    private int[] clean(IntStream samples) {
        Lithology rock = Lithology.of(result);
        Series vsh = result.series(Output.VSH);
        Series badHole = result.series(Output.BADHOLE);
        return samples.filter(i -> resistivity.at(i) > 0
                        && porosity.at(i) >= TIGHTEST
                        && !(vsh.at(i) > SHALIEST)
                        && rock.at(i) != RockType.SHALE
                        && !(badHole.at(i) > 0))
                .toArray();
    }

    // A pick in tight or shaly rock is judged on what it has.
    private int[] samples(Interval pick) {
        int[] clean = clean(depth.indices(pick));
        return 4L * clean.length >= depth.indices(pick).count()
                ? clean
                : depth.indices(pick)
                        .filter(i -> resistivity.at(i) > 0 && porosity.at(i) > TIGHTEST / 2)
                        .toArray();
    }

    private double rwa(int[] samples, double percentile) {
        return Statistics.percentile(
                Arrays.stream(samples)
                        .mapToDouble(i -> Brine.atTemperature(
                                resistivity.at(i) * porosity.at(i) * porosity.at(i),
                                Double.isNaN(temperature.at(i)) ? REFERENCE_CELSIUS : temperature.at(i),
                                REFERENCE_CELSIUS))
                        .toArray(),
                percentile);
    }

    /** Why resistivity finds hydrocarbon in the pick, as a clause. */
    public Optional<String> problem(Interval pick) {
        int[] samples = samples(pick);
        // One bed alone may owe its low reading to pyrite or a washout, so the second wettest is the witness.
        return beds.stream()
                .sorted(Comparator.comparingDouble(bed -> bed.rwa * allowedRatio(pick, bed)))
                .skip(1)
                .findFirst()
                .flatMap(wet -> {
                    double whole = rwa(samples, 50) / wet.rwa;
                    double part = rwa(samples, 75) / wet.rwa;
                    boolean isWhole = whole > allowedRatio(pick, wet);
                    return isWhole || part > 2 * allowedRatio(pick, wet)
                            ? Optional.of("looks " + (isWhole ? "" : "partly ") + "hydrocarbon-bearing: its apparent"
                                    + " water resistivity is " + Statistics.text(isWhole ? whole : part, 2)
                                    + " times that of the clean rock at " + Math.round(wet.depth) + " "
                                    + depth.unit().symbol() + ". Pick there, unless the water here is much fresher")
                            : Optional.empty();
                });
    }

    private double allowedRatio(Interval pick, Bed bed) {
        double away = Math.max(0, Math.max(pick.top() - bed.depth, bed.depth - pick.base()));
        return NEARBY_RATIO * (1 + away * depth.unit().metres() / SALINITY_METRES);
    }

    /** Whether the pick conducts as only rock full of brine does. False without a resistivity log. */
    public boolean readsAsBrine(Interval pick) {
        return rwa(samples(pick), 50) <= BRINE_RWA && problem(pick).isEmpty();
    }
}
