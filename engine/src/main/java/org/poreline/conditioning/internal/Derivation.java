package org.poreline.conditioning.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.poreline.conditioning.Conditioning;
import org.poreline.engine.Engine;
import org.poreline.interpretation.CurveSetup;
import org.poreline.interpretation.DerivedCurve;
import org.poreline.interpretation.Interpretation;
import org.poreline.method.Method;
import org.poreline.method.Output;
import org.poreline.method.Run;
import org.poreline.method.internal.Advice;
import org.poreline.well.Curve;
import org.poreline.well.DepthAxis;
import org.poreline.well.Family;
import org.poreline.well.InvalidInputException;
import org.poreline.well.Mapped;
import org.poreline.well.Series;
import org.poreline.well.Well;
import org.poreline.well.internal.Recognition;

/** Works through a well's recipes, each after those that it reads. */
final class Derivation {
    final List<FormulaMethod> late = new ArrayList<>();
    final List<EditedCurve> edited = new ArrayList<>();
    final Map<String, BitSet> estimated = new HashMap<>();
    final Map<String, BitSet> flaggedOnImport;
    final Map<String, Advice> warnings = new LinkedHashMap<>();
    /** Whether a recipe has read the bad-hole flag, which depends on the parameters. */
    boolean hasReadParameters;

    private final Interpretation interpretation;
    private final Well imported;
    private final List<DerivedCurve> waiting;
    private final List<DerivedCurve> underWay = new ArrayList<>();
    private Well well;

    Derivation(Well asRead, Interpretation interpretation) {
        this.interpretation = interpretation;
        CurveSetup setup = interpretation.curves();
        imported = setup.depthUnit().map(asRead::withDepthUnit).orElse(asRead).withUnits(setup.units());
        well = imported;
        flaggedOnImport = PatchFlags.in(imported);
        estimated.putAll(flaggedOnImport);
        waiting = new ArrayList<>(setup.derived());
        while (!waiting.isEmpty()) {
            make(waiting.get(0));
        }
        late.forEach(this::checkIsNoLog);
        well = well.withMapping(setup.mapping());
    }

    Well well() {
        return well;
    }

    private void make(DerivedCurve recipe) {
        waiting.remove(recipe);
        underWay.add(recipe);
        try {
            checkName(recipe.name());
            Reader reader = new Reader(recipe);
            Operand made = recipe.operation() == DerivedCurve.Operation.EDIT
                    ? edit(recipe, reader)
                    : Recipes.make(recipe, reader);
            if (reader.computed.isEmpty()) {
                well = well.withCurve(made.curve());
                estimated.put(recipe.name(), made.estimated());
            } else {
                late.add(new FormulaMethod(recipe, outputOf(recipe, made, reader), reader.computed));
            }
        } catch (InvalidInputException refusal) {
            throw refusal.kind() == InvalidInputException.Kind.OTHER
                    ? new InvalidInputException(
                            InvalidInputException.Kind.DERIVED_CURVE,
                            recipe.name(),
                            String.valueOf(refusal.getMessage()))
                    : refusal;
        }
        underWay.remove(recipe);
    }

    private void checkName(String name) {
        if (!name.matches("[^\\s.:]+")) {
            throw new InvalidInputException("\"" + name + "\" cannot name a curve: use one word with no dot or colon.");
        }
        if (well.curve(name).isPresent() || lateOutput(name).isPresent()) {
            throw new InvalidInputException("The well already has a curve named " + name
                    + ". Imported curves are never altered, so give the new one another name.");
        }
    }

    private Operand edit(DerivedCurve recipe, Reader reader) {
        try {
            EditRecipe edits = EditRecipe.parse(recipe.source());
            LogDraft draft = new LogDraft(well.depth(), edits.source(), reader::log, this::badHole);
            edits.steps().forEach(draft::apply);
            draft.warnings()
                    .forEach((warning, place) -> warnings.put(
                            "In " + recipe.name() + ", " + warning + ".",
                            Advice.toOpen(Advice.Remedy.LOG_EDITING).at(List.of(place))));
            edited.add(draft.record(recipe.name(), edits));
            return draft.finished(recipe.name());
        } catch (InvalidInputException problem) {
            throw Recipes.refusal("The edit of " + recipe.name(), problem);
        }
    }

