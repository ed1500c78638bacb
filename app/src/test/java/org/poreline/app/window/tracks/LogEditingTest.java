package org.poreline.app.window.tracks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.poreline.app.print.LogPrint;
import org.poreline.app.print.PrintOptions;
import org.poreline.app.project.ProjectFile;
import org.poreline.app.project.ProjectWell;
import org.poreline.conditioning.internal.CurveEdit;
import org.poreline.conditioning.internal.DepthMatch;
import org.poreline.conditioning.internal.DerivedCurves;
import org.poreline.conditioning.internal.Splice;
import org.poreline.datasets.internal.Comment;
import org.poreline.datasets.internal.Comments;
import org.poreline.engine.Engine;
import org.poreline.method.Output;
import org.poreline.synthetic.SyntheticWell;
import org.poreline.well.Curve;
import org.poreline.well.DepthScale;
import org.poreline.well.Family;
import org.poreline.well.Interval;
import org.poreline.well.Series;
import org.poreline.well.Well;
import org.testfx.robot.Motion;

class LogEditingTest extends TracksTest {
    private static final String DENSITY = "Density-neutron";
    private static final Well DEMO = SyntheticWell.demo();
    private static final Series RHOB = DEMO.curve("RHOB").orElseThrow().values();

    private double density(double depth) {
        return result().series(Family.DENSITY).at(DEMO.depth().nearest(depth));
    }

    private List<CurveEdit> steps(String curve) {
        return DerivedCurves.edited(result(), curve).orElseThrow().recipe().steps();
    }

    private void drag(String track, double from, double to) {
        dragThrough(point(track, 0.5, from), point(track, 0.5, (from + to) / 2), point(track, 0.5, to));
    }

    private void action(String words) {
        push(KeyCode.SHORTCUT, KeyCode.K);
        enter("#find", words);
    }

    @Test
    void theMouseTiesSplicesBlanksBridgesAndPatchesACopy() {
        Curve run2 = Curve.of(
                "RUN2", "kg/m3", "", Series.compute(RHOB.size(), i -> i < 100 ? Double.NaN : 1000 * RHOB.at(i) + 50));
        open(DEMO.withCurve(run2), SyntheticWell.demoInterpretation());
        click("#tool-edit");

        drag(DENSITY, 2540, 2546);
        drag(DENSITY, 2606, 2600);
        DepthMatch stretch = (DepthMatch) steps("RHOB_ED").get(0);
        assertThat(stretch.originOf(2546)).isCloseTo(2540, within(1.0));
        assertThat(stretch.originOf(2600)).isCloseTo(2600, within(1.5));
        moveTo(point(DENSITY, 0.5, stretch.ties().get(0).to()), Motion.DIRECT).type(KeyCode.DELETE);
        assertThat(((DepthMatch) steps("RHOB_ED").get(0)).ties())
                .containsExactly(stretch.ties().get(1));

        click("#edit-splice");
        drag(DENSITY, 2680, 2690);
        assertThat(density(2695)).isCloseTo(RHOB.at(DEMO.depth().nearest(2695)) + 0.05, within(1e-9));
        drag(DENSITY, 2690, 2700);
        assertThat(((Splice) steps("RHOB_ED").get(1)).depth()).isCloseTo(2700, within(1.0));

        click("#edit-blank");
        drag(DENSITY, 2570, 2578);
        assertThat(density(2574)).isNaN();

        click("#edit-patch");
        click("#edit-bad-hole");
        drag(DENSITY, 2640, 2680);
        assertThat(DerivedCurves.estimated(result(), Family.DENSITY)
                        .get(DEMO.depth().nearest(2663)))
                .isTrue();
        waitUntil(
                "the score is shown",
                () -> lookup((Node node) -> node instanceof Label label
                                && label.getText() != null
                                && label.getText().contains("left out of the fit"))
                        .tryQuery()
                        .isPresent());

        click("#edit-bridge");
        drag("Gamma ray", 2560, 2568);
        assertThat(result().interpretation().curves().derived()).hasSize(2);
        assertThat(result().well().curve("RHOB").orElseThrow().values()).isSameAs(RHOB);

        moveTo(point(DENSITY, 0.5, 2574), Motion.DIRECT);
        assertThat(text("#track-readout")).contains("RHOB_ED is blanked over");
        click("#edit-recipe");
        interact(() -> lookup("#recipe-log").queryComboBox().getSelectionModel().selectLast());
        click("#remove-step-3");
        click("Apply");
        assertThat(density(2574)).isNotNaN();
        assertThat(steps("RHOB_ED")).hasSize(3);
        assertThat(refusals).isEmpty();
    }

