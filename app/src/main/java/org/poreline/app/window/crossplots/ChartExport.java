package org.poreline.app.window.crossplots;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import javafx.embed.swing.SwingFXUtils;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.stage.FileChooser.ExtensionFilter;
import javafx.stage.Window;
import org.jfree.chart.JFreeChart;
import org.poreline.app.Failures;
import org.poreline.app.charts.ChartKit;
import org.poreline.app.field.FieldRecord;
import org.poreline.app.print.Drawing;
import org.poreline.app.project.ParameterFile;
import org.poreline.app.project.ProjectWell;
import org.poreline.app.project.SourceFile;
import org.poreline.app.window.controls.FileDialogs;
import org.poreline.app.window.state.Background;
import org.poreline.app.window.state.Workbench;
import org.poreline.well.InvalidInputException;

/** Saves the chart on show as a picture or a vector file, or copies it as a picture. */
final class ChartExport {
    private static final double DPI = 2 * Drawing.DEFAULT_DPI;

    private ChartExport() {}

    static void ask(Workbench workbench, Window owner, String name, Supplier<JFreeChart> chart) {
        List<SourceFile> sources = workbench.sources();
        workbench
                .result()
                .ifPresent(result -> ask(
                        workbench,
                        owner,
                        result.well().name() + " " + name,
                        chart,
                        () -> ParameterFile.text(result, sources)));
    }

    /** For a chart of several wells, whose file records the parameters of all. */
    static void askForField(Workbench workbench, Window owner, String name, Supplier<JFreeChart> chart) {
        List<ProjectWell> wells = workbench.project().wells();
        ask(workbench, owner, "Field " + name, chart, () -> FieldRecord.text(wells));
    }

    private static void ask(
            Workbench workbench, Window owner, String name, Supplier<JFreeChart> chart, Supplier<String> record) {
        FileDialogs.get()
                .save(
                        owner,
                        "Export chart",
                        name + ".png",
                        new ExtensionFilter("PNG picture", "*.png"),
                        new ExtensionFilter("PDF", "*.pdf"),
                        new ExtensionFilter("SVG", "*.svg"))
                .ifPresent(file -> new Background()
                        .replace(
                                () -> write(chart.get(), record.get(), file),
                                written -> workbench.inform("Wrote " + written),
                                workbench::refuse));
    }

    static void copy(Workbench workbench, Supplier<JFreeChart> chart) {
        new Background()
                .replace(
                        () -> ChartKit.drawing(chart.get()).image(DPI),
                        picture -> {
                            Clipboard.getSystemClipboard()
                                    .setContent(Map.of(DataFormat.IMAGE, SwingFXUtils.toFXImage(picture, null)));
                            workbench.inform("The plot is on the clipboard.");
                        },
                        workbench::refuse);
    }

    private static Path write(JFreeChart chart, String record, Path file) {
        try {
            ChartKit.drawing(chart).write(file, DPI, record);
            return file;
        } catch (IOException failure) {
            throw new InvalidInputException(Failures.sentence(failure));
        }
    }
}
