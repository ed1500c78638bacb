package org.poreline.app.window.permeability;

import java.util.Map;
import java.util.Optional;
import javafx.geometry.Point2D;
import org.poreline.app.charts.Scope;
import org.poreline.app.charts.permeability.PermeabilityPlots;
import org.poreline.app.window.crossplots.ChartDrag;
import org.poreline.app.window.crossplots.ChartPane;
import org.poreline.app.window.state.ParameterEdits;
import org.poreline.app.window.state.Workbench;
import org.poreline.method.Setting;
import org.poreline.permeability.internal.PermeabilityParameters;
import org.poreline.permeability.internal.TransformLine;

/** Drags the permeability transform: the line moves it up or down, and a handle turns it about the other. */
final class TransformDrag implements ChartDrag {
    private record ShownTransform(Scope scope, TransformLine line) {}

    private static final double REACH_PIXELS = 8;

    private final Workbench workbench;
    private final ChartPane chart;
    private Optional<ShownTransform> shown = Optional.empty();
    private Optional<ShownTransform> held = Optional.empty();

    TransformDrag(Workbench workbench, ChartPane chart) {
        this.workbench = workbench;
        this.chart = chart;
    }

    void show(Scope scope, Optional<TransformLine> line) {
        shown = line.map(known -> new ShownTransform(scope, known));
    }

    /** The selected zone, or the zone whose own transform the whole well's plot is showing. */
    static Optional<String> owner(Scope scope) {
        boolean isOverridden = scope.result()
                        .setting(PermeabilityParameters.FIT, scope.segment())
                        .origin()
                == Setting.Origin.ZONE;
        return scope.zone().or(() -> isOverridden ? Optional.of(scope.segment().name()) : Optional.empty());
    }

    private boolean isNear(TransformLine line, double porosity, Point2D values, double reach) {
        return chart.toPixels(porosity, line.at(porosity))
                .flatMap(onLine -> chart.toPixels(values.getX(), values.getY()).map(onLine::distance))
                .filter(distance -> distance <= reach)
                .isPresent();
    }

    @Override
    public boolean isAt(Point2D values) {
        // A steep line is further away straight up than across.
        return shown.filter(known -> isNear(known.line, values.getX(), values, 2 * REACH_PIXELS))
                .isPresent();
    }

    @Override
    public void drag(Point2D pressed, Point2D now) {
        held = held.or(() -> shown);
        held.filter(known -> now.getY() > 0).ifPresent(known -> {
            double[] at = PermeabilityPlots.handles(known.line);
            boolean[] isHandle = {
                isNear(known.line, at[0], pressed, REACH_PIXELS), isNear(known.line, at[1], pressed, REACH_PIXELS)
            };
            double factor = now.getY() / pressed.getY();
            String moved = known.line.through(
                    at[0],
                    known.line.at(at[0]) * (isHandle[1] ? 1 : factor),
                    at[1],
                    known.line.at(at[1]) * (isHandle[0] ? 1 : factor));
            workbench.preview(
                    ParameterEdits.setting(Map.of(PermeabilityParameters.FIT.key(), moved), owner(known.scope)));
        });
    }

    @Override
    public void release() {
        held.ifPresent(known -> workbench.commit("Move the permeability transform"));
        held = Optional.empty();
    }

    @Override
    public void cancel() {
        held = Optional.empty();
        workbench.cancel();
    }
}
