package org.poreline.app.window.conditioning;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.ComboBox;
import javafx.scene.control.MenuButton;
import org.poreline.app.layout.CurveRef;
import org.poreline.app.window.controls.Controls;
import org.poreline.app.window.state.Workbench;
import org.poreline.conditioning.internal.Blank;
import org.poreline.conditioning.internal.Bridge;
import org.poreline.conditioning.internal.CurveEdit;
import org.poreline.conditioning.internal.DepthMatch;
import org.poreline.conditioning.internal.DerivedCurves;
import org.poreline.conditioning.internal.EditRecipe;
import org.poreline.conditioning.internal.Patch;
import org.poreline.conditioning.internal.Splice;
import org.poreline.method.Result;
import org.poreline.well.Curve;
import org.poreline.well.Family;
import org.poreline.well.Interval;
import org.poreline.well.InvalidInputException;
import org.poreline.well.Series;
import org.poreline.well.Unit;
import org.poreline.well.internal.Recognition;

/** The controls that say which log is edited and with what: the reference curve, the other run, or the logs to patch from. */
public final class EditChoices {
    // These read deep enough, or far enough from the wall, to be trusted in a washout.
    private static final List<Family> ROBUST = List.of(Family.GAMMA_RAY, Family.P_SLOWNESS, Family.DEEP_RESISTIVITY);
    private static final String BELOW = "below";

    public final ComboBox<EditableLog> log;

    private final Workbench workbench;
    private final ComboBox<EditableLog> reference;
    private final ComboBox<String> run = Controls.choice(List.of(), name -> name);
    private final ComboBox<String> side = Controls.choice(List.of(BELOW, "above"), name -> name);
    private final MenuButton predictors = new MenuButton();
    private final Set<EditableLog> chosenPredictors = new LinkedHashSet<>();
    private final CheckBox badHoleOnly = new CheckBox("Bad hole only");
    private List<String> names = List.of();
    private boolean isRelisting;

    public EditChoices(Workbench workbench, String idPrefix) {
        this.workbench = workbench;
        log = Controls.choice(List.of(), this::nameOf);
        reference = Controls.choice(List.of(), this::nameOf);
        log.setId(idPrefix + "log");
        reference.setId(idPrefix + "reference");
        run.setId(idPrefix + "run");
        side.setId(idPrefix + "side");
        predictors.setId(idPrefix + "predictors");
        badHoleOnly.setId(idPrefix + "bad-hole");
        Stream.of(log, reference, run).forEach(box -> box.setPrefWidth(124));
        run.setPromptText("no other run");
        predictors.setMnemonicParsing(false);
        predictors.setMaxWidth(180);
        predictors.setOnShowing(event -> listPredictors());
        badHoleOnly.setTooltip(
                Controls.tooltip("Replace only the samples of the interval that are flagged as bad hole"));
        log.valueProperty().addListener((property, old, chosen) -> suggest());
        run.valueProperty().addListener((property, old, chosen) -> suggestSide());
    }

    private Result result() {
        return workbench.result().orElseThrow();
    }

    private String nameOf(EditableLog choice) {
        return workbench.result().map(choice::name).orElse("");
    }

    /** Follows the well's curves, and keeps what is chosen. */
    public void refresh() {
        List<EditableLog> logs = EditableLog.allIn(result());
        List<String> now = logs.stream().map(this::nameOf).toList();
        if (now.equals(names)) {
            return;
        }
        names = now;
        boolean isFirst = log.getValue() == null;
        relist(reference, logs);
        relist(log, logs);
        if (isFirst) {
            logs.stream()
                    .filter(each -> each.family().equals(Optional.of(Family.DENSITY)))
                    .findFirst()
                    .ifPresent(log::setValue);
        }
        chosenPredictors.retainAll(logs);
        showPredictors();
        listRuns();
    }

    // A family keeps its place in the list when its log is first edited, but takes the copy's name.
    private void relist(ComboBox<EditableLog> box, List<EditableLog> logs) {
        isRelisting = true;
        EditableLog chosen = box.getValue();
        box.getSelectionModel().clearSelection();
        box.getItems().setAll(logs);
        isRelisting = logs.stream().anyMatch(each -> each.equals(chosen));
        box.getSelectionModel().select(Math.max(0, box.getItems().indexOf(chosen)));
        isRelisting = false;
    }

    private void suggest() {
        EditableLog edited = log.getValue();
        if (isRelisting || edited == null) {
            return;
        }
        List<EditableLog> others = ROBUST.stream()
                .map(family -> new EditableLog(CurveRef.family(family)))
                .filter(other -> !other.equals(edited) && other.curve(result()).isPresent())
                .toList();
        // A second run is matched to the first.
        edited.curve(result())
                .flatMap(Recognition::familyOf)
                .map(family -> new EditableLog(CurveRef.family(family)))
                .filter(first -> edited.family().isEmpty() && first.isReady(result()))
                .or(() -> others.stream().findFirst())
                .ifPresent(reference::setValue);
        chosenPredictors.clear();
        chosenPredictors.addAll(others);
        showPredictors();
        run.getSelectionModel().clearSelection();
        run.getItems().clear();
        listRuns();
    }

