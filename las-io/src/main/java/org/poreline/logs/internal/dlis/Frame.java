package org.poreline.logs.internal.dlis;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.poreline.logs.Column;
import org.poreline.logs.HeaderItem;
import org.poreline.logs.internal.ArrayColumns;
import org.poreline.logs.internal.Columns;
import org.poreline.logs.internal.Findings;
import org.poreline.logs.internal.Grid;
import org.poreline.logs.internal.Limits;
import org.poreline.logs.internal.Numbers;
import org.poreline.logs.internal.Refusal;

/** The channels that are recorded together, and their values as the records arrive. */
final class Frame {
    /** Some writers pad a record without saying so, by less than this. */
    private static final int LONGEST_PADDING = 4;

    private final List<HeaderItem> headings = new ArrayList<>();
    private final List<Slot> slots = new ArrayList<>();
    private final boolean hasIndex;
    private final double[] frameNumbers;
    private int rows;

    /** One value of a row, and the column that it goes to. */
    private record Slot(Code code, Column numbers, List<@Nullable String> texts) {}

    /**
     * Allocates the columns.
     *
     * @param shortestRecord in bytes; since a value takes at least one, it bounds what a damaged definition can ask for
     */
    Frame(DlisObject definition, LogicalFile file, int rowCount, int shortestRecord) {
        hasIndex = !definition.text("INDEX-TYPE").isEmpty();
        List<Code> codes = new ArrayList<>();
        for (Name name : definition.attribute("CHANNELS").names()) {
            DlisObject channel = file.channel(definition, name)
                    .orElseThrow(() -> new Refusal("Its channel " + name.identifier() + " is not defined."));
            Code code = Code.of((int) Numbers.parse(channel.text("REPRESENTATION-CODE")));
            double elements = channel.attribute("DIMENSION").values().stream()
                    .mapToDouble(Numbers::parse)
                    .reduce(1, (product, size) -> product * size);
            if (!(elements >= 0 && codes.size() + elements <= shortestRecord)) {
                throw mismatch();
            }
            Limits.checkColumns(codes.size() + (long) elements, 0);
            Optional<Axis> axis = elements > 1 ? Axis.of(channel, file) : Optional.empty();
            String whole = file.describe(channel);
            for (int element = 1; element <= elements; element++) {
                String label = name.identifier() + (elements > 1 ? "[" + element + "]" : "");
                int position = element - 1;
                String description = axis.flatMap(known -> known.place(position))
                        .map(place -> ArrayColumns.described(whole, place))
                        .orElse(whole);
                for (String part : code.isComplex() ? List.of("_RE", "_IM") : List.of("")) {
                    headings.add(new HeaderItem(label + part, channel.text("UNITS"), "", description));
                    codes.add(code);
                }
            }
        }
        if (codes.isEmpty()) {
            throw new Refusal("It has no channels.");
        }
        Limits.checkValues(rowCount, codes.size());
        for (Code code : codes) {
            slots.add(new Slot(
                    code, Column.ofNumbers("", "", "", new double[code.isText() ? 0 : rowCount]), new ArrayList<>()));
        }
        frameNumbers = new double[rowCount];
    }

    /** Reads a record from after the frame's name. */
    void add(ByteBuffer in) {
        if (rows == frameNumbers.length) {
            throw new Refusal("The file changed while it was being read.");
        }
        try {
            frameNumbers[rows] = Code.variable(in);
            for (Slot slot : slots) {
                if (slot.code.isText()) {
                    String text = slot.code.text(in);
                    slot.texts.add(text.isEmpty() ? null : text);
                } else {
                    slot.numbers.numbers()[rows] = slot.code.number(in);
                }
            }
        } catch (BufferUnderflowException tooShort) {
            throw mismatch();
        }
        if (in.remaining() >= LONGEST_PADDING) {
            throw mismatch();
        }
        rows++;
    }

    private static Refusal mismatch() {
        return new Refusal("Its records are not the size of its channels, so the values cannot be told apart.");
    }

    Grid toGrid(String name, Findings findings) {
        List<Column> columns = new ArrayList<>();
        for (int i = 0; i < slots.size(); i++) {
            Slot slot = slots.get(i);
            columns.add((slot.code.isText() ? Column.ofText("", "", "", slot.texts) : slot.numbers)
                    .withHeading(headings.get(i)));
        }
        // Some writers leave out the index type although the first channel is plainly the depth.
        if (!hasIndex && !headings.get(0).name().matches("(?i)DEPTH?|TDEP|MD|TIME")) {
            findings.warn(0, "The frame " + name + " has no index, so its rows are numbered.");
            columns.add(0, Column.ofNumbers("FRAMENO", "", "Frame number", frameNumbers));
        }
        for (int row = 1; row < rows; row++) {
            if (frameNumbers[row] > frameNumbers[row - 1] + 1) {
                findings.warn(
                        "gap " + name,
                        0,
                        "In " + name + ", records are missing after number " + (long) frameNumbers[row - 1] + ".");
            }
        }
        return new Grid(Columns.uniquelyNamed(columns, 0, findings), new int[0]);
    }
}
