package org.poreline.app.window.crossplots;

import java.util.List;
import javafx.scene.Node;
import org.poreline.app.charts.Plot;
import org.poreline.app.charts.Scope;
import org.poreline.app.window.state.Workbench;
import org.poreline.app.window.views.View;

/** The views that are a plot and no more. */
public final class CrossplotViews {
    private record PlotPanel(Plot plot, ChartPane chart) implements View.Panel {
        @Override
        public Node node() {
            return chart;
        }

        @Override
        public void refresh(Scope scope) {
            chart.show(plot, scope);
        }
    }

    private CrossplotViews() {}

    public static List<View> ofAnyCurves(Workbench workbench) {
        return List.of(
                new View("Any two curves", () -> new FreeCrossplot(workbench)),
                new View("Histogram", () -> new HistogramPanel(workbench)));
    }

    /** A view that is one chart and nothing else. */
    public static View of(Workbench workbench, Plot plot) {
        return new View(plot.title(), () -> new PlotPanel(plot, new ChartPane(workbench)));
    }
}
