package org.poreline.app.tables.fluidcall;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntPredicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.poreline.app.importing.Logs;
import org.poreline.app.project.LabelsFile;
import org.poreline.app.tables.Tables;
import org.poreline.engine.Engine;
import org.poreline.fluidcall.internal.Coefficient;
import org.poreline.fluidfit.internal.IntervalScore;
import org.poreline.fluidfit.internal.Validation;
import org.poreline.fluidfit.internal.ValidationMetric;
import org.poreline.interpretation.CurveSetup;
import org.poreline.interpretation.Interpretation;
import org.poreline.logs.LogFile;
import org.poreline.logs.LogFiles;
import org.poreline.merging.Merge;
import org.poreline.method.Output;
import org.poreline.method.Result;
import org.poreline.well.Curve;
import org.poreline.well.Family;
import org.poreline.well.Interval;
import org.poreline.well.Series;
import org.poreline.well.Well;

/** Prints and holds the fluid call's figures of the validation page. */
@EnabledIfEnvironmentVariable(named = "PORELINE_FIELD_DATA", matches = ".+")
class FluidFieldTest {
    private record Leg(int fluid, Interval interval) {}

    private record Case(String file, Interval pick, Interval water, List<Leg> pay) {}

    private static final List<Case> CASES = List.of(
            new Case(
                    "norne/B4AH.las",
                    new Interval(3828.2, 3890),
                    new Interval(3775, 3828.1),
                    List.of(new Leg(3, new Interval(3190, 3265)), new Leg(2, new Interval(3370, 3690)))),
            new Case(
                    "volve/19A.las",
                    new Interval(3949.4, 3966),
                    new Interval(3935, 3949.3),
                    List.of(new Leg(2, new Interval(3821.5, 3919.6)))),
            new Case("norne/F1H.las", new Interval(2944, 3020), new Interval(2890, 2943.9), List.of()),
            new Case("volve/19BT2.las", new Interval(4106, 4178.6), new Interval(4035.8, 4105.9), List.of()));

    private static Well read(String name) throws IOException {
        Path path = Path.of(System.getenv("PORELINE_FIELD_DATA"), name);
        LogFile file = LogFiles.read(path);
        return Logs.toWell(path, file, file.mainLog()).well();
    }

    private static Result blind(Well well, Interval pick) {
        CurveSetup raw =
                CurveSetup.AS_IMPORTED.withMapping(Family.DEEP_RESISTIVITY, "").withMapping(Family.CALIPER, "");
        return Engine.interpret(well, Interpretation.DEFAULTS.withCurves(raw).withPicks(List.of(pick)));
    }

    private static Series operators(Well well, String name) {
        return well.curve(name).map(Curve::values).orElseThrow();
    }

    private static int[] sand(Result result, Interval interval) {
        Well well = result.well();
        return well.depth()
                .indices(interval)
                .filter(i -> !Double.isNaN(result.series(Output.VPVS).at(i)
                        + result.series(Family.DENSITY).at(i)))
                .filter(i -> operators(well, "VSH").at(i) < 0.35
                        && operators(well, "PHIF").at(i) > 0.08)
                .toArray();
    }

    private static double share(int[] samples, IntPredicate test) {
        return (double) Arrays.stream(samples).filter(test).count() / samples.length;
    }

    @Test
    void marlIsNoWitnessAgainstAPickInWater() throws IOException {
        Well well = read("fluids/35_9-8.las");
        assertThat(Engine.interpret(well, Interpretation.DEFAULTS.withPick(2846, 2872))
                        .notes())
                .noneMatch(note -> note.text().contains("looks hydrocarbon-bearing"));
        assertThat(Engine.interpret(well, Interpretation.DEFAULTS.withPick(2775, 2800))
                        .notes())
                .anyMatch(note -> note.text().contains("looks hydrocarbon-bearing"));
    }

