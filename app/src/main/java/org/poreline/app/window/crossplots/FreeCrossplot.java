package org.poreline.app.window.crossplots;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import org.jfree.chart.JFreeChart;
import org.poreline.app.charts.ChartKit;
import org.poreline.app.charts.Crossplot;
import org.poreline.app.charts.Scope;
import org.poreline.app.project.ProjectWell;
import org.poreline.app.window.controls.Controls;
import org.poreline.app.window.crossplots.CurveChoice.Chosen;
import org.poreline.app.window.state.Session;
import org.poreline.app.window.state.Workbench;
import org.poreline.app.window.views.View;
import org.poreline.engine.Engine;
import org.poreline.method.Result;
import org.poreline.well.InvalidInputException;
import org.poreline.well.Series;

/** Any two curves against each other, coloured by a third or by well. */
final class FreeCrossplot implements View.Panel {
    private final Workbench workbench;
    private final CurveChoice x = new CurveChoice("X", this::redraw, "neutron", "gamma-ray");
    private final CurveChoice y = new CurveChoice("Y", this::redraw, "density", "p-slowness", "deep-resistivity");
    private final CurveChoice colour = new CurveChoice("Colour", this::redraw, "gamma-ray", "");
    private final CheckBox allWells = new CheckBox("All wells");
    private final Map<ProjectWell, Result> otherResults = new ConcurrentHashMap<>();
    private final ChartPane chart;
    private final Node node;

    FreeCrossplot(Workbench workbench) {
        this.workbench = workbench;
        chart = new ChartPane(workbench);
        allWells.setOnAction(event -> redraw());
        colour.node().disableProperty().bind(allWells.selectedProperty());
        node = Controls.column(Controls.flow(x.node(), y.node(), colour.node(), allWells), chart);
    }

    @Override
    public Node node() {
        return node;
    }

    private void redraw() {
        workbench.scope().ifPresent(this::refresh);
    }

    @Override
    public void refresh(Scope scope) {
        Result result = scope.result();
        List.of(x, y, colour).forEach(choice -> choice.refresh(result));
        Session session = workbench.session();
        allWells.setDisable(session.project().wells().size() < 2);
        allWells.setSelected(allWells.isSelected() && !allWells.isDisabled());
        boolean isAcrossWells = allWells.isSelected();
        Optional<Chosen> across = x.chosen(result);
        Optional<Chosen> up = y.chosen(result);
        Optional<Chosen> third = colour.chosen(result);
        String name =
                up.map(Chosen::key).orElse("") + "-" + across.map(Chosen::key).orElse("");
        chart.show(name, () -> {
            if (across.isEmpty() || up.isEmpty()) {
                throw new InvalidInputException("Choose two curves.");
            }
            return isAcrossWells
                    ? acrossWells(session, scope, across.get(), up.get())
                    : oneWell(scope, across.get(), up.get(), third);
        });
    }

    private static Crossplot axes(Chosen x, Chosen y) {
        return new Crossplot(y.curve().name() + " against " + x.curve().name(), x.axis(), y.axis());
    }

    private static JFreeChart oneWell(Scope scope, Chosen x, Chosen y, Optional<Chosen> colour) {
        Crossplot plot = axes(x, y).note(scope.label());
        Series across = x.curve().values();
        Series up = y.curve().values();
        return colour.map(third -> plot.samples(
                        scope,
                        across,
                        up,
                        i -> true,
                        third.axis(),
                        third.curve().values()))
                .orElseGet(() -> plot.samples(scope, across, up))
                .chart();
    }

    private JFreeChart acrossWells(Session session, Scope scope, Chosen x, Chosen y) {
        Crossplot plot = axes(x, y);
        List<ProjectWell> wells = session.project().wells();
        otherResults.keySet().retainAll(wells);
        List<String> lacking = new ArrayList<>();
        for (int w = 0; w < wells.size(); w++) {
            boolean isActive = w == session.active();
            Result result = isActive
                    ? scope.result()
                    : otherResults.computeIfAbsent(
                            wells.get(w), well -> Engine.interpret(well.well(), well.interpretation()));
            Optional<Series> across = x.entry().in(result, x.curve());
            Optional<Series> up = y.entry().in(result, y.curve());
            if (across.isPresent()
                    && up.isPresent()
                    && scope.zone()
                            .map(zone -> result.segment(zone).isPresent())
                            .orElse(true)) {
                plot.well(
                        new Scope(result, scope.zone()),
                        across.get(),
                        up.get(),
                        i -> true,
                        ChartKit.series(w),
                        isActive);
            } else {
                lacking.add(result.well().name());
            }
        }
        plot.note(scope.zone().map(zone -> "Zone " + zone + " in all wells").orElse("All wells"));
        if (!lacking.isEmpty()) {
            plot.note("Left out, for want of these curves or this zone: " + String.join(", ", lacking));
        }
        return plot.chart();
    }
}
