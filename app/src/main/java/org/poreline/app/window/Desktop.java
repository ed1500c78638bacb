package org.poreline.app.window;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.application.Platform;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import org.poreline.app.AppHome;
import org.poreline.app.project.ProjectWell;
import org.poreline.app.window.files.ReadAhead;
import org.poreline.app.window.state.Workbench;

/** Starts the window. */
public final class Desktop {
    // Held so that its level is not collected. JavaFX warns of running from the class path, which is how it is shipped.
    private static final Logger JAVAFX_LOG = Logger.getLogger("javafx");

    private Desktop() {}

    /** Opens the window on some files and returns once it is closed; or returns at once with why none can open. */
    public static Optional<String> launch(List<Path> files) {
        ReadAhead first = new ReadAhead(files);
        return launch(() -> first.well().orElseGet(ProjectWell::demo), window -> window.open(first));
    }

    /** As {@link #launch(List)}, on the synthetic demo well. */
    public static Optional<String> launchDemo() {
        return launch(ProjectWell::demo, MainWindow::openDemo);
    }

    private static Optional<String> launch(Supplier<ProjectWell> rehearsed, Consumer<MainWindow> start) {
        boolean isLinux = System.getProperty("os.name").startsWith("Linux");
        String display = System.getenv("DISPLAY");
        if (isLinux && (display == null || display.isBlank())) {
            return Optional.of("there is no display (DISPLAY is not set); use a desktop, or install xvfb and run under"
                    + " xvfb-run");
        }
        WarmUp.start(rehearsed);
        JAVAFX_LOG.setLevel(Level.SEVERE);
        CompletableFuture<Void> closed = new CompletableFuture<>();
        try {
            Platform.startup(() -> {
                try {
                    Stage stage = new Stage();
                    stage.addEventHandler(WindowEvent.WINDOW_HIDDEN, event -> closed.complete(null));
                    Thread.setDefaultUncaughtExceptionHandler(new ErrorDialog(stage));
                    MainWindow window = new MainWindow(stage, new Workbench());
                    start.accept(window);
                    window.show();
                } catch (RuntimeException | LinkageError failure) {
                    closed.completeExceptionally(failure);
                }
            });
        } catch (RuntimeException | LinkageError failure) {
            ErrorLog.write(failure);
            return Optional.of(cause(failure, isLinux, String.valueOf(display)));
        }
        try {
            closed.join();
            return Optional.empty();
        } catch (CompletionException failure) {
            ErrorLog.write(failure);
            return Optional.of(cause(failure, isLinux, String.valueOf(display)));
        } finally {
            Platform.exit();
        }
    }

    private static String cause(Throwable failure, boolean isLinux, String display) {
        if (ErrorLog.trace(failure).contains("Unable to open DISPLAY")) {
            return "the display " + display + " cannot be reached";
        }
        return "JavaFX did not start (the details are in the log in " + AppHome.folder() + ")"
                + (isLinux ? "; install the packages libgtk-3-0, libxtst6 and fonts-dejavu-core" : "");
    }
}
