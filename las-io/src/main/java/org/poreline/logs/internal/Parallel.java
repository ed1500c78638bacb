package org.poreline.logs.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.function.Supplier;

/** Runs numbered tasks on all cores. Unlike a parallel stream, it gives each thread a worker that can keep a buffer. */
public final class Parallel {
    private static final int MOST_THREADS = 8;

    private Parallel() {}

    public static int threads() {
        return Math.min(MOST_THREADS, Runtime.getRuntime().availableProcessors());
    }

    /** Returns when every thread has stopped. The first failure stops the rest and is thrown as it was. */
    public static void forEach(int tasks, Supplier<IntConsumer> newWorker) {
        AtomicInteger next = new AtomicInteger();
        Runnable work = () -> {
            try {
                IntConsumer worker = newWorker.get();
                for (int task = next.getAndIncrement(); task < tasks; task = next.getAndIncrement()) {
                    worker.accept(task);
                }
            } finally {
                next.set(tasks);
            }
        };
        List<CompletableFuture<Void>> running = new ArrayList<>();
        for (int helper = 1; helper < Math.min(tasks, threads()); helper++) {
            running.add(CompletableFuture.runAsync(work, task -> new Thread(task, "las-io").start()));
        }
        running.add(CompletableFuture.runAsync(work, Runnable::run));
        try {
            CompletableFuture.allOf(running.toArray(new CompletableFuture<?>[0]))
                    .join();
        } catch (CompletionException failure) {
            if (failure.getCause() instanceof Error error) {
                throw error;
            }
            throw failure.getCause() instanceof RuntimeException cause ? cause : failure;
        }
    }
}
