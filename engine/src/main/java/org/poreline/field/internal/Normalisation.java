package org.poreline.field.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.poreline.conditioning.internal.DerivedCurves;
import org.poreline.conditioning.internal.Normalise;
import org.poreline.interpretation.Interpretation;
import org.poreline.interpretation.Zone;
import org.poreline.well.Family;
import org.poreline.well.InvalidInputException;
import org.poreline.well.Series;
import org.poreline.well.Statistics;
import org.poreline.well.Well;
import org.poreline.well.internal.Acquisition;

/**
 * One well's log, matched to a key well's within a zone that both have.
 *
 * @param before the log's values in the zone, in the family's unit, without any earlier normalisation
 * @param after the same samples, normalised
 * @param warnings reasons to doubt that the difference comes from the tools and not from the rock
 */
public record Normalisation(Normalise step, Series before, Series after, List<String> warnings) {
    /** The logs that can be normalised. */
    public static final List<Family> LOGS = List.of(
            Family.GAMMA_RAY,
            Family.DENSITY,
            Family.NEUTRON,
            Family.P_SLOWNESS,
            Family.S_SLOWNESS,
            Family.PHOTOELECTRIC,
            Family.DEEP_RESISTIVITY);

    // With fewer, the 10th and 90th percentiles would each rest on one or two samples.
    private static final int FEWEST_SAMPLES = 30;
    private static final double LARGEST_GAIN = 2;
    private static final int DIGITS = 5;

    /** Which percentiles are made equal to the key well's. */
    public enum Match {
        SHIFT("Shift the median"),
        STRETCH("Shift and stretch, from P10 to P90");

        private final String label;

        Match(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }

        /** Gamma-ray tools differ in sensitivity. The others measure an absolute quantity, and are mostly just offset. */
        public static Match usualFor(Family family) {
            return family == Family.GAMMA_RAY ? STRETCH : SHIFT;
        }

        private List<Double> of(Series values) {
            return (this == SHIFT ? DoubleStream.of(50) : DoubleStream.of(10, 90))
                    .mapToObj(percent ->
                            Double.valueOf(Statistics.text(Statistics.percentile(values.toArray(), percent), DIGITS)))
                    .toList();
        }
    }

    /**
     * A log within a zone of one well.
     *
     * @param well as the methods read it, with its derived and chosen curves
     */
    public record ZoneLog(Well well, Family family, Zone zone, Series values) {
        /** Refuses a well that lacks the zone, or has too little of the log in it. */
        public static ZoneLog of(Well imported, Interpretation interpretation, Family family, String zoneName) {
            if (!LOGS.contains(family)) {
                throw new InvalidInputException("Only these logs can be normalised: "
                        + LOGS.stream().map(Family::key).collect(Collectors.joining(", ")) + ".");
            }
            Zone zone = ZoneOrder.find(interpretation, zoneName)
                    .orElseThrow(() -> new InvalidInputException(imported.name() + " has no zone " + zoneName + "."));
            Well well = DerivedCurves.of(imported, interpretation).well();
            Series log = well.curve(family)
                    .orElseThrow(() -> new InvalidInputException(
                            well.name() + " has no log of " + family.key().replace('-', ' ') + "."))
                    .values();
            double[] values = well.depth()
                    .indices(zone.interval())
                    .mapToDouble(log::at)
                    .filter(value -> Double.isFinite(value) && (value > 0 || family != Family.DEEP_RESISTIVITY))
                    .toArray();
            if (values.length < FEWEST_SAMPLES) {
                throw new InvalidInputException(well.name() + " has only " + values.length + " samples of this log in "
                        + zone.name() + ", and " + FEWEST_SAMPLES + " are needed.");
            }
            return new ZoneLog(well, family, zone, Series.wrap(values));
        }
    }

    /**
     * Matches a well to the key. An earlier normalisation of the log is set aside first, so that two never add up.
     *
     * @param isZoneOnly whether to leave the log as it is outside the zone
     * @throws InvalidInputException with a sentence that says why this well cannot be matched
     */
    public static Normalisation of(
            ZoneLog key, Well imported, Interpretation interpretation, Match match, boolean isZoneOnly) {
        ZoneLog own = ZoneLog.of(
                imported, NormalisedLogs.without(imported, interpretation, key.family), key.family, key.zone.name());
        Normalise step = new Normalise(
                key.family,
                match.of(own.values),
                match.of(key.values),
                key.well.name(),
                own.zone.name(),
                Optional.of(own.zone.interval()).filter(any -> isZoneOnly));
        if (!(step.gain() > 0 && Double.isFinite(step.gain()))) {
            throw new InvalidInputException("The log hardly varies in " + own.zone.name() + " of "
                    + (step.gain() == 0 ? key : own).well.name() + ", so it cannot be stretched. Shift it instead.");
        }
        return new Normalisation(
                step,
                own.values,
                Series.compute(own.values.size(), i -> step.apply(own.values.at(i))),
                warnings(key, own, step));
    }

    private static List<String> warnings(ZoneLog key, ZoneLog own, Normalise step) {
        List<String> warnings = new ArrayList<>();
        if (Math.abs(Math.log(step.gain())) > Math.log(LARGEST_GAIN)) {
            warnings.add("The log is stretched " + Statistics.text(step.gain(), 2)
                    + " times, so the zone may hold other rock than in the key well.");
        }
        List<Double> keys = Match.STRETCH.of(key.values);
        List<Double> owns = Match.STRETCH.of(own.values);
        if (owns.get(0) > keys.get(1) || owns.get(1) < keys.get(0)) {
            warnings.add(
                    "The two histograms hardly overlap. Check the unit, and that the zone holds the same rock and fluid.");
        }
        double high =
                Statistics.typical(own.well.curve(key.family).orElseThrow().values(), 95);
        if (step.from().size() > 1
                && step.within().isEmpty()
                && !step.isLogarithmic()
                && high - owns.get(1) > owns.get(1) - owns.get(0)) {
            warnings.add("Elsewhere the log reads far above this zone, and the stretch is less certain there: "
                    + Statistics.text(high, 3) + " becomes " + Statistics.text(step.apply(high), 3)
                    + ". Choose a zone that spans the log, or shift it only.");
        }
        if (key.family == Family.NEUTRON
                && !Acquisition.neutronMatrix(key.well)
                        .map(Acquisition.Stated::value)
                        .equals(Acquisition.neutronMatrix(own.well).map(Acquisition.Stated::value))) {
            warnings.add(
                    "The two files do not state the same neutron matrix. Set neutron.matrix in this well to that of the key well.");
        }
        return warnings;
    }
}
