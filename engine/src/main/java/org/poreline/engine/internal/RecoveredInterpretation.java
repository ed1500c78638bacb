package org.poreline.engine.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.poreline.engine.Engine;
import org.poreline.interpretation.CurveSetup;
import org.poreline.interpretation.Interpretation;
import org.poreline.interpretation.Settings;
import org.poreline.interpretation.Zone;
import org.poreline.well.InvalidInputException;
import org.poreline.well.Well;

/**
 * What can be kept of a stored interpretation that the engine refuses.
 *
 * @param isAccepted false if the engine refuses the well even with nothing set
 * @param losses for each thing that was set aside, why and what it was
 */
public record RecoveredInterpretation(Interpretation kept, List<String> losses, boolean isAccepted) {
    private record Loss(String what, Interpretation rest) {}

    /** Sets aside only what is at fault, one thing at a time, until the engine accepts the rest or nothing is left. */
    public static RecoveredInterpretation of(Well well, Interpretation stored) {
        Interpretation kept = stored;
        List<String> losses = new ArrayList<>();
        Optional<InvalidInputException> refusal = refusal(well, kept);
        while (refusal.isPresent() && !kept.equals(Interpretation.DEFAULTS)) {
            Loss loss = blame(well, kept, refusal.get());
            losses.add(refusal.get().getMessage() + " " + loss.what + " was set aside.");
            kept = loss.rest;
            refusal = refusal(well, kept);
        }
        return new RecoveredInterpretation(kept, List.copyOf(losses), refusal.isEmpty());
    }

    /** The interpretation without the one setting that a refusal names; empty if it names none of its settings. */
    public static Optional<Interpretation> withoutSetting(Interpretation all, InvalidInputException refusal) {
        return refusal.kind() == InvalidInputException.Kind.PARAMETER
                        && valueOf(all, refusal).isPresent()
                ? Optional.of(all.with(refusal.zone(), refusal.subject(), ""))
                : Optional.empty();
    }

    /** The value of the setting that a refusal names. */
    public static Optional<String> valueOf(Interpretation all, InvalidInputException refusal) {
        return (refusal.zone().isEmpty()
                        ? Optional.of(all.settings())
                        : refusal.zone().flatMap(all::zone).map(Zone::overrides))
                .flatMap(settings -> settings.get(refusal.subject()));
    }

    private static Optional<InvalidInputException> refusal(Well well, Interpretation interpretation) {
        try {
            Engine.interpret(well, interpretation);
            return Optional.empty();
        } catch (InvalidInputException refusal) {
            return Optional.of(refusal);
        }
    }

    private static Loss blame(Well well, Interpretation all, InvalidInputException refusal) {
        Map<List<Object>, Loss> parts = parts(all);
        Loss named = parts.get(List.of(refusal.kind(), refusal.subject(), refusal.zone()));
        if (named != null) {
            return named;
        }
        // The refusal names nothing, so the fault is whichever part takes it away.
        return parts.values().stream()
                .filter(loss -> refusal(well, loss.rest)
                        .filter(next ->
                                next.kind() == refusal.kind() && next.subject().equals(refusal.subject()))
                        .isEmpty())
                .findFirst()
                .or(() -> parts.values().stream().findFirst())
                .orElse(new Loss("The interpretation", Interpretation.DEFAULTS));
    }

    // Each thing that can be set aside, under the kind, subject and zone by which a refusal would name it.
    private static Map<List<Object>, Loss> parts(Interpretation all) {
        Map<List<Object>, Loss> parts = new LinkedHashMap<>();
        Optional<String> well = Optional.empty();
        CurveSetup setup = all.curves();
        setup.mapping()
                .keySet()
                .forEach(family -> parts.put(
                        List.of(InvalidInputException.Kind.MAPPING, family.key(), well),
                        new Loss(
                                "That choice of curve",
                                all.withCurves(new CurveSetup(
                                        setup.depthUnit(),
                                        setup.units(),
                                        setup.derived(),
                                        without(setup.mapping(), family))))));
        setup.units()
                .keySet()
                .forEach(curve -> parts.put(
                        List.of(InvalidInputException.Kind.UNIT, curve, well),
                        new Loss(
                                "The unit given to " + curve,
                                all.withCurves(new CurveSetup(
                                        setup.depthUnit(),
                                        without(setup.units(), curve),
                                        setup.derived(),
                                        setup.mapping())))));
        setup.derived()
                .forEach(curve -> parts.put(
                        List.of(InvalidInputException.Kind.DERIVED_CURVE, curve.name(), well),
                        new Loss(
                                "The derived curve " + curve.name(),
                                all.withCurves(setup.withDerived(without(setup.derived(), curve))))));
        addSettings(parts, all, well, all.settings());
        all.zones().forEach(zone -> addSettings(parts, all, Optional.of(zone.name()), zone.overrides()));
        all.picks()
                .forEach(pick -> parts.put(
                        List.of(InvalidInputException.Kind.PICK, pick.toString(), well),
                        new Loss("The water pick " + pick, all.withPicks(without(all.picks(), pick)))));
        return parts;
    }

    private static void addSettings(
            Map<List<Object>, Loss> parts, Interpretation all, Optional<String> zone, Settings settings) {
        settings.values()
                .forEach((key, value) -> parts.put(
                        List.of(InvalidInputException.Kind.PARAMETER, key, zone),
                        new Loss("The setting " + key + " = " + value, all.with(zone, key, ""))));
    }

    private static <T> List<T> without(List<T> all, T one) {
        return all.stream().filter(other -> !other.equals(one)).toList();
    }

    private static <K> Map<K, String> without(Map<K, String> all, K key) {
        Map<K, String> rest = new HashMap<>(all);
        rest.remove(key);
        return rest;
    }
}