    // The flag as the methods will compute it, from those of the chosen curves that there are so far.
    private Series badHole() {
        hasReadParameters = true;
        Map<Family, String> chosen = new HashMap<>(interpretation.curves().mapping());
        chosen.values()
                .removeIf(choice -> Stream.concat(waiting.stream(), underWay.stream())
                                .anyMatch(recipe -> isIn(choice, recipe.name()))
                        || late.stream()
                                .anyMatch(curve -> isIn(choice, curve.recipe().name())));
        List<Method> methods = Conditioning.methods().stream()
                .filter(method -> method instanceof LoggingHeader
                        || method.info().outputs().contains(Output.BADHOLE))
                .toList();
        return Run.all(methods, well.withMapping(chosen), interpretation.withPicks(List.of()))
                .series(Output.BADHOLE);
    }

    /** Whether a family's choice of curves, such as RT+ILD, holds a curve. */
    static boolean isIn(String choice, String curve) {
        return choice.equalsIgnoreCase(curve)
                || Stream.of(choice.split(Pattern.quote(Recognition.THEN)))
                        .map(String::strip)
                        .anyMatch(curve::equalsIgnoreCase);
    }

    private static Output outputOf(DerivedCurve recipe, Operand made, Reader reader) {
        if (builtIn(recipe.name()).isPresent()) {
            throw new InvalidInputException(
                    "Poreline computes a curve named " + recipe.name() + " itself, so give the new one another name.");
        }
        String label = recipe.operation() != DerivedCurve.Operation.FORMULA
                ? "Computed " + made.curve().description()
                : CurveName.replaceIn(
                        recipe.source(),
                        (name, written) -> reader.computed.containsKey(name)
                                ? "computed " + name.name()
                                : reader.isStored(name.name())
                                                && builtIn(name.name()).isPresent()
                                        ? "the file's " + name.name()
                                        : name.name());
        return new Output(recipe.name().toUpperCase(Locale.ROOT), made.curve().unit(), label);
    }

    private void checkIsNoLog(FormulaMethod curve) {
        interpretation.curves().mapping().forEach((family, choice) -> {
            if (isIn(choice, curve.recipe().name())) {
                throw new InvalidInputException(
                        InvalidInputException.Kind.MAPPING,
                        family.key(),
                        curve.recipe().name() + " cannot serve as " + family.label()
                                + ", since that would be circular: it uses the computed "
                                + curve.computed().values().iterator().next().mnemonic()
                                + ", and all logs are read before any curve is computed.");
            }
        });
    }

    private Optional<Output> lateOutput(String name) {
        return late.stream()
                .map(FormulaMethod::output)
                .filter(output -> output.mnemonic().equalsIgnoreCase(name))
                .findFirst();
    }

    static Optional<Output> builtIn(String name) {
        return Engine.methods().stream()
                .flatMap(method -> method.outputs().stream())
                .filter(output -> output.mnemonic().equalsIgnoreCase(name))
                .findFirst();
    }

    /** Finds the curves of one recipe, and notes which of them are yet to be computed. */
    private final class Reader implements Operands {
        final Map<CurveName, Output> computed = new LinkedHashMap<>();
        private final DerivedCurve recipe;

        Reader(DerivedCurve recipe) {
            this.recipe = recipe;
        }

        @Override
        public DepthAxis depth() {
            return well.depth();
        }

        @Override
        public boolean isStored(String name) {
            return well.curve(name).isPresent();
        }

        @Override
        public Operand get(CurveName wanted) {
            String name = wanted.name();
            boolean isComputed = wanted.origin() == CurveName.Origin.COMPUTED;
            if (isComputed ? builtIn(name).isEmpty() : !isStored(name)) {
                makeFirst(name);
            }
            Optional<Curve> stored = well.curve(name).filter(curve -> !isComputed);
            if (stored.isPresent()) {
                if (wanted.origin() == CurveName.Origin.EITHER
                        && builtIn(name).isPresent()
                        && recipe.operation() == DerivedCurve.Operation.FORMULA) {
                    warnings.put(
                            "In the formula for " + recipe.name() + ", " + name + " is "
                                    + (imported.curve(name).isPresent() ? "the file's" : "your derived")
                                    + " curve, and not the one that Poreline computes. Write file:" + name
                                    + " to confirm that, or computed:"
                                    + name + " for Poreline's.",
                            Advice.toOpen(Advice.Remedy.NONE).minor());
                }
                return stored(stored.get());
            }
            Output output = lateOutput(name)
                    .or(() -> builtIn(name).filter(any -> wanted.origin() != CurveName.Origin.FILE))
                    .orElseThrow(() -> new InvalidInputException(
                            switch (wanted.origin()) {
                                case COMPUTED -> "Poreline computes no curve " + name;
                                case FILE -> "the well has no imported or derived curve " + name;
                                case EITHER -> "the well has no imported, derived or computed curve " + name;
                            }));
            computed.put(wanted, output);
            return FormulaMethod.operand(output, Series.constant(Double.NaN, depth().size()), depth());
        }

