package org.poreline.engine.internal;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.poreline.method.MethodInfo;
import org.poreline.method.Note;
import org.poreline.method.Parameter;
import org.poreline.method.Result;
import org.poreline.method.internal.Advice;
import org.poreline.pay.internal.PayParameters;
import org.poreline.well.Family;
import org.poreline.well.Mapped;

/** A result's warning with its advice. Warnings on the same water pick, or on units, are one, with a sentence for each fault. */
public record Warning(List<String> sentences, Advice advice) {
    private static final Set<Family> MAIN_LOGS = Set.of(
            Family.GAMMA_RAY,
            Family.DENSITY,
            Family.NEUTRON,
            Family.P_SLOWNESS,
            Family.S_SLOWNESS,
            Family.DEEP_RESISTIVITY);

    /** The warnings, the most important first. Of equals, those at depths with pay come first. */
    public static List<Warning> ranked(Result result) {
        Map<String, Advice> given = new HashMap<>();
        result.details(Advice.Given.class).forEach(one -> given.putIfAbsent(one.warning(), one.advice()));
        for (Mapped mapped : result.well().mapping().values()) {
            Advice advice = Advice.toOpen(Advice.Remedy.CURVES_AND_UNITS);
            given.putIfAbsent(mapped.remark(), MAIN_LOGS.contains(mapped.family()) ? advice : advice.minor());
        }
        Map<Object, Warning> warnings = new LinkedHashMap<>();
        for (Note note : result.notes()) {
            if (note.kind() == Note.Kind.WARNING) {
                Advice advice = Objects.requireNonNullElseGet(given.get(note.text()), () -> byMethod(result, note));
                warnings.merge(
                        advice.importance() == Advice.Importance.BASELINE || isOnUnits(advice) ? advice : note,
                        new Warning(List.of(note.text()), advice),
                        (first, next) -> new Warning(
                                Stream.concat(first.sentences.stream(), next.sentences.stream())
                                        .toList(),
                                advice));
            }
        }
        return warnings.values().stream()
                .sorted(Comparator.comparing((Warning warning) -> warning.advice.importance())
                        .thenComparing(warning -> isOnUnits(warning.advice))
                        .thenComparing(warning -> !warning.touchesPay(result)))
                .toList();
    }

    // An inferred unit is seldom wrong, and a file that lacks one unit usually lacks all.
    private static boolean isOnUnits(Advice advice) {
        return advice.remedy() == Advice.Remedy.CURVES_AND_UNITS;
    }

    private static Advice byMethod(Result result, Note note) {
        return result.methodOf(note)
                .map(MethodInfo::parameters)
                .filter(parameters -> !parameters.isEmpty())
                .map(parameters -> Advice.toSet(parameters.toArray(Parameter[]::new)))
                .orElseGet(() -> Advice.toOpen(Advice.Remedy.NONE));
    }

    private boolean touchesPay(Result result) {
        return advice.places().isEmpty()
                || advice.places().stream()
                        .flatMapToInt(result.well().depth()::indices)
                        .mapToDouble(result.series(PayParameters.PAY)::at)
                        .anyMatch(pay -> pay > 0);
    }

    public String text() {
        return String.join(" ", sentences);
    }

    /** Whether it can change the fluids or the pay. */
    public boolean isMajor() {
        return advice.importance() != Advice.Importance.SIDE_RESULT;
    }
}
