package org.poreline.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.MenuButton;
import javafx.scene.image.ImageView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.poreline.app.layout.Layout;
import org.poreline.app.layout.LayoutJson;
import org.poreline.app.layout.Templates;
import org.poreline.app.layout.WorkStep;
import org.poreline.app.project.Change;
import org.poreline.app.project.Project;
import org.poreline.app.project.ProjectWell;
import org.poreline.app.selection.Selection;
import org.poreline.app.window.crossplots.ChartPane;
import org.poreline.app.window.tracks.TracksTest;
import org.poreline.interpretation.Interpretation;
import org.poreline.synthetic.SyntheticWell;
import org.poreline.well.Interval;
import org.testfx.robot.Motion;

class StepsTest extends TracksTest {
    @Override
    protected Optional<WorkStep> firstStep() {
        return Optional.empty();
    }

    @BeforeEach
    void openTheDemoOnASmallScreen() {
        interact(() -> {
            stage.setWidth(1366);
            stage.setHeight(736);
        });
        open(SyntheticWell.demo(), SyntheticWell.demoInterpretation());
    }

    private List<String> views() {
        return onFx(() -> lookup(".view-choice").queryAllAs(MenuButton.class).stream()
                .map(MenuButton::getText)
                .toList());
    }

    private void find(String words) {
        push(KeyCode.SHORTCUT, KeyCode.K);
        enter("#find", words);
        waitUntil("the finder closes", () -> lookup("#find").tryQuery().isEmpty());
        settle();
    }

    @Test
    void eachStepHasAFewReadableTracksAndItsOwnViewsAndParameters() {
        assertThat(trackTitles()).contains("Fluid modulus", "Saturation");
        shown("#parameter-rw");
        assertThat(narrowestTrack()).isGreaterThan(70);

        click("#step-check");
        assertThat(trackTitles()).contains("Resistivity", "Sonic").doesNotContain("Saturation");
        shown("#parameter-bit-size");
        assertThat(narrowestTrack()).isGreaterThan(70);

        push(KeyCode.SHORTCUT, KeyCode.DIGIT2);
        assertThat(trackTitles()).contains("Volumes", "Porosity").doesNotContain("Resistivity");
        shown("#parameter-gr-clean");

        push(KeyCode.SHORTCUT, KeyCode.DIGIT4);
        shown("#parameter-cutoff-sw");
        assertThat(views()).containsExactlyInAnyOrder("Zone summary", "Cutoff sensitivity");
        assertThat(shown("#zone-summary").getLayoutBounds().getWidth()).isGreaterThan(900);
        assertThat(narrowestTrack()).isGreaterThan(70);
    }

    @Test
    void theRockStaysUnderThePointerWhileAPickAddsCurvesToTheHeaders() {
        open(SyntheticWell.demo(), Interpretation.DEFAULTS);
        Point2D end = point("Resistivity", 0.5, 2650);
        moveTo(point("Resistivity", 0.5, 2626), Motion.DIRECT)
                .press(MouseButton.PRIMARY)
                .moveTo(point("Resistivity", 0.5, 2640), Motion.DIRECT);
        assertThat(trackTitles()).contains("Saturation");
        moveTo(end, Motion.DIRECT).release(MouseButton.PRIMARY);

        assertThat(result().interpretation().picks().get(0).base()).isBetween(2649.3, 2650.7);
    }

    @Test
    void aChangeOfTracksStaysInItsStepAndIsSaved() {
        find("tracks resistivity remove");
        assertThat(trackTitles()).doesNotContain("Resistivity");
        click("#step-deliver");
        assertThat(trackTitles()).contains("Resistivity");

        Layout layout = onFx(() -> workbench.well().orElseThrow().layout());
        assertThat(layout.steps()).containsOnlyKeys(WorkStep.FLUIDS);
        assertThat(LayoutJson.fromJson(LayoutJson.toJson(layout))).isEqualTo(layout);
    }

    @Test
    void aProjectWithTracksOfItsOwnOpensOnThem() {
        Project saved = Project.of(ProjectWell.demo().withLayout(Templates.named("minerals")))
                .withChange("Demo", "Use template Minerals", Change.Kind.EDIT);
        interact(() -> workbench.load(saved));

        assertThat(trackTitles()).contains("Grain density");
        click("#step-rock");
        assertThat(trackTitles()).doesNotContain("Grain density");
    }

    @Test
    void viewsGoSideBySideFillTheWindowPopOutAndAreRemembered() {
        click("Put another view beside this one");
        assertThat(views()).hasSize(2);
        assertThat(lookup("#tracks").tryQuery())
                .as("two views need all of a small screen")
                .isEmpty();

        click("Pop the view out into its own window");
        shown("#tracks");
        Stage popped = onFx(() -> (Stage) Window.getWindows().stream()
                .filter(other -> other instanceof Stage && !other.equals(stage))
                .findFirst()
                .orElseThrow());
        assertThat(popped.getTitle()).startsWith("Vp/Vs against P impedance");
        ChartPane chart = onFx(() -> (ChartPane) popped.getScene().lookup(".chart-pane"));
        waitUntil("the chart is drawn", () -> chart.chart().isPresent());
        interact(() -> workbench
                .selectionProperty()
                .set(Selection.of(workbench.result().orElseThrow().well().depth(), new Interval(2630, 2650))));
        waitUntil("the selection lights up in it", () -> ((ImageView) chart.lookup(".lit-samples")).getImage() != null);

        interact(popped::toBack);
        interact(stage::requestFocus);
        click("#show-wells");
        List<String> before = views();
        interact(stage::hide);
        assertThat(onFx(popped::isShowing)).isFalse();
        interact(this::openWindow);
        open(SyntheticWell.demo(), SyntheticWell.demoInterpretation());
        assertThat(views()).containsExactlyInAnyOrderElementsOf(before);
        assertThat(lookup("#zones").tryQuery()).isEmpty();
        interact(() -> workbench.stepProperty().set(WorkStep.ROCK));
        shown("#zones");
    }

    @Test
    void theKeyboardReachesMenusViewsButtonsAndParameters() {
        push(KeyCode.ALT, KeyCode.V);
        click("Rock step");
        assertThat(trackTitles()).contains("Volumes");

        find("show pickett");
        assertThat(views()).containsExactly("Pickett plot");
        find("maximise the view");
        assertThat(lookup("#tracks").tryQuery()).isEmpty();

        find("(cutoff.phi)");
        Node field = shown("#parameter-cutoff-phi");
        waitUntil(
                "the parameter has the keyboard",
                () -> field.equals(stage.getScene().getFocusOwner()));
        push(KeyCode.F11);
        assertThat(lookup("#parameters").tryQuery()).isEmpty();
        shown("#tracks");
    }
}
