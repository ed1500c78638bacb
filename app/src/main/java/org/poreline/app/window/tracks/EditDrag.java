package org.poreline.app.window.tracks;

import org.poreline.app.window.state.Workbench;

/** A drag that changes the interpretation: its previews become one undo step, or none if it is cancelled. */
abstract class EditDrag implements Drag {
    final Workbench workbench;

    EditDrag(Workbench workbench) {
        this.workbench = workbench;
    }

    /** The undo step's name. */
    abstract String description();

    @Override
    public void finish() {
        workbench.commit(description());
    }

    @Override
    public void cancel() {
        workbench.cancel();
    }
}
