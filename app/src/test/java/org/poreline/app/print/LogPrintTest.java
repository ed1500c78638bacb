package org.poreline.app.print;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.poreline.app.layout.Layout;
import org.poreline.app.layout.Templates;
import org.poreline.app.record.PictureRecord;
import org.poreline.engine.Engine;
import org.poreline.interpretation.Interpretation;
import org.poreline.method.Result;
import org.poreline.synthetic.SyntheticWell;
import org.poreline.well.Curve;
import org.poreline.well.DepthAxis;
import org.poreline.well.DepthScale;
import org.poreline.well.DepthUnit;
import org.poreline.well.Interval;
import org.poreline.well.InvalidInputException;
import org.poreline.well.Well;

class LogPrintTest {
    private static final String NAME = "Скважина Δ-1";
    private static final Result DEMO = named(NAME);
    private static final PrintOptions SHORT = PrintOptions.DEFAULTS.withInterval(new Interval(2535, 2575));

    @TempDir
    Path folder;

    private static Result named(String name) {
        return Engine.interpret(SyntheticWell.demo().withName(name), SyntheticWell.demoInterpretation());
    }

    private PDDocument pdf(Result result, Layout layout, PrintOptions options) throws IOException {
        Path file = folder.resolve("log.pdf");
        new LogPrint(result, layout, options).write(file, "");
        return Loader.loadPDF(Files.readAllBytes(file));
    }

    @ParameterizedTest
    @CsvSource({"METRE, 200, CONTINUOUS, 2540, 2570", "METRE, 333, A4, 2540, 2570", "FOOT, 240, LETTER, 8320, 8400"})
    void depthLabelsAreEmbeddedTextAtTrueScale(DepthUnit unit, int scale, Paper paper, int upper, int lower)
            throws IOException {
        Map<String, Float> heights = new HashMap<>();
        Layout layout = Templates.standard().withDepths(DepthScale.MD, Optional.of(unit));
        try (PDDocument document = pdf(DEMO, layout, SHORT.withScale(scale).withPaper(paper))) {
            new PDFTextStripper() {
                @Override
                protected void writeString(String text, List<TextPosition> glyphs) {
                    assertThat(glyphs.get(0).getFont().isEmbedded()).isTrue();
                    heights.put(text, glyphs.get(0).getY());
                }
            }.getText(document);
        }
        double millimetres = (heights.get("" + lower) - heights.get("" + upper)) * 25.4 / 72;
        assertThat(millimetres).isCloseTo((lower - upper) * unit.metres() * 1000 / scale, within(0.02));
    }

    @Test
    void everyPageHasTheHeadingTheHeadersAndTheLegend() throws IOException {
        try (PDDocument document =
                pdf(DEMO, Templates.standard(), SHORT.withScale(100).withPaper(Paper.A4))) {
            assertThat(document.getNumberOfPages()).isEqualTo(2);
            for (int page = 1; page <= 2; page++) {
                PDFTextStripper reader = new PDFTextStripper();
                reader.setStartPage(page);
                reader.setEndPage(page);
                assertThat(reader.getText(document))
                        .contains(NAME, "1:100", "RHOB", "Density-neutron crossover", "page " + page + " of 2");
                assertThat(document.getPage(page - 1).getMediaBox().getHeight()).isCloseTo(841.89f, within(0.01f));
            }
        }
    }

    @Test
    void aSheetLongerThanPdfAllowsIsCutWithNothingLost() {
        List<Drawing> sheets = new LogPrint(DEMO, Templates.standard(), PrintOptions.DEFAULTS.withScale(20)).pages();
        assertThat(sheets).hasSize(3).allMatch(sheet -> sheet.height() <= 14_400);
        assertThat(sheets.stream().mapToDouble(Drawing::height).sum() * 0.0254 / 72)
                .isBetween(11.0, 11.3);
    }

    @Test
    void aNameInAnotherScriptPrintsAndStaysTheTitle() throws IOException {
        try (PDDocument document = pdf(named("大慶 بئر 7"), Templates.standard(), SHORT)) {
            assertThat(document.getDocumentInformation().getTitle()).isEqualTo("大慶 بئر 7");
            assertThat(new PDFTextStripper().getText(document)).contains("1:200");
        }
    }

    @ParameterizedTest
    @EnumSource(Drawing.Format.class)
    void metadataReadsBack(Drawing.Format format) throws IOException {
        String metadata = "{\"zone\": \"Ærø <井> & φ\",\n  \"m\": 1.8}";
        Path file = folder.resolve("log." + format.extension());
        new LogPrint(DEMO, Templates.standard(), SHORT.withDpi(40)).write(file, metadata);
        assertThat(PictureRecord.read(file)).isEqualTo(metadata);
    }

    @Test
    void anSvgKeepsItsTextAndAPngItsResolution() throws IOException {
        LogPrint print = new LogPrint(DEMO, Templates.standard(), SHORT.withDpi(36));
        print.write(folder.resolve("log.svg"), "");
        print.write(folder.resolve("log.png"), "");
        assertThat(Files.readString(folder.resolve("log.svg")))
                .contains(">" + NAME + "</text>", ">2550</text>", "data:font/ttf;base64,");
        BufferedImage image = ImageIO.read(folder.resolve("log.png").toFile());
        assertThat((double) image.getHeight()).isCloseTo(print.pages().get(0).height() / 2, within(1.0));
    }

    @Test
    void aWellOfOneSamplePrintsAndOneWithNoKnownCurveIsRefused() {
        DepthAxis one = DepthAxis.of(DepthUnit.FOOT, 5000);
        Result gamma = Engine.interpret(Well.of("W", one, List.of(Curve.of("GR", "API", 60))), Interpretation.DEFAULTS);
        LogPrint print = new LogPrint(gamma, Templates.standard(), PrintOptions.DEFAULTS);
        assertThat(print.scale()).isEqualTo(240);
        assertThat(print.pages().get(0).image(72).getWidth()).isGreaterThan(400);
        Result other = Engine.interpret(Well.of("W", one, List.of(Curve.of("ROP", "", 6))), Interpretation.DEFAULTS);
        assertThatThrownBy(() -> new LogPrint(other, Templates.standard(), PrintOptions.DEFAULTS))
                .hasMessageContaining("nothing to plot");
    }

    @Test
    void whatCannotBePrintedIsRefusedAndTheOldFileStays() throws IOException {
        Path file = Files.writeString(folder.resolve("log.png"), "old");
        Map.of(
                        "outside the data", PrintOptions.DEFAULTS.withInterval(new Interval(100, 200)),
                        "too large", PrintOptions.DEFAULTS.withScale(10).withDpi(1200),
                        "only a PDF", PrintOptions.DEFAULTS.withScale(200).withPaper(Paper.A4))
                .forEach((cause, options) -> assertThatThrownBy(
                                () -> new LogPrint(DEMO, Templates.standard(), options).write(file, ""))
                        .isInstanceOf(InvalidInputException.class)
                        .hasMessageContaining(cause));
        assertThat(file).hasContent("old");
    }
}
