package org.poreline.app.charts;

import java.awt.Color;
import java.awt.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.renderer.LookupPaintScale;
import org.jfree.chart.title.PaintScaleLegend;
import org.jfree.chart.title.Title;
import org.jfree.chart.ui.RectangleEdge;
import org.poreline.app.layout.RockStyle;
import org.poreline.app.tracks.Palette;
import org.poreline.method.Output;
import org.poreline.method.Result;
import org.poreline.minerals.internal.Lithology;
import org.poreline.minerals.internal.RockType;
import org.poreline.well.Series;

/** Sorts samples into markers. A marker with a blank name stays out of the legend. */
record Colouring(List<Marker> markers, IntUnaryOperator markerOf, Optional<Title> scale) {
    private static final Color FAINT = new Color(0x8C949C);
    // From dark blue through green to yellow: ordered in lightness, so that it survives grey print.
    private static final int[] RAMP = {0x6238B8, 0x3570B5, 0x23908B, 0x5DC263, 0xF0D722};
    private static final int STEPS = 24;

    static Colouring byFluidCall(Result result) {
        Optional<Series> call = result.find(Output.FLUID);
        if (call.isEmpty()) {
            return plain("Samples", FAINT);
        }
        Series fluid = call.get();
        return new Colouring(
                List.of(
                        new Marker("Undetermined", Marker.DOT, ChartKit.translucent(FAINT, 0.3), false),
                        new Marker("Water", Marker.CIRCLE, ChartKit.translucent(ChartKit.WATER, 0.6), false),
                        new Marker("Oil", Marker.SQUARE, ChartKit.translucent(ChartKit.OIL, 0.7), false),
                        new Marker("Gas", Marker.TRIANGLE, ChartKit.translucent(ChartKit.GAS, 0.7), false)),
                i -> Double.isNaN(fluid.at(i)) ? 0 : (int) fluid.at(i),
                Optional.empty());
    }

    static Colouring byRock(Result result) {
        Lithology lithology = Lithology.of(result);
        List<Shape> shapes = List.of(
                Marker.DOT,
                Marker.CIRCLE,
                Marker.DOT,
                Marker.SQUARE,
                Marker.TRIANGLE,
                Marker.DIAMOND,
                Marker.SQUARE,
                Marker.TRIANGLE);
        List<Marker> markers = Stream.of(RockType.values())
                .map(rock -> new Marker(
                        rock.title(),
                        shapes.get(rock.code()),
                        ChartKit.translucent(
                                Palette.LIGHT.colour(RockStyle.of(rock).colour()), 0.7),
                        false))
                .toList();
        return new Colouring(markers, i -> lithology.at(i).code(), Optional.empty());
    }

    static Colouring plain(String name, Color colour) {
        return new Colouring(
                List.of(new Marker(name, Marker.CIRCLE, ChartKit.translucent(colour, 0.55), false)),
                i -> 0,
                Optional.empty());
    }

    static Colouring byValue(Axis axis, Series values, double[] typical) {
        ValueAxis bar = axis.build(typical);
        double low = bar.getLowerBound();
        double high = bar.getUpperBound();
        LookupPaintScale paints = new LookupPaintScale(low, high, FAINT);
        List<Marker> markers = new ArrayList<>();
        markers.add(new Marker("No colour value", Marker.DOT, ChartKit.translucent(FAINT, 0.3), false));
        for (int step = 0; step < STEPS; step++) {
            double share = (double) step / STEPS;
            Color colour = ramp(step / (STEPS - 1.0));
            paints.add(axis.isLog() ? low * Math.pow(high / low, share) : low + share * (high - low), colour);
            markers.add(new Marker("", Marker.CIRCLE, ChartKit.translucent(colour, 0.8), false));
        }
        PaintScaleLegend legend = new PaintScaleLegend(paints, bar);
        bar.setRange(low, high);
        legend.setPosition(RectangleEdge.RIGHT);
        legend.setStripWidth(9);
        legend.setSubdivisionCount(axis.isLog() ? 400 : STEPS);
        legend.setMargin(6, 4, 36, 4);
        legend.setBackgroundPaint(null);
        return new Colouring(
                markers,
                i -> {
                    double value = values.at(i);
                    double share =
                            axis.isLog() ? Math.log(value / low) / Math.log(high / low) : (value - low) / (high - low);
                    return Double.isNaN(share) ? 0 : 1 + (int) Math.max(0, Math.min(STEPS - 1, share * STEPS));
                },
                Optional.of(legend));
    }

    private static Color ramp(double share) {
        double position = share * (RAMP.length - 1);
        int lower = Math.min((int) position, RAMP.length - 2);
        float[] from = new Color(RAMP[lower]).getRGBColorComponents(null);
        float[] to = new Color(RAMP[lower + 1]).getRGBColorComponents(null);
        float t = (float) (position - lower);
        return new Color(
                from[0] + t * (to[0] - from[0]), from[1] + t * (to[1] - from[1]), from[2] + t * (to[2] - from[2]));
    }
}
