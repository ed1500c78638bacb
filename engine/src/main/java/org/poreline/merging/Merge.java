package org.poreline.merging;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.poreline.well.ArrayLog;
import org.poreline.well.Curve;
import org.poreline.well.DepthAxis;
import org.poreline.well.DepthUnit;
import org.poreline.well.Family;
import org.poreline.well.Mapped;
import org.poreline.well.Series;
import org.poreline.well.Statistics;
import org.poreline.well.Well;
import org.poreline.well.internal.Acquisition;
import org.poreline.well.internal.Matrix;

/**
 * Two runs as one well, with a sentence for each thing that was done to join them. It keeps the first run's identity, depth
 * unit and depths, and adds the second's depths only where the first has none.
 */
public record Merge(Well well, List<String> remarks) {
    private static final int MOST_CODES = 32;
    private static final int MOST_TOLD_SINGLY = 3;
    private static final double SAME_DATUM_METRES = 0.5;

    /** Which run's value is kept where both have one. Where it has none, the other's fills in. */
    public enum Winner {
        FIRST,
        SECOND,
        /** The first run's, and the second run's curve is kept beside it, as GR:2, to be spliced at a chosen depth. */
        BOTH
    }

    public Merge {
        remarks = List.copyOf(remarks);
    }

    public static Merge of(Well first, Well second, Winner winner) {
        List<String> remarks = new ArrayList<>();
        DepthAxis other = inUnitOf(first.depth(), second.depth());
        if (first.depth().unit() != second.depth().unit()) {
            remarks.add("Its depths were converted to " + first.depth().unit().symbol() + ".");
        }
        DepthAxis depth = union(first.depth(), other);
        if (other.step() < first.depth().step() * 0.75) {
            remarks.add(
                    "It is sampled more finely than the first run, whose depths are kept. To keep its detail, open it"
                            + " first or alone.");
        }
        if (Math.abs(first.datum().elevation() - second.datum().elevation()) > SAME_DATUM_METRES) {
            remarks.add("Its depth reference is "
                    + Statistics.text(second.datum().elevation(), 5) + " m above sea level, but the first run's is "
                    + Statistics.text(first.datum().elevation(), 5) + " m. Its depths were not shifted.");
        }
        List<Curve> curves = new ArrayList<>();
        first.curves().forEach(curve -> curves.add(resample(curve, first.depth(), depth, false)));
        List<String> spliced = new ArrayList<>();
        List<Curve> secondRuns = new ArrayList<>();
        Map<String, String> apart = new LinkedHashMap<>();
        Set<Curve> single = Set.copyOf(second.singleCurves());
        for (Curve curve : second.curves()) {
            if (!single.contains(curve)) {
                for (ArrayLog array : second.arrays()) {
                    if (array.elements().get(0).equals(curve)
                            && join(resample(array, other, depth), first, second, winner, curves, remarks)) {
                        spliced.add(array.name());
                    }
                }
                continue;
            }
            Curve moved = resample(Acquisition.withItsMatrix(curve, second), other, depth, true);
            Optional<Curve> twin = first.curve(curve.name());
            Optional<Series> alike = twin.flatMap(
                    found -> ArrayRuns.convert(moved.values(), trueUnit(second, curve), trueUnit(first, found)));
            if (alike.isPresent()) {
                int position = first.curves().indexOf(twin.orElseThrow());
                curves.set(position, splice(curves.get(position), alike.get(), winner));
                if (winner == Winner.BOTH) {
                    secondRuns.add(Curve.of(
                            twin.orElseThrow().name(), twin.orElseThrow().unit(), moved.description(), alike.get()));
                }
                spliced.add(curve.name());
            } else {
                String name = freeName(curves, curve.name());
                curves.add(moved.withName(name));
                twin.ifPresent(found -> apart.put(
                        name,
                        curve + " does not convert to " + found + " of the first run, so it" + " is kept apart as "
                                + name + "."));
            }
        }
        secondRuns.forEach(run -> curves.add(run.withName(freeName(curves, run.name()))));
        if (apart.size() > MOST_TOLD_SINGLY) {
            remarks.add("The units of " + apart.size()
                    + " curves do not convert to those of the first run, so they are kept apart as "
                    + String.join(", ", apart.keySet()) + ".");
        } else {
            remarks.addAll(apart.values());
        }
        Optional<Matrix> scale = Acquisition.neutronMatrix(first).map(Acquisition.Stated::value);
        Acquisition.neutronMatrix(second)
                .map(Acquisition.Stated::value)
                .filter(own -> scale.isPresent() && own != scale.get())
                .filter(own -> spliced.contains(
                        second.curve(Family.NEUTRON).orElseThrow().name()))
                .ifPresent(
                        own -> remarks.add("Its neutron log is scaled for " + own.label() + ", but the first run's for "
                                + scale.orElseThrow().label() + ". Set neutron.matrix in the zones that it covers."));
        if (!spliced.isEmpty()) {
            remarks.add("Both runs have " + String.join(", ", spliced) + ". Where they overlap, the "
                    + (winner == Winner.SECOND ? "second" : "first") + " run wins."
                    + (secondRuns.isEmpty()
                            ? ""
                            : " The second run's curves are also kept, with a number after their names."));
        }
        Well merged = withDataOf(second, first.withLogs(depth, curves));
        for (Mapped mapped : second.mapping().values()) {
            Mapped rival = first.mapping().get(mapped.family());
            Mapped used = merged.mapping().get(mapped.family());
            if (rival != null
                    && used != null
                    && !rival.source().name().equalsIgnoreCase(mapped.source().name())) {
                remarks.add(mapped.family().label() + " is " + rival.source().name() + " in one run and "
                        + mapped.source().name() + " in the other. They are not spliced, and "
                        + used.source().name()
                        + " is used. Its gaps can be filled from the other.");
            }
        }
        return new Merge(merged, remarks);
    }

