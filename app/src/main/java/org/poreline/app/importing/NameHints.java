package org.poreline.app.importing;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.poreline.logs.WellNames;

/**
 * Finds a well's name in the name of a file or in a title. People shorten 15/9-F-12 to F12 there, so the end of a name
 * counts. What stands beside it counts too: F12A and F1 are other wells.
 */
final class NameHints {
    private static final Pattern WORD = Pattern.compile("\\p{L}+|\\p{N}+");
    private static final Pattern EDITION =
            Pattern.compile("(?i)(?<!\\p{L})(run|rev|ver|v|part|pass|copy)[ _.-]?\\d{1,2}(?!\\d)|\\(\\d\\)");
    private static final Pattern OF_ANY_WELL =
            Pattern.compile("WELLS?|WELLBORE|LOGS?|LAS|DLIS|LIS|CSV|TXT|XLSX?|RAW|LWD"
                    + "|MWD|WL|CPI|INPUT|OUTPUT|MAIN|REPEAT|COMPOSITE|DATA|FINAL|ACTUAL|DEFINITIVE|PLAN(NED)?|SURVEYS?|DEV(IATION)?"
                    + "|DIR(ECTIONAL)?|SVY|TRAJ(ECTORY)?|(WELL)?PATH|CORES?|CCA|RCAL?|SCAL|PLUGS?|ANALYSIS|TOPS?|PICKS|MARKERS"
                    + "|ZONES|FORMATIONS?|PRESSURES?|RFT|MDT|FMT|XPT|PERFS?|PERFORATIONS?|REPORT|OF|FOR|AND|THE");
    private static final Pattern OF_A_WELLBORE = Pattern.compile("PILOT|SIDETRACK|BYPASS");
    private static final Pattern DATE = Pattern.compile("(19|20)\\d\\d(\\d{4})?");
    private static final int SHORTEST_WORD = 4;

    private NameHints() {}

    /** Runs of letters and whole numbers, in capitals and with no leading zeros. */
    static List<String> words(String text) {
        return WORD.matcher(text.toUpperCase(Locale.ROOT))
                .results()
                .map(word -> word.group().replaceFirst("^0+(?=\\d)", ""))
                .toList();
    }

    /** What is left of a file's name without the words that say only what it holds. */
    static List<String> ownWords(String text) {
        return words(EDITION.matcher(text).replaceAll(" ")).stream()
                .filter(word -> !OF_ANY_WELL.matcher(word).matches())
                .toList();
    }

    /** Whether the text holds the whole name or number of the well. */
    static boolean spellsOut(String text, WellKey well) {
        return phrases(text, well).stream()
                        .map(phrase -> String.join(" ", phrase))
                        .anyMatch(phrase -> WellNames.same(phrase, well.name()) || WellNames.same(phrase, well.id()))
                || (!well.id().isEmpty()
                        && Pattern.compile("\\d[\\d-]{8,}")
                                .matcher(text)
                                .results()
                                .anyMatch(number -> WellNames.sameIdentifier(number.group(), well.id())));
    }

    /** Whether the text holds the end of the well's name. */
    static boolean shortens(String text, WellKey well) {
        List<String> name = words(well.name());
        // Jones 1-32 is not Smith 1-32.
        if (name.stream().anyMatch(NameHints::isLongWord)
                && ownWords(text).stream().anyMatch(word -> isLongWord(word) && !name.contains(word))) {
            return false;
        }
        return phrases(text, well).stream()
                .anyMatch(phrase -> phrase.size() > 1
                        && phrase.size() < name.size()
                        && phrase.stream().anyMatch(NameHints::isNumber)
                        && name.subList(name.size() - phrase.size(), name.size())
                                .equals(phrase));
    }

    /** Whether the text holds a number, and so may name some well. */
    static boolean mayNameAWell(String text) {
        return ownWords(text).stream()
                .anyMatch(word -> isNumber(word) && !DATE.matcher(word).matches());
    }

    // The text, cut at each word that can be no part of this well's name or of a neighbour's.
    private static List<List<String>> phrases(String text, WellKey well) {
        List<String> own = words(well.name() + " " + well.id());
        List<List<String>> phrases = new ArrayList<>(List.of(new ArrayList<>()));
        for (String word : words(EDITION.matcher(text).replaceAll(" data "))) {
            boolean isApart = OF_ANY_WELL.matcher(word).matches()
                    || DATE.matcher(word).matches()
                    || (isLongWord(word) && !OF_A_WELLBORE.matcher(word).matches());
            if (isApart && !own.contains(word)) {
                phrases.add(new ArrayList<>());
            } else {
                phrases.get(phrases.size() - 1).add(word);
            }
        }
        return phrases;
    }

    private static boolean isLongWord(String word) {
        return word.length() >= SHORTEST_WORD && !isNumber(word);
    }

    private static boolean isNumber(String word) {
        return Character.isDigit(word.charAt(0));
    }
}
