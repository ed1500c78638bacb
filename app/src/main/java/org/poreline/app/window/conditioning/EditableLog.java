package org.poreline.app.window.conditioning;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.poreline.app.layout.CurveRef;
import org.poreline.app.tracks.EditMarks;
import org.poreline.app.tracks.ShownTrace;
import org.poreline.app.window.state.Workbench;
import org.poreline.conditioning.internal.CurveChanges;
import org.poreline.conditioning.internal.EditRecipe;
import org.poreline.conditioning.internal.EditedCurve;
import org.poreline.interpretation.DerivedCurve;
import org.poreline.interpretation.Interpretation;
import org.poreline.method.Result;
import org.poreline.well.Curve;
import org.poreline.well.Family;
import org.poreline.well.Mapped;
import org.poreline.well.Well;

/** A log as the tracks show it: that of a family, or a curve by its name. */
public record EditableLog(CurveRef ref) {
    /** The logs of the families, then the other curves. */
    static List<EditableLog> allIn(Result result) {
        Collection<Mapped> serving = result.well().mapping().values();
        return Stream.concat(
                        serving.stream()
                                .filter(mapped -> mapped.family() != Family.TVD)
                                .map(mapped -> CurveRef.family(mapped.family())),
                        result.well().curves().stream()
                                .filter(curve -> serving.stream()
                                        .noneMatch(mapped -> mapped.source().equals(curve)))
                                .map(curve -> CurveRef.input(curve.name())))
                .map(EditableLog::new)
                .toList();
    }

    Optional<Family> family() {
        return ref.kind() == CurveRef.Kind.FAMILY ? Optional.of(Family.of(ref.name())) : Optional.empty();
    }

    Optional<Curve> curve(Result result) {
        return ShownTrace.curve(ref, result);
    }

    public String name(Result result) {
        return curve(result).map(Curve::name).orElse(ref.name());
    }

    Optional<EditedCurve> edits(Result result) {
        return EditMarks.of(result, ref);
    }

    /** Whether its edits would show where it is drawn. Any other curve must be copied first. */
    public boolean isReady(Result result) {
        return family().isPresent() ? curve(result).isPresent() : edits(result).isPresent();
    }

    /** How another log's recipe names it. */
    String inRecipe(Result result) {
        return family().map(result.well().mapping()::get)
                .map(mapped -> EditRecipe.nameOf(mapped, result.interpretation().curves()))
                .orElse(ref.name());
    }

    /** Changes its recipe, which starts with the first edit. */
    public UnaryOperator<Interpretation> changing(Result result, UnaryOperator<EditRecipe> change) {
        return all -> family().map(family -> CurveChanges.edit(all, result, family, change))
                .orElseGet(() -> isReady(result)
                        ? CurveChanges.edit(all, ref.name(), change)
                        : CurveChanges.add(
                                all,
                                change.apply(new EditRecipe(ref.name(), List.of()))
                                        .named(CurveChanges.freeName(result, ref.name()))));
    }

    /** Gives it another recipe. A family whose last step is removed goes back to the log as it was. */
    public UnaryOperator<Interpretation> replacing(Workbench workbench, EditRecipe recipe) {
        Result result = workbench.result().orElseThrow();
        Well imported = workbench.well().orElseThrow().well();
        String name = edits(result).orElseThrow().name();
        return all -> recipe.steps().isEmpty() && family().isPresent() && !isRead(all, name)
                ? CurveChanges.remove(all, imported, name)
                : CurveChanges.edit(all, name, old -> recipe);
    }

    // Renaming touches exactly those recipes that read it.
    private static boolean isRead(Interpretation all, String name) {
        List<DerivedCurve> renamed =
                CurveChanges.rename(all, name, name + "_").curves().derived();
        return all.curves().derived().stream()
                .anyMatch(other -> !other.name().equals(name) && !renamed.contains(other));
    }
}
