package org.poreline.app.window;

import java.nio.file.Path;
import java.util.Optional;
import javafx.application.Platform;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.poreline.app.window.controls.Controls;
import org.poreline.app.window.controls.Dialogs;

/** Logs an unexpected error from any thread and tells the user, leaving the work open. */
final class ErrorDialog implements Thread.UncaughtExceptionHandler {
    private final Window owner;
    // An error that repeats with every frame must not bury the window in dialogs.
    private boolean isShowing;

    ErrorDialog(Window owner) {
        this.owner = owner;
    }

    @Override
    public void uncaughtException(Thread thread, Throwable error) {
        Optional<Path> log = ErrorLog.write(error);
        Platform.runLater(() -> show(error, log));
    }

    private void show(Throwable error, Optional<Path> log) {
        if (isShowing) {
            return;
        }
        isShowing = true;
        Label text = Controls.paragraph((error instanceof OutOfMemoryError
                        ? "Poreline ran out of memory."
                        : "Poreline met an error that it did not expect.")
                + " Your work is still open and can be saved."
                + log.map(file -> " The details are in " + file + ".").orElse(""));
        text.setPrefWidth(560);
        TextArea details = new TextArea(ErrorLog.trace(error));
        details.setEditable(false);
        Dialogs.show(owner, "Unexpected error", new VBox(10, text, Controls.growing(details)))
                .setOnHidden(event -> isShowing = false);
    }
}
