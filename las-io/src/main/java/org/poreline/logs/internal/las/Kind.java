package org.poreline.logs.internal.las;

import java.util.List;
import java.util.regex.Pattern;
import org.poreline.logs.internal.Delimiter;
import org.poreline.logs.internal.Numbers;

/** What a section is for. Before LAS 3.0 only the first letter counts, but vendors add ~Comments and ~Annotations. */
enum Kind {
    VERSION,
    WELL,
    CURVES,
    PARAMETERS,
    OTHER,
    DATA,
    /** Header items under a title of the vendor's own. */
    CUSTOM;

    private static final Pattern DATA_TITLE = Pattern.compile("A|A[^A-Z].*|ASC.*|DATA|.*_DATA([^A-Z].*)?");

    static Kind of(Section section, Kind previous) {
        String key = section.key();
        if (!section.association().isEmpty() && !key.contains("PARAMETER") && !key.contains("DEFINITION")) {
            return DATA;
        }
        if (key.contains("DEFINITION") || key.equals("C") || key.startsWith("CURV")) {
            return CURVES;
        }
        if (key.equals("P") || key.startsWith("PAR") || key.contains("_PARAMETER")) {
            return PARAMETERS;
        }
        if (key.equals("V") || key.startsWith("VER")) {
            return VERSION;
        }
        if (key.equals("W") || key.equals("WELL") || key.matches("WELL_?INFO.*")) {
            return WELL;
        }
        if (key.equals("O") || key.startsWith("OTH") || key.startsWith("COMMENT") || key.startsWith("REMARK")) {
            return OTHER;
        }
        if (DATA_TITLE.matcher(key).matches() || ((previous == CURVES || key.startsWith("A")) && isNumeric(section))) {
            return DATA;
        }
        return CUSTOM;
    }

    /** The kind that the standard gives a title by its first letter alone. */
    static Kind byLetter(Section section) {
        return switch (section.key().isEmpty() ? ' ' : section.key().charAt(0)) {
            case 'V' -> VERSION;
            case 'W' -> WELL;
            case 'C' -> CURVES;
            case 'A' -> DATA;
            default -> CUSTOM;
        };
    }

    private static boolean isNumeric(Section section) {
        List<Section.Line> first = section.firstContent(1);
        return !first.isEmpty()
                && Delimiter.SPACE.split(first.get(0).text()).stream()
                        .allMatch(cell -> Numbers.formOf(cell).isNumber());
    }
}
