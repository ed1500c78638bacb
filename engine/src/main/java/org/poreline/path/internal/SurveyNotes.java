package org.poreline.path.internal;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.poreline.well.Datum;
import org.poreline.well.DepthUnit;

/** Reads what the text around a survey says of its unit and its datum. */
public final class SurveyNotes {
    private static final String UNIT = "(m|metres?|meters?|usft|ftus|ft|feet|')(?![a-z])";
    private static final String NUMBER = "([-+]?\\d{1,2},\\d{3}(?:\\.\\d+)?(?!\\d)|[-+]?\\d+(?:[.,]\\d+)?)";
    private static final String FLOOR =
            "\\b(r?kb|kbe|ekb|df|edf|rt|rte|kelly bushing|(?:drill|rig|derrick) ?floor|rotary table)\\b";
    // What may stand between a name and its height: words that mean "above sea level", and no others.
    private static final String ABOVE_SEA =
            "(?:[\\s:=@,()\\[\\]._-]|\\b(?:elev(?:ation)?|level|height above|above|from|to|a?msl|mean|sea|kb|kelly bushing|rt|df|well|rig)\\b)*?";
    private static final String VALUE =
            "(?:[(\\[]" + UNIT + "[)\\]][\\s:=]*)?(?<![\\w.])" + NUMBER + "(?![\\d.])\\s*[(\\[]?(?:" + UNIT + ")?";
    private static final String NOT_FROM_GROUND = "(?![a-z')\\]\\s]{0,9}above (?:the )?(?:ground|gl|sea ?bed|mud))";
    private static final List<Pattern> ELEVATIONS = List.of(
            height(
                    "(?:" + FLOOR
                            + "|\\b(well datum|datum elev(?:ation)?|reference elevation|elevation of (?:the )?depth reference|(?:tvd|md) reference))"
                            + ABOVE_SEA,
                    NOT_FROM_GROUND),
            height(
                    "(?:" + FLOOR + "|\\b(datum))(?:(?!ground).){0,30}?",
                    "[)\\]]?\\s*(?:amsl|above (?:mean )?(?:sea level|msl))"));
    private static final Pattern GROUND = height("(?<![-/]|to |above )\\b(ground|gl|egl|gle)\\b()" + ABOVE_SEA, "");
    private static final Pattern WATER = height("\\b(water depth)\\b()[\\s:=]*", "");
    private static final Pattern DEPTH_UNIT = Pattern.compile(
            "(?i)\\b(?:all (?:data|depths|units|measurements)|depths?\\b|md\\b|(?:length |depth )?units?\\b)[^\\d\\n]{0,40}?(?:\\bin\\s+|[:=]\\s*)"
                    + UNIT);

    private SurveyNotes() {}

    // Its groups are two for the name, then a unit before the number, the number, and a unit after it.
    private static Pattern height(String before, String after) {
        return Pattern.compile("(?i)" + before + VALUE + after);
    }

    /** The unit that the text gives to the depths. */
    public static Optional<DepthUnit> unit(String text) {
        Matcher found = DEPTH_UNIT.matcher(text);
        return found.find() ? Optional.of(unitOf(found.group(1))) : Optional.empty();
    }

    private static DepthUnit unitOf(String word) {
        return word.toLowerCase(Locale.ROOT).startsWith("m") ? DepthUnit.METRE : DepthUnit.FOOT;
    }

    /** The datum that the text states. A height with no unit is in that of the depths. */
    public static Datum datum(String text, DepthUnit unit) {
        Optional<Matcher> floor = ELEVATIONS.stream()
                .flatMap(pattern -> find(pattern, text).stream())
                .findFirst();
        double ground = find(GROUND, text)
                .map(found -> metres(found, unit))
                .or(() -> find(WATER, text).map(found -> -Math.abs(metres(found, unit))))
                .orElse(Double.NaN);
        return new Datum(
                floor.map(found -> Pattern.compile("(?i)" + FLOOR).matcher(found.group()))
                        .filter(Matcher::find)
                        .map(found -> Headers.reference(found.group()))
                        .orElse(""),
                floor.map(found -> metres(found, unit)).orElse(Double.NaN),
                ground == 0 ? Double.NaN : ground);
    }

    private static Optional<Matcher> find(Pattern pattern, String text) {
        return text.lines()
                .filter(line -> line.length() < 1000)
                .map(pattern::matcher)
                .filter(Matcher::find)
                .findFirst();
    }

    private static double metres(Matcher found, DepthUnit otherwise) {
        String number = found.group(4);
        DepthUnit unit = Stream.of(found.group(5), found.group(3))
                .filter(Objects::nonNull)
                .findFirst()
                .map(SurveyNotes::unitOf)
                .orElse(otherwise);
        // A comma before three digits groups thousands, except in metres, where it is a decimal comma.
        boolean isGrouped = number.matches(".*,\\d{3}\\..*") || (unit == DepthUnit.FOOT && number.matches(".*,\\d{3}"));
        return Double.parseDouble(number.replace(",", isGrouped ? "" : ".")) * unit.metres();
    }
}
