package org.poreline.app.window.crossplots;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import javafx.beans.InvalidationListener;
import javafx.beans.WeakInvalidationListener;
import javafx.geometry.Insets;
import javafx.geometry.Point2D;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.scene.text.Font;
import javafx.scene.text.TextAlignment;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.event.ChartProgressEvent;
import org.jfree.chart.fx.ChartViewer;
import org.jfree.chart.plot.XYPlot;
import org.jfree.data.Range;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.poreline.app.charts.ChartKit;
import org.poreline.app.charts.Plot;
import org.poreline.app.charts.SampleCloud;
import org.poreline.app.charts.Scope;
import org.poreline.app.tracks.Fonts;
import org.poreline.app.window.controls.Controls;
import org.poreline.app.window.controls.Copyable;
import org.poreline.app.window.state.Background;
import org.poreline.app.window.state.Workbench;
import org.poreline.app.window.views.ViewPane;

/** Shows a chart that is made off the JavaFX thread, with brushing, zooming, the user's axes and filters, and export. */
public final class ChartPane extends BorderPane implements Copyable {
    static {
        // Charts name their font, which JavaFX knows only once it is loaded.
        Font.loadFont(Fonts.open(), 12);
    }

    private final Workbench workbench;
    private final Background background = new Background();
    private final ChartViewer viewer = new ChartViewer(null, false);
    private final SelectionLayer layer = new SelectionLayer();
    private final Label missing = Controls.note("");
    private final ToggleButton lasso = new ToggleButton(null, new FontIcon(Feather.EDIT_2));
    private final ToggleButton showsOptions = new ToggleButton(null, new FontIcon(Feather.SLIDERS));
    private final ChartMouse mouse;
    private final InvalidationListener relight = property -> light();
    private final InvalidationListener restyle = property -> remake();
    private String name = "";
    private boolean isOfField;
    private final ChartOptions options;
    private @Nullable Supplier<JFreeChart> maker;
    private Optional<Runnable> restyleSamples = Optional.empty();
    private List<Range> keptView = List.of();

