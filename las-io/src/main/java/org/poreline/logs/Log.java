package org.poreline.logs;

import java.util.List;
import java.util.Optional;

/**
 * Curves on one index: a LAS data section, a DLIS frame or a sheet. In a log that was read, column names are unique and
 * rows are in increasing order of the index, which has no absent values but may repeat. An index of dates or clock
 * times is a text column and keeps the file's order.
 *
 * @param name what tells this log from the others in its file
 * @param columns the index first
 * @param header its well name is the item WELL of the section {@link HeaderSection#WELL}
 * @param other free text of any length and any number of lines, LAS's ~Other; every format writes it and gives it back
 */
public record Log(String name, List<Column> columns, List<HeaderSection> header, String other) {
    public Log {
        columns = Table.ofEqualLength(name, columns);
        header = List.copyOf(header);
        if (columns.isEmpty()) {
            throw new IllegalArgumentException("The log " + name + " needs an index column.");
        }
    }

    public Column index() {
        return columns.get(0);
    }

    public int rowCount() {
        return index().size();
    }

    /** The well's name; empty if the file gives none. */
    public String well() {
        return item(HeaderSection.WELL, "WELL").map(HeaderItem::value).orElse("");
    }

    /** The first item of this name in the sections of this title, ignoring case. */
    public Optional<HeaderItem> item(String sectionTitle, String itemName) {
        return header.stream()
                .filter(section -> section.title().equalsIgnoreCase(sectionTitle))
                .flatMap(section -> section.item(itemName).stream())
                .findFirst();
    }

    /** The column of exactly this name, or else the first that differs only in case. */
    public Optional<Column> column(String columnName) {
        return Table.find(columns, columnName);
    }
}
