package org.poreline.app.window;

import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;

/** Arranges wells, tracks, parameters and views, and remembers how the user left them. */
final class Panes extends StackPane {
    private static final double WELLS_WIDTH = 180;
    private static final double SIDE_WIDTH = 416;

    final BooleanProperty showsWells = new SimpleBooleanProperty();
    final BooleanProperty showsParameters = new SimpleBooleanProperty();
    final BooleanProperty showsViews = new SimpleBooleanProperty();
    final BooleanProperty viewsBelow = new SimpleBooleanProperty();

    private final Preferences preferences;
    private final Region wells;
    private final Region tracks;
    private final Region parameters;
    private final Region views;
    private final SplitPane across = new SplitPane();
    private final SplitPane middle = vertical();
    private final SplitPane side = vertical();
    private boolean isPlaced;

    Panes(Preferences preferences, Region wells, Region tracks, Region parameters, Region views) {
        this.preferences = preferences;
        this.wells = wells;
        this.tracks = tracks;
        this.parameters = parameters;
        this.views = views;
        bind(showsWells, "wells.shown", true);
        bind(showsParameters, "parameters.shown", true);
        bind(showsViews, "views.shown", true);
        bind(viewsBelow, "views.below", false);
        side.setMinWidth(300);
        middle.setMinWidth(300);
        wells.setMinWidth(150);
        SplitPane.setResizableWithParent(wells, false);
        SplitPane.setResizableWithParent(side, false);
        getChildren().add(across);
        arrange();
    }

    private static SplitPane vertical() {
        SplitPane pane = new SplitPane();
        pane.setOrientation(Orientation.VERTICAL);
        return pane;
    }

    private void bind(BooleanProperty property, String key, boolean fallback) {
        property.set(preferences.flag(key, fallback));
        property.addListener((ignored, was, is) -> {
            remember();
            preferences.put(key, is);
            arrange();
        });
    }

    private void arrange() {
        across.getItems().clear();
        middle.getItems().setAll(tracks);
        side.getItems().clear();
        addIf(showsParameters.get(), side, parameters);
        addIf(showsViews.get(), viewsBelow.get() ? middle : side, views);
        addIf(showsWells.get(), across, wells);
        across.getItems().add(middle);
        addIf(!side.getItems().isEmpty(), across, side);
        isPlaced = false;
        requestLayout();
    }

    private static void addIf(boolean isWanted, SplitPane pane, Node item) {
        if (isWanted) {
            pane.getItems().add(item);
        }
    }

    // Widths are kept in pixels, so the dividers can be placed only once this pane has a size.
    @Override
    protected void layoutChildren() {
        if (!isPlaced && getWidth() > 0) {
            isPlaced = true;
            double left = Math.min(0.3, preferences.number("wells.width", WELLS_WIDTH) / getWidth());
            double right = Math.max(0.35, 1 - preferences.number("side.width", SIDE_WIDTH) / getWidth());
            across.setDividerPositions(showsWells.get() ? new double[] {left, right} : new double[] {right});
            middle.setDividerPositions(preferences.number("middle.split", 0.58));
            side.setDividerPositions(preferences.number("side.split", 0.36));
        }
        super.layoutChildren();
    }

    void remember() {
        if (!isPlaced) {
            return;
        }
        if (across.getItems().contains(wells)) {
            preferences.put("wells.width", Math.round(wells.getWidth()));
        }
        if (across.getItems().contains(side)) {
            preferences.put("side.width", Math.round(side.getWidth()));
        }
        if (middle.getItems().size() > 1) {
            preferences.put("middle.split", middle.getDividerPositions()[0]);
        }
        if (side.getItems().size() > 1) {
            preferences.put("side.split", side.getDividerPositions()[0]);
        }
    }
}
