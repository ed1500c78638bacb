package org.poreline.app.window.wells;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.geometry.VPos;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.stage.Window;
import org.poreline.app.layout.CurveRef;
import org.poreline.app.window.conditioning.EditableLog;
import org.poreline.app.window.conditioning.LogEditDialogs;
import org.poreline.app.window.controls.Controls;
import org.poreline.app.window.controls.Dialogs;
import org.poreline.app.window.controls.Fields;
import org.poreline.app.window.state.Workbench;
import org.poreline.conditioning.internal.CurveChanges;
import org.poreline.conditioning.internal.CurveName;
import org.poreline.interpretation.CurveSetup;
import org.poreline.interpretation.DerivedCurve;
import org.poreline.interpretation.DerivedCurve.Operation;
import org.poreline.method.Result;
import org.poreline.well.Curve;
import org.poreline.well.Family;
import org.poreline.well.Mapped;
import org.poreline.well.Statistics;
import org.poreline.well.Well;

/** Makes a new curve by depth shift, despiking, smoothing or a formula, or changes the recipe of one. */
public final class DeriveDialog {
    private final Workbench workbench;
    private final Well well;
    private final Optional<DerivedCurve> editing;
    private final ComboBox<Operation> operation = Controls.choice(
            List.of(Operation.SHIFT, Operation.DESPIKE, Operation.SMOOTH, Operation.FORMULA), DeriveDialog::title);
    private final ComboBox<String> source;
    private final FormulaField formula;
    private final TextField amount = new TextField();
    private final TextField unit = new TextField();
    private final TextField name = new TextField();
    private final CheckBox replace = new CheckBox();
    private final Label help = Controls.note("");
    private final GridPane form = Dialogs.form();
    private final Label amountLabel;

    private DeriveDialog(Workbench workbench, String curve) {
        this.workbench = workbench;
        well = workbench.result().orElseThrow().well();
        editing = recipe(workbench, curve);
        Result result = workbench.result().orElseThrow();
        formula = new FormulaField(result);
        source = Controls.choice(
                FormulaField.curves(result).stream().map(CurveName::toString).toList(), text -> text);
        operation.setId("operation");
        source.setId("source");

        amount.setId("amount");
        name.setId("curve-name");

        unit.setPromptText("worked out from the formula");
        replace.setSelected(editing.isEmpty());
        help.setPrefSize(440, 70);
        help.setMinHeight(70);
        help.setAlignment(Pos.TOP_LEFT);
        Dialogs.addRow(form, "Operation", operation);
        Dialogs.addRow(form, "Curve", source);
        amountLabel = Dialogs.addRow(form, "", amount);
        amountLabel.setPrefWidth(110);
        Label formulaLabel = Dialogs.addRow(form, "Formula", formula);
        formulaLabel.setPadding(new Insets(3, 0, 0, 0));
        GridPane.setValignment(formulaLabel, VPos.TOP);
        Dialogs.addRow(form, "Unit", unit);
        Dialogs.addRow(form, "New curve's name", name);
        form.add(replace, 1, form.getRowCount());
        form.add(help, 0, form.getRowCount(), 2, 1);
        well.curve(Family.GAMMA_RAY).map(Curve::name).ifPresent(this::select);
        select(curve);
        operation.valueProperty().addListener((property, old, chosen) -> update());
        source.valueProperty().addListener((property, old, chosen) -> update());
        update();
        editing.ifPresent(this::fill);
    }

    /** Edits the recipe of the named curve if it is a derived one; otherwise starts a new curve from it. */
    public static void show(Workbench workbench, Window owner, String curve) {
        if (recipe(workbench, curve)
                .filter(found -> found.operation() == Operation.EDIT)
                .isPresent()) {
            new LogEditDialogs(workbench, owner).showRecipe(Optional.of(new EditableLog(CurveRef.input(curve))));
            return;
        }
        DeriveDialog dialog = new DeriveDialog(workbench, curve);
        boolean isNew = dialog.editing.isEmpty();
        Dialogs.askLater(
                owner, isNew ? "New curve" : "Edit " + curve, dialog.form, isNew ? "Create" : "Apply", dialog::apply);
    }

