package org.poreline.app.window.crossplots;

import java.util.Locale;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.layout.HBox;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.ValueAxis;
import org.poreline.app.charts.AxisSetting;
import org.poreline.app.window.controls.Controls;
import org.poreline.app.window.state.Workbench;

/** The typed limits and the kind of scale of one axis. */
final class AxisRow {
    private final LimitFields limits;
    private final CheckBox log = new CheckBox("log");
    private final HBox row;
    private Optional<Boolean> isLog = Optional.empty();

    AxisRow(Workbench workbench, String name, Runnable changed) {
        String id = "axis-" + name.toLowerCase(Locale.ROOT);
        limits = new LimitFields(workbench, id, changed);
        limits.checkWith(this::objection);
        log.setId(id + "-log");
        log.setOnAction(event -> {
            isLog = Optional.of(log.isSelected());
            if (!objection(limits.from(), limits.to()).isEmpty()) {
                limits.clear();
            }
            changed.run();
        });
        row = limits.row(name + " axis from");
        row.getChildren().add(log);
    }

    private String objection(double from, double to) {
        if (from == to) {
            return "The two limits of an axis must differ.";
        }
        return log.isSelected() && (from <= 0 || to <= 0) ? "The limits of a logarithmic axis must be above 0." : "";
    }

    Node node() {
        return row;
    }

    AxisSetting setting() {
        return new AxisSetting(limits.from(), limits.to(), isLog);
    }

    void show(ValueAxis axis, boolean canChangeScale) {
        limits.hint(AxisSetting.start(axis), AxisSetting.end(axis));
        log.setSelected(axis instanceof LogAxis);
        Controls.show(log, canChangeScale);
    }

    void clear() {
        limits.clear();
        isLog = Optional.empty();
    }
}
