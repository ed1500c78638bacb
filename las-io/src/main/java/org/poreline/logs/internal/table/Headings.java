package org.poreline.logs.internal.table;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.poreline.logs.HeaderItem;

/** How people label columns: "GR [API]", "Depth (m)", "DEPT.M", or a name with its unit in the row below. */
final class Headings {
    private static final Pattern UNIT = Pattern.compile(
            "(?iu)m|mm|cm|f|ft|feet|foot|met(er|re)s?|in|inch(es)?|0?\\.1 ?in|s|sec|ms|[uµμ]s|min|hr?|g?api|cps|pu|p\\.u\\.?"
                    + "|%|pct|percent|dec|decimal|frac(tion)?|cfcf|ohm[-.·* ]?m?|Ω[-.·* ]?m|mv|v|hz|md|d|darcy|psi[ag]?|bara?"
                    + "|[kmg]?pa|deg ?[cf]?|°[cf]?|ppm|ppg|lbf?|kg|n|cc|cp|cu|gcc|sg|unitless|none|ratio|m ?(md|rkb|tvd(ss)?)"
                    + "|м|мв|омм|[\\p{L}%][\\p{L}\\d.^²³]{0,5}/\\p{L}[\\p{L}\\d.^²³]{0,4}");
    private static final Pattern BRACKETED = Pattern.compile("(.*\\S)(\\s?)(?:\\[([^\\[\\]]*)]|\\(([^()]*)\\))");
    private static final Pattern SUFFIXED = Pattern.compile("([^.,]*[^.,\\s])(?:\\.|, ?| (?=%))(\\S+)");
    private static final Pattern DEPTH_WITH_UNIT = Pattern.compile("(?i)(?:depth?|md)[_ ](m|ft)");
    private static final int LONGEST_LABEL = 500;

    /** The names of a measured depth, the likeliest first. */
    private static final List<Pattern> DEPTHS = List.of(
            Pattern.compile("(DEPTH?|MD|TDEP|DEPTHMD|MDDEPTH|MEASUREDDEPTH|MDEPTH|MDR?KB)(M|FT)?"),
            Pattern.compile(
                    "(LOG|CORE|SAMPLE|PLUG|HOLE|BIT)DEPTH|DMEA|DEP|TIEFE|TEUFE|PROFONDEUR|PROFUNDIDADE?|DYBDE|DYP|DIEPTE|ГЛУБИНА|深度"));

    private static final Pattern OTHER_INDEX = Pattern.compile("E?TIME?|DATETIME|INDEX|TVD(SS)?|TWT");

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
        String name = label.replaceAll("[\\s\u00A0]+", " ");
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

    /** 0 for the usual names of a measured depth, 1 for rarer ones, -1 for any other name. */
    static int depthRank(String name) {
        for (int rank = 0; rank < DEPTHS.size(); rank++) {
            if (DEPTHS.get(rank).matcher(plain(name)).matches()) {
                return rank;
            }
        }
        return -1;
    }

    static boolean isOtherIndex(String name) {
        return OTHER_INDEX.matcher(plain(name)).matches();
    }

    private static String plain(String name) {
        return name.toUpperCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", "");
    }
}
