package org.poreline.elastic;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.poreline.well.Curve;
import org.poreline.well.Series;

/** Recognises a shear log that was computed from the P log. Such a log holds no information about the fluid. */
final class PredictedShear {
    private static final Pattern LABEL = Pattern.compile(
            "(?i)(?<![a-z])(pred|predicted|prediction|syn|synt|synth|synthetic|est|estimated|pseudo|modell?ed|empirical"
                    + "|castagna|greenberg|mudrock)(?![a-z])|^(dts|vs)m?(pred|syn|est)");
    private static final int FIT_SAMPLES = 200;
    private static final int FEWEST_SAMPLES = 50;
    // Measured logs scatter by 1% or more about any such fit.
    private static final double WELL_MISFIT = 0.002;
    private static final int STRETCH = 48;
    private static final double STRETCH_MISFIT = 1e-4;
    // Velocities that vary by less than this are too flat to show a relation.
    private static final double LEAST_VARIATION = 0.02;

    private PredictedShear() {}

    /** Why the whole log is taken to be predicted, as a clause. */
    static Optional<String> evidence(Curve pLog, Curve sLog, Series vp, Series vs, Series vsh) {
        // Where the P log carries such a label too, the whole well is a model, and its shear may well hold the fluid.
        if (isLabelled(sLog) && !isLabelled(pLog)) {
            return Optional.of("its name or description says so");
        }
        return followsP(vp, vs, vsh) ? Optional.of("it is a function of " + pLog.name()) : Optional.empty();
    }

    private static boolean isLabelled(Curve curve) {
        return LABEL.matcher(curve.name() + " " + curve.description()).find();
    }

    // The usual predictors (Castagna, Greenberg-Castagna, Han) are all close to a quadratic in Vp and shale volume.
    private static boolean followsP(Series vp, Series vs, Series vsh) {
        int first = Math.max(0, vs.firstPresent());
        int last = vs.lastPresent();
        List<double[]> rows = new ArrayList<>();
        double slowest = Double.POSITIVE_INFINITY;
        double fastest = 0;
        for (int i = first; i <= last; i += Math.max(1, (last - first) / FIT_SAMPLES)) {
            double p = vp.at(i);
            double s = vs.at(i);
            double v = vsh.at(i);
            if (!Double.isNaN(p + s + v)) {
                rows.add(new double[] {1 / s, p / s, p * p / s, v / s, v * p / s, v * v / s});
                slowest = Math.min(slowest, p);
                fastest = Math.max(fastest, p);
            }
        }
        // A few blocky beds fit any six terms, so it is distinct values that count.
        if (rows.stream().mapToDouble(row -> row[0]).distinct().count() < FEWEST_SAMPLES
                || fastest < slowest * (1 + LEAST_VARIATION)) {
            return false;
        }
        RealMatrix terms = MatrixUtils.createRealMatrix(rows.toArray(double[][]::new));
        RealVector ones = new ArrayRealVector(rows.size(), 1);
        RealVector fit = new SingularValueDecomposition(terms).getSolver().solve(ones);
        return terms.operate(fit).getDistance(ones) < WELL_MISFIT * Math.sqrt(rows.size());
    }

    /** The stretches, as where a gap in a measured log was filled, in which Vs is a straight line of Vp. */
    static BitSet splices(Series vp, Series vs) {
        BitSet spliced = new BitSet();
        for (int from = 0; from + STRETCH <= vp.size(); from += STRETCH / 2) {
            int slow = from;
            int fast = from;
            for (int i = from; i < from + STRETCH; i += 4) {
                slow = vp.at(i) < vp.at(slow) ? i : slow;
                fast = vp.at(i) > vp.at(fast) ? i : fast;
            }
            if (!(vp.at(fast) > vp.at(slow) * (1 + LEAST_VARIATION)
                    && vs.at(fast) > vs.at(slow) * (1 + LEAST_VARIATION / 2))) {
                continue;
            }
            Line line = new Line(vp, vs, slow, (vs.at(fast) - vs.at(slow)) / (vp.at(fast) - vp.at(slow)));
            int to = from;
            int changes = 0;
            for (; to < vp.size() && line.holds(to); to++) {
                changes += to > from && vp.at(to) != vp.at(to - 1) ? 1 : 0;
            }
            // Any two blocky beds lie on a line, so the values must also keep changing.
            if (to - from >= STRETCH && changes >= STRETCH / 2 && !line.isDryRock()) {
                int top = from;
                while (top > 0 && line.holds(top - 1)) {
                    top--;
                }
                spliced.set(top, to);
                from = to - STRETCH / 2;
            }
        }
        return spliced;
    }

    private record Line(Series vp, Series vs, int anchor, double slope) {
        // Gas sand modelled without noise has a low, constant Vp/Vs, which no predictor of shear gives.
        boolean isDryRock() {
            double ratio = vp.at(anchor) / vs.at(anchor);
            return ratio < 1.7 && Math.abs(slope * ratio - 1) < 0.03;
        }

        boolean holds(int i) {
            return Math.abs(vs.at(anchor) + slope * (vp.at(i) - vp.at(anchor)) - vs.at(i)) < STRETCH_MISFIT * vs.at(i);
        }
    }
}
