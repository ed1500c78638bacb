package org.poreline.app.window.files;

import java.io.IOException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.DoubleAccumulator;
import java.util.function.Consumer;
import javafx.stage.Window;
import org.poreline.app.Failures;
import org.poreline.app.window.state.Background;
import org.poreline.app.window.state.Workbench;
import org.poreline.logs.ReadOptions;
import org.poreline.well.InvalidInputException;

/** Runs file work off the JavaFX thread. Work that takes a while shows its progress and can be cancelled. */
record Jobs(Workbench workbench, Window owner) {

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
        DoubleAccumulator fraction = new DoubleAccumulator(Math::max, -1);
        Progress progress = new Progress(owner, doing, fraction::get, () -> {
            if (!isOver.getAndSet(true)) {
                background.cancel();
                workbench.inform(doing + " was cancelled.");
            }
        });
        Runnable end = () -> {
            isOver.set(true);
            progress.close();
        };
        ReadOptions options =
                ReadOptions.DEFAULT.withProgress(fraction::accumulate).withCancellation(isOver::get);
        background.replace(
                () -> {
                    try {
                        return work.run(options);
                    } catch (IOException failure) {
                        throw new InvalidInputException(Failures.sentence(failure));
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
