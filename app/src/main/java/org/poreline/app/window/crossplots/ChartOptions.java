package org.poreline.app.window.crossplots;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;
import javafx.geometry.Insets;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYBarRenderer;
import org.poreline.app.charts.AxisSetting;
import org.poreline.app.charts.SampleStyle;
import org.poreline.app.window.controls.Controls;
import org.poreline.app.window.state.Workbench;
import org.poreline.method.Result;

/** The bar of a chart that sets its axes, and colours and filters its samples. */
final class ChartOptions extends FlowPane {
    private record FilterRow(CurveChoice curve, LimitFields limits, HBox row) {}

    private final AxisRow x;
    private final AxisRow y;
    private final CurveChoice colour;
    private final List<FilterRow> filters;
    private boolean isScaleChosenElsewhere;

    ChartOptions(Workbench workbench, Runnable axesChanged, Runnable samplesChanged) {
        super(14, 4);
        x = new AxisRow(workbench, "X", axesChanged);
        y = new AxisRow(workbench, "Y", axesChanged);
        colour = CurveChoice.optional("Colour", "As the plot has it", samplesChanged);
        filters = List.of(filter(workbench, "Filter", samplesChanged), filter(workbench, "and", samplesChanged));
        getChildren().addAll(x.node(), y.node(), colour.node(), filters.get(0).row, filters.get(1).row);
        setMinHeight(USE_PREF_SIZE);
        setPadding(new Insets(4, 0, 4, 6));
    }

    private static FilterRow filter(Workbench workbench, String label, Runnable changed) {
        CurveChoice curve = CurveChoice.optional(label, "No filter", changed).withoutLog();
        LimitFields limits = new LimitFields(workbench, "filter-" + label.toLowerCase(Locale.ROOT), changed);
        limits.checkWith((from, to) -> from > to ? "The first limit of a filter must be the lower one." : "");
        return new FilterRow(curve, limits, Controls.row(curve.node(), limits.row("from")));
    }

    /** Leaves the kind of scale to the panel that holds the chart. */
    void leaveOutScales() {
        isScaleChosenElsewhere = true;
    }

    /** What is chosen now, with the curves of that result. */
    SampleStyle style(Result result) {
        colour.refresh(result);
        filters.forEach(filter -> filter.curve.refresh(result));
        Optional<CurveChoice.Chosen> third = colour.chosen(result);
        return new SampleStyle(
                third.map(CurveChoice.Chosen::curve),
                third.filter(CurveChoice.Chosen::isLog).isPresent(),
                filters.stream()
                        .flatMap(filter -> filter.curve.chosen(result).stream()
                                .map(chosen -> new SampleStyle.Filter(
                                        chosen.curve(), filter.limits.from(), filter.limits.to())))
                        .toList());
    }

    /** Applies the axes as they are set now. Safe to use on another thread. */
    UnaryOperator<JFreeChart> axes() {
        AxisSetting across = x.setting();
        AxisSetting up = y.setting();
        return chart -> {
            if (chart.getPlot() instanceof XYPlot plot) {
                across.applyTo(plot, true);
                up.applyTo(plot, false);
            }
            return chart;
        };
    }

    boolean isUsed() {
        return colour.isChosen() || filters.stream().anyMatch(filter -> filter.curve.isChosen());
    }

    void clearAxes() {
        x.clear();
        y.clear();
    }

    /** Offers what applies to the plot on show. */
    void show(XYPlot plot, boolean canStyle) {
        boolean canChangeScale = !isScaleChosenElsewhere && AxisSetting.canChangeScale(plot);
        x.show(plot.getDomainAxis(), canChangeScale);
        y.show(plot.getRangeAxis(), canChangeScale);
        boolean hasSamples = ChartFrame.clouds(plot).findAny().isPresent();
        Controls.show(colour.node(), canStyle && hasSamples);
        Controls.show(filters.get(0).row, canStyle && (hasSamples || plot.getRenderer() instanceof XYBarRenderer));
        Controls.show(
                filters.get(1).row,
                filters.get(0).row.isVisible() && filters.stream().anyMatch(filter -> filter.curve.isChosen()));
    }
}
