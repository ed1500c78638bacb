package org.poreline.app.report.document;

import static org.poreline.app.report.document.DocxStyles.twips;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigInteger;
import java.nio.file.Path;
import java.text.Bidi;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.apache.poi.common.usermodel.PictureType;
import org.apache.poi.openxml4j.exceptions.InvalidFormatException;
import org.apache.poi.openxml4j.opc.PackagePart;
import org.apache.poi.openxml4j.opc.PackagingURIHelper;
import org.apache.poi.openxml4j.opc.TargetMode;
import org.apache.poi.util.Units;
import org.apache.poi.wp.usermodel.HeaderFooterType;
import org.apache.poi.xwpf.usermodel.LineSpacingRule;
import org.apache.poi.xwpf.usermodel.ParagraphAlignment;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFParagraph;
import org.apache.poi.xwpf.usermodel.XWPFRun;
import org.apache.poi.xwpf.usermodel.XWPFTable;
import org.apache.poi.xwpf.usermodel.XWPFTableCell;
import org.apache.poi.xwpf.usermodel.XWPFTableRow;
import org.jspecify.annotations.Nullable;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTPageMar;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTPageSz;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTSectPr;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTTblGrid;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.STFldCharType;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.STPageOrientation;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.STTblLayoutType;
import org.poreline.app.print.Drawing;
import org.poreline.app.print.Scripts;
import org.poreline.app.record.PictureRecord;
import org.poreline.logs.AtomicFiles;

/** Writes a document for Word, with text and tables that can be edited. Only this and {@link DocxStyles} load POI. */
final class DocxFile implements Block.Setter {
    private static final double DPI = 220;
    // Whole sheets bring a blank edge of their own. It is cut off, and Word's margin takes its place.
    private static final double SHEET_EDGE = 26;
    private static final String CUSTOM_XML =
            "http://schemas.openxmlformats.org/officeDocument/2006/relationships/customXml";

    private final Document document;
    private final XWPFDocument word;
    private final CTSectPr footed;
    private @Nullable XWPFParagraph last;
    private boolean startsPage;
    private boolean hasOpenSection;

    private DocxFile(Document document, XWPFDocument word) {
        this.document = document;
        this.word = word;
        DocxStyles.addTo(word);
        XWPFParagraph footer = word.createFooter(HeaderFooterType.DEFAULT).createParagraph();
        fill(footer, Style.NOTE, document.footer() + "  ·  Page ");
        field(footer, "PAGE");
        footer.createRun().setText(" of ");
        field(footer, "NUMPAGES");
        footer.setSpacingAfter(0);
        footed = (CTSectPr) word.getDocument().getBody().getSectPr().copy();
    }

