package org.poreline.app.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.poreline.app.importing.Logs;
import org.poreline.app.layout.Layout;
import org.poreline.app.layout.Templates;
import org.poreline.app.layout.Track;
import org.poreline.datasets.internal.DataKind;
import org.poreline.engine.Engine;
import org.poreline.interpretation.Interpretation;
import org.poreline.logs.Column;
import org.poreline.logs.Log;
import org.poreline.logs.LogFile;
import org.poreline.logs.LogFiles;
import org.poreline.method.Output;
import org.poreline.method.Result;
import org.poreline.well.Datum;
import org.poreline.well.DepthScale;
import org.poreline.well.Interval;
import org.poreline.well.Intervals;
import org.poreline.well.Labels;
import org.poreline.well.Points;
import org.poreline.well.Statistics;
import org.poreline.well.Well;

/** Synthetic wells that each version saved. The files are never made again. */
class VersionsTest {
    private static final Path SAVED = Path.of("src/test/resources");
    // It has a datum, a seabed, a bottom-hole temperature and a temperature log, none of which version 1 used.
    // It sets brine.k, because the brine that version 1 assumed ignored Rw, a fault that is corrected in every project.
    private static final Path OFFSHORE = SAVED.resolve("version-1-offshore");
    // The curves that rest on the brine or on the fluid call, as docs/projects.md lists them.
    private static final Pattern CORRECTED =
            Pattern.compile("KDRY|KP|KP_ENV|KF|KUNR|SWA.*|SW_DK|I_.*|VPVS_(WET|GAS)|RHO_F"
                    + "|FLUID|PHC|PWATER|POIL|PGAS|DISAGREE|(VP|VS|RHOB)_(BRINE|OIL|GAS)");

    @TempDir
    Path folder;

    private static void assertGivesTheResultsOfVersion1(ProjectWell well) throws IOException {
        Result result = Engine.interpret(well.well(), well.interpretation());
        List<Column> columns =
                LogFiles.read(OFFSHORE.resolve("results.las")).mainLog().columns();
        assertThat(columns).hasSize(14);
        for (Column then : columns.subList(1, columns.size())) {
            assertThat(result.curve(then.name()).orElseThrow().values().toArray())
                    .as(then.name())
                    .containsExactly(then.numbers(), within(1e-3));
        }
    }

    @Test
    void aVersion1ProjectKeepsItsResultsAndGainsItsIdentity() throws IOException {
        Project project = ProjectFile.read(OFFSHORE.resolve("project.poreline"));
        assertGivesTheResultsOfVersion1(project.wells().get(0));
        ProjectFile.write(project, folder.resolve("again.poreline"));
        ProjectWell again =
                ProjectFile.read(folder.resolve("again.poreline")).wells().get(0);
        assertGivesTheResultsOfVersion1(again);
        assertThat(again.well().datum()).isEqualTo(new Datum("KB", 25, -400));
        assertThat(again.well().identity().field()).isEqualTo("Synthetic");
    }

    @Test
    void aVersion1ProjectWithTheDefaultBrineChangesOnlyWhereACorrectionIsStated() throws IOException {
        ProjectWell well = ProjectFile.read(OFFSHORE.resolve("default-brine.poreline"))
                .wells()
                .get(0);
        Result result = Engine.interpret(well.well(), well.interpretation());
        Log then = LogFiles.read(OFFSHORE.resolve("default-brine.las")).mainLog();

        List<Column> kept = then.columns().stream()
                .skip(1)
                .filter(column -> !CORRECTED.matcher(column.name()).matches())
                .toList();
        assertThat(kept).extracting(Column::name).contains("PHIT", "RW", "SWT", "KSAT", "NET", "PAY");
        for (Column column : kept) {
            assertThat(result.curve(column.name()).orElseThrow().values().toArray())
                    .as(column.name())
                    .containsExactly(column.numbers(), within(1e-3));
        }

        // Version 1 took 50,000 ppm whatever Rw was. Saltier brine is stiffer, by about 0.05 GPa for 11,000 ppm more.
        assertThat(result.notes()).anyMatch(note -> note.text().contains("that Rw implies, 61000 ppm"));
        double[] earlier = then.column("KF").orElseThrow().numbers();
        double[] rise = result.well()
                .depth()
                .indices(well.interpretation().picks().get(0))
                .mapToDouble(i -> result.series(Output.KF).at(i) - earlier[i])
                .toArray();
        assertThat(Statistics.median(rise)).isBetween(0.03, 0.07);
    }

