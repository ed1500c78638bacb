package org.poreline.well.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.poreline.well.Curve;
import org.poreline.well.DepthAxis;
import org.poreline.well.Family;
import org.poreline.well.Identity;
import org.poreline.well.InvalidInputException;
import org.poreline.well.Mapped;
import org.poreline.well.Series;
import org.poreline.well.internal.CurveCandidate.Verdict;

/** Finds the curve of each family by its name, description, unit and values together. */
public final class Recognition {
    /** In a choice such as "RT+ILD", each curve fills the gaps of those before it. */
    public static final String THEN = "+";

    /** A preferred curve serves unless it has less than this share of the values of the fullest. */
    private static final double ENOUGH_COVERAGE = 2.0 / 3;

    private static final Pattern RUN_SUFFIX = Pattern.compile("(?i)(:\\d+|[_ .-](R|RUN)?[_ ]?\\d{1,2})$");

    private final List<Curve> curves;
    private final DepthAxis depth;
    private final Acquisition header;
    private final Set<String> correctedUnits;
    private final Map<Family, Mapped> mapping = new EnumMap<>(Family.class);

    private Recognition(List<Curve> curves, DepthAxis depth, Identity identity, Set<String> correctedUnits) {
        this.curves = curves;
        this.depth = depth;
        this.correctedUnits = correctedUnits;
        header = new Acquisition(identity.header(), depth.unit());
    }

    /** The curve of each family. The units of {@code correctedUnits} were given by the user, and are never overruled. */
    public static Map<Family, Mapped> map(
            List<Curve> curves,
            DepthAxis depth,
            Identity identity,
            Map<Family, String> chosen,
            Set<String> correctedUnits) {
        Recognition recognition = new Recognition(curves, depth, identity, correctedUnits);
        Map<Family, List<CurveCandidate>> candidates = candidates(curves);
        // A sonic that the user calls shear is not also the compressional one, nor the reverse.
        List<Curve> taken = Stream.of(Family.P_SLOWNESS, Family.S_SLOWNESS)
                .flatMap(family -> named(curves, chosen.getOrDefault(family, "")).stream())
                .toList();
        for (Family family : Family.values()) {
            String name = chosen.get(family);
            List<Curve> parts = name != null
                    ? recognition.chosenCurves(family, name)
                    : best(candidates.getOrDefault(family, List.of()).stream()
                            .filter(candidate ->
                                    candidate.verdict() == Verdict.SURE && !taken.contains(candidate.curve()))
                            .toList());
            if (!parts.isEmpty()) {
                recognition.mapping.put(family, recognition.joined(family, parts));
            }
        }
        return Collections.unmodifiableMap(recognition.mapping);
    }

    /** The family that a curve surely belongs to, whether or not it is the one that serves. */
    public static Optional<Family> familyOf(Curve curve) {
        return candidates(List.of(curve)).values().stream()
                .flatMap(List::stream)
                .filter(candidate -> candidate.verdict() == Verdict.SURE)
                .map(candidate -> candidate.naming().family())
                .findFirst();
    }

    /** Whether a user may choose the curve for the family: its unit does not rule that out. */
    public static boolean canServe(Curve curve, Family family) {
        return new Reading(curve, family).suits();
    }

    /** The curve of that name. Case matters only between names that differ in nothing else. */
    public static Optional<Curve> named(List<Curve> curves, String name) {
        return curves.stream()
                .filter(curve -> curve.name().equals(name))
                .findFirst()
                .or(() -> curves.stream()
                        .filter(curve -> curve.name().equalsIgnoreCase(name))
                        .findFirst());
    }

    /** Those with values, the preferred first. */
    static Map<Family, List<CurveCandidate>> candidates(List<Curve> curves) {
        Map<Family, List<CurveCandidate>> found = new EnumMap<>(Family.class);
        for (Curve curve : curves) {
            for (Naming naming : Naming.of(curve)) {
                if (curve.values().hasData()) {
                    found.computeIfAbsent(naming.family(), any -> new ArrayList<>())
                            .add(CurveCandidate.of(curve, naming));
                }
            }
        }
        found.values().forEach(list -> list.sort(CurveCandidate.byPreference()));
        return found;
    }

    private List<Curve> chosenCurves(Family family, String choice) {
        if (choice.isEmpty()) {
            return List.of();
        }
        List<String> names =
                named(curves, choice).isPresent() ? List.of(choice) : List.of(choice.split(Pattern.quote(THEN), -1));
        List<Curve> parts =
                names.stream().map(name -> chosenCurve(family, name.strip())).toList();
        if (parts.size() == 1) {
            return parts;
        }
        // Filling the gaps of a log must not cost it its own other runs.
        List<CurveCandidate> sure = candidates(curves).getOrDefault(family, List.of()).stream()
                .filter(candidate -> candidate.verdict() == Verdict.SURE)
                .toList();
        return Stream.concat(runsOf(parts.get(0), sure).stream(), parts.stream())
                .distinct()
                .toList();
    }

