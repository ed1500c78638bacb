package org.poreline.app.window.height;

import javafx.scene.Node;
import javafx.scene.control.Label;
import org.poreline.app.charts.Scope;
import org.poreline.app.charts.height.HeightPlots;
import org.poreline.app.tables.height.HeightTables;
import org.poreline.app.window.controls.Controls;
import org.poreline.app.window.controls.TextTable;
import org.poreline.app.window.crossplots.ChartPane;
import org.poreline.app.window.forms.ParameterForm;
import org.poreline.app.window.state.Workbench;
import org.poreline.app.window.views.ChoicePanel;
import org.poreline.height.internal.HeightParameters;
import org.poreline.method.Result;
import org.poreline.method.Setting;
import org.poreline.pressure.internal.PressureParameters;

/** The saturation-height function, its fits and its free-water level. */
public final class HeightPanel extends ChoicePanel {
    private final ChartPane chart;
    private final TextTable fits = table("height-fits", 110);
    private final Label level = Controls.note("");
    private final ParameterForm form;
    private final Node node = Controls.scrolling(column);

    public HeightPanel(Workbench workbench) {
        super(workbench);
        chart = new ChartPane(workbench);
        chart.setMinHeight(270);
        chart.setPrefHeight(270);
        fits.setPlaceholder(Controls.note("Nothing has been fitted."));
        form = new ParameterForm(
                workbench,
                PressureParameters.FREE_WATER,
                HeightParameters.FIT_LEVEL,
                HeightParameters.MODEL,
                HeightParameters.SOURCE);
        column.getChildren().addAll(Controls.growing(chart), form, level, fits);
    }

    @Override
    public Node node() {
        return node;
    }

    @Override
    public void refresh(Scope scope) {
        Result result = scope.result();
        chart.show(HeightPlots.FUNCTION, scope);
        form.refresh(scope);
        fill(fits, HeightTables.fits(result));
        level.setText(result.segments().stream()
                .map(segment -> result.setting(HeightParameters.LEVEL, segment))
                .filter(setting -> setting.origin() == Setting.Origin.ASSUMED)
                .map(setting -> "The free-water level is " + setting.reason() + ".")
                .findFirst()
                .orElse(""));
        Controls.show(level, !level.getText().isEmpty());
    }
}
