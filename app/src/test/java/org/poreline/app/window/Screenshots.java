package org.poreline.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javafx.embed.swing.SwingFXUtils;
import javafx.scene.input.KeyCode;
import javafx.stage.Stage;
import javafx.stage.Window;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.poreline.app.export.LogExport;
import org.poreline.app.layout.WorkStep;
import org.poreline.app.project.Project;
import org.poreline.app.project.ProjectWell;
import org.poreline.app.window.tracks.TracksTest;
import org.poreline.engine.Engine;
import org.poreline.interpretation.Interpretation;
import org.poreline.interpretation.Zone;
import org.poreline.synthetic.SyntheticWell;

/** Takes the manual's pictures by following its how-to pages. Run by docs/screenshots, not with the tests. */
class Screenshots extends TracksTest {
    private static final Path FOLDER = Path.of("target/screenshots");

    @Override
    protected Optional<WorkStep> firstStep() {
        return Optional.empty();
    }

    @BeforeEach
    void sizeTheWindow() {
        interact(() -> {
            stage.setWidth(1440);
            stage.setHeight(860);
        });
    }

    @AfterEach
    void nothingWasRefused() {
        assertThat(refusals).isEmpty();
    }

    @Test
    void aFirstInterpretation() throws IOException {
        open(SyntheticWell.demo(), Interpretation.DEFAULTS);
        click("#step-check");
        take("check");
        click("#step-rock");
        take("rock");
        click("#step-fluids");
        settle();
        dragThrough(point("Resistivity", 0.9, 2626), point("Resistivity", 0.9, 2640), point("Resistivity", 0.9, 2652));
        show("Water picks");
        take("picked");
    }

    @Test
    void theInterpretedDemo() throws IOException {
        open(SyntheticWell.demo(), SyntheticWell.demoInterpretation());
        take("window");
        click("#step-pay");
        take("pay");
        click("#step-fluids");
        click("Tight gas");
        show("Why this fluid");
        take("low-resistivity");
        click("#step-deliver");
        push(KeyCode.SHORTCUT, KeyCode.R);
        takeDialog("report");
    }

    @Test
    void aCarbonateWell() throws IOException {
        open(PictureWells.carbonate(), Interpretation.DEFAULTS);
        click("#step-rock");
        show("Minerals");
        take("carbonate");
    }

    @Test
    void core() throws IOException {
        open(PictureWells.cored(), PictureWells.INTERPRETED.with("core.match", "auto"));
        click("#step-rock");
        click("Oil sand");
        enter("#go-to-depth", "2556-2602");
        show("Permeability");
        take("core");
    }

    @Test
    void aContact() throws IOException {
        open(PictureWells.withPressures(), PictureWells.INTERPRETED);
        show("Pressures and contacts");
        take("contact");
    }

    @Test
    void aField() throws IOException {
        List<ProjectWell> wells = PictureWells.field();
        Project field = wells.stream().skip(1).reduce(Project.of(wells.get(0)), Project::withWellAdded, (a, b) -> b);
        interact(() -> workbench.load(field));
        settle();
        click("#step-field");
        take("field");
    }

    @Test
    void aDelivery() throws IOException {
        Path folder = Files.createDirectories(scratch.resolve("synthetic-delivery"));
        StringBuilder tops = new StringBuilder("Well,Name,Top [m],Base [m]\n");
        for (ProjectWell well : PictureWells.field().subList(0, 3)) {
            String name = well.well().name();
            String stem = name.toLowerCase(Locale.ROOT).replace(' ', '-');
            LogExport.writeInputs(
                    Engine.interpret(well.well(), Interpretation.DEFAULTS), "Synthetic", folder.resolve(stem + ".las"));
            Files.writeString(folder.resolve(stem + "-survey.csv"), "MD [m],INC,AZI\n0,0,0\n1500,5,90\n2800,12,90\n");
            for (Zone zone : well.interpretation().zones()) {
                tops.append(String.join(
                        ",",
                        name,
                        zone.name(),
                        "" + zone.interval().top(),
                        zone.interval().base() + "\n"));
            }
        }
        Files.writeString(folder.resolve("tops.csv"), tops);
        Files.writeString(folder.resolve("synthetic-1-core.csv"), "DEPTH,CPOR,CKHL\n2565,0.21,80\n2570,0.23,150\n");
        interact(() -> window.open(List.of(folder)));
        shown("Open the wells");
        takeDialog("delivery");
    }

    private void show(String view) {
        interact(() -> window.showView(view));
    }

    private void take(String name) throws IOException {
        take(name, stage);
    }

    private void takeDialog(String name) throws IOException {
        waitUntil("a dialog opens", () -> dialog().isPresent());
        take(name, onFx(() -> dialog().orElseThrow()));
    }

    private Optional<Window> dialog() {
        return Window.getWindows().stream()
                .filter(shown -> shown instanceof Stage && !shown.equals(stage))
                .findFirst();
    }

    private void take(String name, Window shown) throws IOException {
        settle();
        moveTo(stage.getX() + stage.getWidth() - 5, stage.getY() + 5);
        // Long enough for the charts, and for the tracks' finer pass once they are at rest.
        sleep(2500);
        var image = SwingFXUtils.fromFXImage(onFx(() -> shown.getScene().snapshot(null)), null);
        Path file = Files.createDirectories(FOLDER).resolve(name + ".png");
        assertThat(ImageIO.write(image, "png", file.toFile())).isTrue();
    }
}
