package org.poreline.well;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.poreline.porosity.Wells.interpret;
import static org.poreline.porosity.Wells.notes;
import static org.poreline.porosity.Wells.value;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.poreline.merging.Merge;
import org.poreline.method.Result;

class ArrayLogTest {
    private static final DepthAxis DEPTHS = DepthAxis.of(DepthUnit.METRE, new double[] {100, 101, 102});

    private static Well named(String... names) {
        return Well.of(
                "W",
                DEPTHS,
                Stream.of(names)
                        .map(name -> Curve.of(name, "v/v", 0.01, 0.01, 0.01))
                        .toList());
    }

    private static Well named(int count, IntFunction<String> name) {
        return named(IntStream.range(0, count).mapToObj(name).toArray(String[]::new));
    }

    /** Six bins, centred on the first time and on each tenfold of it. */
    private static Well distribution(double firstTime, String timeUnit, String unit, double... values) {
        return Well.of(
                "W",
                DEPTHS,
                IntStream.range(0, 6)
                        .mapToObj(k -> Curve.of(
                                "T2_DIST[" + (k + 1) + "]",
                                unit,
                                "Bin porosity {AF;" + firstTime * Math.pow(10, k) + timeUnit + "}",
                                Series.wrap(values)))
                        .toList());
    }

    private static List<String> arrays(Well well) {
        return well.arrays().stream()
                .map(array -> array.name() + ": " + array.extent())
                .toList();
    }

    @Test
    void everyWayOfNamingElementsMakesOneLog() {
        assertThat(arrays(named("GR", "WF[0]", "WF[1]", "IMG(1)", "IMG(2)", "IMG(3)")))
                .containsExactly("WF: 2 values", "IMG: 3 values");
        assertThat(arrays(named(8, k -> (k == 0 ? "p" : "P") + (k + 1)))).containsExactly("P: 8 values");
        assertThat(arrays(named(12, k -> "T2DIST_%02d".formatted(k)))).containsExactly("T2DIST: 12 values");
        assertThat(arrays(named(6, k -> k == 0 ? "T2_DIST" : "T2_DIST:" + (k + 1))))
                .containsExactly("T2_DIST: 6 values");
        assertThat(arrays(named("T2_0_5ms", "T2_1.5ms", "T2 4 ms", "16ms", "T2_64MS", "T2_256ms")))
                .containsExactly("T2: 6 values, 0.5 to 256 ms");
        assertThat(arrays(distribution(0.1, "ms", "v/v", 1, 1, 1)))
                .containsExactly("T2_DIST: 6 values, 0.1 to 10000 ms");
    }

    @Test
    void separateLogsAndArraysWithAnElementMissingStayCurves() {
        assertThat(arrays(named("T2_DIST[0]", "C1", "C2", "P1", "P2", "P3", "X[1]", "X[3]")))
                .isEmpty();
        assertThat(arrays(named(6, k -> "RLA" + k))).isEmpty();
        assertThat(arrays(named(6, k -> "T2" + (k + 1)))).isEmpty();
    }

    @Test
    void elementsRemainCurvesOfTheWell() {
        Well well = named("GR", "WF[2]", "WF[1]");

        assertThat(well.curves()).hasSize(3);
        assertThat(well.singleCurves()).extracting(Curve::name).containsExactly("GR");
        assertThat(well.array("wf").orElseThrow().elements())
                .containsExactly(
                        well.curve("WF[1]").orElseThrow(), well.curve("WF[2]").orElseThrow());
    }

    @Test
    void theNmrVolumesUseTheLogsOwnTimesUnlessTheUserGivesOthers() {
        Well well = distribution(0.0001, "s", "v/v", 0.02, 0.02, 0.02);
        Result result = interpret(well, "t2.free=100");

        // The cutoff halves the fourth of the bins at 0.1, 1, 10, 100, 1000 and 10000 ms.
        assertThat(value(result, "FFI", 1)).isCloseTo(0.05, within(1e-9));
        assertThat(value(result, "T2_LM", 1)).isCloseTo(Math.sqrt(1000), within(1e-6));
        assertThat(value(interpret(well, "nmr.bins=t2_dist", "nmr.times=1 100000", "t2.free=100"), "FFI", 1))
                .isCloseTo(0.07, within(1e-9));
    }

    @Test
    void binsWithNoTimesTakeThoseOfTheHeaderOrAskForThem() {
        Well well = named(6, k -> "T2_DIST_MW[" + k + "]");
        assertThat(notes(interpret(well))).contains("6 bins of T2_DIST_MW are not known; set nmr.times");

        Well described = well.withIdentity(new Identity(
                "W",
                "",
                "",
                "",
                "",
                List.of(new Identity.Item("T2_MIN", "MS", "0.1", ""), new Identity.Item("T2_MAX", "MS", "10000", ""))));
        assertThat(value(interpret(described, "t2.free=100"), "FFI", 1)).isCloseTo(0.025, within(1e-9));
    }

    @Test
    void runsWithTheSameBinsAreSplicedInWholeRows() {
        List<Curve> holed =
                new ArrayList<>(distribution(1, "ms", "v/v", 0.01, 0.01, NaN).curves());
        holed.set(2, Curve.of("T2_DIST[3]", "v/v", holed.get(2).description(), Series.wrap(new double[] {0.01, NaN, NaN
        })));

        Merge merge = Merge.of(Well.of("W", DEPTHS, holed), distribution(0.001, "s", "%", 2, 2, 2), Merge.Winner.FIRST);

        assertThat(arrays(merge.well())).containsExactly("T2_DIST: 6 values, 1 to 100000 ms");
        assertThat(merge.well().curves())
                .allSatisfy(bin -> assertThat(bin.values().toArray())
                        .containsExactly(new double[] {0.01, 0.02, 0.02}, within(1e-12)));
        assertThat(merge.remarks()).singleElement().asString().startsWith("Both runs have T2_DIST. ");
    }

    @Test
    void runsWithOtherBinsAreKeptApart() {
        Merge merge = Merge.of(
                distribution(1, "ms", "v/v", 0.01, NaN, NaN),
                distribution(0.3, "ms", "v/v", NaN, NaN, 0.02),
                Merge.Winner.FIRST);

        assertThat(arrays(merge.well()))
                .containsExactly("T2_DIST: 6 values, 1 to 100000 ms", "T2_DIST_2: 6 values, 0.3 to 30000 ms");
        assertThat(merge.remarks()).singleElement().asString().contains("kept apart as T2_DIST_2");
        assertThat(value(interpret(merge.well()), "PHI_NMR", 2)).isNaN();
        assertThat(value(interpret(merge.well(), "nmr.bins=T2_DIST_2"), "PHI_NMR", 2))
                .isCloseTo(0.12, within(1e-9));
    }
}
