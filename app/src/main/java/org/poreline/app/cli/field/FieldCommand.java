package org.poreline.app.cli.field;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jfree.chart.JFreeChart;
import org.jspecify.annotations.Nullable;
import org.poreline.app.charts.ChartKit;
import org.poreline.app.charts.field.ComparedCurve;
import org.poreline.app.charts.field.Comparison;
import org.poreline.app.charts.field.Distributions;
import org.poreline.app.charts.field.PlanChart;
import org.poreline.app.cli.Findings;
import org.poreline.app.cli.FindingsCommand;
import org.poreline.app.cli.ProjectOutput;
import org.poreline.app.cli.report.ReportOptions;
import org.poreline.app.field.FieldRecord;
import org.poreline.app.field.WellResults;
import org.poreline.app.importing.FileKind;
import org.poreline.app.print.Drawing;
import org.poreline.app.print.PanelPrint;
import org.poreline.app.print.Paper;
import org.poreline.app.project.Change;
import org.poreline.app.project.Project;
import org.poreline.app.project.ProjectFile;
import org.poreline.app.project.ProjectWell;
import org.poreline.app.report.FieldReport;
import org.poreline.app.tables.field.FieldTable;
import org.poreline.field.internal.FieldPlan;
import org.poreline.field.internal.ZoneFigures;
import org.poreline.logs.Column;
import org.poreline.method.Result;
import org.poreline.well.InvalidInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The field table, the correlation panel, the plan and the comparisons of a project's wells. */
@Command(
        description = "Set the wells of a project beside each other: table, correlation panel, plan and comparisons.",
        sortOptions = false,
        abbreviateSynopsis = true)
public final class FieldCommand extends FindingsCommand {

    private static final String[] PICTURES = {"pdf", "svg", "png"};

    @Parameters(
            paramLabel = "PROJECT",
            arity = "1..*",
            description = "A .poreline project. The wells of further projects are added to it.")
    private List<Path> files = new ArrayList<>();

    @Option(names = "--zone", paramLabel = "NAME", description = "The zone of the table, the plan and the comparisons.")
    private @Nullable String zoneName;

    @Option(names = "--table", paramLabel = "FILE", description = "The field table, as .xlsx or .csv.")
    private @Nullable Path table;

    @Option(names = "--panel", paramLabel = "FILE", description = "The correlation panel, as .pdf, .svg or .png.")
    private @Nullable Path panel;

    @Mixin
    private FieldEdits edits = new FieldEdits();

    @Option(names = "--paper", paramLabel = "SIZE", description = "continuous (default), a4, a3, a3-landscape...")
    private @Nullable String paper;

    @Option(names = "--plan", paramLabel = "FILE", description = "The plan of the wells, as .pdf, .svg or .png.")
    private @Nullable Path plan;

    @Option(
            names = "--show",
            paramLabel = "KEY",
            description = "The figure of --zone on the plan, by its key in --json (default pay).")
    private @Nullable String measure;

    @Option(names = "--no-bubbles", description = "Write that figure without drawing it as a bubble.")
    private boolean hasNoBubbles;

    @Option(
            names = "--compare",
            paramLabel = "CURVE[,CURVE]",
            split = ",",
            hideParamSyntax = true,
            description = "One curve for percentiles and histograms, or X,Y for a crossplot.")
    private List<String> compared = new ArrayList<>();

    @Option(names = "--net-only", description = "Compare net rock only.")
    private boolean isNetOnly;

    @Option(names = "--chart", paramLabel = "FILE", description = "The chart of --compare, as .pdf, .svg or .png.")
    private @Nullable Path chart;

    @Option(names = "--dpi", paramLabel = "N", description = "The resolution of PNG files (default 150).")
    private double dpi = Drawing.DEFAULT_DPI;

    @Option(names = "--report", paramLabel = "FILE", description = "The field report, as .pdf or .docx.")
    private @Nullable Path report;

    @Mixin
    private ReportOptions reportOptions = new ReportOptions();

    @Option(names = "--save", paramLabel = "FILE", description = "The project, with these tops and choices.")
    private @Nullable Path save;

    @Option(names = "--force", description = "Save even over a project that another program has just saved.")
    private boolean force;

    private final WellResults results = new WellResults();

    @Override
    protected Findings find() throws IOException {
        checkOptions();
        Paper sheet = paper == null ? Paper.CONTINUOUS : Paper.of(paper);
        Optional<ProjectOutput> output = Optional.ofNullable(save).map(ProjectOutput::of);
        Project project = withReportChoices(edits.applyTo(open()));
        List<List<ZoneFigures>> figures =
                project.wells().stream().map(this::figures).toList();
        FieldTable all = FieldTable.of(figures.stream().flatMap(List::stream).toList());
        Optional<String> zone = Optional.ofNullable(zoneName).map(name -> FieldEdits.zone(all.zones(), name));
        FieldTable field = zone.map(all::in).orElse(all);
        field.warnings().forEach(this::warn);
        Findings findings = new Findings().table("zones", isJson ? field.table() : field.brief());
        List<ProjectWell> chosen = project.panel().chosenFrom(project.wells());
        // All is made before any of it is written, so that a slip in one option leaves no half-finished output.
        Optional<PanelPrint> print = Optional.ofNullable(panel).map(file -> print(project, chosen, sheet));
        Optional<JFreeChart> map = Optional.ofNullable(plan).map(file -> plan(project, figures, all, zone));
        Optional<JFreeChart> comparison = compare(chosen, zone, findings);
        if (report != null) {
            new FieldReport(project, results::of).write(report).forEach(this::warn);
        }
        if (panel != null) {
            print.orElseThrow().write(panel, dpi, FieldRecord.text(chosen));
        }
        if (table != null) {
            field.write(table, FieldRecord.text(project.wells()));
        }
        if (plan != null) {
            ChartKit.drawing(map.orElseThrow()).write(plan, dpi, FieldRecord.text(project.wells()));
        }
        if (chart != null) {
            ChartKit.drawing(comparison.orElseThrow()).write(chart, dpi, FieldRecord.text(chosen));
        }
        if (output.isPresent()) {
            output.get()
                    .write(
                            project.withChange("", "Edit the field from the command line", Change.Kind.SCRIPT),
                            force,
                            this::warn);
        }
        List<String> written = outputs().map(file -> "Wrote " + file).toList();
        return findings.notes(
                written.isEmpty() ? List.of(FieldTable.LEGEND) : List.of(String.join(System.lineSeparator(), written)));
    }

