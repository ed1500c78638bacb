package org.poreline.logs.internal.table;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.poreline.logs.ColumnRole;
import org.poreline.logs.HeaderItem;
import org.poreline.logs.internal.DepthLabel;
import org.poreline.logs.internal.Roles;

/** How people label columns: "GR [API]", "Depth (m)", "DEPT.M", or a name with its unit in the row below. */
final class Headings {
    private static final Pattern UNIT = Pattern.compile(
            "(?iu)m|mm|cm|f|ft|feet|foot|met(er|re)s?|in|inch(es)?|0?\\.1 ?in|s|sec|ms|[uµμ]s|min|hr?|g?api|cps|pu|p\\.u\\.?"
                    + "|%|pct|percent|dec|decimal|frac(tion)?|cfcf|ohm[-.·* ]?m?|Ω[-.·* ]?m|mv|v|hz|md|d|darcy|(psi|bar|[km]pa) ?[ag]?"
                    + "|[kmg]?pa|deg ?[cf]?|°[cf]?|ppm|ppg|lbf?|kg|n|cc|cp|cu|gcc|sg|unitless|none|ratio|(m|ft) ?(md|ah|tvd(ss)?|ss|msl|r?kb|b?rt)( ?r?kb)?"
                    + "|м|мм|мв|мд|ом[-.·* ]?м|д\\.? ?ед\\.?|у\\.?е\\.?|米|[\\p{L}%][\\p{L}\\d.^²³]{0,5}/\\p{L}[\\p{L}\\d.^²³]{0,4}");
    private static final Pattern BRACKETED = Pattern.compile("(.*\\S)(\\s?)(?:\\[([^\\[\\]]*)]|\\(([^()]*)\\))");
    private static final Pattern SUFFIXED = Pattern.compile("([^.,]*[^.,\\s])(?:\\.|, ?| (?=%))(\\S+)");
    private static final Pattern DEPTH_WITH_UNIT = Pattern.compile("(?i)(?:depth?|md)[_ ](m|ft)");
    private static final int LONGEST_LABEL = 500;

    private static final Pattern OTHER_INDEX = Pattern.compile("E?TIME?|DATETIME|INDEX|TWT");

    private Headings() {}

    /** The label that writers give a column. */
    static String label(HeaderItem heading) {
        String name = Sheet.trim(heading.name().replaceAll("\\s+", " "));
        boolean seemsToHaveUnit = !parse(name, "").name().equals(name);
        return heading.unit().isEmpty() && !seemsToHaveUnit
                ? name
                : Sheet.trim(name + " [" + heading.unit().replaceAll("\\s+", " ") + "]");
    }

    /** Takes the unit from {@code unitCell}, or else from the label. */
    static HeaderItem parse(String label, String unitCell) {
        String name = label.replaceAll("[\\s\u00A0]+", " ").replace('（', '(').replace('）', ')');
        String unit = bare(unitCell);
        if (name.length() > LONGEST_LABEL) {
            return new HeaderItem(name, unit, "", "");
        }
        Matcher bracketed = BRACKETED.matcher(name);
        if (bracketed.matches()) {
            String inside = (bracketed.group(3) == null ? bracketed.group(4) : bracketed.group(3)).strip();
            boolean isCertain =
                    bracketed.group(3) != null && !bracketed.group(2).isEmpty();
            if ((isCertain || isUnit(inside)) && (unit.isEmpty() || unit.equalsIgnoreCase(inside))) {
                return new HeaderItem(bracketed.group(1), bare(inside), "", "");
            }
        }
        Matcher suffixed = SUFFIXED.matcher(name);
        if (unit.isEmpty() && suffixed.matches() && isUnit(suffixed.group(2))) {
            return new HeaderItem(suffixed.group(1), suffixed.group(2), "", "");
        }
        Matcher depth = DEPTH_WITH_UNIT.matcher(name);
        return new HeaderItem(name, unit.isEmpty() && depth.matches() ? depth.group(1) : unit, "", "");
    }

    static boolean isUnit(String cell) {
        return UNIT.matcher(bare(cell)).matches();
    }

    /** Without brackets; a dash stands for no unit. */
    static String bare(String unit) {
        String inside = unit.matches("\\[.*]|\\(.*\\)")
                ? unit.substring(1, unit.length() - 1).strip()
                : unit;
        return inside.equals("-") ? "" : inside;
    }

    /** Whether a label is that of a column of depths, from whatever reference. */
    static boolean isDepth(String label) {
        HeaderItem heading = parse(label, "");
        return Roles.rank(ColumnRole.DEPTH, heading, DepthLabel.of(heading).reference()) >= 0
                && !heading.name().equalsIgnoreCase("Z");
    }

    static boolean isOtherIndex(String name) {
        return OTHER_INDEX.matcher(plain(name)).matches();
    }

    private static String plain(String name) {
        return name.toUpperCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", "");
    }
}
