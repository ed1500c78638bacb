package org.poreline.app.window.tracks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.image.ImageView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.ScrollEvent;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.poreline.app.layout.CurveRef;
import org.poreline.app.layout.Layout;
import org.poreline.app.layout.Trace;
import org.poreline.synthetic.SyntheticWell;
import org.poreline.well.Family;
import org.poreline.well.Interval;
import org.poreline.well.Statistics;
import org.testfx.robot.Motion;

class TrackPaneTest extends TracksTest {
    @BeforeEach
    void openDemo() {
        open(SyntheticWell.demo(), SyntheticWell.demoInterpretation());
    }

    private Layout layout() {
        return picture().sheet().layout();
    }

    @Test
    void theViewScrollsZoomsAndReadsValues() {
        Interval whole = depthsInView();
        assertThat(whole.top()).isEqualTo(2500);
        Point2D held = point("Gamma ray", 0.05, 2560);
        moveTo(held, Motion.DIRECT);
        turnWheel(held, 120, true);
        Interval zoomed = depthsInView();
        assertThat(zoomed.thickness()).isLessThan(0.7 * whole.thickness());
        assertThat(point("Gamma ray", 0.05, 2560).getY()).isCloseTo(held.getY(), within(2.0));
        turnWheel(held, -80, false);
        assertThat(depthsInView().top()).isGreaterThan(zoomed.top());

        int index = onFx(workbench.cursorProperty()::get).orElseThrow().index();
        assertThat(text("#track-readout"))
                .contains("GR "
                        + Statistics.text(result().series(Family.GAMMA_RAY).at(index), 4));

        enter("#go-to-depth", "2600-2640");
        assertThat(depthsInView()).isEqualTo(new Interval(2600, 2640));
        type(KeyCode.PAGE_DOWN);
        assertThat(depthsInView().top()).isCloseTo(2636, within(1e-9));
        click("Pan");
        dragThrough(point("Depth", 0.5, 2670), point("Depth", 0.5, 2660));
        assertThat(depthsInView().top()).isCloseTo(2646, within(0.2));
        double overview = picture().shift() + picture().width() + 15;
        dragThrough(
                onScreen(overview, picture().whole().y(2600)),
                onScreen(overview, picture().whole().y(2550)));
        double middle = depthsInView().middle();
        assertThat(middle).isCloseTo(2550, within(1.0));

        click("#depth-unit");
        assertThat(depthsInView().middle()).isCloseTo(middle / 0.3048, within(1e-6));
        enter("#go-to-depth", "2600");
        assertThat(refusals).singleElement().asString().contains("outside the well", "ft");
    }

    @Test
    void aZoneInTheListCanFillTheTracks() {
        click("Oil sand");
        click("Zoom to the zone");
        assertThat(depthsInView().middle()).isCloseTo(2579, within(0.01));
        assertThat(depthsInView().thickness()).isBetween(34.0, 45.0);
    }

    // As an event, since the headless robot's wheel carries no modifier keys and turns the wrong way.
    private void turnWheel(Point2D at, double up, boolean withControl) {
        Node canvas = canvas();
        interact(() -> {
            Point2D inScene = canvas.localToScene(canvas.screenToLocal(at));
            canvas.fireEvent(new ScrollEvent(
                    ScrollEvent.SCROLL,
                    inScene.getX(),
                    inScene.getY(),
                    at.getX(),
                    at.getY(),
                    false,
                    withControl,
                    false,
                    false,
                    false,
                    false,
                    0,
                    up,
                    0,
                    up,
                    ScrollEvent.HorizontalTextScrollUnits.NONE,
                    0,
                    ScrollEvent.VerticalTextScrollUnits.NONE,
                    0,
                    0,
                    null));
        });
    }

