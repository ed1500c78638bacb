package org.poreline.app.charts;

import java.util.function.Function;
import org.jfree.chart.JFreeChart;

/**
 * A named chart that can be made from a result alone.
 *
 * @param id its name in file names and on the command line, such as {@code kf-sw}
 * @param maker runs on any thread; throws InvalidInputException, with a sentence on what is missing, if it cannot draw
 */
public record Plot(String id, String title, Function<Scope, JFreeChart> maker) {
    public JFreeChart make(Scope scope) {
        return maker.apply(scope);
    }
}
