package org.poreline.app.window.indicators;

import java.util.List;
import java.util.function.Supplier;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import org.poreline.app.charts.Scope;
import org.poreline.app.charts.indicators.RankingPlots;
import org.poreline.app.tables.indicators.IndicatorTables;
import org.poreline.app.window.controls.Controls;
import org.poreline.app.window.controls.TextTable;
import org.poreline.app.window.crossplots.ChartPane;
import org.poreline.app.window.forms.ParameterForm;
import org.poreline.app.window.state.Background;
import org.poreline.app.window.state.Workbench;
import org.poreline.app.window.views.ChoicePanel;
import org.poreline.coresonic.CoreVelocities;
import org.poreline.coresonic.internal.CoreSonicParameters;
import org.poreline.elastic.Plug;
import org.poreline.indicators.Ranking;
import org.poreline.indicators.internal.RockSets;
import org.poreline.interpretation.Zone;
import org.poreline.logs.Table;
import org.poreline.method.Result;
import org.poreline.well.Interval;
import org.poreline.well.InvalidInputException;

/** The indicators in order of Dillon's coefficient, between two intervals or between wet and dry core. */
final class RankingPanel extends ChoicePanel {
    private static final String INTERVALS = "Two intervals of the well";

    private enum Shown {
        RANKING("The ranking"),
        AGAINST_C("ρf against c"),
        AGAINST_PRESSURE("All against pressure");

        final String label;

        Shown(String label) {
            this.label = label;
        }
    }

    private record Found(Table table, String verdict) {}

    private final ComboBox<Shown> shown = choice("rank-shown", List.of(Shown.values()), one -> one.label);
    private final ComboBox<String> source = choice(
            "rank-source",
            List.of(INTERVALS, "Core: all plugs", "Core: shaly plugs", "Core: clean plugs"),
            name -> name);
    private final Background background = new Background();
    private final Label best = Controls.paragraph("");
    private final TextTable scores = table("ranking", 160);
    private final IntervalChoice water;
    private final IntervalChoice hydrocarbon;
    private final ParameterForm pressure;
    private final ChartPane chart;

    RankingPanel(Workbench workbench) {
        super(workbench);
        water = new IntervalChoice(workbench, "Water", this::redraw);
        hydrocarbon = new IntervalChoice(workbench, "Hydrocarbon", this::redraw);
        pressure = new ParameterForm(workbench, CoreSonicParameters.PRESSURE);
        best.setId("best-c");
        chart = new ChartPane(workbench);
        chart.setMinHeight(320);
        column.getChildren()
                .addAll(
                        Controls.flow(Controls.labelled("Compare", source), Controls.labelled("Show", shown)),
                        water.node(),
                        hydrocarbon.node(),
                        pressure,
                        best,
                        chart,
                        Controls.growing(scores));
    }

    @Override
    public void refresh(Scope scope) {
        Result result = scope.result();
        boolean isCore = !source.getValue().equals(INTERVALS);
        Controls.show(water.node(), !isCore);
        Controls.show(hydrocarbon.node(), !isCore);
        Controls.show(pressure, isCore && shown.getValue() != Shown.AGAINST_PRESSURE);
        pressure.refresh(scope);
        water.refresh(result, result.interpretation().picks().stream().findFirst());
        hydrocarbon.refresh(
                result, scope.zone().flatMap(result.interpretation()::zone).map(Zone::interval));
        try {
            show(scope, isCore);
        } catch (InvalidInputException incomplete) {
            background.cancel();
            showNone(String.valueOf(incomplete.getMessage()));
        }
    }

    private void show(Scope scope, boolean isCore) {
        Ranking.Plugs plugs = source.getValue().contains("shaly")
                ? Ranking.Plugs.SHALY
                : source.getValue().contains("clean") ? Ranking.Plugs.CLEAN : Ranking.Plugs.ALL;
        Controls.show(chart, shown.getValue() != Shown.RANKING);
        if (shown.getValue() == Shown.AGAINST_PRESSURE) {
            if (!isCore) {
                throw new InvalidInputException("Only core is measured at several pressures. Choose it under Compare.");
            }
            chart.show(RankingPlots.againstPressure(plugs), scope);
            follow(() -> new Found(
                    IndicatorTables.againstPressure(
                            RockSets.byPressure(Plug.in(scope.result().well()), plugs)),
                    ""));
            return;
        }
        Supplier<RockSets> sets = isCore
                ? () -> RockSets.ofCore(
                        CoreVelocities.of(scope.result(), scope.segment()).plugs(), plugs)
                : ofIntervals(scope.result());
        boolean isAgainstC = shown.getValue() == Shown.AGAINST_C;
        if (isAgainstC) {
            chart.show(
                    "rank-c",
                    () -> isCore ? RankingPlots.againstC(scope, plugs) : RankingPlots.againstC(List.of(sets.get())));
        }
        follow(() -> {
            RockSets found = sets.get();
            Ranking ranking = found.ranking();
            return new Found(
                    isAgainstC ? IndicatorTables.againstC(found) : IndicatorTables.ranking(ranking),
                    IndicatorTables.verdict(ranking));
        });
    }

    private Supplier<RockSets> ofIntervals(Result result) {
        Interval wet = water.read();
        Interval pay = hydrocarbon.read();
        return () -> RockSets.between(result, wet, pay);
    }

    private void follow(Supplier<Found> work) {
        background.follow(
                work,
                found -> {
                    fill(scores, found.table);
                    best.setText(found.verdict);
                },
                this::showNone);
    }

    private void showNone(String reason) {
        Controls.show(chart, false);
        explainEmpty(scores, reason);
        best.setText("");
    }
}
