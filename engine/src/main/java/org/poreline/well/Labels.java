package org.poreline.well;

import java.util.List;

/** A column of text in a table of points or intervals. An absent value is blank. */
public record Labels(String name, List<String> values) {
    public Labels {
        values = List.copyOf(values);
    }
}
