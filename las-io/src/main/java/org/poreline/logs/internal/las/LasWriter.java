package org.poreline.logs.internal.las;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.poreline.logs.Column;
import org.poreline.logs.HeaderItem;
import org.poreline.logs.HeaderSection;
import org.poreline.logs.Log;
import org.poreline.logs.internal.Columns;
import org.poreline.logs.internal.Decimals;
import org.poreline.logs.internal.Findings;
import org.poreline.logs.internal.NullValue;
import org.poreline.logs.internal.Nulls;
import org.poreline.logs.internal.Parallel;

/** Writes LAS 2.0 as the CWLS text has it, one line a row; LAS 3.0 if there is a text column, which 2.0 does not allow. */
public final class LasWriter {
    private static final int CHUNK_BYTES = 1 << 20;
    private static final int CHUNKS_PER_THREAD = 4;

    /** The standard requires these of ~Well, even if empty, and some programs insist. */
    private static final List<HeaderItem> REQUIRED = List.of(
            item("COMP", "", "COMPANY"),
            item("WELL", "", "WELL"),
            item("FLD", "", "FIELD"),
            item("LOC", "", "LOCATION"),
            item("CTRY", "", "COUNTRY"),
            item("SRVC", "", "SERVICE COMPANY"),
            item("DATE", "", "LOG DATE"),
            item("UWI", "", "UNIQUE WELL ID"));

    private final Log log;
    private final Findings findings;
    private final boolean isVersionThree;
    private final NullValue absence;
    private final List<HeaderItem> curves;
    private final Field[] fields;

    private LasWriter(Log log, Findings findings) {
        this.log = log;
        this.findings = findings;
        isVersionThree = log.columns().stream().anyMatch(Column::isText);
        absence = NullValue.of(log.columns(), findings);
        curves = curves(log.columns());
        fields = new Field[curves.size()];
    }

    public static void write(Log log, OutputStream out, Findings findings) throws IOException {
        LasWriter writer = new LasWriter(log, findings);
        Parallel.forEach(
                writer.fields.length,
                () -> i -> writer.fields[i] =
                        new Field(log.columns().get(i), writer.curves.get(i).name(), writer.absence.nullValue()));
        out.write(writer.header().getBytes(StandardCharsets.US_ASCII));
        writer.writeRows(out);
    }

    /** GR:2 is written as a second GR, which is what it was and how it reads back. */
    private static List<HeaderItem> curves(List<Column> columns) {
        Map<String, Integer> repeats = new HashMap<>();
        List<HeaderItem> curves = new ArrayList<>();
        for (Column column : columns) {
            String base = column.name().replaceFirst(":\\d+$", "");
            boolean isRepeat =
                    column.name().equals(base + ":" + (repeats.getOrDefault(base, 0) + 1)) && repeats.containsKey(base);
            String name = isRepeat ? base : column.name();
            repeats.merge(name, 1, Integer::sum);
            String description = column.isText() ? (column.description() + " {S}").strip() : column.description();
            curves.add(new HeaderItem(name, column.unit(), column.apiCode(), description));
        }
        return curves;
    }

