package org.poreline.app.charts.minerals;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.ui.TextAnchor;
import org.poreline.app.charts.Axis;
import org.poreline.app.charts.ChartKit;
import org.poreline.app.charts.Crossplot;
import org.poreline.app.charts.Scope;
import org.poreline.method.Result;
import org.poreline.minerals.internal.MineralPlane;
import org.poreline.minerals.internal.MineralPlane.Point;
import org.poreline.minerals.internal.MineralTable;
import org.poreline.porosity.MatrixLine;
import org.poreline.porosity.PorosityParameters;
import org.poreline.well.Family;
import org.poreline.well.Statistics;

/** The crossplots that identify minerals. Each mineral of the table is a point on them. */
final class MineralCharts {
    private static final List<String> MAIN = List.of(MineralTable.QUARTZ, MineralTable.CALCITE, MineralTable.DOLOMITE);
    private static final String THIS_PLOT = "This plot";

    private MineralCharts() {}

    static JFreeChart densityNeutron(Scope scope) {
        MineralPlane.View view = MineralPlane.DENSITY_NEUTRON.in(scope.result(), scope.segment());
        Crossplot plot = start(
                scope,
                view,
                "Density-neutron",
                Axis.of(Family.NEUTRON).range(-0.15, 0.5),
                Axis.of(Family.DENSITY).range(3.05, 1.85));
        for (String mineral : MAIN) {
            List<Point> line = IntStream.rangeClosed(0, 4)
                    .mapToObj(k -> view.of(mineral, 0.1 * k))
                    .toList();
            plot.line("Porosity lines (approximate)", ChartKit.INK, xs(line), ys(line))
                    .points("", ChartKit.INK, xs(line), ys(line));
            for (int k = 1; k < line.size() && mineral.equals(MineralTable.QUARTZ); k++) {
                plot.label(
                        Statistics.text(0.1 * k, 2) + "  ",
                        line.get(k).x(),
                        line.get(k).y(),
                        TextAnchor.BOTTOM_RIGHT);
            }
        }
        Result result = scope.result();
        if (Stream.of(PorosityParameters.MATRIX_DENSITY, PorosityParameters.NEUTRON_SHIFT)
                .anyMatch(
                        parameter -> result.setting(parameter, scope.segment()).isUsers())) {
            MatrixLine matrix = MatrixLine.of(result, scope.referenceSample());
            double fluid = result.series(PorosityParameters.FLUID_DENSITY).at(scope.referenceSample());
            plot.dashedLine(
                    "Matrix that you set",
                    ChartKit.series(1),
                    new double[] {matrix.neutron(0), matrix.neutron(0.4)},
                    new double[] {matrix.density(0, fluid), matrix.density(0.4, fluid)});
        }
        return finish(plot.label("Gas", 0.1, 2.02, TextAnchor.CENTER), view);
    }

    static JFreeChart mn(Scope scope) {
        scope.need(Family.P_SLOWNESS, THIS_PLOT);
        MineralPlane.View view = MineralPlane.M_N.in(scope.result(), scope.segment());
        Crossplot plot = start(
                scope,
                view,
                "M-N",
                Axis.of("N", "").range(0.35, 0.8),
                Axis.of("M", "").range(0.5, 1));
        return finish(withTriangle(plot, view).label("Gas", 0.74, 0.94, TextAnchor.CENTER), view);
    }

    static JFreeChart matrixByPe(Scope scope) {
        scope.need(Family.PHOTOELECTRIC, THIS_PLOT);
        return matrix(
                scope,
                MineralPlane.MATRIX_PE,
                Axis.of("Apparent matrix U", "b/cm3").range(1, 19));
    }

    static JFreeChart matrixBySonic(Scope scope) {
        scope.need(Family.P_SLOWNESS, THIS_PLOT);
        return matrix(
                scope,
                MineralPlane.MATRIX_SONIC,
                Axis.of("Apparent matrix slowness", "us/ft").range(35, 80));
    }

    private static JFreeChart matrix(Scope scope, MineralPlane plane, Axis x) {
        MineralPlane.View view = plane.in(scope.result(), scope.segment());
        Crossplot plot = start(
                scope,
                view,
                "Matrix identification",
                x,
                Axis.of("Apparent grain density", "g/cm3").range(3.1, 2.5));
        if (plane == MineralPlane.MATRIX_PE) {
            plot.note("Depths where barite or bad hole spoils Pe are left out");
        }
        return finish(withTriangle(plot, view), view);
    }

    private static Crossplot start(Scope scope, MineralPlane.View view, String title, Axis x, Axis y) {
        scope.need(Family.NEUTRON, THIS_PLOT);
        scope.need(Family.DENSITY, THIS_PLOT);
        return new Crossplot(title, x, y)
                .note(scope.label())
                .samplesByRock(scope, view.samples(Point::x), view.samples(Point::y));
    }

    private static Crossplot withTriangle(Crossplot plot, MineralPlane.View view) {
        List<Point> corners = IntStream.rangeClosed(0, 3)
                .mapToObj(k -> view.of(MAIN.get(k % 3)))
                .toList();
        return plot.line("", ChartKit.INK, xs(corners), ys(corners));
    }

    private static JFreeChart finish(Crossplot plot, MineralPlane.View view) {
        for (String mineral : view.minerals()) {
            String name = mineral.equals(MineralTable.CLAY)
                    ? "Shale"
                    : mineral.substring(0, 1).toUpperCase(Locale.ROOT) + mineral.substring(1);
            plot.handle(
                    name,
                    view.of(mineral).x(),
                    view.of(mineral).y(),
                    mineral.equals(MineralTable.QUARTZ) || mineral.equals(MineralTable.CALCITE)
                            ? TextAnchor.CENTER_RIGHT
                            : TextAnchor.CENTER_LEFT);
        }
        return plot.chart();
    }

    private static double[] xs(List<Point> points) {
        return points.stream().mapToDouble(Point::x).toArray();
    }

    private static double[] ys(List<Point> points) {
        return points.stream().mapToDouble(Point::y).toArray();
    }
}
