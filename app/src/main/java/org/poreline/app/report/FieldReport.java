package org.poreline.app.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.poreline.app.charts.ChartKit;
import org.poreline.app.field.FieldRecord;
import org.poreline.app.layout.Layout;
import org.poreline.app.layout.PanelSetup;
import org.poreline.app.print.Drawing;
import org.poreline.app.print.PanelPrint;
import org.poreline.app.project.Project;
import org.poreline.app.project.ProjectWell;
import org.poreline.app.project.ReportChoices;
import org.poreline.app.project.ReportSection;
import org.poreline.app.report.document.Block;
import org.poreline.app.report.document.Document;
import org.poreline.app.tables.pressure.PressureTables;
import org.poreline.method.Result;
import org.poreline.pressure.internal.PressureProfile;
import org.poreline.well.InvalidInputException;

/** The report on all wells of a project: the field on page one, the wells side by side, and then a page on each. */
public final class FieldReport {
    private static final double PLAN_HEIGHT = 300;
    private static final List<Integer> ROUND_SCALES = List.of(500, 1000, 1500, 2000, 2500, 3000, 4000);
    private static final Layout NARROW = FrontPage.tracks("reservoirs.json");

    private final Project project;
    private final FieldStudy field;
    private final ReportChoices choices;
    private final List<FieldPlot> plots;
    private final Letterhead letterhead;
    private final List<String> warnings = new ArrayList<>();
    private final Document document;

    /**
     * Makes the report with the project's choices. A well whose result is refused is left out, and the report says so.
     *
     * @throws InvalidInputException if the choices name a zone or a plot that there is not
     */
    public FieldReport(Project project, Function<ProjectWell, Result> results) {
        this.project = project;
        choices = project.reports().field();
        plots = FieldPlot.chosen(choices);
        field = new FieldStudy(project, results);
        letterhead = new Letterhead(project.reports());
        warnings.addAll(field.leftOut);
        document = letterhead.document(
                "Petrophysical interpretation of "
                        + (field.name().isEmpty() ? ReportFormats.count(field.wells.size(), "well") : field.name()),
                Sections.paper(choices));
        compose();
    }

    public Document document() {
        return document;
    }

    /** Writes it as .pdf or .docx, and returns warnings. */
    public List<String> write(Path file) throws IOException {
        return Stream.concat(warnings.stream(), document.write(file, FieldRecord.text(project.wells())).stream())
                .toList();
    }

    private void compose() {
        List<String> doubts = new FieldFindings(field).doubts();
        frontPage(doubts);
        document.section("The interpreter's comments");
        document.paragraph(choices.comments());
        Sections sections = new Sections(document, choices);
        sections.add(ReportSection.DATA, page -> data());
        sections.add(ReportSection.METHOD, new MethodSection(field.wells)::write);
        sections.add(ReportSection.PARAMETERS, page -> mainParameters());
        sections.add(ReportSection.RESULTS, new FieldPayTables(field)::byZone);
        sections.add(ReportSection.FLUIDS, page -> fluids());
        sections.add(ReportSection.PLOTS, page -> charts());
        sections.add(
                ReportSection.CORE,
                page -> byWell(
                        Stream.concat(Stream.of("Zone"), CoreSection.HEADINGS.stream())
                                .toList(),
                        well -> new CoreSection(well).rows(),
                        CoreSection.LEGEND));
        sections.add(
                ReportSection.VOLUMES,
                page -> byWell(
                        VolumeSection.HEADINGS,
                        well -> new VolumeSection(well).rows(),
                        VolumeSection.LEGEND
                                + " Each well gives an estimate of its own, so the rows must not be added up."));
        sections.add(ReportSection.LIMITS, page -> {
            page.heading("Doubts in these wells");
            page.bullets(doubts);
            page.heading("Limits of the methods");
            page.bullets(field.results().stream()
                    .flatMap(result -> MethodLimitations.of(result).stream())
                    .distinct()
                    .toList());
        });
        sections.add(ReportSection.APPROVAL, letterhead::approval);
        field.wells.forEach(this::appendix);
        sections.add(ReportSection.LOGS, page -> panel());
    }

    private void frontPage(List<String> doubts) {
        List<String> findings = new FieldFindings(field).paragraphs();
        List<String> names = field.wells.stream().map(WellStudy::name).toList();
        Consumer<Document> above = page -> {
            letterhead.open(
                    page,
                    field.name().isEmpty() ? "Field report" : field.name(),
                    "Petrophysical interpretation of " + ReportFormats.count(names.size(), "well"),
                    List.of(
                            Map.entry(
                                    "Wells",
                                    names.size() > 6 ? String.valueOf(names.size()) : String.join(", ", names)),
                            Map.entry("Datum", "TVDSS is depth below sea level")));
            page.heading("Findings");
            findings.forEach(page::paragraph);
            new FieldPayTables(field).brief(page);
        };
        Consumer<Document> below = page -> FrontPage.doubts(page, doubts, choices.has(ReportSection.LIMITS));
        above.accept(document);
        picture(FrontPage.atLeastReadable(FrontPage.room(document, above, below)));
        below.accept(document);
        document.add(new Block.PageBreak());
    }

