package org.poreline.app.window.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.poreline.app.window.WindowTest;
import org.poreline.synthetic.SyntheticWell;
import org.poreline.well.Interval;

class ReportDialogTest extends WindowTest {
    @Test
    void theChoicesArePreviewedWrittenAndKept() throws IOException {
        open(SyntheticWell.demo(), SyntheticWell.demoInterpretation());
        interact(() -> ReportDialog.showForWell(workbench, stage));
        fill("#report-client", "Amber Oil");
        fill("#report-comments", "Test the oil sand.");
        click("Sections");
        click("None");
        waitUntil(
                "two pages are previewed",
                () -> lookup("#print-caption").queryLabeled().getText().startsWith("Page 1 of 2,"));
        click("Logs");
        fill("#report-top", "2560");
        click("Save…");
        shown("Give both the top and the base, or neither.");
        fill("#report-base", "2600");
        Path file = scratch.resolve("report.pdf");
        chosenFiles.add(file);
        click("Save…");
        waitUntil(
                "the report is written",
                () -> Files.exists(file) && lookup("#report-client").tryQuery().isEmpty());
        try (PDDocument pdf = Loader.loadPDF(file.toFile())) {
            assertThat(new PDFTextStripper().getText(pdf))
                    .contains("Amber Oil", "Test the oil sand.")
                    .doesNotContain("Method");
        }
        settle();
        assertThat(onFx(() -> workbench.project().wells().get(0).report().depths()))
                .contains(new Interval(2560, 2600));
        interact(() -> ReportDialog.showForField(workbench, stage));
        assertThat(text("#report-client")).isEqualTo("Amber Oil");
        assertThat(text("#report-comments")).isEmpty();
    }
}
