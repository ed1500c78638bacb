package org.poreline.permeability.internal;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.poreline.core.internal.CorePlugs;
import org.poreline.core.internal.CorePlugs.Plug;
import org.poreline.method.Output;
import org.poreline.method.Result;
import org.poreline.method.Segment;
import org.poreline.minerals.internal.Lithology;
import org.poreline.minerals.internal.RockType;
import org.poreline.well.DepthAxis;
import org.poreline.well.Statistics;

/**
 * The transform of a zone as a line on the porosity-permeability plot: log10 k = intercept + slope φ, with the other curves
 * at their medians in the plotted rock.
 */
public record TransformLine(List<Transform> all, Transform shown, double intercept, double slope) {
    private static final String POROSITY = Output.PHIT.mnemonic();

    /** Empty unless the zone has a transform. The samples {@code [from, to)} are those on the plot. */
    public static Optional<TransformLine> of(Result result, Segment segment, int from, int to) {
        DepthAxis depth = result.well().depth();
        int[] cored = CorePlugs.withPermeability(result).stream()
                .mapToDouble(Plug::depth)
                .mapToInt(depth::nearest)
                .filter(i -> i >= from && i < to)
                .toArray();
        int[] samples = cored.length > 0
                ? cored
                : IntStream.range(from, to)
                        .filter(i -> !(result.series(Output.VSH).at(i) > 0.5))
                        .toArray();
        Lithology lithology = Lithology.of(result);
        RockType rock = Arrays.stream(samples)
                .mapToObj(lithology::at)
                .collect(Collectors.groupingBy(one -> one, () -> new EnumMap<>(RockType.class), Collectors.counting()))
                .entrySet()
                .stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(RockType.UNDETERMINED);
        List<Transform> all = Transform.parse(
                result.setting(PermeabilityParameters.FIT, segment).value());
        return Transform.choose(all, segment.name(), rock)
                .map(shown -> {
                    double intercept = shown.constant();
                    for (Map.Entry<String, Double> term : shown.terms().entrySet()) {
                        double median = Transform.curve(result, term.getKey())
                                .map(log -> Statistics.median(Arrays.stream(samples)
                                        .mapToDouble(log::at)
                                        .toArray()))
                                .orElse(Double.NaN);
                        intercept += term.getKey().equals(POROSITY) ? 0 : term.getValue() * median;
                    }
                    return new TransformLine(
                            all, shown, intercept, shown.terms().getOrDefault(POROSITY, 0.0));
                })
                .filter(line -> Double.isFinite(line.intercept));
    }

    /** mD. */
    public double at(double porosity) {
        return Math.pow(10, intercept + slope * porosity);
    }

    /** The value of perm.fit with this line moved to pass through two points of porosity and permeability. */
    public String through(double phi1, double k1, double phi2, double k2) {
        double newSlope = Math.log10(k2 / k1) / (phi2 - phi1);
        Map<String, Double> terms = new LinkedHashMap<>(shown.terms());
        terms.put(POROSITY, newSlope);
        Transform moved =
                new Transform(shown.group(), shown.constant() + Math.log10(k1) - newSlope * phi1 - intercept, terms);
        return Transform.text(
                all.stream().map(one -> one.equals(shown) ? moved : one).toList());
    }
}
