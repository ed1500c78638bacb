package org.poreline.app.window.wells;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.stage.Window;
import org.poreline.app.selection.Selection;
import org.poreline.app.window.state.Workbench;
import org.poreline.well.DepthAxis;
import org.poreline.well.Interval;

/** What can be made of the selection. */
public record SelectionActions(Workbench workbench, Window owner) {
    private static final double BRIDGED_METRES = 0.5;
    private static final double SHORTEST_PICK_METRES = 1;
    private static final int MOST_PICKS = 12;

    private Optional<DepthAxis> depth() {
        if (selection().isEmpty()) {
            workbench.refuse("Select some depths first, on the tracks or on a crossplot.");
            return Optional.empty();
        }
        return workbench.result().map(result -> result.well().depth());
    }

    private Selection selection() {
        return workbench.selectionProperty().get();
    }

    /** Picks the selection's thickest stretches. Its whole span would take in rock that the user did not select. */
    public void toPick() {
        depth().ifPresent(depth -> {
            double metre = 1 / depth.unit().metres();
            List<Interval> runs = selection().runs(depth, BRIDGED_METRES * metre);
            List<Interval> picks = runs.stream()
                    .filter(run -> runs.size() == 1 || run.thickness() >= SHORTEST_PICK_METRES * metre)
                    .sorted((a, b) -> Double.compare(b.thickness(), a.thickness()))
                    .limit(MOST_PICKS)
                    .map(SelectionActions::rounded)
                    .toList();
            if (picks.isEmpty()) {
                workbench.refuse("The selected samples are scattered. None of their intervals is 1 m thick.");
                return;
            }
            workbench.edit(
                    "Pick water from the selection",
                    all -> {
                        List<Interval> joined = new ArrayList<>(all.picks());
                        joined.addAll(picks);
                        return all.withPicks(joined);
                    },
                    () -> {
                        clear();
                        workbench.inform(
                                picks.size() == runs.size()
                                        ? "Picked water from the selection."
                                        : "Picked the " + picks.size() + " thickest of the selection's " + runs.size()
                                                + " intervals.");
                    });
        });
    }

    public void toZone() {
        depth().flatMap(selection()::span)
                .ifPresent(span -> new ZoneDialogs(workbench, owner).add(rounded(span), this::clear));
    }

    public void reveal() {
        depth().flatMap(selection()::span).ifPresent(workbench::reveal);
    }

    public void clear() {
        workbench.selectionProperty().set(Selection.NONE);
    }

    private static Interval rounded(Interval interval) {
        double top = Math.round(interval.top() * 100) / 100.0;
        double base = Math.round(interval.base() * 100) / 100.0;
        return top < base ? new Interval(top, base) : interval;
    }
}
