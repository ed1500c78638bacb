package org.poreline.logs;

import java.util.List;
import java.util.Optional;

/** Header items under a title: {@link #WELL}, {@link #PARAMETER}, {@link #VERSION}, or whatever the file calls it. */
public record HeaderSection(String title, List<HeaderItem> items) {
    public static final String VERSION = "Version";
    public static final String WELL = "Well";
    public static final String PARAMETER = "Parameter";

    /** The comment lines of a LAS header. Each is the value of an item, whose description says where it stood. */
    public static final String COMMENTS = "Comments";

    public HeaderSection {
        items = List.copyOf(items);
    }

    /** The first item of this name, ignoring case. */
    public Optional<HeaderItem> item(String name) {
        return items.stream().filter(item -> item.name().equalsIgnoreCase(name)).findFirst();
    }
}
