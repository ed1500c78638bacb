package org.poreline.app.window.nmr;

import java.awt.geom.Line2D;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import javafx.geometry.Point2D;
import org.jspecify.annotations.Nullable;
import org.poreline.app.charts.nmr.MapChart;
import org.poreline.app.window.crossplots.ChartDrag;
import org.poreline.app.window.crossplots.ChartPane;
import org.poreline.app.window.state.ParameterEdits;
import org.poreline.app.window.state.Workbench;
import org.poreline.method.Parameter;
import org.poreline.method.Result;
import org.poreline.method.Segment;
import org.poreline.method.Setting;

/** Drags an edge between two regions of an NMR map: for the map's zone if that has its own value, else for the well. */
final class MapEdgeDrag implements ChartDrag {
    private static final double REACH_PIXELS = 6;

    private final Workbench workbench;
    private final ChartPane chart;
    private @Nullable MapChart shown;
    private MapChart.@Nullable Edge held;

    MapEdgeDrag(Workbench workbench, ChartPane chart) {
        this.workbench = workbench;
        this.chart = chart;
    }

    void show(@Nullable MapChart map) {
        shown = map;
    }

    @Override
    public boolean isAt(Point2D values) {
        return nearest(values).isPresent();
    }

    private Optional<MapChart.Edge> nearest(Point2D values) {
        return (shown == null ? List.<MapChart.Edge>of() : shown.edges())
                .stream()
                        .filter(edge -> distance(edge, values) <= REACH_PIXELS)
                        .min(Comparator.comparingDouble(edge -> distance(edge, values)));
    }

    private double distance(MapChart.Edge edge, Point2D values) {
        Optional<Point2D> from = chart.toPixels(edge.x0(), edge.y0());
        Optional<Point2D> to = chart.toPixels(edge.x1(), edge.y1());
        Optional<Point2D> at = chart.toPixels(values.getX(), values.getY());
        return from.isEmpty() || to.isEmpty() || at.isEmpty()
                ? Double.POSITIVE_INFINITY
                : Line2D.ptSegDist(
                        from.get().getX(),
                        from.get().getY(),
                        to.get().getX(),
                        to.get().getY(),
                        at.get().getX(),
                        at.get().getY());
    }

    @Override
    public void drag(Point2D pressed, Point2D now) {
        if (held == null) {
            held = nearest(pressed).orElse(null);
        }
        if (held != null && shown != null) {
            Parameter parameter = held.parameter();
            Result result = shown.regions().result();
            Segment segment = result.segmentAt(shown.regions().sample());
            boolean isZones = result.setting(parameter, segment).origin() == Setting.Origin.ZONE;
            workbench.preview(Workbench.setting(
                    parameter.key(),
                    ParameterEdits.typed(parameter, held.along().valueAt(now.getX(), now.getY())),
                    isZones ? Optional.of(segment.name()) : Optional.empty()));
        }
    }

    @Override
    public void release() {
        if (held != null) {
            workbench.commit("Move " + held.parameter().key() + " on the NMR map");
            held = null;
        }
    }

    @Override
    public void cancel() {
        held = null;
        workbench.cancel();
    }
}