    // Monocle keeps the window of the first drag that it ever saw as the source of any later drag and drop.
    private static void forgetEarlierDrags() throws ReflectiveOperationException {
        if (Boolean.getBoolean("testfx.headless")) {
            Class<?> input = Class.forName("com.sun.glass.ui.monocle.MouseInput");
            Field instance = input.getDeclaredField("instance");
            Field source = input.getDeclaredField("dragView");
            instance.setAccessible(true);
            source.setAccessible(true);
            source.set(instance.get(null), null);
        }
    }

    @Test
    void aClickOnAComputedCurveAsksForItsExplanation() {
        List<String> asked = new CopyOnWriteArrayList<>();
        interact(() -> workbench.onExplain((mnemonic, index) -> asked.add(mnemonic)));
        clickOn(point("Fluid modulus", 0.4, 2580), Motion.DIRECT);
        waitUntil("Kf is explained", () -> !asked.isEmpty());
        assertThat(asked).containsExactly("KF");
    }

    @Test
    void tracksAreMovedResizedEditedAndSavedAsATemplate() {
        dragThrough(header("Resistivity", 0.5), header("Gamma ray", 0.5));
        assertThat(trackTitles()).startsWith("Resistivity", "Gamma ray", "Depth");
        double width = column("Resistivity").width();
        dragThrough(header("Resistivity", 1), header("Resistivity", 1).add(40, 0));
        assertThat(column("Resistivity").width()).isCloseTo(width + 40, within(2.5));

        doubleClickOn(header("Gamma ray", 0.5), Motion.DIRECT);
        enter("#right-gamma-ray", "0");
        assertThat(text(".problem")).contains("Gamma ray", "two different numbers");
        click("Add fill");
        enter("#right-gamma-ray", "200");
        assertThat(column("Gamma ray").track().traces())
                .extracting(trace -> trace.scale().right())
                .as("the sand and shale lines follow, and the caliper does not")
                .containsExactly(200.0, 16.0, 16.0, 200.0, 200.0);
        assertThat(column("Gamma ray").track().fills()).hasSize(2);

        Layout mine = layout();
        Path file = scratch.resolve("Mine.json");
        chosenFiles.addAll(List.of(file, file));
        click("Template");
        click("Save these tracks as a template…");
        click("Tracks");
        click("New track…");
        click("Add curve");
        enter("#track-title", "Extra");
        assertThat(trackTitles()).endsWith("Extra");
        click("Template");
        click("Load a template…");
        assertThat(layout()).isEqualTo(mine.withName("Mine"));
        click("Template");
        click("Quick look");
        click("Template");
        click("Mine");
        assertThat(layout()).as("a saved template is in the menu").isEqualTo(mine.withName("Mine"));
    }

    @Test
    void aCurveIsDraggedInFromTheList() throws ReflectiveOperationException {
        forgetEarlierDrags();
        Point2D target = point("Resistivity", 0.5, 2580);
        Point2D source =
                point(from(shown("#curves")).lookup("RHOB").<Node>query()).query();
        dragThrough(source, source.add(20, 0), target.add(-9, 0), target.add(-4, 0), target);
        assertThat(column("Resistivity").track().traces())
                .extracting(Trace::curve)
                .extracting(CurveRef::name)
                .containsAnyOf("RHOB", "density");
    }

    @Test
    void theTracksArePreviewedAndPrinted() throws IOException {
        enter("#go-to-depth", "2520-2560");
        picture();
        Path file = scratch.resolve("log.pdf");
        chosenFiles.add(file);
        click("Print or export the tracks…");
        fill("#print-scale", "1:250");
        waitUntil(
                "the preview follows",
                () -> lookup("#print-caption").queryLabeled().getText().contains("1:250")
                        && lookup("#print-preview").<ImageView>query().getImage() != null);
        click("Save…");
        waitUntil("the dialog closes", () -> lookup("#print-preview").tryQuery().isEmpty());
        try (PDDocument document = Loader.loadPDF(file.toFile())) {
            assertThat(new PDFTextStripper().getText(document)).contains("1:250", "2520 to 2560 m MD");
        }
    }
}
