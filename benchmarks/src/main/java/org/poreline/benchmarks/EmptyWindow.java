package org.poreline.benchmarks;

import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.layout.Pane;
import javafx.scene.paint.Color;
import javafx.stage.Stage;

/** The baseline for start-up: a JavaFX window with nothing in it but a colour to find it by. */
public final class EmptyWindow {
    private EmptyWindow() {}

    public static void main(String[] arguments) {
        Platform.startup(() -> {
            Stage stage = new Stage();
            stage.setScene(new Scene(new Pane(), 1598, 868, Color.FORESTGREEN));
            stage.show();
        });
    }
}
