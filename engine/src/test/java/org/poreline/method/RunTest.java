package org.poreline.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.poreline.interpretation.Interpretation;
import org.poreline.interpretation.Settings;
import org.poreline.interpretation.Zone;
import org.poreline.well.Curve;
import org.poreline.well.DepthAxis;
import org.poreline.well.DepthUnit;
import org.poreline.well.Family;
import org.poreline.well.Well;

class RunTest {
    private static final Parameter SHARE =
            Parameter.number("share", "Share", "v/v", 0, 1).withDefault(0.1);
    private static final Output OUT = new Output("OUT", "v/v", "Out");
    private static final Well WELL = Well.of(
            "W", DepthAxis.of(DepthUnit.METRE, 1, 2, 3, 4, 5), List.of(Curve.of("POR", "%", 10, 20, 30, 110, 900)));

    private static Method method(List<Parameter> parameters, List<Output> outputs, Consumer<Run> body) {
        return new Method() {
            @Override
            public MethodInfo info() {
                return new MethodInfo("k", "Method", "", "", List.of(), parameters, outputs);
            }

            @Override
            public void run(Run run) {
                body.accept(run);
            }
        };
    }

    private static Result calibrated(Interpretation interpretation) {
        Method method = method(List.of(SHARE), List.of(OUT), run -> {
            run.segments().forEach(segment -> run.assume(SHARE, segment, 0.5, "from the pick"));
            run.put(OUT, run.series(SHARE));
            run.explain(OUT, "OUT = share", SHARE);
        });
        return Run.all(List.of(method), WELL, interpretation);
    }

    @Test
    void aUsersValueIsNeverOverwrittenAndABoundaryBelongsToTheZoneBelow() {
        Result result = calibrated(Interpretation.DEFAULTS
                .withZone(Zone.of("A", 2, 3))
                .withZone(Zone.of("B", 3, 4).withOverrides(Settings.NONE.with("share", "0.9"))));
        assertThat(result.series(OUT).toArray()).containsExactly(0.5, 0.5, 0.9, 0.9, 0.5);
        assertThat(result.notes())
                .extracting(Note::text)
                .containsExactly("Share (share) = 0.5 v/v in unzoned depths, A, from the pick.");
        assertThat(result.explain("OUT", 2).orElseThrow().terms())
                .containsExactly(new Explanation.Term("Share (share)", "0.9", "v/v", "set for B"));
    }

    @Test
    void aCurveAsAParameterIsConvertedAndItsRepairsAreCounted() {
        Result result = calibrated(Interpretation.DEFAULTS.with("share", "curve:por"));
        assertThat(result.series(OUT).toArray()).containsExactly(0.1, 0.2, 0.3, 1, Double.NaN);
        assertThat(result.notes()).extracting(Note::kind).containsExactly(Note.Kind.WARNING, Note.Kind.WARNING);
    }

    @Test
    void aSkippedMethodPassesOnTheRootCause() {
        Result result = Run.all(
                List.of(
                        method(List.of(), List.of(OUT), run -> run.need(Family.S_SLOWNESS)),
                        method(List.of(), List.of(), run -> run.need(OUT))),
                WELL,
                Interpretation.DEFAULTS);
        assertThat(result.notes())
                .extracting(Note::text)
                .containsExactly("Method was skipped: the well has no S slowness log (DTS).");
    }

    @Test
    void badValuesAndUnusablePicksAreRefused() {
        assertThatThrownBy(() -> SHARE.check("1.2")).hasMessageContaining("from 0 to 1");
        assertThatThrownBy(() -> SHARE.check("0,2")).hasMessageContaining("decimal point");
        assertThatThrownBy(() -> calibrated(Interpretation.DEFAULTS.with("share", "curve:X")))
                .hasMessageContaining("no such curve");
        assertThatThrownBy(() -> calibrated(Interpretation.DEFAULTS.withPick(1, 3)))
                .hasMessageContaining("no usable samples");
    }

    @Test
    void aMethodRunsAgainOnlyIfItsReadsChangeOrAnUnreadCurveIsWanted() {
        AtomicInteger runs = new AtomicInteger();
        List<Method> methods = List.of(method(List.of(SHARE), List.of(OUT), run -> {
            runs.incrementAndGet();
            Result result = run.result();
            run.defer(OUT, () -> result.series(SHARE));
        }));
        Interpretation changed = Interpretation.DEFAULTS.with("share", "0.7");
        Result first = Run.all(methods, WELL, Interpretation.DEFAULTS);

        // The curve has not been read, so nothing yet shows that it depends on the parameter.
        Result second = Run.all(methods, WELL, changed, first);
        assertThat(runs).hasValue(1);
        assertThat(second.series(OUT).at(0)).isEqualTo(0.7);
        assertThat(first.series(OUT).at(0)).isEqualTo(0.1);
        assertThat(runs).hasValue(2);

        assertThat(Run.all(methods, WELL, changed.with("other", "1"), second).series(OUT))
                .isSameAs(second.series(OUT));
        assertThat(runs).hasValue(2);
        assertThat(Run.all(methods, WELL, changed, first).series(OUT).at(0)).isEqualTo(0.7);
        assertThat(runs).hasValue(3);
    }

    @Test
    void aCurveThatReadWhatALaterMethodNowChangesIsComputedAgain() {
        Parameter factor = Parameter.number("factor", "Factor", "", 0, 9);
        List<Method> methods = List.of(
                method(List.of(SHARE), List.of(OUT), run -> {
                    Result result = run.result();
                    run.defer(OUT, () -> result.series(SHARE));
                }),
                method(
                        List.of(factor),
                        List.of(),
                        run -> run.find(factor)
                                .ifPresent(set ->
                                        run.assume(SHARE, run.segments().get(0), 0.1 * set.at(0), "by the factor"))));
        Result before = Run.all(methods, WELL, Interpretation.DEFAULTS);
        assertThat(before.series(OUT).at(0)).isEqualTo(0.1);
        assertThat(Run.all(methods, WELL, Interpretation.DEFAULTS.with("factor", "2"), before)
                        .series(OUT)
                        .at(0))
                .isEqualTo(0.2);
    }

    @Test
    void aFlagThatTwoMethodsShareKeepsNoMarkOfAnEarlierRun() {
        Flag flag = Flag.on(OUT, "shared");
        List<Method> methods = List.of(
                method(List.of(), List.of(), run -> run.flag(flag).set(0)),
                method(
                        List.of(SHARE),
                        List.of(),
                        run -> run.flag(flag).set(run.series(SHARE).at(0) > 0.5 ? 4 : 1)));
        Result before = Run.all(methods, WELL, Interpretation.DEFAULTS);
        Result after = Run.all(methods, WELL, Interpretation.DEFAULTS.with("share", "0.7"), before);
        assertThat(IntStream.range(0, 5).filter(i -> !after.flagsAt(i).isEmpty()))
                .containsExactly(0, 4);
        assertThat(IntStream.range(0, 5).filter(i -> !before.flagsAt(i).isEmpty()))
                .containsExactly(0, 1);
    }
}
