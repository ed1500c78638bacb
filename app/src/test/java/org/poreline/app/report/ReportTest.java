package org.poreline.app.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.poi.xwpf.extractor.XWPFWordExtractor;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.poreline.app.Cli;
import org.poreline.app.field.SyntheticField;
import org.poreline.app.print.Paper;
import org.poreline.app.project.ParameterFile;
import org.poreline.app.project.Project;
import org.poreline.app.project.ProjectFile;
import org.poreline.app.project.ProjectWell;
import org.poreline.app.project.ReportChoices;
import org.poreline.app.report.document.Block;
import org.poreline.app.report.document.Document;
import org.poreline.app.report.document.Style;
import org.poreline.engine.Engine;
import org.poreline.interpretation.Zone;
import org.poreline.well.Datum;
import org.poreline.well.DepthUnit;
import org.poreline.well.Identity;
import org.poreline.well.Interval;
import org.poreline.well.Survey;

class ReportTest {
    private static final String SCRIPTS = "Нефть 储层良好 <b>&amp;</b> (x) \\n";
    private static final String ARABIC = "الطبقة الرملية";

    @TempDir
    Path folder;

    private static String read(Path file) throws IOException {
        if (file.toString().endsWith(".pdf")) {
            try (PDDocument pdf = Loader.loadPDF(file.toFile())) {
                return new PDFTextStripper().getText(pdf).replaceAll("\\s+", " ");
            }
        }
        try (InputStream in = Files.newInputStream(file);
                XWPFWordExtractor word = new XWPFWordExtractor(new XWPFDocument(in))) {
            return word.getText().replaceAll("\\s+", " ");
        }
    }

    @Test
    void theReportNamesTheWellAndItsDatumGivesItsPayAndCarriesItsRecord() throws IOException {
        ProjectWell demo = ProjectWell.demo();
        Survey slant = Survey.ofAngles(DepthUnit.METRE, new double[] {0, 5000}, new double[] {60, 60}, new double[2]);
        ProjectWell well = demo.withWell(demo.well()
                .withIdentity(new Identity("A-1", "0041700", "Amber", "", "", List.of()))
                .withDatum(new Datum("KB", 31, -90))
                .withSurvey(Optional.of(slant)));
        Path file = folder.resolve("report.pdf");
        ReportTexts.of(well)
                .write(file, ParameterFile.text(Engine.interpret(well.well(), well.interpretation()), well.sources()));
        String text = read(file);
        assertThat(text)
                .contains(
                        "Field Amber",
                        "0041700",
                        "KB, 31.0 m above sea level",
                        "90.0 m below sea level",
                        "Well path, section view",
                        "Limits of the methods",
                        "Approval");
        for (Zone zone : well.interpretation().zones()) {
            assertThat(text)
                    .contains(String.format(
                            Locale.ROOT,
                            "%s %.1f %.1f",
                            zone.name(),
                            zone.interval().top(),
                            zone.interval().thickness() / 2));
        }
        assertThat(text.substring(0, text.indexOf("Page 1 of")))
                .contains("Findings", "Main doubts")
                .doesNotContain("Data and their quality");
        assertThat(ParameterFile.read(file).interpretation()).isEqualTo(well.interpretation());
    }

    @Test
    void parametersHaveTheirNamesRangesAndOriginsAndNoSectionIsEmpty() {
        ProjectWell demo = ProjectWell.demo();
        Document report = ReportTexts.of(
                demo.withInterpretation(demo.interpretation().with(Optional.of("Oil sand"), "m", "1.79")));
        assertThat(ReportTexts.all(report))
                .contains(
                        "Cementation exponent|1.79||Oil sand|Set by the interpreter",
                        "Water saturation cutoff|0.6|v/v|All|The default")
                .containsPattern("Gas modulus\\|[\\d.]+ to [\\d.]+\\|GPa\\|All\\|By Batzle and Wang")
                .doesNotContain("varies", "NaN", "cutoff.", "reserves.");
        assertThat(ReportTexts.sections(report))
                .noneMatch(title -> title.contains("Volumes") || title.contains("comments"));
        List<Block> blocks = report.blocks();
        for (int k = 0; k < blocks.size(); k++) {
            if (blocks.get(k) instanceof Block.Text heading
                    && (heading.style() == Style.HEADING || heading.style() == Style.SECTION)) {
                assertThat(blocks.get(k + 1) instanceof Block.Text next
                                && List.of(Style.SECTION, Style.NOTE, heading.style())
                                        .contains(next.style()))
                        .as(heading.words())
                        .isFalse();
            }
        }
    }

