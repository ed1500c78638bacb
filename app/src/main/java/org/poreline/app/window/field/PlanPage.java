package org.poreline.app.window.field;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import org.jspecify.annotations.Nullable;
import org.poreline.app.charts.field.PlanChart;
import org.poreline.app.project.ProjectWell;
import org.poreline.app.tables.field.FieldTable;
import org.poreline.app.window.controls.Controls;
import org.poreline.app.window.crossplots.ChartDrag;
import org.poreline.app.window.crossplots.ChartPane;
import org.poreline.app.window.state.Background;
import org.poreline.app.window.state.Workbench;
import org.poreline.field.internal.FieldPlan;
import org.poreline.field.internal.ZoneFigures;

/** The plan of the wells, on which a click takes a well into the correlation panel or out of it. */
final class PlanPage implements FieldPane.Page {

    private static final double REACH = 14;

    private record Measure(String key, String name) {}

    private final Workbench workbench;
    private final FieldFigures figures;
    private final ZoneChoice zones;
    private final PanelWellList list;
    private final ComboBox<Measure> measure = Controls.choice(List.of(), Measure::name);
    private final CheckBox bubbles = new CheckBox("Bubbles");
    private final Label gaps = new Label();
    private final Background background = new Background();
    private final ChartPane chart;
    private final BorderPane node = new BorderPane();
    private @Nullable PlanChart shown;
    private boolean isRefreshing;

    PlanPage(Workbench workbench, FieldFigures figures, ZoneChoice zones) {
        this.workbench = workbench;
        this.figures = figures;
        this.zones = zones;
        list = new PanelWellList(workbench);
        chart = ChartPane.ofField(workbench);
        chart.setId("field-plan");
        chart.setDrag(new WellClick());
        measure.setId("plan-measure");
        measure.setPrefWidth(170);
        measure.valueProperty().addListener((property, old, chosen) -> {
            if (!isRefreshing) {
                refresh();
            }
        });
        bubbles.setSelected(true);
        bubbles.setOnAction(event -> refresh());
        gaps.getStyleClass().add("warning-text");
        node.setLeft(list.node());
        node.setCenter(Controls.column(
                Controls.row(
                        Controls.labelled("Zone", zones.box("plan-zone", "None")),
                        Controls.labelled("Show", measure),
                        bubbles,
                        gaps),
                chart));
        node.setMinSize(0, 0);
    }

    @Override
    public Node node() {
        return node;
    }

    @Override
    public void refresh() {
        // A well of a large project may still have to be read from its file.
        List<ProjectWell> wells = workbench.project().wells();
        background.follow(
                () -> FieldPlan.of(wells.stream()
                        .map(well -> FieldPlan.Site.of(well.well(), well.interpretation()))
                        .toList()),
                plan -> {
                    if (wells.equals(workbench.project().wells())) {
                        show(plan);
                    }
                },
                gaps::setText);
    }

    private void show(FieldPlan plan) {
        Optional<String> zone = zones.refresh();
        // With no zone there is no figure to show, so no well need be computed.
        FieldFigures.Progress progress = zone.isPresent()
                ? figures.ask()
                : new FieldFigures.Progress(
                        workbench.project().wells().stream()
                                .map(well -> List.<ZoneFigures>of())
                                .toList(),
                        0,
                        List.of());
        String key = measure.getValue() == null ? PlanChart.USUAL_MEASURE : measure.getValue().key;
        List<Measure> measures = PlanChart.measures(FieldTable.of(progress.rows())).stream()
                .map(column -> new Measure(column.name(), column.description()))
                .toList();
        isRefreshing = true;
        Controls.setItems(measure, measures);
        Stream.of(key, PlanChart.USUAL_MEASURE)
                .flatMap(wanted -> measures.stream().filter(one -> one.key.equals(wanted)))
                .findFirst()
                .ifPresent(measure::setValue);
        isRefreshing = false;
        measure.setDisable(zone.isEmpty());
        bubbles.setDisable(zone.isEmpty());
        gaps.setText(progress.gaps());
        PlanChart made = new PlanChart(
                plan,
                progress.byWell(),
                zone,
                measure.getValue().key,
                bubbles.isSelected(),
                workbench.project().panel().wells().isPresent() ? new PanelEdits(workbench).places() : List.of());
        shown = made;
        list.refresh(plan);
        chart.show("plan of " + plan.placed().size() + " wells", made::chart);
    }

    /** A press on a well's mark or its wellhead. */
    private final class WellClick implements ChartDrag {

        private Optional<Integer> pressed = Optional.empty();

        @Override
        public boolean isAt(Point2D values) {
            PlanChart plan = shown;
            Point2D pixel = chart.toPixels(values.getX(), values.getY()).orElse(null);
            if (plan == null || pixel == null) {
                return false;
            }
            record Near(int place, double distance) {}
            // A mark comes before a wellhead, which several wells may share.
            pressed = plan.plan().placed().stream()
                    .flatMap(well -> Stream.of(
                            new Near(well.index(), distance(pixel, plan.markOf(well))),
                            new Near(well.index(), distance(pixel, well.wellhead()) + REACH / 2)))
                    .filter(near -> near.distance <= REACH)
                    .min(Comparator.comparingDouble(Near::distance))
                    .map(Near::place);
            return pressed.isPresent();
        }

        private double distance(Point2D pixel, FieldPlan.Point point) {
            return chart.toPixels(point.east(), point.north())
                    .map(pixel::distance)
                    .orElse(Double.POSITIVE_INFINITY);
        }

        @Override
        public void drag(Point2D from, Point2D now) {
            Optional<Integer> before = pressed;
            if (!isAt(now) || !pressed.equals(before)) {
                pressed = Optional.empty();
            }
        }

        // While the panel holds all wells, the first click starts a choice of the user's own.
        @Override
        public void release() {
            PanelEdits edits = new PanelEdits(workbench);
            pressed.ifPresent(place -> {
                if (edits.project().panel().wells().isPresent()) {
                    edits.toggle(place);
                } else {
                    edits.change("Start the panel with one well", setup -> setup.withWells(List.of(place)));
                }
            });
        }

        @Override
        public void cancel() {
            pressed = Optional.empty();
        }
    }
}
