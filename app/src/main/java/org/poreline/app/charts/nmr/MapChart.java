package org.poreline.app.charts.nmr;

import java.awt.Color;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.ui.TextAnchor;
import org.poreline.app.charts.Axis;
import org.poreline.app.charts.ChartKit;
import org.poreline.app.charts.Crossplot;
import org.poreline.app.charts.Plot;
import org.poreline.app.charts.Scope;
import org.poreline.app.layout.Colour;
import org.poreline.app.tracks.Palette;
import org.poreline.method.Parameter;
import org.poreline.nmr.internal.MapRegions;
import org.poreline.nmr.internal.MapVolumes;
import org.poreline.nmr.internal.NmrMap;
import org.poreline.nmr.internal.NmrParameters;
import org.poreline.well.Series;

/** A T1-T2 or T2-diffusion map, coloured by region, with the lines between the regions. */
public record MapChart(NmrMap map, MapRegions regions) {
    public static final Plot PLOT =
            new Plot("nmr-map", "NMR map", scope -> of(scope).chart());

    // Fainter cells could not be seen, and would only make the picture's file larger.
    private static final double FAINTEST = 0.01;

    /** Which value of a point on the map a limit holds constant. */
    public enum LimitAxis {
        T2,
        SECOND,
        RATIO;

        public double valueAt(double t2, double second) {
            return this == T2 ? t2 : this == SECOND ? second : second / t2;
        }
    }

    /** A straight piece of a region's edge, and the parameter that places it. */
    public record Edge(Parameter parameter, LimitAxis along, double x0, double y0, double x1, double y1) {}

    public static MapChart of(Scope scope) {
        NmrMap map = MapVolumes.shown(scope.result(), scope.segment(), scope.from(), scope.to());
        return new MapChart(map, MapRegions.of(scope.result(), map));
    }

    public List<Edge> edges() {
        double[] x = extent(map.t2());
        double[] y = extent(map.second());
        double clay = regions.limit(NmrParameters.CLAY_CUTOFF);
        double free = regions.limit(NmrParameters.FREE_CUTOFF);
        if (map.isDiffusion()) {
            double oil = regions.limit(MapVolumes.OIL_DIFFUSION);
            double gas = regions.limit(MapVolumes.GAS_DIFFUSION);
            return List.of(
                    new Edge(NmrParameters.CLAY_CUTOFF, LimitAxis.T2, clay, y[0], clay, y[1]),
                    new Edge(NmrParameters.FREE_CUTOFF, LimitAxis.T2, free, oil, free, gas),
                    new Edge(MapVolumes.OIL_DIFFUSION, LimitAxis.SECOND, clay, oil, x[1], oil),
                    new Edge(MapVolumes.GAS_DIFFUSION, LimitAxis.SECOND, clay, gas, x[1], gas));
        }
        double oil = regions.limit(MapVolumes.OIL_RATIO);
        double gas = regions.limit(MapVolumes.GAS_RATIO);
        double t1 = regions.limit(MapVolumes.GAS_T1);
        return List.of(
                new Edge(NmrParameters.CLAY_CUTOFF, LimitAxis.T2, clay, y[0], clay, oil * clay),
                new Edge(NmrParameters.FREE_CUTOFF, LimitAxis.T2, free, y[0], free, oil * free),
                new Edge(MapVolumes.OIL_RATIO, LimitAxis.RATIO, x[0], oil * x[0], x[1], oil * x[1]),
                new Edge(MapVolumes.GAS_T1, LimitAxis.SECOND, x[0], t1, t1 / gas, t1),
                new Edge(MapVolumes.GAS_RATIO, LimitAxis.RATIO, t1 / gas, t1, x[1], gas * x[1]));
    }

    private static double[] extent(Series axis) {
        DoubleSummaryStatistics values = Arrays.stream(axis.toArray()).summaryStatistics();
        double half = Math.sqrt(NmrMap.cellRatio(axis));
        return new double[] {values.getMin() / half, values.getMax() * half};
    }

    private JFreeChart chart() {
        double[] x = extent(map.t2());
        double[] y = extent(map.second());
        MapRegions.Volumes volumes = regions.volumes(map);
        Crossplot plot = new Crossplot(
                        "NMR map, " + map.name(),
                        Axis.of("T2", "ms").logarithmic().range(x[0], x[1]),
                        (map.isDiffusion() ? Axis.of("Diffusion", "µm²/ms") : Axis.of("T1", "ms"))
                                .logarithmic()
                                .range(y[0], y[1]))
                .note(String.format(
                        Locale.ROOT,
                        "Porosity %.3f, Sw %.2f. Volumes are corrected for hydrogen index",
                        volumes.porosity(),
                        volumes.waterSaturation()));
        cells(plot);
        for (MapRegions.Region region : MapRegions.Region.values()) {
            plot.key(region.label() + String.format(Locale.ROOT, " %.3f", volumes.of(region)), colour(region));
        }
        for (Edge edge : edges()) {
            plot.line("", ChartKit.INK, new double[] {edge.x0, edge.x1}, new double[] {edge.y0, edge.y1});
        }
        if (map.isDiffusion()) {
            double water = Math.sqrt(regions.limit(MapVolumes.OIL_DIFFUSION) * regions.limit(MapVolumes.GAS_DIFFUSION));
            plot.label("Gas ", x[1], y[1], TextAnchor.TOP_RIGHT)
                    .label("Water ", x[1], water, TextAnchor.CENTER_RIGHT)
                    .label("Oil ", x[1], y[0], TextAnchor.BOTTOM_RIGHT);
        } else {
            plot.dashedLine("T1 = T2", ChartKit.SHALE, x, x)
                    .label(" Gas", x[0], y[1], TextAnchor.TOP_LEFT)
                    .label(" Oil", x[0], regions.limit(MapVolumes.GAS_T1), TextAnchor.TOP_LEFT)
                    .label("Water ", x[1], y[0], TextAnchor.BOTTOM_RIGHT);
        }
        return plot.chart();
    }

    private void cells(Crossplot plot) {
        double across = Math.sqrt(NmrMap.cellRatio(map.t2()));
        double up = Math.sqrt(NmrMap.cellRatio(map.second()));
        double fullest = Arrays.stream(map.porosity().toArray()).max().orElse(0);
        List<MapRegions.Region> ofCell = regions.regions(map);
        for (int cell = 0; cell < ofCell.size(); cell++) {
            double strength = map.porosity().at(cell) / fullest;
            double t2 = map.t2().at(cell);
            double second = map.second().at(cell);
            if (strength >= FAINTEST) {
                plot.cell(
                        ChartKit.translucent(colour(ofCell.get(cell)), Math.sqrt(strength)),
                        t2 / across,
                        second / up,
                        t2 * across,
                        second * up);
            }
        }
    }

    private static Color colour(MapRegions.Region region) {
        return switch (region) {
            case CLAY_BOUND -> ChartKit.SHALE;
            case CAPILLARY_BOUND -> Palette.LIGHT.colour(new Colour("brown"));
            case FREE_WATER -> ChartKit.WATER;
            case OIL -> ChartKit.OIL;
            case GAS -> ChartKit.GAS;
        };
    }
}
