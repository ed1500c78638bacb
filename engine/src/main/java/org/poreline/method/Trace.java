package org.poreline.method;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.poreline.well.InvalidInputException;
import org.poreline.well.Series;

/**
 * The reads and writes of a method, in order. A method keeps no state, so if each read gets the same answer after an
 * edit, then each write is the same too, and repeating the trace stands in for running the method.
 *
 * <p>A trace outlives its result, so its questions and changes must not hold on to a result, run or step.
 */
final class Trace {
    private sealed interface Entry permits Read, Write {}

    /** The answer is null if the question was refused. */
    private record Read(
            Object key,
            Function<Findings, ?> question,
            @Nullable Object answer) implements Entry {}

    private record Write(BiConsumer<Findings, Step> change) implements Entry {}

    private final List<Entry> entries = new ArrayList<>();
    private final Map<Object, Read> latest = new HashMap<>();

    /** Asks, and records the answer. Questions that are the same must have equal keys, and others must not. */
    <T> T read(Findings findings, Object key, Function<Findings, T> question) {
        T answer = null;
        try {
            answer = question.apply(findings);
            return answer;
        } finally {
            add(new Read(key, question, answer));
        }
    }

    void write(Findings findings, Step step, BiConsumer<Findings, Step> change) {
        change.accept(findings, step);
        add(new Write(change));
    }

    private synchronized void add(Entry entry) {
        if (entry instanceof Read read) {
            Read known = latest.put(read.key, read);
            if (known != null && isSame(known.answer, read.answer)) {
                return;
            }
        }
        entries.add(entry);
    }

    boolean hasWrites() {
        return entries().stream().anyMatch(Write.class::isInstance);
    }

    void addAll(Trace other) {
        other.entries().forEach(this::add);
    }

    private synchronized List<Entry> entries() {
        return List.copyOf(entries);
    }

    /**
     * Does on other findings what an earlier trace did, and records it in this one.
     *
     * @return false, part of the way through, if an answer differs
     */
    boolean repeat(Trace earlier, Findings findings, Step step) {
        for (Entry entry : earlier.entries()) {
            if (entry instanceof Write write) {
                write(findings, step, write.change);
            } else if (entry instanceof Read read && !agrees(read, findings)) {
                return false;
            }
        }
        return true;
    }

    private boolean agrees(Read earlier, Findings findings) {
        try {
            return isSame(earlier.answer, read(findings, earlier.key, earlier.question));
        } catch (InvalidInputException refusal) {
            // The method meets it again when it is run.
            return false;
        }
    }

    /** Whether it read a parameter that the user has set to a curve. Such a read can add a warning. */
    boolean readsCurveSetting(Findings findings) {
        return entries().stream()
                .anyMatch(entry -> entry instanceof Read read
                        && read.key instanceof Parameter parameter
                        && findings.values.namesCurve(parameter));
    }

    private static boolean isSame(@Nullable Object one, @Nullable Object other) {
        if (Objects.equals(one, other)) {
            return one != null;
        }
        return one instanceof Series first && other instanceof Series second && hasSameValues(first, second);
    }

    // A method that runs again often gives what it gave before, and then those after it need not run.
    private static boolean hasSameValues(Series one, Series other) {
        if (one.isConstant() != other.isConstant() || one.size() != other.size()) {
            return false;
        }
        for (int i = 0, size = one.isConstant() ? 1 : one.size(); i < size; i++) {
            if (Double.doubleToRawLongBits(one.at(i)) != Double.doubleToRawLongBits(other.at(i))) {
                return false;
            }
        }
        return true;
    }
}
