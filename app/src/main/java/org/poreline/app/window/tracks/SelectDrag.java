package org.poreline.app.window.tracks;

import org.poreline.app.selection.Selection;
import org.poreline.app.window.state.Workbench;

/** Selects depths, which light up in the crossplots and the table. */
final class SelectDrag implements Drag {
    private final Workbench workbench;
    private final double anchor;
    private final Selection before;
    private final Selection kept;
    private String hint = "";

    SelectDrag(Workbench workbench, TrackPoint spot, boolean adds) {
        this.workbench = workbench;
        anchor = spot.depth();
        before = workbench.selectionProperty().get();
        kept = adds ? before : Selection.NONE;
    }

    @Override
    public String hint() {
        return hint;
    }

    @Override
    public void move(TrackPoint to) {
        to.spanFrom(anchor).ifPresent(span -> {
            hint = "Select " + to.describe(span);
            workbench.selectionProperty().set(kept.plus(Selection.of(to.axis(), span)));
        });
    }

    @Override
    public void cancel() {
        workbench.selectionProperty().set(before);
    }

    @Override
    public boolean scrolls() {
        return true;
    }
}
