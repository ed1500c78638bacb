package org.poreline.app.tables.saturation;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.poreline.app.importing.Cores;
import org.poreline.app.importing.Logs;
import org.poreline.app.project.ProjectWell;
import org.poreline.engine.Engine;
import org.poreline.interpretation.Interpretation;
import org.poreline.logs.LogFile;
import org.poreline.logs.LogFiles;
import org.poreline.logs.ReadOptions;
import org.poreline.method.Output;
import org.poreline.method.Result;
import org.poreline.saturation.CorePoints;
import org.poreline.saturation.CoreSamples;
import org.poreline.well.DepthAxis;
import org.poreline.well.Interval;
import org.poreline.well.Series;
import org.poreline.well.Well;
import org.poreline.wellio.internal.LogWells;

/** Real wells from their raw curves, against their operators, their core and their vendors' totals. */
@EnabledIfEnvironmentVariable(named = "PORELINE_FIELD_DATA", matches = ".+")
class SaturationFieldTest {
    private static final Interpretation HUGIN =
            Interpretation.DEFAULTS.with("m", "1.79").with("n", "2.45").with("rw", "0.021");

    private static Path path(String name) {
        return Path.of(System.getenv("PORELINE_FIELD_DATA"), name);
    }

    private static ProjectWell read(String name) throws IOException {
        LogFile file = LogFiles.read(path(name));
        return Logs.toWell(path(name), file, LogWells.choose(path(name), file, 0));
    }

    private static Well raw(Well well) {
        Set<String> logs = Set.of("GR", "RHOB", "NPHI", "RT");
        return Well.of(
                        well.name(),
                        well.depth(),
                        well.curves().stream()
                                .filter(curve -> logs.contains(curve.name()))
                                .toList())
                .withCores(well.cores());
    }

    private static IntToDoubleFunction at(DepthAxis depth, Well source, String name) {
        Series values = source.curve(name).orElseThrow().values();
        return i -> source.depth().interpolate(values, depth.at(i));
    }

    // The mean absolute error where the operator finds sand. An absent value of ours counts as wholly wrong.
    private static double error(
            String label, Result result, Output ours, Well operator, String theirs, Interval reservoir) {
        DepthAxis depth = result.well().depth();
        IntToDoubleFunction shale = at(depth, operator, "VSH");
        IntToDoubleFunction porosity = at(depth, operator, "PHIF");
        IntToDoubleFunction expected = at(depth, operator, theirs);
        Series values = result.series(ours);
        double[] errors = depth.indices(reservoir)
                .filter(i -> shale.applyAsDouble(i) < 0.35
                        && porosity.applyAsDouble(i) > 0.1
                        && expected.applyAsDouble(i) >= 0)
                .mapToDouble(i -> Double.isNaN(values.at(i)) ? 1 : values.at(i) - expected.applyAsDouble(i))
                .toArray();
        double error = Arrays.stream(errors).map(Math::abs).average().orElseThrow();
        System.out.printf(
                Locale.ROOT,
                "%s %s: error %.4f, bias %+.4f, %d samples%n",
                label,
                ours.mnemonic(),
                error,
                Arrays.stream(errors).average().orElseThrow(),
                errors.length);
        return error;
    }

    private static double coreError(String label, List<CorePoints> core, Well well, Series log) {
        CorePoints.Match match = core.get(0).match(well.depth(), log);
        System.out.printf(
                Locale.ROOT,
                "%s, %s: error %.4f, bias %+.4f, %d points%n",
                label,
                core.get(0).label(),
                match.meanAbsoluteError(),
                match.bias(),
                match.count());
        return match.meanAbsoluteError();
    }

