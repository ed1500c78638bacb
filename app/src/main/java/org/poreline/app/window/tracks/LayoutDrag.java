package org.poreline.app.window.tracks;

import java.util.Optional;
import org.poreline.app.layout.Layout;

/** A drag in the headers. The tracks follow it, and the layout that it ends with is one undo step. */
abstract class LayoutDrag implements Drag {
    private final TrackCanvas canvas;
    private final LayoutActions actions;
    private final String description;
    private Optional<Layout> draft = Optional.empty();

    LayoutDrag(TrackCanvas canvas, LayoutActions actions, String description) {
        this.canvas = canvas;
        this.actions = actions;
        this.description = description;
    }

    abstract Layout layoutAt(TrackPoint to);

    @Override
    public void move(TrackPoint to) {
        draft = Optional.of(layoutAt(to));
        canvas.showDraft(draft);
    }

    @Override
    public void finish() {
        draft.ifPresent(layout -> actions.edit(description, old -> layout));
        canvas.showDraft(Optional.empty());
    }

    @Override
    public void cancel() {
        canvas.showDraft(Optional.empty());
    }
}
