package org.poreline.logs.internal.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.io.JsonStringEncoder;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.stream.Collectors;
import org.poreline.logs.Column;
import org.poreline.logs.Log;
import org.poreline.logs.internal.ArrayColumns;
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
            List<List<Column>> curves = ArrayColumns.grouped(log.columns());
            for (List<Column> curve : curves) {
                writeCurve(curve, json);
            }
            json.writeEndArray();
            json.writeArrayFieldStart("data");
            for (int row = 0; row < log.rowCount(); row++) {
                StringBuilder line = new StringBuilder("[");
                for (List<Column> curve : curves) {
                    line.append(line.length() > 1 ? ", " : "").append(cells(curve, row));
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

    private static void writeCurve(List<Column> elements, JsonGenerator json) throws IOException {
        Column column = elements.get(0);
        boolean isArray = elements.size() > 1;
        String description = isArray ? ArrayColumns.description(column) : column.description();
        json.writeStartObject();
        json.writeStringField("name", isArray ? ArrayColumns.name(column) : column.name());
        json.writeStringField("description", description.isEmpty() ? null : description);
        json.writeStringField("unit", column.unit().isEmpty() ? null : column.unit());
        json.writeStringField("valueType", column.isText() ? "string" : "float");
        json.writeNumberField("dimensions", elements.size());
        List<ArrayColumns.Place> places = elements.stream()
                .flatMap(element -> ArrayColumns.place(element).stream())
                .toList();
        if (isArray && !places.isEmpty()) {
            json.writeStringField("axisUnit", places.get(0).unit());
            json.writeFieldName("axisValues");
            json.writeRawValue(places.stream()
                    .map(place -> Decimals.toString(place.value()))
                    .collect(Collectors.joining(", ", "[", "]")));
        }
        if (!column.apiCode().isEmpty()) {
            json.writeStringField("apiCode", column.apiCode());
        }
        json.writeEndObject();
    }

    private static String cells(List<Column> elements, int row) {
        return elements.size() == 1
                ? cell(elements.get(0), row)
                : elements.stream().map(element -> cell(element, row)).collect(Collectors.joining(", ", "[", "]"));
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
