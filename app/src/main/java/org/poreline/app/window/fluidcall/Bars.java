package org.poreline.app.window.fluidcall;

import javafx.geometry.HPos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.poreline.app.window.controls.Controls;
import org.poreline.fluidcall.Fluid;

/** Labelled horizontal bars on one scale from 0 to 1, each with its value in words. It hides while it has none. */
final class Bars {
    private static final double WIDTH = 120;
    private static final double HEIGHT = 11;
    private static final double THINNEST = 2;

    private final GridPane grid = new GridPane();
    private final VBox node;

    Bars(String title, String id) {
        grid.setId(id);
        grid.setHgap(8);
        grid.setVgap(2);
        ColumnConstraints names = new ColumnConstraints();
        names.setHgrow(Priority.ALWAYS);
        ColumnConstraints values = new ColumnConstraints(42);
        values.setHalignment(HPos.RIGHT);
        grid.getColumnConstraints().addAll(names, new ColumnConstraints(WIDTH), values);
        node = new VBox(2, Controls.heading(title), grid);
        clear();
    }

    Node node() {
        return node;
    }

    void clear() {
        grid.getChildren().clear();
        Controls.show(node, false);
    }

    /** The bar has the colour of the fluid. */
    void add(String name, String detail, double from, double to, Fluid colour, String value) {
        Region bar = new Region();
        bar.setStyle("-fx-background-color: "
                + switch (colour) {
                    case WATER -> "-color-accent-emphasis";
                    case OIL -> "-color-success-emphasis";
                    case GAS -> "-color-danger-emphasis";
                    case UNDETERMINED -> "-color-fg-muted";
                });
        bar.setPrefSize(Math.max(THINNEST, WIDTH * Math.abs(to - from)), HEIGHT);
        bar.setLayoutX(Math.min(WIDTH - THINNEST, WIDTH * Math.min(from, to)));
        Pane scale = new Pane(bar);
        scale.setMaxHeight(HEIGHT);
        scale.setStyle("-fx-background-color: -color-neutral-muted");
        VBox text = detail.isEmpty() ? new VBox(new Label(name)) : new VBox(new Label(name), Controls.note(detail));
        grid.addRow(grid.getRowCount(), text, scale, new Label(value));
        Controls.show(node, true);
    }
}
