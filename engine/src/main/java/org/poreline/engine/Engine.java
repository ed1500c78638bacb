package org.poreline.engine;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.poreline.conditioning.Conditioning;
import org.poreline.elastic.ElasticMethods;
import org.poreline.fluidcall.FluidCallMethods;
import org.poreline.height.internal.SaturationHeight;
import org.poreline.indicators.IndicatorMethods;
import org.poreline.interpretation.Interpretation;
import org.poreline.interpretation.Settings;
import org.poreline.method.Method;
import org.poreline.method.MethodInfo;
import org.poreline.method.Parameter;
import org.poreline.method.Result;
import org.poreline.method.Run;
import org.poreline.pay.PayMethods;
import org.poreline.permeability.internal.Permeability;
import org.poreline.porosity.PorosityMethods;
import org.poreline.saturation.SaturationMethods;
import org.poreline.well.DepthAxis;
import org.poreline.well.Interval;
import org.poreline.well.InvalidInputException;
import org.poreline.well.Statistics;
import org.poreline.well.Well;

/** Interprets wells. A pure function: the same well and interpretation always give the same result. */
public final class Engine {
    private static final List<Method> METHODS = Stream.of(
                    Conditioning.methods(),
                    PorosityMethods.all(),
                    SaturationMethods.all(),
                    ElasticMethods.all(),
                    FluidCallMethods.all(),
                    IndicatorMethods.all(),
                    List.<Method>of(new Permeability(), new SaturationHeight()),
                    PayMethods.all())
            .flatMap(List::stream)
            .toList();
    private static final Map<String, Parameter> PARAMETERS = new LinkedHashMap<>();

    static {
        for (Method method : METHODS) {
            for (Parameter parameter : method.info().parameters()) {
                if (PARAMETERS.put(parameter.key(), parameter) != null) {
                    throw new IllegalStateException("Two methods own the parameter " + parameter.key());
                }
            }
        }
    }

    private Engine() {}

    /** Every method, in the order in which they run. */
    public static List<MethodInfo> methods() {
        return METHODS.stream().map(Method::info).toList();
    }

    /**
     * The parameter with that key.
     *
     * @throws InvalidInputException if there is none
     */
    public static Parameter parameter(String key) {
        Parameter parameter = PARAMETERS.get(key);
        if (parameter == null) {
            String wanted = key.toLowerCase(Locale.ROOT);
            String hint = PARAMETERS.keySet().stream()
                    .filter(known -> likeness(known, wanted) > 0.5)
                    .max(Comparator.comparingDouble(known -> likeness(known, wanted)))
                    .map(known -> " Did you mean " + known + "?")
                    .orElse("");
            throw new InvalidInputException(
                    InvalidInputException.Kind.PARAMETER, key, "There is no parameter \"" + key + "\"." + hint);
        }
        return parameter;
    }

    // The share of the longer key that the two have in common at their starts and ends.
    private static double likeness(String one, String other) {
        int shorter = Math.min(one.length(), other.length());
        int start = 0;
        while (start < shorter && one.charAt(start) == other.charAt(start)) {
            start++;
        }
        int end = 0;
        while (start + end < shorter && one.charAt(one.length() - 1 - end) == other.charAt(other.length() - 1 - end)) {
            end++;
        }
        return (double) (start + end) / Math.max(one.length(), other.length());
    }

    /**
     * Checks every key and value, with no well.
     *
     * @throws InvalidInputException naming the first that is unknown or out of range
     */
    public static void check(Interpretation interpretation) {
        check(interpretation.settings());
        interpretation.zones().forEach(zone -> {
            try {
                check(zone.overrides());
            } catch (InvalidInputException refusal) {
                throw refusal.inZone(zone.name());
            }
        });
    }

    private static void check(Settings settings) {
        settings.values().forEach((key, value) -> parameter(key).check(value));
    }

    /**
     * Runs every method whose inputs are there; the result's notes say what was assumed and skipped.
     *
     * @throws InvalidInputException for a parameter that is out of range or names a curve that cannot serve, or a pick outside the data or with no usable samples
     * @throws java.util.concurrent.CancellationException if the thread is interrupted
     */
    public static Result interpret(Well well, Interpretation interpretation) {
        return run(METHODS, well, interpretation, Optional.empty());
    }

    /**
     * As {@link #interpret(Well, Interpretation)}, and with the same result, but quicker after an edit: it runs only the
     * methods that read something which differs from the earlier result. That may be any result, even of another well.
     */
    public static Result reinterpret(Well well, Interpretation interpretation, Result earlier) {
        return run(METHODS, well, interpretation, Optional.of(earlier));
    }

    /** As {@link #interpret(Well, Interpretation)}, with only the methods that have these keys. */
    public static Result interpret(Well well, Interpretation interpretation, Set<String> methodKeys) {
        List<Method> chosen = METHODS.stream()
                .filter(method -> methodKeys.contains(method.info().key()))
                .toList();
        if (chosen.size() != methodKeys.size()) {
            throw new InvalidInputException("Not all of " + methodKeys + " are methods.");
        }
        return run(chosen, well, interpretation, Optional.empty());
    }

    private static Result run(
            List<Method> methods, Well imported, Interpretation interpretation, Optional<Result> earlier) {
        check(interpretation);
        PreparedWell prepared =
                PreparedWell.of(imported, interpretation, earlier.flatMap(result -> result.detail(PreparedWell.class)));
        Well well = prepared.well();
        DepthAxis depth = well.depth();
        for (Interval pick : interpretation.picks()) {
            if (pick.base() < depth.top() || pick.top() > depth.base()) {
                String unit = " " + depth.unit().symbol();
                throw new InvalidInputException(
                        InvalidInputException.Kind.PICK,
                        pick.toString(),
                        "The water pick " + pick + unit
                                + " is outside the data, which run from " + Statistics.text(depth.top(), 7) + " to "
                                + Statistics.text(depth.base(), 7) + unit + ".");
            }
        }
        List<Method> steps = Stream.concat(
                        prepared.derived().among(methods, interpretation).stream(), Stream.of(prepared))
                .toList();
        return earlier.map(result -> Run.all(steps, well, interpretation, result))
                .orElseGet(() -> Run.all(steps, well, interpretation));
    }
}
