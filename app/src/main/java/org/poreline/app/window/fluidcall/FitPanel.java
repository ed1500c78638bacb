package org.poreline.app.window.fluidcall;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.stage.FileChooser.ExtensionFilter;
import org.poreline.app.Failures;
import org.poreline.app.charts.Scope;
import org.poreline.app.project.LabelsFile;
import org.poreline.app.tables.Tables;
import org.poreline.app.tables.fluidcall.FitTables;
import org.poreline.app.window.controls.Controls;
import org.poreline.app.window.controls.FileDialogs;
import org.poreline.app.window.controls.TextTable;
import org.poreline.app.window.state.Background;
import org.poreline.app.window.state.Workbench;
import org.poreline.app.window.views.View;
import org.poreline.fluidcall.internal.Coefficient;
import org.poreline.fluidfit.internal.Validation;
import org.poreline.interpretation.Settings;
import org.poreline.logs.Table;
import org.poreline.well.InvalidInputException;

/** Fits the fluid call to the user's own labelled wells, shows how it scores, and puts the fit to use. */
final class FitPanel implements View.Panel {
    private static final ExtensionFilter FILES = new ExtensionFilter("Labelled wells", "*.json");

    private final Workbench workbench;
    private final Background background = new Background();
    private final Label status = Controls.note("");
    private final Label inUse = Controls.note("");
    private final TextField together = new TextField();
    private final TextTable table = new TextTable("No wells have been fitted yet.");
    private final ComboBox<Table> tables = Controls.choice(List.of(), Table::name);
    private final Button use = Controls.button("Use this fit", this::use);
    private final Button reset;
    private final Node node;
    private Settings fitted = Settings.NONE;

    FitPanel(Workbench workbench) {
        this.workbench = workbench;
        Button choose = Controls.button("Fit…", this::choose);
        reset = Controls.button(
                "Use the defaults",
                () -> workbench.edit(
                        "Use the default fluid call", old -> old.withSettings(withoutFit(old.settings()))));
        choose.setId("fit-choose");
        use.setId("fit-use");
        reset.setId("fit-reset");
        table.setId("fit-table");
        inUse.setId("fit-in-use");
        use.setDisable(true);
        together.setPromptText("Neighbouring fields, with commas between");
        table.setMinHeight(200);
        table.setPrefHeight(200);
        Controls.show(tables, false);
        tables.valueProperty().addListener((property, old, chosen) -> {
            if (chosen != null) {
                table.show(Tables.headings(chosen), Tables.rows(chosen));
            }
        });
        node = Controls.scrolling(Controls.column(
                Controls.note(
                        "Choose a labels file: a list of wells, each with its water pick and its known fluids. The manual's page on the fluid call shows one."),
                Controls.labelled("Count as one field", Controls.growing(together)),
                Controls.flow(choose, use, reset),
                inUse,
                tables,
                Controls.growing(table),
                status));
    }

    @Override
    public Node node() {
        return node;
    }

    @Override
    public void refresh(Scope scope) {
        Settings settings = scope.result().interpretation().settings();
        boolean isOwn = !withoutFit(settings).equals(settings);
        inUse.setText(isOwn ? "This well uses your own coefficients." : "This well uses the default coefficients.");
        reset.setDisable(!isOwn);
    }

    private static Settings withoutFit(Settings settings) {
        Settings rest = settings;
        for (Coefficient coefficient : Coefficient.values()) {
            rest = rest.without(coefficient.parameter().key());
        }
        return rest;
    }

    private void choose() {
        FileDialogs.get().open(node.getScene().getWindow(), "Fit the fluid call", FILES).stream()
                .findFirst()
                .ifPresent(file -> {
                    List<List<String>> neighbours = List.of(LabelsFile.fields(together.getText()));
                    status.setText("Fitting the wells of " + file.getFileName() + "…");
                    background.replace(() -> fit(file, neighbours), this::show, refusal -> {
                        status.setText("");
                        workbench.refuse(refusal);
                    });
                });
    }

    private static Validation fit(Path file, List<List<String>> neighbours) {
        try {
            return Validation.of(LabelsFile.read(file, neighbours));
        } catch (IOException failure) {
            throw new InvalidInputException(Failures.sentence(failure));
        }
    }

    private void show(Validation validation) {
        fitted = validation.coefficients();
        status.setText(String.join("\n", validation.skipped()));
        tables.getItems()
                .setAll(
                        FitTables.figures(validation),
                        FitTables.intervals(validation),
                        FitTables.reliability(validation),
                        FitTables.coefficients(validation));
        tables.getSelectionModel().selectFirst();
        Controls.show(tables, true);
        use.setDisable(false);
    }

    private void use() {
        Settings chosen = fitted;
        workbench.edit(
                "Use the fitted fluid call",
                old -> old.withSettings(withoutFit(old.settings()).with(chosen)));
    }
}