    @Test
    void eachFieldIsCalledWellByAFitThatLeavesItOut() throws IOException {
        Path labels = Path.of(System.getenv("PORELINE_FIELD_DATA"), "fluids", "labels.json");
        Validation validation =
                Validation.of(LabelsFile.read(labels, List.of(List.of("Fram", "Fram H-Nord", "Byrding", "Nova"))));
        System.out.println(Tables.text(FitTables.figures(validation)));
        List<IntervalScore> scores = validation.scores();
        assertThat(validation.skipped()).isEmpty();
        assertThat(ValidationMetric.LEGS_FOUND.of(scores)).isGreaterThan(80);
        assertThat(ValidationMetric.HYDROCARBON_CALLED_WATER.of(scores)).isLessThan(8);
        assertThat(ValidationMetric.WATER_CALLED_HYDROCARBON.of(scores)).isLessThan(5);
        assertThat(ValidationMetric.WATER_CALLED_WATER.of(scores)).isGreaterThan(62);
        assertThat(ValidationMetric.FALSE_IN_BARREN.of(scores)).isLessThan(1);
        assertThat(ValidationMetric.TYPED_RIGHT.of(scores)).isGreaterThan(75);
        assertThat(ValidationMetric.BRIER.of(scores)).isLessThan(0.1);
        assertThat(ValidationMetric.TYPICAL_SW_ERROR.of(scores))
                .isLessThan(ValidationMetric.CONSTANT_SW_ERROR.of(scores));
        assertThat(ValidationMetric.SW_IN_BAND.of(scores)).isBetween(60.0, 95.0);
        assertThat(validation.reliability().get(0).observed()).isBetween(0.05, 0.15);
        for (Coefficient coefficient : Coefficient.values()) {
            assertThat(Double.parseDouble(validation
                            .coefficients()
                            .get(coefficient.parameter().key())
                            .orElseThrow()))
                    .as("the default of %s is what the fit gives", coefficient)
                    .isCloseTo(coefficient.byDefault(), withinPercentage(5));
        }
    }

    @Test
    void poorPicksAndAWellThatIsNotInTheFit() throws IOException {
        Well f4 = Merge.of(read("volve/F4-input.dlis"), read("volve/F4-operator.dlis"), Merge.Winner.FIRST)
                .well();
        Interval oil = new Interval(3249.3, 3400);
        score(f4, new Interval(3228, 3247), new Interval(3430, 3475), oil);
        score(f4, new Interval(3435, 3470), new Interval(3225, 3248), oil);
        Well a = read("volve/19A.las");
        for (double top = 3975; top <= 4035; top += 20) {
            score(a, new Interval(top, top + 20), new Interval(3935, 3966), new Interval(3821.5, 3919.6));
        }
    }

    @Test
    void aShalyPickAboveCleanWaterSandMakesNoDiscovery() throws IOException {
        Result result = blind(read("volve/19BT2.las"), new Interval(4020, 4035));
        Series call = result.series(Output.FLUID);
        assertThat(share(sand(result, new Interval(4035.8, 4178.6)), i -> call.at(i) >= 2))
                .isLessThan(0.05);
    }

    private static void score(Well well, Interval pick, Interval water, Interval oil) {
        Result result = blind(well, pick);
        Series call = result.series(Output.FLUID);
        double found = share(sand(result, oil), i -> call.at(i) >= 2);
        double missed = share(sand(result, oil), i -> call.at(i) == 1);
        double falseAlarms = share(sand(result, water), i -> call.at(i) >= 2);
        System.out.printf(
                "%s, pick %s: oil found %.2f, called water %.2f; false alarms %.2f%n",
                well.name(), pick, found, missed, falseAlarms);
        assertThat(found).isGreaterThan(0.5);
        assertThat(missed).isLessThan(0.15);
        assertThat(falseAlarms).isLessThan(0.05);
    }

    @Test
    void anyFifteenMetresOfTheWaterLegServeAsThePick() throws IOException {
        for (Case one : CASES) {
            Well well = read(one.file);
            Interval leg = new Interval(one.water.top(), one.pick.base());
            List<Double> falseAlarms = new ArrayList<>();
            List<Double> typed = new ArrayList<>(List.of(1.0));
            for (double top = leg.top(); top + 15 <= leg.base(); top += 15) {
                Interval pick = new Interval(top, top + 15);
                Result result = blind(well, pick);
                Series call = result.series(Output.FLUID);
                int[] water = Arrays.stream(sand(result, leg))
                        .filter(i -> !pick.contains(well.depth().at(i)))
                        .toArray();
                falseAlarms.add(share(water, i -> call.at(i) >= 2));
                for (Leg pay : one.pay) {
                    int[] sand = sand(result, pay.interval);
                    typed.add(share(sand, i -> call.at(i) == pay.fluid));
                    System.out.printf(
                            "%s pick %s fluid %d: found %.2f, typed %.2f%n",
                            one.file, pick, pay.fluid, share(sand, i -> call.at(i) >= 2), typed.get(typed.size() - 1));
                }
            }
            var alarms = falseAlarms.stream().mapToDouble(value -> value).summaryStatistics();
            System.out.printf(
                    "%s: %d picks, false alarms mean %.2f, worst %.2f; worst typed %.2f%n",
                    one.file, alarms.getCount(), alarms.getAverage(), alarms.getMax(), Collections.min(typed));
            assertThat(alarms.getAverage()).isLessThan(0.12);
        }
    }
}
