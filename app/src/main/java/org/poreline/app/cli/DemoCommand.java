package org.poreline.app.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.poreline.app.charts.Scope;
import org.poreline.app.export.ChartExports;
import org.poreline.app.export.ExportOptions;
import org.poreline.app.export.Folders;
import org.poreline.app.export.LogExport;
import org.poreline.app.print.Drawing;
import org.poreline.app.print.LogPrint;
import org.poreline.app.print.PrintOptions;
import org.poreline.app.project.ParameterFile;
import org.poreline.app.project.ProjectWell;
import org.poreline.app.window.Desktop;
import org.poreline.engine.Engine;
import org.poreline.method.Result;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "Open the window on a synthetic well, already interpreted.")
final class DemoCommand extends Subcommand {
    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Open no window; write the input and interpreted logs, log plot and crossplots here.")
    private @Nullable Path folder;

    @Override
    protected void run() throws IOException {
        if (folder != null) {
            write(folder);
            return;
        }
        Optional<String> failure = Desktop.launchDemo();
        if (failure.isPresent()) {
            err().println("No window can open: " + failure.get() + ".");
            write(Path.of("poreline-demo"));
        }
    }

    private void write(Path to) throws IOException {
        ProjectWell demo = ProjectWell.demo();
        Result result = Engine.interpret(demo.well(), demo.interpretation());
        Folders.create(to);
        LogExport.writeInputs(result, demo.sources().get(0).findings().get(0).message(), to.resolve("demo-input.las"));
        LogExport.write(result, demo.sources(), ExportOptions.computedOf(result), to.resolve("demo-interpreted.las"));
        new LogPrint(result, demo.layout(), PrintOptions.DEFAULTS.withScale(1000))
                .write(to.resolve("log-plot.png"), ParameterFile.text(result, demo.sources()));
        int charts = ChartExports.writeAll(
                        Scope.wholeWell(result),
                        demo.sources(),
                        to,
                        Drawing.Format.PNG,
                        Drawing.DEFAULT_DPI,
                        leftOut -> {})
                .size();
        out().println("Wrote the synthetic well's input and interpreted logs, its log plot and " + charts
                + " charts to " + to);
    }
}
