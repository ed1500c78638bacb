package org.poreline.app.window.files;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import javafx.scene.control.ComboBox;
import javafx.stage.FileChooser.ExtensionFilter;
import javafx.stage.Window;
import org.poreline.app.charts.Scope;
import org.poreline.app.export.ChartExports;
import org.poreline.app.export.LogExport;
import org.poreline.app.print.Drawing;
import org.poreline.app.project.ParameterFile;
import org.poreline.app.project.ProjectWell;
import org.poreline.app.project.SourceFile;
import org.poreline.app.tables.pay.ZoneSummaries;
import org.poreline.app.window.controls.Controls;
import org.poreline.app.window.controls.Dialogs;
import org.poreline.app.window.controls.FileDialogs;
import org.poreline.app.window.report.ReportDialog;
import org.poreline.app.window.state.Workbench;
import org.poreline.logs.Finding;
import org.poreline.method.Result;
import org.poreline.pay.ZoneSummary;

/** The window's exports of the active well. */
public record Exporting(Workbench workbench, Window owner) {
    private static final ExtensionFilter LAS = new ExtensionFilter("LAS", "*.las");
    private static final ExtensionFilter CSV = new ExtensionFilter("CSV", "*.csv");
    private static final ExtensionFilter XLSX = new ExtensionFilter("Excel workbook", "*.xlsx");
    private static final ExtensionFilter JSON = new ExtensionFilter("JSON", "*.json");

    private interface Writer {
        void write(Result result, ProjectWell well, Path file) throws IOException;
    }

    public void logs() {
        Result result = workbench.result().orElseThrow();
        ProjectWell well = workbench.well().orElseThrow();
        ExportLogsDialog.show(
                result,
                owner,
                options -> FileDialogs.get()
                        .save(
                                owner,
                                "Export logs",
                                result.well().name() + " interpreted.las",
                                LAS,
                                CSV,
                                XLSX,
                                new ExtensionFilter("JSON Well Log Format", "*.json"))
                        .ifPresent(file -> new Jobs(workbench, owner)
                                .run(
                                        "Writing " + file.getFileName(),
                                        reading -> LogExport.write(result, well.sources(), options, file),
                                        findings -> wrote(file, findings))));
    }

    private void wrote(Path file, List<Finding> findings) {
        workbench.inform("Wrote " + file);
        if (!findings.isEmpty()) {
            workbench.offer(
                    "Wrote " + file.getFileName() + ". "
                            + findings.stream().map(Finding::message).collect(Collectors.joining(" ")),
                    "",
                    () -> {});
        }
    }

    public void parameters() {
        export(
                "parameters.json",
                (result, well, file) -> ParameterFile.write(ParameterFile.textWithFits(result, well.sources()), file),
                JSON);
    }

    public void summary() {
        export(
                "summary.xlsx",
                (result, well, file) ->
                        ZoneSummaries.write(ZoneSummary.all(result), ParameterFile.text(result, well.sources()), file),
                XLSX,
                CSV,
                JSON);
    }

    public void report() {
        ReportDialog.showForWell(workbench, owner);
    }

    public void fieldReport() {
        ReportDialog.showForField(workbench, owner);
    }

    public void charts() {
        Scope scope = workbench.scope().orElseThrow();
        List<SourceFile> sources = workbench.sources();
        ComboBox<Drawing.Format> format = Controls.choice(
                List.of(Drawing.Format.PNG, Drawing.Format.PDF, Drawing.Format.SVG), Drawing.Format::name);
        Dialogs.ask(
                owner,
                "Export all charts",
                Controls.column(
                        Controls.labelled("Write the charts of " + scope.label() + " as", format),
                        Controls.note("They replace earlier ones of the same names in the folder.")),
                "Choose a folder…",
                () -> {
                    Drawing.Format chosen = format.getValue();
                    FileDialogs.get()
                            .folder(owner, "Export all charts")
                            .ifPresent(folder -> new Jobs(workbench, owner)
                                    .run(
                                            "Writing the charts",
                                            reading -> ChartExports.writeAll(
                                                    scope,
                                                    sources,
                                                    folder,
                                                    chosen,
                                                    2 * Drawing.DEFAULT_DPI,
                                                    leftOut -> {}),
                                            files -> workbench.inform(
                                                    "Wrote " + files.size() + " charts to " + folder)));
                });
    }

    private void export(String suffix, Writer writer, ExtensionFilter... kinds) {
        Result result = workbench.result().orElseThrow();
        ProjectWell well = workbench.well().orElseThrow();
        FileDialogs.get()
                .save(owner, "Export", result.well().name() + " " + suffix, kinds)
                .ifPresent(file -> new Jobs(workbench, owner)
                        .run(
                                "Writing " + file.getFileName(),
                                reading -> {
                                    writer.write(result, well, file);
                                    return file;
                                },
                                written -> wrote(written, List.of())));
    }
}
