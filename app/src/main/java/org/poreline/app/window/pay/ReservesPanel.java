package org.poreline.app.window.pay;

import java.util.List;
import java.util.Locale;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.poreline.app.charts.Scope;
import org.poreline.app.charts.pay.ReservesCharts;
import org.poreline.app.tables.Tables;
import org.poreline.app.tables.pay.PayTables;
import org.poreline.app.window.controls.Controls;
import org.poreline.app.window.controls.TextTable;
import org.poreline.app.window.crossplots.ChartPane;
import org.poreline.app.window.forms.ParameterForm;
import org.poreline.app.window.state.Background;
import org.poreline.app.window.state.Workbench;
import org.poreline.app.window.views.View;
import org.poreline.engine.Engine;
import org.poreline.method.Parameter;
import org.poreline.pay.Reserves;

/** Oil or gas in place and recoverable, with the Monte Carlo histogram and the tornado chart. */
final class ReservesPanel implements View.Panel {
    private static final List<String> CHARTS = List.of("Recoverable", "In place", "Tornado");

    private final Background background = new Background();
    private final ComboBox<String> chosen = Controls.choice(CHARTS, name -> name);
    private final ComboBox<Boolean> units =
            Controls.choice(List.of(false, true), isField -> isField ? "Field units" : "Metric units");
    private final Label message = Controls.paragraph("");
    private final TextTable volumes = new TextTable("");
    private final TextTable inputs = new TextTable("");
    private final ChartPane chart;
    private final VBox findings;
    private final ParameterForm usual;
    private final ParameterForm others;
    private final Node node;
    private @Nullable Reserves reserves;

    ReservesPanel(Workbench workbench) {
        chart = new ChartPane(workbench);
        chart.setMinHeight(240);
        volumes.setId("reserves");
        message.setId("reserves-message");
        volumes.setMinHeight(150);
        volumes.setPrefHeight(150);
        inputs.setMinHeight(200);
        inputs.setPrefHeight(200);
        List<Parameter> parameters = Engine.methods().stream()
                .filter(method -> method.key().equals("reserves"))
                .flatMap(method -> method.parameters().stream())
                .toList();
        usual = new ParameterForm(workbench, parameters.subList(0, 3));
        others = new ParameterForm(workbench, parameters.subList(3, parameters.size()));
        findings = new VBox(6, volumes, Controls.flow(chosen, units), chart, inputs);
        Controls.show(findings, false);
        chosen.valueProperty().addListener(changed -> draw());
        units.valueProperty().addListener(changed -> draw());
        node = Controls.column(usual, message, findings, Controls.heading("Inputs and their spreads"), others);
    }

    @Override
    public Node node() {
        return node;
    }

    @Override
    public void refresh(Scope scope) {
        usual.refresh(scope);
        others.refresh(scope);
        background.follow(() -> Reserves.byFluid(scope.result(), scope.zone()), this::show, reason -> {
            message.setText(reason);
            Controls.show(findings, false);
        });
    }

    private void show(List<Reserves> fluids) {
        Reserves found = fluids.get(0);
        reserves = found;
        message.setText(found.summary().zone() + ": " + PayTables.LOW_CASE + " "
                + String.join(" ", PayTables.cautions(fluids)));
        volumes.show(Tables.headings(PayTables.volumes(fluids)), Tables.rows(PayTables.volumes(fluids)));
        inputs.show(Tables.headings(PayTables.inputs(found)), Tables.rows(PayTables.inputs(found)));
        Controls.show(findings, true);
        draw();
    }

    private void draw() {
        Reserves shown = reserves;
        boolean isField = units.getValue();
        String name = chosen.getValue();
        if (shown != null) {
            chart.show(
                    "reserves-" + name.toLowerCase(Locale.ROOT).replace(' ', '-') + (isField ? "-field" : ""),
                    () -> name.equals("Tornado")
                            ? ReservesCharts.tornado(shown, isField)
                            : ReservesCharts.histogram(shown, name.equals("Recoverable"), isField));
        }
    }
}
