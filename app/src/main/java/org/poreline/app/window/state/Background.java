package org.poreline.app.window.state;

import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.application.Platform;
import org.jspecify.annotations.Nullable;
import org.poreline.well.InvalidInputException;

/** Runs one computation at a time off the JavaFX thread, and answers on it. Use it from the JavaFX thread only. */
public final class Background {
    private static final ExecutorService THREADS = Executors.newCachedThreadPool(task -> {
        Thread thread = new Thread(task, "poreline-work");
        thread.setDaemon(true);
        return thread;
    });

    private @Nullable Future<?> running;
    private @Nullable Runnable waiting;
    private long generation;
    private final Executor ownThread;

    public Background() {
        this(Platform::runLater);
    }

    Background(Executor ownThread) {
        this.ownThread = ownThread;
    }

    /** Cancels whatever is running, whose answer is then never given, and starts this. */
    public <T> void replace(Supplier<T> work, Consumer<T> done, Consumer<String> refused) {
        cancel();
        start(work, done, refused);
    }

    /** Runs this once the running work has answered, in place of any other that waits. A drag thus never starves. */
    public <T> void follow(Supplier<T> work, Consumer<T> done, Consumer<String> refused) {
        if (running == null) {
            start(work, done, refused);
        } else {
            waiting = () -> start(work, done, refused);
        }
    }

    public void cancel() {
        generation++;
        waiting = null;
        if (running != null) {
            running.cancel(true);
            running = null;
        }
    }

    public boolean isIdle() {
        return running == null;
    }

    private <T> void start(Supplier<T> work, Consumer<T> done, Consumer<String> refused) {
        long started = generation;
        running = THREADS.submit(() -> {
            Runnable answer = attempt(work, done, refused);
            ownThread.execute(() -> {
                if (started == generation) {
                    Runnable next = waiting;
                    running = null;
                    waiting = null;
                    if (next != null) {
                        next.run();
                    }
                    answer.run();
                }
            });
        });
    }

    private static <T> Runnable attempt(Supplier<T> work, Consumer<T> done, Consumer<String> refused) {
        try {
            T value = work.get();
            return () -> done.accept(value);
        } catch (InvalidInputException refusal) {
            return () -> refused.accept(String.valueOf(refusal.getMessage()));
        } catch (CancellationException cancelled) {
            return () -> {};
        } catch (RuntimeException | Error unexpected) {
            return () -> {
                refused.accept("That failed unexpectedly, so nothing was changed.");
                Thread thread = Thread.currentThread();
                thread.getUncaughtExceptionHandler().uncaughtException(thread, unexpected);
            };
        }
    }
}