    public ChartPane(Workbench workbench) {
        this.workbench = workbench;
        getStyleClass().add("chart-pane");
        mouse = new ChartMouse(workbench, this, layer, lasso::isSelected);
        missing.setTextAlignment(TextAlignment.CENTER);
        missing.setPadding(new Insets(20));
        lasso.getStyleClass().addAll(Styles.FLAT, "icon-only", "lasso-tool");
        lasso.setTooltip(Controls.tooltip("Select with a lasso instead of a box. Shift adds to the selection."));
        options = new ChartOptions(workbench, this::resetZoom, () -> restyleSamples.ifPresent(Runnable::run));
        showsOptions.getStyleClass().addAll(Styles.FLAT, "icon-only", "chart-options");
        showsOptions.setTooltip(Controls.tooltip("Axis limits, logarithmic axes, colour and filter"));
        showsOptions.selectedProperty().addListener((property, was, isShown) -> {
            setTop(isShown ? options : null);
            restyleSamples.ifPresent(Runnable::run);
        });
        layer.addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (event.isShortcutDown() && event.getCode() == KeyCode.C) {
                copy();
            }
        });
        VBox tools = new VBox(
                2,
                showsOptions,
                Controls.iconButton(Feather.DOWNLOAD, "Export chart", this::export),
                Controls.iconButton(Feather.MAXIMIZE, "Reset the axes (the wheel zooms, the right button pans)", () -> {
                    options.clearAxes();
                    resetZoom();
                }),
                lasso);
        // A view's pane has a copy button of its own.
        Button copy = Controls.iconButton(Feather.COPY, "Copy the plot", this::copy);
        sceneProperty().addListener((property, old, scene) -> Controls.show(copy, !ViewPane.holds(this)));
        tools.getChildren().add(1, copy);
        tools.setAlignment(Pos.TOP_CENTER);
        // A filter that leaves no sample must stay within reach.
        tools.visibleProperty().bind(viewer.visibleProperty().or(showsOptions.selectedProperty()));
        viewer.setMinSize(0, 0);
        viewer.setPrefSize(100, 100);
        viewer.getCanvas().setTooltipEnabled(false);
        layer.setPrefSize(100, 100);
        setCenter(new StackPane(viewer, layer, missing));
        setRight(tools);
        setMinHeight(200);
        setPrefHeight(280);
        Controls.growing(this);
        workbench.selectionProperty().addListener(new WeakInvalidationListener(relight));
        workbench.darkProperty().addListener(new WeakInvalidationListener(restyle));
    }

    /** A pane for charts of all wells, whose exports are not named for the active one. */
    public static ChartPane ofField(Workbench workbench) {
        ChartPane pane = new ChartPane(workbench);
        pane.isOfField = true;
        return pane;
    }

    public void show(Plot plot, Scope scope) {
        show(plot.id(), scope, plot::make);
    }

    /** As {@link #show(String, Supplier)}, for a chart whose samples the user can colour and filter. */
    public void show(String chartName, Scope scope, Function<Scope, JFreeChart> chartMaker) {
        Scope styled = styled(scope);
        show(chartName, () -> chartMaker.apply(styled));
        restyleSamples = Optional.of(() -> show(chartName, scope, chartMaker));
    }

    /** With the colour and the filters that the user has chosen for this chart. */
    Scope styled(Scope scope) {
        // The lists of curves are filled only once they can be seen.
        return showsOptions.isSelected() || options.isUsed()
                ? new Scope(scope.result(), scope.zone(), options.style(scope.result()))
                : scope;
    }

    void leaveOutScales() {
        options.leaveOutScales();
    }

    private void resetZoom() {
        keptView = List.of();
        remake();
    }

    /**
     * Shows what the maker gives, or the message of its InvalidInputException. The maker runs on another thread, and
     * again for an export. The zoom is kept for as long as the name, which also names the exported file, stays the same.
     */
    public void show(String chartName, Supplier<JFreeChart> chartMaker) {
        if (!chartName.equals(name)) {
            keptView = List.of();
            options.clearAxes();
        }
        restyleSamples = Optional.empty();
        name = chartName;
        maker = chartMaker;
        remake();
    }

    /** Lets the user drag something on the chart. The axes hold still meanwhile. */
    public void setDrag(ChartDrag drag) {
        mouse.setHandle(drag);
    }

    /** Where a point of the axes' values is drawn, in the coordinates of {@link #surface()}. */
    public Optional<Point2D> toPixels(double x, double y) {
        return frame().map(frame -> frame.toPixels(x, y));
    }

    /** The node that takes the mouse. */
    public Node surface() {
        return layer;
    }

    /** The chart on show, once it is up to date. */
    public Optional<JFreeChart> chart() {
        return Optional.ofNullable(viewer.isVisible() && background.isIdle() ? viewer.getChart() : null);
    }

    Optional<ChartFrame> frame() {
        JFreeChart chart = viewer.getChart();
        return viewer.isVisible()
                        && chart != null
                        && viewer.getRenderingInfo() != null
                        && chart.getPlot() instanceof XYPlot plot
                ? Optional.of(new ChartFrame(
                        plot, viewer.getRenderingInfo().getPlotInfo().getDataArea()))
                : Optional.empty();
    }

    void keepView() {
        keptView = currentView();
    }

    private List<Range> currentView() {
        return frame().map(frame -> List.of(
                        frame.plot().getDomainAxis().getRange(),
                        frame.plot().getRangeAxis().getRange()))
                .orElse(List.of());
    }

    private static JFreeChart withView(JFreeChart chart, List<Range> view) {
        if (!view.isEmpty() && chart.getPlot() instanceof XYPlot plot) {
            plot.getDomainAxis().setRange(view.get(0));
            plot.getRangeAxis().setRange(view.get(1));
        }
        return chart;
    }

    private void remake() {
        Supplier<JFreeChart> source = maker;
        if (source != null) {
            boolean isDark = workbench.darkProperty().get();
            UnaryOperator<JFreeChart> axes = options.axes();
            background.follow(() -> ChartKit.style(axes.apply(source.get()), isDark), this::display, reason -> {
                missing.setText(reason);
                showsOptions.setSelected(showsOptions.isSelected() || options.isUsed());
                setDrawn(false);
                layer.clear();
            });
        }
    }

    private void display(JFreeChart chart) {
        withView(chart, mouse.isHolding() ? currentView() : keptView);
        if (chart.getPlot() instanceof XYPlot plot) {
            ChartFrame.clouds(plot).forEach(cloud -> cloud.rasterise(outputScale()));
            options.show(plot, restyleSamples.isPresent());
        }
        chart.addProgressListener(event -> {
            if (event.getType() == ChartProgressEvent.DRAWING_FINISHED) {
                light();
            }
        });
        setDrawn(true);
        viewer.setChart(chart);
        showsOptions.setDisable(!(chart.getPlot() instanceof XYPlot) && !showsOptions.isSelected());
        lasso.setVisible(chart.getPlot() instanceof XYPlot plot
                && ChartFrame.clouds(plot).anyMatch(SampleCloud::isActiveWell));
    }

    private void setDrawn(boolean isDrawn) {
        viewer.setVisible(isDrawn);
        missing.setVisible(!isDrawn);
    }

    private void light() {
        var selection = workbench.selectionProperty().get();
        frame().ifPresentOrElse(frame -> layer.light(frame, selection, outputScale()), layer::clear);
    }

    private double outputScale() {
        return getScene() == null || getScene().getWindow() == null
                ? 1
                : getScene().getWindow().getRenderScaleX();
    }

    // The chart as it is on show, but in the light style, for paper.
    private Supplier<JFreeChart> forPaper() {
        Supplier<JFreeChart> source = Objects.requireNonNull(maker);
        List<Range> view = keptView;
        UnaryOperator<JFreeChart> axes = options.axes();
        return () -> ChartKit.style(withView(axes.apply(source.get()), view), false);
    }

    private void export() {
        if (canCopy() && isOfField) {
            ChartExport.askForField(workbench, getScene().getWindow(), name, forPaper());
        } else if (canCopy()) {
            ChartExport.ask(workbench, getScene().getWindow(), name, forPaper());
        }
    }

    @Override
    public String kind() {
        return "plot";
    }

    @Override
    public boolean canCopy() {
        return maker != null && viewer.isVisible();
    }

    @Override
    public void copy() {
        if (canCopy()) {
            ChartExport.copy(workbench, forPaper());
        }
    }
}
