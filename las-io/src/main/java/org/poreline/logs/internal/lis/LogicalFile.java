package org.poreline.logs.internal.lis;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.poreline.logs.HeaderItem;
import org.poreline.logs.HeaderSection;

/** What stands between a file header and its trailer: the well's constants, remarks, and passes of the tools. */
final class LogicalFile {
    private static final int TABLE_NAME = 73;
    private static final int ROW_START = 0;
    private static final int COMPONENT_BYTES = 12;

    /** The constants that LAS keeps in ~Well, with their names there. */
    private static final Map<String, String> WELL_ITEMS = Map.of(
            "WN", "WELL", "CN", "COMP", "FN", "FLD", "FL", "LOC", "NATI", "CTRY", "UWI", "UWI", "APIN", "API", "DATE",
            "DATE", "LATI", "LATI", "LONG", "LONG");

    final String name;
    final List<Pass> passes = new ArrayList<>();
    final Map<String, String> descriptions = new HashMap<>();
    final List<String> comments = new ArrayList<>();
    private final Map<String, HeaderItem> constants = new LinkedHashMap<>();

    LogicalFile(String name) {
        this.name = name;
    }

    /** Reads an information record, which is a plain list of constants or a table with one in each row. */
    void addInformation(ByteBuffer in) {
        String table = "";
        Map<String, HeaderItem> row = new HashMap<>();
        for (int at = 0; at + COMPONENT_BYTES <= in.limit(); at += COMPONENT_BYTES + (in.get(at + 2) & 0xFF)) {
            int type = in.get(at) & 0xFF;
            Optional<Code> code = Code.of(in.get(at + 1) & 0xFF);
            String value = code.isEmpty() ? "" : code.get().spell(in, at + COMPONENT_BYTES, in.get(at + 2) & 0xFF);
            var item = new HeaderItem(Code.text(in, at + 4, 4), Code.text(in, at + 8, 4), value, "");
            if (type == TABLE_NAME) {
                table = value;
            } else if (table.isEmpty()) {
                addConstant(item);
            } else {
                if (type == ROW_START) {
                    addRow(table, row);
                    row.clear();
                }
                row.put(item.name(), item);
            }
        }
        addRow(table, row);
    }

    private void addRow(String table, Map<String, HeaderItem> row) {
        HeaderItem none = new HeaderItem("", "", "", "");
        String mnemonic = row.getOrDefault("MNEM", none).value();
        String description = row.getOrDefault("DESC", none).value();
        HeaderItem value = row.getOrDefault("VALU", none);
        if (table.equals("CONS")) {
            String unit =
                    value.unit().isEmpty() ? row.getOrDefault("TUNI", none).value() : value.unit();
            addConstant(new HeaderItem(mnemonic, unit, value.value(), description));
        } else if (table.equals("OUTP") && !description.isEmpty()) {
            descriptions.put(mnemonic, description);
        }
    }

    private void addConstant(HeaderItem item) {
        if (!item.name().isEmpty() && !item.value().isEmpty()) {
            constants.put(item.name(), item);
        }
    }

    /** A reel often names its well in its first file only. */
    void inheritWell(LogicalFile earlier) {
        if (!constants.containsKey("WN")) {
            earlier.constants.values().stream()
                    .filter(item -> WELL_ITEMS.containsKey(item.name()))
                    .forEach(item -> constants.putIfAbsent(item.name(), item));
        }
    }

    List<HeaderSection> header() {
        List<HeaderItem> well = new ArrayList<>();
        List<HeaderItem> parameters = new ArrayList<>();
        for (HeaderItem item : constants.values()) {
            String lasName = WELL_ITEMS.get(item.name());
            if (lasName == null) {
                parameters.add(item);
            } else {
                well.add(new HeaderItem(lasName, item.unit(), item.value(), item.description()));
            }
        }
        return List.of(
                new HeaderSection(HeaderSection.WELL, well), new HeaderSection(HeaderSection.PARAMETER, parameters));
    }
}
