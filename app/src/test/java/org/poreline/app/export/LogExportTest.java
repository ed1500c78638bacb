package org.poreline.app.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.poreline.app.Cli;
import org.poreline.app.importing.Logs;
import org.poreline.engine.Engine;
import org.poreline.interpretation.Interpretation;
import org.poreline.logs.LogFile;
import org.poreline.logs.LogFiles;
import org.poreline.method.Result;
import org.poreline.well.Curve;
import org.poreline.well.Datum;
import org.poreline.well.DepthAxis;
import org.poreline.well.DepthUnit;
import org.poreline.well.Identity;
import org.poreline.well.Interval;
import org.poreline.well.Survey;
import org.poreline.well.Well;

class LogExportTest {
    @TempDir
    Path folder;

    private static Well surveyed() {
        Survey slant = Survey.ofAngles(DepthUnit.METRE, new double[] {0, 5000}, new double[] {60, 60}, new double[2]);
        return Well.of(
                        "A-1",
                        DepthAxis.of(DepthUnit.METRE, 3048, 3049, 3050),
                        List.of(Curve.of("GR", "API", 20, 60, 120)))
                .withIdentity(new Identity("A-1", "0041700", "Amber", "Acme Oil", "Block 9", List.of()))
                .withDatum(new Datum("KB", 30.48, -91.44))
                .withSurvey(Optional.of(slant));
    }

    @ParameterizedTest
    @ValueSource(strings = {"las", "csv", "xlsx"})
    void anExportInFeetCarriesTheIdentityTheDatumAndVerticalDepthsInFeet(String format) throws IOException {
        Result result = Engine.interpret(surveyed(), Interpretation.DEFAULTS);
        Path path = folder.resolve("out." + format);
        LogExport.write(
                result,
                List.of(),
                new ExportOptions(
                        List.of("TVDSS"),
                        List.of("GR"),
                        Optional.of(new Interval(3048, 3049)),
                        Optional.of(DepthUnit.FOOT)),
                path);
        LogFile file = LogFiles.read(path);
        Well again = Logs.toWell(path, file, file.mainLog()).well();
        assertThat(again.depth().size()).isEqualTo(2);
        assertThat(again.curve("TVDSS").orElseThrow().values().at(0)).isCloseTo(4900, within(1e-3));
        assertThat(again.identity())
                .usingRecursiveComparison()
                .ignoringFields("header")
                .isEqualTo(surveyed().identity());
        assertThat(again.datum().elevation()).isCloseTo(30.48, within(1e-6));
        assertThat(again.datum().ground()).isCloseTo(-91.44, within(1e-6));
    }

    @Test
    void aRefusedExportLeavesNoFile() {
        Result result = Engine.interpret(surveyed(), Interpretation.DEFAULTS);
        ExportOptions unknown = new ExportOptions(List.of("NOPE"), List.of(), Optional.empty(), Optional.empty());
        assertThatThrownBy(() -> LogExport.write(result, List.of(), unknown, folder.resolve("out.las")))
                .hasMessageContaining("no curve NOPE");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void anExportIsMadeAgainFromItsOwnRecord() throws IOException {
        Path first = Files.writeString(
                folder.resolve("first.csv"), "DEPTH [m];RHOB [g/cm3]\n1000;2,300\n1001;2,310\n1002;2,320\n");
        Path second = Files.writeString(
                folder.resolve("second.csv"), "DEPTH [m];RHOB [g/cm3]\n1000;2,200\n1001;2,210\n1002;2,220\n");
        Path survey = Files.writeString(folder.resolve("survey.csv"), "MD;INC;AZI\n0;0;0\n2000;40;10\n");
        Path made = folder.resolve("made.las");
        Path again = folder.resolve("again.las");
        Cli.run(
                "interpret",
                first,
                second,
                survey,
                "--overlap",
                "second",
                "--decimal",
                "comma",
                "--set",
                "datum.elevation=25",
                "--out",
                made);
        assertThat(Cli.run("interpret", first, second, survey, "--params", made, "--out", again)
                        .err())
                .doesNotContain("may differ");
        assertThat(again).hasSameTextualContentAs(made);
        assertThat(Cli.run("interpret", first, second, "--params", made).err())
                .contains("made with survey.csv as well");
        assertThat(Cli.run("interpret", first, second, survey, "--params", made, "--overlap", "first")
                        .err())
                .contains("overlap second");
    }
}
