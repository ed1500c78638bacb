package org.poreline.app.tables.coresonic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.poreline.app.charts.saturation.ClayLineChart;
import org.poreline.app.importing.Datasets;
import org.poreline.app.importing.Logs;
import org.poreline.app.json.Json;
import org.poreline.app.project.ProjectWell;
import org.poreline.coresonic.Regression;
import org.poreline.coresonic.internal.ShearPorosity;
import org.poreline.datasets.internal.DataKind;
import org.poreline.elastic.Plug;
import org.poreline.engine.Engine;
import org.poreline.indicators.Indicator;
import org.poreline.indicators.Ranking;
import org.poreline.indicators.internal.RockSets;
import org.poreline.interpretation.Interpretation;
import org.poreline.logs.LogFile;
import org.poreline.logs.LogFiles;
import org.poreline.logs.ReadOptions;
import org.poreline.method.Output;
import org.poreline.method.Result;
import org.poreline.nmr.internal.NmrParameters;
import org.poreline.saturation.Brine;
import org.poreline.saturation.CorePoints;
import org.poreline.saturation.CoreSamples;
import org.poreline.saturation.SaturationParameters;
import org.poreline.saturation.internal.ClayLine;
import org.poreline.synthetic.SyntheticWell;
import org.poreline.well.Interval;
import org.poreline.well.Series;
import org.poreline.well.Statistics;
import org.poreline.well.Well;

/** Prints and holds the validation page's figures for shear porosity, the ranking on plugs, T2 and B Qv. */
@EnabledIfEnvironmentVariable(named = "PORELINE_FIELD_DATA", matches = ".+")
class LaboratoryFieldTest {
    private static final Regression PAPER = Regression.Velocity.DRY_S.published();
    private static final double BLOCK_METRES = 20;

    private static Path path(String name) {
        return Path.of(System.getenv("PORELINE_FIELD_DATA"), name);
    }

    private static Well read(String name) throws IOException {
        LogFile file = LogFiles.read(path(name));
        return Logs.toWell(path(name), file, file.mainLog()).well();
    }

    private static Well withCore(Well well, String name) throws IOException {
        return Datasets.add(
                        ProjectWell.of(well),
                        DataKind.CORE,
                        path(name),
                        LogFiles.readTables(path(name), ReadOptions.DEFAULT),
                        well.name())
                .well();
    }

    private static double printed(String what, double value) {
        System.out.printf(Locale.ROOT, "%s: %.3f%n", what, value);
        return value;
    }

    /** A well's reservoir samples, and the porosity that the paper's fit gives there. */
    private record Sands(
            Result result, BitSet samples, IntToDoubleFunction untied, ShearPorosity.CalibrationFactors tie) {
        static Sands of(Result result) {
            Series vs = result.series(Output.VS);
            Series shale = result.series(Output.VSH);
            BitSet samples = new BitSet();
            IntStream.range(0, vs.size())
                    .filter(ShearPorosity.reservoir(result))
                    .forEach(samples::set);
            return new Sands(
                    result,
                    samples,
                    i -> PAPER.porosity(vs.at(i), shale.at(i)),
                    ShearPorosity.CalibrationFactors.of(result, samples.stream()));
        }

        double error(IntToDoubleFunction porosity) {
            Series total = result.series(Output.PHIT);
            return samples.stream()
                    .mapToDouble(i -> Math.abs(porosity.applyAsDouble(i) - total.at(i)))
                    .filter(Double::isFinite)
                    .average()
                    .orElseThrow();
        }

        double tiedOnTheOtherPart(IntPredicate isFirst) {
            Series first = ShearPorosity.CalibrationFactors.of(
                            result, samples.stream().filter(isFirst))
                    .factors(result);
            Series second = ShearPorosity.CalibrationFactors.of(
                            result, samples.stream().filter(isFirst.negate()))
                    .factors(result);
            return error(i -> untied.applyAsDouble(i) * (isFirst.test(i) ? second : first).at(i));
        }

        double medianOfTheOtherPart(IntPredicate isFirst) {
            Series total = result.series(Output.PHIT);
            double first = Statistics.median(
                    samples.stream().filter(isFirst).mapToDouble(total::at).toArray());
            double second = Statistics.median(samples.stream()
                    .filter(isFirst.negate())
                    .mapToDouble(total::at)
                    .toArray());
            return error(i -> isFirst.test(i) ? second : first);
        }

        IntPredicate upperHalf() {
            int middle = samples.stream().toArray()[samples.cardinality() / 2];
            return i -> i < middle;
        }

        boolean isInEvenBlock(int i) {
            return (int) (result.well().depth().metresAt(i) / BLOCK_METRES) % 2 == 0;
        }
    }

    private static double mean(List<Sands> wells, String what, ToDoubleFunction<Sands> error) {
        return printed(what, wells.stream().mapToDouble(error).average().orElseThrow());
    }

    @Test
    void theTieHoldsOnRockAndWellsThatWereLeftOutOfIt() throws IOException {
        List<Sands> wells = new ArrayList<>();
        for (JsonNode label : Json.parse(Files.readAllBytes(path("fluids/labels.json")))) {
            if (!label.path("flags").toString().contains("computed-shear")) {
                wells.add(Sands.of(
                        Engine.interpret(read("fluids/" + label.path("file").asText()), Interpretation.DEFAULTS)));
            }
        }
        System.out.println("Factors: "
                + wells.stream().mapToDouble(well -> well.tie.sand()).summaryStatistics());
        assertThat(mean(wells, "The paper's fit", well -> well.error(well.untied)))
                .isGreaterThan(0.15);
        double blocks = mean(wells, "Tied on alternate blocks", well -> well.tiedOnTheOtherPart(well::isInEvenBlock));
        assertThat(blocks)
                .isLessThan(0.05)
                .isLessThan(mean(
                        wells,
                        "One porosity, from alternate blocks",
                        well -> well.medianOfTheOtherPart(well::isInEvenBlock)));
        assertThat(mean(wells, "Tied on the other half", well -> well.tiedOnTheOtherPart(well.upperHalf())))
                .isLessThan(0.06);
        assertThat(mean(wells, "With the other wells' median factor", well -> {
                    double scale = Statistics.median(wells.stream()
                            .filter(other -> !other.equals(well))
                            .mapToDouble(other -> other.tie.sand())
                            .toArray());
                    return well.error(i -> scale * well.untied.applyAsDouble(i));
                }))
                .isLessThan(0.07);
    }

