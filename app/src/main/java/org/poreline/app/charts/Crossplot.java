package org.poreline.app.charts;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.annotations.XYBoxAnnotation;
import org.jfree.chart.annotations.XYPolygonAnnotation;
import org.jfree.chart.annotations.XYTextAnnotation;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.SeriesRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.title.Title;
import org.jfree.chart.ui.Layer;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.xy.DefaultXYDataset;
import org.poreline.well.DepthAxis;
import org.poreline.well.InvalidInputException;
import org.poreline.well.Series;

/**
 * Builds an x-y chart from well samples, lines, points and labels, drawn in that order. A blank or repeated name stays
 * out of the legend.
 */
public final class Crossplot {
    private static final Marker PICK = new Marker("Water pick", Marker.DIAMOND, new Color(0x8FD3FF), true);
    private static final Stroke SOLID = new BasicStroke(1.4f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
    private static final Stroke DASHED =
            new BasicStroke(1.1f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {5, 3}, 0);
    private static final Shape PLUG = new Ellipse2D.Double(-2.8, -2.8, 5.6, 5.6);
    private static final int RANGE_SAMPLES = 4000;

    private final String title;
    private final Axis xAxis;
    private final Axis yAxis;
    private final DefaultXYDataset dataset = new DefaultXYDataset();
    private final XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer();
    private final LegendItemCollection legend = new LegendItemCollection();
    private final Set<String> named = new HashSet<>(Set.of(""));
    private final List<Title> scales = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private final List<double[][]> sampleExtent = new ArrayList<>();
    private final List<double[][]> otherExtent = new ArrayList<>();
    private String filterNote = "";
    private boolean hasEqualScales;

    public Crossplot(String title, Axis x, Axis y) {
        this.title = title;
        this.xAxis = x;
        this.yAxis = y;
        renderer.setDrawSeriesLineAsPath(true);
    }

    /** Draws a length the same along both axes, as on a map. */
    public Crossplot equalScales() {
        hasEqualScales = true;
        return this;
    }

    /** The scope's samples, coloured by fluid call, with the water picks marked even outside the scope. */
    public Crossplot samples(Scope scope, Series x, Series y) {
        return samples(scope, x, y, i -> true);
    }

    public Crossplot samples(Scope scope, Series x, Series y, IntPredicate keep) {
        return cloud(scope, x, y, keep, Colouring.byFluidCall(scope.result()), true);
    }

    /** As {@link #samples}, coloured by a third curve. */
    public Crossplot samples(Scope scope, Series x, Series y, IntPredicate keep, Axis colourAxis, Series colour) {
        return cloud(scope, x, y, keep, byValue(scope, x, y, keep, colourAxis, colour), true);
    }

    private static Colouring byValue(
            Scope scope, Series x, Series y, IntPredicate keep, Axis colourAxis, Series colour) {
        double[] typical = thinned(scope.indices()
                        .filter(i -> keep.test(i) && Double.isFinite(x.at(i) + y.at(i)))
                        .toArray())
                .mapToDouble(colour::at)
                .toArray();
        return Colouring.byValue(colourAxis, colour, typical);
    }

    /** As {@link #samples}, marked by lithology. */
    public Crossplot samplesByRock(Scope scope, Series x, Series y) {
        return cloud(scope, x, y, i -> true, Colouring.byRock(scope.result()), true);
    }

    /** A large, named point that the user can take hold of. */
    public Crossplot handle(String name, double x, double y, TextAnchor anchor) {
        int series = addSeries(ChartKit.INK, new double[] {x}, new double[] {y});
        renderer.setSeriesLinesVisible(series, false);
        renderer.setSeriesShape(series, new Rectangle2D.Double(-4, -4, 8, 8));
        return label("   " + name + "   ", x, y, anchor);
    }

    /** One well among several, in one colour under its name. Only the active well can be brushed. */
    public Crossplot well(Scope scope, Series x, Series y, IntPredicate keep, Color colour, boolean isActive) {
        return cloud(scope, x, y, keep, Colouring.plain(scope.result().well().name(), colour), isActive);
    }

    private Crossplot cloud(Scope scope, Series x, Series y, IntPredicate wanted, Colouring own, boolean isActive) {
        SampleStyle style = scope.style();
        IntPredicate keep = wanted.and(style::keeps);
        filterNote = style.note();
        Colouring colouring = style.colour()
                .map(curve -> {
                    Axis axis = Axis.of(curve.name(), curve.unit());
                    return byValue(scope, x, y, keep, style.isColourLog() ? axis.logarithmic() : axis, curve.values());
                })
                .orElse(own);
        DepthAxis depth = scope.result().well().depth();
        BitSet picked = new BitSet();
        if (isActive) {
            scope.result().interpretation().picks().forEach(p -> picked.set(depth.from(p.top()), depth.to(p.base())));
        }
        BitSet shown = (BitSet) picked.clone();
        shown.set(scope.from(), scope.to());
        int[] samples = shown.stream()
                .filter(i -> Double.isFinite(x.at(i) + y.at(i)) && keep.test(i))
                .toArray();
        List<Marker> markers = new ArrayList<>(colouring.markers());
        int pickMarker = markers.size();
        markers.add(PICK);
        IntUnaryOperator markerOf =
                i -> picked.get(i) ? pickMarker : colouring.markerOf().applyAsInt(i);
        SampleCloud cloud = new SampleCloud(x, y, samples, markers, markerOf, isActive);
        renderer.addAnnotation(cloud, Layer.BACKGROUND);
        IntStream.range(0, markers.size())
                .filter(cloud::uses)
                .forEach(m -> addToLegend(markers.get(m).legendItem()));
        colouring.scale().ifPresent(scales::add);
        // Axes fit the classed samples where there are enough, so that a kilometre of shale does not squeeze the sands.
        int[] classed =
                Arrays.stream(samples).filter(i -> markerOf.applyAsInt(i) > 0).toArray();
        int[] fitted = markers.size() > 2 && classed.length > 50 ? classed : samples;
        sampleExtent.add(new double[][] {
            thinned(fitted).mapToDouble(x::at).toArray(),
            thinned(fitted).mapToDouble(y::at).toArray()
        });
        return this;
    }

    private static IntStream thinned(int[] samples) {
        int stride = Math.max(1, samples.length / RANGE_SAMPLES);
        return IntStream.range(0, samples.length / stride).map(k -> samples[k * stride]);
    }

    /** A line through the points, broken at NaN. */
    public Crossplot line(String name, Color colour, double[] x, double[] y) {
        return line(name, colour, SOLID, x, y);
    }

    public Crossplot dashedLine(String name, Color colour, double[] x, double[] y) {
        return line(name, colour, DASHED, x, y);
    }

    public Crossplot line(String name, Color colour, Stroke stroke, double[] x, double[] y) {
        int series = addSeries(colour, x, y);
        renderer.setSeriesShapesVisible(series, false);
        renderer.setSeriesStroke(series, stroke);
        addToLegend(new LegendItem(name, "", "", "", new Line2D.Double(-8, 0, 8, 0), stroke, colour));
        return this;
    }

    /** A few large points, such as core plugs. */
    public Crossplot points(String name, Color colour, double[] x, double[] y) {
        return points(name, colour, PLUG, x, y);
    }

    /** As {@link #points}, but hollow, for the other of two states. */
    public Crossplot rings(String name, Color colour, double[] x, double[] y) {
        return points(name, colour, new BasicStroke(0.2f).createStrokedShape(PLUG), x, y);
    }

    private Crossplot points(String name, Color colour, Shape shape, double[] x, double[] y) {
        int series = addSeries(colour, x, y);
        renderer.setSeriesLinesVisible(series, false);
        renderer.setSeriesShape(series, shape);
        addToLegend(new LegendItem(name, "", "", "", shape, colour));
        return this;
    }

    /** A lightly filled polygon, such as an envelope. */
    public Crossplot area(String name, Color colour, double[] x, double[] y) {
        if (x.length > 2) {
            double[] corners = IntStream.range(0, 2 * x.length)
                    .mapToDouble(k -> k % 2 == 0 ? x[k / 2] : y[k / 2])
                    .toArray();
            Color fill = ChartKit.translucent(colour, 0.12);
            renderer.addAnnotation(new XYPolygonAnnotation(corners, SOLID, colour, fill), Layer.FOREGROUND);
            addToLegend(new LegendItem(name, "", "", "", new Rectangle2D.Double(-5, -4, 10, 8), fill, SOLID, colour));
        }
        return this;
    }

    /** A filled rectangle behind everything else, such as a cell of a map. The axes are not fitted to it. */
    public Crossplot cell(Color fill, double left, double bottom, double right, double top) {
        renderer.addAnnotation(new XYBoxAnnotation(left, bottom, right, top, null, null, fill), Layer.BACKGROUND);
        return this;
    }

    /** A patch of colour in the legend, for what cells of that colour mean. */
    public Crossplot key(String name, Color colour) {
        addToLegend(new LegendItem(name, "", "", "", new Rectangle2D.Double(-5, -4, 10, 8), colour));
        return this;
    }

    /** Text at a point; the anchor is the part of the text that lies on it. */
    public Crossplot label(String text, double x, double y, TextAnchor anchor) {
        if (Double.isFinite(x + y)) {
            XYTextAnnotation label = new XYTextAnnotation(text, x, y);
            label.setTextAnchor(anchor);
            renderer.addAnnotation(label, Layer.FOREGROUND);
        }
        return this;
    }

    /** A line of small text under the title, such as the well's name or a fit and its error. */
    public Crossplot note(String text) {
        notes.add(text);
        return this;
    }

    private int addSeries(Color colour, double[] x, double[] y) {
        int series = dataset.getSeriesCount();
        dataset.addSeries(series, new double[][] {x, y});
        otherExtent.add(new double[][] {x, y});
        renderer.setSeriesPaint(series, colour);
        return series;
    }

    private void addToLegend(LegendItem item) {
        if (named.add(item.getLabel())) {
            legend.add(item);
        }
    }

    /**
     * The chart, in the light style.
     *
     * @throws InvalidInputException if it has nothing to draw
     */
    public JFreeChart chart() {
        boolean hasSamples = sampleExtent.stream().anyMatch(xy -> xy[0].length > 0);
        if (!hasSamples && otherExtent.isEmpty()) {
            throw new InvalidInputException("No sample here has both " + xAxis.label() + " and " + yAxis.label()
                    + (filterNote.isEmpty() ? "." : " and passes the filter."));
        }
        List<double[][]> extent = hasSamples ? sampleExtent : otherExtent;
        ValueAxis x = xAxis.build(column(extent, 0));
        ValueAxis y = yAxis.build(column(extent, 1));
        XYPlot plot =
                hasEqualScales ? new EqualScalePlot(dataset, x, y, renderer) : new XYPlot(dataset, x, y, renderer);
        plot.setSeriesRenderingOrder(SeriesRenderingOrder.FORWARD);
        plot.setFixedLegendItems(legend);
        JFreeChart chart = ChartKit.chart(
                title,
                plot,
                Stream.concat(notes.stream(), Stream.of(filterNote).filter(note -> !note.isEmpty()))
                        .toArray(String[]::new));
        scales.forEach(chart::addSubtitle);
        return ChartKit.style(chart, false);
    }

    private static double[] column(List<double[][]> extent, int column) {
        return extent.stream()
                .flatMapToDouble(xy -> DoubleStream.of(xy[column]))
                .toArray();
    }
}
