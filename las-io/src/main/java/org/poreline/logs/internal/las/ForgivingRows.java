package org.poreline.logs.internal.las;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.poreline.logs.internal.Block;
import org.poreline.logs.internal.Delimiter;
import org.poreline.logs.internal.Findings;
import org.poreline.logs.internal.Grid;
import org.poreline.logs.internal.Numbers;
import org.poreline.logs.internal.Reading;
import org.poreline.logs.internal.Refusal;

/** The rows of any data section. A row is repaired only where there is one way to do it; values are never shifted. */
record ForgivingRows(Section section, Shape shape, Reading reading) implements Grid.Rows {
    private static final double SHARE_OF_WORK = 0.45;

    @Override
    public void forEach(Grid.Sink sink, Findings findings) {
        Pass pass = new Pass(sink, findings);
        for (Block block : section.blocks()) {
            for (Section.Line line : section.lines(block)) {
                if (line.text().indexOf('\0') >= 0) {
                    throw new Refusal(line.number(), "The data hold NUL bytes here, so the file is damaged.");
                }
                if (line.isContent()) {
                    pass.take(line);
                }
            }
            reading.advance(
                    SHARE_OF_WORK * block.length() / section.file().source().size());
        }
        pass.finish();
    }

    private final class Pass {
        private final Grid.Sink sink;
        private final Findings findings;
        private String model = shape.model();
        private boolean hasRows;

        /** A short row, which is forgiven only if it proves to be the last. */
        private @Nullable Refusal shortRow;

        private List<String> pending = new ArrayList<>();
        private int pendingLine;
        private int firstLineWidth;
        private double lastIndex = Double.NaN;
        private double lastStep = Double.NaN;

        Pass(Grid.Sink sink, Findings findings) {
            this.sink = sink;
            this.findings = findings;
        }

        void take(Section.Line line) {
            List<String> cells = Shape.withoutEmptyEnd(shape.delimiter().split(line.text()), shape.width());
            if (cells.size() != shape.width() && cells.stream().allMatch(String::isEmpty)) {
                return;
            }
            if (!shape.wraps() && line.text().chars().noneMatch(code -> code == '"' || Character.isDigit(code))) {
                findings.warn(
                        "stray text", line.number(), Refusal.quote(line.text()) + " is not data and was skipped.");
            } else if (shortRow != null) {
                throw shortRow;
            } else if (shape.wraps()) {
                takeWrapped(line.number(), separated(cells, line.number()));
            } else {
                takeWhole(line, cells);
            }
        }

        private void takeWhole(Section.Line line, List<String> found) {
            List<String> cells = found;
            if (cells.size() == shape.width()) {
                model = line.text();
            } else if (shape.delimiter() == Delimiter.SPACE) {
                cells = repaired(line, cells);
            }
            if (cells.size() == shape.width()) {
                hasRows = true;
                sink.accept(line.number(), cells);
                return;
            }
            shortRow = new Refusal(
                    line.number(),
                    "This row has " + cells.size() + " values but there are " + shape.width()
                            + " curves, and nothing shows which value belongs to which.");
            if (cells.size() > shape.width() || !hasRows) {
                throw shortRow;
            }
        }

        private List<String> repaired(Section.Line line, List<String> cells) {
            int comment = line.text().indexOf(" # ");
            List<String> uncommented =
                    comment < 0 ? cells : Delimiter.SPACE.split(line.text().substring(0, comment));
            if (uncommented.size() == shape.width()) {
                findings.note(line.number(), "A comment after the values was skipped.");
                return uncommented;
            }
            List<String> tabbed = Delimiter.TAB.split(line.text());
            if (tabbed.size() == shape.width() && Delimiter.TAB.split(model).size() == shape.width()) {
                findings.warn(line.number(), "A row with an empty or spaced value was split at its tabs.");
                return tabbed;
            }
            List<String> joined = RunTogetherValues.joinWords(cells, shape.width());
            if (joined.size() == shape.width()) {
                findings.warn(line.number(), "Words with no quotes around them were read as one value.");
                return joined;
            }
            List<String> separated =
                    RunTogetherValues.split(cells).size() == shape.width() ? separated(cells, line.number()) : cells;
            List<String> cut =
                    separated.size() == shape.width() ? List.of() : RunTogetherValues.cutLike(model, line.text());
            if (cut.size() == shape.width()) {
                findings.warn(
                        line.number(), "A row with run-on or blank values was split by the width of its columns.");
                return cut;
            }
            return separated;
        }

        private List<String> separated(List<String> cells, int line) {
            List<String> values = shape.delimiter() == Delimiter.SPACE ? RunTogetherValues.split(cells) : cells;
            if (values.size() > cells.size()) {
                findings.warn(line, "Numbers with no space between them were split.");
            }
            return values;
        }

        /** One lost value would shift all that follow, so every row must start as the first did and end with a line. */
        private void takeWrapped(int line, List<String> cells) {
            if (pending.isEmpty()) {
                if (hasRows && cells.size() != firstLineWidth && !followsOn(cells)) {
                    shortRow = misfit(pendingLine);
                    if (cells.size() > firstLineWidth) {
                        throw shortRow;
                    }
                }
                firstLineWidth = hasRows ? firstLineWidth : cells.size();
                pendingLine = line;
            }
            pending.addAll(cells);
            if (pending.size() > shape.width()) {
                throw misfit(pendingLine);
            }
            if (pending.size() == shape.width()) {
                hasRows = true;
                double index = Numbers.parse(pending.get(0));
                lastStep = index - lastIndex;
                lastIndex = index;
                sink.accept(pendingLine, pending);
                pending = new ArrayList<>();
            }
        }

        /** Writers that wrap at a line length vary the count per line; then the index shows that rows are in step. */
        private boolean followsOn(List<String> cells) {
            double step = Numbers.parse(cells.get(0)) - lastIndex;
            double ratio = step / lastStep;
            return firstLineWidth > 1 && (Double.isNaN(lastStep) ? Math.abs(step) <= 10 : ratio > 0.1 && ratio < 10);
        }

        private Refusal misfit(int line) {
            return new Refusal(
                    line,
                    "The wrapped row that starts here does not have one value for each of the " + shape.width()
                            + " curves, and nothing shows which value belongs to which.");
        }

        void finish() {
            if (!pending.isEmpty() && !hasRows) {
                throw misfit(pendingLine);
            }
            if (shortRow != null || !pending.isEmpty()) {
                int line = shortRow != null && pending.isEmpty() ? shortRow.line() : pendingLine;
                findings.warn(line, "The last row is incomplete and was dropped; the file may be cut short.");
            }
        }
    }
}
