package org.poreline.well.internal;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.poreline.well.ArrayLog;
import org.poreline.well.Curve;

/**
 * Finds the array logs among a well's curves. Tables and LAS files hold an array as a column for each element, so the
 * names say what belongs together, and the names or descriptions give the axis.
 */
public final class ArrayNames {
    /** The names of T2 distributions, the preferred first. */
    public static final List<String> T2_NAMES = List.of("CBP", "P", "T2_DIST", "T2DIST", "T2BIN", "BIN", "MBP", "T2");

    /** Fewer numbered curves than this are more likely separate logs. */
    public static final int FEWEST_BINS = 6;

    private static final int LONGEST_TEXT = 500;
    private static final String T2 = "(?!T2\\d)(" + String.join("|", T2_NAMES) + ")";
    private static final Pattern BRACKETED = Pattern.compile("(.*[^\\s_])[\\s_]?[\\[(](\\d{1,6})[\\])](:\\d+)?");
    private static final Pattern NUMBERED = Pattern.compile("(?i)" + T2 + "_*(\\d{1,3})_*(:\\d+)?");
    private static final Pattern REPEATED = Pattern.compile("(?i)(T2_?DIST|T2BIN)(?::(\\d{1,3}))?");
    // LAS allows no dot in a name, so 0.3 is also written 0_3 or 0p3.
    private static final Pattern TIMED =
            Pattern.compile("(?i)(?:" + T2 + "[\\s_]*)?(\\d{1,6}(?:[._p]\\d{1,9})?)[\\s_]?ms");
    // As LAS 3.0 gives an element's place: {AF;4ms}.
    private static final Pattern PLACE = Pattern.compile(
            "\\{\\s*A[^;:{}]*[;:]\\s*([-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d{1,2})?)\\s*([^{}]*?)\\s*}");

    private enum Style {
        BRACKETED,
        NUMBERED,
        REPEATED,
        TIMED
    }

    private record Group(Style style, String name) {}

    /** @param place its number, or its time in ms if its name gives that */
    private record Element(Style style, String array, double place, Curve curve) {}

    private ArrayNames() {}

    /** In the order of their first curves. */
    public static List<ArrayLog> find(List<Curve> curves) {
        Map<Group, List<Element>> groups = new LinkedHashMap<>();
        for (Curve curve : curves) {
            element(curve)
                    .ifPresent(element -> groups.computeIfAbsent(
                                    new Group(element.style, element.array.toUpperCase(Locale.ROOT)),
                                    group -> new ArrayList<>())
                            .add(element));
        }
        List<ArrayLog> found = new ArrayList<>();
        Set<String> taken = new HashSet<>();
        for (List<Element> group : groups.values()) {
            group.sort(Comparator.comparingDouble(Element::place));
            if (isWhole(group)) {
                String name = group.get(0).array;
                for (int number = 2; !taken.add(name.toUpperCase(Locale.ROOT)); number++) {
                    name = group.get(0).array + ":" + number;
                }
                found.add(new ArrayLog(name, group.stream().map(Element::curve).toList(), axis(group)));
            }
        }
        return List.copyOf(found);
    }

    private static Optional<Element> element(Curve curve) {
        String name = curve.name();
        if (name.length() > LONGEST_TEXT) {
            return Optional.empty();
        }
        for (Style style : Style.values()) {
            Matcher match = pattern(style).matcher(name);
            if (match.matches()) {
                String stem = match.group(1) == null ? "T2" : match.group(1);
                String repeat = match.groupCount() > 2 && match.group(3) != null ? match.group(3) : "";
                return Optional.of(new Element(
                        style,
                        (style == Style.BRACKETED ? stem : stem.toUpperCase(Locale.ROOT)) + repeat,
                        match.group(2) == null
                                ? 1
                                : Double.parseDouble(match.group(2).replaceAll("[_pP]", ".")),
                        curve));
            }
        }
        return Optional.empty();
    }

    private static Pattern pattern(Style style) {
        return switch (style) {
            case BRACKETED -> BRACKETED;
            case NUMBERED -> NUMBERED;
            case REPEATED -> REPEATED;
            case TIMED -> TIMED;
        };
    }

    // With an element missing, the sum of a distribution would be too small and nothing would show it.
    private static boolean isWhole(List<Element> group) {
        Style style = group.get(0).style;
        return group.size() >= (style == Style.BRACKETED ? 2 : FEWEST_BINS)
                && IntStream.range(1, group.size()).allMatch(k -> {
                    double step = group.get(k).place - group.get(k - 1).place;
                    return style == Style.TIMED ? step > 0 : step == 1;
                });
    }

    private static Optional<Curve> axis(List<Element> group) {
        if (group.get(0).style == Style.TIMED) {
            return Optional.of(Curve.of(
                    "Axis", "ms", group.stream().mapToDouble(Element::place).toArray()));
        }
        double[] places = new double[group.size()];
        String unit = "";
        for (int k = 0; k < places.length; k++) {
            String description = group.get(k).curve.description();
            Matcher match = PLACE.matcher(description);
            if (description.length() > LONGEST_TEXT || !match.find() || (k > 0 && !unit.equals(match.group(2)))) {
                return Optional.empty();
            }
            places[k] = Double.parseDouble(match.group(1));
            unit = match.group(2);
            if (k > 0 && places[k] <= places[k - 1]) {
                return Optional.empty();
            }
        }
        return Optional.of(Curve.of("Axis", unit, places));
    }

    /** A description with the place of one element, as {@link #find} reads it. */
    public static String described(String description, Curve axis, int element) {
        String place = BigDecimal.valueOf(axis.values().at(element))
                .stripTrailingZeros()
                .toPlainString();
        return (description + " {AF;" + place + axis.unit() + "}").strip();
    }

    /** The words with which every description starts. */
    public static String sharedDescription(List<Curve> elements) {
        List<String> shared = words(elements.get(0));
        for (Curve element : elements) {
            List<String> own = words(element);
            int same = 0;
            while (same < Math.min(shared.size(), own.size())
                    && shared.get(same).equals(own.get(same))) {
                same++;
            }
            shared = shared.subList(0, same);
        }
        return String.join(" ", shared).replaceFirst("^Curve #$", "");
    }

    private static List<String> words(Curve element) {
        return List.of(element.description().replaceFirst("\\{.*", "").strip().split("\\s+", -1));
    }
}