    private String header() {
        HeaderWriter header = new HeaderWriter(findings);
        String number = isVersionThree ? "3.0" : "2.0";
        List<HeaderItem> version = new ArrayList<>(List.of(
                item("VERS", number, "CWLS LOG ASCII STANDARD - VERSION " + number),
                item("WRAP", "NO", "ONE LINE PER DEPTH STEP")));
        if (isVersionThree) {
            version.add(item("DLM", "SPACE", "DELIMITING CHARACTER"));
        }
        items(HeaderSection.VERSION).stream()
                .filter(item -> !item.name().matches("(?i)VERS|WRAP|DLM"))
                .forEach(version::add);
        checkIndexName();
        header.section("Version Information", needsEscapes() ? List.of(Ascii.ESCAPES) : List.of(), version);
        header.section("Well Information", comments(Kind.WELL), well());
        List<HeaderItem> parameters = new ArrayList<>(items(HeaderSection.PARAMETER));
        List<HeaderSection> own = new ArrayList<>();
        for (HeaderSection section : log.header()) {
            if (!section.title().matches("(?i)version|well|parameter|comments")
                    && !section.items().isEmpty()) {
                // Other programs go by a title's first letter, so ~Casing would replace their curves.
                boolean isSafe =
                        section.title().matches("(?i)(?!.*(_data|definition|_parameter))[b-z&&[^cdoprvw]][\\w ]*");
                if (isSafe) {
                    own.add(section);
                } else {
                    parameters.addAll(section.items());
                    findings.note(0, "The items of " + section.title() + " were written among the parameters.");
                }
            }
        }
        if (!isVersionThree) {
            header.section("Curve Information", comments(Kind.CURVES), curves);
        }
        if (!parameters.isEmpty() || !comments(Kind.PARAMETERS).isEmpty()) {
            header.section(
                    isVersionThree ? "Log_Parameter" : "Parameter Information", comments(Kind.PARAMETERS), parameters);
        }
        own.forEach(section -> header.section(section.title(), List.of(), section.items()));
        List<String> notes = log.other().isBlank()
                ? List.of()
                : log.other().stripTrailing().lines().map(Ascii::escaped).toList();
        if (isVersionThree) {
            notes.forEach(note -> header.line(Ascii.NOTE + note));
            header.section("Log_Definition", comments(Kind.CURVES), curves);
            header.line("#" + caption().substring(1));
            header.line("~Log_Data | Log_Definition");
        } else {
            if (!notes.isEmpty()) {
                header.line("~Other Information");
                notes.forEach(note -> header.line(OtherText.protect(note)));
            }
            header.line("~A" + caption().substring(2));
        }
        return header.toString();
    }

    private void checkIndexName() {
        if (!isVersionThree && !log.index().name().matches("(?i)DEPTH?|TIME|INDEX")) {
            findings.warn(
                    0,
                    "LAS 2.0 requires the first curve to be DEPT, DEPTH, TIME or INDEX. It keeps its name, "
                            + log.index().name() + ", which a strict program may refuse.");
        }
    }

    private boolean needsEscapes() {
        Stream<String> cells = log.columns().stream()
                .filter(Column::isText)
                .flatMap(column -> column.texts().stream().map(String::valueOf));
        return Stream.of(
                        log.other().lines(),
                        items(HeaderSection.COMMENTS).stream().map(HeaderItem::value),
                        cells)
                .flatMap(texts -> texts)
                .anyMatch(text -> !Ascii.escaped(text).equals(text));
    }

    private List<String> comments(Kind section) {
        List<String> places = List.of(Comments.placeOf(Kind.CURVES), Comments.placeOf(Kind.PARAMETERS));
        return items(HeaderSection.COMMENTS).stream()
                .filter(item -> section == Kind.WELL
                        ? !places.contains(item.description())
                        : item.description().equals(Comments.placeOf(section)))
                .map(item -> "# " + Ascii.escaped(item.value()))
                .toList();
    }

    private String caption() {
        StringBuilder caption = new StringBuilder();
        for (int i = 0; i < fields.length; i++) {
            String name = Ascii.respelt(curves.get(i)).name();
            String padding = HeaderWriter.padding(name, fields[i].width());
            caption.append(i == 0 && padding.length() < 2 ? "   " : " " + padding)
                    .append(name);
        }
        return caption.toString();
    }

    private List<HeaderItem> items(String title) {
        return log.header().stream()
                .filter(section -> section.title().equalsIgnoreCase(title))
                .flatMap(section -> section.items().stream())
                .toList();
    }

