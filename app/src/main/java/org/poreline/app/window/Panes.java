package org.poreline.app.window;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Orientation;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.poreline.app.layout.WorkStep;

/** Arranges wells, tracks, parameters and views, and remembers for each step of the work how the user left them. */
final class Panes extends StackPane {
    /** A pane that can be collapsed. */
    enum Part {
        WELLS("Wells and curves"),
        BELOW("Table below the tracks"),
        PARAMETERS("Parameters"),
        VIEWS("Plots and tables");

        final String title;

        Part(String title) {
            this.title = title;
        }

        private String key() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private static final double WELLS_WIDTH = 172;
    private static final double LEAST_SIDE_WIDTH = 410;
    private static final double SIDE_SHARE = 0.3;
    private static final double PARAMETERS_HEIGHT = 232;
    private static final double BELOW_HEIGHT = 250;
    private static final double NARROWEST_TRACKS = 300;

    private final Preferences preferences;
    private final Region tracks;
    private final Map<Part, StackPane> places = new EnumMap<>(Part.class);
    private final Map<Part, BooleanProperty> shown = new EnumMap<>(Part.class);
    private final ObjectProperty<Optional<Region>> maximised = new SimpleObjectProperty<>(Optional.empty());
    private final SplitPane across = new SplitPane();
    private final SplitPane middle = vertical();
    private final SplitPane upper = new SplitPane();
    private final SplitPane side = vertical();
    private WorkStep step;
    private boolean isPlaced;
    private boolean isTurning;

    Panes(Preferences preferences, Region tracks, WorkStep first) {
        this.preferences = preferences;
        this.tracks = tracks;
        step = first;
        for (Part part : Part.values()) {
            BooleanProperty isShown = new SimpleBooleanProperty();
            isShown.addListener((property, was, is) -> toggled(part, is));
            shown.put(part, isShown);
            places.put(part, new StackPane());
            SplitPane.setResizableWithParent(place(part), part == Part.VIEWS);
        }
        maximised.addListener((property, old, now) -> rearrange());
        tracks.setMinWidth(NARROWEST_TRACKS);
        place(Part.WELLS).setMinWidth(150);
        SplitPane.setResizableWithParent(side, false);
        turnTo(first);
    }

    private static SplitPane vertical() {
        SplitPane pane = new SplitPane();
        pane.setOrientation(Orientation.VERTICAL);
        return pane;
    }

    StackPane place(Part part) {
        return Objects.requireNonNull(places.get(part));
    }

    BooleanProperty shows(Part part) {
        return Objects.requireNonNull(shown.get(part));
    }

    /** The place or the tracks that have the whole window, if any. */
    ObjectProperty<Optional<Region>> maximisedProperty() {
        return maximised;
    }

    void toggleTracksMaximised() {
        maximised.set(maximised.get().isPresent() ? Optional.empty() : Optional.of(tracks));
    }

    /** Makes sure that a part can be seen. */
    void reveal(Part part) {
        shows(part).set(true);
        maximised.set(maximised.get().filter(place(part)::equals));
    }

    /** Whether a part could be that wide and still leave the tracks readable. */
    boolean hasRoom(Part part, double width) {
        return width <= place(part).getWidth() || (part == Part.VIEWS && getWidth() - width > 3 * NARROWEST_TRACKS);
    }

    void turnTo(WorkStep next) {
        remember();
        isPlaced = false;
        isTurning = true;
        step = next;
        maximised.set(Optional.empty());
        shown.forEach((part, isShown) ->
                isShown.set(preferences.flag(key(part.key() + ".shown"), part != Part.BELOW || next == WorkStep.PAY)));
        isTurning = false;
        rearrange();
    }

    private String key(String name) {
        return step.key() + "." + name;
    }

    private void toggled(Part part, boolean isShown) {
        if (!isTurning) {
            preferences.put(key(part.key() + ".shown"), isShown);
            maximised.set(Optional.empty());
            rearrange();
        }
    }

    private void rearrange() {
        if (isTurning) {
            return;
        }
        remember();
        isPlaced = false;
        Region alone = maximised.get().orElse(null);
        if (alone != null) {
            Stream.of(across, middle, upper, side)
                    .forEach(pane -> pane.getItems().clear());
            getChildren().setAll(alone);
            return;
        }
        if (!getChildren().contains(across)) {
            getChildren().setAll(across);
        }
        fill(upper, Stream.concat(ifShown(Part.WELLS), Stream.of(tracks)));
        fill(middle, Stream.concat(Stream.of(upper), ifShown(Part.BELOW)));
        fill(side, Stream.concat(ifShown(Part.PARAMETERS), ifShown(Part.VIEWS)));
        fill(across, Stream.of(middle, side).filter(pane -> !pane.getItems().isEmpty()));
        requestLayout();
    }

    private Stream<Region> ifShown(Part part) {
        return shows(part).get() ? Stream.of(place(part)) : Stream.empty();
    }

    // What stays is left in place, so that it keeps the keyboard.
    private static void fill(SplitPane pane, Stream<? extends Region> wanted) {
        List<? extends Region> items = wanted.toList();
        pane.getItems().retainAll(items);
        for (int k = 0; k < items.size(); k++) {
            if (!pane.getItems().contains(items.get(k))) {
                pane.getItems().add(k, items.get(k));
            }
        }
    }

    // Sizes are kept in pixels, so the dividers can be placed only once this pane has a size.
    @Override
    protected void layoutChildren() {
        if (!isPlaced && getWidth() > 0 && maximised.get().isEmpty()) {
            isPlaced = true;
            double sideWidth = across.getItems().contains(side)
                    ? Math.min(
                            0.65 * getWidth(), size("side.width", Math.max(LEAST_SIDE_WIDTH, SIDE_SHARE * getWidth())))
                    : 0;
            across.setDividerPositions(1 - sideWidth / getWidth());
            super.layoutChildren();
            across.layout();
            upper.setDividerPositions(Math.min(0.4, size("wells.width", WELLS_WIDTH) / upper.getWidth()));
            middle.setDividerPositions(Math.max(
                    0.2, 1 - size("below.height", Math.max(BELOW_HEIGHT, getHeight() / 3)) / getHeight()));
            side.setDividerPositions(Math.min(
                    0.8, size("parameters.height", Math.max(PARAMETERS_HEIGHT, getHeight() / 3)) / getHeight()));
        }
        super.layoutChildren();
    }

    private double size(String name, double fallback) {
        return preferences.number(key(name), fallback);
    }

    void remember() {
        if (isPlaced) {
            remember(upper, "wells.width", place(Part.WELLS).getWidth());
            remember(across, "side.width", side.getWidth());
            remember(middle, "below.height", place(Part.BELOW).getHeight());
            remember(side, "parameters.height", place(Part.PARAMETERS).getHeight());
        }
    }

    private void remember(SplitPane pane, String name, double size) {
        // The divider's half is added, or the pane would shrink by that much each time.
        if (pane.getItems().size() > 1 && size > 0) {
            preferences.put(key(name), Math.round(size + 1.5));
        }
    }
}
