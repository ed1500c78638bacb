package org.poreline.logs;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Matches well names that people spell differently. Names are compared as runs of letters and whole numbers, so case,
 * accents, punctuation, leading zeros and a country prefix do not count: "NO 15/9-19 A" is "15-9-19-A". Every letter and
 * number does count: F-1 is not F-11, and 19 A is neither 19 nor 19 BT2.
 */
public final class WellNames {
    private static final Pattern PART = Pattern.compile("\\p{L}+|\\p{N}+");
    private static final Set<String> PREFIXES =
            Set.of("WELL", "WELLBORE", "NO", "NOR", "UK", "GB", "DK", "NL", "DE", "US", "CA", "AU", "NZ", "BR");
    private static final Set<String> NUMBER_SIGNS = Set.of("NO", "NR", "NUMBER");

    private WellNames() {}

    /** Whether these are spellings of one name. An empty name matches nothing. */
    public static boolean same(String first, String second) {
        List<String> one = parts(first);
        List<String> two = parts(second);
        return !one.isEmpty()
                && !two.isEmpty()
                && (key(one).equals(key(two))
                        || key(withoutPrefix(one)).equals(key(two))
                        || key(one).equals(key(withoutPrefix(two))));
    }

    /** The candidate spelt exactly so, or else the first of those that match if they are all one well. */
    public static Optional<String> match(String name, Collection<String> candidates) {
        if (!name.isBlank() && candidates.contains(name)) {
            return Optional.of(name);
        }
        List<String> alike = candidates.stream()
                .distinct()
                .filter(other -> same(name, other))
                .toList();
        return alike.stream()
                .findFirst()
                .filter(first -> alike.stream().allMatch(one -> alike.stream().allMatch(two -> same(one, two))));
    }

    /** The tops of one well, however its name is spelt among them; all of them if none names a well. */
    public static List<Top> topsOf(String well, List<Top> tops) {
        List<String> wells = tops.stream().map(Top::well).distinct().toList();
        if (wells.stream().allMatch(String::isBlank)) {
            return tops;
        }
        List<String> spellings = match(well, wells)
                .map(found -> wells.stream().filter(other -> same(found, other)).toList())
                .orElse(List.of());
        return tops.stream().filter(top -> spellings.contains(top.well())).toList();
    }

    private static List<String> parts(String name) {
        String plain = Normalizer.normalize(name, Normalizer.Form.NFKD).replaceAll("\\p{M}", "");
        List<String> parts = new ArrayList<>();
        for (Matcher part = PART.matcher(plain.toUpperCase(Locale.ROOT)); part.find(); ) {
            boolean isNumber = Character.isDigit(part.group().charAt(0));
            if (isNumber && parts.size() > 1 && NUMBER_SIGNS.contains(parts.get(parts.size() - 1))) {
                parts.remove(parts.size() - 1);
            }
            parts.add(isNumber ? "<" + part.group().replaceFirst("^0+", "") + ">" : part.group());
        }
        return parts;
    }

    private static List<String> withoutPrefix(List<String> parts) {
        return parts.size() > 2 && PREFIXES.contains(parts.get(0)) ? parts.subList(1, parts.size()) : parts;
    }

    private static String key(List<String> parts) {
        return String.join("", parts);
    }

    /**
     * Whether two UWIs or API numbers are of one wellbore. Punctuation does not count. An API number of 10 digits is the
     * original hole, as is one that goes on with 00; its last two of 14 digits only count events in that hole.
     */
    public static boolean sameIdentifier(String first, String second) {
        return !identifier(first).isEmpty() && identifier(first).equals(identifier(second));
    }

    private static String identifier(String text) {
        String plain = text.strip()
                .replaceFirst("(?<=^\\d{9,14})\\.0+$", "")
                .toUpperCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{N}]", "");
        if (plain.matches("\\d{9,14}")) {
            // A spreadsheet drops the leading zero of a state's code.
            return ((plain.length() % 2 == 1 ? "0" : "") + plain + "00").substring(0, 12);
        }
        // A Canadian UWI has 16 characters, and is often written without the 1 that starts it.
        return plain.matches("1?\\w\\d{10}[WE]\\d{2,3}")
                ? plain.replaceFirst("^1(?=\\w\\d{10}[WE])", "").replaceFirst("(?<=[WE]\\d)(\\d)$", "0$1")
                : key(parts(text));
    }
}