    @Test
    void theKeyboardEditsALogSharesItsTiesRenamesItAndTakesItAllBack() {
        open(DEMO, SyntheticWell.demoInterpretation());
        action("tie a depth");
        fill("#tie-from", "2560");
        enter("#tie-to", "2561");
        assertThat(steps("RHOB_ED")).map(CurveEdit::text).containsExactly("stretch 2560=2561");

        action("bridge an interval");
        fill("#top", "2400");
        enter("#base", "2410");
        assertThat(text(".problem")).contains("no samples in 2400-2410");
        fill("#top", "2530");
        enter("#base", "2540");
        assertThat(result().series(Output.FLUID).at(DEMO.depth().nearest(2535))).isZero();

        action("edits of a log");
        click("#follow-neutron");
        enter("#step-1", "stretch 2560=2560.5");
        assertThat(steps("NPHI_ED")).map(CurveEdit::text).containsExactly("stretch 2560=2560.5");

        action("rename a curve");
        enter("#new-name", "DEN");
        assertThat(result().well().curve(Family.DENSITY).orElseThrow().name()).isEqualTo("DEN");

        action("edits of a log");
        click("#remove-step-1");
        click("#remove-step-2");
        click("Apply");
        assertThat(result().well().curve(Family.DENSITY).orElseThrow().name()).isEqualTo("RHOB");
        assertThat(result().interpretation().curves().mapping()).containsOnlyKeys(Family.NEUTRON);
    }

    @Test
    void aFormulaSaysWhoseCurvesItReadsAndACircleIsRefused() {
        open(
                DEMO.withCurve(Curve.of("VSH", "v/v", "", Series.constant(0.5, RHOB.size()))),
                SyntheticWell.demoInterpretation());
        action("formula");
        Node operation = shown("#operation");
        interact(operation::requestFocus);
        type(KeyCode.DOWN, 3);
        enter("#formula", "NEW * 2");
        assertThat(text(".problem")).contains("NEW is circular");
        fill("#formula", "VSH * PHIT");
        assertThat(text("#formula-reading"))
                .isEqualTo("From the file, and not Poreline's: VSH. Computed by Poreline: PHIT.");
        click("Create");
        assertThat(result().interpretation().curves().derived().get(0).source()).isEqualTo("file:VSH * computed:PHIT");
        assertThat(result().curve("NEW").orElseThrow().values().at(500))
                .isEqualTo(0.5 * result().series(Output.PHIT).at(500));
    }

    @Test
    void commentsAreAddedChangedSavedPrintedAndRemoved() throws IOException {
        open(DEMO, SyntheticWell.demoInterpretation());
        interact(canvas()::requestFocus);
        type(KeyCode.C);
        drag("Gamma ray", 2570, 2590);
        enter("#comment-text", "Oil stain in cuttings");
        action("well add a comment");
        fill("#comment-text", "Losses");
        enter("#comment-top", "2660");
        List<Comment> comments = Comments.of(result().well());
        assertThat(comments).hasSize(2).endsWith(new Comment(2660, 2660, "Losses"));
        assertThat(comments.get(0).base()).isCloseTo(2590, within(1.0));

        TrackCanvas canvas = canvas();
        double left = column("Points and intervals").left();
        interact(() -> canvas.scrollTo(left));
        clickOn(point("Points and intervals", 0.5, 2660), Motion.DIRECT);
        enter("#comment-text", "Mud losses");
        settle();
        Path file = scratch.resolve("comments.poreline");
        ProjectFile.write(onFx(workbench::project), file);
        ProjectWell stored = ProjectFile.read(file).wells().get(0);
        assertThat(Comments.of(stored.well())).containsExactly(comments.get(0), new Comment(2660, 2660, "Mud losses"));
        Path pdf = scratch.resolve("comments.pdf");
        new LogPrint(Engine.interpret(stored.well(), stored.interpretation()), stored.layout(), PrintOptions.DEFAULTS)
                .write(pdf, "");
        try (PDDocument printed = Loader.loadPDF(pdf.toFile())) {
            assertThat(new PDFTextStripper().getText(printed)).contains("Oil stain in cuttings", "Mud losses");
        }

        Point2D stain = point("Points and intervals", 0.5, 2580);
        interact(canvas()::requestFocus);
        moveTo(stain, Motion.DIRECT).type(KeyCode.DELETE);
        assertThat(Comments.of(result().well())).map(Comment::text).containsExactly("Mud losses");
        push(KeyCode.SHORTCUT, KeyCode.Z);
        assertThat(Comments.of(result().well())).hasSize(2);
    }

    @Test
    void f2RenamesATrackOrAZoneWhoseDepthsAreTypedOnTheScaleShown() {
        open(DEMO, SyntheticWell.demoInterpretation());
        clickOn(header("Gamma ray", 0.5), Motion.DIRECT).type(KeyCode.F2);
        enter("#new-name", "Shaliness");
        assertThat(trackTitles()).contains("Shaliness");

        interact(() -> workbench.editLayout("TVD", layout -> layout.withDepths(DepthScale.TVD, layout.unit())));
        Point2D zone = point("Depth", 0.05, 2580);
        interact(canvas()::requestFocus);
        clickOn(zone, Motion.DIRECT).type(KeyCode.F2);
        fill("#zone-name", "Upper oil");
        // The demo's TVD is 2480 m at 2500 m, and grows by 0.98 of the measured depth.
        assertThat(text("#top")).isEqualTo("2540.76");
        enter("#base", "2568.2");
        assertThat(result().interpretation().zone("Upper oil").orElseThrow().interval())
                .isEqualTo(new Interval(2562, 2590));
    }
}
