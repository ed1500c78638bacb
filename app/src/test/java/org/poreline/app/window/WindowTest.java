package org.poreline.app.window;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Labeled;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.stage.FileChooser.ExtensionFilter;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;
import org.poreline.app.layout.WorkStep;
import org.poreline.app.project.Project;
import org.poreline.app.project.ProjectWell;
import org.poreline.app.window.controls.FileDialogs;
import org.poreline.app.window.state.Workbench;
import org.poreline.interpretation.Interpretation;
import org.poreline.method.Result;
import org.poreline.well.Well;
import org.testfx.framework.junit5.ApplicationTest;
import org.testfx.robot.Motion;
import org.testfx.util.WaitForAsyncUtils;

/** A whole, fresh main window for each test, with its own home folder and scripted file dialogs. */
public abstract class WindowTest extends ApplicationTest {
    static {
        // The robot otherwise moves the mouse in up to 200 steps, each of which is painted, and types 40 letters a
        // second.
        System.setProperty("testfx.robot.move_max_count", "6");
        System.setProperty("testfx.robot.write_sleep", "2");
    }

    @TempDir
    protected static Path scratch;

    protected Workbench workbench;
    protected MainWindow window;
    protected Stage stage;
    /** What the next file dialogs answer, in turn. */
    protected final Deque<Path> chosenFiles = new ArrayDeque<>();
    /** The refusals that the banner has shown. */
    protected final List<String> refusals = new CopyOnWriteArrayList<>();

    @Override
    public void start(Stage unused) throws IOException {
        System.setProperty(
                "poreline.home", Files.createTempDirectory(scratch, "home").toString());
        FileDialogs.use(new FileDialogs() {
            @Override
            public List<Path> open(Window owner, String title, ExtensionFilter... kinds) {
                return Optional.ofNullable(chosenFiles.poll()).stream().toList();
            }

            @Override
            public Optional<Path> folder(Window owner, String title) {
                return Optional.ofNullable(chosenFiles.poll());
            }

            @Override
            public Optional<Path> save(Window owner, String title, String name, ExtensionFilter... kinds) {
                return Optional.ofNullable(chosenFiles.poll());
            }
        });
        openWindow();
    }

    /** Opens another window on the same home folder, as a restart does. Call it on the JavaFX thread. */
    protected void openWindow() {
        stage = new Stage();
        workbench = new Workbench();
        workbench.onMessage(message -> {
            if (message.isRefusal()) {
                refusals.add(message.text());
            }
        });
        window = new MainWindow(stage, workbench);
        firstStep().ifPresent(workbench.stepProperty()::set);
        window.show();
        stage.toFront();
    }

    /** Most tests want every track in view, so they start in the step that has them all. Empty for the window's own choice. */
    protected Optional<WorkStep> firstStep() {
        return Optional.of(WorkStep.DELIVER);
    }

    @AfterEach
    void closeWindows() {
        release(new MouseButton[0]).release(new KeyCode[0]);
        interact(() -> List.copyOf(Window.getWindows()).forEach(Window::hide));
    }

    protected void open(Well well, Interpretation interpretation) {
        interact(() -> workbench.load(Project.of(ProjectWell.of(well).withInterpretation(interpretation))));
        waitUntil(
                "the well is shown",
                () -> workbench.result().isPresent()
                        && lookup("#views").tryQuery().isPresent());
        settle();
    }

    /** The result, once every edit so far has been computed. */
    protected Result result() {
        settle();
        return onFx(() -> workbench.result().orElseThrow());
    }

    protected void settle() {
        WaitForAsyncUtils.waitForFxEvents(2);
        waitUntil("the engine is idle", workbench::isIdle);
        interact(() -> stage.getScene().getRoot().layout());
    }

    protected <T> T onFx(Callable<T> query) {
        return WaitForAsyncUtils.waitForAsyncFx(60_000, query);
    }

    /** Waits for a condition, which is tested on the JavaFX thread. */
    protected void waitUntil(String what, Callable<Boolean> condition) {
        try {
            WaitForAsyncUtils.waitFor(60, TimeUnit.SECONDS, () -> onFx(condition));
        } catch (TimeoutException late) {
            throw new AssertionError("Never happened: " + what + ". Refusals: " + refusals, late);
        }
    }

    /** The visible node that matches a query, waiting for it to appear. */
    protected Node shown(String query) {
        Callable<Optional<Node>> find = () ->
                lookup(query).queryAll().stream().filter(WindowTest::isShown).findFirst();
        waitUntil(query + " is shown", () -> find.call().isPresent());
        return onFx(find).orElseThrow();
    }

    private static boolean isShown(Node node) {
        return node == null || (node.isVisible() && isShown(node.getParent()));
    }

    protected String text(String query) {
        Node node = shown(query);
        return onFx(() -> node instanceof Labeled label ? label.getText() : ((TextInputControl) node).getText());
    }

    protected void click(String query) {
        clickOn(shown(query), Motion.DIRECT);
    }

    /** Replaces a field's text and presses Enter. */
    protected void enter(String query, String text) {
        fill(query, text);
        type(KeyCode.ENTER);
    }

    protected void fill(String query, String text) {
        TextInputControl field = (TextInputControl) shown(query);
        clickOn(field, Motion.DIRECT);
        interact(() -> field.replaceText(0, field.getLength(), text));
    }

    /** Presses the mouse at the first screen point, moves it through the others and releases it. */
    protected void dragThrough(Point2D first, Point2D... rest) {
        moveTo(first, Motion.DIRECT).press(MouseButton.PRIMARY);
        for (Point2D point : rest) {
            moveTo(point, Motion.DIRECT);
        }
        catchUp();
        release(MouseButton.PRIMARY);
        settle();
    }

    /** Waits until the window shows the effect of a drag, as a user does before letting go. */
    protected void catchUp() {
        settle();
    }
}
