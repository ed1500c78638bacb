package org.poreline.app.charts;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import org.jfree.chart.LegendItem;
import org.jfree.chart.util.ShapeUtils;

/** How one class of points is drawn, about the origin. Classes differ in shape as well as colour. */
record Marker(String name, Shape shape, Color fill, boolean isOutlined) {
    static final Shape DOT = new Ellipse2D.Double(-1.3, -1.3, 2.6, 2.6);
    static final Shape CIRCLE = new Ellipse2D.Double(-1.9, -1.9, 3.8, 3.8);
    static final Shape SQUARE = new Rectangle2D.Double(-1.7, -1.7, 3.4, 3.4);
    static final Shape TRIANGLE = ShapeUtils.createUpTriangle(2.3f);
    static final Shape DIAMOND = ShapeUtils.createDiamond(3f);

    private static final Color OUTLINE = new Color(0x0B2A55);

    void draw(Graphics2D g) {
        g.setColor(fill);
        g.fill(shape);
        if (isOutlined) {
            g.setColor(OUTLINE);
            g.setStroke(new BasicStroke(0.6f));
            g.draw(shape);
        }
    }

    LegendItem legendItem() {
        Shape larger = AffineTransform.getScaleInstance(1.6, 1.6).createTransformedShape(shape);
        Color solid = new Color(fill.getRGB());
        return new LegendItem(name, "", "", "", larger, solid, new BasicStroke(0.6f), isOutlined ? OUTLINE : solid);
    }
}
