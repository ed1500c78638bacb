package org.poreline.app.window.field;

import atlantafx.base.theme.Styles;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.poreline.app.project.Project;
import org.poreline.app.project.ProjectWell;
import org.poreline.app.tables.Tables;
import org.poreline.app.tables.field.FieldSettingTables;
import org.poreline.app.window.controls.Controls;
import org.poreline.app.window.controls.Dialogs;
import org.poreline.app.window.controls.TextTable;
import org.poreline.app.window.state.Workbench;
import org.poreline.engine.internal.AllParameters;
import org.poreline.field.internal.FieldParameters;
import org.poreline.field.internal.FieldParameters.Entry;
import org.poreline.field.internal.ZoneOrder;
import org.poreline.logs.Table;
import org.poreline.method.Parameter;
import org.poreline.saturation.SaturationParameters;

/** Lists and sets the parameters that hold in all wells, and shows which wells override them. Each change is one undo step. */
public final class FieldParametersDialog {
    private final Workbench workbench;
    private final TextTable table = new TextTable("No parameter is set for the whole field yet.");
    private final ComboBox<String> zone;
    private final ComboBox<Parameter> parameter =
            Controls.choice(parameters(), one -> one.label() + " (" + one.key() + ")");
    private final ComboBox<String> value = new ComboBox<>();
    private final Label unit = new Label();
    private final Label help = Controls.paragraph("");
    private final Button remove = Controls.button("Remove", () -> selected().ifPresent(this::remove));
    private final Button follow =
            Controls.button("Remove its overrides", () -> selected().ifPresent(this::follow));

    private FieldParametersDialog(Workbench workbench) {
        this.workbench = workbench;
        Project project = workbench.project();
        List<String> zones = ZoneOrder.of(List.of(
                ZoneOrder.ofWells(project.wells().stream()
                        .map(ProjectWell::interpretation)
                        .toList()),
                project.field().zones().keySet().stream()
                        .filter(name -> !name.isEmpty())
                        .toList()));
        zone = Controls.choice(
                Stream.concat(Stream.of(FieldParameters.ALL_ZONES), zones.stream())
                        .toList(),
                name -> name.isEmpty() ? FieldSettingTables.ALL_ZONES : name);
        workbench.zoneProperty().get().ifPresent(this::selectZone);
    }

    // Those that are usually set come first.
    private static List<Parameter> parameters() {
        return AllParameters.stream()
                .distinct()
                .filter(FieldParameters::canHold)
                .sorted(Comparator.<Parameter, Boolean>comparing(one -> !one.isUsual())
                        .thenComparing(Parameter::label, String.CASE_INSENSITIVE_ORDER))
                .toList();
    }

    public static void show(Workbench workbench, Window owner) {
        Dialogs.show(owner, "Field-wide parameters", new FieldParametersDialog(workbench).content());
    }

    private Node content() {
        table.setId("field-parameters");
        table.setPrefSize(900, 260);
        table.setMinHeight(260);
        table.getSelectionModel().selectedIndexProperty().addListener((property, old, now) -> showSelected());
        zone.setId("field-zone");
        zone.setPrefWidth(200);
        parameter.setId("field-parameter");
        parameter.setPrefWidth(300);
        parameter.valueProperty().addListener((property, old, now) -> showParameter());
        value.setId("field-value");
        value.setEditable(true);
        value.setPrefWidth(130);
        value.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ENTER) {
                event.consume();
                set();
            }
        });
        unit.setMinWidth(40);
        help.setId("field-help");
        help.setPrefSize(900, 36);
        Button set = Controls.button("Set", this::set);
        set.setId("field-set");
        set.getStyleClass().add(Styles.ACCENT);
        follow.setId("field-follow");
        ProjectWell active = workbench.well().orElseThrow();
        Button take = Controls.button(
                "Take all that is set in " + active.well().name(),
                () -> change(
                        "Make the parameters of " + active.well().name() + " field-wide",
                        project -> project.withFieldParametersOf(
                                workbench.well().orElseThrow().interpretation())));
        Label intro = Controls.paragraph(
                "These values hold in every well that has a zone of that name, and in wells that you open later. To override one, set another value in the Parameters pane of that well.");
        intro.setPrefWidth(900);
        parameter.setValue(SaturationParameters.CEMENTATION);
        showParameter();
        refresh();
        return new VBox(
                8,
                intro,
                Controls.row(
                        Controls.labelled("Zone", zone),
                        Controls.labelled("Parameter", parameter),
                        Controls.labelled("Value", value),
                        unit,
                        set),
                help,
                Controls.growing(table),
                Controls.row(remove, follow, take));
    }

    private void selectZone(String name) {
        zone.getItems().stream()
                .filter(one -> ZoneOrder.same(one, name))
                .findFirst()
                .ifPresent(zone::setValue);
    }

    private void showParameter() {
        Parameter chosen = parameter.getValue();
        value.getItems().setAll(chosen.choices());
        value.getEditor().clear();
        value.setPromptText(chosen.defaultValue().orElse(""));
        unit.setText(chosen.unit());
        say("");
    }

    /** A refusal, or else the parameter's help. */
    private void say(String refusal) {
        Parameter chosen = parameter.getValue();
        help.setText(
                refusal.isEmpty()
                        ? chosen.help() + (chosen.isNumeric() ? " Its range is " + chosen.range() + "." : "")
                        : refusal);
        help.getStyleClass().removeAll("problem", Styles.TEXT_MUTED);
        help.getStyleClass().add(refusal.isEmpty() ? Styles.TEXT_MUTED : "problem");
    }

    private Optional<Entry> selected() {
        List<Entry> entries = workbench.project().field().entries();
        int row = table.getSelectionModel().getSelectedIndex();
        return row >= 0 && row < entries.size() ? Optional.of(entries.get(row)) : Optional.empty();
    }

    private void showSelected() {
        Optional<Entry> entry = selected();
        remove.setDisable(entry.isEmpty());
        follow.setDisable(entry.filter(one -> workbench.project().wells().stream()
                        .anyMatch(well -> one.isOverriddenIn(well.interpretation())))
                .isEmpty());
        entry.ifPresent(one -> {
            selectZone(one.zone());
            parameter.getItems().stream()
                    .filter(item -> item.key().equals(one.key()))
                    .findFirst()
                    .ifPresent(parameter::setValue);
            value.getEditor().setText(one.value());
        });
    }

    private void refresh() {
        Table all = FieldSettingTables.parameters(workbench.project());
        table.getSelectionModel().clearSelection();
        table.show(Tables.headings(all), Tables.rows(all));
        showSelected();
    }

    private void set() {
        String typed = value.getEditor().getText().strip();
        if (typed.isEmpty()) {
            say("Type a value first.");
            return;
        }
        String where = zone.getValue();
        String key = parameter.getValue().key();
        change(
                "Set " + key + " to " + typed + " for the field",
                project -> project.withFieldParameter(FieldParameters.entry(where, key, typed)));
    }

    private void remove(Entry entry) {
        change(
                "Remove " + entry.key() + " from the field",
                project -> project.withFieldParameter(new Entry(entry.zone(), entry.key(), "")));
    }

    private void follow(Entry entry) {
        change("Remove the overrides of " + entry.key(), project -> project.withoutOverrides(entry));
    }

    private void change(String description, UnaryOperator<Project> change) {
        workbench.attemptProject(description, change, refusal -> {
            refresh();
            say(refusal);
        });
    }
}