    // --paper is the report's only where one is written: it may be meant for --panel.
    private Project withReportChoices(Project project) {
        Project chosen = reportOptions.applyToField(project);
        return chosen.withReports(chosen.reports()
                .withField(chosen.reports()
                        .field()
                        .withLogPlot(
                                Optional.empty(),
                                OptionalDouble.empty(),
                                Optional.ofNullable(report == null ? null : paper))));
    }

    private Stream<Path> outputs() {
        return Stream.of(panel, table, plan, chart, report, save).filter(Objects::nonNull);
    }

    private void checkOptions() {
        checkKind("--table", table, "xlsx", "csv");
        checkKind("--panel", panel, PICTURES);
        checkKind("--plan", plan, PICTURES);
        checkKind("--chart", chart, PICTURES);
        checkKind("--report", report, "pdf", "docx");
        checkKind("--save", save, "poreline");
        if (outputs().map(file -> file.toAbsolutePath().normalize()).distinct().count()
                < outputs().count()) {
            throw wrongUsage("Two outputs have the same name.");
        }
        if (edits.hasTwoDatums()) {
            throw wrongUsage("Give --flatten or --tvdss, not both.");
        }
        if (compared.size() > 2 || (chart != null && compared.isEmpty())) {
            throw wrongUsage("Give --compare one curve for histograms, or two for a crossplot.");
        }
        if (compared.size() == 2 && chart == null) {
            throw wrongUsage("A crossplot needs a file. Add --chart FILE.");
        }
        if (measure != null && (zoneName == null || plan == null)) {
            throw wrongUsage("--show needs --zone and --plan.");
        }
    }

    private void checkKind(String option, @Nullable Path file, String... extensions) {
        if (file != null && !List.of(extensions).contains(FileKind.extension(file))) {
            throw wrongUsage("The name after " + option + " must end in ." + String.join(" or .", extensions) + ".");
        }
    }

    private Project open() {
        for (Path file : files) {
            if (!FileKind.extension(file).equals("poreline")) {
                throw new InvalidInputException(file + " is not a project. Make one of a folder with batch --group"
                        + " --save, or of one well with interpret --save.");
            }
        }
        Project project = ProjectFile.read(files.get(0));
        for (Path file : files.subList(1, files.size())) {
            for (ProjectWell well : ProjectFile.read(file).wells()) {
                project = project.withWellAdded(well);
            }
        }
        return project;
    }

    // One well whose settings are refused costs only itself.
    private List<ZoneFigures> figures(ProjectWell well) {
        try {
            return results.figures(well);
        } catch (InvalidInputException refusal) {
            warn(well.well().name() + " is left out. " + refusal.getMessage());
            return List.of();
        }
    }

    private Stream<Result> accepted(List<ProjectWell> wells) {
        return wells.stream()
                .filter(well -> results.knownFigures(well).isPresent())
                .map(results::of);
    }

    private PanelPrint print(Project project, List<ProjectWell> chosen, Paper sheet) {
        PanelPrint print = new PanelPrint(accepted(chosen).toList(), project.panel(), sheet);
        print.warnings().forEach(this::warn);
        return print;
    }

    private JFreeChart plan(Project project, List<List<ZoneFigures>> figures, FieldTable field, Optional<String> zone) {
        List<String> keys = PlanChart.measures(field).stream().map(Column::name).toList();
        if (measure != null && !keys.contains(measure)) {
            throw new InvalidInputException(
                    "The plan cannot show \"" + measure + "\". Use one of " + String.join(", ", keys) + ".");
        }
        FieldPlan sites = FieldPlan.of(project.wells().stream()
                .map(well -> FieldPlan.Site.of(well.well(), well.interpretation()))
                .toList());
        sites.unplaced()
                .forEach(well -> warn(well.name() + " is not on the plan, because it has " + well.reason() + "."));
        return new PlanChart(
                        sites,
                        figures,
                        zone,
                        measure == null ? PlanChart.USUAL_MEASURE : measure,
                        !hasNoBubbles,
                        project.panel().wells().orElse(List.of()))
                .chart();
    }

    private Optional<JFreeChart> compare(List<ProjectWell> chosen, Optional<String> zone, Findings findings) {
        List<ComparedCurve> curves = compared.stream()
                .map(name -> ComparedCurve.named(name.strip(), accepted(chosen)))
                .toList();
        Comparison comparison = Comparison.of(chosen, results, zone, isNetOnly);
        if (curves.isEmpty()) {
            return Optional.empty();
        }
        ComparedCurve x = curves.get(0);
        if (curves.size() == 2) {
            ComparedCurve y = curves.get(1);
            return Optional.of(comparison.crossplot(x, x.isUsuallyLogarithmic(), y, y.isUsuallyLogarithmic()));
        }
        Distributions found = comparison.distributions(x, x.isUsuallyLogarithmic());
        findings.table("percentiles", found.table())
                .notes(found.notes().subList(1, found.notes().size()));
        return Optional.ofNullable(chart).map(file -> found.histogram());
    }
}
