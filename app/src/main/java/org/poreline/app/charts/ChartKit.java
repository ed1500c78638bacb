package org.poreline.app.charts;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.annotations.XYTextAnnotation;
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

/** The house style of charts. */
public final class ChartKit {
    public static final Color WATER = new Color(0x1F77D0);
    public static final Color OIL = new Color(0x2B9A48);
    public static final Color GAS = new Color(0xDD3327);
    public static final Color SAND = new Color(0xD9A514);
    public static final Color SHALE = new Color(0x848B93);
    public static final Color SELECTED = new Color(0xD81BC4);
    /** For lines and points that are black on paper. The dark style turns them light. */
    public static final Color INK = new Color(0x24292F);

    private static final int[] SERIES = {0x1F77D0, 0xE8801A, 0x2B9A48, 0xDD3327, 0x9467BD, 0x9C6B4E, 0xE377C2, 0x17AEBF
    };

    private record Colours(Color paper, Color ink, Color quiet, Color grid) {}

    private static final Colours LIGHT = new Colours(Color.WHITE, INK, new Color(0x57606A), new Color(0xE3E6EA));
    private static final Colours DARK =
            new Colours(new Color(0x0D1117), new Color(0xC9D1D9), new Color(0x8B949E), new Color(0x272D35));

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
        JFreeChart chart = new JFreeChart(title, font(Font.BOLD, 12), plot, true);
        chart.setPadding(new RectangleInsets(2, 0, 2, 4));
        for (String note : notes) {
            chart.addSubtitle(new TextTitle(note));
        }
        return style(chart, false);
    }

    /** Sets a chart's fonts and colours, and returns it. */
    public static JFreeChart style(JFreeChart chart, boolean isDark) {
        Colours colours = isDark ? DARK : LIGHT;
        chart.setBackgroundPaint(colours.paper);
        chart.getTitle().setPaint(colours.ink);
        for (int s = 0; s < chart.getSubtitleCount(); s++) {
            if (chart.getSubtitle(s) instanceof TextTitle note) {
                note.setFont(font(Font.PLAIN, 10));
                note.setPaint(colours.quiet);
            } else if (chart.getSubtitle(s) instanceof PaintScaleLegend scale) {
                style(scale.getAxis(), colours);
            } else if (chart.getSubtitle(s) instanceof LegendTitle legend) {
                legend.setItemFont(font(Font.PLAIN, 10));
                legend.setItemPaint(colours.ink);
                legend.setBackgroundPaint(null);
                legend.setFrame(BlockBorder.NONE);
                legend.setItemLabelPadding(new RectangleInsets(1, 1, 1, 6));
            }
        }
        chart.getPlot().setBackgroundPaint(colours.paper);
        chart.getPlot().setOutlinePaint(colours.quiet);
        if (chart.getPlot() instanceof XYPlot plot) {
            style(plot, colours);
        } else if (chart.getPlot() instanceof CategoryPlot plot) {
            style(plot, colours);
        }
        return chart;
    }

    private static void style(XYPlot plot, Colours colours) {
        plot.getDomainAxes().values().forEach(axis -> style(axis, colours));
        plot.getRangeAxes().values().forEach(axis -> style(axis, colours));
        BasicStroke rule = new BasicStroke(0.7f);
        plot.setDomainGridlinePaint(colours.grid);
        plot.setRangeGridlinePaint(colours.grid);
        plot.setDomainGridlineStroke(rule);
        plot.setRangeGridlineStroke(rule);
        plot.setDomainMinorGridlinesVisible(true);
        plot.setRangeMinorGridlinesVisible(true);
        plot.setDomainMinorGridlinePaint(colours.grid);
        plot.setRangeMinorGridlinePaint(colours.grid);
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
                        renderer.setSeriesPaint(series, colours.ink);
                    }
                }
                for (Object annotation : renderer.getAnnotations()) {
                    if (annotation instanceof XYTextAnnotation label) {
                        label.setFont(font(Font.PLAIN, 10));
                        label.setPaint(colours.ink);
                    }
                }
            }
        });
        LegendItemCollection items = plot.getFixedLegendItems();
        for (int k = 0; items != null && k < items.getItemCount(); k++) {
            LegendItem item = items.get(k);
            item.setLinePaint(INK.equals(item.getLinePaint()) ? colours.ink : item.getLinePaint());
            item.setFillPaint(INK.equals(item.getFillPaint()) ? colours.ink : item.getFillPaint());
        }
    }

    private static void style(CategoryPlot plot, Colours colours) {
        style(plot.getDomainAxis(), colours);
        style(plot.getRangeAxis(), colours);
        plot.setRangeGridlinePaint(colours.grid);
        plot.setRangeGridlineStroke(new BasicStroke(0.7f));
        plot.getRenderer().setDefaultItemLabelFont(font(Font.PLAIN, 10));
        plot.getRenderer().setDefaultItemLabelPaint(colours.ink);
        if (plot.getRenderer() instanceof BarRenderer bars) {
            bars.setBarPainter(new StandardBarPainter());
            bars.setShadowVisible(false);
        }
    }

    private static void style(org.jfree.chart.axis.Axis axis, Colours colours) {
        axis.setLabelFont(font(Font.PLAIN, 11));
        axis.setTickLabelFont(font(Font.PLAIN, 10));
        axis.setLabelPaint(colours.ink);
        axis.setTickLabelPaint(colours.ink);
        axis.setTickMarkPaint(colours.quiet);
        axis.setAxisLineVisible(false);
    }

    private static Font font(int style, float size) {
        return new Font(Font.SANS_SERIF, style, Math.round(size));
    }
}