    private static Well withDataOf(Well second, Well merged) {
        DepthUnit from = second.depth().unit();
        DepthUnit to = merged.depth().unit();
        return merged.withIdentity(Acquisition.withBitsOf(second, merged))
                .withDatum(merged.datum().or(second.datum()))
                .withSurvey(merged.survey().or(second.path()::survey))
                .withPoints(Stream.concat(
                                merged.points().stream(),
                                second.points().stream().map(table -> table.converted(from, to)))
                        .toList())
                .withIntervals(Stream.concat(
                                merged.intervals().stream(),
                                second.intervals().stream().map(table -> table.converted(from, to)))
                        .toList());
    }

    private static DepthAxis inUnitOf(DepthAxis wanted, DepthAxis given) {
        return wanted.unit() == given.unit()
                ? given
                : DepthAxis.of(
                        wanted.unit(),
                        DoubleStream.of(given.values().toArray())
                                .map(depth -> BigDecimal.valueOf(given.unit().convert(depth, wanted.unit()))
                                        .setScale(6, RoundingMode.HALF_EVEN)
                                        .doubleValue())
                                .toArray());
    }

    private static DepthAxis union(DepthAxis first, DepthAxis second) {
        double[] added = DoubleStream.of(second.values().toArray())
                .filter(depth -> {
                    int below = first.from(depth);
                    return (below == 0 || first.isGapAfter(below - 1))
                            && Math.abs(first.at(first.nearest(depth)) - depth) > first.step() / 2;
                })
                .toArray();
        return added.length == 0
                ? first
                : DepthAxis.of(
                        first.unit(),
                        DoubleStream.concat(DoubleStream.of(first.values().toArray()), DoubleStream.of(added))
                                .sorted()
                                .toArray());
    }

    // A bin that is nearly always empty would pass for a code, and must yet be treated as its neighbours are.
    private static ArrayLog resample(ArrayLog array, DepthAxis from, DepthAxis to) {
        return new ArrayLog(
                array.name(),
                array.elements().stream()
                        .map(element -> resample(element, from, to, true, false))
                        .toList(),
                array.axis());
    }

    private static Curve resample(Curve curve, DepthAxis from, DepthAxis to, boolean fillsBetween) {
        return resample(curve, from, to, fillsBetween, fillsBetween && !from.equals(to) && isCode(curve));
    }

