package org.poreline.well.internal;

import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Scanner;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.poreline.well.Family;

/** One section of the dictionary, {@code curves.txt}, which explains its keys. */
public final class Vocabulary {
    private static final Map<String, Vocabulary> SECTIONS = load();

    private final Map<String, List<String>> lists = new HashMap<>();
    private final Map<String, Pattern> patterns = new ConcurrentHashMap<>();

    private Vocabulary() {}

    private static Map<String, Vocabulary> load() {
        Map<String, Vocabulary> sections = new HashMap<>();
        Vocabulary section = new Vocabulary();
        try (Scanner lines = new Scanner(
                Objects.requireNonNull(Vocabulary.class.getResourceAsStream("curves.txt")), StandardCharsets.UTF_8)) {
            while (lines.hasNextLine()) {
                String line = lines.nextLine();
                if (line.startsWith("[")) {
                    section = new Vocabulary();
                    sections.put(line.substring(1, line.length() - 1), section);
                } else if (!line.isBlank() && !line.startsWith("#")) {
                    List<String> fields = List.of(line.split(" ", -1));
                    section.lists
                            .computeIfAbsent(fields.get(0), key -> new ArrayList<>())
                            .addAll(fields.subList(1, fields.size()));
                }
            }
        }
        return sections;
    }

    static Vocabulary of(String section) {
        return Objects.requireNonNull(SECTIONS.get(section), section);
    }

    /** Every mnemonic of a family, the preferred first. */
    public static List<String> mnemonics(Family family) {
        return Stream.of("names", "weak", "conductivity", "resort", "porosity")
                .flatMap(key -> of(family.key()).list(key).stream())
                .toList();
    }

    List<String> list(String key) {
        return lists.getOrDefault(key, List.of());
    }

    /** Whether the key's expression is found in text that {@link #plain} gave. */
    boolean finds(String key, String text) {
        return !text.isEmpty()
                && lists.containsKey(key)
                && pattern(key).matcher(text).find();
    }

    /** The text without what the section's words match. */
    String removeFrom(String text) {
        return pattern("words").matcher(text).replaceFirst("");
    }

    private Pattern pattern(String key) {
        return patterns.computeIfAbsent(key, any -> Pattern.compile(unaccented(String.join(" ", list(key)))));
    }

    /** In capitals, without accents, and with one space in place of any punctuation. */
    static String plain(String text) {
        StringBuilder plain = new StringBuilder();
        for (char letter : unaccented(text).toUpperCase(Locale.ROOT).toCharArray()) {
            if (Character.isLetterOrDigit(letter)) {
                plain.append(letter);
            } else if (!plain.isEmpty() && plain.charAt(plain.length() - 1) != ' ') {
                plain.append(' ');
            }
        }
        return plain.toString().strip();
    }

    private static String unaccented(String text) {
        return Normalizer.isNormalized(text, Normalizer.Form.NFKD)
                ? text
                : Normalizer.normalize(text, Normalizer.Form.NFKD).replaceAll("\\p{M}", "");
    }
}
