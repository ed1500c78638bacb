package org.poreline.app.window;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javafx.geometry.Rectangle2D;
import javafx.scene.Scene;
import javafx.scene.layout.StackPane;
import javafx.stage.Screen;
import javafx.stage.Stage;
import org.poreline.app.window.state.Workbench;
import org.poreline.app.window.views.ViewCatalogue;
import org.poreline.app.window.views.ViewPane;

/** Views in windows of their own, as on a second screen. They follow the same well, zone and selection. */
final class PopOuts {
    private static final int MOST_REMEMBERED = 8;

    private final Stage main;
    private final Preferences preferences;
    private final Map<Stage, ViewPane> open = new LinkedHashMap<>();

    PopOuts(Stage main, Preferences preferences) {
        this.main = main;
        this.preferences = preferences;
    }

    void add(ViewPane pane) {
        // Another screen, if there is one, is what the user most likely wants it for.
        List<Screen> used = Screen.getScreensForRectangle(
                main.getX() + main.getWidth() / 2, main.getY() + main.getHeight() / 2, 1, 1);
        Rectangle2D screen = Screen.getScreens().stream()
                .min(Comparator.comparing(used::contains))
                .orElseGet(Screen::getPrimary)
                .getVisualBounds();
        double width = Math.min(820, 0.6 * screen.getWidth());
        double height = Math.min(700, 0.8 * screen.getHeight());
        add(pane, new Rectangle2D(screen.getMaxX() - width - 20, screen.getMinY() + 60, width, height));
    }

    private void add(ViewPane pane, Rectangle2D place) {
        Stage stage = new Stage();
        Scene scene = new Scene(new StackPane(pane), place.getWidth(), place.getHeight());
        scene.getAccelerators().putAll(main.getScene().getAccelerators());
        stage.setScene(scene);
        HeldKeys.watch(stage);
        stage.setX(place.getMinX());
        stage.setY(place.getMinY());
        stage.getIcons().setAll(main.getIcons());
        stage.titleProperty().bind(pane.titleProperty().map(title -> title + " - Poreline"));
        stage.setOnHidden(event -> {
            open.remove(stage);
            scene.setRoot(new StackPane());
        });
        open.put(stage, pane);
        stage.show();
    }

    void refresh() {
        open.values().forEach(ViewPane::refresh);
    }

    /** Opens those that were open last time, unless their screen is gone. */
    void restore(Workbench workbench, ViewCatalogue catalogue) {
        for (int w = 0; w < Math.min(MOST_REMEMBERED, preferences.number("popped.count", 0)); w++) {
            String key = "popped." + w;
            Rectangle2D place = new Rectangle2D(
                    preferences.number(key + ".x", 0),
                    preferences.number(key + ".y", 0),
                    Math.max(330, preferences.number(key + ".width", 0)),
                    Math.max(240, preferences.number(key + ".height", 0)));
            catalogue
                    .titled(preferences.text(key + ".view", ""))
                    .filter(view -> !Screen.getScreensForRectangle(place).isEmpty())
                    .ifPresent(view -> add(new ViewPane(workbench, catalogue, view), place));
        }
    }

    void rememberAndClose() {
        List<Stage> stages = List.copyOf(open.keySet());
        preferences.put("popped.count", stages.size());
        open.forEach((stage, pane) -> {
            String key = "popped." + stages.indexOf(stage);
            preferences.put(key + ".view", pane.view().title());
            preferences.put(key + ".x", Math.round(stage.getX()));
            preferences.put(key + ".y", Math.round(stage.getY()));
            preferences.put(key + ".width", Math.round(stage.getScene().getWidth()));
            preferences.put(key + ".height", Math.round(stage.getScene().getHeight()));
        });
        stages.forEach(Stage::hide);
    }
}