    private Curve chosenCurve(Family family, String name) {
        Curve curve = named(curves, name)
                .orElseThrow(() -> new InvalidInputException(
                        InvalidInputException.Kind.MAPPING,
                        family.key(),
                        "The well has no curve " + name + " to use as " + family.label() + "."));
        if (!canServe(curve, family)) {
            throw new InvalidInputException(
                    InvalidInputException.Kind.MAPPING,
                    family.key(),
                    curve.name() + " is in " + curve.unit() + ", so it cannot serve as " + family.label()
                            + ". Correct its unit first if that is wrong.");
        }
        return curve;
    }

    /** The preferred curve of those that cover the well, with its other runs. */
    private static List<Curve> best(List<CurveCandidate> sure) {
        if (sure.size() < 2) {
            return sure.stream().map(CurveCandidate::curve).toList();
        }
        List<List<Curve>> runs =
                sure.stream().map(first -> runsOf(first.curve(), sure)).toList();
        double[] coverage = IntStream.range(0, sure.size())
                .mapToDouble(
                        k -> spliced(runs.get(k).stream().map(Curve::values).toList())
                                        .count()
                                * (sure.get(k).isLastResort() ? 0.51 : 1))
                .toArray();
        double fullest = Arrays.stream(coverage).max().orElseThrow();
        return runs.get(IntStream.range(0, sure.size())
                .filter(k -> coverage[k] >= ENOUGH_COVERAGE * fullest)
                .findFirst()
                .orElseThrow());
    }

    /** GR and GR:2, or GR_1 and GR_2, are runs of one log if they are mostly over different depths. */
    private static List<Curve> runsOf(Curve first, List<CurveCandidate> all) {
        List<Curve> runs = new ArrayList<>(List.of(first));
        for (CurveCandidate other : all) {
            Curve curve = other.curve();
            if (!curve.equals(first) && stem(curve).equalsIgnoreCase(stem(first))) {
                Series known = spliced(runs.stream().map(Curve::values).toList());
                if (2 * gain(known, curve.values()) > curve.values().count()) {
                    runs.add(curve);
                }
            }
        }
        return runs;
    }

    private static String stem(Curve curve) {
        return RUN_SUFFIX.matcher(curve.name()).replaceFirst("");
    }

    /** How many of the first's gaps the second fills. */
    static int gain(Series first, Series second) {
        return (int) IntStream.range(0, first.size())
                .filter(i -> Double.isNaN(first.at(i)) && !Double.isNaN(second.at(i)))
                .count();
    }

    private static Series spliced(List<Series> parts) {
        return parts.stream()
                .reduce((first, next) ->
                        Series.compute(first.size(), i -> Double.isNaN(first.at(i)) ? next.at(i) : first.at(i)))
                .orElseThrow();
    }

    private Mapped joined(Family family, List<Curve> parts) {
        List<Mapped> read = parts.stream()
                .map(curve -> new Reading(curve, family)
                        .read(correctedUnits.contains(curve.name()), depth, header, mapping.get(Family.P_SLOWNESS)))
                .toList();
        Mapped first = read.get(0);
        if (read.size() == 1) {
            return first;
        }
        Curve converted = Curve.lazy(
                first.converted().name(),
                family.unit(),
                // The descriptions may say that a part is predicted and not measured.
                parts.stream()
                        .map(Curve::description)
                        .filter(text -> !text.isBlank())
                        .distinct()
                        .collect(Collectors.joining("; ")),
                () -> spliced(read.stream().map(part -> onScaleOf(first, part)).toList()));
        String filled = "Where " + first.source().name() + " has no value, "
                + parts.stream().skip(1).map(Curve::name).collect(Collectors.joining(", then ")) + " is used.";
        return new Mapped(
                family,
                first.source(),
                first.readAs(),
                converted,
                Stream.concat(Stream.of(filled), read.stream().map(Mapped::remark))
                        .filter(remark -> !remark.isEmpty())
                        .collect(Collectors.joining(" ")));
    }

    /** Neutron logs that are joined must be scaled for one matrix. */
    private Series onScaleOf(Mapped first, Mapped part) {
        Series values = part.converted().values();
        double shift = first.family() == Family.NEUTRON ? excess(first) - excess(part) : 0;
        return shift == 0 ? values : Series.compute(values.size(), i -> values.at(i) + shift);
    }

    private double excess(Mapped neutron) {
        return header.neutronMatrix(neutron.source())
                .map(stated -> stated.value().neutronExcess())
                .orElse(0.0);
    }
}
