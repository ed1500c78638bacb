package org.poreline.app.window.tracks;

import atlantafx.base.theme.Styles;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.poreline.app.layout.Layout;
import org.poreline.app.layout.Templates;
import org.poreline.app.layout.WorkStep;
import org.poreline.app.tracks.DepthFrame;
import org.poreline.app.tracks.Sheet;
import org.poreline.app.window.controls.Controls;
import org.poreline.app.window.state.RecentFiles;
import org.poreline.app.window.state.Workbench;
import org.poreline.well.DepthScale;
import org.poreline.well.DepthUnit;
import org.poreline.well.Interval;
import org.poreline.well.InvalidInputException;
import org.poreline.well.Well;

/** The bar above the tracks: tools, zoom, depths, and the menus of tracks and templates. */
final class TrackBar extends FlowPane {
    static final double ZOOM_STEP = 1.5;

    private static final double ROOM_FOR_NAMES = 980;
    private static final String NUMBER = "(-?\\d{1,9}(?:\\.\\d*)?)";
    private static final Pattern DEPTHS = Pattern.compile(NUMBER + "(?:\\s*(?:[-–:\\s]|to)\\s*" + NUMBER + ")?");

    final TextField depth = new TextField();

    private final Workbench workbench;
    private final TrackCanvas canvas;
    private final LayoutActions actions;
    private final TypedValues typed;
    private final MenuButton reference = menu("MD", this::referenceItems);
    private final Button unit = Controls.button("m", this::switchUnit);

    TrackBar(TrackCanvas canvas, LayoutActions actions, TypedValues typed, ObjectProperty<Tool> tool, Runnable print) {
        this.workbench = actions.workbench();
        this.canvas = canvas;
        this.actions = actions;
        this.typed = typed;
        getStyleClass().add("pane-bar");
        setHgap(4);
        setVgap(3);
        setStyle("-fx-min-height: -1;");
        depth.setId("go-to-depth");
        depth.setPromptText("Go to depth");
        depth.setPrefWidth(90);
        depth.setTooltip(Controls.tooltip("A depth, or a range such as 3800-3900 (G)"));
        depth.setOnAction(event -> goTo());
        reference.setId("depth-reference");
        reference.setTooltip(Controls.tooltip("Draw on measured depth, true vertical depth, or depth below sea level"));
        unit.setId("depth-unit");
        unit.setTooltip(Controls.tooltip("Switch between metres and feet"));
        HBox zoom = new HBox(
                Controls.iconButton(
                        Feather.ZOOM_IN,
                        "Zoom in (+, or Ctrl and the wheel)",
                        () -> canvas.navigation.zoom(ZOOM_STEP, 0.5)),
                Controls.iconButton(Feather.ZOOM_OUT, "Zoom out (-)", () -> canvas.navigation.zoom(1 / ZOOM_STEP, 0.5)),
                Controls.iconButton(
                        Feather.MAXIMIZE, "Show the logged interval. Press again for the whole well (F)", this::fit));
        getChildren()
                .addAll(
                        tools(tool),
                        zoom,
                        depth,
                        reference,
                        unit,
                        menu("Tracks", this::trackItems),
                        menu("Template", this::templateItems),
                        Controls.iconButton(Feather.PRINTER, "Print or export the tracks…", print));
        canvas.pictureProperty().addListener((property, old, picture) -> refresh());
        refresh();
    }

    private HBox tools(ObjectProperty<Tool> tool) {
        HBox row = new HBox();
        for (Tool each : Tool.values()) {
            ToggleButton button = new ToggleButton(each.label, new FontIcon(each.icon));
            button.getStyleClass()
                    .add(
                            each == Tool.PICK
                                    ? Styles.LEFT_PILL
                                    : each == Tool.PAN ? Styles.RIGHT_PILL : Styles.CENTER_PILL);
            button.setId("tool-" + each.name().toLowerCase(Locale.ROOT));
            button.setStyle("-fx-padding: 3 6; -fx-graphic-text-gap: 3;");
            button.setTooltip(Controls.tooltip(each.help + " (" + each.key.getName() + ")"));
            button.setSelected(tool.get() == each);
            button.contentDisplayProperty()
                    .bind(Bindings.when(
                                    widthProperty().greaterThan(ROOM_FOR_NAMES).or(button.selectedProperty()))
                            .then(ContentDisplay.LEFT)
                            .otherwise(ContentDisplay.GRAPHIC_ONLY));
            button.setMaxHeight(Double.MAX_VALUE);
            button.setOnAction(event -> {
                tool.set(each);
                button.setSelected(true);
                canvas.requestFocus();
            });
            tool.addListener((property, old, chosen) -> button.setSelected(chosen == each));
            row.getChildren().add(button);
        }
        return row;
    }

    private static MenuButton menu(String title, Supplier<List<MenuItem>> items) {
        MenuButton menu = new MenuButton(title);
        menu.setOnShowing(event -> menu.getItems().setAll(items.get()));
        return menu;
    }

    private Sheet sheet() {
        return canvas.picture().orElseThrow().sheet();
    }

