package org.poreline.well.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.poreline.well.Curve;
import org.poreline.well.Family;

/**
 * What a curve's name and description say of one family, before its unit and values are looked at.
 *
 * @param position of its mnemonic in the dictionary, where the preferred come first
 * @param objection why the words show that it is something else; empty if they do not
 */
record Naming(Family family, Basis basis, Form form, int position, boolean isDescribed, String objection) {
    private static final int MOST_REMEMBERED = 20_000;
    private static final int LONGEST_TEXT = 300;
    private static final Pattern REPEAT = Pattern.compile(":\\d+$");

    /** Words are matched again whenever a well is copied, and matching them is most of the work. */
    private static final Map<List<String>, List<Naming>> KNOWN = new ConcurrentHashMap<>();

    private static final Map<String, List<Entry>> BY_MNEMONIC = index();

    /** How the curve was found, the surest first. */
    enum Basis {
        MNEMONIC,
        /** A mnemonic and something after it, as in GR_EDTC or CAL2. */
        SUFFIXED,
        LONG_NAME,
        /** A mnemonic after something else, as in LFP_GR. */
        PREFIXED,
        DESCRIPTION
    }

    /** The list of the dictionary in which it was found. */
    enum Form {
        NAMES,
        WEAK,
        CONDUCTIVITY,
        RESORT,
        POROSITY
    }

    private record Entry(Family family, Form form, int position) {}

    private static Map<String, List<Entry>> index() {
        Map<String, List<Entry>> index = new HashMap<>();
        for (Family family : Family.values()) {
            int position = 0;
            for (Form form : Form.values()) {
                for (String name : Vocabulary.of(family.key()).list(form.name().toLowerCase(Locale.ROOT))) {
                    index.computeIfAbsent(Vocabulary.plain(name).replace(" ", ""), any -> new ArrayList<>())
                            .add(new Entry(family, form, position++));
                }
            }
        }
        return index;
    }

    /** The families that a curve's words point to. */
    static List<Naming> of(Curve curve) {
        if (KNOWN.size() > MOST_REMEMBERED) {
            KNOWN.clear();
        }
        return KNOWN.computeIfAbsent(
                List.of(curve.name(), curve.description()), key -> find(curve.name(), curve.description()));
    }

    static String nameOf(Curve curve) {
        return plainName(curve.name());
    }

    private static String plainName(String name) {
        return Vocabulary.of("unit")
                .removeFrom(Vocabulary.plain(REPEAT.matcher(name).replaceFirst("")));
    }

    /** Without the number of its column, which many files put first, and the format, which some put last. */
    static String descriptionOf(String description) {
        return Vocabulary.plain(description
                        .substring(0, Math.min(description.length(), LONGEST_TEXT))
                        .replaceFirst("\\{.*", ""))
                .replaceFirst("^(CURVE )?\\d+( |$)", "");
    }

    private static List<Naming> find(String curveName, String curveDescription) {
        String name = plainName(curveName);
        List<Entry> exact = entries(name.replace(" ", ""));
        // DT_1 is a run of DT, although DT1 is a shear log.
        boolean isRun = name.matches("\\S+ \\d")
                && !curveName.endsWith("]")
                && !entries(name.substring(0, name.length() - 2)).isEmpty();
        exact = isRun ? List.of() : exact;
        if (exact.isEmpty() && curveName.matches(".*\\[\\d+]")) {
            return List.of();
        }
        String description = descriptionOf(curveDescription);
        List<String> parts = List.of(name.split(" ", -1));
        List<Naming> found = new ArrayList<>();
        for (Family family : Family.values()) {
            Match match = new Match(family, name, description);
            Optional<Naming> naming = match.among(exact, Basis.MNEMONIC, List.of());
            if (exact.isEmpty()) {
                naming = match.byPart(parts, 0).or(() -> match.byWords(name, Basis.LONG_NAME, parts));
                for (int k = 1;
                        k < parts.size()
                                && naming.isEmpty()
                                && entries(parts.get(0)).isEmpty();
                        k++) {
                    naming = match.byPart(parts, k);
                }
            }

            naming.or(() -> match.byWords(description, Basis.DESCRIPTION, parts))
                    .ifPresent(found::add);
        }
        // A known mnemonic of one family is of another only where its description rules that one out.
        boolean isNamed = found.stream()
                .anyMatch(naming ->
                        naming.basis != Basis.DESCRIPTION && naming.objection.isEmpty() && naming.form != Form.WEAK);
        found.removeIf(naming -> naming.basis == Basis.DESCRIPTION
                && (isNamed
                        || !naming.objection.isEmpty()
                        || (naming.form != Form.POROSITY
                                && Vocabulary.of("results").finds("words", name))));
        return List.copyOf(found);
    }

