package org.poreline.app.window.field;

import com.sun.javafx.tk.RenderJob;
import com.sun.javafx.tk.Toolkit;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.stage.Stage;
import org.poreline.app.project.Project;
import org.poreline.app.project.ProjectWell;
import org.poreline.app.window.state.Workbench;
import org.poreline.synthetic.SyntheticWell;
import org.poreline.well.Statistics;

/**
 * Times the scrolling of a correlation panel of 20 synthetic wells in a real window, down and up and from the first well to
 * the last and back. It prints the median and the 95th percentile of the milliseconds between drawn frames.
 */
public final class PanelFrames {

    private static final int WELLS = 20;
    private static final int SAMPLES = 10_000;
    // One pass goes to the last well and back. The first pass computes the wells, and is not timed.
    private static final int PASS = 400;
    private static final int TIMED = 2 * PASS;
    private static final double SIDEWAYS_PIXELS = 27;
    // One notch of the wheel.
    private static final double DOWN_PIXELS = 60;
    private static final int NOTCHES = 40;

    private final BlockingQueue<Long> drawn = new LinkedBlockingQueue<>();
    private final PanelCanvas canvas;
    private boolean isAwaitingPulse;
    private int step;

    @SuppressWarnings("FutureReturnValueIgnored") // A job that fails shows as a frame that never comes.
    private PanelFrames(Project project) {
        Workbench workbench = new Workbench();
        workbench.load(project);
        Stage stage = new Stage();
        stage.setScene(new Scene(new FieldPane(workbench), 1598, 868));
        stage.show();
        canvas = (PanelCanvas) stage.getScene().lookup("#correlation");
        stage.getScene().addPostLayoutPulseListener(() -> {
            if (isAwaitingPulse) {
                isAwaitingPulse = false;
                // Queued behind this pulse's own painting. The next move waits for it, so no frame is skipped.
                Platform.runLater(() -> {
                    Toolkit.getToolkit().addRenderJob(new RenderJob(() -> drawn.add(System.nanoTime())));
                    move();
                });
            }
        });
    }

    public static void main(String[] arguments) throws InterruptedException {
        System.setProperty("java.awt.headless", "true");
        Project project = Project.EMPTY;
        for (int seed = 1; seed <= WELLS; seed++) {
            project = project.withWellAdded(ProjectWell.of(SyntheticWell.ofLength(SAMPLES, seed))
                    .withInterpretation(SyntheticWell.demoInterpretation()));
        }
        Project flattened = project.withPanel(project.panel().withFlattening(Optional.of("Oil sand")));
        Platform.startup(() -> {});
        try {
            PanelFrames frames = CompletableFuture.supplyAsync(() -> new PanelFrames(flattened), Platform::runLater)
                    .join();
            Thread.sleep(4000);
            Platform.runLater(frames::start);
            double[] millis = frames.time();
            System.out.printf(Locale.ROOT, "%.1f %.1f%n", Statistics.median(millis), Statistics.percentile(millis, 95));
        } finally {
            Platform.exit();
        }
    }

    private void start() {
        canvas.onPainted(() -> {
            isAwaitingPulse = true;
            Platform.requestNextPulse();
        });
        canvas.zoom(0.4);
    }

    private void move() {
        canvas.scroll(
                step % PASS < PASS / 2 ? SIDEWAYS_PIXELS : -SIDEWAYS_PIXELS,
                step / NOTCHES % 2 == 0 ? DOWN_PIXELS : -DOWN_PIXELS);
        step++;
    }

    private double[] time() throws InterruptedException {
        double[] millis = new double[TIMED];
        long last = 0;
        for (int frame = -PASS; frame < TIMED; frame++) {
            Long time = drawn.poll(20, TimeUnit.SECONDS);
            if (time == null) {
                throw new IllegalStateException("The panel did not scroll.");
            }
            millis[Math.max(0, frame)] = (time - last) / 1e6;
            last = time;
        }
        return millis;
    }
}
