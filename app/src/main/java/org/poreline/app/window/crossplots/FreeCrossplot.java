package org.poreline.app.window.crossplots;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import org.jfree.chart.JFreeChart;
import org.poreline.app.charts.ChartKit;
import org.poreline.app.charts.Crossplot;
import org.poreline.app.charts.Scope;
import org.poreline.app.project.ProjectWell;
import org.poreline.app.window.controls.Controls;
import org.poreline.app.window.controls.Dialogs;
import org.poreline.app.window.crossplots.CurveChoice.Chosen;
import org.poreline.app.window.state.Background;
import org.poreline.app.window.state.Session;
import org.poreline.app.window.state.Workbench;
import org.poreline.app.window.views.View;
import org.poreline.interpretation.DerivedCurve;
import org.poreline.method.Result;
import org.poreline.regression.internal.CrossplotLine;
import org.poreline.well.Curve;
import org.poreline.well.Family;
import org.poreline.well.InvalidInputException;
import org.poreline.well.Series;
import org.poreline.well.Statistics;

/** Any two curves against each other, in one well or in all, with a regression line that can become a curve. */
final class FreeCrossplot implements View.Panel {
    private final Workbench workbench;
    private final CurveChoice x = new CurveChoice("X", this::redraw, Family.NEUTRON.key(), Family.GAMMA_RAY.key());
    private final CurveChoice y = new CurveChoice(
            "Y", this::redraw, Family.DENSITY.key(), Family.P_SLOWNESS.key(), Family.DEEP_RESISTIVITY.key());
    private final CheckBox allWells = new CheckBox("All wells");
    private final CheckBox line = new CheckBox("Regression line");
    private final Button toCurve = Controls.button("Make it a curve…", this::makeCurve);
    private final ChartPane chart;
    private final Node node;

    FreeCrossplot(Workbench workbench) {
        this.workbench = workbench;
        chart = new ChartPane(workbench);
        chart.leaveOutScales();
        allWells.setOnAction(event -> redraw());
        line.setOnAction(event -> redraw());
        line.disableProperty().bind(allWells.selectedProperty());
        node = Controls.column(Controls.flow(x.node(), y.node(), allWells, line, toCurve), chart);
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
        List.of(x, y).forEach(choice -> choice.refresh(result));
        Session session = workbench.session();
        Controls.show(allWells, session.project().wells().size() > 1);
        allWells.setSelected(allWells.isSelected() && allWells.isVisible());
        boolean hasLine = line.isSelected() && !allWells.isSelected();
        Controls.show(toCurve, hasLine);
        Chosen across = x.chosen(result).orElse(null);
        Chosen up = y.chosen(result).orElse(null);
        if (across == null || up == null) {
            chart.show("", () -> {
                throw new InvalidInputException("Choose two curves.");
            });
        } else if (allWells.isSelected()) {
            chart.show(up.key() + "-" + across.key(), () -> acrossWells(session, scope, across, up));
        } else {
            chart.show(up.key() + "-" + across.key(), scope, styled -> oneWell(styled, across, up, hasLine));
        }
    }

    private static Crossplot axes(Chosen x, Chosen y) {
        return new Crossplot(y.curve().name() + " against " + x.curve().name(), x.axis(), y.axis());
    }

    private static JFreeChart oneWell(Scope scope, Chosen x, Chosen y, boolean hasLine) {
        Crossplot plot = axes(x, y)
                .note(scope.label())
                .samples(scope, x.curve().values(), y.curve().values());
        if (hasLine) {
            try {
                addLine(plot, scope, x, y);
            } catch (InvalidInputException none) {
                plot.note(String.valueOf(none.getMessage()));
            }
        }
        return plot.chart();
    }

    private static CrossplotLine fit(Scope scope, Chosen x, Chosen y) {
        return CrossplotLine.fit(
                scope.kept(), x.curve().values(), x.isLog(), y.curve().values(), y.isLog());
    }

    private static void addLine(Crossplot plot, Scope scope, Chosen x, Chosen y) {
        CrossplotLine fit = fit(scope, x, y);
        DoubleSummaryStatistics range = scope.kept()
                .mapToDouble(x.curve().values()::at)
                .filter(value -> Double.isFinite(value) && (value > 0 || !x.isLog()))
                .summaryStatistics();
        double[] ends = {range.getMin(), range.getMax()};
        plot.line(
                        "Regression of Y on X",
                        ChartKit.INK,
                        ends,
                        Arrays.stream(ends).map(fit::at).toArray())
                .note(y.curve().name() + " = " + fit.formula(x.curve().name(), 4) + ", from " + fit.samples()
                        + " samples" + (fit.spikes() > 0 ? ", without " + fit.spikes() + " spikes" : ""))
                .note("Error at depths left out of the fit: " + Statistics.text(fit.error(), 2) + " "
                        + (y.isLog() ? "decades" : y.curve().unit()) + " (a constant gives "
                        + Statistics.text(fit.spread(), 2) + ")");
    }

    private void makeCurve() {
        Scope scope = chart.styled(workbench.scope().orElseThrow());
        Chosen across = x.chosen(scope.result()).orElseThrow();
        Chosen up = y.chosen(scope.result()).orElseThrow();
        new Background()
                .replace(
                        () -> fit(scope, across, up).formula(across.nameInFormula()),
                        formula -> askName(formula, up.curve()),
                        workbench::refuse);
    }

    private void askName(String formula, Curve predicted) {
        TextField name = new TextField(predicted.name().replaceAll("\\W", "_") + "_FIT");
        name.setId("regression-name");
        GridPane form = Dialogs.form();
        Dialogs.addRow(form, "Name", name);
        Dialogs.addRow(form, "Formula", new Label(formula));
        Dialogs.askLater(node.getScene().getWindow(), "Make the regression line a curve", form, "Create", answer -> {
            DerivedCurve recipe = new DerivedCurve(
                    name.getText().strip(), DerivedCurve.Operation.FORMULA, formula, 0, predicted.unit());
            workbench.attempt(
                    "Create curve " + recipe.name(),
                    all -> all.withCurves(all.curves()
                            .withDerived(Stream.concat(all.curves().derived().stream(), Stream.of(recipe))
                                    .toList())),
                    refusal -> {
                        answer.accept(refusal);
                        workbench.inform(
                                refusal.isEmpty()
                                        ? recipe.name() + " is now in the list of curves. Drag it to a track to see it."
                                        : "");
                    });
        });
    }

    private JFreeChart acrossWells(Session session, Scope scope, Chosen x, Chosen y) {
        Crossplot plot = axes(x, y);
        List<ProjectWell> wells = session.project().wells();
        List<String> lacking = new ArrayList<>();
        for (int w = 0; w < wells.size(); w++) {
            boolean isActive = w == session.active();
            Result result = isActive ? scope.result() : workbench.results().of(wells.get(w));
            Optional<Series> across =
                    isActive ? Optional.of(x.curve().values()) : x.entry().in(result, x.curve());
            Optional<Series> up =
                    isActive ? Optional.of(y.curve().values()) : y.entry().in(result, y.curve());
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
            plot.note("Left out, because they lack these curves or this zone: " + String.join(", ", lacking));
        }
        return plot.chart();
    }
}