    @ParameterizedTest
    @ValueSource(strings = {"parameters.json", "results.las"})
    void version1ParametersKeepTheirResults(String name) throws IOException {
        Path path = OFFSHORE.resolve("offshore.las");
        LogFile file = LogFiles.read(path);
        assertGivesTheResultsOfVersion1(
                ParameterFile.read(OFFSHORE.resolve(name)).applyTo(Logs.toWell(path, file, file.mainLog())));
    }

    @Test
    void aFileWrittenByHandWithNoVersionGetsTodaysDefaults() throws IOException {
        Path file = Files.writeString(folder.resolve("own.json"), "{\"parameters\": {\"m\": 1.9}}");
        assertThat(ParameterFile.read(file).interpretation()).isEqualTo(Interpretation.DEFAULTS.with("m", "1.9"));
    }

    @Test
    void aVersion2ProjectOpensWholeAndSurvivesASave() throws IOException {
        ProjectFile.write(
                ProjectFile.read(SAVED.resolve("project-version-2.poreline")), folder.resolve("again.poreline"));
        ProjectWell entry =
                ProjectFile.read(folder.resolve("again.poreline")).wells().get(0);
        Well well = entry.well();
        assertThat(well.datum()).isEqualTo(new Datum("KB", 25, -90));
        assertThat(well.path().to(DepthScale.TVDSS, 1000)).isCloseTo(2000 / Math.toRadians(60) / 2 - 25, within(1e-9));
        Intervals perforations = DataKind.PERFORATIONS.intervalsIn(well).get(0);
        assertThat(perforations.spans()).containsExactly(new Interval(1000.5, 1001.5));
        assertThat(perforations.labels()).containsExactly(new Labels("Remark", List.of("Open")));
        Points pressures = DataKind.PRESSURES.pointsIn(well).get(0);
        assertThat(pressures.scale()).isEqualTo(DepthScale.TVDSS);
        assertThat(pressures.column("PRESSURE").orElseThrow().values().at(0)).isEqualTo(95);
        assertThat(entry.sources().get(1).recipe().choices())
                .containsEntry(Recipe.Choice.OVERLAP, "second")
                .containsEntry(Recipe.Choice.DECIMAL, "comma");
        assertThat(entry.layout().scale()).isEqualTo(DepthScale.TVDSS);
        assertThat(entry.interpretation()).isEqualTo(Interpretation.DEFAULTS.with("m", "1.9"));
    }

    @Test
    void version2ParametersAndTemplatesOpenWhole() throws IOException {
        ParameterFile parameters = ParameterFile.read(SAVED.resolve("parameters-version-2.json"));
        assertThat(parameters.interpretation()).isEqualTo(Interpretation.DEFAULTS.with("m", "1.9"));
        assertThat(parameters.origin().datum().elevation()).isEqualTo(25);
        assertThat(parameters.origin().inputs().get(1).recipe().get(Recipe.Choice.OVERLAP))
                .contains("second");
        Layout layout = Templates.read(SAVED.resolve("org/poreline/app/layout/version-2.json"));
        assertThat(layout.scale()).isEqualTo(DepthScale.TVDSS);
        assertThat(layout.tracks().get(1).kind()).isEqualTo(Track.Kind.DATA);
    }
}
