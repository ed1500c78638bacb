package org.poreline.app.report.document;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.jspecify.annotations.Nullable;
import org.poreline.app.charts.ChartKit;
import org.poreline.app.print.Drawing;
import org.poreline.app.print.Paper;
import org.poreline.app.print.PdfDrawings;
import org.poreline.app.report.document.Block.Text;
import org.poreline.app.tables.Tables;
import org.poreline.logs.Table;
import org.poreline.well.InvalidInputException;

/** A document as it is put together. A heading appears only once something follows it, so no section is empty. */
public final class Document {
    static final double MARGIN = 46;
    private static final double CHART_WIDTH = 340;
    private static final double CHART_HEIGHT = 300;

    private final String title;
    private final String author;
    private final String footer;
    private final Paper paper;
    private final List<Block> blocks = new ArrayList<>();
    private @Nullable Supplier<String> waitingSection;
    private @Nullable String waitingHeading;
    private int sections;
    private int appendices;

    public Document(String title, String author, String footer, Paper paper) {
        this.title = Block.printable(title);
        this.author = Block.printable(author);
        this.footer = Block.printable(footer).replace('\n', ' ');
        this.paper = paper;
    }

    String title() {
        return title;
    }

    String author() {
        return author;
    }

    String footer() {
        return footer;
    }

    Paper paper() {
        return paper;
    }

    public List<Block> blocks() {
        return List.copyOf(blocks);
    }

    /** The width of the text. */
    public double width() {
        return paper.width() - 2 * MARGIN;
    }

    /** The height of the text on a page. */
    public double height() {
        return paper.height() - 2 * MARGIN;
    }

    public void section(String name) {
        waitingSection = () -> ++sections + ". " + name;
        waitingHeading = null;
    }

    public void appendix(String name) {
        waitingSection = () -> "Appendix " + letters(appendices++) + ". " + name;
        waitingHeading = null;
    }

    private static String letters(int index) {
        return (index < 26 ? "" : letters(index / 26 - 1)) + (char) ('A' + index % 26);
    }

    /** What follows does not belong under the last heading, which is dropped if it is still empty. */
    public void endHeading() {
        waitingHeading = null;
    }

    public void heading(String name) {
        waitingHeading = name;
    }

    /** A paragraph for each line that is not blank. */
    public void text(Style style, String words) {
        Block.printable(words)
                .lines()
                .filter(line -> !line.isBlank())
                .forEach(line -> add(new Text(style, line.strip())));
    }

    public void paragraph(String words) {
        text(Style.BODY, words);
    }

    public void note(String words) {
        text(Style.NOTE, words);
    }

    public void bullets(List<String> items) {
        items.forEach(item -> text(Style.BULLET, item));
    }

    /** A table and the note under it, or neither if it has no rows. A column that says nothing is left out. */
    public void table(List<String> headings, List<List<String>> rows, String note) {
        table(headings, rows, false, note);
    }

    public void table(List<String> headings, List<List<String>> rows, boolean endsInTotal, String note) {
        int[] kept = IntStream.range(0, headings.size())
                .filter(c -> rows.stream().anyMatch(row -> !row.get(c).matches("–?")))
                .toArray();
        if (kept.length > 0) {
            Function<List<String>, List<String>> cut =
                    row -> Arrays.stream(kept).mapToObj(row::get).toList();
            add(new Block.Grid(cut.apply(headings), rows.stream().map(cut).toList(), endsInTotal));
            note(note);
        }
    }

    public void table(Table table, String note) {
        table(Tables.headings(table), Tables.rows(table), note);
    }

    /** Labels and their values in two columns. Blank values are left out. */
    public void facts(List<Map.Entry<String, String>> facts) {
        List<Map.Entry<String, String>> known =
                facts.stream().filter(fact -> !fact.getValue().isBlank()).toList();
        int half = (known.size() + 1) / 2;
        List<List<String>> rows = new ArrayList<>();
        for (int r = 0; r < half; r++) {
            Map.Entry<String, String> right = half + r < known.size() ? known.get(half + r) : Map.entry("", "");
            rows.add(List.of(known.get(r).getKey(), known.get(r).getValue(), right.getKey(), right.getValue()));
        }
        if (half > 0) {
            add(new Block.Grid(List.of(), rows, false));
        }
    }

    /** Two to a row. */
    public void charts(List<JFreeChart> charts) {
        for (int k = 0; k < charts.size(); k += 2) {
            add(new Block.Figures(
                    charts.subList(k, Math.min(k + 2, charts.size())).stream()
                            .map(chart -> ChartKit.drawing(chart, CHART_WIDTH, CHART_HEIGHT))
                            .toList(),
                    (width() - 1) / 2 / CHART_WIDTH));
        }
    }

    /** A drawing at its own size. */
    public void figure(Drawing drawing) {
        add(new Block.Figures(List.of(drawing), 1));
    }

    public void add(Block block) {
        if (!(block instanceof Block.PageBreak || block instanceof Block.Sheets)) {
            if (waitingSection != null) {
                blocks.add(new Text(Style.SECTION, waitingSection.get()));
            }
            if (waitingHeading != null) {
                blocks.add(new Text(Style.HEADING, waitingHeading));
            }
        }
        waitingSection = null;
        waitingHeading = null;
        blocks.add(block);
    }

    /** The height that some content would take on a page of this document. */
    public double heightOf(Consumer<Document> content) {
        Document trial = new Document(title, author, footer, paper);
        content.accept(trial);
        return new Pages(trial).length();
    }

    /** The pages, as the PDF has them. */
    public List<Drawing> pages() {
        return new Pages(this).numbered();
    }

    /**
     * Writes .pdf or .docx by the file's extension, atomically, and returns warnings.
     *
     * @param record the text that {@link org.poreline.app.record.PictureRecord#read} gives back
     */
    public List<String> write(Path file, String record) throws IOException {
        String name = file.toString().toLowerCase(Locale.ROOT);
        if (name.endsWith(".docx")) {
            DocxFile.write(this, record, file);
            return List.of();
        }
        if (!name.endsWith(".pdf")) {
            throw new InvalidInputException(file.getFileName() + ": A report's name must end in .pdf or .docx.");
        }
        Pages pages = new Pages(this);
        String lacking = PdfDrawings.write(pages.numbered(), file, record, author, pages.bookmarks());
        return lacking.isEmpty()
                ? List.of()
                : List.of(
                        "No font on this computer has the characters " + lacking
                                + ", so the PDF shows boxes for them. Install a font that has them, or write the report as .docx.");
    }
}
