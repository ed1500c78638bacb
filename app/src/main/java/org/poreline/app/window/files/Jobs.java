package org.poreline.app.window.files;

import java.io.IOException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import javafx.util.Duration;
import org.poreline.app.window.controls.Controls;
import org.poreline.app.window.state.Background;
import org.poreline.app.window.state.Workbench;
import org.poreline.logs.ReadOptions;
import org.poreline.well.InvalidInputException;

/** Runs file work off the JavaFX thread. Work that takes a while shows its progress and can be cancelled. */
record Jobs(Workbench workbench, Window owner) {
    private static final Duration TICK = Duration.millis(150);
    private static final Duration PATIENCE = Duration.millis(600);

    /** The options carry the progress and the cancellation to a reader. */
    interface Work<T> {
        T run(ReadOptions options) throws IOException;
    }

    <T> void run(String doing, Work<T> work, Consumer<T> done) {
        run(doing, work, done, workbench::refuse);
    }

    <T> void run(String doing, Work<T> work, Consumer<T> done, Consumer<String> refused) {
        Background background = new Background();
        AtomicBoolean isOver = new AtomicBoolean();
        AtomicReference<Double> fraction = new AtomicReference<>(ProgressBar.INDETERMINATE_PROGRESS);
        ProgressBar bar = new ProgressBar();
        bar.setPrefWidth(340);
        Dialog<ButtonType> dialog = new Dialog<>();
        dialog.initOwner(owner);
        dialog.setTitle("Poreline");
        dialog.getDialogPane().setContent(new VBox(8, Controls.paragraph(doing + "…"), bar));
        dialog.getDialogPane().getButtonTypes().add(ButtonType.CANCEL);
        Timeline watch = new Timeline(new KeyFrame(TICK, event -> {
            Double read = fraction.get();
            bar.setProgress(read == null || read >= 1 ? ProgressBar.INDETERMINATE_PROGRESS : read);
            if (!isOver.get() && !dialog.isShowing() && owner.isShowing()) {
                dialog.show();
            }
        }));
        watch.setDelay(PATIENCE);
        watch.setCycleCount(Animation.INDEFINITE);
        watch.play();
        dialog.setOnHidden(event -> {
            watch.stop();
            if (!isOver.getAndSet(true)) {
                background.cancel();
                workbench.inform(doing + " was cancelled.");
            }
        });
        Runnable end = () -> {
            isOver.set(true);
            watch.stop();
            dialog.close();
        };
        ReadOptions options = ReadOptions.DEFAULT.withProgress(fraction::set).withCancellation(isOver::get);
        background.replace(
                () -> {
                    try {
                        return work.run(options);
                    } catch (IOException failure) {
                        throw new InvalidInputException(String.valueOf(failure.getMessage()));
                    }
                },
                value -> {
                    end.run();
                    done.accept(value);
                },
                reason -> {
                    end.run();
                    refused.accept(reason);
                });
    }
}
