package org.poreline.app.field;

import java.lang.ref.WeakReference;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.poreline.app.project.ProjectWell;
import org.poreline.engine.Engine;
import org.poreline.field.internal.ZoneFigures;
import org.poreline.interpretation.Interpretation;
import org.poreline.method.Result;
import org.poreline.well.Well;

/**
 * The result of each well, computed when it is first asked for. Safe on any thread.
 *
 * <p>Results are large, so only those used last are held, within a share of the memory; another is computed again when
 * it is wanted. A well's zone figures are small, and stay until the well changes.
 */
public final class WellResults {

    // About a hundred computed curves of eight bytes a sample.
    private static final long BYTES_PER_SAMPLE = 800;
    private static final int SHARE_OF_MEMORY = 4;

    private record Key(Well well, Interpretation interpretation) {
        static Key of(ProjectWell well) {
            return new Key(well.well(), well.interpretation());
        }

        long bytes() {
            return BYTES_PER_SAMPLE * well.depth().size();
        }
    }

    // Its lock is held while it is computed, so that two threads never compute one well.
    private static final class Entry {
        volatile WeakReference<Result> result = new WeakReference<>(null);
        volatile @Nullable List<ZoneFigures> figures;
    }

    private final long budget;
    private final Map<Key, Entry> entries = new HashMap<>();
    private final Map<Key, Result> held = new LinkedHashMap<>(16, 0.75f, true);

    public WellResults() {
        this(Runtime.getRuntime().maxMemory() / SHARE_OF_MEMORY);
    }

    WellResults(long budgetInBytes) {
        budget = budgetInBytes;
    }

    /**
     * The well's result. This may run the engine, so do not call it on the JavaFX thread.
     *
     * @throws org.poreline.well.InvalidInputException if the engine refuses the well's interpretation
     */
    public Result of(ProjectWell well) {
        Entry entry = entry(well);
        synchronized (entry) {
            Result result = entry.result.get();
            result = result == null ? Engine.interpret(well.well(), well.interpretation()) : result;
            keep(well, result);
            return result;
        }
    }

    /** The well's result if it is at hand. This never waits. */
    public synchronized Optional<Result> known(ProjectWell well) {
        return Optional.ofNullable(entries.get(Key.of(well))).map(entry -> entry.result.get());
    }

    /** The well's rows of the field table. Like {@link #of}, this may run the engine. */
    public List<ZoneFigures> figures(ProjectWell well) {
        Entry entry = entry(well);
        List<ZoneFigures> figures = entry.figures;
        if (figures == null) {
            figures = ZoneFigures.all(of(well));
            entry.figures = figures;
        }
        return figures;
    }

    /** The well's rows of the field table if they are at hand. This never waits. */
    public synchronized Optional<List<ZoneFigures>> knownFigures(ProjectWell well) {
        return Optional.ofNullable(entries.get(Key.of(well))).map(entry -> entry.figures);
    }

    /** Takes a result that was computed elsewhere. */
    public synchronized void keep(ProjectWell well, Result result) {
        entry(well).result = new WeakReference<>(result);
        held.put(Key.of(well), result);
        long bytes = held.keySet().stream().mapToLong(Key::bytes).sum();
        for (Iterator<Key> oldest = held.keySet().iterator(); bytes > budget && held.size() > 1; ) {
            bytes -= oldest.next().bytes();
            oldest.remove();
        }
    }

    /** Forgets all but these wells as they are now. */
    public synchronized void retain(List<ProjectWell> wells) {
        Set<Key> keys = new HashSet<>(wells.stream().map(Key::of).toList());
        entries.keySet().retainAll(keys);
        held.keySet().retainAll(keys);
    }

    synchronized int heldCount() {
        return held.size();
    }

    private synchronized Entry entry(ProjectWell well) {
        return entries.computeIfAbsent(Key.of(well), key -> new Entry());
    }
}
