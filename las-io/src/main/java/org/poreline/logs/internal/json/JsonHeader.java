package org.poreline.logs.internal.json;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.poreline.logs.HeaderItem;
import org.poreline.logs.HeaderSection;
import org.poreline.logs.Log;

/** A log's header: the keys that the format defines, LAS items as it suggests them, and Poreline's notes. */
final class JsonHeader {
    /** The free text, as a list of lines. */
    private static final String NOTES = "notes";

    /** True where numbers such as -999.25 are values. */
    private static final String NO_NULL = "nullIsTheOnlyAbsentValue";

    /** Each is a key of the format, then the name and description of its LAS item. */
    private static final List<List<String>> WELL_ITEMS = List.of(
            List.of("well", "WELL", "WELL"),
            List.of("wellbore", "WELLBORE", "WELLBORE"),
            List.of("field", "FLD", "FIELD"),
            List.of("country", "CTRY", "COUNTRY"),
            List.of("date", "DATE", "LOG DATE"),
            List.of("operator", "COMP", "COMPANY"),
            List.of("serviceCompany", "SRVC", "SERVICE COMPANY"));

    private static final Set<String> OF_THE_DATA =
            Set.of("name", "startIndex", "endIndex", "step", "dataUri", NOTES, NO_NULL);
    private static final Pattern OF_A_LAS_FILE = Pattern.compile("(?i)VERS|WRAP|DLM|STRT|STOP|STEP|NULL");
    private static final Pattern OF_THE_WELL =
            Pattern.compile("(?i)WELL|COMP|FLD|LOC|PROV|CNTY|STAT|CTRY|SRVC|DATE|UWI|API|LIC|LATI|LONG|GDAT");

    private final Map<?, ?> fields;

    JsonHeader(Map<?, ?> fields) {
        this.fields = fields;
    }

    static String text(Map<?, ?> object, String key) {
        return text(object.get(key));
    }

    private static String text(@Nullable Object value) {
        if (value instanceof List<?> list) {
            return list.stream().map(JsonHeader::text).collect(Collectors.joining(", "));
        }
        return value instanceof String text ? text : "";
    }

    String text(String key) {
        return text(fields, key);
    }

    boolean hasNoNull() {
        return text(NO_NULL).equals("true");
    }

    String notes() {
        return fields.get(NOTES) instanceof List<?> lines
                ? lines.stream().map(JsonHeader::text).collect(Collectors.joining("\n"))
                : text(NOTES);
    }

    List<HeaderSection> sections() {
        Map<String, List<HeaderItem>> sections = new LinkedHashMap<>();
        List<HeaderItem> well = new ArrayList<>();
        sections.put(HeaderSection.WELL, well);
        fields.forEach((key, value) -> {
            String name = String.valueOf(key);
            String usual = OF_THE_WELL.matcher(name).matches() ? HeaderSection.WELL : HeaderSection.PARAMETER;
            if (value instanceof Map<?, ?> item && item.containsKey("value")) {
                sections.computeIfAbsent(
                                text(item, "section").isEmpty() ? usual : text(item, "section"),
                                title -> new ArrayList<>())
                        .add(new HeaderItem(
                                item.containsKey("mnemonic") ? text(item, "mnemonic") : name,
                                text(item, "unit"),
                                text(item, "value"),
                                text(item, "description")));
            } else if (value instanceof Map<?, ?> set) {
                sections.computeIfAbsent(usual, title -> new ArrayList<>()).addAll(parameters(set));
            } else if (!text(value).isEmpty() && !isReserved(name)) {
                sections.computeIfAbsent(usual, title -> new ArrayList<>())
                        .add(new HeaderItem(name, "", text(value), ""));
            }
        });
        for (List<String> item : WELL_ITEMS) {
            String value = item.get(0).equals("well") && text("well").isEmpty() ? text("wellbore") : text(item.get(0));
            if (!value.isEmpty()
                    && well.stream().noneMatch(given -> given.name().equalsIgnoreCase(item.get(1)))) {
                well.add(new HeaderItem(item.get(1), "", value, item.get(2)));
            }
        }
        return sections.entrySet().stream()
                .filter(section -> !section.getValue().isEmpty())
                .map(section -> new HeaderSection(section.getKey(), section.getValue()))
                .toList();
    }

