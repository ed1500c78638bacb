package org.poreline.app.report;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.poreline.app.Version;
import org.poreline.app.charts.ChartKit;
import org.poreline.app.charts.Plot;
import org.poreline.app.charts.Plots;
import org.poreline.app.charts.Scope;
import org.poreline.app.print.Drawing;
import org.poreline.app.print.LogPrint;
import org.poreline.app.print.Paper;
import org.poreline.app.print.PdfDrawings;
import org.poreline.app.print.PrintOptions;
import org.poreline.app.project.ParameterFile;
import org.poreline.app.project.ProjectWell;
import org.poreline.app.tables.Tables;
import org.poreline.app.tables.core.CoreTables;
import org.poreline.app.tables.fluidcall.FluidTables;
import org.poreline.app.tables.pay.PayTables;
import org.poreline.app.tables.pay.ZoneSummaries;
import org.poreline.fluidcall.Conflict;
import org.poreline.interpretation.Zone;
import org.poreline.logs.Table;
import org.poreline.method.Note;
import org.poreline.method.Output;
import org.poreline.method.Result;
import org.poreline.pay.Reserves;
import org.poreline.pay.ZoneSummary;
import org.poreline.well.InvalidInputException;

/** The report on one well: the findings first, then the evidence, then the record of how they were reached. */
public final class Report {
    private static final double FIGURE_WIDTH = 350;
    private static final double FIGURE_HEIGHT = 318;

    private final Result result;
    private final Pages pages;

    private Report(Result result, Pages pages) {
        this.result = result;
        this.pages = pages;
    }

    /** The options give the depths and scale of the log plot, which is on A4 landscape unless they name other pages. */
    public static void write(ProjectWell well, Result result, PrintOptions print, Path file) throws IOException {
        String title = "Interpretation of " + result.well().name();
        String made = Version.NAME + ", " + LocalDate.now(ZoneId.systemDefault());
        Pages pages = new Pages(title);
        Report report = new Report(result, pages);
        Provenance record = new Provenance(well, result, pages);
        pages.title(result.well().name(), "Petrophysical interpretation report. " + made);
        record.well();
        report.pay();
        report.warnings();
        report.fluids();
        report.reserves();
        pages.insert(new LogPrint(
                        result,
                        well.layout(),
                        print.paper() == Paper.CONTINUOUS ? print.withPaper(Paper.A4_LANDSCAPE) : print)
                .pages());
        report.charts();
        record.inputs();
        record.parameters();
        pages.heading("Limits of the methods used");
        MethodLimitations.of(result).forEach(pages::bullet);
        pages.heading("Approval");
        pages.table(
                List.of("Role", "Name", "Signature", "Date"),
                List.of(List.of("Interpreted by\n ", "", "", ""), List.of("Checked by\n ", "", "", "")));
        PdfDrawings.write(pages.finish(title + ". " + made), file, ParameterFile.text(result, well.sources()));
    }

    private void table(Table table) {
        pages.table(Tables.headings(table), Tables.rows(table));
    }

    private void pay() {
        pages.heading("Pay summary");
        List<ZoneSummary> zones = ZoneSummary.all(result);
        table(ZoneSummaries.brief(zones));
        pages.note(ZoneSummaries.LEGEND);
        for (ZoneSummary zone : zones) {
            String warnings = ZoneSummaries.warnings(zone);
            if (!warnings.isBlank()) {
                pages.note(warnings);
            }
        }
        var comparisons = CoreTables.comparisons(result, Optional.empty());
        if (!comparisons.isEmpty()) {
            pages.subheading("Against core");
            table(CoreTables.errors(comparisons));
        }
    }

    private void warnings() {
        List<Note> warnings = result.notes().stream()
                .filter(note -> note.kind() == Note.Kind.WARNING)
                .toList();
        if (!warnings.isEmpty()) {
            pages.heading("Warnings");
            warnings.forEach(note -> pages.bullet(note.text()));
        }
    }

    private void fluids() {
        pages.heading("Water picks and calibration");
        if (result.interpretation().picks().isEmpty()) {
            pages.paragraph("No water zone was picked.");
        } else {
            Table picks = FluidTables.picks(result);
            if (picks.rowCount() > 0) {
                table(picks);
            } else {
                result.interpretation()
                        .picks()
                        .forEach(pick -> pages.bullet("Water at " + pick + " "
                                + result.well().depth().unit().symbol() + " MD."));
            }
        }
        pages.heading("Fluids from sonic and density logs");
        if (result.find(Output.FLUID).isEmpty()) {
            pages.paragraph("No acoustic fluid call was made; the reason is under \"Not computed\" below.");
            return;
        }
        pages.paragraph("These calls use no resistivity, so they are independent of the saturations above.");
        table(FluidTables.zones(result));
        Table conflicts = FluidTables.conflicts(result, Conflict.in(result));
        if (conflicts.rowCount() > 0) {
            pages.subheading("Where sound and resistivity disagree");
            table(conflicts);
        }
    }

    private void reserves() {
        pages.heading("Reserves");
        List<Optional<String>> zones = result.interpretation().zones().isEmpty()
                ? List.of(Optional.empty())
                : result.interpretation().zones().stream()
                        .map(Zone::name)
                        .map(Optional::of)
                        .toList();
        List<String> reasons = new ArrayList<>();
        for (Optional<String> zone : zones) {
            try {
                Reserves reserves = Reserves.of(result, zone);
                pages.subheading(zone.orElse("Whole well"));
                table(PayTables.volumes(reserves));
                table(PayTables.inputs(reserves));
                pages.note(PayTables.LOW_CASE + " " + String.join(" ", PayTables.cautions(reserves)));
            } catch (InvalidInputException lacking) {
                reasons.add(zone.orElse("the well"));
            }
        }
        if (!reasons.isEmpty()) {
            pages.paragraph("No volumes are estimated for "
                    + (reasons.size() == zones.size() ? "this well" : String.join(", ", reasons))
                    + ": a zone needs pay and a reservoir area (reserves.area).");
        }
    }

    private void charts() {
        List<Drawing> figures = new ArrayList<>();
        for (Plot plot : Plots.all()) {
            try {
                figures.add(ChartKit.drawing(plot.make(Scope.wholeWell(result)), FIGURE_WIDTH, FIGURE_HEIGHT));
            } catch (InvalidInputException lacking) {
                // A chart whose inputs this well lacks has no place in its report.
            }
        }
        if (!figures.isEmpty()) {
            pages.heading("Crossplots", Pages.WIDTH / 2);
        }
        for (int k = 0; k < figures.size(); k += 2) {
            pages.figures(figures.subList(k, Math.min(k + 2, figures.size())), 2);
        }
    }
}
