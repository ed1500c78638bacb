package org.poreline.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.function.Consumer;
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
}