    private List<MenuItem> trackItems() {
        Sheet sheet = sheet();
        int count = sheet.layout().tracks().size();
        List<MenuItem> items = new ArrayList<>();
        items.add(Controls.menuItem("New track…", () -> actions.newTrack(count)));
        items.add(new SeparatorMenuItem());
        for (int t = 0; t < count; t++) {
            int index = t;
            boolean isShown = sheet.columns().stream().anyMatch(column -> column.index() == index);
            items.add(submenu(
                    sheet.layout().tracks().get(t).title() + (isShown ? "" : " (no data)"),
                    actions.itemsFor(sheet, t)));
        }
        List<Interval> picks = sheet.result().interpretation().picks();
        if (!picks.isEmpty()) {
            items.add(new SeparatorMenuItem());
            items.add(submenu(
                    "Water picks",
                    picks.stream()
                            .flatMap(pick -> typed.itemsFor(pick).stream())
                            .toList()));
        }
        return items;
    }

    private static Menu submenu(String title, List<MenuItem> items) {
        Menu menu = new Menu(title);
        menu.setMnemonicParsing(false);
        menu.getItems().setAll(items);
        return menu;
    }

    private List<MenuItem> templateItems() {
        List<MenuItem> items = new ArrayList<>();
        WorkStep step = workbench.stepProperty().get();
        if (!Templates.shipped().contains(Templates.of(step))) {
            items.add(templateItem(Templates.of(step).name(), () -> actions.use(Templates.of(step))));
        }
        for (Layout template : Templates.shipped()) {
            items.add(templateItem(template.name(), () -> actions.use(template)));
        }
        RecentFiles.ofTemplates().list().stream()
                .filter(Files::isRegularFile)
                .sorted()
                .forEach(file -> items.add(templateItem(LayoutActions.nameOf(file), () -> actions.load(file))));
        items.add(new SeparatorMenuItem());
        items.add(Controls.menuItem("Load a template…", actions::loadTemplate));
        items.add(Controls.menuItem("Save these tracks as a template…", actions::saveTemplate));
        return items;
    }

    private MenuItem templateItem(String name, Runnable use) {
        MenuItem item = Controls.menuItem(name, use);
        item.setGraphic(name.equals(sheet().layout().name()) ? new FontIcon(Feather.CHECK) : null);
        return item;
    }

    private void refresh() {
        setDisable(canvas.picture().isEmpty());
        canvas.picture().map(picture -> picture.view().frame()).ifPresent(frame -> {
            reference.setText(frame.reference());
            unit.setText(frame.unit().symbol());
        });
    }

    /** Shows the main interval, or from there the whole well. */
    void fit() {
        canvas.picture().ifPresent(picture -> {
            Interval main = picture.sheet().mainInterval();
            Interval now = picture.view().depths();
            boolean isThere = Math.abs(now.top() - main.top()) + Math.abs(now.base() - main.base()) < 1e-6;
            canvas.navigation.show(isThere ? picture.view().frame().extent() : main);
        });
    }

    private List<MenuItem> referenceItems() {
        return Stream.of(DepthScale.values())
                .map(scale -> {
                    MenuItem item = Controls.menuItem(scale.name(), () -> drawOn(scale));
                    item.setId("draw-on-" + scale.name().toLowerCase(Locale.ROOT));
                    item.setGraphic(scale == sheet().frame().scale() ? new FontIcon(Feather.CHECK) : null);
                    return item;
                })
                .toList();
    }

    private void drawOn(DepthScale scale) {
        Well well = sheet().result().well();
        actions.edit("Show " + scale, layout -> {
            DepthFrame.check(well, scale);
            return layout.withDepths(scale, layout.unit());
        });
    }

    private void switchUnit() {
        DepthFrame frame = sheet().frame();
        DepthUnit other = frame.unit() == DepthUnit.METRE ? DepthUnit.FOOT : DepthUnit.METRE;
        Optional<DepthUnit> chosen = other == frame.axis().unit() ? Optional.empty() : Optional.of(other);
        actions.edit("Show depths in " + other.symbol(), layout -> layout.withDepths(layout.scale(), chosen));
    }

    private void goTo() {
        try {
            goTo(depth.getText().strip());
            depth.clear();
            canvas.requestFocus();
        } catch (InvalidInputException refusal) {
            workbench.refuse(String.valueOf(refusal.getMessage()));
        }
    }

    private void goTo(String text) {
        Matcher depths = DEPTHS.matcher(text);
        if (!depths.matches()) {
            throw new InvalidInputException("Type a depth such as 3850.5, or a range such as 3800-3900.");
        }
        DepthFrame frame = sheet().frame();
        double first = Double.parseDouble(depths.group(1));
        Optional<Interval> range =
                Optional.ofNullable(depths.group(2)).map(base -> new Interval(first, Double.parseDouble(base)));
        if (!range.map(frame.extent()::overlaps).orElse(frame.extent().contains(first))) {
            throw new InvalidInputException(text + " is outside the well, which runs " + frame.extent() + " "
                    + frame.unit().symbol() + " " + frame.reference() + ".");
        }
        // A depth cannot be centred in a view of the whole well, so the view also closes in.
        double half = Math.min(
                        canvas.picture().orElseThrow().view().depths().thickness(),
                        DepthUnit.METRE.convert(150, frame.unit()))
                / 2;
        canvas.navigation.show(range.orElse(new Interval(first - half, first + half)));
    }
}
