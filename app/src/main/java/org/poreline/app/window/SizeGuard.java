package org.poreline.app.window;

import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.collections.ListChangeListener;
import javafx.stage.Stage;
import javafx.stage.Window;
import javafx.stage.WindowEvent;
import javafx.util.Duration;

/**
 * Under some window managers, JavaFX 21 loses a race as a window is mapped and GTK leaves it at its default of 200 pixels, in one direction or both.
 * This watches a new window for a moment, and gives it back its size.
 */
final class SizeGuard {
    private static final double GTK_DEFAULT = 200;
    private static final double WIDEST_BORDER = 40;
    private static final int LOOKS = 120;

    private SizeGuard() {}

    /** Guards every window from now on, dialogs included. */
    static void install() {
        Window.getWindows().addListener((ListChangeListener<Window>) change -> {
            while (change.next()) {
                for (Window window : change.getAddedSubList()) {
                    if (window instanceof Stage stage) {
                        stage.addEventHandler(WindowEvent.WINDOW_SHOWN, event -> watch(stage));
                    }
                }
            }
        });
    }

    private static void watch(Stage stage) {
        double width = stage.getScene().getWidth();
        double height = stage.getScene().getHeight();
        double x = stage.getX();
        double y = stage.getY();
        Timeline watch = new Timeline(new KeyFrame(Duration.millis(25), event -> {
            boolean isNarrow = isLost(stage.getScene().getWidth(), stage.getWidth());
            boolean isShort = isLost(stage.getScene().getHeight(), stage.getHeight());
            if (isNarrow && width != GTK_DEFAULT) {
                stage.setWidth(width + stage.getWidth() - GTK_DEFAULT);
                stage.setX(x);
            }
            if (isShort && height != GTK_DEFAULT) {
                stage.setHeight(height + stage.getHeight() - GTK_DEFAULT);
                stage.setY(y);
            }
        }));
        watch.setCycleCount(LOOKS);
        watch.play();
    }

    // The scene lags behind the stage, whose size is large again as soon as it has been set.
    private static boolean isLost(double ofScene, double ofStage) {
        return ofScene == GTK_DEFAULT && ofStage < GTK_DEFAULT + WIDEST_BORDER;
    }
}
