package org.poreline.app.window.forms;

import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.ScrollBar;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.skin.TableColumnHeader;

/** Keeps a table's first column in view. JavaFX has no frozen columns, so it is moved back by as much as the table is scrolled. */
final class FrozenColumn {
    private final TableView<?> table;
    private final DoubleProperty scrolled = new SimpleDoubleProperty();

    FrozenColumn(TableView<?> table) {
        this.table = table;
        table.skinProperty().addListener((property, old, skin) -> Platform.runLater(this::followScrollBar));
        scrolled.addListener((property, old, now) -> holdHeading());
        table.needsLayoutProperty().addListener((property, was, isNeeded) -> {
            if (!isNeeded && scrolled.get() > 0) {
                holdHeading();
            }
        });
    }

    /** Holds a cell of the first column in place. */
    void hold(Node part) {
        part.getStyleClass().add("held");
        part.setViewOrder(-1);
        part.translateXProperty().bind(scrolled);
    }

    /** Scrolls sideways until another column is in view beside the first. */
    static void reveal(TableView<?> table, int column) {
        double left = table.getColumns().subList(1, column).stream()
                .mapToDouble(TableColumn::getWidth)
                .sum();
        double room = table.getWidth()
                - table.getColumns().get(0).getWidth()
                - table.getColumns().get(column).getWidth()
                - 20;
        sidewaysBars(table)
                .forEach(bar -> bar.setValue(Math.max(
                        0, Math.min(left, Math.max(bar.getValue(), Math.min(bar.getMax(), left - room))))));
    }

    private static Stream<ScrollBar> sidewaysBars(TableView<?> table) {
        return table.lookupAll(".scroll-bar").stream()
                .filter(ScrollBar.class::isInstance)
                .map(ScrollBar.class::cast)
                .filter(bar -> bar.getOrientation() == Orientation.HORIZONTAL);
    }

    private void followScrollBar() {
        table.applyCss();
        sidewaysBars(table)
                .forEach(bar -> scrolled.bind(Bindings.when(bar.visibleProperty())
                        .then(bar.valueProperty())
                        .otherwise(0.0)));
        holdHeading();
    }

    // The headings are made again whenever the columns change.
    private void holdHeading() {
        table.lookupAll(".column-header").stream()
                .filter(node -> node instanceof TableColumnHeader heading
                        && table.getColumns().get(0).equals(heading.getTableColumn()))
                .filter(heading -> !heading.translateXProperty().isBound())
                .forEach(this::hold);
    }
}
