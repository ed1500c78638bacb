package org.poreline.app.window.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.stage.WindowEvent;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.poreline.app.AppHome;
import org.poreline.app.Cli;
import org.poreline.app.layout.Track;
import org.poreline.app.project.Change;
import org.poreline.app.project.ProjectFile;
import org.poreline.app.record.PictureRecord;
import org.poreline.app.window.state.RecentFiles;
import org.poreline.app.window.tracks.TracksTest;
import org.poreline.interpretation.Zone;
import org.poreline.logs.Column;
import org.poreline.logs.HeaderSection;
import org.poreline.logs.Log;
import org.poreline.logs.LogFiles;
import org.poreline.method.Output;
import org.poreline.well.Family;

class FilesTest extends TracksTest {
    @TempDir
    Path folder;

    private void choose(Path file, String... menu) {
        chosenFiles.add(file);
        for (String entry : menu) {
            click(entry);
        }
    }

    private void openTheWell() {
        choose(Cli.demoLas(folder.resolve("well.las")), "Open a well or project…");
        waitUntil("the well opens", () -> stage.getTitle().equals("SYNTHETIC DEMO 1 - Poreline"));
    }

    private void pickWater() {
        dragThrough(point("Resistivity", 0.9, 2628), point("Resistivity", 0.9, 2640), point("Resistivity", 0.9, 2650));
    }

    @Test
    void theLogThatPorelineIsStartedOnOpensOrIsRefusedWithItsCause() throws IOException {
        Path empty = Files.writeString(folder.resolve("empty.las"), "");
        interact(() -> window.open(List.of(empty)));
        assertThat(text("#refusal")).contains("empty.las", "is empty");

        Path las = Cli.demoLas(folder.resolve("well.las"));
        interact(() -> window.open(List.of(las)));
        waitUntil("the well opens", () -> stage.getTitle().equals("SYNTHETIC DEMO 1 - Poreline"));
        assertThat(RecentFiles.ofWellsAndProjects().list()).containsExactly(las);
    }

    @Test
    void aFileWithNoKnownLogShowsItsOwnCurves() throws IOException {
        Path csv = Files.writeString(folder.resolve("gas.csv"), "DEPTH [m],METHANE,RUN\n100,5,1\n101,9,1\n102,7,1\n");
        choose(csv, "_File", "Open…");
        waitUntil("the well is open", () -> workbench.well().isPresent());
        assertThat(onFx(() -> workbench.well().orElseThrow().layout().tracks()))
                .extracting(Track::title)
                .contains("METHANE")
                .doesNotContain("RUN");
    }

    @Test
    void aWellIsOpenedPickedAndExported() throws IOException {
        openTheWell();
        assertThat(text("#next-step")).contains("drag over a water-bearing zone");
        pickWater();
        int gas = result().well().depth().nearest(2540);
        assertThat(result().series(Output.KF).at(gas)).isLessThan(0.6);
        assertThat(onFx(() -> lookup("#next-step").queryLabeled().getText())).doesNotContain("Next step");

        Path las = folder.resolve("out.las");
        choose(las, "_File", "Export logs…", "Export…");
        waitUntil("the logs are written", () -> Files.exists(las));
        Log log = LogFiles.read(las).mainLog();
        assertThat(log.columns()).extracting(Column::name).contains("KF", "SWA", "SWT", "FLUID");
        assertThat(log.item(HeaderSection.PARAMETER, "WATER1_TOP")).isPresent();

        Path png = folder.resolve("chart.png");
        click("#step-fluids");
        choose(png, "Export chart");
        waitUntil("the chart is written", () -> Files.exists(png));
        assertThat(PictureRecord.read(png)).contains("\"water\"");
    }

    @Test
    void aBadFileLeavesTheWorkAndARunTopsAndCoreJoinIt() throws IOException {
        openTheWell();
        var before = result();
        choose(Files.writeString(folder.resolve("letter.las"), "Dear colleague,"), "_File", "Open…");
        assertThat(text("#refusal")).startsWith("letter.las");
        assertThat(result()).isSameAs(before);

        choose(
                Files.writeString(folder.resolve("run.csv"), "DEPTH,PEF\n2500,1.8\n2500.2,1.9\n2500.4,2.1\n"),
                "_File",
                "Merge another run…");
        click("Continue");
        waitUntil(
                "the run is merged",
                () -> workbench
                        .result()
                        .orElseThrow()
                        .well()
                        .curve(Family.PHOTOELECTRIC)
                        .isPresent());
        click("Import report");
        assertThat(shown("#import-report").lookupAll(".warning-note")).isNotEmpty();
        click("Close");

        Path tops = Files.writeString(folder.resolve("tops.csv"), "Well,Top,MD\nSynthetic demo 1,Oil,2562\n");
        Path core = Files.writeString(folder.resolve("core.csv"), "DEPTH,CPOR\n2570,22\n2571.3,24\n");
        interact(() -> window.open(List.of(core, tops)));
        waitUntil(
                "core is added",
                () -> !workbench.result().orElseThrow().well().cores().isEmpty());
        assertThat(result().interpretation().zone("Oil")).isPresent();
    }

