package org.poreline.logs.internal.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.poreline.logs.Column;
import org.poreline.logs.Log;
import org.poreline.logs.LogFile;
import org.poreline.logs.internal.Columns;
import org.poreline.logs.internal.Encodings;
import org.poreline.logs.internal.Findings;
import org.poreline.logs.internal.Limits;
import org.poreline.logs.internal.Nulls;
import org.poreline.logs.internal.Reading;
import org.poreline.logs.internal.Refusal;
import org.poreline.logs.internal.RowOrder;
import org.poreline.logs.internal.Source;

/** Reads a list of logs. One pass takes their headers and curves and counts their rows; a second takes the values. */
public final class JsonReader {
    private static final double SHARE_OF_WORK = 0.45;
    private static final int DEEPEST_NESTING = 100;
    private static final Pattern START = Pattern.compile("(?s)\\s*(\\[\\s*)?\\{\\s*\"(header|curves|data)\"\\s*:.*");
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS, JsonReadFeature.ALLOW_TRAILING_COMMA)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(DEEPEST_NESTING)
                    .maxStringLength(Limits.LINE_BYTES)
                    .build())
            .build();

    private final Reading reading;
    private final List<Entry> entries = new ArrayList<>();
    private long headerBytes;

    /** One log of the file. */
    private static final class Entry {
        Map<?, ?> header = Map.of();
        List<?> curves = List.of();
        long rowCount;
        long values;

        @Nullable
        JsonRows rows;
    }

    /** Takes a field of the log of that number, and leaves the parser at the end of its value. */
    private interface Visitor {
        void accept(int log, String field, JsonParser json) throws IOException;
    }

    private JsonReader(Reading reading) {
        this.reading = reading;
    }

    /** Judges a file by its first bytes, one to a character. */
    public static boolean recognises(String start) {
        return START.matcher(start.replaceAll("^[\u00EF\u00BB\u00BF\u00FE\u00FF]+|\\x00", ""))
                .matches();
    }

    public static LogFile read(Source source, Reading reading) throws IOException {
        JsonReader reader = new JsonReader(reading);
        Optional<Charset> legacy = legacyEncoding(source, reading);
        reader.forEachField(source, legacy, reader::survey);
        for (Entry entry : reader.entries) {
            Limits.checkValues(entry.rowCount, 1);
            if (entry.rowCount > 0) {
                entry.rows = new JsonRows(entry.curves, (int) entry.rowCount, entry.values, reading.findings());
            }
        }
        reader.forEachField(source, legacy, reader::fill);
        return reader.result();
    }

    /** JSON is Unicode, which the parser detects, but an editor may have saved it in a code page. */
    private static Optional<Charset> legacyEncoding(Source source, Reading reading) {
        byte[] start = source.bytes(0, 1 << 18);
        String text = new String(start, StandardCharsets.ISO_8859_1);
        if (text.indexOf('\0') >= 0 || text.startsWith("\u00EF\u00BB\u00BF")) {
            return Optional.empty();
        }
        Charset chosen = reading.options().encoding();
        Charset charset = chosen == null ? Encodings.guess(start) : chosen;
        if (chosen == null && !charset.equals(StandardCharsets.UTF_8)) {
            reading.findings().warn(0, Encodings.guessed(charset));
        }
        return Optional.of(charset).filter(found -> !found.equals(StandardCharsets.UTF_8));
    }

    private void forEachField(Source source, Optional<Charset> legacy, Visitor visitor) throws IOException {
        InputStream bytes = source.stream(reading, SHARE_OF_WORK);
        try (JsonParser json = legacy.isPresent()
                ? FACTORY.createParser(new InputStreamReader(bytes, legacy.get()))
                : FACTORY.createParser(bytes)) {
            boolean isList = json.nextToken() == JsonToken.START_ARRAY;
            JsonToken token = isList ? json.nextToken() : json.currentToken();
            for (int log = 0; token == JsonToken.START_OBJECT; log++, token = json.nextToken()) {
                while (json.nextToken() == JsonToken.FIELD_NAME) {
                    String field = json.currentName();
                    json.nextToken();
                    visitor.accept(log, field, json);
                }
            }
            if (isList ? token != JsonToken.END_ARRAY || json.nextToken() != null : token != null) {
                throw new Refusal(
                        json.currentLocation().getLineNr(),
                        "The file must be one list of logs, and this is not a log.");
            }
        } catch (JsonProcessingException damage) {
            JsonLocation where = damage.getLocation();
            throw new Refusal(
                    where == null ? 0 : Math.max(0, where.getLineNr()),
                    damage instanceof JsonEOFException
                            ? "The file is cut short."
                            : "The text is not valid JSON here, or it is nested too deeply or too long.");
        } catch (CharConversionException damage) {
            throw new Refusal("The file is not in Unicode throughout.");
        }
    }

    private void survey(int log, String field, JsonParser json) throws IOException {
        if (log >= Limits.SECTIONS) {
            throw new Refusal("There are more than the limit of " + Limits.SECTIONS + " logs.");
        }
        while (entries.size() <= log) {
            entries.add(new Entry());
        }
        Entry entry = entries.get(log);
        if (field.equals("data") && json.currentToken() == JsonToken.START_ARRAY) {
            for (int depth = 1; depth > 0; ) {
                JsonToken token = json.nextToken();
                entry.rowCount += depth == 1 && !token.isStructEnd() ? 1 : 0;
                entry.values += token.isScalarValue() ? 1 : 0;
                depth += token.isStructStart() ? 1 : token.isStructEnd() ? -1 : 0;
            }
        } else if (field.equals("header")) {
            entry.header = tree(json) instanceof Map<?, ?> header ? header : Map.of();
        } else if (field.equals("curves")) {
            entry.curves = tree(json) instanceof List<?> curves ? curves : List.of();
        } else {
            json.skipChildren();
        }
    }

    /** Maps, lists, and every other value as the text that the file has. */
    private Object tree(JsonParser json) throws IOException {
        headerBytes += Long.BYTES + json.getTextLength();
        if (headerBytes > Limits.HEADER_BYTES) {
            throw new Refusal("The headers are larger than the limit of " + (Limits.HEADER_BYTES >> 20) + " MB.");
        }
        if (json.currentToken() == JsonToken.START_OBJECT) {
            Map<String, Object> object = new LinkedHashMap<>();
            while (json.nextToken() == JsonToken.FIELD_NAME) {
                String key = json.currentName();
                json.nextToken();
                object.put(key, tree(json));
            }
            return object;
        }
        if (json.currentToken() == JsonToken.START_ARRAY) {
            List<Object> list = new ArrayList<>();
            while (json.nextToken() != JsonToken.END_ARRAY) {
                list.add(tree(json));
            }
            return list;
        }
        return json.currentToken() == JsonToken.VALUE_NULL ? "" : json.getText();
    }

    private void fill(int log, String field, JsonParser json) throws IOException {
        JsonRows rows = log < entries.size() ? entries.get(log).rows : null;
        if (rows == null || !field.equals("data") || json.currentToken() != JsonToken.START_ARRAY) {
            json.skipChildren();
            return;
        }
        while (json.nextToken() != JsonToken.END_ARRAY) {
            rows.add(json);
        }
    }

    private LogFile result() {
        Findings findings = reading.findings();
        List<Log> logs = new ArrayList<>();
        String why = "";
        for (int k = 0; k < entries.size(); k++) {
            JsonHeader header = new JsonHeader(entries.get(k).header);
            String name = header.text("name").isEmpty() ? "Log " + (k + 1) : header.text("name");
            JsonRows rows = entries.get(k).rows;
            List<Column> columns = rows == null
                    ? List.of()
                    : RowOrder.increasing(
                            Nulls.clear(rows.toGrid(), 1, Double.NaN, header.hasNoNull(), findings),
                            Double.NaN,
                            findings);
            if (!columns.isEmpty() && columns.get(0).size() > 0) {
                logs.add(new Log(name, columns, header.sections(), header.notes()));
            } else if (header.text("dataUri").isEmpty()) {
                findings.warn(0, "The log " + name + " has no rows, and was left out.");
            } else {
                why = " The values of " + name + " are in a separate binary file, which cannot be read.";
                findings.warn(0, why.strip());
            }
        }
        if (logs.isEmpty()) {
            throw new Refusal(
                    "The file holds no log with curves and data, as the JSON Well Log Format has them." + why);
        }
        int main = Columns.longest(logs);
        if (logs.size() > 1) {
            findings.note(0, "The file holds " + logs.size() + " logs. The longest is the main one.");
        }
        return new LogFile(
                "JSON Well Log",
                logs,
                main,
                List.of(),
                List.of(),
                logs.get(main).other(),
                findings.toList());
    }
}
