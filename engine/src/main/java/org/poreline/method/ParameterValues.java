package org.poreline.method;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.poreline.interpretation.Interpretation;
import org.poreline.interpretation.Settings;
import org.poreline.interpretation.Zone;
import org.poreline.method.Setting.Origin;
import org.poreline.well.Curve;
import org.poreline.well.InvalidInputException;
import org.poreline.well.Series;
import org.poreline.well.Statistics;
import org.poreline.well.Unit;

/** Resolves parameters by depth: the zone's value, else the well's, else what a method assumed, else the default. */
final class ParameterValues {
    private record Assumption(Setting setting, Supplier<Series> values, boolean isCalibrated) {}

    // Interpreted fractions overshoot 0 and 1 a little; further out, the value is not a fraction at all.
    private static final double FRACTION_OVERSHOOT = 0.25;
    // The parameters whose curves this thread is computing. To meet one again is to have gone round a loop.
    private static final ThreadLocal<Set<Parameter>> RESOLVING = ThreadLocal.withInitial(HashSet::new);

    private final Interpretation interpretation;
    private final Map<String, Settings> zoneSettings;
    private final List<MethodInfo> methods;
    private final List<Segment> segments;
    private final int size;
    private final Function<String, Optional<Curve>> curves;
    private final Consumer<String> warnings;
    private final Map<String, Map<Integer, Assumption>> assumed = new LinkedHashMap<>();
    private final Map<String, Series> resolved = new ConcurrentHashMap<>();

    ParameterValues(
            Interpretation interpretation,
            List<MethodInfo> methods,
            List<Segment> segments,
            int size,
            Function<String, Optional<Curve>> curves,
            Consumer<String> warnings) {
        this.interpretation = interpretation;
        this.zoneSettings = interpretation.zones().stream().collect(Collectors.toMap(Zone::name, Zone::overrides));
        this.methods = methods;
        this.segments = segments;
        this.size = size;
        this.curves = curves;
        this.warnings = warnings;
    }

    /** The same settings with nothing assumed, for another set of curves. */
    ParameterValues over(Function<String, Optional<Curve>> otherCurves) {
        return new ParameterValues(interpretation, methods, segments, size, otherCurves, warnings);
    }

    void restore(ParameterValues copy) {
        Findings.replace(assumed, copy.assumed);
        Findings.replace(resolved, copy.resolved);
    }

    // The segment may be from an earlier result, so its zone's settings are found by name.
    Setting setting(Parameter parameter, Segment segment) {
        return segment.zone()
                .flatMap(zone ->
                        zoneSettings.getOrDefault(zone.name(), zone.overrides()).get(parameter.key()))
                .map(value -> new Setting(parameter.check(value), Origin.ZONE, ""))
                .or(() -> interpretation
                        .settings()
                        .get(parameter.key())
                        .map(value -> new Setting(parameter.check(value), Origin.WELL, "")))
                .or(() -> assumption(parameter, segment).map(Assumption::setting))
                .or(() -> parameter.defaultValue().map(value -> new Setting(value, Origin.DEFAULT, "")))
                .orElse(new Setting("", Origin.NONE, ""));
    }

    private Optional<Assumption> assumption(Parameter parameter, Segment segment) {
        return Optional.ofNullable(
                assumed.getOrDefault(parameter.key(), Map.of()).get(segment.from()));
    }

    void assume(Parameter parameter, Segment segment, String text, Supplier<Series> values, String reason) {
        if (!setting(parameter, segment).isUsers()) {
            put(parameter, segment, new Assumption(new Setting(text, Origin.ASSUMED, reason), values, false));
            resolved.remove(parameter.key());
        }
    }

    void markCalibrated(Parameter parameter, Segment segment) {
        assumption(parameter, segment)
                .ifPresent(old -> put(parameter, segment, new Assumption(old.setting, old.values, true)));
    }

    // Into a new map, since copies share the old one.
    private void put(Parameter parameter, Segment segment, Assumption assumption) {
        Map<Integer, Assumption> places = new HashMap<>(assumed.getOrDefault(parameter.key(), Map.of()));
        places.put(segment.from(), assumption);
        assumed.put(parameter.key(), places);
    }

