package org.poreline.app.window.tracks;

import javafx.scene.Cursor;
import org.poreline.app.selection.Selection;
import org.poreline.app.window.state.Workbench;
import org.poreline.well.Interval;

/** Selects depths, which light up in the crossplots and the table. */
final class SelectDrag implements Drag {
    private final Workbench workbench;
    private final double anchor;
    private final Selection before;
    private final Selection kept;
    private String hint = "";

    SelectDrag(Workbench workbench, Spot spot, boolean adds) {
        this.workbench = workbench;
        anchor = spot.depth();
        before = workbench.selectionProperty().get();
        kept = adds ? before : Selection.NONE;
    }

    @Override
    public Cursor cursor() {
        return Cursor.CROSSHAIR;
    }

    @Override
    public String hint() {
        return hint;
    }

    @Override
    public void move(Spot to) {
        if (to.depth() != anchor) {
            Interval depths = new Interval(Math.min(anchor, to.depth()), Math.max(anchor, to.depth()));
            hint = "Select " + depths + " " + to.axis().unit().symbol() + " MD";
            workbench.selectionProperty().set(kept.plus(Selection.of(to.axis(), depths)));
        }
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