    // The wells flattened on the best zone show the reservoir, whatever the user's own panel is for.
    private void picture(double height) {
        PanelSetup setup = project.panel()
                .withFlattening(field.shownZones().stream().findFirst())
                .withLayout(Optional.of(NARROW))
                .withPrint(Optional.empty(), OptionalDouble.empty());
        try {
            List<Drawing> parts = PanelPrint.figures(field.ofPanel, setup, document.width() - 1, height);
            // The usual scales are far apart, so the most detailed round one that still fits is sought.
            for (int scale : ROUND_SCALES) {
                List<Drawing> larger = PanelPrint.figures(
                        field.ofPanel,
                        setup.withPrint(Optional.empty(), OptionalDouble.of(scale)),
                        document.width() - 1,
                        height);
                if (larger.size() == parts.size()) {
                    parts = larger;
                    break;
                }
            }
            document.figure(parts.get(0));
        } catch (InvalidInputException cannotBeDrawn) {
            plan(height);
        }
    }

    private void plan(double height) {
        if (plots.contains(FieldPlot.PLAN)) {
            FieldPlot.PLAN
                    .draw(field, field.shownZones().stream().findFirst())
                    .forEach(chart -> document.add(new Block.Figures(
                            List.of(ChartKit.drawing(chart, (document.width() - 1) / 0.8, height / 0.8)), 0.8)));
        }
    }

    private void data() {
        document.table(
                List.of("Well", "Datum", "Well path", "Logs, MD", "Usual logs that it lacks", "Other data"),
                field.wells.stream()
                        .map(well -> List.of(
                                well.name(),
                                FrontPage.datum(well),
                                FrontPage.path(well),
                                ReportFormats.fixed(well.depth.top(), 0) + " to "
                                        + ReportFormats.fixed(well.depth.base(), 0) + " " + well.unit,
                                ReportFormats.capitalised(String.join(", ", new DataSection(well).lacking())),
                                String.join("\n", new DataSection(well).tables())))
                        .toList(),
                "");
        document.bullets(field.leftOut);
        plan(PLAN_HEIGHT);
        document.heading("Remarks on the data");
        for (WellStudy well : field.wells) {
            document.bullets(
                    Stream.concat(new DataSection(well).changes().stream(), new Uncertainties(well).onData().stream())
                            .map(remark -> well.name() + ": " + remark)
                            .toList());
        }
    }

    private List<String> detailedZones() {
        return choices.zones().isEmpty() ? field.shownZones() : field.zones;
    }

    private void mainParameters() {
        for (String zone : detailedZones().isEmpty() ? field.zones : detailedZones()) {
            document.heading(zone);
            ParameterSection.byZone(
                    document,
                    "Well",
                    field.in(zone).stream()
                            .filter(one -> one.well()
                                    .scope(one.zone())
                                    .indices()
                                    .findAny()
                                    .isPresent())
                            .map(one -> new ParameterSection(one.well())
                                    .mainRow(
                                            one.well().name(),
                                            one.well().scope(one.zone()).segment()))
                            .toList());
        }
        document.endHeading();
        document.paragraph("The appendix on each well gives all its parameters, and where each came from.");
    }

    private void fluids() {
        new FieldPayTables(field).contacts(document);
        document.heading("Water-bearing rock used for calibration");
        byWell(
                List.of("Water picks, MD"),
                well -> well.result.interpretation().picks().isEmpty()
                        ? List.of()
                        : List.of(List.of(FluidSection.picks(well))),
                "A water pick is an interval that is taken to hold only water.");
        document.heading("Formation pressures");
        field.wells.forEach(well -> well.result
                .detail(PressureProfile.class)
                .ifPresent(profile -> document.bullets(
                        List.of(well.name() + ": " + String.join(" ", PressureTables.findings(profile))))));
    }

    private void charts() {
        List<Optional<String>> zones = detailedZones().isEmpty()
                ? List.of(Optional.empty())
                : detailedZones().stream().map(Optional::of).toList();
        for (Optional<String> zone : zones) {
            zone.ifPresent(document::heading);
            document.charts(plots.stream()
                    .filter(plot -> plot != FieldPlot.PLAN)
                    .flatMap(plot -> plot.draw(field, zone).stream())
                    .toList());
        }
    }

    private void byWell(List<String> headings, Function<WellStudy, List<List<String>>> rows, String note) {
        document.table(
                Stream.concat(Stream.of("Well"), headings.stream()).toList(),
                field.wells.stream()
                        .flatMap(well -> rows.apply(well).stream()
                                .map(row -> Stream.concat(Stream.of(well.name()), row.stream())
                                        .toList()))
                        .toList(),
                note);
    }

    private void appendix(WellStudy well) {
        document.add(new Block.PageBreak());
        document.appendix(well.name());
        if (choices.has(ReportSection.RESULTS)) {
            FrontPage front = new FrontPage(well);
            front.write(
                    document,
                    page -> {
                        page.appendix(well.name());
                        page.facts(front.facts());
                    },
                    choices.has(ReportSection.LIMITS));
            document.heading("The interpreter's comments");
            document.paragraph(well.entry.report().comments());
            Report.commentsAtDepths(document, well);
        }
        if (choices.has(ReportSection.PARAMETERS)) {
            new ParameterSection(well).origins(document, "Parameters: ");
        }
        if (choices.has(ReportSection.FLAGS)) {
            document.heading(ReportSection.FLAGS.title());
            new Appendices(well).flags(document);
        }
        if (choices.has(ReportSection.FILES)) {
            document.heading(ReportSection.FILES.title());
            new Appendices(well).files(document, false);
        }
    }

    private void panel() {
        try {
            PanelPrint print = new PanelPrint(field.ofPanel, project.panel(), Sections.paper(choices));
            document.add(new Block.Sheets("Correlation panel", print.pages()));
            warnings.addAll(print.warnings());
        } catch (InvalidInputException cannotBeDrawn) {
            warnings.add("The report has no correlation panel. " + cannotBeDrawn.getMessage());
        }
    }
}