    static Optional<DerivedCurve> recipe(Workbench workbench, String curve) {
        return workbench.well().flatMap(well -> CurveChanges.recipe(well.interpretation(), curve));
    }

    private static String title(Operation operation) {
        return switch (operation) {
            case SHIFT -> "Depth shift";
            case DESPIKE -> "Despike";
            case SMOOTH -> "Smooth";
            case FORMULA, EDIT -> "Formula";
        };
    }

    private void fill(DerivedCurve recipe) {
        operation.setValue(recipe.operation());
        if (recipe.operation() == Operation.FORMULA) {
            formula.text.setText(recipe.source());
        } else {
            select(recipe.source());
        }
        amount.setText(Statistics.text(recipe.amount(), 15));
        unit.setText(recipe.unit());
        name.setText(recipe.name());
        name.setDisable(true);
    }

    private void select(String curve) {
        source.getItems().stream()
                .filter(item ->
                        item.equals(curve) || CurveName.parse(item).name().equals(curve))
                .findFirst()
                .ifPresent(source::setValue);
    }

    private Optional<Family> family() {
        return well.mapping().values().stream()
                .filter(mapped -> mapped.source().name().equals(sourceName()))
                .map(Mapped::family)
                .findFirst()
                .filter(family -> operation.getValue() != Operation.FORMULA);
    }

    private String sourceName() {
        return String.valueOf(source.getValue()).replaceFirst("^file:", "");
    }

    private void update() {
        Operation chosen = operation.getValue();
        boolean isFormula = chosen == Operation.FORMULA;
        source.setDisable(isFormula);
        amount.setDisable(isFormula);
        formula.setDisable(!isFormula);
        unit.setDisable(!isFormula);
        amountLabel.setText(
                chosen == Operation.SHIFT ? "Down by (" + well.depth().unit().symbol() + ")" : "Window (m)");
        if (editing.isEmpty()) {
            amount.setText(isFormula ? "" : chosen == Operation.SHIFT ? "0" : "1");
            name.setText(
                    isFormula
                            ? "NEW"
                            : CurveName.parse(String.valueOf(source.getValue()))
                                            .name()
                                            .replaceAll("[\\s.:]", "_") + "_" + chosen);
        }
        replace.setVisible(family().isPresent());
        replace.setText("Use it in place of " + source.getValue() + " in the methods and tracks");
        help.setText(switch (chosen) {
                    case SHIFT -> "Moves the whole curve; a negative shift moves it up.";
                    case DESPIKE -> "Replaces values that stand far from the median of their window.";
                    case SMOOTH -> "A running mean that stops at gaps.";
                    case FORMULA, EDIT ->
                        "Such as PHIT * SWT or IF(GR < 75, RHOB, NULL). Units of one kind are converted for you,"
                                + " and percent counts as v/v. Functions: ABS, SQRT, LOG, LOG10, MIN, MAX, IF,"
                                + " COALESCE. Write file:VSH for the file's curve and computed:VSH for Poreline's.";
                }
                + " The imported curve is never altered.");
    }

    private void apply(Consumer<String> answer) {
        boolean isFormula = operation.getValue() == Operation.FORMULA;
        DerivedCurve recipe = new DerivedCurve(
                name.getText().strip(),
                operation.getValue(),
                isFormula ? formula.spelledOut() : sourceName(),
                isFormula ? 0 : Fields.number(amountLabel.getText(), amount.getText()),
                isFormula ? unit.getText().strip() : "");
        Optional<Family> replaced = family().filter(family -> replace.isSelected());
        workbench.attempt(
                (editing.isEmpty() ? "Create curve " : "Edit curve ") + recipe.name(),
                all -> {
                    List<DerivedCurve> recipes = new ArrayList<>(all.curves().derived());
                    editing.ifPresentOrElse(
                            old -> recipes.set(recipes.indexOf(old), recipe), () -> recipes.add(recipe));
                    CurveSetup setup = all.curves().withDerived(recipes);
                    return all.withCurves(replaced.map(family -> setup.withMapping(family, recipe.name()))
                            .orElse(setup));
                },
                answer);
    }
}
