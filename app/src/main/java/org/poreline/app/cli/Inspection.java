package org.poreline.app.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.poreline.logs.Column;
import org.poreline.logs.Finding;
import org.poreline.logs.HeaderItem;
import org.poreline.logs.HeaderSection;
import org.poreline.logs.Log;
import org.poreline.logs.LogFile;
import org.poreline.well.ArrayLog;
import org.poreline.well.Curve;
import org.poreline.well.Mapped;

/**
 * One log of a file as it was read.
 *
 * @param onImport what making a well of it would assume, beyond the reader's findings
 */
record Inspection(LogFile file, Log log, List<Mapped> mapping, List<ArrayLog> arrays, List<Finding> onImport) {
    Optional<Mapped> mapped(Column column) {
        return mapping.stream()
                .filter(mapped -> mapped.source().name().equals(column.name()))
                .findFirst();
    }

    // Streamed, since the rows may be a gigabyte.
    void writeJson(PrintWriter out, boolean withRows) throws IOException {
        JsonGenerator json = new JsonFactory().createGenerator(out);
        json.writeStartObject();
        json.writeStringField("well", log.well());
        json.writeStringField("format", file.format());
        json.writeNumberField("rowCount", log.rowCount());
        json.writeArrayFieldStart("curves");
        for (Column column : log.columns()) {
            json.writeStartObject();
            json.writeStringField("name", column.name());
            json.writeStringField("unit", column.unit());
            json.writeNumberField("count", column.count());
            json.writeStringField("description", column.description());
            json.writeStringField(
                    "family", mapped(column).map(found -> found.family().key()).orElse(null));
            json.writeEndObject();
        }
        json.writeEndArray();
        writeArrays(json);
        writeFindings(json, "warnings", file.findings());
        writeFindings(json, "assumptions", onImport);
        writeLogs(json);
        writeHeader(json);
        if (withRows) {
            writeRows(json);
        }
        json.writeEndObject();
        json.flush();
        out.println();
    }

    private static void writeFindings(JsonGenerator json, String field, List<Finding> findings) throws IOException {
        json.writeArrayFieldStart(field);
        for (Finding finding : findings) {
            json.writeStartObject();
            json.writeNumberField("line", finding.line());
            json.writeStringField("message", finding.message());
            json.writeStringField("severity", finding.severity().name().toLowerCase(Locale.ROOT));
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void writeArrays(JsonGenerator json) throws IOException {
        json.writeArrayFieldStart("arrays");
        for (ArrayLog array : arrays) {
            json.writeStartObject();
            json.writeStringField("name", array.name());
            json.writeArrayFieldStart("curves");
            for (Curve element : array.elements()) {
                json.writeString(element.name());
            }
            json.writeEndArray();
            if (array.axis().isPresent()) {
                Curve axis = array.axis().orElseThrow();
                json.writeStringField("axisUnit", axis.unit());
                json.writeFieldName("axisValues");
                json.writeArray(axis.values().toArray(), 0, array.size());
            }
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void writeLogs(JsonGenerator json) throws IOException {
        json.writeArrayFieldStart("logs");
        for (Log other : file.logs()) {
            json.writeStartObject();
            json.writeStringField("name", other.name());
            json.writeNumberField("rowCount", other.rowCount());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void writeHeader(JsonGenerator json) throws IOException {
        json.writeArrayFieldStart("header");
        for (HeaderSection section : log.header()) {
            for (HeaderItem item : section.items()) {
                json.writeStartObject();
                json.writeStringField("section", section.title());
                json.writeStringField("name", item.name());
                json.writeStringField("unit", item.unit());
                json.writeStringField("value", item.value());
                json.writeStringField("description", item.description());
                json.writeEndObject();
            }
        }
        json.writeEndArray();
    }

    private void writeRows(JsonGenerator json) throws IOException {
        json.writeArrayFieldStart("rows");
        for (int row = 0; row < log.rowCount(); row++) {
            json.writeStartArray();
            for (Column column : log.columns()) {
                if (column.isText()) {
                    json.writeString(column.texts().get(row));
                } else if (Double.isFinite(column.numbers()[row])) {
                    json.writeNumber(column.numbers()[row]);
                } else {
                    json.writeNull();
                }
            }
            json.writeEndArray();
        }
        json.writeEndArray();
    }
}