        private Operand stored(Curve curve) {
            return Operand.of(well, curve, estimated.getOrDefault(curve.name(), new BitSet()));
        }

        private void makeFirst(String name) {
            List<String> loop = underWay.stream()
                    .map(DerivedCurve::name)
                    .dropWhile(other -> !other.equalsIgnoreCase(name))
                    .toList();
            if (!loop.isEmpty()) {
                throw new InvalidInputException(
                        InvalidInputException.Kind.DERIVED_CURVE,
                        recipe.name(),
                        (recipe.operation() == DerivedCurve.Operation.FORMULA ? "The formula for " : "The recipe for ")
                                + loop.get(0) + " is circular: " + loop.get(0) + " uses "
                                + loop.stream()
                                        .skip(1)
                                        .map(next -> next + ", which uses ")
                                        .collect(Collectors.joining())
                                + (loop.size() == 1 ? "itself" : loop.get(0)) + "."
                                + builtIn(name)
                                        .map(output -> " For Poreline's curve, write computed:" + output.mnemonic()
                                                + ", and give the new one another name.")
                                        .orElse(""));
            }
            waiting.stream()
                    .filter(other -> other.name().equalsIgnoreCase(name))
                    .findFirst()
                    .ifPresent(Derivation.this::make);
        }

        /** A log that an edit reads: a curve, or a family as in {@link EditRecipe#nameOf}. */
        Operand log(String text) {
            if (text.startsWith(EditRecipe.FAMILY)) {
                return family(text.substring(EditRecipe.FAMILY.length()).split("=", 2));
            }
            Operand found = get(CurveName.parse(text));
            if (!computed.isEmpty()) {
                throw new InvalidInputException(
                        found.curve().name() + " is a computed curve, and an edit reads only logs");
            }
            return found;
        }

        private Operand family(String[] keyAndChoice) {
            Family family = Family.of(keyAndChoice[0]);
            Map<Family, String> chosen = keyAndChoice.length > 1 ? Map.of(family, keyAndChoice[1]) : Map.of();
            Well read = chosen.isEmpty() ? imported : well.withMapping(chosen);
            Mapped mapped = Optional.ofNullable(read.mapping().get(family))
                    .orElseThrow(() -> new InvalidInputException("the well has no log for " + family.key()));
            if (!mapped.remark().isEmpty()) {
                warnings.put(mapped.remark(), Advice.toOpen(Advice.Remedy.CURVES_AND_UNITS));
            }
            return new Operand(mapped.converted(), family.unit(), estimatedIn(read, family, chosen, estimated));
        }
    }

    /** The samples of a family's log that were bridged or patched, in its own curve or in one that fills its gaps. */
    static BitSet estimatedIn(Well well, Family family, Map<Family, String> chosen, Map<String, BitSet> estimated) {
        BitSet all = new BitSet();
        Mapped mapped = well.mapping().get(family);
        if (mapped == null) {
            return all;
        }
        estimated.forEach((name, samples) -> {
            if (name.equals(mapped.source().name())) {
                all.or(samples);
            } else if (!samples.isEmpty()
                    && (isIn(chosen.getOrDefault(family, ""), name)
                            || well.curve(name).flatMap(Recognition::familyOf).equals(Optional.of(family)))) {
                Series own = mapped.source().values();
                Series joined = mapped.converted().values();
                samples.stream()
                        .filter(i -> Double.isNaN(own.at(i)) && !Double.isNaN(joined.at(i)))
                        .forEach(all::set);
            }
        });
        return all;
    }
}
