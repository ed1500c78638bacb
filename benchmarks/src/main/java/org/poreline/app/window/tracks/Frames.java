package org.poreline.app.window.tracks;

import com.sun.javafx.tk.RenderJob;
import com.sun.javafx.tk.Toolkit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.beans.value.ChangeListener;
import javafx.geometry.Point2D;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.input.ScrollEvent;
import javafx.scene.robot.Robot;
import javafx.stage.Stage;
import org.poreline.app.layout.WorkStep;
import org.poreline.app.project.Project;
import org.poreline.app.project.ProjectWell;
import org.poreline.app.tracks.Column;
import org.poreline.app.window.MainWindow;
import org.poreline.app.window.crossplots.ChartPane;
import org.poreline.app.window.state.Workbench;
import org.poreline.method.Result;
import org.poreline.minerals.internal.Lithology;
import org.poreline.synthetic.SyntheticWell;
import org.poreline.well.Interval;
import org.poreline.well.Statistics;

/**
 * Times the real window under real mouse events, up to the moment when the render thread has drawn their effect. It is
 * in the tracks' package to see when they have a new picture. Arguments: the samples, and then any of pick, line, brush and scroll.
 * For each it prints the median and the 95th percentile in milliseconds.
 */
public final class Frames {
    private static final int WARM_UP = 60;
    private static final int TIMED = 150;

    private final Workbench workbench = new Workbench();
    private final Stage stage = new Stage();
    private final MainWindow window = new MainWindow(stage, workbench);
    private final Robot robot = new Robot();
    private final BlockingQueue<Long> drawn = new LinkedBlockingQueue<>();
    private boolean isAwaitingPulse;

    @SuppressWarnings("FutureReturnValueIgnored") // A job that fails shows as a frame that never comes.
    private Frames() {
        window.show();
        stage.getScene().addPostLayoutPulseListener(() -> {
            if (isAwaitingPulse) {
                isAwaitingPulse = false;
                // Queued behind this pulse's own painting.
                Platform.runLater(
                        () -> Toolkit.getToolkit().addRenderJob(new RenderJob(() -> drawn.add(System.nanoTime()))));
            }
        });
    }

    public static void main(String[] arguments) throws Exception {
        System.setProperty("java.awt.headless", "true");
        Project project = Project.of(ProjectWell.of(SyntheticWell.ofLength(Integer.parseInt(arguments[0]), 1))
                .withInterpretation(SyntheticWell.demoInterpretation().with(Lithology.MODEL.key(), "minerals")));
        Platform.startup(() -> {});
        try {
            Frames frames = onFx(Frames::new);
            frames.open(project);
            for (String work : List.of(arguments).subList(1, arguments.length)) {
                double[] millis = switch (work) {
                    case "pick" -> frames.dragPick();
                    case "line" -> frames.dragLine();
                    case "scroll" -> frames.scroll();
                    default -> frames.brush();
                };
                System.out.printf(
                        Locale.ROOT, "%.1f %.1f%n", Statistics.median(millis), Statistics.percentile(millis, 95));
            }
        } finally {
            Platform.exit();
        }
    }

    private static <T> T onFx(Callable<T> work) throws Exception {
        FutureTask<T> task = new FutureTask<>(work);
        Platform.runLater(task);
        return task.get();
    }

    private static void act(Runnable action) throws Exception {
        onFx(() -> {
            action.run();
            return true;
        });
        Thread.sleep(400);
    }

    private void open(Project project) throws Exception {
        act(() -> workbench.load(project));
        while (!onFx(() ->
                stage.getScene().lookup("#tracks") != null && canvas().picture().isPresent())) {
            Thread.sleep(100);
        }
        Thread.sleep(1500);
    }

    private TrackCanvas canvas() {
        return (TrackCanvas) stage.getScene().lookup("#tracks");
    }

    private void changed() {
        isAwaitingPulse = true;
        Platform.requestNextPulse();
    }

    private long nextDrawn() throws InterruptedException {
        Long time = drawn.poll(10, TimeUnit.SECONDS);
        if (time == null) {
            throw new IllegalStateException("The window did not answer the mouse.");
        }
        return time;
    }

    private double[] dragPick() throws Exception {
        showStep(WorkStep.FLUIDS);
        act(() -> workbench.zoomTo(new Interval(2500, 3100)));
        showStep(WorkStep.FLUIDS);
        Point2D edge = onFx(() -> onTracks(2, 0.9, 2626));
        return dragOnTracks(edge, step -> robot.mouseMove(edge.add(0, -8 - step % 30)));
    }

    private void showStep(WorkStep step) throws Exception {
        act(() -> workbench.stepProperty().set(step));
        do {
            Thread.sleep(300);
        } while (!onFx(() -> workbench.isIdle() && canvas().isIdle()));
    }

