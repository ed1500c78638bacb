package org.poreline.logs.internal.las;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.poreline.logs.ReadOptions.DecimalMark;
import org.poreline.logs.internal.Delimiter;
import org.poreline.logs.internal.Findings;
import org.poreline.logs.internal.Grid;
import org.poreline.logs.internal.Reading;
import org.poreline.logs.internal.Refusal;

/**
 * A section of values with what is needed to read it.
 *
 * @param before the section above, whose last lines may name the columns
 */
record DataSection(Section section, Section before, Header definition, Dialect dialect) {
    private static final int CAPTION_LINES = 6;
    private static final int ROWS_TO_COMPARE = 4;

    /** The values as they stand: in the file's order of rows, with NULL still a number. */
    Grid read(boolean mayHurry, Reading reading) {
        Findings findings = reading.findings();
        List<Section.Line> sample = section.firstContent(Shape.SAMPLE_LINES);
        if (sample.isEmpty()) {
            throw new Refusal(section.line(), "The data section has no rows.");
        }
        Curves declared = Curves.declaredIn(definition, findings);
        List<List<String>> captions = captions();
        int expected = declared.headings().isEmpty()
                ? captions.get(0).size()
                : declared.headings().size();
        Shape shape = Shape.of(sample, expected, dialect, findings);
        Curves curves = declared.fittedTo(shape.width(), captions, sample.get(0).number(), findings);
        boolean isPlain = curves.texts().isEmpty() && reading.options().decimalMark() != DecimalMark.COMMA;
        Optional<Grid> fast =
                mayHurry && isPlain ? FastRows.read(section, shape, curves.fileHeadings(), reading) : Optional.empty();
        Grid grid = fast.orElseGet(() -> Grid.read(
                new ForgivingRows(section, shape, reading),
                curves.fileHeadings(),
                column -> curves.texts().contains(curves.inFile().get(column)),
                Grid.Origin.LAS,
                reading));
        checkLastNumber(grid, shape, findings);
        return new Grid(curves.arrange(grid.columns()), grid.lines());
    }

    /** The words after the title, then those of the comments just above it. */
    List<List<String>> captions() {
        List<String> title = Delimiter.SPACE.split(section.title());
        boolean startsWithName =
                !section.title().isEmpty() && Delimiter.isBlank(section.title().charAt(0));
        boolean isProse = section.title().matches("(?i).*(\\||\\b(data|section|block)\\b).*");
        List<List<String>> captions = new ArrayList<>();
        captions.add(isProse || title.isEmpty() ? List.of() : title.subList(startsWithName ? 0 : 1, title.size()));
        List<Section.Line> above = before.lastLines();
        for (int i = above.size() - 1;
                i >= Math.max(0, above.size() - CAPTION_LINES) && !above.get(i).isContent();
                i--) {
            String words = above.get(i).text().trim().replaceFirst("^#+", "");
            if (words.chars().anyMatch(Character::isLetter)
                    && !words.startsWith("Poreline ")
                    && !definition.lines().isEmpty()) {
                captions.add(Delimiter.SPACE.split(words));
            }
        }
        return captions;
    }

    /** A file cut inside its very last number still has a full row. Only the missing decimals give it away. */
    private void checkLastNumber(Grid grid, Shape shape, Findings findings) {
        var last = section.blocks().get(section.blocks().size() - 1);
        if (last.start() + last.length() < section.file().source().size()
                || section.file().endsWithLineBreak()) {
            return;
        }
        List<Section.Line> lines = section.lastLines();
        Section.Line end = lines.get(lines.size() - 1);
        if (shape.wraps()
                || lines.size() < ROWS_TO_COMPARE
                || grid.rowCount() == 0
                || grid.lineOf(grid.rowCount() - 1) != end.number()) {
            return;
        }
        int fewest = lines.subList(Math.max(0, lines.size() - Shape.SAMPLE_LINES), lines.size() - 1).stream()
                .filter(Section.Line::isContent)
                .mapToInt(line -> lastDecimals(line.text()))
                .min()
                .orElse(0);
        if (lastDecimals(end.text()) < fewest) {
            findings.warn(
                    end.number(),
                    "The last value has fewer decimals than those above it and no line end; the file may be cut short.");
        }
    }

    private static int lastDecimals(String line) {
        String text = line.trim();
        int digits = 0;
        while (digits < text.length() && Character.isDigit(text.charAt(text.length() - 1 - digits))) {
            digits++;
        }
        return digits < text.length() && text.charAt(text.length() - 1 - digits) == '.' ? digits : 0;
    }
}
