package org.poreline.logs.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.poreline.logs.HeaderItem;
import org.poreline.logs.Top.Reference;

/**
 * What the heading of a depth says besides its name: "Top (mTVDSS)" is the stem TOP, in metres, below sea level.
 *
 * @param stem the rest of the name, in capitals and with only its letters and digits
 * @param unit "m" or "ft"; empty if the heading does not say
 * @param isStated whether the heading says what the reference is
 */
public record DepthLabel(String stem, String unit, Reference reference, boolean isStated) {
    private static final int LONGEST_NAME = 120;
    private static final String METRES = "M|MET(ER|RE)S?|METROS?|М|米";
    private static final String FEET = "FT|FEET|FOOT|PIES|PES|英尺";
    private static final String DATUM = "B?R?KB|B?D?RT|B?DF|ORT|BELOW|REF";

    /** A unit, alone or run together with a reference, as in mMD and ftKB. */
    private static final Pattern WITH_UNIT = Pattern.compile(
            "(?<unit>" + METRES + "|" + FEET + ")(?<rest>(MD|AH|TVD?(SS|MSL)?|SS|MSL|NAP)?(" + DATUM + ")?)");

    private static final Pattern SUBSEA = Pattern.compile(
            "TVDB?(SS|MSL|NAP|LAT)|SSTVD|SUBSEA|(BELOW)?(MEAN)?SEALEVEL|(?<![A-Z])(SS|B?MSL|NAP|BNM)(?![A-Z])|SUBMARINA");
    private static final Pattern ELEVATION = Pattern.compile(
            "ELEV[A-Z]*|(?<![A-Z])(Z|COTA|AMSL|ASL)(?![A-Z])|АБС[А-Я]*|ОТМ[А-Я]*|(?<![А-Я])А ?О(?![А-Я])|海拔");
    private static final Pattern VERTICAL = Pattern.compile(
            "TVD|(TRUE ?)?VERTI[CK]A+LE?( ?VERDADE[A-Z]*)?|(?<![A-Z])(TV|PVV?)(?![A-Z])|(ПО ?)?ВЕРТ[А-Я]*|垂深|垂直");
    private static final Pattern MEASURED = Pattern.compile(
            "^MD|MD(R?KB|RT|DF)?(?![A-Z])|^M(?=DEPTH)|MEASURED|MEAS(?![A-Z])|ALONG ?HOLE|(?<![A-Z])AHD?(?![A-Z])|MEDID[AO]|GEMETEN|MESUREE?|ПО ?СТВОЛУ|[斜测]深");

    public static DepthLabel of(HeaderItem heading) {
        List<String> name = words(heading.name());
        List<String> inUnit = words(heading.unit());
        String unit = heading.unit().equalsIgnoreCase("F") ? "ft" : "";
        for (List<String> words : List.of(name, inUnit)) {
            for (int k = 0; k < words.size(); k++) {
                Matcher found = WITH_UNIT.matcher(words.get(k));
                // The M of M_DEPTH is not a unit.
                if (found.matches()
                        && (k > 0 || words.equals(inUnit) || found.group("rest").length() > 1)) {
                    unit = found.group("unit").matches(METRES) ? "m" : "ft";
                    words.set(k, found.group("rest"));
                } else if (words.get(k).matches("(DEPTH?|MD|TVD(SS)?)(M|FT)")) {
                    unit = words.get(k).endsWith("M") ? "m" : "ft";
                    words.set(k, words.get(k).replaceFirst("(M|FT)$", ""));
                }
            }
        }
        name.removeIf(word -> word.isEmpty() || (name.size() > 1 && word.matches(DATUM + "|IN|EN|EM")));
        String text = String.join(" ", name).replaceFirst("^M (?=DEPTH)", "M");
        // A millidarcy is no measured depth, but then the name is not that of a depth either.
        String all = text + " " + String.join(" ", inUnit);
        boolean isMeasured = MEASURED.matcher(all).find();
        Reference reference = Reference.MEASURED;
        if (SUBSEA.matcher(all).find() && (!isMeasured || all.contains("TVD"))) {
            reference = Reference.SUBSEA;
        } else if (ELEVATION.matcher(all).find()) {
            reference = Reference.ELEVATION;
        } else if (VERTICAL.matcher(all).find()) {
            reference = Reference.VERTICAL;
        }
        for (Pattern word : List.of(SUBSEA, ELEVATION, VERTICAL, MEASURED)) {
            text = word.matcher(text).replaceAll("");
        }
        boolean isStated = isMeasured || reference != Reference.MEASURED;
        String stem = text.replace(" ", "");
        return new DepthLabel(isStated && stem.matches(DATUM) ? "" : stem, unit, reference, isStated);
    }

    /** The runs of letters and digits, in capitals and without accents. */
    static List<String> words(String text) {
        String start = text.substring(0, Math.min(text.length(), LONGEST_NAME)).replaceFirst(":\\d+$", "");
        return Stream.of(Roles.unaccented(start).toUpperCase(Locale.ROOT).split("[^\\p{L}\\p{N}]+", -1))
                .filter(word -> !word.isEmpty())
                .collect(Collectors.toCollection(ArrayList::new));
    }
}