    @Test
    void eachZonesPickettPlotHasItsOwnExponents() throws IOException {
        ProjectWell demo = ProjectWell.demo();
        Path project = folder.resolve("well.poreline");
        ProjectFile.write(
                Project.of(demo.withInterpretation(demo.interpretation()
                        .with(Optional.of("Oil sand"), "m", "1.79")
                        .with(Optional.of("Oil sand"), "n", "2.45"))),
                project);
        Path file = folder.resolve("report.pdf");
        Cli.run(
                "interpret",
                project,
                "--set",
                "reserves.area=2",
                "--report-sections",
                "plots,volumes",
                "--report-plots",
                "pickett,reserves-histogram,reserves-tornado",
                "--report",
                file);
        assertThat(read(file))
                .containsPattern("Oil sand, without shale Rw [\\d.]+ ohm.m, a 1, m 1.79, n 2.45")
                .containsPattern("Gas sand, without shale Rw [\\d.]+ ohm.m, a 1, m 2, n 2")
                .contains("1. Crossplots", "2. Volumes", "Tornado", "Recoverable oil (million Sm3)")
                .doesNotContain("Method", "sensitivity");
    }

    @ParameterizedTest
    @ValueSource(strings = {"pdf", "docx"})
    void choicesAreSavedWithTheProjectAndTheUsersTextStaysText(String format) throws IOException {
        Path logo = folder.resolve("logo.png");
        ImageIO.write(new BufferedImage(30, 10, BufferedImage.TYPE_INT_ARGB), "png", logo.toFile());
        Path project = folder.resolve("well.poreline");
        ProjectFile.write(Project.of(ProjectWell.demo()), project);
        Cli.run(
                "interpret",
                project,
                "--client",
                "石油公司",
                "--author",
                "Å. Ødegård\u0007",
                "--logo",
                logo,
                "--comment",
                SCRIPTS,
                "--comment",
                ARABIC,
                "--report-zone",
                "Oil sand",
                "--report-sections",
                "logs",
                "--depth",
                "2560:2600",
                "--scale",
                "500",
                "--report",
                folder.resolve("first.pdf"),
                "--save",
                project);
        Files.delete(logo);
        Path file = folder.resolve("report." + format);
        Cli.run("interpret", project, "--report", file);
        assertThat(read(file))
                .contains("石油公司", "Å. Ødegård", SCRIPTS, ARABIC, "Oil sand holds")
                .doesNotContain("Gas sand holds", "Method");
        Project saved = ProjectFile.read(project);
        assertThat(saved.reports().logo()).isNotEmpty();
        assertThat(saved.wells().get(0).report().depths()).contains(new Interval(2560, 2600));
        assertThat(saved.wells().get(0).report().scale()).hasValue(500);
        assertThat(ParameterFile.read(file).interpretation())
                .isEqualTo(ProjectWell.demo().interpretation());
    }

    @Test
    void aWrongChoiceIsRefusedByNameAndNothingIsWritten() throws IOException {
        Path project = folder.resolve("well.poreline");
        ProjectFile.write(Project.of(ProjectWell.demo()), project);
        Path file = folder.resolve("report.pdf");
        for (String option : List.of("--report-zone", "--report-plots", "--report-sections", "--logo")) {
            Cli refused = Cli.attempt("interpret", project, option, "bogus", "--report", file, "--save", project);
            assertThat(refused.status()).isEqualTo(1);
            assertThat(refused.err()).contains("bogus");
        }
        assertThat(file).doesNotExist();
        assertThat(ProjectFile.read(project).wells().get(0).report()).isEqualTo(ReportChoices.USUAL);
    }

    @Test
    void aFieldReportSetsTheWellsSideBySideAndCallsNoUnjudgedWellDry() throws IOException {
        ProjectWell lost = SyntheticField.lost();
        ProjectWell north = SyntheticField.north();
        Project field = SyntheticField.project()
                .withWell(2, lost.withInterpretation(lost.interpretation().withPicks(List.of())))
                .withWellAdded(north.withWell(north.well().withName("Broken"))
                        .withInterpretation(north.interpretation().withPick(1, 2)));
        Path project = folder.resolve("field.poreline");
        ProjectFile.write(field, project);
        Path file = folder.resolve("field.pdf");
        Cli.run("field", project, "--report-zone", "oil sand", "--report-plots", "plan", "--report", file);
        assertThat(read(file))
                .contains(
                        "Pay was found in North and Slant.",
                        "Pay could not be determined in Lost",
                        "Broken is left out",
                        "Plan of the wells",
                        "Appendix C. Lost",
                        "Correlation panel")
                .containsPattern(
                        "Oil sand holds oil pay in 2 wells, from 16\\.\\d m of vertical pay in Slant to 3[23]\\.\\d m of vertical pay in North")
                .doesNotContain("No pay was found");
    }

    @Test
    void aCommentLongerThanAPageFlowsOnInATableToo() throws IOException {
        Document document = new Document("Title", "", "Footer", Paper.A4);
        document.table(List.of("Comment"), List.of(List.of("word ".repeat(3000) + "end")), "");
        Path file = folder.resolve("long.pdf");
        document.write(file, "");
        assertThat(document.pages().size()).isGreaterThan(1);
        assertThat(read(file).split("word", -1)).hasSize(3001);
    }
}
