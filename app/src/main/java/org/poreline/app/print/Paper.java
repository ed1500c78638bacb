package org.poreline.app.print;

import java.util.Arrays;
import java.util.Locale;
import org.poreline.well.InvalidInputException;

/** What a log is printed on. */
public enum Paper {
    /** One sheet, as long as the log. */
    CONTINUOUS("One continuous sheet", 0, 0),
    A4("A4", 595.276, 841.890),
    A3("A3", 841.890, 1190.551),
    LETTER("Letter", 612, 792),
    A4_LANDSCAPE("A4 landscape", 841.890, 595.276),
    A3_LANDSCAPE("A3 landscape", 1190.551, 841.890),
    LETTER_LANDSCAPE("Letter landscape", 792, 612);

    // In points.
    final double width;
    final double height;
    private final String label;

    Paper(String label, double width, double height) {
        this.label = label;
        this.width = width;
        this.height = height;
    }

    public String label() {
        return label;
    }

    /** In points; 0 for a continuous sheet. */
    public double width() {
        return width;
    }

    public double height() {
        return height;
    }

    /** Its name on the command line, such as {@code a4-landscape}. */
    public String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public static Paper of(String key) {
        return Arrays.stream(values())
                .filter(paper -> paper.key().equalsIgnoreCase(key))
                .findFirst()
                .orElseThrow(() -> new InvalidInputException("\"" + key + "\" is not a paper size. Use one of "
                        + String.join(
                                ", ", Arrays.stream(values()).map(Paper::key).toList()) + "."));
    }
}
