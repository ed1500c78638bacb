package org.poreline.app.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.poreline.app.charts.Scope;
import org.poreline.app.cli.report.ReportOptions;
import org.poreline.app.export.ChartExports;
import org.poreline.app.export.ExportOptions;
import org.poreline.app.export.Folders;
import org.poreline.app.export.LogExport;
import org.poreline.app.importing.FileKind;
import org.poreline.app.layout.Layout;
import org.poreline.app.layout.Templates;
import org.poreline.app.print.Drawing;
import org.poreline.app.print.LogPrint;
import org.poreline.app.print.Paper;
import org.poreline.app.print.PrintOptions;
import org.poreline.app.project.Change;
import org.poreline.app.project.ParameterFile;
import org.poreline.app.project.ProjectWell;
import org.poreline.app.project.ReportChoices;
import org.poreline.app.project.ReportSettings;
import org.poreline.app.report.Report;
import org.poreline.app.report.document.Document;
import org.poreline.app.tables.pay.ZoneSummaries;
import org.poreline.app.tracks.DepthFrame;
import org.poreline.method.Result;
import org.poreline.pay.ZoneSummary;
import org.poreline.well.Curve;
import org.poreline.well.DepthAxis;
import org.poreline.well.DepthScale;
import org.poreline.well.DepthUnit;
import org.poreline.well.Interval;
import org.poreline.well.InvalidInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = "Interpret one well, and write logs, plots, a report, a summary or a project.",
        sortOptions = false,
        abbreviateSynopsis = true)
final class InterpretCommand extends Subcommand {
    @Mixin
    private WellOptions input = new WellOptions();

    @Option(names = "--out", paramLabel = "FILE", description = "The computed curves, as .las, .csv, .xlsx or .json.")
    private @Nullable Path out;

    @Option(names = "--with-inputs", description = "Add the input curves to --out.")
    private boolean withInputs;

    @Option(names = "--curves", paramLabel = "NAME", split = ",", description = "Only these curves in --out.")
    private List<String> curves = new ArrayList<>();

    @Option(names = "--depth-unit", paramLabel = "m|ft", description = "The depth unit of --out.")
    private @Nullable DepthUnit depthUnit;

    @Option(
            names = "--depth",
            paramLabel = "TOP:BASE",
            description = "The depths of --out, --plot and the report's log plot.")
    private @Nullable Interval depths;

    @Option(names = "--plot", paramLabel = "FILE", description = "The log plot, as .png, .svg or .pdf.")
    private @Nullable Path plot;

    @Option(
            names = "--depth-scale",
            paramLabel = "md|tvd|tvdss",
            description = "The depth that the log plot is drawn on. --depth stays in measured depth.")
    private @Nullable DepthScale depthScale;

    @Option(names = "--scale", paramLabel = "N", description = "The depth scale of the log plot: 200 for 1:200.")
    private @Nullable Double scale;

    @Option(
            names = "--paper",
            paramLabel = "SIZE",
            description = "continuous (default), a4, a3, letter, a4-landscape...")
    private @Nullable String paper;

    @Option(names = "--dpi", paramLabel = "N", description = "The resolution of PNG files (default 150).")
    private double dpi = Drawing.DEFAULT_DPI;

    @Option(
            names = "--template",
            paramLabel = "NAME",
            description = "acoustic, quick-look, full, minerals, flow, log-quality, or a template file.")
    private @Nullable String template;

    @Option(names = "--charts", paramLabel = "DIR", description = "Every crossplot and chart, in this folder.")
    private @Nullable Path charts;

    @Option(
            names = "--chart-format",
            paramLabel = "png|svg|pdf",
            description = "The format of the charts (default png).")
    private Drawing.Format chartFormat = Drawing.Format.PNG;

    @Option(names = "--chart-zone", paramLabel = "NAME", description = "The zone that the charts show (default all).")
    private @Nullable String chartZone;

    @Option(names = "--report", paramLabel = "FILE", description = "The interpretation report, as .pdf or .docx.")
    private @Nullable Path report;

    @Mixin
    private ReportOptions reportOptions = new ReportOptions();

    @Option(names = "--summary", paramLabel = "FILE", description = "The zone summary, as .json, .csv or .xlsx.")
    private @Nullable Path summary;

    @Option(names = "--save", paramLabel = "FILE", description = "A self-contained .poreline project.")
    private @Nullable Path save;

    @Option(names = "--save-params", paramLabel = "FILE", description = "The parameter file, as .json.")
    private @Nullable Path saveParams;

    @Option(
            names = "--force",
            description = "Let an output replace an input, or a project that has just been saved by another program.")
    private boolean force;