    /** Whether its name shows a computed result or a constant, such as VSH or RHOMA, and not a log of the family. */
    static boolean isResult(Curve curve, Family family) {
        String name = nameOf(curve);
        Vocabulary results = Vocabulary.of("results");
        return results.finds("words", name)
                || results.finds("unless", descriptionOf(curve.description()))
                || !new Match(family, name, descriptionOf(curve.description()))
                        .naming(Basis.DESCRIPTION, Form.NAMES, 0, List.of(name.split(" ", -1)))
                        .objection
                        .isEmpty();
    }

    private static List<Entry> entries(String mnemonic) {
        return BY_MNEMONIC.getOrDefault(mnemonic, List.of());
    }

    /** One curve's words against one family's. */
    private record Match(Family family, String name, String description) {
        Optional<Naming> among(List<Entry> entries, Basis basis, List<String> otherParts) {
            return entries.stream()
                    .filter(entry -> entry.family == family)
                    .findFirst()
                    .map(entry -> naming(basis, entry.form, entry.position, otherParts));
        }

        Optional<Naming> byPart(List<String> parts, int index) {
            String part = parts.get(index);
            List<String> others = new ArrayList<>(parts);
            others.remove(index);
            List<Entry> entries = entries(part).isEmpty() && part.matches(".*\\p{L}\\d")
                    ? entries(part.substring(0, part.length() - 1))
                    : entries(part);
            // RES_SHAL is not a RES with a suffix.
            return among(entries, index == 0 ? Basis.SUFFIXED : Basis.PREFIXED, others)
                    .filter(naming -> naming.form != Form.RESORT
                            || others.stream().allMatch(other -> other.matches("\\d+|OHM|OHMM|M")));
        }

        Optional<Naming> byWords(String text, Basis basis, List<String> parts) {
            boolean isPorosity = family == Family.DENSITY
                    && Vocabulary.of("density-porosity").finds("words", text);
            if (!isPorosity && !Vocabulary.of(family.key()).finds("words", text)) {
                return Optional.empty();
            }
            Form form = isPorosity ? Form.POROSITY : text.contains("CONDUC") ? Form.CONDUCTIVITY : Form.NAMES;
            // The words of a long name have matched together, so only those that no family allows count against it.
            List<String> suspects = parts.stream()
                    .filter(part -> Vocabulary.of("all").list("suffixes").contains(part)
                            && !part.matches("DELTA|TIME|SH|MATRIX"))
                    .toList();
            Naming naming = naming(basis, form, 0, suspects);
            boolean isRuledOut =
                    Vocabulary.of("all").finds("unless", text) || section(form).finds("unless", text);
            return isRuledOut ? Optional.empty() : Optional.of(naming);
        }

        private Vocabulary section(Form form) {
            return Vocabulary.of(form == Form.POROSITY ? "density-porosity" : family.key());
        }

        private Naming naming(Basis basis, Form form, int position, List<String> otherParts) {
            Vocabulary all = Vocabulary.of("all");
            Vocabulary own = section(form);
            String objection = otherParts.stream()
                    .filter(part -> all.list("suffixes").contains(part)
                            || own.list("suffixes").contains(part))
                    .findFirst()
                    .map(part -> "the " + part + " in its name makes it something else")
                    .orElse("");
            for (String text : List.of(description, name)) {
                if (objection.isEmpty() && (all.finds("never", text) || own.finds("never", text))) {
                    objection =
                            "its " + (text.equals(name) ? "name" : "description") + " says that it is something else";
                }
            }
            return new Naming(family, basis, form, position, own.finds("words", description), objection);
        }
    }
}
