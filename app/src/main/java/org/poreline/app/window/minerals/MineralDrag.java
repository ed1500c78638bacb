package org.poreline.app.window.minerals;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import javafx.geometry.Point2D;
import org.jspecify.annotations.Nullable;
import org.poreline.app.charts.Scope;
import org.poreline.app.charts.minerals.MineralPlots;
import org.poreline.app.window.crossplots.ChartDrag;
import org.poreline.app.window.state.ParameterEdits;
import org.poreline.app.window.state.Workbench;
import org.poreline.app.window.views.ChartChoicePanel;
import org.poreline.method.Parameter;
import org.poreline.method.Segment;
import org.poreline.method.Setting;
import org.poreline.minerals.internal.Mineral.Property;
import org.poreline.minerals.internal.MineralPlane;
import org.poreline.minerals.internal.MineralTable;
import org.poreline.porosity.PorosityParameters;
import org.poreline.porosity.internal.SonicParameters;

/** Drags a mineral's point on a crossplot, which changes its row of the mineral table, or for shale the shale point. */
final class MineralDrag implements ChartDrag {
    private static final double REACH_PIXELS = 9;
    private static final Map<Property, Parameter> OF_SHALE = Map.of(
            Property.DENSITY, PorosityParameters.SHALE_DENSITY,
            Property.NEUTRON, PorosityParameters.SHALE_NEUTRON,
            Property.SLOWNESS, SonicParameters.SHALE_SLOWNESS);

    private record DraggedMineral(Scope scope, MineralPlane.View view, String mineral) {}

    private final Workbench workbench;
    private final ChartChoicePanel panel;
    private @Nullable DraggedMineral hold;

    private MineralDrag(Workbench workbench, ChartChoicePanel panel) {
        this.workbench = workbench;
        this.panel = panel;
    }

    static ChartChoicePanel addedTo(Workbench workbench, ChartChoicePanel panel) {
        panel.chart().setDrag(new MineralDrag(workbench, panel));
        return panel;
    }

    /** The selected zone, or the zone whose own value of the parameter the whole well's view is showing. */
    static Optional<String> owner(Scope scope, Parameter parameter) {
        Segment segment = scope.segment();
        boolean isOverridden = scope.result().setting(parameter, segment).origin() == Setting.Origin.ZONE;
        return scope.zone().or(() -> isOverridden ? Optional.of(segment.name()) : Optional.empty());
    }

    private Optional<DraggedMineral> holdAt(Point2D values) {
        Optional<Point2D> pointer = panel.chart().toPixels(values.getX(), values.getY());
        Optional<MineralPlane> plane = MineralPlots.planeOf(panel.chosen());
        return workbench
                .scope()
                .filter(scope -> pointer.isPresent() && plane.isPresent())
                .flatMap(scope -> {
                    MineralPlane.View view = plane.orElseThrow().in(scope.result(), scope.segment());
                    ToDoubleFunction<String> distance = mineral -> panel.chart()
                            .toPixels(view.of(mineral).x(), view.of(mineral).y())
                            .map(pointer.orElseThrow()::distance)
                            .orElse(Double.NaN);
                    return view.minerals().stream()
                            .filter(mineral -> distance.applyAsDouble(mineral) < REACH_PIXELS)
                            .min(Comparator.comparingDouble(distance))
                            .map(mineral -> new DraggedMineral(scope, view, mineral));
                });
    }

    @Override
    public boolean isAt(Point2D values) {
        return holdAt(values).isPresent();
    }

    @Override
    public void drag(Point2D pressed, Point2D now) {
        if (hold == null) {
            hold = holdAt(pressed).orElse(null);
        }
        if (hold == null) {
            return;
        }
        MineralPlane.Point from = hold.view.of(hold.mineral);
        Point2D to = now.subtract(pressed).add(from.x(), from.y());
        MineralTable before = MineralTable.of(hold.scope.result(), hold.scope.segment());
        MineralTable table = before;
        Map<String, String> settings = new HashMap<>();
        for (Map.Entry<Property, Double> change : hold.view
                .movedTo(hold.mineral, new MineralPlane.Point(to.getX(), to.getY()))
                .entrySet()) {
            Property property = change.getKey();
            Parameter ofShale = hold.mineral.equals(MineralTable.CLAY) ? OF_SHALE.get(property) : null;
            if (ofShale == null) {
                table = table.with(hold.mineral, property, property.limit(Math.rint(1000 * change.getValue()) / 1000));
            } else {
                double asLogged = change.getValue() - (property == Property.NEUTRON ? hold.view.neutronOffset() : 0);
                settings.put(ofShale.key(), ParameterEdits.typed(ofShale, asLogged));
                table = table.with(hold.mineral, property, Double.NaN);
            }
        }
        if (!table.text().equals(before.text())) {
            settings.put(MineralTable.PARAMETER.key(), table.text());
        }
        Parameter owned =
                hold.mineral.equals(MineralTable.CLAY) ? PorosityParameters.SHALE_DENSITY : MineralTable.PARAMETER;
        workbench.preview(ParameterEdits.setting(settings, owner(hold.scope, owned)));
    }

    @Override
    public void release() {
        if (hold != null) {
            workbench.commit(
                    "Move the " + (hold.mineral.equals(MineralTable.CLAY) ? "shale" : hold.mineral) + " point");
            hold = null;
        }
    }

    @Override
    public void cancel() {
        hold = null;
        workbench.cancel();
    }
}