    @Override
    protected void run() throws IOException {
        checkOutputs();
        PrintOptions print = printOptions();
        Optional<ProjectOutput> project = Optional.ofNullable(save).map(ProjectOutput::of);
        WellOptions.Loaded loaded = input.load();
        Layout layout = template == null ? loaded.well().layout() : Templates.named(template);
        ProjectWell well = loaded.well()
                .withLayout(depthScale == null ? layout : layout.withDepths(depthScale, layout.unit()))
                .withReport(reportChoices(loaded.well().report(), print));
        ReportSettings letterhead = reportOptions.applyTo(loaded.project().reports());
        Result result = input.interpret(well);
        if (depthScale != null) {
            DepthFrame.check(result.well(), depthScale);
        }
        if (chartZone != null && result.segment(chartZone).isEmpty()) {
            throw new InvalidInputException("There is no zone " + chartZone + " with samples.");
        }
        // Made first, so that a wrong choice is refused before it is saved.
        Document document = report == null ? null : Report.of(well, result, letterhead);
        Overview.print(result, out());
        if (save != null) {
            project.orElseThrow()
                    .write(
                            loaded.project()
                                    .withReports(letterhead)
                                    .withWell(loaded.index(), well.withInterpretation(result.interpretation()))
                                    .withChange(
                                            well.well().name(), "Interpret from the command line", Change.Kind.SCRIPT),
                            force,
                            this::warn);
            wrote(save);
        }
        if (saveParams != null) {
            ParameterFile.write(ParameterFile.textWithFits(result, well.sources()), saveParams);
            wrote(saveParams);
        }
        if (out != null) {
            LogExport.write(
                            result,
                            well.sources(),
                            exportOptions(result, loaded.firstRun().well().depth()),
                            out)
                    .forEach(finding -> warn(finding.message()));
            wrote(out);
        }
        if (summary != null) {
            ZoneSummaries.write(ZoneSummary.all(result), ParameterFile.text(result, well.sources()), summary);
            wrote(summary);
        }
        if (plot != null) {
            new LogPrint(result, well.layout(), print).write(plot, ParameterFile.text(result, well.sources()));
            wrote(plot);
        }
        if (charts != null) {
            Scope scope = new Scope(result, Optional.ofNullable(chartZone));
            ChartExports.writeAll(scope, well.sources(), charts, chartFormat, dpi, out()::println)
                    .forEach(this::wrote);
        }
        if (report != null && document != null) {
            document.write(report, ParameterFile.text(result, well.sources())).forEach(this::warn);
            wrote(report);
        }
    }

    private void wrote(Path file) {
        out().println("Wrote " + file);
    }

    // Before any work, so that a slip in the last option does not leave half of the outputs written.
    private void checkOutputs() throws IOException {
        checkKind("--out", out, "las", "csv", "tsv", "xlsx", "json");
        checkKind("--plot", plot, "png", "svg", "pdf");
        checkKind("--report", report, "pdf", "docx");
        checkKind("--summary", summary, "json", "csv", "xlsx");
        checkKind("--save", save, "poreline");
        checkKind("--save-params", saveParams, "json");
        List<Path> outputs = Stream.of(out, plot, report, summary, saveParams)
                .filter(Objects::nonNull)
                .map(file -> file.toAbsolutePath().normalize())
                .toList();
        if (outputs.stream().distinct().count() < outputs.size()) {
            throw wrongUsage("Two outputs have the same name.");
        }
        for (Path output : outputs) {
            if (!force && Folders.replaces(output, input.inputs())) {
                throw new InvalidInputException(
                        output.getFileName() + " is an input. Choose another name, or add --force to replace it.");
            }
        }
    }

    private void checkKind(String option, @Nullable Path file, String... extensions) {
        if (file != null && !List.of(extensions).contains(FileKind.extension(file))) {
            throw wrongUsage("The name after " + option + " must end in ." + String.join(" or .", extensions) + ".");
        }
    }

    // The depths, scale and paper are the report's only where one is written: they may be meant for --plot or --out.
    private ReportChoices reportChoices(ReportChoices saved, PrintOptions print) {
        ReportChoices choices = reportOptions.applyTo(saved);
        return report == null
                ? choices
                : choices.withLogPlot(print.interval(), print.scale(), Optional.ofNullable(paper));
    }

    private PrintOptions printOptions() {
        PrintOptions options = PrintOptions.DEFAULTS
                .withPaper(paper == null ? Paper.CONTINUOUS : Paper.of(paper))
                .withDpi(dpi);
        options = depths == null ? options : options.withInterval(depths);
        return scale == null ? options : options.withScale(scale);
    }

    private ExportOptions exportOptions(Result result, DepthAxis firstRun) {
        Optional<Interval> interval = Optional.ofNullable(depths);
        DepthAxis all = result.well().depth();
        if (depths == null && firstRun.size() > 1 && (all.top() < firstRun.top() || all.base() > firstRun.base())) {
            interval = Optional.of(new Interval(firstRun.top(), firstRun.base()));
            warn("The logs are written on the first file's depths. For those of all runs, add --depth " + all.top()
                    + ":" + all.base() + ".");
        }
        List<String> computed = curves.isEmpty()
                ? ExportOptions.computedOf(result).computed()
                : curves.stream().filter(name -> result.curve(name).isPresent()).toList();
        List<String> inputs = Stream.concat(
                        result.well().curves().stream().map(Curve::name).filter(name -> withInputs),
                        curves.stream().filter(name -> result.curve(name).isEmpty()))
                .distinct()
                .toList();
        return new ExportOptions(computed, inputs, interval, Optional.ofNullable(depthUnit));
    }
}
