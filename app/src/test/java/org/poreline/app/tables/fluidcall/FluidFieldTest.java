package org.poreline.app.tables.fluidcall;

import static org.assertj.core.api.Assertions.assertThat;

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
import org.poreline.elastic.Calibration;
import org.poreline.engine.Engine;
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

/** Prints and holds the acoustic figures of the validation page. */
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

    // The chance that a sample of the first set reads below one of the second; an absent value is a tie.
    private static double auc(Series values, int[] lower, int[] higher) {
        return Arrays.stream(lower)
                .mapToDouble(i -> share(higher, k -> values.at(i) < values.at(k)) / 2
                        + (1 - share(higher, k -> values.at(i) > values.at(k))) / 2)
                .average()
                .orElseThrow();
    }

    @Test
    void callsOnDefaultsWithNoResistivity() throws IOException {
        for (Case one : CASES) {
            Result result = blind(read(one.file), one.pick);
            Series call = result.series(Output.FLUID);
            Series sw = operators(result.well(), "SW");
            int[] water = sand(result, one.water);
            double falseAlarms = share(water, i -> call.at(i) >= 2);
            System.out.printf(
                    "%s water: %d samples, false alarms %.2f, called water %.2f%n",
                    one.file, water.length, falseAlarms, share(water, i -> call.at(i) == 1));
            assertThat(falseAlarms).isLessThan(0.05);
            for (Leg leg : one.pay) {
                int[] pay = sand(result, leg.interval);
                double auc = auc(result.series(Output.PHC), water, pay);
                double typed = share(pay, i -> call.at(i) == leg.fluid);
                double error = Arrays.stream(pay)
                        .mapToDouble(i -> Math.abs(result.series(Output.SWA_P50).at(i) - sw.at(i)))
                        .map(difference -> Double.isNaN(difference) ? 0.5 : difference)
                        .average()
                        .orElseThrow();
                double inBand = share(
                        pay,
                        i -> result.series(Output.SWA_P10).at(i) <= sw.at(i)
                                && sw.at(i) <= result.series(Output.SWA_P90).at(i));
                System.out.printf(
                        "%s fluid %d: %d samples, AUC of Vp/Vs %.2f, Kf %.2f, PHC %.2f, found %.2f, typed %.2f, Sw error %.2f, in band %.2f%n",
                        one.file,
                        leg.fluid,
                        pay.length,
                        auc(result.series(Output.VPVS), pay, water),
                        auc(result.series(Output.KF), pay, water),
                        auc,
                        share(pay, i -> call.at(i) >= 2),
                        typed,
                        error,
                        inBand);
                assertThat(auc).isGreaterThan(0.95);
                assertThat(typed).isGreaterThan(0.9);
                assertThat(error).isLessThan(0.15);
                assertThat(inBand).isBetween(0.6, 0.98);
            }
        }
    }

    @Test
    void poorPicksAndAWellThatTheModelWasNotTunedOn() throws IOException {
        Well f4 = Merge.of(read("volve/F4-input.dlis"), read("volve/F4-operator.dlis"), Merge.Winner.FIRST)
                .well();
        Interval oil = new Interval(3249.3, 3400);
        assertThat(score(f4, new Interval(3228, 3247), new Interval(3430, 3475), oil))
                .isGreaterThan(0.9);
        score(f4, new Interval(3435, 3470), new Interval(3225, 3248), oil);
        Well a = read("volve/19A.las");
        Interval water = new Interval(3935, 3966);
        Interval hugin = new Interval(3821.5, 3919.6);
        for (double top = 3975; top <= 4015; top += 20) {
            assertThat(score(a, new Interval(top, top + 20), water, hugin)).isGreaterThan(0.9);
        }
        score(a, new Interval(4035, 4055), water, hugin);
    }

    @Test
    void aShalyPickAboveCleanWaterSandMakesNoDiscovery() throws IOException {
        Result result = blind(read("volve/19BT2.las"), new Interval(4020, 4035));
        Series call = result.series(Output.FLUID);
        assertThat(share(sand(result, new Interval(4035.8, 4178.6)), i -> call.at(i) >= 2))
                .isLessThan(0.05);
    }

    /** The share of the oil that is found. Fails if a wrong call lacks the warning for its kind. */
    private static double score(Well well, Interval pick, Interval water, Interval oil) {
        Result result = blind(well, pick);
        Series call = result.series(Output.FLUID);
        double found = share(sand(result, oil), i -> call.at(i) == 2);
        double falseAlarms = share(sand(result, water), i -> call.at(i) >= 2);
        System.out.printf(
                "volve %s pick %s (%s; %s): oil found %.2f, false alarms %.2f%n",
                well.name(),
                pick,
                result.detail(Calibration.class)
                                .orElseThrow()
                                .picks()
                                .get(0)
                                .problems()
                                .isEmpty()
                        ? "good"
                        : "warned",
                FluidTables.doubts(result),
                found,
                falseAlarms);
        if (found < 0.7) {
            assertThat(FluidTables.doubts(result)).anyMatch(text -> text.contains("could be missed"));
        }
        if (falseAlarms > 0.12) {
            assertThat(FluidTables.doubts(result)).anyMatch(text -> text.contains("false discovery"));
        }
        return found;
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
