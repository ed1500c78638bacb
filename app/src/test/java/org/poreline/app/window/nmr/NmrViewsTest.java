package org.poreline.app.window.nmr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.poreline.app.LaboratoryTables;
import org.poreline.app.importing.Datasets;
import org.poreline.app.layout.CurveRef;
import org.poreline.app.layout.Layout;
import org.poreline.app.layout.Scale;
import org.poreline.app.layout.Trace;
import org.poreline.app.project.ProjectWell;
import org.poreline.app.window.controls.TextTable;
import org.poreline.app.window.crossplots.ChartPane;
import org.poreline.app.window.tracks.TracksTest;
import org.poreline.datasets.internal.DataKind;
import org.poreline.interpretation.Interpretation;
import org.poreline.logs.LogFiles;
import org.poreline.logs.ReadOptions;
import org.poreline.nmr.internal.MapRegions;
import org.poreline.nmr.internal.MapVolumes;
import org.poreline.nmr.internal.NmrParameters;
import org.poreline.synthetic.SyntheticWell;
import org.poreline.well.Curve;
import org.poreline.well.Series;
import org.poreline.well.Well;

class NmrViewsTest extends TracksTest {
    private static Well withTable(DataKind kind, String text) throws IOException {
        Path file = Files.writeString(scratch.resolve(kind.key() + ".csv"), text);
        Well well = SyntheticWell.demo();
        return Datasets.add(
                        ProjectWell.of(well), kind, file, LogFiles.readTables(file, ReadOptions.DEFAULT), well.name())
                .well();
    }

    @Test
    void draggingACutoffOnTheDistributionMovesPorosityFromFreeToBound() {
        Well well = SyntheticWell.demo();
        for (int bin = 1; bin <= 8; bin++) {
            well = well.withCurve(Curve.of(
                    "CBP" + bin, "v/v", "", Series.constant(0.02, well.depth().size())));
        }
        open(well, SyntheticWell.demoInterpretation());
        assertThat(result().series(NmrParameters.FREE).at(0)).isCloseTo(0.08, within(1e-9));
        // The geometric mean of the middles of 0.3, 1, 3, 10, 33, 100, 300, 1000 and 3000 ms.
        assertThat(result().series(NmrParameters.LOG_MEAN).at(0)).isCloseTo(31.17, within(0.01));
        interact(() -> workbench.editWell(
                "Show only NMR",
                shown -> shown.withLayout(new Layout(
                        "NMR",
                        shown.layout().tracks().stream()
                                .filter(track -> track.title().matches("Depth|T2 distribution"))
                                .toList(),
                        shown.layout().scale(),
                        shown.layout().unit()))));

        dragThrough(
                point("T2 distribution", "parameter:t2.free", 33, 2580),
                point("T2 distribution", "parameter:t2.free", 100, 2580));
        assertThat(result().series(NmrParameters.FREE_CUTOFF).at(0)).isCloseTo(100, within(5.0));
        assertThat(result().series(NmrParameters.FREE).at(0)).isCloseTo(0.06, within(0.001));
    }

    @Test
    void anArrayLogIsOneEntryInTheListAndBecomesAnImage() {
        Well demo = SyntheticWell.demo();
        int size = demo.depth().size();
        Well well = Well.of(
                "Waves",
                demo.depth(),
                IntStream.rangeClosed(1, 4)
                        .mapToObj(k -> Curve.of(
                                "WF[" + k + "]", "mV", "{AF;" + 10 * k + "us}", Series.constant(k == 3 ? 1 : 0, size)))
                        .toList());
        open(well, Interpretation.DEFAULTS);
        assertThat(from(shown("#curves")).lookup("WF[1]").tryQuery()).isEmpty();

        doubleClickOn(from(shown("#curves")).lookup("4 values, 10 to 40 us").<Node>query());
        settle();

        assertThat(onFx(() -> workbench.layout().orElseThrow()).tracks().stream()
                        .filter(track -> track.title().equals("WF"))
                        .flatMap(track -> track.traces().stream())
                        .toList())
                .extracting(Trace::curve, Trace::scale)
                .contains(tuple(CurveRef.array("WF"), Scale.linear(10, 40)));
    }

    @Test
    void draggingAnEdgeOfTheMapChangesItsFluidsInOneUndoStep() throws IOException {
        open(withTable(DataKind.NMR_MAPS, LaboratoryTables.maps(true)), SyntheticWell.demoInterpretation());
        interact(() -> window.showView("NMR map"));
        ChartPane chart = (ChartPane) shown("#nmr-map");
        waitUntil(
                "the map is drawn",
                () -> chart.chart().isPresent() && chart.toPixels(300, 1).isPresent());
        settle();
        dragThrough(
                onFx(() -> chart.surface().localToScreen(chart.toPixels(300, 1).orElseThrow())),
                onFx(() ->
                        chart.surface().localToScreen(chart.toPixels(300, 0.03).orElseThrow())));
        assertThat(result().series(MapVolumes.OIL_DIFFUSION).at(0)).isBetween(0.02, 0.045);
        assertThat(MapVolumes.volumes(result()).get(0).of(MapRegions.Region.FREE_WATER))
                .isCloseTo(0.08, within(0.001));
        interact(workbench::undo);
        assertThat(result().series(MapVolumes.OIL_DIFFUSION).at(0)).isEqualTo(1);
    }

    @Test
    void choosingAPlugDrawsIt() throws IOException {
        open(withTable(DataKind.PLUG_SATURATIONS, LaboratoryTables.plugs()), SyntheticWell.demoInterpretation());
        interact(() -> window.showView("Plugs at several saturations"));
        click("#lab-plug");
        type(KeyCode.DOWN).type(KeyCode.ENTER);
        assertThat(result().interpretation().settings().get("lab.plug")).contains("G12");
        TextTable figures = (TextTable) shown("#plug-figures");
        assertThat(onFx(() -> figures.getItems().stream().map(row -> row.get(0)).toList()))
                .containsExactly("A10", "G12", "A15", "A20");
    }
}
