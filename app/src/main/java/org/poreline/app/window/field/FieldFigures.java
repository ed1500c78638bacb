package org.poreline.app.window.field;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.poreline.app.field.WellResults;
import org.poreline.app.project.ProjectWell;
import org.poreline.app.window.state.Background;
import org.poreline.app.window.state.Workbench;
import org.poreline.field.internal.ZoneFigures;

/** Computes the zone figures of the project's wells in the background, a few at a time, for as long as it is asked. */
final class FieldFigures {

    // What is ready is shown after this long, so that a large project fills in as it goes.
    private static final long BATCH_NANOS = 400_000_000;

    /**
     * The figures so far.
     *
     * @param byWell in the project's order; none for a well that is waiting or refused
     * @param refusals a sentence for each well whose settings the engine refuses
     */
    record Progress(List<List<ZoneFigures>> byWell, int waiting, List<String> refusals) {

        List<ZoneFigures> rows() {
            return byWell.stream().flatMap(List::stream).toList();
        }

        /** What is missing, in sentences; blank if nothing is. */
        String gaps() {
            List<String> sentences = new ArrayList<>(refusals);
            if (waiting > 0) {
                sentences.add(
                        0, "Computing: " + (byWell.size() - waiting) + " of " + byWell.size() + " wells are ready.");
            }
            return String.join(" ", sentences);
        }
    }

    private final Workbench workbench;
    private final Runnable progressed;
    private final Background background = new Background();
    private final Map<ProjectWell, String> refusals = new HashMap<>();

    FieldFigures(Workbench workbench, Runnable progressed) {
        this.workbench = workbench;
        this.progressed = progressed;
    }

    /** What is ready now. If anything is not, work on it starts, and its progress is announced. */
    Progress ask() {
        WellResults results = workbench.results();
        List<ProjectWell> wells = workbench.project().wells();
        refusals.keySet().retainAll(wells);
        List<List<ZoneFigures>> byWell = new ArrayList<>();
        List<ProjectWell> waiting = new ArrayList<>();
        List<String> refused = new ArrayList<>();
        for (ProjectWell well : wells) {
            Optional<List<ZoneFigures>> known = results.knownFigures(well);
            String refusal = known.isPresent() ? null : refusals.get(well);
            byWell.add(known.orElse(List.of()));
            if (refusal != null) {
                refused.add(well.well().name() + " is left out. " + refusal);
            } else if (known.isEmpty()) {
                waiting.add(well);
            }
        }
        if (!waiting.isEmpty() && background.isIdle()) {
            background.replace(() -> computeSome(waiting, results), count -> progressed.run(), reason -> {
                waiting.stream()
                        .filter(well -> results.knownFigures(well).isEmpty() && !refusals.containsKey(well))
                        .findFirst()
                        .ifPresent(well -> refusals.put(well, reason));
                progressed.run();
            });
        }
        return new Progress(byWell, waiting.size(), refused);
    }

    private static int computeSome(List<ProjectWell> wells, WellResults results) {
        long start = System.nanoTime();
        int count = 0;
        while (count < wells.size() && System.nanoTime() - start < BATCH_NANOS) {
            results.figures(wells.get(count++));
        }
        return count;
    }
}
