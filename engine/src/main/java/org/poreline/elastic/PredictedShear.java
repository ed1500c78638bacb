package org.poreline.elastic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.poreline.well.Curve;
import org.poreline.well.DepthAxis;
import org.poreline.well.Series;

/**
 * Finds shear that was computed from other logs. A measured shear log has fine detail of its own, and a predicted one has
 * only that of the logs that it came from. The test is local, so it finds a prediction spliced into a measured log.
 */
final class PredictedShear {
    private static final Pattern LABEL = Pattern.compile(
            "(?i)(?<![a-z])(pred|predicted|prediction|syn|synt|synth|synthetic|est|estimated|pseudo|modell?ed|empirical"
                    + "|castagna|greenberg|mudrock)(?![a-z])|^(dts|vs)m?(pred|syn|est)");
    // In 19 wells with measured shear, no window had less than 0.11 of its detail unexplained.
    private static final double UNEXPLAINED_WHEN_PREDICTED = 0.06;
    private static final double UNEXPLAINED_BESIDE_PREDICTED = 0.2;
    private static final double UNEXPLAINED_WHEN_EXACT = 0.01;
    private static final double SHORT_WINDOW_METRES = 6;
    private static final double LONG_WINDOW_METRES = 18;
    private static final double USUAL_STEP_METRES = 0.15;
    private static final int ROWS_PER_TERM = 7;
    private static final double WETTEST_DRY_VPVS = 1.7;
    private static final int WINDOWS_SAMPLED = 100;

    private final Series vp;
    private final Series vs;
    private final List<Series> gammaRay;
    private final List<Series> porosityLogs;
    private final int stride;
    private final double strideMetres;
    // In a well modelled without noise the logs follow each other closely, and yet its shear holds the fluid.
    private final boolean isModel;
    private final boolean isDrivenByDensity;

    PredictedShear(DepthAxis depth, Series vp, Series vs, Series gammaRay, Series density, Series neutron) {
        this.vp = vp;
        this.vs = vs;
        this.gammaRay = List.of(gammaRay);

        double step = depth.step() * depth.unit().metres();
        stride = step > 0 ? (int) Math.max(1, Math.round(USUAL_STEP_METRES / step)) : 1;
        strideMetres = Math.max(USUAL_STEP_METRES / 2, stride * step);
        isDrivenByDensity = follows(vp, List.of(density, gammaRay));
        isModel = neutron.hasData()
                ? follows(neutron, List.of(density, gammaRay))
                : isDrivenByDensity || !gammaRay.hasData();
        this.porosityLogs = isModel || !neutron.hasData() ? List.of() : List.of(density, neutron);
    }

    // Whether most of one log has no detail but that of the others.
    private boolean follows(Series log, List<Series> others) {
        int span = rows(SHORT_WINDOW_METRES, 3) * stride;
        int balance = 0;
        for (int from = 0; from + span <= log.size(); from += Math.max(span, log.size() / WINDOWS_SAMPLED)) {
            balance += DetailFit.of(log, present(others, from, from + span), from, from + span, stride)
                    .map(fit -> fit.unexplained() < UNEXPLAINED_WHEN_PREDICTED ? 1 : -1)
                    .orElse(0);
        }
        return balance > 0;
    }

    /** Where the P log carries such a label too, the whole well is a model, and its shear may well hold the fluid. */
    static boolean isLabelled(Curve pLog, Curve sLog) {
        return isLabelled(sLog) && !isLabelled(pLog);
    }

    private static boolean isLabelled(Curve curve) {
        return LABEL.matcher(curve.name() + " " + curve.description()).find();
    }

    /** The samples whose shear follows the other logs. */
    BitSet find() {
        BitSet predicted = new BitSet();
        if (isDrivenByDensity && isModel) {
            return predicted;
        }
        scan(rows(SHORT_WINDOW_METRES, 3), false, predicted);
        scan(rows(LONG_WINDOW_METRES, 8), true, predicted);
        closeGaps(predicted);
        return predicted;
    }

