package org.poreline.app.window.crossplots;

import javafx.geometry.Point2D;

/** Something on a chart that can be dragged, in place of brushing. Points are in the axes' values. */
public interface ChartDrag {
    /** Whether a press here would take hold of it; {@link ChartPane#toPixels} helps to judge nearness. */
    boolean isAt(Point2D values);

    void drag(Point2D pressed, Point2D now);

    void release();

    /** The user pressed Escape. */
    void cancel();
}
