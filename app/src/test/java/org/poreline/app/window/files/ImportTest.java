package org.poreline.app.window.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.control.ComboBox;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.poreline.app.importing.CurveNames;
import org.poreline.app.project.Recipe;
import org.poreline.app.window.WindowTest;
import org.poreline.well.Family;
import org.poreline.well.Interval;

class ImportTest extends WindowTest {
    @TempDir
    Path folder;

    private void open(String name, String rows) throws IOException {
        Path file = Files.writeString(folder.resolve(name), rows.replace('|', '\n') + "\n");
        interact(() -> window.open(List.of(file)));
    }

    private void choose(String list, String entry) {
        ComboBox<?> box = (ComboBox<?>) shown(list);
        interact(() -> select(box, entry));
    }

    private static <T> void select(ComboBox<T> box, String entry) {
        box.setValue(box.getItems().stream()
                .filter(item -> box.getConverter().toString(item).equals(entry))
                .findFirst()
                .orElseThrow());
    }

    @Test
    void oneGlanceShowsTheBasicLogsAndOneClickMapsOrFills() throws IOException {
        open(
                "a.csv",
                "DEPTH [m],GR [API],XQ [g/cc],RT [ohmm],ILD [ohmm]|1000,50,2.3,2,|1001,60,2.4,3,4|1002,70,2.5,,5");
        assertThat(text("#basic-gamma-ray")).isEqualTo("GR");
        assertThat(text("#basic-density")).isEqualTo("missing");
        click("#remember-name");
        click("XQ (g/cc)");
        waitUntil(
                "the density is shown",
                () -> lookup("#basic-density").queryLabeled().getText().equals("XQ"));
        assertThat(CurveNames.read().families()).containsEntry("XQ", Family.DENSITY);
        click("Fill its gaps from ILD");
        assertThat(result().series(Family.DEEP_RESISTIVITY).toArray()).containsExactly(2, 3, 5);
    }

    @Test
    void aTableThatCannotBeToldIsPreviewedAndNamed() throws IOException {
        open("a.csv", "DEPTH [m],GR [API]|1000,50|1010,60|1020,70");
        shown("#basic-logs");
        open("b.csv", "Aa,Bb,Cc|Oil,990,1005|Water,995,1010");
        shown("Water");
        choose("#table-kind", "Tops");
        click("Import");
        assertThat(text(".problem")).contains("measured depths of the tops");
        choose("#column-3", "Top, measured depth");
        click("Import");
        waitUntil(
                "the zones are there",
                () -> workbench.well().orElseThrow().interpretation().zones().size() == 2);
        assertThat(result().interpretation().zone("Oil").orElseThrow().interval())
                .isEqualTo(new Interval(1005, 1010));
        assertThat(onFx(() -> workbench.sources().get(1).recipe().get(Recipe.Choice.COLUMN)))
                .contains("3=TOP");
    }

    @Test
    void coreOfAWellUnderAnotherNameIsTakenOnlyWhenTheUserSaysSo() throws IOException {
        open("a.csv", "DEPTH [m],GR [API]|1000,50|1010,60|1020,70");
        shown("#basic-logs");
        open("core.csv", "Well,Depth,CPOR|North,1001,20|South,1002,5");
        choose("#which-well", "South");
        click("Import");
        waitUntil(
                "the core is there",
                () -> !workbench.well().orElseThrow().well().cores().isEmpty());
        assertThat(result().well().cores().get(0).depth().orElseThrow().values().toArray())
                .containsExactly(1002);
    }

    @Test
    void theFramesOfADeliveryAreMerged() {
        interact(() -> window.open(List.of(Path.of("src/test/resources/import-cases/fast-frame.dlis"))));
        shown("#log-2");
        click("Open");
        assertThat(text("#basic-deep-resistivity")).isEqualTo("RT");
        assertThat(result().well().curve("TENS")).isPresent();
    }
}