    // Of the curves that could be the same quantity, those named like the log come first, and edited ones before raw.
    private void listRuns() {
        EditableLog edited = log.getValue();
        Optional<Curve> own = Optional.ofNullable(edited).flatMap(chosen -> chosen.curve(result()));
        if (edited == null || own.isEmpty()) {
            return;
        }
        Optional<Unit> unit = Unit.parse(own.get().unit());
        Optional<Family> family = edited.family().or(() -> Recognition.familyOf(own.get()));
        String original =
                edited.edits(result()).map(edits -> edits.original().name()).orElse("");
        Controls.setItems(
                run,
                result().well().curves().stream()
                        .filter(curve -> !curve.name().equals(own.get().name())
                                && !curve.name().equals(original))
                        .filter(curve -> Unit.parse(curve.unit())
                                        .map(other ->
                                                unit.filter(other::convertsTo).isPresent())
                                        .orElse(unit.isEmpty())
                                || (family.isPresent()
                                        && Recognition.familyOf(curve).equals(family)))
                        .filter(curve -> family.isEmpty()
                                || result().well().mapping().values().stream()
                                        .noneMatch(mapped ->
                                                mapped.source().equals(curve) && mapped.family() != family.get()))
                        .sorted(Comparator.comparing((Curve curve) -> !curve.name()
                                        .startsWith(
                                                original.isEmpty() ? own.get().name() : original))
                                .thenComparing(
                                        curve -> !Recognition.familyOf(curve).equals(family))
                                .thenComparing(curve -> DerivedCurves.edited(result(), curve.name())
                                        .isEmpty()))
                        .map(Curve::name)
                        .toList());
    }

    private void suggestSide() {
        Optional<Series> other = Optional.ofNullable(run.getValue())
                .flatMap(result().well()::curve)
                .map(Curve::values);
        Optional<Series> own = Optional.ofNullable(log.getValue())
                .flatMap(chosen -> chosen.curve(result()))
                .map(Curve::values);
        if (other.isPresent() && own.isPresent()) {
            side.getSelectionModel()
                    .select(
                            other.get().firstPresent() + other.get().lastPresent()
                                            >= own.get().firstPresent()
                                                    + own.get().lastPresent()
                                    ? 0
                                    : 1);
        }
    }

    private void listPredictors() {
        predictors
                .getItems()
                .setAll(log.getItems().stream()
                        .filter(other -> !other.equals(log.getValue()))
                        .map(other -> {
                            CheckMenuItem item = new CheckMenuItem(nameOf(other));
                            item.setMnemonicParsing(false);
                            item.setSelected(chosenPredictors.contains(other));
                            item.setOnAction(event -> {
                                if (!chosenPredictors.remove(other)) {
                                    chosenPredictors.add(other);
                                }
                                showPredictors();
                            });
                            return item;
                        })
                        .toList());
    }

    private void showPredictors() {
        predictors.setText(
                chosenPredictors.isEmpty()
                        ? "choose logs"
                        : chosenPredictors.stream().map(this::nameOf).collect(Collectors.joining(", ")));
    }

    /** Takes over what is chosen in other controls. */
    void copy(EditChoices other) {
        log.setValue(other.log.getValue());
        run.setValue(other.run.getValue());
        side.setValue(other.side.getValue());
        badHoleOnly.setSelected(other.badHoleOnly.isSelected());
        chosenPredictors.clear();
        chosenPredictors.addAll(other.chosenPredictors);
        showPredictors();
    }

    /** The controls that a kind of edit needs besides the log. */
    public List<Node> controlsFor(EditKind kind) {
        return switch (kind) {
            case TIE -> List.of(Controls.labelled("against", reference));
            case SPLICE -> List.of(Controls.labelled("with", run), side);
            case PATCH -> List.of(Controls.labelled("from", predictors), badHoleOnly);
            case BLANK, BRIDGE -> List.of();
        };
    }

    public void onChange(Runnable action) {
        Stream.of(log, reference, run)
                .forEach(box -> box.valueProperty().addListener((property, old, chosen) -> action.run()));
    }

    /** The curve to lay over the log's track during a kind of edit. */
    public Optional<CurveRef> guide(EditKind kind) {
        return switch (kind) {
            case TIE ->
                Optional.ofNullable(reference.getValue())
                        .filter(other -> !other.equals(log.getValue()))
                        .map(EditableLog::ref);
            case SPLICE -> Optional.ofNullable(run.getValue()).map(CurveRef::input);
            default -> Optional.empty();
        };
    }

    /**
     * The change to the log's recipe.
     *
     * @param first the depth that a feature has now, or one end of an interval
     * @param second the feature's right depth, the other end, or the depth of a splice
     */
    public UnaryOperator<EditRecipe> change(EditKind kind, double first, double second) {
        if (kind == EditKind.TIE) {
            return recipe -> DepthMatch.tied(recipe, first, second);
        }
        CurveEdit step = kind == EditKind.SPLICE
                ? splice(second)
                : over(kind, new Interval(Math.min(first, second), Math.max(first, second)));
        return recipe -> recipe.with(step);
    }

    private Splice splice(double depth) {
        if (run.getValue() == null) {
            throw new InvalidInputException("The well has no other run of " + nameOf(log.getValue())
                    + ". To splice a run from another file, merge that file and keep both runs' curves.");
        }
        return new Splice(run.getValue(), side.getValue().equals(BELOW), depth);
    }

    private CurveEdit over(EditKind kind, Interval interval) {
        if (kind != EditKind.PATCH) {
            return kind == EditKind.BLANK ? new Blank(interval) : new Bridge(interval);
        }
        if (chosenPredictors.isEmpty()) {
            throw new InvalidInputException("Choose at least one log to patch from.");
        }
        return new Patch(
                interval,
                badHoleOnly.isSelected(),
                chosenPredictors.stream().map(other -> other.inRecipe(result())).toList());
    }
}
