package org.poreline.well.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.poreline.well.Curve;
import org.poreline.well.Family;
import org.poreline.well.Mapped;
import org.poreline.well.Series;
import org.poreline.well.Statistics;
import org.poreline.well.Well;
import org.poreline.well.internal.CurveCandidate.Verdict;

/**
 * One of the logs that most interpretations need, and what a well has for it.
 *
 * @param coverage the share of the well's depths at which it has a value
 * @param filler a curve that has values in many of its gaps
 * @param possible where it is missing, the unused curves that could be it, the likeliest first
 * @param warnings where it is missing, a sentence for each curve that looks like it but was not taken
 */
public record BasicLog(
        Family family,
        Optional<Mapped> found,
        double coverage,
        Optional<GapFiller> filler,
        List<Curve> possible,
        List<String> warnings) {
    public static final List<Family> FAMILIES = List.of(
            Family.GAMMA_RAY,
            Family.DENSITY,
            Family.NEUTRON,
            Family.DEEP_RESISTIVITY,
            Family.P_SLOWNESS,
            Family.S_SLOWNESS,
            Family.CALIPER);

    /** Logs of one run end a few metres apart, which is no gap worth filling. */
    private static final double SMALLEST_GAIN = 0.03;

    private static final int MOST_POSSIBLE = 4;

    /** A curve, and the share of the well's depths that it would add. */
    public record GapFiller(Curve curve, double gain) {}

    /** A sentence for each curve that looks like a missing basic log and was not taken. */
    public static List<String> warnings(Well well) {
        Map<Family, List<CurveCandidate>> candidates = Recognition.candidates(well.curves());
        Set<Curve> known = known(well, candidates);
        return FAMILIES.stream()
                .filter(family -> !well.mapping().containsKey(family))
                .flatMap(family -> warnings(family, candidates.getOrDefault(family, List.of()), known).stream())
                .toList();
    }

    private static List<String> warnings(Family family, List<CurveCandidate> candidates, Set<Curve> known) {
        String log = family.label().matches("[PS] .*")
                ? family.label()
                : family.label().toLowerCase(Locale.ROOT);
        return candidates.stream()
                .filter(candidate -> candidate.verdict() != Verdict.SURE && !known.contains(candidate.curve()))
                .filter(candidate -> candidate.verdict() == Verdict.DOUBTFUL
                        || (candidate.naming().basis().compareTo(Naming.Basis.PREFIXED) < 0
                                && (candidate.naming().form() != Naming.Form.WEAK || family == Family.NEUTRON)))
                .limit(MOST_POSSIBLE)
                .map(candidate -> candidate.curve().name() + " was not taken for the " + log + ", because "
                        + candidate.reason() + ".")
                .toList();
    }

    /** The curves that serve, or surely belong to a family. */
    private static Set<Curve> known(Well well, Map<Family, List<CurveCandidate>> candidates) {
        return Stream.concat(
                        well.mapping().values().stream().map(Mapped::source),
                        candidates.values().stream()
                                .flatMap(List::stream)
                                .filter(candidate -> candidate.verdict() == Verdict.SURE)
                                .map(CurveCandidate::curve))
                .collect(Collectors.toSet());
    }

    public static List<BasicLog> of(Well well) {
        Map<Family, List<CurveCandidate>> candidates = Recognition.candidates(well.curves());
        Set<Curve> known = known(well, candidates);
        return FAMILIES.stream()
                .map(family -> {
                    List<CurveCandidate> own = candidates.getOrDefault(family, List.of());
                    Mapped mapped = well.mapping().get(family);
                    return mapped == null ? missing(family, own, well, known) : present(mapped, own);
                })
                .toList();
    }

    /** The choice of curves that adds the filler to the present one, such as "RT+ILD". */
    public String filled(String present) {
        return present + Recognition.THEN + filler.orElseThrow().curve().name();
    }

    private static BasicLog present(Mapped mapped, List<CurveCandidate> candidates) {
        Series values = mapped.converted().values();
        double size = values.size();
        Optional<GapFiller> filler = candidates.stream()
                .filter(candidate -> candidate.verdict() == Verdict.SURE
                        && !candidate.curve().equals(mapped.source()))
                .map(candidate -> new GapFiller(
                        candidate.curve(),
                        Recognition.gain(values, candidate.curve().values()) / size))
                .filter(found -> found.gain >= SMALLEST_GAIN)
                .findFirst();
        return new BasicLog(mapped.family(), Optional.of(mapped), values.count() / size, filler, List.of(), List.of());
    }

    private static BasicLog missing(Family family, List<CurveCandidate> candidates, Well well, Set<Curve> known) {
        // In a file that gives units, a curve with none is a ratio, a flag or a count.
        boolean lacksUnits = 2
                        * well.curves().stream()
                                .filter(curve -> curve.unit().isBlank())
                                .count()
                > well.curves().size();
        Stream<Curve> named = candidates.stream()
                .filter(candidate -> candidate.verdict() != Verdict.OTHER)
                .map(CurveCandidate::curve);
        Stream<Curve> unnamed = well.curves().stream()
                .filter(curve -> !known.contains(curve)
                        && Naming.of(curve).stream()
                                .noneMatch(
                                        naming -> naming.family() == family || naming.basis() == Naming.Basis.MNEMONIC)
                        && couldBe(curve, family, lacksUnits))
                .sorted(Comparator.comparing(curve -> curve.unit().isBlank()));
        List<String> warnings = warnings(family, candidates, known);
        return new BasicLog(
                family,
                Optional.empty(),
                0,
                Optional.empty(),
                Stream.concat(named, unnamed).limit(MOST_POSSIBLE).toList(),
                warnings);
    }

    /** By its unit and values alone. With no unit, only values that few other logs have will do. */
    private static boolean couldBe(Curve curve, Family family, boolean lacksUnits) {
        Reading reading = new Reading(curve, family);
        if (!curve.values().hasData()
                || curve.name().endsWith("]")
                || reading.isDensityPorosity()
                || Naming.isResult(curve, family)) {
            return false;
        }
        if (reading.declared().isPresent()) {
            // Most lengths and fractions in a file are other things, and a description would have said if this one were
            // not.
            String description = Naming.descriptionOf(curve.description());
            boolean isCommonUnit = family == Family.CALIPER || family == Family.NEUTRON;
            boolean isOther = isCommonUnit
                    && (curve.unit().matches("(?i)m|f|ft|feet|met.*")
                            || !(description.isEmpty() || description.equals(Naming.nameOf(curve))));
            return reading.suits() && !isOther && UnitInference.fitsLabel(reading) && reading.isPossible(false);
        }
        double low = Statistics.typical(curve.values(), 10);
        double high = Statistics.typical(curve.values(), 90);
        return lacksUnits
                && curve.unit().isBlank()
                && high > low
                && switch (family) {
                    case GAMMA_RAY -> low >= 5 && high <= 250 && high > 1.5 * low && high > 30;
                    case DENSITY -> low >= 1.7 && high <= 3.1;
                    case NEUTRON -> low >= -0.03 && high <= 0.6 && high > 0.05;
                    case P_SLOWNESS -> low >= 42 && high <= 170;
                    case S_SLOWNESS -> low >= 80 && high <= 450;
                    case CALIPER -> low >= 5.5 && high <= 22 && high < 1.6 * low;
                    default -> low >= 0.1 && high > 3 * low && low < 100;
                };
    }
}
