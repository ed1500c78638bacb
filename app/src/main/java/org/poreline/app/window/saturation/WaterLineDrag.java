package org.poreline.app.window.saturation;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import org.jspecify.annotations.Nullable;
import org.poreline.app.charts.Scope;
import org.poreline.app.charts.saturation.PickettChart;
import org.poreline.app.window.crossplots.ChartDrag;
import org.poreline.app.window.crossplots.ChartPane;
import org.poreline.app.window.state.ParameterEdits;
import org.poreline.app.window.state.Workbench;
import org.poreline.interpretation.Interpretation;
import org.poreline.method.Output;
import org.poreline.method.Result;
import org.poreline.method.Segment;
import org.poreline.method.Setting;
import org.poreline.saturation.Brine;
import org.poreline.saturation.Pickett;
import org.poreline.saturation.SaturationParameters;

/** Drags the Pickett plot's water line: along its length to set Rw, and by a handle to turn it and set m too. */
final class WaterLineDrag implements ChartDrag {
    private static final double REACH_PIXELS = 7;

    private record DraggedLine(Scope scope, Pickett line, OptionalDouble pivot) {}

    private final Workbench workbench;
    private final ChartPane chart;
    private @Nullable Scope shown;
    private @Nullable Pickett line;
    private @Nullable DraggedLine hold;

    WaterLineDrag(Workbench workbench, ChartPane chart) {
        this.workbench = workbench;
        this.chart = chart;
    }

    /** The change that puts the water line there, in the place from which the scope takes its line. */
    static UnaryOperator<Interpretation> moving(Scope scope, Pickett line, boolean isTurned) {
        Result result = scope.result();
        int at = scope.referenceSample();
        double measuredAt =
                result.series(SaturationParameters.WATER_TEMPERATURE).at(at);
        double rw = Double.isNaN(measuredAt)
                ? line.rw()
                : Brine.atTemperature(line.rw(), result.series(Output.FTEMP).at(at), measuredAt);
        Map<String, String> values = new HashMap<>(
                Map.of(SaturationParameters.WATER.key(), ParameterEdits.typed(SaturationParameters.WATER, rw)));
        if (isTurned) {
            values.put(
                    SaturationParameters.CEMENTATION.key(),
                    ParameterEdits.typed(SaturationParameters.CEMENTATION, line.m()));
        }
        return ParameterEdits.setting(values, owner(scope));
    }

    /** The selected zone, or the zone whose own Rw or m the whole well's plot is showing. */
    static Optional<String> owner(Scope scope) {
        Segment segment = scope.segment();
        boolean isOverridden = Stream.of(
                        SaturationParameters.WATER, SaturationParameters.SALINITY, SaturationParameters.CEMENTATION)
                .anyMatch(
                        parameter -> scope.result().setting(parameter, segment).origin() == Setting.Origin.ZONE);
        return scope.zone().or(() -> isOverridden ? Optional.of(segment.name()) : Optional.empty());
    }

    void show(Scope scope, Pickett shownLine) {
        shown = scope;
        line = shownLine;
    }

    @Override
    public boolean isAt(Point2D values) {
        if (line == null) {
            return false;
        }
        Optional<Point2D> pointer = chart.toPixels(values.getX(), values.getY());
        Optional<Point2D> upper = handle(line, PickettChart.UPPER_HANDLE);
        Optional<Point2D> lower = handle(line, PickettChart.LOWER_HANDLE);
        if (pointer.isEmpty() || upper.isEmpty() || lower.isEmpty()) {
            return false;
        }
        Point2D along = lower.get().subtract(upper.get()).normalize();
        return Math.abs(along.crossProduct(pointer.get().subtract(upper.get())).getZ()) < REACH_PIXELS;
    }

    @Override
    public void drag(Point2D pressed, Point2D now) {
        if (hold == null && shown != null && line != null) {
            hold = new DraggedLine(shown, line, pivot(line, pressed));
        }
        if (hold == null) {
            return;
        }
        Pickett from = hold.line;
        Pickett moved = hold.pivot.isPresent()
                ? from.turned(hold.pivot.getAsDouble(), now.getX(), now.getY())
                : from.through(now.getX() * from.resistivity(pressed.getY(), 1) / pressed.getX(), now.getY());
        workbench.preview(moving(hold.scope, moved, hold.pivot.isPresent()));
    }

    @Override
    public void release() {
        if (hold != null) {
            workbench.commit(hold.pivot.isPresent() ? "Turn the water line" : "Move the water line");
            hold = null;
        }
    }

    @Override
    public void cancel() {
        hold = null;
        workbench.cancel();
    }

    // A press on one handle turns the line about the other.
    private OptionalDouble pivot(Pickett from, Point2D pressed) {
        if (isNear(from, PickettChart.UPPER_HANDLE, pressed)) {
            return OptionalDouble.of(PickettChart.LOWER_HANDLE);
        }
        return isNear(from, PickettChart.LOWER_HANDLE, pressed)
                ? OptionalDouble.of(PickettChart.UPPER_HANDLE)
                : OptionalDouble.empty();
    }

    private boolean isNear(Pickett from, double porosity, Point2D values) {
        return handle(from, porosity)
                .flatMap(handle -> chart.toPixels(values.getX(), values.getY()).map(handle::distance))
                .filter(distance -> distance < 1.5 * REACH_PIXELS)
                .isPresent();
    }

    private Optional<Point2D> handle(Pickett on, double porosity) {
        return chart.toPixels(on.resistivity(porosity, 1), porosity);
    }
}
