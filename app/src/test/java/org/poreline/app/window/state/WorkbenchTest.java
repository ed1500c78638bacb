package org.poreline.app.window.state;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.poreline.app.project.Change;
import org.poreline.app.project.Project;
import org.poreline.app.project.ProjectWell;
import org.poreline.interpretation.Interpretation;
import org.poreline.synthetic.SyntheticWell;
import org.poreline.well.Family;

/** The workbench and undo, with the test's own thread in place of the window's. */
class WorkbenchTest {
    private final BlockingQueue<Runnable> answers = new LinkedBlockingQueue<>();
    private final Workbench workbench = new Workbench(answers::add);
    private final List<String> refusals = new ArrayList<>();

    private void settle() throws InterruptedException {
        while (!workbench.isIdle()) {
            Objects.requireNonNull(answers.poll(60, TimeUnit.SECONDS), "no answer came")
                    .run();
        }
    }

    private void open(UnaryOperator<Interpretation> stored) throws InterruptedException {
        workbench.onMessage(message -> refusals.addAll(message.isRefusal() ? List.of(message.text()) : List.of()));
        workbench.load(
                Project.of(ProjectWell.demo().withInterpretation(stored.apply(SyntheticWell.demoInterpretation()))));
        settle();
    }

    private void set(String key, String value) throws InterruptedException {
        workbench.set(key, value, Optional.empty());
        settle();
    }

    private Interpretation shown() {
        return workbench.result().orElseThrow().interpretation();
    }

    @Test
    void undoAndRedoWalkTheEditsAndANewEditEndsTheRedo() throws InterruptedException {
        open(all -> all);
        set("m", "1.8");
        set("m", "1.9");
        workbench.undo();
        settle();
        assertThat(shown().settings().get("m")).contains("1.8");
        assertThat(workbench.redoDescription()).contains("Set m to 1.9");
        workbench.redo();
        settle();
        assertThat(shown().settings().get("m")).contains("1.9");
        workbench.undo();
        workbench.undo();
        settle();
        assertThat(shown()).isEqualTo(SyntheticWell.demoInterpretation());
        assertThat(workbench.undoDescription()).isEmpty();
        set("n", "2.2");
        assertThat(workbench.redoDescription()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"mineral.g, curve:NOPE", "mineral.k, curve:KMA", "m, 9"})
    void aRefusedEditChangesNothing(String key, String value) throws InterruptedException {
        open(all -> all);
        Project before = workbench.project();
        set(key, value);
        assertThat(refusals).singleElement().asString().contains(key);
        assertThat(workbench.project()).isSameAs(before);
        assertThat(shown().settings().get(key)).isEmpty();
    }

    @Test
    void ofTwoQuickEditsOnlyTheBadOneIsRefused() throws InterruptedException {
        open(all -> all);
        workbench.set("m", "1.8", Optional.empty());
        set("mineral.g", "curve:NOPE");
        assertThat(shown().settings().get("m")).contains("1.8");
        assertThat(refusals).hasSize(1);
    }

    @Test
    void aDragIsOneStepOrNone() throws InterruptedException {
        open(all -> all);
        workbench.preview(all -> all.with("m", "1.7"));
        settle();
        assertThat(shown().settings().get("m")).contains("1.7");
        workbench.cancel();
        settle();
        assertThat(workbench.undoDescription()).isEmpty();
        workbench.preview(all -> all.with("m", "1.7"));
        workbench.preview(all -> all.with("m", "1.6"));
        workbench.commit("Drag m");
        settle();
        assertThat(shown().settings().get("m")).contains("1.6");
        assertThat(workbench.project().history())
                .extracting(Change::description)
                .containsExactly("Drag m");
    }

    @Test
    void storedFaultsCostOnlyThemselves() throws InterruptedException {
        Interpretation good =
                SyntheticWell.demoInterpretation().with("m", "1.9").with("mineral.g", "40");
        Optional<String> zone = Optional.of(good.zones().get(0).name());
        open(all -> good.with(zone, "mineral.g", "curve:GONE")
                .with("n", "99")
                .with("reserves.pay.spread", "wide")
                .withPick(10, 20)
                .withCurves(good.curves().withMapping(Family.DENSITY, "GONE")));
        assertThat(shown()).isEqualTo(good);
        assertThat(refusals)
                .singleElement()
                .asString()
                .contains("mineral.g = curve:GONE", "n = 99", "10-20", "the file is unchanged");
    }

    @Test
    void theHistoryKnowsEachChangesKindWhateverItsWords() throws InterruptedException {
        workbench.addWell(ProjectWell.demo());
        workbench.editWell("Add a file", well -> well.withSource(well.sources().get(0)));
        workbench.edit("Open up the cutoff", all -> all.with("cutoff.sw", "0.7"));
        settle();
        assertThat(workbench.project().history())
                .extracting(Change::kind)
                .containsExactly(Change.Kind.OPEN, Change.Kind.IMPORT, Change.Kind.EDIT);
    }
}
