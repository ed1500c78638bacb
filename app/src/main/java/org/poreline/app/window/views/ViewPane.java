package org.poreline.app.window.views;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.geometry.Side;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.feather.Feather;
import org.poreline.app.layout.WorkStep;
import org.poreline.app.window.controls.Controls;
import org.poreline.app.window.controls.Copyable;
import org.poreline.app.window.controls.Finder;
import org.poreline.app.window.help.Help;
import org.poreline.app.window.state.Workbench;

/** Shows one view at a time, under a bar that chooses it. Only the view on show is kept up to date. */
public final class ViewPane extends BorderPane {
    private static final String CHOOSER = "view-choice";
    private static final double NARROWEST = 330;

    private final Workbench workbench;
    private final ViewCatalogue catalogue;
    private final MenuButton choice = new MenuButton();
    private final HBox tools = new HBox();
    private final ScrollPane scroll = Controls.scrolling(new Region());
    private final Map<View, View.Panel> panels = new HashMap<>();
    private View view;
    private Runnable chosen = () -> {};

    public ViewPane(Workbench workbench, ViewCatalogue catalogue, View first) {
        this.workbench = workbench;
        this.catalogue = catalogue;
        view = first;
        choice.setMnemonicParsing(false);
        choice.setText(first.title());
        choice.getStyleClass().add(CHOOSER);
        choice.setMaxWidth(Double.MAX_VALUE);
        choice.setMinWidth(0);
        choice.setOnShowing(event -> choice.getItems().setAll(choices()));
        Button copy = Controls.iconButton(Feather.COPY, "Copy the plot or table", () -> {});
        copy.setOnAction(event -> copy(copy));
        HBox bar = new HBox(2, Controls.growing(choice), copy, tools);
        bar.setAlignment(Pos.CENTER_LEFT);
        tools.setAlignment(Pos.CENTER_LEFT);
        bar.getStyleClass().add("pane-bar");
        getStyleClass().add("view-pane");
        setTop(bar);
        setCenter(scroll);
        setMinSize(NARROWEST, 0);
        sceneProperty().addListener((property, old, scene) -> Platform.runLater(this::refresh));
    }

    /** Whether a node is the menu that chooses a pane's view. */
    public static boolean isChooser(Node node) {
        return node.getStyleClass().contains(CHOOSER);
    }

    /** Whether a node lies within such a pane. */
    public static boolean holds(Node node) {
        return Stream.iterate(node, Objects::nonNull, Node::getParent).anyMatch(ViewPane.class::isInstance);
    }

    public View view() {
        return view;
    }

    public void show(View shown) {
        view = shown;
        choice.setText(shown.title());
        refresh();
    }

    /** The view's title, as it changes. */
    public ObservableValue<String> titleProperty() {
        return choice.textProperty();
    }

    /** Tells when the user has chosen another view. */
    void onChosen(Runnable listener) {
        chosen = listener;
    }

    void setTools(List<Node> buttons) {
        tools.getChildren().setAll(buttons);
    }

    public void refresh() {
        if (getScene() != null) {
            workbench.scope().ifPresent(scope -> {
                View.Panel panel =
                        panels.computeIfAbsent(view, key -> key.panel().get());
                scroll.setContent(panel.node());
                Help.topic(this, view.title());
                panel.refresh(scope);
            });
        }
    }

    private List<MenuItem> choices() {
        WorkStep current = workbench.stepProperty().get();
        List<MenuItem> items = new ArrayList<>(items(catalogue.of(current).stream()
                .filter(each -> !catalogue.isSpecialised(each))
                .toList()));
        List<View> more =
                catalogue.of(current).stream().filter(catalogue::isSpecialised).toList();
        if (!more.isEmpty()) {
            items.add(submenu("More", more));
        }
        items.add(new SeparatorMenuItem());
        for (WorkStep step : WorkStep.values()) {
            if (step != current && !catalogue.of(step).isEmpty()) {
                items.add(submenu(step.title(), catalogue.of(step)));
            }
        }
        items.add(Controls.menuItem(
                "Find any plot or table…", () -> Finder.popUp(choice, "", catalogue.all(), View::title, this::choose)));
        return items;
    }

    private Menu submenu(String title, List<View> views) {
        return new Menu(title, null, items(views).toArray(MenuItem[]::new));
    }

    private List<MenuItem> items(List<View> views) {
        return views.stream()
                .map(each -> Controls.menuItem(each.title(), () -> choose(each)))
                .toList();
    }

    private void choose(View wanted) {
        show(wanted);
        chosen.run();
    }

    private void copy(Node button) {
        List<Copyable> found = Controls.shownWithin(scroll)
                .filter(Copyable.class::isInstance)
                .map(Copyable.class::cast)
                .filter(Copyable::canCopy)
                .toList();
        if (found.isEmpty()) {
            workbench.inform("This view has no plot or table to copy.");
        } else if (found.size() == 1) {
            copy(found.get(0));
        } else {
            ContextMenu menu = new ContextMenu();
            for (Copyable each : found) {
                List<Copyable> alike = found.stream()
                        .filter(other -> other.kind().equals(each.kind()))
                        .toList();
                String name = alike.size() == 1 ? "the " + each.kind() : each.kind() + " " + (alike.indexOf(each) + 1);
                menu.getItems().add(Controls.menuItem("Copy " + name, () -> copy(each)));
            }
            menu.show(button, Side.BOTTOM, 0, 0);
        }
    }

    private void copy(Copyable item) {
        workbench.inform("The " + item.kind() + " is on the clipboard.");
        item.copy();
    }
}
