package org.poreline.app.window.field;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.poreline.app.charts.field.ComparedCurve;
import org.poreline.app.charts.field.Comparison;
import org.poreline.app.project.ProjectWell;
import org.poreline.app.tables.Tables;
import org.poreline.app.window.controls.Controls;
import org.poreline.app.window.controls.TextTable;
import org.poreline.app.window.crossplots.ChartPane;
import org.poreline.app.window.state.Background;
import org.poreline.app.window.state.Workbench;
import org.poreline.logs.Table;
import org.poreline.well.Family;
import org.poreline.well.InvalidInputException;

/** Histograms and a crossplot of the panel's wells within a zone, side by side. */
final class ComparePage implements FieldPane.Page {

    private final Workbench workbench;
    private final ZoneChoice zones;
    private final CheckBox netOnly = new CheckBox("Net rock only");
    private final CurveBox counted = new CurveBox("compare-histogram", Family.GAMMA_RAY);
    private final CurveBox x = new CurveBox("compare-x", Family.NEUTRON);
    private final CurveBox y = new CurveBox("compare-y", Family.DENSITY);
    private final ChartPane histogram;
    private final ChartPane crossplot;
    private final TextTable percentiles = new TextTable("");
    private final Background background = new Background();
    private final Node node;
    private boolean isRefreshing;

    ComparePage(Workbench workbench, ZoneChoice zones) {
        this.workbench = workbench;
        this.zones = zones;
        histogram = ChartPane.ofField(workbench);
        histogram.setId("field-histogram");
        crossplot = ChartPane.ofField(workbench);
        crossplot.setId("field-crossplot");
        percentiles.setId("field-percentiles");
        percentiles.setPrefHeight(160);
        netOnly.setOnAction(event -> refresh());
        VBox left = new VBox(6, counted.row("Histograms of"), histogram, percentiles);
        VBox right = new VBox(6, Controls.flow(x.row("X"), y.row("Y")), crossplot);
        List.of(left, right).forEach(half -> Controls.growing(half).setPrefWidth(100));
        node = Controls.column(
                Controls.row(
                        Controls.labelled("Zone", zones.box("compare-zone", "Whole wells")),
                        netOnly,
                        Controls.note("The wells are those of the correlation panel.")),
                Controls.growing(new HBox(12, left, right)));
    }

    @Override
    public Node node() {
        return node;
    }

    @Override
    public void refresh() {
        List<ProjectWell> wells =
                workbench.project().panel().chosenFrom(workbench.project().wells());
        Comparison comparison = Comparison.of(wells, workbench.results(), zones.refresh(), netOnly.isSelected());
        Set<ComparedCurve> curves = new LinkedHashSet<>();
        workbench.result().ifPresent(result -> curves.addAll(ComparedCurve.in(result)));
        // Other wells may have logs that the active one lacks.
        Stream.of(Family.values()).map(ComparedCurve::of).forEach(curves::add);
        isRefreshing = true;
        List.of(counted, x, y).forEach(box -> box.offer(curves));
        isRefreshing = false;
        String place = comparison.zone().map(zone -> " in " + zone).orElse("");
        showHistogram(comparison, counted.box.getValue(), counted.log.isSelected(), place);
        ComparedCurve across = x.box.getValue();
        ComparedCurve up = y.box.getValue();
        boolean isLogX = x.log.isSelected();
        boolean isLogY = y.log.isSelected();
        crossplot.show(
                y.name() + " against " + x.name() + place, () -> comparison.crossplot(across, isLogX, up, isLogY));
    }

    private void showHistogram(Comparison comparison, ComparedCurve curve, boolean isLog, String place) {
        String name = "histograms of " + counted.name() + place;
        background.replace(
                () -> comparison.distributions(curve, isLog),
                found -> {
                    Table table = found.table();
                    percentiles.show(Tables.headings(table), Tables.rows(table));
                    histogram.show(name, found::histogram);
                },
                reason -> {
                    percentiles.show(List.of(), List.of());
                    histogram.show(name, () -> {
                        throw new InvalidInputException(reason);
                    });
                });
    }

    /** A list of curves, with a switch for a logarithmic scale. */
    private final class CurveBox {

        private final ComboBox<ComparedCurve> box;
        private final CheckBox log = new CheckBox("log");

        CurveBox(String id, Family first) {
            box = Controls.choice(List.of(ComparedCurve.of(first)), ComparedCurve::label);
            box.setId(id);
            box.setPrefWidth(165);
            box.valueProperty().addListener((property, old, curve) -> {
                if (!isRefreshing && curve != null) {
                    log.setSelected(curve.isUsuallyLogarithmic());
                    refresh();
                }
            });
            log.setOnAction(event -> refresh());
        }

        HBox row(String label) {
            return Controls.row(Controls.labelled(label, box), log);
        }

        String name() {
            return (log.isSelected() ? "log " : "") + box.getValue().label();
        }

        // The chosen curve stays, since another well may have what the active one lacks.
        void offer(Set<ComparedCurve> curves) {
            List<ComparedCurve> all = new ArrayList<>(curves);
            if (!curves.contains(box.getValue())) {
                all.add(box.getValue());
            }
            Controls.setItems(box, all);
        }
    }
}