    boolean isCalibrated(Parameter parameter, Segment segment) {
        return assumption(parameter, segment).filter(Assumption::isCalibrated).isPresent();
    }

    /** Refuses, before any method runs, a setting that names neither a log nor a computed curve. */
    void checkCurveNames() {
        forEachCurveSetting((parameter, segment) -> {
            String name = curveName(setting(parameter, segment));
            if (curves.apply(name).isEmpty() && makerOf(name).isEmpty()) {
                throw placed(missing(parameter, name), parameter, segment);
            }
        });
    }

    /** Reads every curve that a setting names, so that nothing is left to fail when the result is drawn. */
    void resolveCurves() {
        forEachCurveSetting((parameter, segment) -> series(parameter));
    }

    private void forEachCurveSetting(BiConsumer<Parameter, Segment> action) {
        for (MethodInfo method : methods) {
            for (Parameter parameter : method.parameters()) {
                if (isSetAnywhere(parameter)) {
                    segments.stream()
                            .filter(segment -> namesCurve(parameter, segment))
                            .forEach(segment -> action.accept(parameter, segment));
                }
            }
        }
    }

    private boolean isSetAnywhere(Parameter parameter) {
        return interpretation.settings().values().containsKey(parameter.key())
                || zoneSettings.values().stream().anyMatch(zone -> zone.values().containsKey(parameter.key()));
    }

    boolean namesCurve(Parameter parameter) {
        return segments.stream().anyMatch(segment -> namesCurve(parameter, segment));
    }

    private boolean namesCurve(Parameter parameter, Segment segment) {
        Setting setting = setting(parameter, segment);
        return parameter.isNumeric() && setting.isUsers() && setting.value().startsWith(Parameter.CURVE_PREFIX);
    }

    private static String curveName(Setting setting) {
        return setting.value().substring(Parameter.CURVE_PREFIX.length());
    }

    private Optional<MethodInfo> makerOf(String name) {
        return methods.stream()
                .filter(method -> method.outputs().stream()
                        .anyMatch(output -> output.mnemonic().equalsIgnoreCase(name)))
                .findFirst();
    }

    private InvalidInputException missing(Parameter parameter, String name) {
        return refusal(
                parameter,
                parameter.key() + " is set to the curve " + name
                        + makerOf(name)
                                .map(maker -> ", but " + name + " is not there when " + parameter.key()
                                        + " is needed. It comes from the method \"" + maker.title()
                                        + "\", which runs later or was skipped.")
                                .orElse(", but the well has no such curve."));
    }

    private static InvalidInputException refusal(Parameter parameter, String sentence) {
        return new InvalidInputException(InvalidInputException.Kind.PARAMETER, parameter.key(), sentence);
    }

    private InvalidInputException placed(InvalidInputException refusal, Parameter parameter, Segment segment) {
        return setting(parameter, segment).origin() == Origin.ZONE
                        && refusal.subject().equals(parameter.key())
                        && refusal.zone().isEmpty()
                ? refusal.inZone(segment.name())
                : refusal;
    }

    Series series(Parameter parameter) {
        // Not computeIfAbsent: resolving one parameter can compute a curve that reads others.
        Series known = resolved.get(parameter.key());
        if (known == null) {
            known = resolve(parameter);
            resolved.put(parameter.key(), known);
        }
        return known;
    }

    private Series resolve(Parameter parameter) {
        Map<String, Series> byCurve = new LinkedHashMap<>();
        List<Series> parts = new ArrayList<>();
        for (Segment segment : segments) {
            Setting setting = setting(parameter, segment);
            if (setting.origin() == Origin.ASSUMED) {
                parts.add(assumption(parameter, segment).orElseThrow().values.get());
            } else if (setting.value().startsWith(Parameter.CURVE_PREFIX)) {
                try {
                    parts.add(byCurve.computeIfAbsent(curveName(setting), name -> fromCurve(parameter, name)));
                } catch (InvalidInputException refusal) {
                    throw placed(refusal, parameter, segment);
                }
            } else {
                parts.add(Series.constant(
                        setting.value().isEmpty() ? Double.NaN : Double.parseDouble(setting.value()), size));
            }
        }
        Series first = parts.get(0);
        if (parts.stream().allMatch(part -> part.equals(first) || isSameConstant(part, first))) {
            return first;
        }
        double[] values = new double[size];
        for (int s = 0; s < parts.size(); s++) {
            Series part = parts.get(s);
            for (int i = segments.get(s).from(), to = segments.get(s).to(); i < to; i++) {
                values[i] = part.at(i);
            }
        }
        return Series.wrap(values);
    }

