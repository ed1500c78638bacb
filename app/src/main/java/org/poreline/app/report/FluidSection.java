package org.poreline.app.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.poreline.app.report.document.Document;
import org.poreline.app.tables.pressure.PressureTables;
import org.poreline.datasets.internal.DataKind;
import org.poreline.fluidcall.Conflict;
import org.poreline.fluidcall.Fluid;
import org.poreline.fluidcall.ZoneFluids;
import org.poreline.method.Output;
import org.poreline.pressure.internal.PressureProfile;
import org.poreline.well.Interval;
import org.poreline.well.Intervals;

/** The water that a well was calibrated on, the sonic call, the pressure points and the tests. */
record FluidSection(WellStudy well) {
    private static final int MOST_CONFLICTS = 12;

    void write(Document document) {
        picks(document);
        if (well.result.find(Output.FLUID).isPresent()) {
            calls(document);
            conflicts(document);
        }
        well.result.detail(PressureProfile.class).ifPresent(profile -> {
            document.heading("Formation pressures");
            document.paragraph(String.join(" ", PressureTables.findings(profile)));
            document.table(
                    PressureTables.columns(profile),
                    profile.rejected().isEmpty()
                            ? ""
                            : "The lines leave out " + profile.rejected().size() + " of the "
                                    + profile.points().size() + " points.");
        });
        for (DataKind kind : List.of(DataKind.TESTS, DataKind.PERFORATIONS)) {
            document.heading(kind.label());
            kind.intervalsIn(well.result.well()).forEach(table -> intervals(document, table));
        }
    }

    private void picks(Document document) {
        List<Interval> picks = well.result.interpretation().picks();
        document.heading("Water-bearing rock used for calibration");
        if (!picks.isEmpty()) {
            document.paragraph("The " + (picks.size() == 1 ? "interval " : "intervals ")
                    + picks(well) + " MD " + (picks.size() == 1 ? "is" : "are")
                    + " taken to hold only water. This report calls such an interval a water pick.");
        }
    }

    static String picks(WellStudy well) {
        return ReportFormats.list(well.result.interpretation().picks().stream()
                        .map(pick -> ReportFormats.fixed(pick.top(), 1) + " to " + ReportFormats.fixed(pick.base(), 1))
                        .toList())
                + " " + well.unit;
    }

    private void calls(Document document) {
        List<Fluid> fluids = List.of(Fluid.GAS, Fluid.OIL, Fluid.WATER, Fluid.UNDETERMINED);
        List<String> headings = new ArrayList<>(List.of("Zone"));
        fluids.forEach(fluid -> headings.add(ReportFormats.capitalised(fluid.label()) + "\n" + well.unit));
        headings.add("Median Kf\nGPa");
        List<List<String>> rows = new ArrayList<>();
        for (ZoneFluids zone : ZoneFluids.in(well.result)) {
            if (well.segments.contains(well.result.segmentAt(well.depth.nearest(zone.top())))) {
                List<String> row = new ArrayList<>(List.of(zone.name()));
                fluids.forEach(fluid ->
                        row.add(ReportFormats.thickness(zone.metres().getOrDefault(fluid, Double.NaN)
                                / well.depth.unit().metres())));
                row.add(ReportFormats.fixed(zone.kf(), 2));
                rows.add(row);
            }
        }
        document.heading("The fluid call, from sonic and density logs");
        document.table(
                headings,
                rows,
                "Lengths are along the hole, with no cutoff on saturation. Shale, tight rock and bad hole are undetermined."
                        + " Kf is the bulk modulus of the pore fluid in reservoir rock: about 2.5 GPa for brine, 1 for oil and 0.1 for gas.");
    }

    private void conflicts(Document document) {
        List<Conflict> all = well.conflicts();
        document.heading("Where the fluid call and resistivity disagree");
        document.table(
                List.of(
                        "Hydrocarbon is shown by",
                        "Top MD\n" + well.unit,
                        "Base MD\n" + well.unit,
                        "Probability of hydrocarbon\nby sonic logs",
                        "Sw\nby resistivity"),
                all.stream()
                        .sorted(Comparator.comparingDouble(conflict -> -conflict.metres()))
                        .limit(MOST_CONFLICTS)
                        .sorted(Comparator.comparingDouble(
                                conflict -> conflict.interval().top()))
                        .map(conflict -> List.of(
                                conflict.kind() == Conflict.Kind.SOUND_ONLY ? "Sonic logs only" : "Resistivity only",
                                ReportFormats.fixed(conflict.interval().top(), 1),
                                ReportFormats.fixed(conflict.interval().base(), 1),
                                ReportFormats.percent(conflict.phc(), 0),
                                ReportFormats.percent(conflict.resistivitySw(), 0)))
                        .toList(),
                all.size() > MOST_CONFLICTS
                        ? "These are the " + MOST_CONFLICTS + " longest of " + all.size() + " intervals."
                        : "");
    }

    private void intervals(Document document, Intervals table) {
        List<String> headings = new ArrayList<>(List.of("Top MD\n" + well.unit, "Base MD\n" + well.unit));
        table.columns().forEach(column -> headings.add((column.name() + "\n" + column.unit()).strip()));
        table.labels().forEach(column -> headings.add(column.name()));
        List<List<String>> rows = new ArrayList<>();
        for (int r = 0; r < table.spans().size(); r++) {
            int at = r;
            Interval span = table.spans().get(r);
            List<String> row =
                    new ArrayList<>(List.of(ReportFormats.fixed(span.top(), 1), ReportFormats.fixed(span.base(), 1)));
            table.columns()
                    .forEach(column ->
                            row.add(ReportFormats.significant(column.values().at(at), 6)));
            table.labels().forEach(column -> row.add(column.values().get(at)));
            if (!well.isPartial()
                    || well.zones.stream()
                            .anyMatch(zone -> zone.summary().interval().overlaps(span))) {
                rows.add(row);
            }
        }
        document.table(headings, rows, "");
    }
}
