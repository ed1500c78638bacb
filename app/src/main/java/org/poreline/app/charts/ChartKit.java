package org.poreline.app.charts;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.geom.Rectangle2D;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.annotations.XYTextAnnotation;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.block.BlockBorder;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.category.BarRenderer;
import org.jfree.chart.renderer.category.StandardBarPainter;
import org.jfree.chart.renderer.xy.AbstractXYItemRenderer;
import org.jfree.chart.renderer.xy.StandardXYBarPainter;
import org.jfree.chart.renderer.xy.XYBarRenderer;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.title.PaintScaleLegend;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.ui.RectangleInsets;
import org.poreline.app.print.Drawing;
import org.poreline.app.tracks.Fonts;
import org.poreline.app.tracks.Palette;

/** The house style of charts. */
public final class ChartKit {
    public static final Color WATER = Palette.LIGHT.water();
    public static final Color OIL = Palette.LIGHT.oil();
    public static final Color GAS = Palette.LIGHT.gas();
    public static final Color SAND = new Color(0xD9A514);
    public static final Color SHALE = Palette.LIGHT.shale();
    public static final Color SELECTED = Palette.LIGHT.selected();
    /** For lines and points that are black on paper. The dark style turns them light. */
    public static final Color INK = Palette.LIGHT.ink();

    private static final int[] SERIES = {0x1F77D0, 0xE8801A, 0x2B9A48, 0xDD3327, 0x9467BD, 0x9C6B4E, 0xE377C2, 0x17AEBF
    };

    private ChartKit() {}

    /** One of a cycle of colours that are easy to tell apart, on paper and in the dark. */
    public static Color series(int index) {
        return new Color(SERIES[index % SERIES.length]);
    }

