package org.poreline.app.window.tracks;

import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;
import javafx.scene.Cursor;
import org.poreline.app.window.conditioning.EditKind;
import org.poreline.app.window.conditioning.EditableLog;
import org.poreline.app.window.state.Workbench;
import org.poreline.conditioning.internal.EditRecipe;
import org.poreline.conditioning.internal.EditedCurve;
import org.poreline.well.Interval;
import org.poreline.well.InvalidInputException;
import org.poreline.well.Statistics;

/** Ties, splices, blanks, bridges or patches a log, or moves one of its tie points or splices. */
final class LogEditDrag extends EditDrag {
    private final LogEditBar bar;
    private final TrackPoint start;
    private final EditableLog log;
    private final EditKind kind;
    private final Optional<EditedCurve.Mark> held;
    private final double anchor;
    private double reached = Double.NaN;
    private String refusal = "";

    LogEditDrag(Workbench workbench, LogEditBar bar, TrackPoint start, EditableLog log) {
        super(workbench);
        this.bar = bar;
        this.start = start;
        this.log = log;
        kind = bar.kind();
        held = start.edits().stream()
                .filter(edit -> edit.log().equals(log))
                .map(MarkedEdit::mark)
                .filter(mark -> (kind == EditKind.TIE && mark.kind() == EditedCurve.Kind.TIE)
                        || (kind == EditKind.SPLICE && mark.kind() == EditedCurve.Kind.SPLICE))
                .findFirst();
        anchor = held.map(EditedCurve.Mark::top).orElse(start.depth());
    }

    @Override
    public Cursor cursor() {
        return held.isPresent() ? Cursor.V_RESIZE : Cursor.CROSSHAIR;
    }

    @Override
    public String hint() {
        if (Double.isNaN(reached)) {
            return held.isPresent()
                    ? "Drag to move it, or press Delete"
                    : "Drag to " + kind.label.toLowerCase(Locale.ROOT) + " " + log.name(start.result());
        }
        return refusal.isEmpty() ? description() : refusal;
    }

    @Override
    public void move(TrackPoint to) {
        boolean isAtOneDepth = kind == EditKind.TIE || kind == EditKind.SPLICE;
        if (to.depth() == reached || (to.depth() == anchor && !isAtOneDepth)) {
            return;
        }
        reached = to.depth();
        bar.choices.log.setValue(log);
        try {
            workbench.preview(log.changing(start.result(), change(reached)));
        } catch (InvalidInputException problem) {
            refusal = String.valueOf(problem.getMessage());
        }
    }

    private UnaryOperator<EditRecipe> change(double depth) {
        if (kind != EditKind.SPLICE || held.isEmpty()) {
            return bar.choices.change(kind, anchor, depth);
        }
        int step = held.get().step();
        double moved = depth - anchor;
        return recipe -> recipe.with(step, recipe.steps().get(step).withDepths(old -> old + moved));
    }

    @Override
    String description() {
        String unit = start.axis().unit().symbol();
        String what = kind.label + " " + log.name(start.result());
        String depth = Statistics.text(reached, 7) + " " + unit + " MD";
        return switch (kind) {
            case TIE -> what + String.format(Locale.ROOT, " by %+.2f %s to ", reached - anchor, unit) + depth;
            case SPLICE -> what + " at " + depth;
            default ->
                what + " over " + start.describe(new Interval(Math.min(anchor, reached), Math.max(anchor, reached)));
        };
    }

    @Override
    public void finish() {
        if (!refusal.isEmpty()) {
            workbench.refuse(refusal);
        } else if (!Double.isNaN(reached)) {
            super.finish();
            workbench.whenIdle(() -> {
                if (workbench.undoDescription().equals(Optional.of(description()))) {
                    bar.dialogs.report(
                            log,
                            held.filter(mark -> kind == EditKind.SPLICE)
                                    .map(EditedCurve.Mark::step)
                                    .orElse(-1));
                }
            });
        }
    }

    @Override
    public boolean scrolls() {
        return true;
    }
}
