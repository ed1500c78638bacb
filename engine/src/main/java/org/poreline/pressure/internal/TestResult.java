package org.poreline.pressure.internal;

import java.util.Comparator;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.poreline.fluidcall.Fluid;
import org.poreline.well.Intervals;

/** What a well test or a perforated interval gave, as its row says in words. */
public final class TestResult {
    private static final Pattern DENIED = Pattern.compile(
            "(?iu)\\b(no|without|non|trace of|traces of)[ -](gas|oil|water)\\b|\\b(gas|oil|water)[ -]free\\b");
    private static final Map<Fluid, Pattern> WORDS = Map.of(
            Fluid.GAS, Pattern.compile("(?iu)\\b(gas|gás|condensate)\\b|газ|气"),
            Fluid.OIL, Pattern.compile("(?iu)\\b(oil|olie|olje|óleo|petróleo)\\b|нефть|油"),
            Fluid.WATER, Pattern.compile("(?iu)\\b(water|brine|wet|vann|água|agua)\\b|вода|水"));

    private TestResult() {}

    /** All the text of a row. */
    public static String words(Intervals table, int row) {
        return table.labels().stream()
                .map(column -> column.values().get(row))
                .filter(text -> !text.isBlank())
                .collect(Collectors.joining(", "));
    }

    /** The first fluid that the words name, since reports put the main one first. Undetermined for a dry test. */
    public static Fluid fluid(String words) {
        String affirmed = DENIED.matcher(words).replaceAll("");
        ToIntFunction<Pattern> place = pattern -> pattern.matcher(affirmed)
                .results()
                .mapToInt(MatchResult::start)
                .findFirst()
                .orElse(Integer.MAX_VALUE);
        return WORDS.entrySet().stream()
                .filter(entry -> entry.getValue().matcher(affirmed).find())
                .min(Comparator.comparingInt(entry -> place.applyAsInt(entry.getValue())))
                .map(Map.Entry::getKey)
                .orElse(Fluid.UNDETERMINED);
    }
}
