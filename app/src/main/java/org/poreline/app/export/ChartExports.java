package org.poreline.app.export;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jfree.chart.JFreeChart;
import org.poreline.app.charts.ChartKit;
import org.poreline.app.charts.Plot;
import org.poreline.app.charts.Plots;
import org.poreline.app.charts.Scope;
import org.poreline.app.print.Drawing;
import org.poreline.app.project.ParameterFile;
import org.poreline.app.project.SourceFile;
import org.poreline.well.InvalidInputException;

/** Writes every chart that can be drawn for a result. */
public final class ChartExports {
    private ChartExports() {}

    /** Returns the files written, each named for its chart. A chart that cannot be drawn is reported with the reason. */
    public static List<Path> writeAll(
            Scope scope,
            List<SourceFile> sources,
            Path folder,
            Drawing.Format format,
            double dpi,
            Consumer<String> leftOut)
            throws IOException {
        Folders.create(folder);
        String record = ParameterFile.text(scope.result(), sources);
        List<Path> written = new ArrayList<>();
        for (Plot plot : Plots.all()) {
            JFreeChart chart;
            try {
                chart = plot.make(scope);
            } catch (InvalidInputException lacking) {
                leftOut.accept(plot.title() + " was not drawn: " + lacking.getMessage());
                continue;
            }
            Path file = folder.resolve(plot.id() + "." + format.extension());
            ChartKit.drawing(chart).write(file, dpi, record);
            written.add(file);
        }
        return written;
    }
}
