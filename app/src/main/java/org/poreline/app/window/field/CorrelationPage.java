package org.poreline.app.window.field;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollBar;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.poreline.app.field.CorrelationPanel;
import org.poreline.app.field.PanelTemplates;
import org.poreline.app.field.PanelView;
import org.poreline.app.layout.Layout;
import org.poreline.app.layout.PanelSetup;
import org.poreline.app.window.controls.Controls;
import org.poreline.app.window.state.Workbench;
import org.poreline.well.Interval;

/** The correlation panel, with its datum, tracks, tops and print above it. */
final class CorrelationPage implements FieldPane.Page {

    private record TrackChoice(String name, Layout layout) {}

    private final Workbench workbench;
    private final PanelEdits edits;
    private final PanelCanvas canvas;
    private final BorderPane node = new BorderPane();
    private final ComboBox<Optional<String>> datum = Controls.choice(
            List.of(), zone -> zone.map(name -> "Top of " + name).orElse("Sea level (TVDSS)"));
    private final ComboBox<TrackChoice> tracks = Controls.choice(List.of(), TrackChoice::name);
    private final ToggleButton addTop = new ToggleButton("Add top");
    private final ComboBox<String> topName = new ComboBox<>();
    private final Label hint = new Label();
    private final Label empty = Controls.note("The panel has no wells. Choose them on the Plan tab.");
    private final ScrollBar down = new ScrollBar();
    private final ScrollBar across = new ScrollBar();
    private boolean isRefreshing;

    CorrelationPage(Workbench workbench, Runnable chooseWells) {
        this.workbench = workbench;
        edits = new PanelEdits(workbench);
        canvas = new PanelCanvas(workbench);
        PanelMouse mouse = new PanelMouse(
                workbench,
                canvas,
                () -> addTop.isSelected() ? Optional.of(topName.getEditor().getText()) : Optional.empty(),
                hint::setText);
        wireChoices();
        wireTopTool(mouse);
        wireScrollBars();
        FlowPane bar = Controls.flow(
                Controls.button("Choose wells", chooseWells),
                Controls.labelled("Hang from", datum),
                Controls.labelled("Tracks", tracks),
                Controls.row(addTop, topName),
                Controls.row(
                        Controls.iconButton(Feather.ZOOM_IN, "Zoom in", () -> canvas.zoom(PanelMouse.ZOOM_STEP)),
                        Controls.iconButton(Feather.ZOOM_OUT, "Zoom out", () -> canvas.zoom(1 / PanelMouse.ZOOM_STEP)),
                        Controls.iconButton(Feather.MAXIMIZE, "Fit the logs, or the flattened zone", this::fit)),
                Controls.button("Print the panel…", this::print));
        bar.setHgap(12);
        bar.getStyleClass().add("pane-bar");
        hint.setId("correlation-hint");
        hint.getStyleClass().add("help");
        hint.setMaxWidth(Double.MAX_VALUE);
        mouse.rest();
        node.setTop(bar);
        node.setCenter(new StackPane(canvas, empty));
        node.setRight(down);
        node.setBottom(new VBox(across, hint));
        node.setMinSize(0, 0);
    }

    private void wireChoices() {
        datum.setId("correlation-datum");
        datum.setPrefWidth(210);
        datum.valueProperty().addListener((property, old, zone) -> {
            if (!isRefreshing && zone != null) {
                edits.flatten(zone);
            }
        });
        tracks.setId("correlation-tracks");
        tracks.setPrefWidth(170);
        tracks.valueProperty().addListener((property, old, choice) -> {
            if (!isRefreshing && choice != null) {
                Optional<Layout> layout =
                        Optional.of(choice.layout).filter(own -> !own.equals(PanelTemplates.of(PanelSetup.DEFAULTS)));
                edits.change("Change the panel's tracks", setup -> setup.withLayout(layout));
            }
        });
    }

