package org.poreline.app.charts;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.axis.TickType;
import org.jfree.chart.axis.ValueTick;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;
import org.poreline.well.Statistics;

/** A logarithmic axis ruled as log paper is, at 1 to 9 in each decade. JFreeChart's own ticks fall on odd numbers. */
final class DecadeAxis extends LogAxis {
    private static final long serialVersionUID = 1L;

    DecadeAxis(String label) {
        super(label);
        setMinorTickMarksVisible(true);
    }

    @Override
    public List<ValueTick> refreshTicks(Graphics2D g2, AxisState state, Rectangle2D area, RectangleEdge edge) {
        TextAnchor anchor = RectangleEdge.isTopOrBottom(edge) ? TextAnchor.TOP_CENTER : TextAnchor.CENTER_RIGHT;
        double decades = Math.log10(getUpperBound() / getLowerBound());
        List<ValueTick> ticks = new ArrayList<>();
        for (int power = (int) Math.floor(Math.log10(getLowerBound())); power <= Math.log10(getUpperBound()); power++) {
            for (int digit = 1; digit <= (decades > 8 ? 1 : 9); digit++) {
                double value = digit * Math.pow(10, power);
                boolean isLabelled = digit == 1 || decades < 0.8 || (decades < 2.6 && (digit == 2 || digit == 5));
                if (getRange().contains(value)) {
                    ticks.add(new NumberTick(
                            isLabelled ? TickType.MAJOR : TickType.MINOR,
                            value,
                            isLabelled ? Statistics.text(value, 1) : "",
                            anchor,
                            TextAnchor.CENTER,
                            0));
                }
            }
        }
        return ticks;
    }
}