    public static Color translucent(Color colour, double opacity) {
        return new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), (int) Math.round(255 * opacity));
    }

    /** A chart of any plot, in the light style, with lines of small text under its title. */
    public static JFreeChart chart(String title, org.jfree.chart.plot.Plot plot, String... notes) {
        JFreeChart chart = new JFreeChart(title, Fonts.forText(Fonts.of(Font.BOLD, 12), title), plot, true);
        chart.setPadding(new RectangleInsets(2, 0, 2, 4));
        for (String note : notes) {
            chart.addSubtitle(new TextTitle(note));
        }
        return style(chart, false);
    }

    /** Sets a chart's fonts and colours, and returns it. */
    public static JFreeChart style(JFreeChart chart, boolean isDark) {
        Palette colours = Palette.of(isDark);
        chart.setBackgroundPaint(colours.paper());
        chart.getTitle().setPaint(colours.ink());
        for (int s = 0; s < chart.getSubtitleCount(); s++) {
            if (chart.getSubtitle(s) instanceof TextTitle note) {
                note.setFont(Fonts.forText(Fonts.of(Font.PLAIN, 10), note.getText()));
                note.setPaint(colours.quiet());
            } else if (chart.getSubtitle(s) instanceof PaintScaleLegend scale) {
                style(scale.getAxis(), colours);
            } else if (chart.getSubtitle(s) instanceof LegendTitle legend) {
                legend.setItemFont(Fonts.forText(Fonts.of(Font.PLAIN, 10), legendText(chart)));
                legend.setItemPaint(colours.ink());
                legend.setBackgroundPaint(null);
                legend.setFrame(BlockBorder.NONE);
                legend.setItemLabelPadding(new RectangleInsets(1, 1, 1, 6));
            }
        }
        chart.getPlot().setBackgroundPaint(colours.paper());
        chart.getPlot().setOutlinePaint(colours.quiet());
        if (chart.getPlot() instanceof XYPlot plot) {
            style(plot, colours);
        } else if (chart.getPlot() instanceof CategoryPlot plot) {
            style(plot, colours);
        }
        return chart;
    }

    private static void style(XYPlot plot, Palette colours) {
        plot.getDomainAxes().values().forEach(axis -> style(axis, colours));
        plot.getRangeAxes().values().forEach(axis -> style(axis, colours));
        BasicStroke rule = new BasicStroke(0.7f);
        plot.setDomainGridlinePaint(colours.tint(colours.quiet(), 0.18));
        plot.setRangeGridlinePaint(colours.tint(colours.quiet(), 0.18));
        plot.setDomainGridlineStroke(rule);
        plot.setRangeGridlineStroke(rule);
        plot.setDomainMinorGridlinesVisible(plot.getDomainAxis() instanceof DecadeAxis);
        plot.setRangeMinorGridlinesVisible(plot.getRangeAxis() instanceof DecadeAxis);
        plot.setDomainMinorGridlinePaint(colours.tint(colours.quiet(), 0.18));
        plot.setRangeMinorGridlinePaint(colours.tint(colours.quiet(), 0.18));
        plot.setDomainMinorGridlineStroke(rule);
        plot.setRangeMinorGridlineStroke(rule);
        plot.getRenderers().forEach((index, any) -> {
            if (any instanceof XYBarRenderer bars) {
                bars.setBarPainter(new StandardXYBarPainter());
                bars.setShadowVisible(false);
            }
            if (any instanceof AbstractXYItemRenderer renderer && plot.getDataset(index) != null) {
                for (int series = 0; series < plot.getDataset(index).getSeriesCount(); series++) {
                    if (INK.equals(renderer.getSeriesPaint(series))) {
                        renderer.setSeriesPaint(series, colours.ink());
                    }
                }
                for (Object annotation : renderer.getAnnotations()) {
                    if (annotation instanceof XYTextAnnotation label) {
                        label.setFont(Fonts.of(Font.PLAIN, 10));
                        label.setPaint(colours.ink());
                    }
                }
            }
        });
        LegendItemCollection items = plot.getFixedLegendItems();
        for (int k = 0; items != null && k < items.getItemCount(); k++) {
            LegendItem item = items.get(k);
            item.setLinePaint(INK.equals(item.getLinePaint()) ? colours.ink() : item.getLinePaint());
            item.setFillPaint(INK.equals(item.getFillPaint()) ? colours.ink() : item.getFillPaint());
        }
    }

    private static void style(CategoryPlot plot, Palette colours) {
        style(plot.getDomainAxis(), colours);
        style(plot.getRangeAxis(), colours);
        plot.setRangeGridlinePaint(colours.tint(colours.quiet(), 0.18));
        plot.setRangeGridlineStroke(new BasicStroke(0.7f));
        plot.getRenderer().setDefaultItemLabelFont(Fonts.of(Font.PLAIN, 10));
        plot.getRenderer().setDefaultItemLabelPaint(colours.ink());
        if (plot.getRenderer() instanceof BarRenderer bars) {
            bars.setBarPainter(new StandardBarPainter());
            bars.setShadowVisible(false);
        }
    }

    private static void style(org.jfree.chart.axis.Axis axis, Palette colours) {
        axis.setLabelFont(Fonts.of(Font.PLAIN, 11));
        axis.setTickLabelFont(Fonts.of(Font.PLAIN, 10));
        axis.setLabelPaint(colours.ink());
        axis.setTickLabelPaint(colours.ink());
        axis.setTickMarkPaint(colours.quiet());
        axis.setAxisLineVisible(false);
        // A depth of 2,480 reads as a decimal in much of the world.
        if (axis instanceof NumberAxis numbers
                && numbers.getNumberFormatOverride() == null
                && Math.max(numbers.getUpperBound(), -numbers.getLowerBound()) >= 1000) {
            numbers.setNumberFormatOverride(new DecimalFormat("0.###", DecimalFormatSymbols.getInstance(Locale.ROOT)));
        }
    }

    private static String legendText(JFreeChart chart) {
        LegendItemCollection items = chart.getPlot().getLegendItems();
        return IntStream.range(0, items.getItemCount())
                .mapToObj(k -> items.get(k).getLabel())
                .collect(Collectors.joining());
    }

    /** A chart as a drawing of that size in points, to write as PDF, SVG or PNG. */
    public static Drawing drawing(JFreeChart chart, double width, double height) {
        return new Drawing(
                chart.getTitle().getText(),
                width,
                height,
                g -> chart.draw(g, new Rectangle2D.Double(0, 0, width, height)));
    }

    /** As {@link #drawing(JFreeChart, double, double)}, at the size of a figure across a page. */
    public static Drawing drawing(JFreeChart chart) {
        return drawing(chart, 520, 420);
    }
}
