package org.poreline.app.window;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import java.util.Objects;
import javafx.application.Application;
import javafx.collections.ListChangeListener;
import javafx.scene.Scene;
import javafx.stage.Window;

/** The light and dark looks, for the main window and every dialog. */
final class Theme {
    private static final String STYLESHEET =
            Objects.requireNonNull(Theme.class.getResource("poreline.css")).toExternalForm();

    static {
        Window.getWindows().addListener((ListChangeListener<Window>) change -> {
            while (change.next()) {
                change.getAddedSubList().forEach(window -> style(window.getScene()));
            }
        });
    }

    private Theme() {}

    static void use(boolean isDark) {
        Application.setUserAgentStylesheet((isDark ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheetBSS());
    }

    static void style(Scene scene) {
        if (!scene.getStylesheets().contains(STYLESHEET)) {
            scene.getStylesheets().add(STYLESHEET);
        }
    }
}
