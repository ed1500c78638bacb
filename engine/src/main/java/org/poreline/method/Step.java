package org.poreline.method;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.poreline.well.Series;

/**
 * One method's part in a result: run afresh, or repeated from its {@link Trace} in an earlier result.
 *
 * <p>A deferred curve reads the result after its method has returned. Those late reads have a trace of their own. A
 * repeated step takes over the curves that were computed, and runs its method only if someone asks for another.
 */
final class Step {
    /** A value that a method asked to have remembered, and what it was made from. */
    private record Memo(Trace reads, Object value) {}

    private final Method method;
    private final Findings findings;
    private final Trace trace = new Trace();
    private final Trace lateReads = new Trace();
    private final List<Supplier<Series>> sources = new ArrayList<>();
    private final Map<Integer, Series> computed = new ConcurrentHashMap<>();
    private final Map<Object, Memo> memos = new HashMap<>();
    private final Map<Object, Memo> earlierMemos = new HashMap<>();
    // Only in a repeated step: the findings as its method would have met them, and the step that has its sources.
    private @Nullable Findings start;
    private volatile @Nullable Step rerun;

    private Step(Method method, Findings findings) {
        this.method = method;
        this.findings = findings;
    }

    /** Adds a method's findings, without running it if all that it read in the earlier step is unchanged. */
    static Step take(Method method, Findings findings, @Nullable Step earlier) {
        if (earlier != null) {
            Findings start = new Findings(findings);
            Step repeated = new Step(method, findings);
            if (repeated.repeat(earlier, start)) {
                return repeated;
            }
            if (repeated.trace.hasWrites()) {
                findings.restore(start);
            }
        }
        Step fresh = new Step(method, findings);
        fresh.run(earlier, fresh);
        return fresh;
    }

    private boolean repeat(Step earlier, Findings before) {
        start = before;
        // Curves first: another thread may be adding one, and its reads must not be missed.
        computed.putAll(earlier.computed);
        memos.putAll(earlier.memos);
        return trace.repeat(earlier.trace, findings, this)
                && !earlier.lateReads.readsCurveSetting(findings)
                && lateReads.repeat(earlier.lateReads, findings, this);
    }

    private void run(@Nullable Step earlier, Step owner) {
        if (earlier != null) {
            earlierMemos.putAll(earlier.memos);
        }
        Result view = new Result(findings, trace, Map.of());
        new Run(view, method.info(), this).run(method);
        view.turnTo(owner.findings, owner.lateReads);
        earlierMemos.clear();
    }

    boolean isRepeated() {
        return start != null;
    }

    /** Whether the deferred curves would read the same now that every method has run. */
    boolean lateReadsHold() {
        return new Trace().repeat(lateReads, findings, this);
    }

    void write(BiConsumer<Findings, Step> change) {
        trace.write(findings, this, change);
    }

    /** Keeps the source of a curve, and returns the number by which to ask for its {@link #values}. */
    int defer(Supplier<Series> source) {
        sources.add(source);
        return sources.size() - 1;
    }

    // Not under a lock: a source reads other curves, on any thread. Two threads may both compute, and one value is
    // kept.
    Series values(int number) {
        Series known = computed.get(number);
        if (known != null) {
            return known;
        }
        Series made = start == null ? sources.get(number).get() : rerun(start).values(number);
        return Objects.requireNonNullElse(computed.putIfAbsent(number, made), made);
    }

    private Step rerun(Findings before) {
        Step again = rerun;
        if (again == null) {
            again = new Step(method, new Findings(before));
            again.run(this, this);
            rerun = again;
        }
        return again;
    }

    Object remember(Object key, Function<Result, ?> source) {
        Memo earlier = memos.getOrDefault(key, earlierMemos.get(key));
        Trace reads = new Trace();
        Object value;
        if (earlier != null && reads.repeat(earlier.reads, findings, this)) {
            value = earlier.value;
        } else {
            reads = new Trace();
            value = source.apply(new Result(findings, reads, Map.of()));
        }
        memos.put(key, new Memo(reads, value));
        trace.addAll(reads);
        return value;
    }
}
