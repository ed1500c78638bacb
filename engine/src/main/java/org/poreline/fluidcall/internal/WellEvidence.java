package org.poreline.fluidcall.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.poreline.elastic.internal.RunningMedian;
import org.poreline.method.Run;
import org.poreline.method.Segment;
import org.poreline.well.DepthAxis;
import org.poreline.well.DepthUnit;
import org.poreline.well.Family;
import org.poreline.well.Series;

/** The evidence in all the reservoir rock of a well, top down. A detail of every result that has a fluid call. */
public final class WellEvidence {
    // Sands with less than this between them are averaged together, unless their evidence differs.
    private static final double BARRIER_METRES = 5;
    // The length of a sonic array with its shoulders.
    private static final double RESOLUTION_METRES = 1.5;
    // One reading's noise is as large as the effect of oil, and cemented streaks read as water in any fluid.
    private static final double AVERAGED_METRES = 15;
    private static final double CROSSOVER_OF_GAS = 0.15;

    private final DepthAxis depth;
    private final Series vertical;
    private final List<Evidence> slices = new ArrayList<>();
    private final @Nullable UncertaintyReason[] exclusions;

    public WellEvidence(Run run) {
        exclusions = new UncertaintyReason[run.size()];
        depth = run.depth();
        vertical = run.series(Family.TVD);
        Map<Segment, List<Slice>> byZone = new LinkedHashMap<>();
        Map<Segment, SliceReader> readers = new HashMap<>();
        List<Slice> porous = new ArrayList<>();
        for (Segment segment : run.segments()) {
            SliceReader reader = new SliceReader(run, segment);
            List<Slice> cut = new Slicer(run, segment).slices((reason, index) -> exclusions[index] = reason);
            cut.stream().filter(reader::isPorous).forEach(porous::add);
            readers.put(segment, reader);
            byZone.put(segment, cut);
        }
        List<Evidence> raw = new ArrayList<>();
        byZone.forEach((segment, cut) -> {
            SliceReader reader = Objects.requireNonNull(readers.get(segment));
            WaterReferences references = new WaterReferences(run, segment, porous, reader::brine);
            raw.addAll(cut.parallelStream()
                    .map(slice -> read(slice, reader, references.at(slice)))
                    .filter(Objects::nonNull)
                    .toList());
        });
        List<List<Evidence>> sands = new ArrayList<>();
        for (int top = 0, base; top < raw.size(); top = base) {
            base = top + 1;
            while (base < raw.size() && metresBetween(raw.get(base - 1), raw.get(base)) < BARRIER_METRES) {
                base++;
            }
            sands.add(raw.subList(top, base));
        }
        sands.parallelStream().map(this::averaged).toList().forEach(slices::addAll);
    }

    // Null for a slice that is not reservoir, whose samples are then given the reason.
    private @Nullable Evidence read(Slice slice, SliceReader reader, WaterReference water) {
        Optional<UncertaintyReason> exclusion = reader.exclusion(slice, water);
        exclusion.ifPresent(reason -> Arrays.fill(exclusions, slice.from(), slice.to(), reason));
        return exclusion.isPresent() ? null : reader.read(slice, water);
    }

    private List<Evidence> averaged(List<Evidence> sand) {
        double[] metres = sand.stream()
                .mapToDouble(slice -> Math.max(slice.metres(), 1e-3))
                .toArray();
        double[] downSand = metres.clone();
        Arrays.parallelPrefix(downSand, Double::sum);
        if (downSand[downSand.length - 1] < RESOLUTION_METRES) {
            sand.forEach(slice -> Arrays.fill(exclusions, slice.from(), slice.to(), UncertaintyReason.TOO_THIN));
            return List.of();
        }
        DepthAxis axis = DepthAxis.of(DepthUnit.METRE, downSand);
        // The fall in P-wave modulus, which is twice that in Vp, weighs about as much as crossover does.
        double[] signal = median(
                        axis,
                        sand,
                        slice -> 2 * Math.max(0, slice.belowWater())
                                + Math.max(0, Math.min(CROSSOVER_OF_GAS, slice.crossover())),
                        RESOLUTION_METRES,
                        new BitSet())
                .toArray();
        BitSet tops = new BitSet();
        Beds.mark(signal, metres, tops);
        List<Series> medians = Stream.<ToDoubleFunction<Evidence>>of(
                        Evidence::belowWater,
                        Evidence::belowOrdinary,
                        Evidence::crossover,
                        Evidence::crossoverPerPore,
                        Evidence::belowPick,
                        Evidence::lostStiffness,
                        Evidence::trust)
                .map(measure -> median(axis, sand, measure, AVERAGED_METRES, tops))
                .toList();
        Series oilEffect = median(axis, sand, Evidence::oilEffect, 2 * RESOLUTION_METRES, tops);
        List<Evidence> averaged = new ArrayList<>();
        for (int k = 0; k < sand.size(); k++) {
            Evidence own = sand.get(k);
            averaged.add(new Evidence(
                    own.from(),
                    own.to(),
                    own.metres(),
                    medians.get(0).at(k),
                    medians.get(1).at(k),
                    medians.get(2).at(k),
                    medians.get(3).at(k),
                    medians.get(4).at(k),
                    medians.get(5).at(k),
                    medians.get(6).at(k),
                    oilEffect.at(k),
                    own.porosity(),
                    own.isCarbonate()));
        }
        return averaged;
    }

    private static Series median(
            DepthAxis axis, List<Evidence> sand, ToDoubleFunction<Evidence> measure, double metres, BitSet tops) {
        Series values = Series.wrap(sand.stream().mapToDouble(measure).toArray());
        return RunningMedian.of(axis, values, Series.constant(metres, sand.size()), tops::get);
    }

    public List<Evidence> slices() {
        return Collections.unmodifiableList(slices);
    }

    /** The rock between two slices, along the hole. */
    double metresBetween(Evidence one, Evidence other) {
        return depth.metresAt(Math.max(one.from(), other.from())) - depth.metresAt(Math.min(one.to(), other.to()));
    }

    /** In vertical depth where that is known. */
    boolean isAbove(Evidence one, Evidence other) {
        double drop = Math.abs(vertical.at(other.from())) - Math.abs(vertical.at(one.from()));
        return Double.isNaN(drop) ? one.from() < other.from() : drop > 0;
    }

    /** Why a logged sample has no evidence. */
    public Optional<UncertaintyReason> exclusion(int index) {
        return Optional.ofNullable(exclusions[index]);
    }
}