    private static boolean isSameConstant(Series one, Series other) {
        return one.isConstant() && other.isConstant() && Double.compare(one.at(0), other.at(0)) == 0;
    }

    private Series fromCurve(Parameter parameter, String name) {
        Curve curve = curves.apply(name).orElseThrow(() -> missing(parameter, name));
        if (!RESOLVING.get().add(parameter)) {
            throw refusal(
                    parameter,
                    parameter.key() + " is set to the curve " + name + ", which is itself computed from "
                            + parameter.key() + ". Use a number, or a curve that does not depend on it.");
        }
        double[] values;
        try {
            values = inUnitOf(parameter, curve).toArray();
        } finally {
            RESOLVING.get().remove(parameter);
        }
        double slack = parameter.unit().equals("v/v") ? FRACTION_OVERSHOOT : 0;
        int limited = 0;
        int dropped = 0;
        for (int i = 0; i < size; i++) {
            double nearest = Math.max(parameter.min(), Math.min(parameter.max(), values[i]));
            if (Math.abs(values[i] - nearest) > slack) {
                values[i] = Double.NaN;
                dropped++;
            } else if (Math.abs(values[i] - nearest) > 0) {
                values[i] = nearest;
                limited++;
            }
        }
        String outside = " values of " + curve.name() + " are outside the range of " + parameter.key() + " ("
                + parameter.range() + ") and were ";
        if (limited > 0) {
            warnings.accept(limited + outside + "limited to it.");
        }
        if (dropped > 0) {
            warnings.accept(dropped + outside + "treated as absent.");
        }
        return Series.wrap(values);
    }

    private Series inUnitOf(Parameter parameter, Curve curve) {
        Optional<Unit> wanted = Unit.parse(parameter.unit());
        Optional<Unit> given = Unit.parse(curve.unit());
        if (wanted.isEmpty()) {
            return curve.values();
        }
        boolean isFraction = wanted.get().equals(Unit.of("v/v"));
        if (isFraction
                && given.orElse(wanted.get()).equals(wanted.get())
                && Statistics.typical(curve.values(), 75) > 1.5) {
            warnings.accept(curve.name() + " is read as percent for " + parameter.key()
                    + ", since its values are far above 1.");
            given = Unit.parse("%");
        }
        if (given.isEmpty()) {
            return curve.values();
        }
        if (!given.get().convertsTo(wanted.get())) {
            throw refusal(
                    parameter,
                    parameter.key() + " is in " + parameter.unit() + ", so " + curve.name() + ", which is in "
                            + curve.unit() + ", cannot serve as it.");
        }
        return given.get().convert(curve.values(), wanted.get());
    }

    /** One sentence for each distinct value assumed for the parameter, naming the zones unless it holds in all. */
    List<String> assumptions(Parameter parameter) {
        if (!assumed.containsKey(parameter.key())) {
            return List.of();
        }
        Map<Setting, List<String>> places = new LinkedHashMap<>();
        for (Segment segment : segments) {
            assumption(parameter, segment)
                    .ifPresent(found -> places.computeIfAbsent(found.setting, key -> new ArrayList<>())
                            .add(segment.zone().isPresent() ? segment.name() : "unzoned depths"));
        }
        List<String> sentences = new ArrayList<>();
        places.forEach((setting, names) -> sentences.add(parameter.label() + " (" + parameter.key() + ") "
                + (setting.varies() ? "varies with depth" : ("= " + setting.value() + " " + parameter.unit()).strip())
                + (names.size() == segments.size()
                        ? ""
                        : " in " + String.join(", ", names.stream().distinct().toList()))
                + ", " + setting.reason() + "."));
        return sentences;
    }
}
