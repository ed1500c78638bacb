package org.poreline.app.window.views;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Tab;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.poreline.app.charts.Scope;
import org.poreline.app.window.controls.Controls;

/** A tab that shows one of its views, chosen from a list. */
final class ViewTab extends Tab {
    private final ComboBox<View> choice;
    private final BorderPane pane = new BorderPane();
    private final ScrollPane scroll = Controls.scrolling(new Region());
    private final Map<View, View.Panel> panels = new HashMap<>();

    ViewTab(String title, List<View> views, Runnable chosen) {
        super(title);
        choice = Controls.choice(views, View::title);
        choice.setId("views-" + title.replace(' ', '-'));
        choice.setMaxWidth(Double.MAX_VALUE);
        choice.valueProperty().addListener((property, old, view) -> chosen.run());
        if (views.size() > 1) {
            HBox bar = Controls.row(Controls.growing(choice));
            bar.getStyleClass().add("view-bar");
            pane.setTop(bar);
        }
        pane.setCenter(scroll);
        pane.setMinSize(0, 0);
        setContent(pane);
    }

    List<View> views() {
        return choice.getItems();
    }

    void choose(View view) {
        choice.setValue(view);
    }

    void refresh(Scope scope) {
        View view = choice.getValue();
        if (view != null) {
            View.Panel panel = panels.computeIfAbsent(view, key -> key.panel().get());
            scroll.setContent(panel.node());
            panel.refresh(scope);
        }
    }
}
