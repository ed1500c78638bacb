package org.poreline.app.window.field;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.poreline.app.field.CorrelationPanel;
import org.poreline.app.field.PanelTemplates;
import org.poreline.app.field.PanelTracks;
import org.poreline.app.field.PanelWell;
import org.poreline.app.field.WellResults;
import org.poreline.app.field.WellSection;
import org.poreline.app.project.Project;
import org.poreline.app.project.ProjectWell;
import org.poreline.app.window.state.Background;
import org.poreline.app.window.state.Session;
import org.poreline.app.window.state.Workbench;
import org.poreline.method.Result;
import org.poreline.well.DepthUnit;

/** Computes the wells of the panel that are in view, one at a time, and lets go of those that are far from it. */
final class PanelLoader {

    // So many wells on each side of the view are computed ahead, and twice as many are kept.
    private static final int AHEAD = 2;

    private record Loaded(ProjectWell source, PanelWell well) {
        boolean isOf(ProjectWell other) {
            return source.well().equals(other.well()) && source.interpretation().equals(other.interpretation());
        }
    }

    private final Workbench workbench;
    private final PanelEdits edits;
    private final Runnable changed;
    private final Background background = new Background();
    // By the well's place in the project.
    private final Map<Integer, Loaded> loaded = new HashMap<>();
    private @Nullable PanelTracks tracks;
    private int first;
    private int last;

    PanelLoader(Workbench workbench, Runnable changed) {
        this.workbench = workbench;
        this.edits = new PanelEdits(workbench);
        this.changed = changed;
    }

    /** The panel as far as it is computed. A well that was just edited shows its earlier result meanwhile. */
    CorrelationPanel panel() {
        Project project = edits.project();
        PanelTracks shared = tracks();
        List<PanelWell> wells = edits.places().stream()
                .map(place -> {
                    ProjectWell well = project.wells().get(place);
                    return Optional.ofNullable(loaded.get(place))
                            .filter(known -> known.source.well().equals(well.well()))
                            .map(Loaded::well)
                            .orElseGet(() -> PanelWell.absent(well.well().name(), ""));
                })
                .toList();
        List<String> zones = PanelEdits.zonesOf(edits.wells());
        return CorrelationPanel.of(wells, shared, CorrelationPanel.datumAmong(project.panel(), zones), zones);
    }

    private PanelTracks tracks() {
        DepthUnit unit =
                edits.wells().stream().findFirst().map(ProjectWell::depthUnit).orElse(DepthUnit.METRE);
        PanelTracks wanted = PanelTracks.of(PanelTemplates.of(edits.project().panel()), unit);
        if (tracks == null || !tracks.layout().equals(wanted.layout())) {
            background.cancel();
            loaded.clear();
            tracks = wanted;
        }
        return tracks;
    }

    /** Says which wells are in view, by their indices in the panel. */
    void want(int newFirst, int newLast) {
        first = newFirst;
        last = newLast;
        loadNext();
    }

    boolean isIdle() {
        return background.isIdle();
    }

    private void loadNext() {
        if (!background.isIdle()) {
            return;
        }
        Session session = workbench.session();
        List<Integer> places = edits.places();
        loaded.keySet().retainAll(within(places, IntStream.rangeClosed(first - 2 * AHEAD, last + 2 * AHEAD)));
        within(
                        places,
                        IntStream.concat(
                                IntStream.rangeClosed(first, last), IntStream.rangeClosed(first - AHEAD, last + AHEAD)))
                .stream()
                .filter(place -> Optional.ofNullable(loaded.get(place))
                        .filter(known -> known.isOf(session.project().wells().get(place)))
                        .isEmpty())
                .findFirst()
                .ifPresent(place -> load(session, place));
    }

    private static List<Integer> within(List<Integer> places, IntStream indices) {
        return indices.filter(index -> index >= 0 && index < places.size())
                .mapToObj(places::get)
                .toList();
    }

    private void load(Session session, int place) {
        ProjectWell well = session.project().wells().get(place);
        PanelTracks shared = tracks();
        WellResults results = workbench.results();
        // During a drag only the session has the active well's result.
        Optional<Result> shown = session.result().filter(any -> place == session.active());
        background.replace(
                () -> new WellSection(shared.sheetOf(shown.orElseGet(() -> results.of(well)))),
                section -> {
                    tracks = shared.including(section.sheet());
                    take(place, new Loaded(well, PanelWell.of(section)));
                },
                reason -> take(
                        place, new Loaded(well, PanelWell.absent(well.well().name(), reason))));
    }

    private void take(int place, Loaded well) {
        loaded.put(place, well);
        changed.run();
    }
}
