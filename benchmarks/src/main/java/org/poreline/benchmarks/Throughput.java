package org.poreline.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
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
import org.poreline.well.Interval;
import org.poreline.well.Series;
import org.poreline.well.Well;

/** Reading, writing and computing, warm. The property poreline.scratch names the folder of the files. */
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 3)
@Measurement(iterations = 5)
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
                log = LogFiles.read(file("large.las")).mainLog();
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

        /** The last run's arrays are freed first, as NumPy's are. */
        @Setup(Level.Iteration)
        public void freeMemory() {
            System.gc();
        }
    }

    /** A well of 30,000 samples, with the mineral solver at every depth. */
    @State(Scope.Benchmark)
    public static class Edited {
        final Well well = SyntheticWell.ofLength(30_000, 1);
        final Interpretation start = SyntheticWell.demoInterpretation().with("lithology", "minerals");
        final Result before = Engine.interpret(well, start);

        @Param({"none", "pick", "n"})
        public String edit = "";
    }

    /** With no edit, the well is interpreted from the start. */
    @Benchmark
    @Warmup(iterations = 150)
    @Measurement(iterations = 25)
    public Result edit(Edited edited) {
        return switch (edited.edit) {
            case "pick" ->
                Engine.reinterpret(
                        edited.well, edited.start.withPicks(List.of(new Interval(2620, 2652))), edited.before);
            case "n" -> Engine.reinterpret(edited.well, edited.start.with("n", "2.2"), edited.before);
            default -> Engine.interpret(edited.well, edited.start);
        };
    }

    /** Noisy readings of four logs in random mixtures of quartz, calcite, dolomite, clay and water, as SciPy had them. */
    @State(Scope.Benchmark)
    public static class Mixtures {
        static final double[][] RESPONSES = {
            {2.65, 2.71, 2.87, 2.45, 1},
            {-0.04, 0, 0.025, 0.35, 1},
            {4.8, 13.8, 9, 8.4, 0.4},
            {55.5, 47.5, 43.5, 90, 189}
        };
        static final double[] UNCERTAINTIES = {0.02, 0.02, 0.6, 3};
        static final int UNKNOWNS = 5;

        final double[][] readings = new double[100_000][RESPONSES.length];
        final double[][] volumes = new double[readings.length][UNKNOWNS];

        @Setup
        public void readTheLogs() throws IOException {
            DoubleBuffer all =
                    ByteBuffer.wrap(Files.readAllBytes(file("readings.bin"))).asDoubleBuffer();
            Arrays.stream(readings).forEach(all::get);
        }

        @TearDown
        public void writeTheAnswers() throws IOException {
            ByteBuffer all = ByteBuffer.allocate(volumes.length * UNKNOWNS * Double.BYTES);
            Arrays.stream(volumes).forEach(all.asDoubleBuffer()::put);
            Files.write(file("volumes.bin"), all.array());
        }
    }

    /** On one core. No sample is like the one before it, which is the solver's worst case. */
    @Benchmark
    @Warmup(iterations = 8)
    public double[][] solve(Mixtures mixtures) {
        // No volume is drawn toward 0, as none is in SciPy's problem.
        double[] spreads = new double[Mixtures.UNKNOWNS];
        Arrays.fill(spreads, Double.POSITIVE_INFINITY);
        SimplexFit fit =
                new SimplexFit(Mixtures.RESPONSES, Mixtures.UNCERTAINTIES, spreads, new double[Mixtures.UNKNOWNS]);
        int guess = 0;
        for (int i = 0; i < mixtures.readings.length; i++) {
            guess = fit.solve(mixtures.readings[i], mixtures.volumes[i], guess);
        }
        return mixtures.volumes;
    }

    private static Path file(String name) {
        return Path.of(System.getProperty("poreline.scratch"), name);
    }

    @Benchmark
    public Log readDlis() throws IOException {
        return LogFiles.read(file("large.dlis")).mainLog();
    }

    @Benchmark
    public Log readLis() throws IOException {
        return LogFiles.read(file("large.lis")).mainLog();
    }

    @Benchmark
    public LogFile read() throws IOException {
        return LogFiles.read(file("large.las"));
    }

    @Benchmark
    public List<Finding> write(Loaded loaded) throws IOException {
        return LogFiles.write(loaded.log, file("written.las"));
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
