package org.poreline.minerals.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.poreline.interpretation.Interpretation;
import org.poreline.interpretation.Settings;
import org.poreline.method.Parameter;
import org.poreline.well.Interval;
import org.poreline.well.InvalidInputException;
import org.poreline.well.Statistics;

/** An interval whose rock the user has named. A list of them is written "3500:3660 limestone; 3700:3702 coal". */
public record NamedInterval(Interval interval, RockType rock) {
    public static final Parameter PARAMETER = Parameter.text("lithology.intervals", "Rock by interval")
            .withHelp("Sets the lithology of depth intervals, in place of the logs and lithology.rock. For example:"
                    + " \"3500:3660 limestone; 3700:3702 coal\". Where intervals overlap, the last one is used.");

    private static final String DEPTH = "(-?\\d+(?:\\.\\d*)?)";
    private static final Pattern FORM = Pattern.compile(DEPTH + "\\s*[:-]\\s*" + DEPTH + "[\\s=]+(\\p{L}+)");

    public static List<NamedInterval> parse(String text) {
        return Stream.of(text.split("[;,]", -1))
                .map(String::strip)
                .filter(entry -> !entry.isEmpty())
                .map(NamedInterval::parseOne)
                .toList();
    }

    private static NamedInterval parseOne(String entry) {
        Matcher match = FORM.matcher(entry);
        Optional<RockType> rock = match.matches() ? RockType.withLabel(match.group(3)) : Optional.empty();
        if (rock.isEmpty()) {
            throw new InvalidInputException("\"" + entry + "\" in " + PARAMETER.key()
                    + " must be a top, a base and a rock, such as \"3500:3660 limestone\". The rocks are "
                    + String.join(
                            ", ", RockType.named().stream().map(RockType::label).toList()) + ".");
        }
        return new NamedInterval(
                new Interval(Double.parseDouble(match.group(1)), Double.parseDouble(match.group(2))), rock.get());
    }

    /** The interpretation with more intervals named: for the well, and for each zone that has a list of its own. */
    public static Interpretation addedTo(Interpretation before, List<NamedInterval> added) {
        UnaryOperator<Settings> add = settings -> settings.with(new Settings(Map.of(
                PARAMETER.key(),
                text(Stream.concat(parse(settings.get(PARAMETER.key()).orElse("")).stream(), added.stream())
                        .toList()))));
        return before.withSettings(add.apply(before.settings()))
                .withZones(before.zones().stream()
                        .map(zone -> zone.overrides().get(PARAMETER.key()).isPresent()
                                ? zone.withOverrides(add.apply(zone.overrides()))
                                : zone)
                        .toList());
    }

    private static String text(List<NamedInterval> intervals) {
        return intervals.stream()
                .map(named -> Statistics.text(named.interval.top(), 8) + ":" + Statistics.text(named.interval.base(), 8)
                        + " " + named.rock.label())
                .collect(Collectors.joining("; "));
    }
}
