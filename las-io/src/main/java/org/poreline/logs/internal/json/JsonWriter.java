package org.poreline.logs.internal.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.io.JsonStringEncoder;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import java.io.IOException;
import java.io.OutputStream;
import org.poreline.logs.Column;
import org.poreline.logs.Log;
import org.poreline.logs.internal.Columns;
import org.poreline.logs.internal.Decimals;
import org.poreline.logs.internal.Findings;
import org.poreline.logs.internal.NullValue;
import org.poreline.logs.internal.Refusal;

/** Writes one log in UTF-8, with each row of data on a line. */
public final class JsonWriter {
    private JsonWriter() {}

    public static void write(Log log, OutputStream out, Findings findings) throws IOException {
        if (log.index().count() < log.rowCount()) {
            throw new Refusal(
                    "The JSON Well Log Format needs a value of " + log.index().name() + " in every row.");
        }
        try (JsonGenerator json = new JsonFactory().createGenerator(out)) {
            DefaultIndenter lines = new DefaultIndenter("  ", "\n");
            json.setPrettyPrinter(
                    new DefaultPrettyPrinter().withArrayIndenter(lines).withObjectIndenter(lines));
            json.writeStartArray();
            json.writeStartObject();
            json.writeObjectFieldStart("header");
            JsonHeader.write(log, NullValue.of(log.columns(), findings).hasLookalikes(), json);
            writeRange(log.index(), json);
            json.writeEndObject();
            json.writeArrayFieldStart("curves");
            for (Column column : log.columns()) {
                writeCurve(column, json);
            }
            json.writeEndArray();
            json.writeArrayFieldStart("data");
            for (int row = 0; row < log.rowCount(); row++) {
                StringBuilder line = new StringBuilder("[");
                for (Column column : log.columns()) {
                    line.append(line.length() > 1 ? ", " : "").append(cell(column, row));
                }
                json.writeRawValue(line.append(']').toString());
            }
            json.writeEndArray();
            json.writeEndObject();
            json.writeEndArray();
            json.writeRaw('\n');
        }
    }

    private static void writeRange(Column index, JsonGenerator json) throws IOException {
        if (index.size() > 0) {
            json.writeFieldName("startIndex");
            json.writeRawValue(cell(index, 0));
            json.writeFieldName("endIndex");
            json.writeRawValue(cell(index, index.size() - 1));
            String step = index.isText() ? "0" : Columns.step(index);
            json.writeFieldName("step");
            json.writeRawValue(step.equals("0") ? "null" : step);
        }
    }

    private static void writeCurve(Column column, JsonGenerator json) throws IOException {
        json.writeStartObject();
        json.writeStringField("name", column.name());
        json.writeStringField("description", column.description().isEmpty() ? null : column.description());
        json.writeStringField("unit", column.unit().isEmpty() ? null : column.unit());
        json.writeStringField("valueType", column.isText() ? "string" : "float");
        json.writeNumberField("dimensions", 1);
        if (!column.apiCode().isEmpty()) {
            json.writeStringField("apiCode", column.apiCode());
        }
        json.writeEndObject();
    }

    private static String cell(Column column, int row) {
        if (column.isText()) {
            String text = column.texts().get(row);
            return text == null
                    ? "null"
                    : '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
        }
        double value = column.numbers()[row];
        return Double.isFinite(value) ? Decimals.toString(value, column.significantDigits()) : "null";
    }
}
