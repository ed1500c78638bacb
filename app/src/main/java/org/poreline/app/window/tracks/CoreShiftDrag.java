package org.poreline.app.window.tracks;

import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.scene.Cursor;
import org.poreline.app.window.state.Workbench;
import org.poreline.core.internal.CoreDepths;
import org.poreline.core.internal.CoreMatch;
import org.poreline.core.internal.CoreRun;

/** Moves one core up or down by any of its plugs. */
final class CoreShiftDrag extends EditDrag {
    private final CoreRun core;
    private final double anchor;
    private final String unit;
    private double shift = Double.NaN;

    private CoreShiftDrag(Workbench workbench, TrackPoint spot, CoreRun core) {
        super(workbench);
        this.core = core;
        anchor = spot.depth();
        unit = spot.axis().unit().symbol();
    }

    static Optional<CoreShiftDrag> at(Workbench workbench, TrackPoint spot) {
        return spot.column().filter(column -> spot.isInBody()).stream()
                .flatMapToDouble(column -> column.drawn().stream()
                        .flatMapToDouble(shown -> shown.points().stream()
                                .flatMapToDouble(points -> IntStream.range(0, points.size())
                                        .filter(k ->
                                                spot.distanceTo(points.depths().at(k)) <= TrackPoint.REACH
                                                        && Math.abs(column.x(
                                                                                shown,
                                                                                points.values()
                                                                                        .at(k))
                                                                        - spot.x())
                                                                <= TrackPoint.REACH)
                                        .mapToDouble(points.depths()::at))))
                .boxed()
                .min(Comparator.comparingDouble(spot::distanceTo))
                .flatMap(CoreDepths.of(spot.result())::runAt)
                .map(core -> new CoreShiftDrag(workbench, spot, core));
    }

    @Override
    public Cursor cursor() {
        return Cursor.V_RESIZE;
    }

    @Override
    public String hint() {
        return Double.isNaN(shift)
                ? "Drag to shift core " + core.name()
                : "Core " + core.name() + " shifted by " + amount();
    }

    private String amount() {
        return String.format(Locale.ROOT, "%+.2f %s", shift, unit);
    }

    @Override
    public void move(TrackPoint to) {
        double moved = core.shift() + to.depth() - anchor;
        shift = moved;
        workbench.preview(all -> all.with(
                CoreMatch.SHIFTS.key(),
                CoreMatch.withShift(all.settings().get(CoreMatch.SHIFTS.key()).orElse(""), core, moved)));
    }

    @Override
    String description() {
        return "Shift core " + core.name() + " by " + amount();
    }
}