    @ParameterizedTest
    @CsvSource({"volve/19A.las,volve/19A-core.csv", "volve/19BT2.las,core/19BT2.csv"})
    void theTiedPorosityComesNearCoreThatItNeverSaw(String logs, String plugs) throws IOException {
        Well well = withCore(read(logs), plugs);
        Result tied = Engine.interpret(well, Interpretation.DEFAULTS);
        CorePoints core = CoreSamples.porosity(tied).get(0);
        Sands sands = Sands.of(tied);
        ToDoubleFunction<Series> error =
                curve -> core.match(well.depth(), curve).meanAbsoluteError();
        printed(
                "Plugs",
                core.match(well.depth(), tied.series(ShearPorosity.POROSITY)).count());
        printed("PHIT against core", error.applyAsDouble(tied.series(Output.PHIT)));
        assertThat(printed("Tied against core", error.applyAsDouble(tied.series(ShearPorosity.POROSITY))))
                .isLessThan(0.06)
                .isLessThan(printed(
                                "Untied against core",
                                error.applyAsDouble(Series.compute(well.depth().size(), sands.untied)))
                        / 2);
    }

    @Test
    void rhoFOnShalyPlugsMatchesIndependentValuesAtEveryPressure() throws IOException {
        List<Plug> plugs = Plug.in(withCore(SyntheticWell.demo(), "lab/sandstones.csv"));
        Map<Double, RockSets> sets = RockSets.byPressure(plugs, Ranking.Plugs.SHALY);
        assertThat(sets).containsOnlyKeys(5.0, 10.0, 20.0, 30.0, 40.0);
        sets.values().forEach(set -> {
            Ranking ranking = set.ranking();
            List<Indicator> order =
                    ranking.scores().stream().map(Ranking.Score::indicator).toList();
            System.out.printf(
                    Locale.ROOT,
                    "%s: c %.3f, rho-f %.2f in place %d, best %s %.2f%n",
                    set.label(),
                    set.c(),
                    set.trial(set.c()).coefficient(),
                    order.indexOf(Indicator.RHO_F) + 1,
                    order.get(0),
                    ranking.scores().get(0).coefficient());
        });
        assertThat(sets.values().stream()
                        .mapToDouble(set -> set.trial(set.c()).coefficient())
                        .toArray())
                .containsExactly(new double[] {5.90, 3.78, 3.90, 3.39, 3.56}, within(0.006));
    }

    @Test
    void theLogarithmicMeanOfEightBinsIsNearTheVendors() throws IOException {
        Result result = Engine.interpret(read("nmr/bakken-nmr.las"), Interpretation.DEFAULTS);
        Series vendors = result.well().curve("T2LM").orElseThrow().values();
        Series own = result.series(NmrParameters.LOG_MEAN);
        double[] errors = IntStream.range(0, own.size())
                .mapToDouble(i -> Math.abs(Math.log10(own.at(i) / vendors.at(i))))
                .filter(Double::isFinite)
                .toArray();
        printed("Samples", errors.length);
        assertThat(printed(
                        "T2 log mean, decades", Arrays.stream(errors).average().orElseThrow()))
                .isLessThan(0.03);
    }

    @Test
    void theClayLineOfOneWaterSandPredictsAnother() throws IOException {
        Well well = read("nmr/main-pass.las");
        List<Interval> sands = List.of(new Interval(6070, 6180), new Interval(5820, 5880));
        for (int k = 0; k < 2; k++) {
            Result own = Engine.interpret(well, Interpretation.DEFAULTS.withPicks(List.of(sands.get(k))));
            Result other = Engine.interpret(well, Interpretation.DEFAULTS.withPicks(List.of(sands.get(1 - k))));
            ClayLine line = ClayLine.fit(own, own.segments().get(0)).orElseThrow();
            ClayLine seen = ClayLine.fit(other, other.segments().get(0)).orElseThrow();
            System.out.println(ClayLineChart.verdict(line));
            IntToDoubleFunction measured = i -> 1
                    / Brine.atTemperature(
                            1 / seen.conductivity().applyAsDouble(i), seen.temperature(), line.temperature());
            Series rw = own.series(SaturationParameters.RW);
            Series temperature = own.series(Output.FTEMP);
            double clay = printed(
                    "Thomas-Haley",
                    seen.samples().stream()
                            .mapToDouble(i ->
                                    Math.abs(line.at(seen.shale().applyAsDouble(i)) / measured.applyAsDouble(i) - 1))
                            .average()
                            .orElseThrow());
            double archie = printed(
                    "Archie",
                    seen.samples().stream()
                            .mapToDouble(i -> Math.abs(1
                                            / Brine.atTemperature(rw.at(i), temperature.at(i), line.temperature())
                                            / measured.applyAsDouble(i)
                                    - 1))
                            .average()
                            .orElseThrow());
            assertThat(clay).isLessThan(0.21).isLessThan(archie);
        }
    }
}
