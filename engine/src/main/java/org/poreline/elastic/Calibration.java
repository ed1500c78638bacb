package org.poreline.elastic;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.poreline.method.Result;
import org.poreline.method.Segment;
import org.poreline.well.DepthAxis;
import org.poreline.well.Interval;
import org.poreline.well.Series;

/** The water baseline down a well, from its picks or from values saved in another well. A detail of the result. */
public final class Calibration {
    // Of several picks, one this far away counts half as much as one at hand.
    private static final double REACH_METRES = 50;

    private final DepthAxis depth;
    private final List<PickQuality> qualities;
    private final Map<Segment, List<WaterPick>> used;
    private final List<Series> given;

    Calibration(Result result, List<PickQuality> qualities, Map<Segment, List<WaterPick>> used) {
        this.depth = result.well().depth();
        this.qualities = List.copyOf(qualities);
        this.used = Map.copyOf(used);
        this.given = WaterCalibration.BASELINE.stream().map(result::series).toList();
    }

    /** Every pick, in depth order, usable or not. */
    public List<PickQuality> picks() {
        return qualities;
    }

    /** The picks that a zone uses: its own, or else those most like it. */
    public List<Interval> picksOf(Segment segment) {
        return used(segment).stream().map(pick -> pick.quality.pick()).toList();
    }

    /** The samples that calibrate a zone. */
    int[] samples(Segment segment) {
        return used(segment).stream()
                .flatMapToInt(pick -> Arrays.stream(pick.samples))
                .toArray();
    }

    List<WaterPick> used(Segment segment) {
        return used.getOrDefault(segment, List.of());
    }

    /** The baseline in one zone. */
    public ZoneBaseline in(Segment segment) {
        return new ZoneBaseline(used(segment));
    }

    /** The baseline by sample in one zone. */
    public final class ZoneBaseline {
        private final List<WaterPick> picks;

        private ZoneBaseline(List<WaterPick> picks) {
            this.picks = picks;
        }

        /** The picks' baselines, weighted by their thickness and nearness, under any values that the user set. */
        public Baseline at(int index) {
            Baseline blend = Baseline.UNKNOWN;
            double total = 0;
            for (WaterPick pick : picks) {
                double far = metres(pick, index) / REACH_METRES;
                double weight = Math.max(pick.quality.metres(), 0.01) / (1 + far * far);
                total += weight;
                blend = blend.toward(pick.quality.baseline(), weight / total);
            }
            return blend.toward(
                    new Baseline(
                            given.get(0).at(index),
                            given.get(1).at(index),
                            given.get(2).at(index),
                            given.get(3).at(index),
                            given.get(4).at(index)),
                    1);
        }

        /** Metres along the hole to the nearest pick that the zone uses; infinite if it uses none. */
        public double metresToPick(int index) {
            double nearest = Double.POSITIVE_INFINITY;
            for (WaterPick pick : picks) {
                nearest = Math.min(nearest, metres(pick, index));
            }
            return nearest;
        }

        /** The thickness of reservoir in the picks that the zone uses, m. */
        public double pickedMetres() {
            return picks.stream().mapToDouble(pick -> pick.quality.metres()).sum();
        }

        private double metres(WaterPick pick, int index) {
            return pick.distance(depth.at(index)) * depth.unit().metres();
        }
    }
}