    private void wireTopTool(PanelMouse mouse) {
        addTop.setId("add-top");
        addTop.setTooltip(Controls.tooltip("Name a top, and then click where it is in each well."));
        topName.setEditable(true);
        topName.setPrefWidth(170);
        topName.setPromptText("Name of the top");
        topName.getEditor().setId("top-name");
        topName.getEditor().textProperty().addListener((property, old, name) -> mouse.rest());
        Controls.show(topName, false);
        addTop.selectedProperty().addListener((property, was, isOn) -> {
            Controls.show(topName, isOn);
            (isOn ? topName : canvas).requestFocus();
            mouse.rest();
        });
        node.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                addTop.setSelected(false);
            }
        });
    }

    // Each bar's value is the top or the left of the view, in the panel's depths or in pixels.
    private void wireScrollBars() {
        down.setOrientation(Orientation.VERTICAL);
        down.valueProperty()
                .addListener((property, old, top) -> canvas.frame()
                        .filter(any -> !isRefreshing)
                        .ifPresent(frame ->
                                canvas.moveTo(top.doubleValue(), frame.view().zoom())));
        across.valueProperty()
                .addListener((property, old, shift) -> canvas.frame()
                        .filter(any -> !isRefreshing)
                        .ifPresent(frame ->
                                canvas.scroll(shift.doubleValue() - frame.view().shift(), 0)));
        canvas.frameProperty().addListener((property, old, frame) -> frame.ifPresent(this::placeScrollBars));
    }

    private void placeScrollBars(PanelCanvas.Frame frame) {
        PanelView view = frame.view();
        double span = view.depths().thickness();
        Interval extent = frame.panel().extent().orElse(view.depths());
        double hidden = frame.panel().width() + 1 - view.width();
        boolean wasRefreshing = isRefreshing;
        isRefreshing = true;
        place(down, Math.min(extent.top(), view.top()), Math.max(extent.base() - span, view.top()), view.top(), span);
        place(across, 0, Math.max(0, hidden), view.shift(), view.width());
        across.setVisible(hidden >= 1);
        isRefreshing = wasRefreshing;
    }

    private static void place(ScrollBar bar, double least, double greatest, double value, double inView) {
        bar.setMin(least);
        bar.setMax(greatest);
        bar.setValue(value);
        bar.setVisibleAmount((greatest - least) * inView / (greatest - least + inView));
        bar.setUnitIncrement(inView / 10);
        bar.setBlockIncrement(0.9 * inView);
    }

    private void fit() {
        canvas.frame().flatMap(frame -> frame.panel().usualDepths()).ifPresent(canvas::zoomTo);
    }

    private void print() {
        canvas.frame()
                .ifPresentOrElse(
                        frame ->
                                PanelPrintDialog.show(workbench, node.getScene().getWindow(), frame),
                        () -> workbench.refuse(empty.getText()));
    }

    @Override
    public Node node() {
        return node;
    }

    @Override
    public void refresh() {
        if (!workbench.isDragging()) {
            refreshChoices();
        }
        empty.setVisible(edits.places().isEmpty());
        canvas.rebuild();
    }

    private void refreshChoices() {
        PanelSetup setup = edits.project().panel();
        List<String> zones = PanelEdits.zonesOf(edits.wells());
        isRefreshing = true;
        Controls.setItems(
                datum,
                Stream.concat(
                                Stream.of(Optional.<String>empty()),
                                zones.stream().map(Optional::of))
                        .toList());
        datum.setValue(CorrelationPanel.datumAmong(setup, zones));
        List<TrackChoice> choices = new ArrayList<>();
        PanelTemplates.all().forEach(layout -> choices.add(new TrackChoice(layout.name(), layout)));
        Layout current = PanelTemplates.of(setup);
        workbench.well().ifPresent(well -> offer(choices, "As in " + well.well().name(), well.layout()));
        offer(choices, current.name() + " (this panel's)", current);
        Controls.setItems(tracks, choices);
        choices.stream()
                .filter(choice -> isSame(choice.layout, current))
                .findFirst()
                .ifPresent(tracks::setValue);
        if (!topName.getItems().equals(zones)) {
            String typed = topName.getEditor().getText();
            topName.getItems().setAll(zones);
            topName.setValue(typed);
        }
        isRefreshing = false;
    }

    private static void offer(List<TrackChoice> choices, String name, Layout layout) {
        if (choices.stream().noneMatch(choice -> isSame(choice.layout, layout))) {
            choices.add(new TrackChoice(name, layout));
        }
    }

    private static boolean isSame(Layout one, Layout other) {
        return one.tracks().equals(other.tracks());
    }
}
