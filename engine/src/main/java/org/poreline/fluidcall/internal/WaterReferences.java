package org.poreline.fluidcall.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.poreline.elastic.Calibration;
import org.poreline.elastic.internal.AcousticParameters;
import org.poreline.method.Run;
import org.poreline.method.Segment;
import org.poreline.well.DepthAxis;
import org.poreline.well.Family;
import org.poreline.well.Interval;
import org.poreline.well.Series;
import org.poreline.well.Statistics;

/** The water reference at each depth of a zone: its picks weighted by nearness, or the calibration that the user loaded. */
final class WaterReferences {
    private record Pick(double top, double base, double metres, WaterReference water) {}

    // Of several picks, one this far away counts half as much as one at hand.
    private static final double REACH_METRES = 50;
    private static final double SAND_BELOW_METRES = 15;
    private static final double BED_METRES = 2.5;
    // The least that oil usually does, to Vp as a share and to the neutron-density separation.
    private static final double EFFECT_OF_OIL = 0.03;

    private final List<Pick> picks = new ArrayList<>();
    private final Series givenRatio;
    private final Series savedShear;
    private final Series savedPorosity;
    private final Series savedVsh;
    private final Series savedSeparation;

    /** The slices are those of the whole well that are porous. */
    WaterReferences(Run run, Segment segment, List<Slice> porous, ToDoubleFunction<Slice> brine) {
        DepthAxis depth = run.depth();
        for (Interval pick :
                run.result().detail(Calibration.class).orElseThrow().picksOf(segment)) {
            List<Slice> inside = porous.stream()
                    .filter(slice -> pick.contains(depth.at((slice.from() + slice.to() - 1) / 2)))
                    .toList();
            double unit = depth.unit().metres();
            double metres = inside.stream().mapToDouble(Slice::metres).sum();
            WaterReference.of(inside, brine)
                    .flatMap(own -> WaterReference.of(withSandBelow(run, porous, inside, own), brine))
                    .ifPresent(water -> picks.add(new Pick(pick.top() * unit, pick.base() * unit, metres, water)));
        }
        givenRatio = CallParameters.given(run, AcousticParameters.FRAME_RATIO, segment);
        savedShear = run.series(AcousticParameters.CALIBRATION_SHEAR);
        savedPorosity = run.series(AcousticParameters.CALIBRATION_POROSITY);
        savedVsh = run.series(AcousticParameters.CALIBRATION_VSH);
        savedSeparation = run.series(AcousticParameters.CALIBRATION_SEPARATION);
    }

    /**
     * The pick with the sand directly below it, for as far as that reads like the pick. Such sand holds water too, and with
     * it the reference hangs less on where the user happened to stop.
     */
    private static List<Slice> withSandBelow(Run run, List<Slice> porous, List<Slice> inside, WaterReference own) {
        Series vertical = run.series(Family.TVD);
        Slice last = inside.get(inside.size() - 1);
        List<Slice> all = new ArrayList<>(inside);
        List<Slice> bed = new ArrayList<>();
        Slice above = last;
        for (Slice slice : porous.subList(porous.indexOf(last) + 1, porous.size())) {
            if (slice.depth() - last.depth() > SAND_BELOW_METRES
                    || Math.abs(vertical.at(slice.from())) < Math.abs(vertical.at(last.from()))
                    || slice.depth() - above.depth() > Calls.SEAL_METRES + slice.metres()) {
                break;
            }
            above = slice;
            bed.add(slice);
            if (slice.depth() - bed.get(0).depth() >= BED_METRES) {
                if (!readsLike(bed, own)) {
                    break;
                }
                all.addAll(bed);
                bed.clear();
            }
        }
        return all;
    }

    // A seal can be too thin to see, so rock that is softer or crosses over more may be the next reservoir's oil.
    private static boolean readsLike(List<Slice> bed, WaterReference pick) {
        ToDoubleFunction<ToDoubleFunction<Slice>> median =
                log -> Statistics.median(bed.stream().mapToDouble(log).toArray());
        return Math.abs(median.applyAsDouble(slice -> pick.shalier(slice, true))) < WaterReference.OTHER_FACIES
                && median.applyAsDouble(Slice::slowerThanOrdinary) - pick.belowOrdinary() < EFFECT_OF_OIL
                && !(median.applyAsDouble(Slice::separation) - pick.separation() > EFFECT_OF_OIL);
    }

    WaterReference at(Slice slice) {
        // A pick in the slice's own mineral serves it, however near another is.
        boolean isCarbonate = slice.matrix() != Matrix.SANDSTONE;
        boolean hasOwnKind = picks.stream().anyMatch(pick -> pick.water.isCarbonate() == isCarbonate);
        WaterReference blend = WaterReference.UNKNOWN;
        double total = 0;
        for (Pick pick : picks) {
            if (!hasOwnKind || pick.water.isCarbonate() == isCarbonate) {
                double away = Math.max(0, Math.max(pick.top - slice.depth(), slice.depth() - pick.base));
                double weight = pick.metres / (1 + away * away / (REACH_METRES * REACH_METRES));
                total += weight;
                blend = blend.toward(pick.water, away, weight / total);
            }
        }
        int at = slice.from();
        if (Double.isNaN(givenRatio.at(at))) {
            return blend;
        }
        // A typed ratio comes with no rock, and is meant for this one. A saved one is from another well and other
        // tools.
        boolean isSaved = !Double.isNaN(savedVsh.at(at));
        return new WaterReference(
                givenRatio.at(at),
                savedShear.at(at),
                savedPorosity.at(at),
                picks.isEmpty() ? savedSeparation.at(at) : blend.separation(),
                blend.separationScatter(),
                blend.neutron(),
                Double.NaN,
                savedVsh.at(at),
                0,
                isSaved ? WaterReference.HALF_TRUST_METRES : 0,
                !isSaved && isCarbonate);
    }
}
