package org.poreline.app.report;

import java.util.List;
import java.util.Optional;
import org.jfree.chart.JFreeChart;
import org.poreline.app.charts.Scope;
import org.poreline.app.print.Drawing;
import org.poreline.app.print.LogPrint;
import org.poreline.app.print.PrintOptions;
import org.poreline.app.project.ProjectWell;
import org.poreline.app.project.ReportChoices;
import org.poreline.app.project.ReportSection;
import org.poreline.app.project.ReportSettings;
import org.poreline.app.report.document.Block;
import org.poreline.app.report.document.Document;
import org.poreline.app.tracks.Sheet;
import org.poreline.datasets.internal.Comments;
import org.poreline.interpretation.Zone;
import org.poreline.method.Result;
import org.poreline.pay.ZonePay;
import org.poreline.well.Interval;
import org.poreline.well.InvalidInputException;

/** The report on one well: the findings on page one, then the evidence, then the record of how they were reached. */
public final class Report {
    private final WellStudy well;
    private final ReportChoices choices;
    private final PlotChoice plots;
    private final Letterhead letterhead;

    private Report(ProjectWell entry, Result result, ReportSettings settings) {
        choices = entry.report();
        well = new WellStudy(
                entry,
                result,
                choices.zones().stream().map(name -> zoneNamed(result, name)).toList());
        plots = PlotChoice.of(choices);
        letterhead = new Letterhead(settings);
    }

    private static String zoneNamed(Result result, String name) {
        List<Zone> zones = result.interpretation().zones();
        return result.interpretation()
                .zone(name)
                .map(Zone::name)
                .orElseThrow(() -> new InvalidInputException("The report is to cover the zone \"" + name + "\", but "
                        + (zones.isEmpty()
                                ? "the well has no zones."
                                : "the well's zones are "
                                        + ReportFormats.sentence(ReportFormats.list(
                                                zones.stream().map(Zone::name).toList())))));
    }

    /**
     * The report with the well's own choices.
     *
     * @throws InvalidInputException if they name a zone, a plot or depths that it does not have
     */
    public static Document of(ProjectWell well, Result result, ReportSettings settings) {
        return new Report(well, result, settings).compose();
    }

    private Document compose() {
        Document document =
                letterhead.document("Petrophysical interpretation of " + well.name(), Sections.paper(choices));
        FrontPage front = new FrontPage(well);
        front.write(
                document,
                page -> letterhead.open(page, well.name(), "Petrophysical interpretation", front.facts()),
                choices.has(ReportSection.LIMITS));
        document.section("The interpreter's comments");
        document.paragraph(choices.comments());
        commentsAtDepths(document, well);
        Sections sections = new Sections(document, choices);
        Scope whole = Scope.wholeWell(well.result);
        sections.add(ReportSection.DATA, page -> {
            new DataSection(well).write(page);
            page.heading("Well path");
            page.charts(plots.draw(ReportSection.DATA, well, whole));
        });
        sections.add(ReportSection.METHOD, new MethodSection(List.of(well))::write);
        sections.add(ReportSection.PARAMETERS, new ParameterSection(well)::write);
        sections.add(ReportSection.RESULTS, new PayTable(well)::whole);
        sections.add(ReportSection.FLUIDS, page -> {
            new FluidSection(well).write(page);
            page.endHeading();
            page.charts(plots.draw(ReportSection.FLUIDS, well, whole));
        });
        sections.add(
                ReportSection.PLOTS,
                page -> charts(page, ReportSection.PLOTS, choices.zones().isEmpty() ? well.shown() : well.zones));
        sections.add(ReportSection.CORE, this::core);
        sections.add(ReportSection.VOLUMES, page -> new VolumeSection(well).write(page, plots));
        sections.add(ReportSection.LIMITS, this::limits);
        sections.add(ReportSection.APPROVAL, letterhead::approval);
        sections.add(ReportSection.FLAGS, new Appendices(well)::flags);
        sections.add(ReportSection.FILES, page -> new Appendices(well).files(page, true));
        sections.add(ReportSection.LOGS, this::logPlot);
        return document;
    }

    static void commentsAtDepths(Document document, WellStudy well) {
        document.table(
                List.of("Depth\n" + well.unit + " MD", "Comment"),
                Comments.of(well.result.well()).stream()
                        .filter(comment ->
                                !well.isPartial() || well.covers(comment.top()) || well.covers(comment.base()))
                        .map(comment -> List.of(
                                ReportFormats.range(
                                        ReportFormats.fixed(comment.top(), 1), ReportFormats.fixed(comment.base(), 1)),
                                comment.text()))
                        .toList(),
                "");
    }

    // A plot is always of one zone, so that its lines are drawn with that zone's own parameters.
    private void charts(Document document, ReportSection section, List<ZonePay> zones) {
        for (ZonePay zone : zones) {
            Scope scope = well.scope(zone);
            if (scope.to() > scope.from()) {
                scope.zone().ifPresent(document::heading);
                List<JFreeChart> charts = plots.draw(section, well, scope);
                document.charts(charts);
                if (section == ReportSection.PLOTS && !charts.isEmpty() && well.hasZones()) {
                    document.note("The lines are drawn with the parameters of this zone."
                            + (well.result.interpretation().picks().isEmpty()
                                    ? ""
                                    : " The water picks are marked even where they lie in another."));
                }
            }
        }
    }

    private void core(Document document) {
        CoreSection core = new CoreSection(well);
        core.write(document);
        if (!well.result.well().cores().isEmpty()) {
            charts(document, ReportSection.CORE, core.zonesToPlot());
        }
    }

    private void limits(Document document) {
        Uncertainties doubts = new Uncertainties(well);
        document.heading("Doubts in this well");
        document.bullets(doubts.main());
        if (!choices.has(ReportSection.DATA)) {
            document.bullets(doubts.onData());
        }
        document.heading("Assumptions");
        document.bullets(new Appendices(well).assumptions());
        document.heading("Limits of the methods");
        document.bullets(MethodLimitations.of(well.result));
    }

    // The part of the logs that the zones span.
    private Optional<Interval> zoned(Sheet sheet) {
        Interval logged = sheet.loggedInterval();
        double top = Math.max(well.span().top(), sheet.frame().measured(logged.top()));
        double base = Math.min(well.span().base(), sheet.frame().measured(logged.base()));
        return well.hasZones() && sheet.frame().shown(top) < sheet.frame().shown(base)
                ? Optional.of(new Interval(top, base))
                : Optional.empty();
    }

    private void logPlot(Document document) {
        Sheet sheet = Sheet.of(well.result, well.entry.layout());
        if (sheet.isBlank()) {
            return;
        }
        Optional<Interval> depths = choices.depths().or(() -> zoned(sheet));
        PrintOptions options = new PrintOptions(depths, choices.scale(), Sections.paper(choices), Drawing.DEFAULT_DPI);
        document.add(new Block.Sheets(
                ReportSection.LOGS.title(), new LogPrint(well.result, well.entry.layout(), options).pages()));
    }
}