    private List<HeaderItem> well() {
        String unit = log.index().unit();
        String absent = Decimals.toString(absence.nullValue());
        boolean isEmpty = log.rowCount() == 0;
        List<HeaderItem> well = new ArrayList<>(List.of(
                new HeaderItem("STRT", unit, isEmpty ? absent : fields[0].cell(0), "FIRST INDEX VALUE"),
                new HeaderItem("STOP", unit, isEmpty ? absent : fields[0].cell(log.rowCount() - 1), "LAST INDEX VALUE"),
                new HeaderItem(
                        "STEP",
                        unit,
                        log.index().isText() ? "0" : new BigDecimal(Columns.step(log.index())).toPlainString(),
                        "STEP"),
                item("NULL", absent, absence.hasLookalikes() ? Nulls.NO_OTHER : "NULL VALUE")));
        for (HeaderItem item : items(HeaderSection.WELL)) {
            if (!Header.RANGE_ITEMS.contains(item.name().toUpperCase(Locale.ROOT))) {
                well.add(item);
            }
        }
        HeaderSection given = new HeaderSection("", well);
        for (HeaderItem required : isVersionThree ? requiredOfVersionThree(given) : REQUIRED) {
            List<String> alternatives = switch (isVersionThree ? "" : required.name()) {
                case "CTRY" -> List.of("CTRY", "PROV", "CNTY", "STAT");
                case "UWI" -> List.of("UWI", "API");
                default -> List.of(required.name());
            };
            if (alternatives.stream().allMatch(name -> given.item(name).isEmpty())) {
                well.add(required);
            }
        }
        return well;
    }

    /** LAS 3.0 also wants a position, and the identifiers that the well's country uses. */
    private static List<HeaderItem> requiredOfVersionThree(HeaderSection given) {
        List<HeaderItem> required = new ArrayList<>(REQUIRED);
        required.addAll(
                given.item("X").isPresent()
                        ? List.of(
                                item("Y", "", "Y OR NORTH-SOUTH COORDINATE"),
                                item("HZCS", "", "HORIZONTAL COORDINATE SYSTEM"))
                        : List.of(item("LATI", "", "LATITUDE"), item("LONG", "", "LONGITUDE")));
        required.add(item("GDAT", "", "GEODETIC DATUM"));
        String country = given.item("CTRY").map(HeaderItem::value).orElse("");
        if (country.matches("(?i)USA?|United States.*")) {
            required.addAll(
                    List.of(item("STAT", "", "STATE"), item("CNTY", "", "COUNTY"), item("API", "", "API NUMBER")));
        } else if (country.matches("(?i)CAN?|Canada")) {
            required.addAll(List.of(item("PROV", "", "PROVINCE"), item("LIC", "", "LICENCE NUMBER")));
        }
        return required;
    }

    /** Chunks are printed on all cores, a batch at a time, and written in order. */
    private void writeRows(OutputStream out) throws IOException {
        int rowBytes = Math.toIntExact(
                2 + Arrays.stream(fields).mapToLong(Field::longest).sum());
        int chunkRows = Math.max(1, Math.min(log.rowCount(), CHUNK_BYTES / rowBytes));
        int chunks = Math.floorDiv(log.rowCount() + chunkRows - 1, chunkRows);
        byte[][] buffers = new byte[Math.min(chunks, Parallel.threads() * CHUNKS_PER_THREAD)][chunkRows * rowBytes];
        int[] starts = new int[buffers.length];
        for (int done = 0; done < chunks; done += buffers.length) {
            int firstChunk = done;
            int batch = Math.min(buffers.length, chunks - done);
            Parallel.forEach(batch, () -> i -> {
                int from = (firstChunk + i) * chunkRows;
                Arrays.fill(buffers[i], starts[i], buffers[i].length, (byte) ' ');
                starts[i] = print(from, Math.min(log.rowCount(), from + chunkRows), buffers[i]);
            });
            for (int i = 0; i < batch; i++) {
                out.write(buffers[i], starts[i], buffers[i].length - starts[i]);
            }
        }
    }

    /** Fills the buffer from its end, last row first, and returns where the text starts. */
    private int print(int fromRow, int toRow, byte[] buffer) {
        int at = buffer.length;
        for (int row = toRow - 1; row >= fromRow; row--) {
            buffer[--at] = '\n';
            buffer[--at] = '\r';
            for (int column = fields.length - 1; column >= 0; column--) {
                at = fields[column].write(row, buffer, at);
            }
        }
        return at;
    }

    private static HeaderItem item(String name, String value, String description) {
        return new HeaderItem(name, "", value, description);
    }
}
