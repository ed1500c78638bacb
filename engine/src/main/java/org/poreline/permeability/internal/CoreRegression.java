package org.poreline.permeability.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.poreline.core.internal.CorePlugs;
import org.poreline.core.internal.CorePlugs.Plug;
import org.poreline.core.internal.CrossValidation;
import org.poreline.method.Output;
import org.poreline.method.Result;
import org.poreline.minerals.internal.Lithology;
import org.poreline.well.DepthAxis;
import org.poreline.well.Series;
import org.poreline.well.Statistics;

/**
 * A transform fitted to core. It is fitted to the logs at the plugs and not to the plugs' own porosity, since it is used on logs.
 *
 * @param error the root mean square error in decades, on plugs left out of the fit
 */
public record CoreRegression(Transform transform, int plugs, double error) {
    @SuppressWarnings("ArrayRecordComponent") // Samples are never compared.
    private record Sample(String zone, String rock, double[] logs, double logPermeability) {}

    static final int FEWEST_PLUGS = 10;
    // A zone or rock with fewer plugs than this takes the fit to all of them.
    private static final int FEWEST_IN_A_GROUP = 20;
    // A further curve must take this share off the error, or it is fitting noise.
    private static final double WORTHWHILE = 0.01;
    private static final double LEAST_SHALE_SCATTER = 0.02;
    // Laboratories report less than this as a limit and not as a value, mD.
    private static final double LEAST_MEASURED = 0.001;

    /** The groups' fits, and last that of all rock. None with too few plugs. */
    static List<CoreRegression> of(Result result, List<String> curves, List<Series> logs, String grouping) {
        DepthAxis depth = result.well().depth();
        Lithology lithology = Lithology.of(result);
        List<Sample> samples = new ArrayList<>();
        for (Plug plug : CorePlugs.withPermeability(result)) {
            double[] values = logs.stream()
                    .mapToDouble(log -> depth.interpolate(log, plug.depth()))
                    .toArray();
            int index = depth.nearest(plug.depth());
            if (Arrays.stream(values).allMatch(Double::isFinite)) {
                samples.add(new Sample(
                        result.segmentAt(index).name(),
                        lithology.at(index).label(),
                        values,
                        Math.log10(Math.max(LEAST_MEASURED, plug.permeability()))));
            }
        }
        List<CoreRegression> fits = new ArrayList<>();
        Function<Sample, String> group =
                grouping.equals("zone") ? Sample::zone : grouping.equals("rock") ? Sample::rock : sample -> "";
        samples.stream()
                .collect(Collectors.groupingBy(group, LinkedHashMap::new, Collectors.toList()))
                .forEach((name, own) -> {
                    if (!name.isEmpty() && !name.contains(";") && own.size() >= FEWEST_IN_A_GROUP) {
                        fits.add(stepwise(name, own, curves));
                    }
                });
        if (samples.size() >= FEWEST_PLUGS) {
            fits.add(stepwise("", samples, curves));
        }
        return fits;
    }

    // The first curve always enters. Each of the others enters, in its turn, only if it predicts left-out plugs better.
    // Shale volume need only lower permeability, since a fit without it fails in rock that is shalier than the core.
    private static CoreRegression stepwise(String group, List<Sample> samples, List<String> curves) {
        List<Integer> used = new ArrayList<>(List.of(0));
        double error = leftOutError(samples, used);
        for (int next = 1; next < curves.size(); next++) {
            List<Integer> wider = Stream.concat(used.stream(), Stream.of(next)).toList();
            double widerError = leftOutError(samples, wider);
            int column = next;
            boolean isClay = curves.get(next).equals(Output.VSH.mnemonic())
                    && fit(samples, wider)[wider.size()] < 0
                    && Statistics.scatter(samples.stream()
                                    .mapToDouble(sample -> sample.logs[column])
                                    .toArray())
                            > LEAST_SHALE_SCATTER;
            if (isClay || widerError < (1 - WORTHWHILE) * error) {
                used.add(next);
                error = widerError;
            }
        }
        double[] fitted = fit(samples, used);
        Map<String, Double> terms = new LinkedHashMap<>();
        for (int k = 0; k < used.size(); k++) {
            terms.put(curves.get(used.get(k)), fitted[k + 1]);
        }
        return new CoreRegression(new Transform(group, fitted[0], terms), samples.size(), error);
    }

    private static double leftOutError(List<Sample> samples, List<Integer> used) {
        return Math.sqrt(CrossValidation.mean(samples, rest -> {
            double[] fitted = fit(rest, used);
            return sample -> Math.pow(
                    new ArrayRealVector(row(sample, used), false).dotProduct(new ArrayRealVector(fitted, false))
                            - sample.logPermeability,
                    2);
        }));
    }

    private static double[] row(Sample sample, List<Integer> used) {
        return DoubleStream.concat(DoubleStream.of(1), used.stream().mapToDouble(k -> sample.logs[k]))
                .toArray();
    }

    private static double[] fit(List<Sample> samples, List<Integer> used) {
        double[][] rows = samples.stream().map(sample -> row(sample, used)).toArray(double[][]::new);
        double[] targets = samples.stream().mapToDouble(Sample::logPermeability).toArray();
        return new SingularValueDecomposition(MatrixUtils.createRealMatrix(rows))
                .getSolver()
                .solve(new ArrayRealVector(targets, false))
                .toArray();
    }
}