    @Test
    void volve19AMatchesItsOperatorAndItsCore() throws IOException {
        Path core = path("volve/19A-core.csv");
        Well well = Cores.add(read("volve/19A.las"), core, LogFiles.readTables(core, ReadOptions.DEFAULT))
                .well();
        Well operator = read("volve/19A-operator.las").well();
        Interval hugin = new Interval(3821.5, 3919.6);
        Result result = Engine.interpret(raw(well), HUGIN);
        for (Well source : List.of(well, operator)) {
            String label = source.equals(well) ? "19 A, merged file" : "19 A, operator's file";
            assertThat(error(label, result, Output.PHIT, source, "PHIF", hugin)).isLessThan(0.02);
            assertThat(error(label, result, Output.SWT, source, "SW", hugin)).isLessThan(0.03);
            coreError(
                    label,
                    CoreSamples.waterSaturation(result),
                    source,
                    source.curve("SW").orElseThrow().values());
            coreError(
                    label,
                    CoreSamples.porosity(result),
                    source,
                    source.curve("PHIF").orElseThrow().values());
        }
        List<CorePoints> saturations = CoreSamples.waterSaturation(result);
        assertThat(saturations
                        .get(0)
                        .match(well.depth(), result.series(Output.SWT))
                        .count())
                .isEqualTo(71);
        assertThat(coreError("19 A", saturations, well, result.series(Output.SWT)))
                .isLessThan(0.08);
        assertThat(coreError("19 A", CoreSamples.porosity(result), well, result.series(Output.PHIT)))
                .isLessThan(0.035);

        Result picked = Engine.interpret(raw(well), Interpretation.DEFAULTS.withPick(3935, 3966));
        assertThat(error("19 A, pick alone", picked, Output.SWT, operator, "SW", hugin))
                .isLessThan(0.06);
        assertThat(coreError("19 A, pick alone", saturations, well, picked.series(Output.SWT)))
                .isLessThan(0.09);
    }

    @Test
    void defaultsFollowTheOperatorsOfFiveWells() throws IOException {
        record Case(String logs, String operator, double top, double base, double mostShaleError) {}
        for (Case well : List.of(
                new Case("volve/19A.las", "volve/19A-operator.las", 3821.5, 3966, 0.05),
                new Case("volve/19BT2.las", "volve/19BT2.las", 4035.8, 4178.6, 0.06),
                new Case("volve/F12-input.las", "volve/F12-operator.las", 3126, 3400, 0.16),
                new Case("norne/B4AH.las", "norne/B4AH.las", 3190, 3890, 0.1),
                new Case("norne/F1H.las", "norne/F1H.las", 2890, 3020, 0.06))) {
            Result result = Engine.interpret(raw(read(well.logs).well()), Interpretation.DEFAULTS);
            Well operator = read(well.operator).well();
            Interval reservoir = new Interval(well.top, well.base);
            assertThat(error(well.logs, result, Output.VSH, operator, "VSH", reservoir))
                    .isLessThan(well.mostShaleError);
            assertThat(error(well.logs, result, Output.PHIT, operator, "PHIF", reservoir))
                    .isLessThan(0.02);
        }
    }

    @Test
    void nmrVolumesMatchTheVendorsTotals() throws IOException {
        Result cmr = Engine.interpret(read("nmr/bakken-nmr.las").well(), Interpretation.DEFAULTS);
        assertThat(nmrError(cmr, "TCMR", 1, "PHI_NMR")).isLessThan(0.0005);
        assertThat(nmrError(cmr, "CMRP_3MS", 1, "BVI", "FFI")).isLessThan(0.0005);
        assertThat(nmrError(cmr, "CMFF", 1, "FFI")).isLessThan(0.0005);
        Well well = read("nmr/main-pass.las").well();
        assertThat(nmrError(Engine.interpret(well, Interpretation.DEFAULTS), "MFFI", 0.01, "FFI"))
                .isLessThan(0.002);
        Result mril = Engine.interpret(well, Interpretation.DEFAULTS.with("t2.free", "22.63"));
        assertThat(nmrError(mril, "MPHI", 0.01, "PHI_NMR")).isLessThan(0.0005);
        assertThat(nmrError(mril, "MBVI", 0.01, "BVI")).isLessThan(0.0005);
        assertThat(nmrError(mril, "MFFI", 0.01, "FFI")).isLessThan(0.0005);
    }

    private static double nmrError(Result result, String vendors, double scale, String... summed) {
        Series expected = result.well().curve(vendors).orElseThrow().values();
        double error = IntStream.range(0, expected.size())
                .mapToDouble(i -> Stream.of(summed)
                                .mapToDouble(name -> result.curve(name)
                                        .orElseThrow()
                                        .values()
                                        .at(i))
                                .sum()
                        - scale * expected.at(i))
                .filter(Double::isFinite)
                .map(Math::abs)
                .average()
                .orElseThrow();
        System.out.printf(Locale.ROOT, "%s: error %.5f%n", vendors, error);
        return error;
    }
}
