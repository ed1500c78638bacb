package org.poreline.app.window.indicators;

import java.util.List;
import java.util.function.Supplier;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import org.poreline.app.charts.Scope;
import org.poreline.app.tables.indicators.IndicatorTables;
import org.poreline.app.window.controls.Controls;
import org.poreline.app.window.controls.TextTable;
import org.poreline.app.window.forms.ParameterForm;
import org.poreline.app.window.state.Background;
import org.poreline.app.window.state.Workbench;
import org.poreline.app.window.views.ChoicePanel;
import org.poreline.coresonic.CoreVelocities;
import org.poreline.indicators.Ranking;
import org.poreline.interpretation.Zone;
import org.poreline.method.Result;
import org.poreline.well.Interval;
import org.poreline.well.InvalidInputException;

/** The indicators in order of Dillon's coefficient, between two intervals or between wet and dry core. */
final class RankingPanel extends ChoicePanel {
    private static final String INTERVALS = "Two intervals of the well";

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

    RankingPanel(Workbench workbench) {
        super(workbench);
        water = new IntervalChoice(workbench, "Water", this::redraw);
        hydrocarbon = new IntervalChoice(workbench, "Hydrocarbon", this::redraw);
        pressure = new ParameterForm(workbench, "core.pressure");
        best.setId("best-c");
        column.getChildren()
                .addAll(
                        Controls.labelled("Compare", source),
                        water.node(),
                        hydrocarbon.node(),
                        pressure,
                        best,
                        Controls.growing(scores));
    }

    @Override
    public void refresh(Scope scope) {
        Result result = scope.result();
        boolean isCore = !source.getValue().equals(INTERVALS);
        Controls.show(water.node(), !isCore);
        Controls.show(hydrocarbon.node(), !isCore);
        Controls.show(pressure, isCore);
        pressure.refresh(scope);
        water.refresh(result, result.interpretation().picks().stream().findFirst());
        hydrocarbon.refresh(
                result, scope.zone().flatMap(result.interpretation()::zone).map(Zone::interval));
        try {
            background.follow(isCore ? ofCore(scope) : ofIntervals(result), this::show, this::showNone);
        } catch (InvalidInputException incomplete) {
            background.cancel();
            showNone(String.valueOf(incomplete.getMessage()));
        }
    }

    private Supplier<Ranking> ofIntervals(Result result) {
        Interval wet = water.read();
        Interval pay = hydrocarbon.read();
        return () -> Ranking.between(result, wet, pay);
    }

    private Supplier<Ranking> ofCore(Scope scope) {
        Ranking.Plugs set = source.getValue().contains("shaly")
                ? Ranking.Plugs.SHALY
                : source.getValue().contains("clean") ? Ranking.Plugs.CLEAN : Ranking.Plugs.ALL;
        return () -> Ranking.ofCore(
                CoreVelocities.of(scope.result(), scope.segment()).plugs(), set);
    }

    private void show(Ranking ranking) {
        fill(scores, IndicatorTables.ranking(ranking));
        best.setText(IndicatorTables.verdict(ranking));
    }

    private void showNone(String reason) {
        explainEmpty(scores, reason);
        best.setText("");
    }
}