    private int rows(double metres, int terms) {
        return (int) Math.max(metres / strideMetres, ROWS_PER_TERM * terms);
    }

    private void scan(int rows, boolean isLong, BitSet predicted) {
        int span = rows * stride;
        int step = span / 2;
        List<Optional<DetailFit>> fits = IntStream.range(0, vs.size() < span ? 0 : (vs.size() - span) / step + 1)
                .parallel()
                .mapToObj(k ->
                        DetailFit.of(vs, terms(k * step, k * step + span, isLong), k * step, k * step + span, stride))
                .toList();
        for (int k = 0; k < fits.size(); k++) {
            int from = k * step;
            int to = from + span;
            boolean isBeside = isLong && (predicted.get(from) || predicted.get(to - 1));
            double limit = isModel
                    ? UNEXPLAINED_WHEN_EXACT
                    : isBeside ? UNEXPLAINED_BESIDE_PREDICTED : UNEXPLAINED_WHEN_PREDICTED;
            Optional<DetailFit> fit = fits.get(k).filter(found -> found.unexplained() < limit);
            if (fit.isPresent() && !(isModel && isDryRock(from, to - 1))) {
                int top = from;
                int base = to;
                while (top > 0 && !predicted.get(top - 1) && fit.get().holds(top - 1, top)) {
                    top--;
                }
                while (base < vs.size() && !predicted.get(base) && fit.get().holds(base - 1, base)) {
                    base++;
                }
                predicted.set(top, base);
            }
        }
    }

    // The usual predictors (Castagna, Greenberg and Castagna, Han) are close to a quadratic in Vp and shale volume.
    private List<DetailFit.Regressor> terms(int from, int to, boolean isLong) {
        List<DetailFit.Regressor> terms = new ArrayList<>(List.of(vp::at));
        if (isLong) {
            terms.add(i -> vp.at(i) * vp.at(i));
            terms.addAll(present(porosityLogs, from, to));
        }
        for (DetailFit.Regressor gamma : present(gammaRay, from, to)) {
            terms.add(gamma);
            if (isLong) {
                terms.addAll(Arrays.asList(i -> gamma.at(i) * vp.at(i), i -> gamma.at(i) * gamma.at(i)));
            }
        }
        return terms;
    }

    private List<DetailFit.Regressor> present(List<Series> logs, int from, int to) {
        List<DetailFit.Regressor> terms = new ArrayList<>();
        for (Series log : logs) {
            int i = from;
            while (i < to && !Double.isNaN(log.at(i))) {
                i += stride;
            }
            if (i >= to) {
                terms.add(log::at);
            }
        }
        return terms;
    }

    // Gas sand modelled without noise has a low and constant Vp/Vs.
    private boolean isDryRock(int first, int last) {
        double ratio = vp.at(first) / vs.at(first);
        return ratio < WETTEST_DRY_VPVS && Math.abs(vp.at(last) / vs.at(last) / ratio - 1) < UNEXPLAINED_WHEN_EXACT;
    }

    // Nobody splices in a few metres of measured shear: between predicted stretches, the fit merely failed.
    private void closeGaps(BitSet predicted) {
        int longest = rows(LONG_WINDOW_METRES, 8) * stride;
        for (int top = predicted.nextSetBit(0); top >= 0; ) {
            int end = predicted.nextClearBit(top);
            top = predicted.nextSetBit(end);
            if (top >= 0 && top - end <= longest) {
                predicted.set(end, top);
            }
        }
        if (predicted.cardinality() > 2 * longest) {
            int first = vs.firstPresent();
            int last = vs.lastPresent();
            if (predicted.nextSetBit(0) - first <= longest) {
                predicted.set(first, Math.max(first, predicted.nextSetBit(0)));
            }
            if (last - predicted.length() < longest) {
                predicted.set(Math.min(last, predicted.length()), last + 1);
            }
        }
    }
}