    private static Curve resample(Curve curve, DepthAxis from, DepthAxis to, boolean fillsBetween, boolean isCode) {
        if (from.equals(to)) {
            return curve;
        }
        Series values = curve.values();
        // Depths that differ only by how they were rounded are the same depth.
        double tolerance = from.step() * (isCode ? 0.501 : fillsBetween ? 1e-3 : 0);
        return Curve.of(curve.name(), curve.unit(), curve.description(), Series.compute(to.size(), i -> {
            int nearest = from.nearest(to.at(i));
            if (Math.abs(from.at(nearest) - to.at(i)) <= tolerance) {
                return values.at(nearest);
            }
            return isCode || !fillsBetween ? Double.NaN : from.interpolate(values, to.at(i));
        }));
    }

    // Flags, facies codes and bit sizes jump between a few values; a value between two of them means nothing.
    private static boolean isCode(Curve curve) {
        Series values = curve.values();
        double[] distinct = IntStream.range(0, values.size())
                .mapToDouble(values::at)
                .filter(Double::isFinite)
                .distinct()
                .limit(MOST_CODES + 1)
                .toArray();
        boolean isWhole = DoubleStream.of(distinct).allMatch(value -> value == Math.rint(value));
        return curve.name().toUpperCase(Locale.ROOT).matches(".*(FLAG|FACIES|LITH|ZONE).*")
                || (distinct.length <= MOST_CODES && distinct.length * (isWhole ? 2 : 20) <= values.count());
    }

    private static String trueUnit(Well well, Curve curve) {
        return well.mapping().values().stream()
                .filter(mapped -> mapped.source().equals(curve))
                .map(Mapped::readAs)
                .findFirst()
                .orElse(curve.unit());
    }

    /** Splices an array log into its like, and says whether there was one. Otherwise it is added. */
    private static boolean join(
            ArrayLog moved, Well first, Well second, Winner winner, List<Curve> curves, List<String> remarks) {
        Optional<ArrayLog> twin = first.array(moved.name());
        List<Series> alike = twin.filter(found -> ArrayRuns.haveSameAxis(found, moved)).stream()
                .flatMap(found -> moved.elements().stream()
                        .flatMap(element -> ArrayRuns.convert(element.values(), element.unit(), found.unit()).stream()))
                .toList();
        if (alike.size() == moved.size()) {
            List<Integer> positions = twin.orElseThrow().elements().stream()
                    .map(first.curves()::indexOf)
                    .toList();
            List<Series> own =
                    positions.stream().map(at -> curves.get(at).values()).toList();
            List<Series> joined = winner != Winner.SECOND ? ArrayRuns.splice(own, alike) : ArrayRuns.splice(alike, own);
            for (int k = 0; k < joined.size(); k++) {
                Curve old = curves.get(positions.get(k));
                curves.set(positions.get(k), Curve.of(old.name(), old.unit(), old.description(), joined.get(k)));
            }
            return true;
        }
        if (twin.isEmpty()
                && moved.elements().stream()
                        .allMatch(element -> first.curve(element.name()).isEmpty())) {
            curves.addAll(moved.elements());
        } else {
            String name = ArrayRuns.freeName(moved.name(), first, second);
            curves.addAll(moved.withName(name).elements());
            remarks.add(
                    "Its array log " + moved.name() + " (" + moved.extent() + ") has other bins or another unit than"
                            + " that of the first run, so it is kept apart as " + name + ".");
        }
        return false;
    }

    private static Curve splice(Curve first, Series second, Winner winner) {
        Series preferred = winner != Winner.SECOND ? first.values() : second;
        Series fallback = winner != Winner.SECOND ? second : first.values();
        return Curve.of(
                first.name(),
                first.unit(),
                first.description(),
                Series.compute(second.size(), i -> Double.isNaN(preferred.at(i)) ? fallback.at(i) : preferred.at(i)));
    }

    private static String freeName(List<Curve> curves, String stem) {
        List<String> taken = curves.stream()
                .map(curve -> curve.name().toUpperCase(Locale.ROOT))
                .toList();
        String name = stem;
        for (int number = 2; taken.contains(name.toUpperCase(Locale.ROOT)); number++) {
            name = stem + ":" + number;
        }
        return name;
    }
}