    private List<String> zoneNames() {
        return result().interpretation().zones().stream().map(Zone::name).toList();
    }

    @Test
    void topsAreMergedWithTheZonesOrReplaceThemAsTheUserChooses() throws IOException {
        openTheWell();
        interact(() -> workbench.edit("Zone", all -> all.withZone(Zone.of("Mine", 2530, 2550))));
        Path tops = Files.writeString(folder.resolve("tops.csv"), "Well,Top,MD\nSynthetic demo 1,Oil,2562\n");
        choose(tops, "Import tops…", "Cancel");
        assertThat(zoneNames()).containsExactly("Mine");
        choose(tops, "Import tops…", "Merge");
        waitUntil(
                "the tops are merged",
                () -> workbench.well().orElseThrow().interpretation().zones().size() == 2);
        assertThat(zoneNames()).containsExactly("Mine", "Oil");
        choose(tops, "Import tops…", "Replace");
        waitUntil(
                "the zones are replaced",
                () -> workbench.well().orElseThrow().interpretation().zones().size() == 1);
        assertThat(zoneNames()).containsExactly("Oil");
    }

    @Test
    void anActionIsFoundByTypingItsName() {
        openTheWell();
        click("_Help");
        click("Find an action…");
        enter("#find", "theme DARK");
        waitUntil("the theme changes", () -> workbench.darkProperty().get());
        assertThat(onFx(() -> lookup("#find").tryQuery())).isEmpty();
        interact(() -> workbench.darkProperty().set(false));
    }

    @Test
    void recoveredWorkIsSavedToItsOwnFile() {
        openTheWell();
        Path file = folder.resolve("field.poreline");
        choose(file, "_File", "Save project");
        waitUntil("it is saved", () -> stage.getTitle().contains("field.poreline"));
        pickWater();
        settle();
        interact(stage::hide);

        interact(this::openWindow);
        interact(() -> window.open(List.of()));
        click("Recover");
        waitUntil("the work is back", () -> stage.getTitle().equals("* SYNTHETIC DEMO 1 - field.poreline - Poreline"));
        click("_File");
        click("Save project");
        waitUntil("it is saved again", () -> !stage.getTitle().startsWith("*"));
        assertThat(ProjectFile.read(file).wells().get(0).interpretation().picks())
                .hasSize(1);
    }

    @Test
    void closingAsksAndASavedProjectReopens() {
        openTheWell();
        pickWater();
        var picked = result().interpretation();
        assertThat(onFx(stage::getTitle)).startsWith("* ");
        interact(() -> stage.fireEvent(new WindowEvent(stage, WindowEvent.WINDOW_CLOSE_REQUEST)));
        click("Cancel");
        assertThat(onFx(stage::isShowing)).isTrue();

        choose(folder.resolve("missing/work.poreline"), "_File", "Quit", "Save");
        assertThat(text("#refusal")).contains("does not exist", "still open");
        choose(folder.resolve("work.poreline"), "_File", "Quit", "Save");
        waitUntil("the window closes", () -> !stage.isShowing());

        interact(this::openWindow);
        click("work.poreline");
        waitUntil("the project opens", () -> stage.getTitle().equals("SYNTHETIC DEMO 1 - work.poreline - Poreline"));
        assertThat(result().interpretation()).isEqualTo(picked);
    }

    @Test
    void aSaveOverSomeoneElsesSaveAsksAndKeepsTheirs() throws IOException {
        openTheWell();
        Path file = folder.resolve("work.poreline");
        choose(file, "_File", "Save project");
        waitUntil("it is saved", () -> stage.getTitle().contains("work.poreline"));
        ProjectFile.write(ProjectFile.read(file).withChange("", "Their change", Change.Kind.SCRIPT), file);
        byte[] theirs = Files.readAllBytes(file);
        pickWater();
        click("_File");
        click("Save project");
        shown("Replace");
        assertThat(file).hasBinaryContent(theirs);
        click("Replace");
        waitUntil("it is saved", () -> !stage.getTitle().startsWith("*"));
        assertThat(folder.resolve("work-earlier.poreline")).hasBinaryContent(theirs);
        assertThat(ProjectFile.read(file).wells().get(0).interpretation().picks())
                .hasSize(1);
    }

    @Test
    void unsavedWorkIsOfferedBackAfterACrash() {
        openTheWell();
        pickWater();
        var picked = result().interpretation();
        Autosave observer = new Autosave(AppHome.folder(), refusals::add);
        Path copies = AppHome.folder().resolve("autosave");
        waitUntil(
                "it is autosaved",
                () -> Files.isDirectory(copies)
                        && List.of(copies.toFile().list()).stream().anyMatch(name -> name.endsWith(".poreline")));
        assertThat(observer.abandoned()).as("a running window's copy").isEmpty();
        interact(stage::hide);

        interact(this::openWindow);
        interact(() -> window.open(List.of()));
        click("Recover");
        waitUntil("the work is back, unsaved", () -> stage.getTitle().startsWith("* SYNTHETIC"));
        assertThat(result().interpretation()).isEqualTo(picked);
    }
}
