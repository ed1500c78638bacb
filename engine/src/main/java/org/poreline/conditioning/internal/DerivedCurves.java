package org.poreline.conditioning.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.poreline.interpretation.Interpretation;
import org.poreline.interpretation.Settings;
import org.poreline.interpretation.Zone;
import org.poreline.method.Method;
import org.poreline.method.MethodInfo;
import org.poreline.method.Output;
import org.poreline.method.Parameter;
import org.poreline.method.Result;
import org.poreline.method.Run;
import org.poreline.well.Family;
import org.poreline.well.InvalidInputException;
import org.poreline.well.Well;

/**
 * What a well's recipes make. Curves that are made from logs alone join the well. Those that read computed curves become
 * methods, and join the result. It is also a detail of every result that has a derived or patched curve.
 */
public final class DerivedCurves {
    private static final MethodInfo INFO = new MethodInfo(
            "derived-curves",
            "Derived curves",
            "Reports how the logs were edited.",
            "The user's own recipes",
            List.of(),
            List.of(),
            List.of());

    private final Well imported;
    private final Interpretation interpretation;
    private final Derivation made;

    private DerivedCurves(Well imported, Interpretation interpretation) {
        this.imported = imported;
        this.interpretation = interpretation;
        made = new Derivation(imported, interpretation);
    }

    /** Follows the recipes, or refuses the first recipe, unit or choice of curve that cannot be used. */
    public static DerivedCurves of(Well imported, Interpretation interpretation) {
        return new DerivedCurves(imported, interpretation);
    }

    public static Optional<DerivedCurves> in(Result result) {
        return result.detail(DerivedCurves.class);
    }

    /** Whether Poreline has a method that computes a curve of that name. */
    public static boolean isComputedName(String name) {
        return Derivation.builtIn(name).isPresent();
    }

    /** The samples at which any of these logs was bridged or patched, or was made from a log that was. */
    public static BitSet estimated(Result result, Family... families) {
        BitSet all = new BitSet();
        in(result)
                .ifPresent(curves -> Stream.of(families)
                        .forEach(family -> all.or(Derivation.estimatedIn(
                                curves.well(),
                                family,
                                curves.interpretation.curves().mapping(),
                                curves.made.estimated))));
        return all;
    }

    BitSet estimatedIn(String curve) {
        return made.estimated.getOrDefault(curve, new BitSet());
    }

    /** The edits of the curve with that name, if it is an edited one. */
    public static Optional<EditedCurve> edited(Result result, String curve) {
        return in(result).stream()
                .flatMap(curves -> curves.made.edited.stream())
                .filter(edited -> edited.name().equals(curve))
                .findFirst();
    }

    /** The well with units corrected, derived curves added and families mapped. */
    public Well well() {
        return made.well();
    }

    /** Whether {@link #of} would give the same for these. */
    public boolean holdsFor(Well otherWell, Interpretation other) {
        return otherWell.equals(imported)
                && other.curves().equals(interpretation.curves())
                && (!made.hasReadParameters
                        || (other.settings().equals(interpretation.settings())
                                && other.zones().equals(interpretation.zones())));
    }

    /**
     * The methods, with one more for each recipe that reads their outputs.
     *
     * @throws InvalidInputException if a parameter is set to a curve that can be computed only after it is needed
     */
    public List<Method> among(List<Method> methods, Interpretation now) {
        if (interpretation.curves().derived().isEmpty() && made.flaggedOnImport.isEmpty()) {
            return methods;
        }
        List<Method> all = new ArrayList<>(methods);
        all.add(0, new Notes(this));
        for (FormulaMethod curve : made.late) {
            Collection<Output> inputs = curve.computed().values();
            if (inputs.stream().allMatch(input -> lastMaker(all, input) >= 0)) {
                Output latest = Collections.max(inputs, Comparator.comparingInt(input -> lastMaker(all, input)));
                int place = lastMaker(all, latest) + 1;
                all.subList(0, place).forEach(earlier -> checkDoesNotRead(earlier, curve, latest, now));
                all.add(place, curve);
            }
        }
        return List.copyOf(all);
    }

    private static int lastMaker(List<Method> methods, Output output) {
        int index = methods.size() - 1;
        while (index >= 0
                && methods.get(index).info().outputs().stream()
                        .noneMatch(own -> own.mnemonic().equals(output.mnemonic()))) {
            index--;
        }
        return index;
    }

    private static void checkDoesNotRead(Method earlier, FormulaMethod curve, Output input, Interpretation now) {
        String name = curve.recipe().name();
        for (Parameter parameter : earlier.info().parameters()) {
            Predicate<Settings> namesIt = settings -> settings.get(parameter.key())
                    .map(parameter::check)
                    .filter((Parameter.CURVE_PREFIX + name)::equalsIgnoreCase)
                    .isPresent();
            Optional<Zone> zone = now.zones().stream()
                    .filter(each -> namesIt.test(each.overrides()))
                    .findFirst();
            if (zone.isPresent() || namesIt.test(now.settings())) {
                InvalidInputException refusal = new InvalidInputException(
                        InvalidInputException.Kind.PARAMETER,
                        parameter.key(),
                        "The formula for " + name + " is circular: " + name + " uses the computed " + input.mnemonic()
                                + ", and " + parameter.key() + " is set to " + name + ", but " + parameter.key()
                                + " is needed before " + input.mnemonic() + " can be computed.");
                throw zone.map(found -> refusal.inZone(found.name())).orElse(refusal);
            }
        }
    }

    private record Notes(DerivedCurves curves) implements Method {
        @Override
        public MethodInfo info() {
            return INFO;
        }

        @Override
        public void run(Run run) {
            run.attach(curves);
            curves.made.warnings.forEach((warning, advice) -> advice.warn(run, warning));
            curves.made.flaggedOnImport.keySet().forEach(log -> run.assumed(PatchFlags.note(log)));
            for (EditedCurve edited : curves.made.edited) {
                edited.findings().forEach(finding -> run.assumed(edited.name() + " is " + finding + "."));
            }
        }
    }
}
