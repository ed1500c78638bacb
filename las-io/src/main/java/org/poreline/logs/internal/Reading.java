package org.poreline.logs.internal;

import java.util.concurrent.CancellationException;
import org.poreline.logs.ReadOptions;

/** One read in progress: its options, what it has found, and how far it is. */
public final class Reading {
    private final ReadOptions options;
    private final Findings findings = new Findings();
    private double done;

    public Reading(ReadOptions options) {
        this.options = options;
    }

    public ReadOptions options() {
        return options;
    }

    public Findings findings() {
        return findings;
    }

    public void checkCancelled() {
        if (options.cancelled().getAsBoolean() || Thread.currentThread().isInterrupted()) {
            throw new CancellationException("The read was cancelled.");
        }
    }

    /** Adds a fraction of the whole work to what is done. Safe from any thread. */
    public synchronized void advance(double fraction) {
        checkCancelled();
        // Passes are estimated in advance, so the sum may overshoot; only the end reports 1.
        done = Math.min(0.99, done + fraction);
        options.progress().accept(done);
    }
}
