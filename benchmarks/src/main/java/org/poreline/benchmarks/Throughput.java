package org.poreline.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.poreline.engine.Engine;
import org.poreline.interpretation.Interpretation;
import org.poreline.logs.Finding;
import org.poreline.logs.Log;
import org.poreline.logs.LogFile;
import org.poreline.logs.LogFiles;
import org.poreline.method.Output;
import org.poreline.method.Result;
import org.poreline.minerals.internal.SimplexFit;
import org.poreline.synthetic.SyntheticWell;
import org.poreline.well.Series;
import org.poreline.well.Well;

/** Reading, writing and computing, warm. The property poreline.las names the large file. */
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 4)
@Measurement(iterations = 7)
@Fork(1)
public class Throughput {
    private static final Set<String> CORE_METHODS = Set.of(
            "conditions",
            "end-points",
            "shale-volume",
            "porosity",
            "electrical-properties",
            "water-resistivity",
            "clay-conduction",
            "resistivity-saturation",
            "elastic-logs",
            "minerals",
            "pore-fluids",
            "acoustic-screen",
            "water-calibration",
            "dry-frame",
            "fluid-modulus");
    private static final List<Output> CORE_OUTPUTS = List.of(
            Output.VSH,
            Output.PHIT,
            Output.PHIE,
            Output.SWT,
            Output.VPVS,
            Output.PR,
            Output.YME,
            Output.KSAT,
            Output.GMOD,
            Output.KDRY,
            Output.KF);

    /** The large file, already read. */
    @State(Scope.Benchmark)
    public static class Loaded {
        final Log log;

        public Loaded() {
            try {
                log = LogFiles.read(largeFile()).mainLog();
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        }
    }

    /** A million samples, with no smoothing, which the NumPy formulas do not have. */
    @State(Scope.Benchmark)
    public static class Million {
        final Well well = SyntheticWell.ofLength(1_000_000, 1);
        final Interpretation interpretation =
                Interpretation.DEFAULTS.withPick(2626, 2652).with("smooth", "0");
    }

    /** Noisy readings of four logs in random mixtures of quartz, calcite, dolomite, clay and water. */
    @State(Scope.Benchmark)
    public static class Mixtures {
        static final double[][] RESPONSES = {
            {2.65, 2.71, 2.87, 2.45, 1},
            {-0.04, 0, 0.025, 0.35, 1},
            {4.8, 13.8, 9, 8.4, 0.4},
            {55.5, 47.5, 43.5, 90, 189}
        };
        static final double[] UNCERTAINTIES = {0.02, 0.02, 0.6, 3};

        final double[][] readings = new double[100_000][RESPONSES.length];

        public Mixtures() {
            Random random = new Random(1);
            for (double[] sample : readings) {
                double[] shares =
                        random.doubles(5).map(share -> share * share * share).toArray();
                double total = Arrays.stream(shares).sum();
                Arrays.setAll(
                        sample,
                        log -> random.nextGaussian() * UNCERTAINTIES[log]
                                + IntStream.range(0, 5)
                                                .mapToDouble(j -> shares[j] * RESPONSES[log][j])
                                                .sum()
                                        / total);
            }
        }
    }

    /** On one core. No sample is like the one before it, which is the solver's worst case. */
    @Benchmark
    public double solve(Mixtures mixtures) {
        SimplexFit fit = new SimplexFit(
                Mixtures.RESPONSES, Mixtures.UNCERTAINTIES, new double[] {10, 10, 10, 10, 10}, new double[5]);
        double[] volumes = new double[5];
        double pores = 0;
        int guess = 0;
        for (double[] sample : mixtures.readings) {
            guess = fit.solve(sample, volumes, guess);
            pores += volumes[4];
        }
        return pores;
    }

    private static Path largeFile() {
        return Path.of(System.getProperty("poreline.las"));
    }

    @Benchmark
    public LogFile read() throws IOException {
        return LogFiles.read(largeFile());
    }

    @Benchmark
    public List<Finding> write(Loaded loaded) throws IOException {
        return LogFiles.write(loaded.log, largeFile().resolveSibling("written.las"));
    }

    /** Asks for each curve, since the engine computes some only when they are read. */
    @Benchmark
    @Warmup(iterations = 12)
    @Measurement(iterations = 15)
    public List<Series> compute(Million million) {
        Result result = Engine.interpret(million.well, million.interpretation, CORE_METHODS);
        return CORE_OUTPUTS.stream()
                .map(output -> result.find(output).orElseThrow())
                .toList();
    }
}
