package org.poreline.pressure.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.poreline.fluidcall.Fluid;
import org.poreline.interpretation.Settings;
import org.poreline.method.Parameter;
import org.poreline.well.InvalidInputException;
import org.poreline.well.Statistics;

/** What the user has decided about pressure points, which are named by their listed depths. */
public record PressureOverrides(List<Line> lines, List<Double> excluded, List<Double> included) {
    /** A range of listed depths that makes one line. Its fluid is undetermined unless the user named it. */
    public record Line(double top, double base, Fluid fluid) {
        boolean holds(PressurePoint point) {
            return point.depth() >= top - SAME_DEPTH && point.depth() <= base + SAME_DEPTH;
        }
    }

    private static final double SAME_DEPTH = 0.006;
    private static final String NUMBER = "(-?\\d+\\.?\\d*)";
    private static final Pattern LINE =
            Pattern.compile("(?i)" + NUMBER + "\\s*[-:]\\s*" + NUMBER + "\\s*(gas|oil|water)?");

    /**
     * Those that the settings hold.
     *
     * @throws InvalidInputException naming a setting that cannot be read
     */
    public static PressureOverrides of(Settings settings) {
        List<Line> lines = new ArrayList<>();
        for (String entry : entries(settings, PressureParameters.LINES)) {
            Matcher parts = LINE.matcher(entry);
            if (!parts.matches() || Double.parseDouble(parts.group(1)) >= Double.parseDouble(parts.group(2))) {
                throw refusal(
                        PressureParameters.LINES, "ranges of depth with the top first, such as 3247:3261 oil", entry);
            }
            Fluid fluid = parts.group(3) == null
                    ? Fluid.UNDETERMINED
                    : Fluid.valueOf(parts.group(3).toUpperCase(Locale.ROOT));
            lines.add(new Line(Double.parseDouble(parts.group(1)), Double.parseDouble(parts.group(2)), fluid));
        }
        return new PressureOverrides(
                lines, depths(settings, PressureParameters.EXCLUDED), depths(settings, PressureParameters.INCLUDED));
    }

    private static List<String> entries(Settings settings, Parameter parameter) {
        return Stream.of(settings.get(parameter.key()).orElse("").split("[,;]"))
                .map(String::strip)
                .filter(entry -> !entry.isEmpty())
                .toList();
    }

    private static List<Double> depths(Settings settings, Parameter parameter) {
        return entries(settings, parameter).stream()
                .map(entry -> {
                    if (!entry.matches(NUMBER)) {
                        throw refusal(parameter, "depths with commas between them", entry);
                    }
                    return Double.parseDouble(entry);
                })
                .toList();
    }

    private static InvalidInputException refusal(Parameter parameter, String wanted, String entry) {
        return new InvalidInputException(
                InvalidInputException.Kind.PARAMETER,
                parameter.key(),
                parameter.key() + " must be " + wanted + ", not \"" + entry + "\".");
    }

    static boolean names(List<Double> depths, PressurePoint point) {
        return depths.stream().anyMatch(depth -> Math.abs(depth - point.depth()) < SAME_DEPTH);
    }

    /** With these points kept on a line, or else left out. */
    public PressureOverrides withUse(List<PressurePoint> points, boolean isKept) {
        Function<List<Double>, Stream<Double>> others = depths ->
                depths.stream().filter(depth -> points.stream().noneMatch(point -> names(List.of(depth), point)));
        List<Double> added = points.stream().map(PressurePoint::depth).toList();
        return new PressureOverrides(
                lines,
                Stream.concat(others.apply(excluded), isKept ? Stream.of() : added.stream())
                        .sorted()
                        .toList(),
                Stream.concat(others.apply(included), isKept ? added.stream() : Stream.of())
                        .sorted()
                        .toList());
    }

    /** With one line from the first of these points to the last, in place of any that it overlaps. */
    public PressureOverrides withLine(List<PressurePoint> points, Fluid fluid) {
        DoubleSummaryStatistics range =
                points.stream().mapToDouble(PressurePoint::depth).summaryStatistics();
        if (!(range.getMax() > range.getMin())) {
            throw new InvalidInputException("A line needs two points or more, at different depths.");
        }
        return new PressureOverrides(
                Stream.concat(
                                lines.stream().filter(old -> old.base < range.getMin() || old.top > range.getMax()),
                                Stream.of(new Line(range.getMin(), range.getMax(), fluid)))
                        .sorted(Comparator.comparingDouble(Line::top))
                        .toList(),
                excluded,
                included);
    }

    /** As parameter values by key. A blank one is not set. */
    public Map<String, String> settings() {
        Function<List<Double>, String> text = depths ->
                depths.stream().map(depth -> Statistics.text(depth, 8)).collect(Collectors.joining(", "));
        return Map.of(
                PressureParameters.LINES.key(),
                lines.stream()
                        .map(line -> Statistics.text(line.top, 8) + ":" + Statistics.text(line.base, 8)
                                + (line.fluid == Fluid.UNDETERMINED ? "" : " " + line.fluid.label()))
                        .collect(Collectors.joining(", ")),
                PressureParameters.EXCLUDED.key(),
                text.apply(excluded),
                PressureParameters.INCLUDED.key(),
                text.apply(included));
    }
}
