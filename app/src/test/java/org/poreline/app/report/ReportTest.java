package org.poreline.app.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.poreline.app.project.ParameterFile;
import org.poreline.app.project.ProjectWell;
import org.poreline.app.project.ReportSettings;
import org.poreline.engine.Engine;
import org.poreline.interpretation.Zone;
import org.poreline.method.Result;
import org.poreline.well.Datum;
import org.poreline.well.DepthUnit;
import org.poreline.well.Identity;
import org.poreline.well.Survey;

class ReportTest {
    @Test
    void theReportNamesTheWellAndItsDatumGivesItsPayAndCarriesItsRecord(@TempDir Path folder) throws IOException {
        ProjectWell demo = ProjectWell.demo();
        Survey slant = Survey.ofAngles(DepthUnit.METRE, new double[] {0, 5000}, new double[] {60, 60}, new double[2]);
        ProjectWell well = demo.withWell(demo.well()
                .withIdentity(new Identity("A-1", "0041700", "Amber", "", "", List.of()))
                .withDatum(new Datum("KB", 31, -90))
                .withSurvey(Optional.of(slant)));
        Result result = Engine.interpret(well.well(), well.interpretation());
        Path file = folder.resolve("report.pdf");
        Report.write(well, result, ReportSettings.NONE, file);
        String text;
        try (PDDocument document = Loader.loadPDF(file.toFile())) {
            text = new PDFTextStripper().getText(document).replaceAll("\\s+", " ");
        }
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
        assertThat(ParameterFile.read(file).interpretation()).isEqualTo(well.interpretation());
    }
}
