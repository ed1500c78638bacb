package org.poreline.elastic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.poreline.method.Output;
import org.poreline.method.Result;
import org.poreline.method.Segment;
import org.poreline.well.Series;
import org.poreline.well.Statistics;

/**
 * The Biot coefficient as a power of porosity, β = a φ^b, with the samples that it was fitted to.
 *
 * @param source where they came from, such as "the water pick"
 */
public record BiotFit(double a, double b, String source, Series porosity, Series coefficient) {
    // Sandstones lie near this exponent, which stands in where the samples span too little porosity to fit one.
    private static final double USUAL_EXPONENT = 0.6;
    private static final double LEAST_SPREAD_OF_LOG_POROSITY = 0.1;
    private static final double STEEPEST = 1.5;

    /** The fit for a zone, to dry core or to its water picks as biot.source asks; none without such samples. */
    public static Optional<BiotFit> of(Result result, Segment segment) {
        String source = result.setting(DryFrame.BIOT_SOURCE, segment).value();
        Optional<BiotFit> core = source.equals("water") ? Optional.empty() : fromCore(result, segment);
        return core.isPresent() || source.equals("core") ? core : fromWater(result, segment);
    }

    /** β at a porosity. */
    public double at(double phi) {
        return coefficient(a, b, phi);
    }

    /** β = a φ^b, held between the Voigt bound, φ, and 1. */
    static double coefficient(double a, double b, double phi) {
        return Math.min(1, Math.max(phi, a * Math.pow(phi, b)));
    }

    private static Optional<BiotFit> fromWater(Result result, Segment segment) {
        RockLogs logs = new RockLogs(result);
        int[] water = result.detail(Calibration.class)
                .map(known -> known.samples(segment))
                .orElse(new int[0]);
        return fit(
                result,
                segment,
                "the water pick",
                Arrays.stream(water)
                        .mapToObj(i -> new double[] {logs.porosity(i), 1 - logs.wetFrame(i) / logs.mineral(i)})
                        .toList());
    }

    private static Optional<BiotFit> fromCore(Result result, Segment segment) {
        Series mineralLog = result.series(Output.KMA);
        Optional<Screen> screen = result.detail(Screen.class);
        double usualMineral = Statistics.median(IntStream.range(0, mineralLog.size())
                .filter(i -> screen.isEmpty() || screen.get().isReservoir(i))
                .mapToDouble(mineralLog::at)
                .toArray());
        List<double[]> pairs = new ArrayList<>();
        for (Plug plug : Plug.in(result.well())) {
            double logged = result.well().depth().interpolate(mineralLog, plug.depth());
            double mineral = Double.isNaN(plug.mineral()) ? logged : plug.mineral();
            pairs.add(new double[] {
                plug.porosity(), 1 - plug.dry().bulk() / (Double.isNaN(mineral) ? usualMineral : mineral)
            });
        }
        return fit(result, segment, "dry core", pairs);
    }

    private static Optional<BiotFit> fit(Result result, Segment segment, String source, List<double[]> pairs) {
        List<double[]> usable =
                pairs.stream().filter(pair -> pair[0] > 0 && pair[1] > 0).toList();
        if (usable.isEmpty()) {
            return Optional.empty();
        }
        SimpleRegression line = new SimpleRegression();
        usable.forEach(pair -> line.addData(Math.log(pair[0]), Math.log(pair[1])));
        double b;
        if (result.setting(DryFrame.BIOT_EXPONENT, segment).isUsers()) {
            b = Statistics.median(segment.indices()
                    .mapToDouble(result.series(DryFrame.BIOT_EXPONENT)::at)
                    .toArray());
        } else if (Math.sqrt(line.getXSumSquares() / usable.size()) > LEAST_SPREAD_OF_LOG_POROSITY) {
            b = Math.max(0, Math.min(STEEPEST, line.getSlope()));
        } else {
            b = USUAL_EXPONENT;
        }
        // The median, so that half of the samples read above the brine line and half below.
        double a = Statistics.median(usable.stream()
                .mapToDouble(pair -> pair[1] / Math.pow(pair[0], b))
                .toArray());
        return Optional.of(new BiotFit(
                a,
                b,
                source,
                Series.compute(usable.size(), k -> usable.get(k)[0]),
                Series.compute(usable.size(), k -> usable.get(k)[1])));
    }
}
