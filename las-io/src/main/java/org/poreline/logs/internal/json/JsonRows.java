package org.poreline.logs.internal.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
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

/** The curves of one log, and their values as the rows arrive. */
final class JsonRows {
    private final List<Curve> curves = new ArrayList<>();
    private final int[] lines;
    private final Findings findings;
    private int row;

    /** One array of numbers, or one list of texts, for each of its dimensions. */
    private record Curve(
            HeaderItem heading,
            List<ArrayColumns.Place> axis,
            List<double[]> numbers,
            List<List<@Nullable String>> texts) {
        int dimensions() {
            return numbers.size() + texts.size();
        }
    }

    /** @param values how many the data hold, which bounds what a damaged definition can ask for */
    JsonRows(List<?> definitions, int rowCount, long values, Findings findings) {
        this.findings = findings;
        lines = new int[rowCount];
        long columns = 0;
        for (Object definition : definitions) {
            Map<?, ?> fields = definition instanceof Map<?, ?> object ? object : Map.of();
            String name = JsonHeader.text(fields, "name");
            double stated = Numbers.parse(JsonHeader.text(fields, "dimensions"));
            int dimensions = Double.isNaN(stated) ? 1 : (int) stated;
            columns += dimensions;
            if (dimensions < 1 || (dimensions > values && dimensions > 1)) {
                throw new Refusal("The curve " + name + " has " + dimensions + " dimensions, which its data do not.");
            }
            Limits.checkColumns(columns, 0);
            Limits.checkValues(rowCount, columns);
            Curve curve = new Curve(
                    new HeaderItem(
                            name,
                            JsonHeader.text(fields, "unit"),
                            JsonHeader.text(fields, "apiCode"),
                            JsonHeader.text(fields, "description")),
                    axis(fields, dimensions),
                    new ArrayList<>(),
                    new ArrayList<>());
            boolean isText = JsonHeader.text(fields, "valueType").matches("(?i)string|datetime");
            for (int k = 0; k < dimensions; k++) {
                if (isText) {
                    curve.texts.add(new ArrayList<>());
                } else {
                    curve.numbers.add(new double[rowCount]);
                }
            }
            curves.add(curve);
        }
        if (curves.isEmpty()) {
            throw new Refusal("It defines no curves.");
        }
    }

    private static List<ArrayColumns.Place> axis(Map<?, ?> fields, int dimensions) {
        String unit = JsonHeader.text(fields, "axisUnit");
        return fields.get("axisValues") instanceof List<?> places && places.size() == dimensions
                ? places.stream()
                        .map(place -> new ArrayColumns.Place(Numbers.parse(String.valueOf(place)), unit))
                        .toList()
                : List.of();
    }

    /** Reads the row at which the parser stands. */
    void add(JsonParser json) throws IOException {
        if (row == lines.length) {
            throw new Refusal("The file changed while it was being read.");
        }
        lines[row] = json.currentTokenLocation().getLineNr();
        if (json.currentToken() != JsonToken.START_ARRAY) {
            throw misfit();
        }
        for (Curve curve : curves) {
            boolean isList = json.nextToken() == JsonToken.START_ARRAY;
            if (!isList && curve.dimensions() > 1 && json.currentToken() != JsonToken.VALUE_NULL) {
                throw misfit();
            }
            for (int k = 0; k < curve.dimensions(); k++) {
                store(curve, k, isList ? json.nextToken() : json.currentToken(), json);
            }
            if (isList && json.nextToken() != JsonToken.END_ARRAY) {
                throw misfit();
            }
        }
        if (json.nextToken() != JsonToken.END_ARRAY) {
            throw misfit();
        }
        row++;
    }

    private void store(Curve curve, int dimension, JsonToken token, JsonParser json) throws IOException {
        if (!token.isScalarValue()) {
            throw misfit();
        }
        if (!curve.texts.isEmpty()) {
            curve.texts
                    .get(dimension)
                    .add(token == JsonToken.VALUE_NULL || json.getText().isEmpty() ? null : json.getText());
            return;
        }
        double value = switch (token) {
            case VALUE_NULL -> Double.NaN;
            case VALUE_TRUE -> 1;
            case VALUE_FALSE -> 0;
            case VALUE_STRING -> Numbers.parse(json.getText().strip());
            default -> json.getDoubleValue();
        };
        if (token != JsonToken.VALUE_NULL && !Double.isFinite(value)) {
            findings.warn(
                    "not a number " + curve.heading.name(),
                    lines[row],
                    Refusal.quote(json.getText()) + " in " + curve.heading.name()
                            + " is not a number and was read as absent.");
        }
        curve.numbers.get(dimension)[row] = Double.isFinite(value) ? value : Double.NaN;
    }

    private Refusal misfit() {
        return new Refusal(
                lines[row],
                "This row does not have one value for each dimension of the " + curves.size()
                        + " curves, and nothing shows which value belongs to which.");
    }

    Grid toGrid() {
        List<Column> columns = new ArrayList<>();
        for (Curve curve : curves) {
            HeaderItem whole = curve.heading;
            for (int k = 0; k < curve.dimensions(); k++) {
                String name = whole.name() + (curve.dimensions() > 1 ? "[" + (k + 1) + "]" : "");
                Column values = curve.texts.isEmpty()
                        ? Column.ofNumbers("", "", "", curve.numbers.get(k))
                        : Column.ofText("", "", "", curve.texts.get(k));
                String description = curve.axis.isEmpty()
                        ? whole.description()
                        : ArrayColumns.described(whole.description(), curve.axis.get(k));
                columns.add(values.withHeading(new HeaderItem(name, whole.unit(), whole.value(), description)));
            }
        }
        return new Grid(Columns.uniquelyNamed(columns, 0, findings), lines);
    }
}
