package org.poreline.app.window.pressure;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.poreline.app.charts.Plot;
import org.poreline.app.charts.Scope;
import org.poreline.app.charts.pressure.PressurePlots;
import org.poreline.app.project.ProjectWell;
import org.poreline.app.tables.pressure.PressureTables;
import org.poreline.app.window.controls.Controls;
import org.poreline.app.window.controls.TextTable;
import org.poreline.app.window.crossplots.ChartPane;
import org.poreline.app.window.forms.ParameterForm;
import org.poreline.app.window.state.ParameterEdits;
import org.poreline.app.window.state.Workbench;
import org.poreline.app.window.views.ChoicePanel;
import org.poreline.fluidcall.Fluid;
import org.poreline.pressure.internal.PressureOverrides;
import org.poreline.pressure.internal.PressureParameters;
import org.poreline.pressure.internal.PressurePoint;
import org.poreline.pressure.internal.PressureProfile;
import org.poreline.well.InvalidInputException;

/** Pressure against depth with the lines that are proposed, and the means to overrule each point and line. */
final class PressurePanel extends ChoicePanel {
    private final ComboBox<Plot> plots = choice("pressure-plot", PressurePlots.all(), Plot::title);
    private final CheckBox hasAllWells = new CheckBox("All wells");
    private final ChartPane chart;
    private final Label findings = Controls.paragraph("");
    private final TextTable columns = table("pressure-columns", 130);
    private final TextTable points = table("pressure-points", 220);
    private final ComboBox<Fluid> fluid = Controls.choice(
            List.of(Fluid.UNDETERMINED, Fluid.GAS, Fluid.OIL, Fluid.WATER),
            one -> one == Fluid.UNDETERMINED ? "by its density" : one.label());
    private final VBox details;
    private final ParameterForm form;
    private final Node node = Controls.scrolling(column);
    private List<PressurePoint> listed = List.of();

    PressurePanel(Workbench workbench) {
        super(workbench);
        chart = new ChartPane(workbench);
        chart.setId("pressure-chart");
        chart.setMinHeight(300);
        chart.setPrefHeight(300);
        hasAllWells.setId("pressure-all-wells");
        hasAllWells.setOnAction(event -> redraw());
        findings.setId("pressure-findings");
        Button reset = Controls.button(
                "Reset all lines",
                () -> overrule(
                        "Reset the pressure lines", old -> new PressureOverrides(List.of(), List.of(), List.of())));
        reset.setId("pressure-reset");
        details = new VBox(
                8,
                findings,
                columns,
                Controls.note(
                        "Select points in the table to change how they are used. To join two compartments, make one"
                                + " line through the points of both."),
                points,
                Controls.flow(
                        action(
                                "pressure-exclude",
                                "Leave out",
                                "Leave out pressure points",
                                (old, chosen) -> old.withUse(chosen, false)),
                        action(
                                "pressure-include",
                                "Keep",
                                "Keep pressure points",
                                (old, chosen) -> old.withUse(chosen, true)),
                        reset),
                Controls.flow(
                        action(
                                "pressure-line",
                                "Make one line",
                                "Make a pressure line",
                                (old, chosen) -> old.withLine(chosen, fluid.getValue())),
                        new Label("with the fluid"),
                        fluid));
        form = new ParameterForm(
                workbench, PressureParameters.FREE_WATER, PressureParameters.GAS_OIL, PressureParameters.USE);
        column.getChildren().addAll(Controls.row(plots, hasAllWells), Controls.growing(chart), details, form);
    }

    private Button action(
            String id,
            String text,
            String description,
            BiFunction<PressureOverrides, List<PressurePoint>, PressureOverrides> change) {
        Button button = Controls.button(text, () -> {
            List<PressurePoint> chosen = points.getSelectionModel().getSelectedIndices().stream()
                    .filter(row -> row < listed.size())
                    .map(listed::get)
                    .toList();
            overrule(description, old -> change.apply(old, chosen));
        });
        button.setId(id);
        button.disableProperty()
                .bind(points.getSelectionModel().selectedItemProperty().isNull());
        return button;
    }

    private void overrule(String description, UnaryOperator<PressureOverrides> change) {
        try {
            workbench
                    .result()
                    .map(result -> change.apply(
                            PressureOverrides.of(result.interpretation().settings())))
                    .ifPresent(changed ->
                            workbench.edit(description, ParameterEdits.setting(changed.settings(), Optional.empty())));
        } catch (InvalidInputException refusal) {
            workbench.refuse(String.valueOf(refusal.getMessage()));
        }
    }

    @Override
    public Node node() {
        return node;
    }

    @Override
    public void refresh(Scope scope) {
        Plot plot = plots.getValue();
        List<ProjectWell> wells = workbench.project().wells();
        Controls.show(hasAllWells, wells.size() > 1);
        if (hasAllWells.isSelected() && wells.size() > 1) {
            chart.show(
                    plot.id(),
                    () -> PressurePlots.chart(PressurePlots.profiles(wells), plot.equals(PressurePlots.EXCESS)));
        } else {
            chart.show(plot, scope);
        }
        Optional<PressureProfile> profile = scope.result().detail(PressureProfile.class);
        Controls.show(details, profile.isPresent());
        profile.ifPresent(found -> {
            listed = found.points();
            findings.setText(String.join(" ", PressureTables.findings(found)));
            fill(columns, PressureTables.columns(found));
            fill(points, PressureTables.points(found));
        });
        form.refresh(scope);
    }
}
