package org.poreline.app.window.tracks;

import java.util.Optional;
import javafx.scene.Cursor;
import org.poreline.app.layout.CurveRef;
import org.poreline.app.tracks.Column;
import org.poreline.app.tracks.ShownTrace;
import org.poreline.app.window.state.Workbench;
import org.poreline.engine.Engine;
import org.poreline.interpretation.Zone;
import org.poreline.method.Parameter;
import org.poreline.well.Statistics;

/** Moves a parameter's line: for the zone under the pointer if that overrides it or is selected, else for the well. */
final class LineDrag extends EditDrag {
    final Parameter parameter;
    final Optional<String> zone;

    private final Column column;
    private final ShownTrace line;
    private String value;
    private boolean isMoved;

    private LineDrag(Workbench workbench, TrackPoint spot, ShownTrace line) {
        super(workbench);
        this.line = line;
        column = spot.column().orElseThrow();
        parameter = Engine.parameter(line.trace().curve().name());
        zone = spot.zone()
                .filter(under -> under.overrides().get(parameter.key()).isPresent()
                        || workbench.zoneProperty().get().equals(Optional.of(under.name())))
                .map(Zone::name);
        value = Statistics.text(line.values().at(spot.index()), 4);
    }

    static Optional<LineDrag> at(Workbench workbench, TrackPoint spot) {
        return spot.nearest(CurveRef.Kind.PARAMETER, TrackPoint.REACH).map(line -> new LineDrag(workbench, spot, line));
    }

    String value() {
        return value;
    }

    /** Where the value applies, such as "for the well". */
    String scope() {
        return zone.map(name -> "in " + name).orElse("for the well");
    }

    @Override
    public Cursor cursor() {
        return Cursor.H_RESIZE;
    }

    @Override
    public String hint() {
        String stated = parameter.label() + " " + (value + " " + parameter.unit()).strip();
        return isMoved ? stated + " " + scope() : stated + "\nDrag, or double-click to type, " + scope();
    }

    @Override
    public void move(TrackPoint to) {
        // Held on the track, so that the line can always be taken again.
        double x = Math.max(column.left(), Math.min(column.right(), to.x()));
        double exact = column.valueAt(line, x);
        double rounded = TrackPoint.rounded(exact, Math.abs(column.valueAt(line, x + 1) - exact));
        String next = Statistics.text(Math.max(parameter.min(), Math.min(parameter.max(), rounded)), 10);
        if (!isMoved || !next.equals(value)) {
            value = next;
            isMoved = true;
            workbench.preview(Workbench.setting(parameter.key(), value, zone));
        }
    }

    @Override
    String description() {
        return "Set " + parameter.key() + " to " + value + " " + scope();
    }
}