    private static boolean isReserved(String key) {
        return OF_THE_DATA.contains(key)
                || WELL_ITEMS.stream().anyMatch(item -> item.get(0).equals(key));
    }

    /** The values in a table that was a DLIS set of parameters or a LIS table of constants. */
    private static List<HeaderItem> parameters(Map<?, ?> set) {
        if (!(set.get("attributes") instanceof List<?> attributes && set.get("objects") instanceof Map<?, ?> objects)) {
            return List.of();
        }
        List<HeaderItem> items = new ArrayList<>();
        objects.forEach((name, row) -> {
            Map<Object, @Nullable Object> cells = new HashMap<>();
            for (int k = 0; row instanceof List<?> list && k < Math.min(list.size(), attributes.size()); k++) {
                cells.put(text(attributes.get(k)), list.get(k));
            }
            String value = text(cells, "VALUES") + text(cells, "VALU");
            String[] measure = value.matches("[-+.\\dEe]+ \\S+") ? value.split(" ", 2) : new String[] {value, ""};
            if (!value.isEmpty()) {
                items.add(new HeaderItem(String.valueOf(name), measure[1], measure[0], text(cells, "LONG-NAME")));
            }
        });
        return items;
    }

    /** Writes the fields that describe the well and the file; the caller writes those of the index. */
    static void write(Log log, boolean hasLookalikes, JsonGenerator json) throws IOException {
        json.writeStringField("name", log.name());
        for (List<String> item : WELL_ITEMS) {
            String value = log.item(HeaderSection.WELL, item.get(1))
                    .map(HeaderItem::value)
                    .orElse("");
            // The format wants an ISO 8601 date. Any other stays in its LAS item below.
            if (!value.isEmpty() && (!item.get(0).equals("date") || value.matches("\\d{4}-\\d\\d-\\d\\d(T.*)?"))) {
                json.writeStringField(item.get(0), value);
            }
        }
        Map<String, Integer> repeats = new HashMap<>();
        for (HeaderSection section : log.header()) {
            for (HeaderItem item : section.items()) {
                if (section.title().equals(HeaderSection.PARAMETER)
                        || !OF_A_LAS_FILE.matcher(item.name()).matches()) {
                    int repeat = repeats.merge(item.name(), 1, Integer::sum);
                    write(repeat == 1 && !isReserved(item.name()) ? "" : " (" + repeat + ")", item, section, json);
                }
            }
        }
        if (hasLookalikes) {
            json.writeBooleanField(NO_NULL, true);
        }
        if (!log.other().isEmpty()) {
            json.writeArrayFieldStart(NOTES);
            for (String line : log.other().lines().toList()) {
                json.writeString(line);
            }
            json.writeEndArray();
        }
    }

    private static void write(String suffix, HeaderItem item, HeaderSection section, JsonGenerator json)
            throws IOException {
        json.writeObjectFieldStart(item.name() + suffix);
        json.writeFieldName("value");
        if (item.value().matches("-?(0|[1-9]\\d{0,8})(\\.\\d{1,12})?")
                && !OF_THE_WELL.matcher(item.name()).matches()) {
            json.writeNumber(item.value());
        } else {
            json.writeString(item.value());
        }
        json.writeStringField("unit", item.unit().isEmpty() ? null : item.unit());
        json.writeStringField("description", item.description());
        json.writeStringField("section", section.title());
        if (!suffix.isEmpty()) {
            json.writeStringField("mnemonic", item.name());
        }
        json.writeEndObject();
    }
}
