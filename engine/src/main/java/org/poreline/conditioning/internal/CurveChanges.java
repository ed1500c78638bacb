package org.poreline.conditioning.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.poreline.interpretation.CurveSetup;
import org.poreline.interpretation.DerivedCurve;
import org.poreline.interpretation.Interpretation;
import org.poreline.interpretation.Settings;
import org.poreline.method.Parameter;
import org.poreline.method.Result;
import org.poreline.well.Family;
import org.poreline.well.Mapped;
import org.poreline.well.Well;
import org.poreline.well.internal.Recognition;

/** Changes to an interpretation's derived curves that keep right all that refers to them. */
public final class CurveChanges {
    private static final String SUFFIX = "_ED";

    private CurveChanges() {}

    public static Optional<DerivedCurve> recipe(Interpretation all, String name) {
        return all.curves().derived().stream()
                .filter(recipe -> recipe.name().equalsIgnoreCase(name))
                .findFirst();
    }

    /** The edited curve that alone serves as the family, if one does. */
    public static Optional<String> editedFor(Interpretation all, Family family) {
        return recipe(all, all.curves().mapping().getOrDefault(family, ""))
                .filter(recipe -> recipe.operation() == DerivedCurve.Operation.EDIT)
                .map(DerivedCurve::name);
    }

    /** A name for an edited copy of a curve, which no curve has yet. */
    public static String freeName(Result result, String curve) {
        String stem = curve.replaceAll("[\\s.:+;\"]", "_") + SUFFIX;
        return IntStream.iterate(1, n -> n + 1)
                .mapToObj(n -> n == 1 ? stem : stem + n)
                .filter(name -> result.well().curve(name).isEmpty()
                        && recipe(result.interpretation(), name).isEmpty())
                .findFirst()
                .orElseThrow();
    }

    /**
     * Edits the log of a family. The first step makes a copy of it, which then serves as the family.
     *
     * @param result tells which log serves now
     */
    public static Interpretation edit(
            Interpretation all, Result result, Family family, UnaryOperator<EditRecipe> change) {
        Optional<String> edited = editedFor(all, family);
        if (edited.isPresent()) {
            return edit(all, edited.get(), change);
        }
        Mapped mapped = Objects.requireNonNull(result.well().mapping().get(family));
        // The copy of a density porosity or of a logarithm holds another quantity, and is named for that.
        boolean isSameQuantity =
                mapped.converted().name().equals(mapped.source().name());
        String name = freeName(
                result,
                isSameQuantity ? mapped.source().name() : family.mnemonics().get(0));
        Interpretation copied = add(
                all,
                change.apply(new EditRecipe(EditRecipe.nameOf(mapped, all.curves()), List.of()))
                        .named(name));
        return copied.withCurves(copied.curves().withMapping(family, name));
    }

    /** Changes the steps of an edited curve. */
    public static Interpretation edit(Interpretation all, String name, UnaryOperator<EditRecipe> change) {
        return withEach(
                all,
                old -> old.name().equals(name)
                        ? change.apply(EditRecipe.parse(old.source())).named(name)
                        : old);
    }

    public static Interpretation add(Interpretation all, DerivedCurve recipe) {
        return all.withCurves(all.curves()
                .withDerived(Stream.concat(all.curves().derived().stream(), Stream.of(recipe))
                        .toList()));
    }

    /** Removes a derived curve. Where an edited one served as a family, the log that it was copied from serves again. */
    public static Interpretation remove(Interpretation all, Well imported, String name) {
        CurveSetup setup = all.curves();
        Optional<String> source = recipe(all, name)
                .filter(recipe -> recipe.operation() == DerivedCurve.Operation.EDIT)
                .map(recipe -> EditRecipe.parse(recipe.source())
                        .source()
                        .replaceFirst("^" + EditRecipe.FAMILY + "[^=]*=?", ""))
                .filter(curve -> !curve.isEmpty());
        Map<Family, String> mapping = new HashMap<>(setup.mapping());
        setup.mapping().forEach((family, choice) -> {
            if (choice.equals(name)) {
                mapping.remove(family);
                Optional<String> recognised = Optional.ofNullable(
                                imported.mapping().get(family))
                        .map(mapped -> mapped.source().name());
                source.filter(curve -> !recognised.equals(Optional.of(curve)))
                        .ifPresent(curve -> mapping.put(family, curve));
            }
        });
        return all.withCurves(new CurveSetup(
                setup.depthUnit(),
                setup.units(),
                setup.derived().stream()
                        .filter(recipe -> !recipe.name().equals(name))
                        .toList(),
                mapping));
    }

    /** Renames a derived curve, in the other recipes, the choices of curves and the parameters too. */
    public static Interpretation rename(Interpretation all, String old, String name) {
        UnaryOperator<String> inChoice = choice -> Stream.of(choice.split(Pattern.quote(Recognition.THEN), -1))
                .map(part -> part.strip().equalsIgnoreCase(old) ? name : part)
                .collect(Collectors.joining(Recognition.THEN));
        // Poreline's own curve of that name is another curve.
        Predicate<CurveName> isIt = used -> used.name().equalsIgnoreCase(old)
                && !(used.origin() == CurveName.Origin.COMPUTED && DerivedCurves.isComputedName(old));
        UnaryOperator<String> asSource = text -> {
            int choice = text.startsWith(EditRecipe.FAMILY) ? text.indexOf('=') + 1 : 0;
            CurveName used = CurveName.parse(text);
            return choice > 0
                    ? text.substring(0, choice) + inChoice.apply(text.substring(choice))
                    : isIt.test(used) ? new CurveName(used.origin(), name).toString() : text;
        };
        Interpretation renamed = withEach(
                all,
                recipe -> new DerivedCurve(
                        recipe.name().equals(old) ? name : recipe.name(),
                        recipe.operation(),
                        switch (recipe.operation()) {
                            case FORMULA ->
                                CurveName.replaceIn(
                                        recipe.source(),
                                        (used, written) -> isIt.test(used)
                                                ? new CurveName(used.origin(), name).inFormula()
                                                : written);
                            case EDIT ->
                                EditRecipe.parse(recipe.source())
                                        .withCurves(asSource)
                                        .toString();
                            case SHIFT, DESPIKE, SMOOTH -> asSource.apply(recipe.source());
                        },
                        recipe.amount(),
                        recipe.unit()));
        CurveSetup setup = renamed.curves();
        for (Map.Entry<Family, String> choice : all.curves().mapping().entrySet()) {
            setup = setup.withMapping(choice.getKey(), inChoice.apply(choice.getValue()));
        }
        UnaryOperator<Settings> inSettings = settings -> {
            Map<String, String> values = new HashMap<>(settings.values());
            values.replaceAll((key, value) ->
                    value.equalsIgnoreCase(Parameter.CURVE_PREFIX + old) ? Parameter.CURVE_PREFIX + name : value);
            return new Settings(values);
        };
        return renamed.withCurves(setup)
                .withSettings(inSettings.apply(all.settings()))
                .withZones(all.zones().stream()
                        .map(zone -> zone.withOverrides(inSettings.apply(zone.overrides())))
                        .toList());
    }

    private static Interpretation withEach(Interpretation all, UnaryOperator<DerivedCurve> change) {
        return all.withCurves(all.curves()
                .withDerived(all.curves().derived().stream().map(change).toList()));
    }
}
