package org.poreline.logs.internal;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** How numbers and absent values are spelt in text files. */
public final class Numbers {
    /** The powers of ten that a double holds exactly. */
    private static final double[] POWERS = {
        1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19,
        1e20, 1e21, 1e22
    };

    private static final int LONGEST_NUMBER = 400;
    private static final Set<String> ABSENT = Set.of(
            "nan",
            "-nan",
            "+nan",
            "nan(ind)",
            "-nan(ind)",
            "inf",
            "-inf",
            "+inf",
            "infinity",
            "-infinity",
            "null",
            "(null)",
            "<null>",
            "none",
            "nil",
            "na",
            "n/a",
            "n.a.",
            "<na>",
            "nd",
            "n.d.",
            "nm",
            "err",
            "error",
            "missing",
            "absent",
            "undef",
            "undefined",
            "\\n");
    private static final Pattern ABSENT_FORMS =
            Pattern.compile("[-*?.\u2013\u2014]+|#.*|[-+]?1[.,]#.*|[<>]=? ?[-+\\d.,eE]+");
    private static final Pattern SPACED =
            Pattern.compile("[-+]?\\d{1,3}([ '\u2019\u00A0\u202F\u2009]\\d{3})+([.,]\\d*)?");
    private static final Pattern COMMA_GROUPS = Pattern.compile("[-+]?[1-9]\\d{0,2}(,\\d{3})+(\\.\\d*)?");
    private static final Pattern POINT_GROUPS = Pattern.compile("[-+]?[1-9]\\d{0,2}(\\.\\d{3})+(,\\d*)?");

    private Numbers() {}

    /** What a cell looks like on its own. */
    public enum Form {
        EMPTY,
        /** NaN, #N/A, asterisks and the like. */
        ABSENT,
        TEXT,
        WHOLE,
        /** 1.5 */
        POINT,
        /** 1,5 */
        COMMA,
        /** 1.234, which is over a thousand where commas are decimal. */
        POINT_OR_GROUP,
        /** 1,234 */
        COMMA_OR_GROUP,
        /** 1,234.5 */
        GROUPED_POINT,
        /** 1.234,5 */
        GROUPED_COMMA;

        public boolean isNumber() {
            return compareTo(WHOLE) >= 0;
        }
    }

    /** Exact for 0 to 22. */
    public static double powerOfTen(int exponent) {
        return POWERS[exponent];
    }

    public static Form formOf(String cell) {
        if (cell.isEmpty()) {
            return Form.EMPTY;
        }
        if (cell.length() > LONGEST_NUMBER) {
            return Form.TEXT;
        }
        Form simple = simpleForm(cell);
        if (simple != Form.TEXT) {
            return simple;
        }
        String narrow = narrowed(cell);
        if (!narrow.equals(cell)) {
            return formOf(narrow);
        }
        if (ABSENT.contains(cell.toLowerCase(Locale.ROOT))
                || ABSENT_FORMS.matcher(cell).matches()) {
            return Form.ABSENT;
        }
        if (COMMA_GROUPS.matcher(cell).matches()) {
            return Form.GROUPED_POINT;
        }
        if (POINT_GROUPS.matcher(cell).matches()) {
            return Form.GROUPED_COMMA;
        }
        if (SPACED.matcher(cell).matches()) {
            return cell.contains(",") ? Form.COMMA : cell.contains(".") ? Form.POINT : Form.WHOLE;
        }
        return Form.TEXT;
    }

    /** In ASCII, for the typographic minus and the full-width digits of East Asian keyboards. */
    private static String narrowed(String cell) {
        for (int i = 0; i < cell.length(); i++) {
            if (cell.charAt(i) >= '\u2212') {
                return Normalizer.normalize(cell, Normalizer.Form.NFKC).replace('\u2212', '-');
            }
        }
        return cell;
    }

    /** A sign, digits with at most one mark, and an exponent after E or Fortran's D; otherwise TEXT. */
    private static Form simpleForm(String cell) {
        int start = skipSign(cell, 0);
        int mark = skipDigits(cell, start);
        boolean hasMark = mark < cell.length() && (cell.charAt(mark) == '.' || cell.charAt(mark) == ',');
        int end = hasMark ? skipDigits(cell, mark + 1) : mark;
        if (end - start == (hasMark ? 1 : 0)) {
            return Form.TEXT;
        }
        if (end < cell.length()) {
            int exponent = skipSign(cell, end + 1);
            if ("eEdD".indexOf(cell.charAt(end)) < 0
                    || exponent == cell.length()
                    || skipDigits(cell, exponent) < cell.length()) {
                return Form.TEXT;
            }
        }
        if (!hasMark) {
            return Form.WHOLE;
        }
        boolean mayGroup = end == cell.length()
                && end - mark == 4
                && mark > start
                && mark - start <= 3
                && cell.charAt(start) != '0';
        if (cell.charAt(mark) == '.') {
            return mayGroup ? Form.POINT_OR_GROUP : Form.POINT;
        }
        return mayGroup ? Form.COMMA_OR_GROUP : Form.COMMA;
    }

    /** The number in a cell with either decimal mark, or NaN. */
    public static double parse(String cell) {
        Form form = formOf(cell);
        return form.isNumber() ? value(cell, form, false) : Double.NaN;
    }

    /**
     * The value of a cell whose form is a number; NaN if it is too large for a double.
     *
     * @param groups whether the one mark in 1.234 or 1,234 groups thousands
     */
    public static double value(String cell, Form form, boolean groups) {
        char mark = switch (form) {
            case COMMA, GROUPED_COMMA -> ',';
            case COMMA_OR_GROUP -> groups ? '.' : ',';
            case POINT_OR_GROUP -> groups ? ',' : '.';
            default -> '.';
        };
        char[] plain = narrowed(cell).toCharArray();
        int length = 0;
        for (int i = 0; i < plain.length; i++) {
            char code = plain[i];
            if (code == mark) {
                plain[length++] = '.';
            } else if (code >= '0' && code <= '9') {
                plain[length++] = code;
            } else if (code == '-') {
                plain[length++] = '-';
            } else if (Character.isLetter(code)) {
                plain[length++] = 'e';
            }
        }
        double value = JavaDoubleParser.parseDouble(plain, 0, length);
        return Double.isInfinite(value) ? Double.NaN : value;
    }

    private static int skipSign(String cell, int at) {
        return at < cell.length() && (cell.charAt(at) == '-' || cell.charAt(at) == '+') ? at + 1 : at;
    }

    private static int skipDigits(String cell, int from) {
        int at = from;
        while (at < cell.length() && cell.charAt(at) >= '0' && cell.charAt(at) <= '9') {
            at++;
        }
        return at;
    }
}