    static void write(Document document, String record, Path file) throws IOException {
        try (XWPFDocument word = new XWPFDocument()) {
            DocxFile setter = new DocxFile(document, word);
            document.blocks().forEach(block -> block.setWith(setter));
            setter.finish(record);
            AtomicFiles.write(file, word::write);
        } catch (InvalidFormatException | XMLStreamException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    private void finish(String record) throws IOException, InvalidFormatException, XMLStreamException {
        // The last section's page is kept in the body, and not in its last paragraph.
        if (hasOpenSection || last == null) {
            word.getDocument().getBody().setSectPr(textPage());
        } else {
            word.getDocument().getBody().setSectPr(last.getCTPPr().getSectPr());
            last.getCTPPr().unsetSectPr();
        }
        word.getProperties().getCoreProperties().setTitle(document.title());
        word.getProperties().getCoreProperties().setCreator(document.author());
        word.getProperties().getExtendedProperties().setApplication("Poreline");
        PackagePart part = word.getPackage()
                .createPart(PackagingURIHelper.createPartName("/" + PictureRecord.DOCX_PART), "application/xml");
        word.getPackagePart().addRelationship(part.getPartName(), TargetMode.INTERNAL, CUSTOM_XML);
        try (OutputStream out = part.getOutputStream()) {
            XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out, "UTF-8");
            xml.writeStartElement("metadata");
            xml.writeCharacters(record);
            xml.writeEndElement();
            xml.close();
        }
    }

    private static void field(XWPFParagraph paragraph, String code) {
        paragraph.createRun().getCTR().addNewFldChar().setFldCharType(STFldCharType.BEGIN);
        paragraph.createRun().getCTR().addNewInstrText().setStringValue(code);
        paragraph.createRun().getCTR().addNewFldChar().setFldCharType(STFldCharType.END);
    }

    private CTSectPr textPage() {
        return page(document.paper().width(), document.paper().height(), Document.MARGIN, Document.MARGIN - Style.GAP);
    }

    private CTSectPr page(double width, double height, double margin, double bottom) {
        CTSectPr section = (CTSectPr) footed.copy();
        CTPageSz size = section.addNewPgSz();
        size.setW(twips(width));
        size.setH(twips(height));
        size.setOrient(width > height ? STPageOrientation.LANDSCAPE : STPageOrientation.PORTRAIT);
        CTPageMar margins = section.addNewPgMar();
        margins.setTop(twips(margin));
        margins.setLeft(twips(margin));
        margins.setRight(twips(margin));
        margins.setBottom(twips(bottom));
        margins.setHeader(twips(12));
        margins.setFooter(twips(12));
        margins.setGutter(BigInteger.ZERO);
        return section;
    }

    private XWPFParagraph paragraph() {
        XWPFParagraph paragraph = word.createParagraph();
        if (startsPage) {
            paragraph.setPageBreak(true);
        }
        startsPage = false;
        hasOpenSection = true;
        last = paragraph;
        return paragraph;
    }

    // Word orders letters by each run's direction, so a run holds one direction only.
    private static void fill(XWPFParagraph paragraph, Style style, String text) {
        paragraph.setStyle(DocxStyles.id(style));
        boolean isRightToLeft = Scripts.isRightToLeft(text);
        if (isRightToLeft && style == Style.BODY) {
            paragraph.getCTPPr().addNewBidi();
        }
        List<String> lines = text.lines().toList();
        for (int k = 0; k < lines.size(); k++) {
            if (k > 0) {
                paragraph.createRun().addBreak();
            }
            String line = lines.get(k);
            Bidi bidi = new Bidi(line, isRightToLeft ? Bidi.DIRECTION_RIGHT_TO_LEFT : Bidi.DIRECTION_LEFT_TO_RIGHT);
            for (int r = 0; r < bidi.getRunCount(); r++) {
                XWPFRun run = paragraph.createRun();
                if (bidi.getRunLevel(r) % 2 == 1) {
                    run.getCTR().addNewRPr().addNewRtl();
                }
                run.setText(line.substring(bidi.getRunStart(r), bidi.getRunLimit(r)));
            }
        }
    }

    @Override
    public void masthead(Block.Masthead masthead) {
        if (masthead.logo().isEmpty()) {
            fill(paragraph(), Style.TITLE, masthead.title());
            fill(paragraph(), Style.SUBTITLE, masthead.subtitle());
            return;
        }
        BufferedImage logo = masthead.logo().get();
        double right = Block.Masthead.LOGO_WIDTH + 10;
        XWPFTableRow row =
                table(1, new double[] {document.width() - right, right}).getRow(0);
        fill(row.getCell(0).getParagraphArray(0), Style.TITLE, masthead.title());
        fill(row.getCell(0).addParagraph(), Style.SUBTITLE, masthead.subtitle());
        XWPFParagraph place = row.getCell(1).getParagraphArray(0);
        place.setAlignment(ParagraphAlignment.RIGHT);
        double zoom = Block.Masthead.zoom(logo);
        picture(place, logo, "Logo", zoom * logo.getWidth(), zoom * logo.getHeight());
        gap(1);
    }

    @Override
    public void text(Block.Text text) {
        if (text.style() == Style.NOTE && last != null) {
            last.setKeepNext(true);
        }
        fill(paragraph(), text.style(), text.words());
    }

    private XWPFTable table(int rows, double[] widths) {
        if (startsPage) {
            gap(1);
        }
        XWPFTable table = word.createTable(rows, widths.length);
        table.removeBorders();
        table.setWidth(twips(document.width()).intValue());
        table.getCTTbl().getTblPr().addNewTblLayout().setType(STTblLayoutType.FIXED);
        int side = twips(TableShape.PADDING).intValue();
        int above = twips(TableShape.HEADROOM - 0.25).intValue();
        table.setCellMargins(above, side, above, side);
        CTTblGrid grid = table.getCTTbl().getTblGrid() == null
                ? table.getCTTbl().addNewTblGrid()
                : table.getCTTbl().getTblGrid();
        while (grid.sizeOfGridColArray() > 0) {
            grid.removeGridCol(0);
        }
        for (int c = 0; c < widths.length; c++) {
            grid.addNewGridCol().setW(twips(widths[c]));
            for (XWPFTableRow row : table.getRows()) {
                row.getCell(c).setWidth(twips(widths[c]).toString());
            }
        }
        return table;
    }

    // Word joins two tables that no paragraph parts.
    private void gap(double height) {
        XWPFParagraph gap = paragraph();
        gap.setSpacingBetween(height, LineSpacingRule.EXACT);
        gap.setSpacingAfter(0);
    }

    @Override
    public void grid(Block.Grid grid) {
        TableShape shape = new TableShape(grid, document.width());
        int head = grid.headings().isEmpty() ? 0 : 1;
        int count = grid.rows().size();
        double[] widths = IntStream.range(0, grid.rows().get(0).size())
                .mapToDouble(shape::width)
                .toArray();
        XWPFTable table = table(head + count, widths);
        if (head > 0) {
            table.setInsideHBorder(XWPFTable.XWPFBorderType.SINGLE, 4, 0, DocxStyles.hex(Style.RULE));
            table.setBottomBorder(XWPFTable.XWPFBorderType.SINGLE, 4, 0, DocxStyles.hex(Style.RULE));
            table.getRow(0).setRepeatHeader(true);
        }
        for (int r = -head; r < count; r++) {
            XWPFTableRow row = table.getRow(r + head);
            List<String> texts = r < 0 ? grid.headings() : grid.rows().get(r);
            // A row that may be longer than a page must be free to break.
            row.setCantSplitRow(texts.stream().allMatch(text -> text.length() < 500));
            for (int c = 0; c < widths.length; c++) {
                XWPFTableCell cell = row.getCell(c);
                XWPFParagraph paragraph = cell.getParagraphArray(0);
                fill(paragraph, r < 0 ? Style.STRONG_CELL : grid.styleAt(r, c), texts.get(c));
                if (r < 0) {
                    cell.setColor(DocxStyles.hex(Style.BAND));
                }
                if (r < count - 1 && (r < 1 || count <= Pages.SHORT_TABLE)) {
                    paragraph.setKeepNext(true);
                }
                if (shape.isNumeric(c)) {
                    paragraph.setAlignment(ParagraphAlignment.RIGHT);
                } else if (shape.indent(c) > 0) {
                    paragraph.setIndentationLeft(twips(shape.indent(c)).intValue());
                }
            }
        }
        gap(Style.GAP);
    }

    @Override
    public void figures(Block.Figures figures) {
        XWPFParagraph paragraph = paragraph();
        paragraph.setStyle(DocxStyles.id(Style.CELL));
        paragraph.setSpacingAfter(twips(Style.GAP - 2).intValue());
        for (Drawing figure : figures.row()) {
            picture(
                    paragraph,
                    figure.image(DPI * figures.scale()),
                    figure.title(),
                    figures.scale() * figure.width(),
                    figures.scale() * figure.height());
        }
    }

    @Override
    public void sheets(Block.Sheets sheets) {
        if (hasOpenSection && last != null) {
            last.getCTPPr().setSectPr(textPage());
        }
        startsPage = false;
        for (Drawing sheet : sheets.pages()) {
            Drawing cut =
                    new Drawing(sheets.title(), sheet.width() - 2 * SHEET_EDGE, sheet.height() - 2 * SHEET_EDGE, g -> {
                        g.translate(-SHEET_EDGE, -SHEET_EDGE);
                        sheet.painter().accept(g);
                    });
            XWPFParagraph paragraph = paragraph();
            paragraph.setStyle(DocxStyles.id(Style.CELL));
            picture(paragraph, cut.image(DPI), cut.title(), cut.width(), cut.height());
            paragraph.getCTPPr().setSectPr(page(sheet.width(), sheet.height(), SHEET_EDGE - 4, SHEET_EDGE - 2));
        }
        hasOpenSection = false;
    }

    @Override
    public void pageBreak() {
        startsPage = hasOpenSection;
    }

    private static void picture(XWPFParagraph place, BufferedImage image, String title, double width, double height) {
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(png)) {
            ImageIO.write(image, "png", out);
            out.flush();
            place.createRun()
                    .addPicture(
                            new ByteArrayInputStream(png.toByteArray()),
                            PictureType.PNG,
                            Block.printable(title),
                            Units.toEMU(width),
                            Units.toEMU(height));
        } catch (IOException | InvalidFormatException impossible) {
            throw new IllegalStateException(impossible);
        }
    }
}
