package org.poreline.app.charts.path;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.nio.file.Path;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.JFreeChart;
import org.junit.jupiter.api.Test;
import org.poreline.app.charts.Plot;
import org.poreline.app.charts.Scope;
import org.poreline.app.project.ProjectFile;
import org.poreline.app.project.ProjectWell;
import org.poreline.engine.Engine;

class PathPlotsTest {
    @Test
    void aMetreIsAsLongAcrossAsDownInAFrameOfAnyShape() throws IOException {
        ProjectWell well = ProjectFile.read(Path.of("src/test/resources/project-version-2.poreline"))
                .wells()
                .get(0);
        Scope scope = Scope.wholeWell(Engine.interpret(well.well(), well.interpretation()));
        for (Plot plot : PathPlots.all()) {
            JFreeChart chart = plot.make(scope);
            for (int[] size : new int[][] {{900, 400}, {400, 900}}) {
                ChartRenderingInfo drawn = new ChartRenderingInfo();
                chart.createBufferedImage(size[0], size[1], drawn);
                Rectangle2D frame = drawn.getPlotInfo().getDataArea();

                assertThat(chart.getXYPlot().getDomainAxis().getRange().getLength() / frame.getWidth())
                        .as(plot.title())
                        .isCloseTo(
                                chart.getXYPlot().getRangeAxis().getRange().getLength() / frame.getHeight(),
                                withinPercentage(1));
            }
        }
    }
}