    private double[] dragLine() throws Exception {
        showStep(WorkStep.ROCK);
        act(() -> workbench.zoomTo(new Interval(2500, 7000)));
        showStep(WorkStep.ROCK);
        Point2D line = onFx(() -> {
            Result result = workbench.result().orElseThrow();
            double api = result.series("gr.shale").at(result.well().depth().nearest(3400));
            return onTracks(0, api / 150, 3400);
        });
        return dragOnTracks(line, step -> robot.mouseMove(line.add(-6 - step % 12, 0)));
    }

    private Point2D onTracks(int track, double share, double depth) {
        FrameGeometry picture = canvas().picture().orElseThrow();
        Column column = picture.sheet().columns().get(track);
        return canvas().localToScreen(
                        column.left() + share * column.width(), picture.view().yOfMeasured(depth));
    }

    private double[] dragOnTracks(Point2D from, IntConsumer move) throws Exception {
        ChangeListener<Optional<FrameGeometry>> onNewResult = (property, old, now) -> {
            if (!now.orElseThrow()
                    .sheet()
                    .result()
                    .equals(old.orElseThrow().sheet().result())) {
                changed();
            }
        };
        act(() -> canvas().pictureProperty().addListener(onNewResult));
        double[] millis = drag(from, move);
        act(() -> canvas().pictureProperty().removeListener(onNewResult));
        return millis;
    }

    private double[] drag(Point2D from, IntConsumer move) throws Exception {
        act(() -> robot.mouseMove(from));
        act(() -> robot.mousePress(MouseButton.PRIMARY));
        double[] millis = new double[TIMED];
        for (int step = 0; step < WARM_UP + TIMED; step++) {
            int number = step;
            drawn.clear();
            long start = System.nanoTime();
            Platform.runLater(() -> move.accept(number));
            millis[Math.max(0, step - WARM_UP)] = (nextDrawn() - start) / 1e6;
            // An uneven pause, so that the moves do not fall in step with the display's pulse.
            Thread.sleep(5 + step * 7L % 17);
        }
        act(() -> robot.mouseRelease(MouseButton.PRIMARY));
        return millis;
    }

    private double[] brush() throws Exception {
        act(() -> window.showView("Any two curves"));
        Thread.sleep(2000);
        ChartPane chart = onFx(() -> (ChartPane) stage.getScene().lookup(".chart-pane"));
        Point2D corner = onFx(
                () -> chart.surface().localToScreen(chart.toPixels(0.03, 2.55).orElseThrow()));
        Point2D opposite = onFx(
                () -> chart.surface().localToScreen(chart.toPixels(0.33, 2.1).orElseThrow()));
        act(() -> workbench.selectionProperty().addListener((property, old, now) -> changed()));
        return drag(corner, step -> robot.mouseMove(opposite.add(-(step % 40), 0)));
    }

    // Each picture asks for the next, so the time between drawn frames is the most that the window can sustain.
    private double[] scroll() throws Exception {
        showStep(WorkStep.DELIVER);
        for (KeyCode sidePane : List.of(KeyCode.F6, KeyCode.F7, KeyCode.F8)) {
            act(() -> robot.keyType(sidePane));
        }
        Thread.sleep(1000);
        int[] step = {0};
        act(() -> {
            canvas().pictureProperty().addListener((property, old, now) -> {
                changed();
                turnWheel(step[0]++);
            });
            turnWheel(step[0]++);
        });
        List<Long> times = new ArrayList<>();
        while (times.size() <= 2 * (WARM_UP + TIMED)) {
            times.add(nextDrawn());
        }
        return IntStream.range(2 * WARM_UP, times.size() - 1)
                .mapToDouble(k -> (times.get(k + 1) - times.get(k)) / 1e6)
                .toArray();
    }

    // In from nearly the whole well, down, up and out again, over and over.
    private void turnWheel(int step) {
        int phase = step < 2 ? 0 : (step - 2) / 12 % 4;
        boolean isZoom = phase == 0 || phase == 3;
        double delta = phase % 2 == 0 ? 40 : -40;
        Point2D at = canvas().localToScene(600, 400);
        canvas().fireEvent(new ScrollEvent(
                ScrollEvent.SCROLL,
                at.getX(),
                at.getY(),
                0,
                0,
                false,
                isZoom,
                false,
                false,
                false,
                false,
                0,
                delta,
                0,
                delta,
                ScrollEvent.HorizontalTextScrollUnits.NONE,
                0,
                ScrollEvent.VerticalTextScrollUnits.NONE,
                0,
                0,
                null));
    }
}
