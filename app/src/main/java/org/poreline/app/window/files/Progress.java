package org.poreline.app.window.files;

import java.util.function.DoubleSupplier;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;
import org.poreline.app.window.controls.Controls;

/** A progress bar with a Cancel button, which appears only if the work turns out to be long. */
final class Progress {
    private static final Duration TICK = Duration.millis(150);
    private static final Duration PATIENCE = Duration.millis(900);

    private final Timeline watch = new Timeline();
    private final ProgressBar bar = new ProgressBar();
    private @Nullable Dialog<ButtonType> dialog;

    /** The share done is negative while it is unknown. */
    Progress(Window owner, String doing, DoubleSupplier done, Runnable closed) {
        watch.getKeyFrames().add(new KeyFrame(TICK, event -> {
            double share = done.getAsDouble();
            bar.setProgress(share < 1 ? share : ProgressBar.INDETERMINATE_PROGRESS);
            if (dialog == null && owner.isShowing()) {
                show(owner, doing, closed);
            }
        }));
        watch.setDelay(PATIENCE);
        watch.setCycleCount(Animation.INDEFINITE);
        watch.play();
    }

    private void show(Window owner, String doing, Runnable closed) {
        bar.setPrefWidth(340);
        dialog = new Dialog<>();
        dialog.initOwner(owner);
        dialog.setTitle("Poreline");
        dialog.getDialogPane().setContent(new VBox(8, Controls.paragraph(doing + "…"), bar));
        dialog.getDialogPane().getButtonTypes().add(ButtonType.CANCEL);
        dialog.setOnHidden(event -> {
            watch.stop();
            closed.run();
        });
        dialog.show();
    }

    void close() {
        watch.stop();
        if (dialog != null) {
            dialog.close();
        }
    }
}
