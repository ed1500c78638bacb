package org.poreline.field.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.poreline.conditioning.internal.DerivedCurves;
import org.poreline.conditioning.internal.EditRecipe;
import org.poreline.conditioning.internal.Normalise;
import org.poreline.interpretation.CurveSetup;
import org.poreline.interpretation.DerivedCurve;
import org.poreline.interpretation.Interpretation;
import org.poreline.well.Family;
import org.poreline.well.InvalidInputException;
import org.poreline.well.Mapped;
import org.poreline.well.Well;

/** Puts a normalisation into the recipe of a well's log, and takes it out again. The imported curve stays as it is. */
public final class NormalisedLogs {
    private static final String SUFFIX = "_NORM";
    private static final String OF_FAMILY = "family:[^=]*=?";

    private NormalisedLogs() {}

    /** The normalisation of the log that serves as the family. */
    public static Optional<Normalise> in(Interpretation interpretation, Family family) {
        return edited(interpretation.curves(), family).stream()
                .flatMap(curve -> EditRecipe.parse(curve.source()).steps().stream())
                .filter(Normalise.class::isInstance)
                .map(Normalise.class::cast)
                .findFirst();
    }

    /** The step replaces an earlier one. A log that has been edited gets it as its last step; another gets a new curve. */
    public static Interpretation with(Well imported, Interpretation interpretation, Normalise step) {
        Interpretation plain = without(imported, interpretation, step.family());
        CurveSetup setup = plain.curves();
        Optional<DerivedCurve> edited = edited(setup, step.family());
        if (edited.isPresent()) {
            return plain.withCurves(replacing(
                    setup, edited.get(), EditRecipe.parse(edited.get().source()).with(step)));
        }
        Well well = DerivedCurves.of(imported, plain).well();
        Mapped log = Optional.ofNullable(well.mapping().get(step.family()))
                .orElseThrow(() -> new InvalidInputException(well.name() + " has no such log to normalise."));
        String stem = log.source().name().replaceAll("[\\s.:]+", "_") + SUFFIX;
        String name = stem;
        for (int number = 2; well.curve(name).isPresent(); number++) {
            name = stem + number;
        }
        DerivedCurve made = new EditRecipe(EditRecipe.nameOf(log, setup), List.of(step)).named(name);
        return plain.withCurves(setup.withDerived(
                        Stream.concat(setup.derived().stream(), Stream.of(made)).toList())
                .withMapping(step.family(), name));
    }

    /** Without the step, and without its curve if nothing else needs that. */
    public static Interpretation without(Well imported, Interpretation interpretation, Family family) {
        if (in(interpretation, family).isEmpty()) {
            return interpretation;
        }
        CurveSetup setup = interpretation.curves();
        DerivedCurve curve = edited(setup, family).orElseThrow();
        EditRecipe recipe = EditRecipe.parse(curve.source());
        EditRecipe rest = recipe.withSteps(recipe.steps().stream()
                .filter(step -> !(step instanceof Normalise))
                .toList());
        List<DerivedCurve> others =
                setup.derived().stream().filter(other -> !other.equals(curve)).toList();
        if (!rest.steps().isEmpty() || others.stream().anyMatch(other -> reads(other, curve))) {
            return interpretation.withCurves(replacing(setup, curve, rest));
        }
        Map<Family, String> mapping = new HashMap<>(setup.mapping());
        mapping.remove(family);
        String source = recipe.source().replaceFirst("^" + OF_FAMILY, "");
        Mapped usual = imported.mapping().get(family);
        if (!source.isEmpty() && (usual == null || !usual.source().name().equals(source))) {
            mapping.put(family, source);
        }
        return interpretation.withCurves(new CurveSetup(setup.depthUnit(), setup.units(), others, mapping));
    }

    /** For another well: without the edits, which hold one well's depths and values. */
    public static CurveSetup withoutEdits(CurveSetup setup) {
        List<DerivedCurve> kept = new ArrayList<>();
        Map<Family, String> mapping = new HashMap<>(setup.mapping());
        for (DerivedCurve curve : setup.derived()) {
            if (curve.operation() != DerivedCurve.Operation.EDIT) {
                kept.add(curve);
            } else if (setup.derived().stream().anyMatch(other -> reads(other, curve))) {
                kept.add(EditRecipe.parse(curve.source()).withSteps(List.of()).named(curve.name()));
            } else {
                mapping.values().removeIf(curve.name()::equals);
            }
        }
        return new CurveSetup(setup.depthUnit(), setup.units(), kept, mapping);
    }

    private static boolean reads(DerivedCurve recipe, DerivedCurve other) {
        return recipe.source().toUpperCase(Locale.ROOT).contains(other.name().toUpperCase(Locale.ROOT));
    }

    private static Optional<DerivedCurve> edited(CurveSetup setup, Family family) {
        return setup.derived().stream()
                .filter(curve -> curve.operation() == DerivedCurve.Operation.EDIT
                        && curve.name().equals(setup.mapping().get(family)))
                .findFirst();
    }

    private static CurveSetup replacing(CurveSetup setup, DerivedCurve old, EditRecipe recipe) {
        return setup.withDerived(setup.derived().stream()
                .map(curve -> curve.equals(old) ? recipe.named(old.name()) : curve)
                .toList());
    }
}
