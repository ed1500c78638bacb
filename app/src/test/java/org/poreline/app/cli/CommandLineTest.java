package org.poreline.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.poreline.app.Cli;
import org.poreline.app.json.Json;
import org.poreline.logs.Column;
import org.poreline.logs.HeaderSection;
import org.poreline.logs.Log;
import org.poreline.logs.LogFiles;

class CommandLineTest {
    @TempDir
    Path folder;

    private Path las;

    @BeforeEach
    void writeTheWell() {
        las = Cli.demoLas(folder.resolve("well.las"));
    }

    private Log read(String name) throws IOException {
        return LogFiles.read(folder.resolve(name)).mainLog();
    }

    @Test
    void inspectGivesTheFilesOwnValuesAndItsRepairs() throws IOException {
        Path csv = Files.writeString(folder.resolve("a.csv"), "DEPTH;NPHI\nft;%\n101;22,5\n100;\n");
        JsonNode json =
                Json.parse(Cli.run("inspect", csv, "--json", "--data").out().getBytes(StandardCharsets.UTF_8));
        assertThat(json.path("rows").toString()).isEqualTo("[[100.0,null],[101.0,22.5]]");
        assertThat(json.at("/curves/1/family").asText()).isEqualTo("neutron");
        assertThat(Cli.run("inspect", las).out()).contains("SYNTHETIC DEMO 1", "Bulk density, g/cm3");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--out|a.las",
                "--out|a.csv",
                "--out|a.xlsx",
                "--plot|a.png",
                "--plot|a.svg",
                "--plot|a.pdf",
                "--summary|a.json",
                "--summary|a.xlsx",
                "--save-params|a.json",
                "--report|a.pdf"
            })
    void everyExportGivesBackTheParametersThatMadeIt(String option, String name) throws IOException {
        Path export = folder.resolve(name);
        interpretWithEveryKindOfSetting("--depth", "2560:2600", option, export);
        Cli.run("interpret", las, "--params", export, "--out", folder.resolve("again.las"));
        interpretWithEveryKindOfSetting("--out", folder.resolve("first.las"));
        assertThat(read("again.las").columns()).isEqualTo(read("first.las").columns());
    }

    private void interpretWithEveryKindOfSetting(Object... outputs) {
        String settings = "--water=2626:2652|--zone=Нефть: oil=2562:2596|--set=Нефть: oil:n=2.3|--set=m=1.9"
                + "|--derive=GR2=smooth:GR:2|--map=gamma-ray=GR2";
        Cli.run(Stream.of(new Object[] {"interpret", las}, settings.split("\\|", -1), outputs)
                .flatMap(Stream::of)
                .toArray());
    }

    @Test
    void anExportHasItsPicksInTheHeaderAndTheAskedCurvesDepthsAndUnit() throws IOException {
        Cli.run(
                "interpret",
                las,
                "--water",
                "2626:2652",
                "--set",
                "n=2.2",
                "--derive",
                "KF=GR*2",
                "--with-inputs",
                "--curves",
                "KF,SWT",
                "--depth",
                "2600:2610",
                "--depth-unit",
                "ft",
                "--out",
                folder.resolve("out.las"));
        Log log = read("out.las");
        assertThat(log.columns())
                .extracting(Column::name)
                .startsWith("DEPT", "GR")
                .endsWith("KF", "KF_PL", "SWT");
        assertThat(log.index().numbers()[0]).isCloseTo(2600 / 0.3048, within(0.5));
        assertThat(log.item(HeaderSection.PARAMETER, "N").orElseThrow().value()).isEqualTo("2.2");
        assertThat(log.item(HeaderSection.PARAMETER, "WATER1_TOP").orElseThrow().value())
                .startsWith("8615.48");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--water 100:200|1|outside the data",
                "--water 2700.01:2700.02|1|no usable samples",
                "--set m=99|1|must be from",
                "--set sw.modle=archie|1|Did you mean sw.model?",
                "--set vsh=curve:NONE|1|no such curve",
                "--zone A=1:5 --zone B=4:9|1|overlap",
                "--water 2652:2626|2|shallower",
                "--water wet|2|TOP:BASE",
                "--plot a.gif|2|must end in",
                "--nonsense|2|Unknown option"
            })
    void badInputGetsAPlainMessageAndWritesNothing(String options, int status, String cause) {
        List<Object> line = new ArrayList<>(List.of("interpret", las, "--out", folder.resolve("out.las")));
        line.addAll(List.of(options.split(" ", -1)));
        Cli done = Cli.attempt(line.toArray());
        assertThat(done.status()).isEqualTo(status);
        assertThat(done.err()).contains(cause).doesNotContain("Exception");
        assertThat(folder.resolve("out.las")).doesNotExist();
    }

    @ParameterizedTest
    @ValueSource(strings = {"interpret", "convert"})
    void anInputIsNeverReplacedUnasked(String command) throws IOException {
        byte[] before = Files.readAllBytes(las);
        Path sameFile = folder.resolve("./well.las");
        Cli done = command.equals("convert")
                ? Cli.attempt(command, las, sameFile)
                : Cli.attempt(command, las, "--out", sameFile);
        assertThat(done.err()).contains("--force");
        assertThat(las).hasBinaryContent(before);
    }

    @Test
    void aWellWithNoShearGetsTheRestAndSaysWhatIsMissing() throws IOException {
        Cli done =
                Cli.run("interpret", las, "--water", "2626:2652", "--map", "DTS=", "--out", folder.resolve("out.las"));
        assertThat(done.out()).contains("no S slowness log (DTS)");
        assertThat(read("out.las").columns())
                .extracting(Column::name)
                .contains("SWT", "PHIT")
                .doesNotContain("KF");
    }

    @Test
    void aSavedCalibrationCallsTheFluidsOfAWellWithNoPick() {
        Path saved = folder.resolve("calibration.json");
        assertThat(Cli.run("fluids", las, "--water", "2626:2652", "--save-calibration", saved)
                        .out())
                .contains("good", "sonic only");
        var zones = Json.parse(Cli.run("fluids", las, "--params", saved, "--zone", "Gas=2522:2550", "--json")
                        .out()
                        .getBytes(StandardCharsets.UTF_8))
                .path("zones");
        assertThat(zones)
                .anyMatch(zone -> zone.path("zone").asText().equals("Gas")
                        && zone.path("gas").asDouble() > 20);
    }

    @Test
    void theReportHoldsTheWellItsPickItsPayAndTheLimits() throws IOException {
        Path report = folder.resolve("report.pdf");
        Cli.run(
                "interpret",
                las,
                "--water",
                "2626:2652",
                "--zone",
                "Нефть=2562:2596",
                "--set",
                "reserves.area=2",
                "--report",
                report);
        try (PDDocument pdf = Loader.loadPDF(report.toFile())) {
            assertThat(new PDFTextStripper().getText(pdf))
                    .contains("SYNTHETIC DEMO 1", "2626", "Нефть", "Oil in place", "Limits");
        }
    }

    @Test
    void aBatchCarriesOnPastABadFileAndUsesEachWellsOwnDepths() throws IOException {
        Files.writeString(folder.resolve("second.las"), Files.readString(las).replace("SYNTHETIC DEMO 1", "OTHER 2"));
        Files.writeString(folder.resolve("bad.las"), "not a log");
        Path tops = Files.writeString(
                folder.resolve("tops.csv"),
                "Well,Name,MD\nsynthetic-demo-1,Oil,2562\nOther_02,Oil,2570\nOther_02,Wet,2600\n");
        Path water = Files.writeString(
                folder.resolve("water.csv"), "WELL,TOP,BASE\nSYNTHETIC DEMO 1,2626,2652\nOTHER 2,2630,2650\n");
        Path params = Files.writeString(
                folder.resolve("p.json"),
                "{\"well\": \"KEY 9\", \"water\": [{\"top\": 1, \"base\": 2}],"
                        + " \"zones\": [{\"name\": \"Oil\", \"top\": 3, \"base\": 4, \"parameters\": {\"n\": 2.5}}]}");
        Cli done = Cli.attempt(
                "batch", folder, "--params", params, "--tops", tops, "--water", water, "--out", folder.resolve("out"));
        assertThat(done.status()).isEqualTo(1);
        assertThat(done.out()).contains("2 of 3");
        assertThat(folder.resolve("out/failures.csv")).content().contains("bad.las");
        assertThat(folder.resolve("out/field-summary.csv")).content().contains("OTHER 2,Wet", "SYNTHETIC DEMO 1,Oil");
        Log second = read("out/second-interpreted.las");
        assertThat(second.item(HeaderSection.PARAMETER, "WATER1_TOP")
                        .orElseThrow()
                        .value())
                .isEqualTo("2630");
        assertThat(second.item(HeaderSection.PARAMETER, "N_ZONE1").orElseThrow().value())
                .isEqualTo("2.5");
    }
}
