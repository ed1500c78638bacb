package org.poreline.app.window.tracks;

import java.util.Optional;
import org.poreline.well.Interval;

/** Marks out the interval of a new comment. */
final class CommentDrag implements Drag {
    private final CommentDialogs dialogs;
    private final SelectDrag lit;
    private final TrackPoint start;
    private Optional<Interval> span = Optional.empty();

    CommentDrag(CommentDialogs dialogs, TrackPoint start) {
        this.dialogs = dialogs;
        this.start = start;
        lit = new SelectDrag(dialogs.workbench(), start, false);
    }

    @Override
    public String hint() {
        return span.map(now -> "Comment on " + start.describe(now))
                .orElse(start.comment().isPresent() ? "" : "Click or drag to add a comment");
    }

    @Override
    public void move(TrackPoint to) {
        span = to.spanFrom(start.depth());
        lit.move(to);
    }

    @Override
    public void finish() {
        lit.cancel();
        span.ifPresent(now -> dialogs.add(now.top(), now.base()));
    }

    @Override
    public void cancel() {
        lit.cancel();
    }

    @Override
    public boolean scrolls() {
        return true;
    }
}
