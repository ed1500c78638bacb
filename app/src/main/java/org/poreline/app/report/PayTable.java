package org.poreline.app.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.poreline.app.report.document.Document;
import org.poreline.fluidcall.Fluid;
import org.poreline.method.Segment;
import org.poreline.minerals.internal.Lithology;
import org.poreline.minerals.internal.RockSummary;
import org.poreline.minerals.internal.RockType;
import org.poreline.pay.ZonePay;
import org.poreline.pay.ZoneSummary;

/** The pay of one well's zones as a table. */
record PayTable(WellStudy well) {
    static final String DASH = "A dash under Net or Pay means that it could not be determined.";
    static final String RANGE =
            "P90 is the low case and P10 the high case, from assumed errors in shale volume, porosity and Sw.";
    static final String LEGEND = "Sw is water saturation, and HCPT is hydrocarbon pore thickness. " + RANGE;

    /** For page one: so many zones at most, those with the most hydrocarbon, in depth order. */
    void brief(Document document, int mostZones) {
        List<ZonePay> listed = Stream.of(
                        well.shown(),
                        well.withPay(),
                        well.zones.stream()
                                .sorted(Comparator.comparingDouble(zone -> -WellStudy.pores(zone)))
                                .toList())
                .flatMap(List::stream)
                .distinct()
                .limit(mostZones)
                .sorted(Comparator.comparingInt(well.zones::indexOf))
                .toList();
        List<List<String>> rows = new ArrayList<>(listed.stream().map(this::row).toList());
        if (well.zones.size() > 1) {
            rows.add(total());
        }
        String unit = "\n" + well.unit;
        // A zero among dashes would read as a dry well.
        if (Double.isNaN(well.pay())) {
            rows.replaceAll(row -> Stream.concat(
                            row.stream().limit(4), Stream.generate(() -> "").limit(row.size() - 4L))
                    .toList());
        }
        document.table(
                List.of(
                        "Zone",
                        "Top MD" + unit,
                        "Gross" + unit,
                        "Net" + unit,
                        "Pay" + unit,
                        "P90 to P10" + unit,
                        "Pay\nporosity",
                        "Pay\nSw",
                        "HCPT" + unit,
                        "P90 to P10" + unit,
                        "Fluid"),
                rows,
                well.zones.size() > 1,
                (listed.size() < well.zones.size()
                                ? "The table lists " + listed.size() + " of the " + well.zones.size() + " zones. "
                                : "")
                        + (well.isVertical() ? "Thicknesses are vertical." : "Thicknesses are along the hole.")
                        + well.payWithForeignWater()
                                .map(pay -> " Of the pay, " + pay
                                        + " may not be real, because its Rw comes from other rock.")
                                .orElse("")
                        + (Double.isNaN(well.pay()) ? "" : " " + LEGEND)
                        + (listed.stream().anyMatch(zone -> Double.isNaN(well.pay(zone))) && !Double.isNaN(well.pay())
                                ? " " + DASH
                                : ""));
    }

    private List<String> row(ZonePay zone) {
        ZoneSummary summary = zone.summary();
        return List.of(
                summary.zone(),
                ReportFormats.fixed(summary.interval().top(), 1),
                ReportFormats.thickness(summary.gross()),
                ReportFormats.thickness(well.net(zone)),
                ReportFormats.thickness(well.pay(zone)),
                ReportFormats.range(ZonePay.thickness(List.of(zone)), 1),
                ReportFormats.percent(summary.pay().porosity(), 1),
                ReportFormats.percent(summary.pay().waterSaturation(), 0),
                ReportFormats.fixed(Double.isNaN(well.pay(zone)) ? Double.NaN : summary.hydrocarbonPoreThickness(), 2),
                ReportFormats.range(ZonePay.hydrocarbonPoreThickness(List.of(zone)), 2),
                fluid(zone));
    }

    /** For a cell. */
    static String fluid(ZonePay zone) {
        return zone.fluids().containsKey(Fluid.UNDETERMINED)
                ? "Oil or gas"
                : ReportFormats.capitalised(Findings.fluid(zone));
    }

    private List<String> total() {
        double pores = well.payPores();
        double hydrocarbon = well.hydrocarbon();
        return List.of(
                well.zones.size() == 2 ? "Both zones" : "All " + well.zones.size() + " zones",
                "",
                ReportFormats.thickness(well.total(ZoneSummary::gross)),
                ReportFormats.thickness(well.net()),
                ReportFormats.thickness(well.pay()),
                ReportFormats.range(ZonePay.thickness(well.zones), 1),
                ReportFormats.percent(pores / well.pay(), 1),
                ReportFormats.percent(1 - hydrocarbon / pores, 0),
                ReportFormats.fixed(hydrocarbon, 2),
                ReportFormats.range(ZonePay.hydrocarbonPoreThickness(well.zones), 2),
                "");
    }

    /** Every zone's depths, net rock and pay. */
    void whole(Document document) {
        String unit = "\n" + well.unit;
        String measured = well.isVertical() ? "Thicknesses are vertical." : "Thicknesses are along the hole.";
        document.heading("Net rock");
        document.table(
                List.of(
                        "Zone",
                        "Top MD" + unit,
                        "Base MD" + unit,
                        "Top\nTVDSS" + unit,
                        "Gross" + unit,
                        "No data" + unit,
                        "Net" + unit,
                        "Net to\ngross",
                        "Shale\nvolume",
                        "Porosity",
                        "Sw",
                        "k\nmD"),
                well.zones.stream().map(this::netRow).toList(),
                measured
                        + " Net to gross is taken over the rock that has data. Shale volume and porosity are averaged by thickness, and Sw"
                        + " by pore volume. The permeability k is the geometric mean.");
        document.heading("Pay");
        document.table(
                List.of(
                        "Zone",
                        "Pay" + unit,
                        "P90 to P10" + unit,
                        "Along\nhole" + unit,
                        "Shale\nvolume",
                        "Porosity",
                        "Sw",
                        "HCPT" + unit,
                        "k\nmD",
                        "kh\nmD·" + well.unit,
                        "Fluid"),
                well.zones.stream()
                        .filter(zone -> zone.summary().pay().thickness() > 0)
                        .map(this::payRow)
                        .toList(),
                "Zones with no pay are not listed. " + LEGEND
                        + " kh is the arithmetic mean of the permeability times the pay.");
        rocks(document);
        document.heading("Remarks");
        document.bullets(Stream.concat(
                        well.main().stream().flatMap(zone -> evidence(zone).stream()),
                        well.zones.stream().flatMap(zone -> well.remarks(zone).stream()))
                .toList());
    }

    private void rocks(Document document) {
        List<List<String>> rows = new ArrayList<>();
        for (Segment part : well.result.find(Lithology.LITH).isPresent() ? well.segments : List.<Segment>of()) {
            List<RockSummary> rocks = RockSummary.of(well.result, part.from(), part.to());
            double all = rocks.stream().mapToDouble(RockSummary::length).sum();
            List<String> row = new ArrayList<>(List.of(well.hasZones() ? part.name() : ""));
            for (RockType type : RockType.values()) {
                row.add(rocks.stream()
                        .filter(rock -> rock.rock() == type)
                        .map(rock -> ReportFormats.share(rock.length() / all))
                        .findFirst()
                        .orElse(ReportFormats.NONE));
            }
            rows.add(row);
        }
        document.heading("Rock types");
        document.table(
                Stream.concat(Stream.of("Zone"), Stream.of(RockType.values()).map(RockType::title))
                        .toList(),
                rows,
                "Shares of the logged hole, as the logs name the rock.");
    }

    private List<String> netRow(ZonePay pay) {
        ZoneSummary zone = pay.summary();
        return List.of(
                zone.zone(),
                ReportFormats.fixed(zone.interval().top(), 1),
                ReportFormats.fixed(zone.interval().base(), 1),
                zone.isVertical()
                        ? ReportFormats.fixed(well.subsea(zone.interval().top()), 1)
                        : ReportFormats.NONE,
                ReportFormats.thickness(zone.gross()),
                zone.absent() > 0 ? ReportFormats.thickness(zone.absent()) : ReportFormats.NONE,
                ReportFormats.thickness(well.net(pay)),
                ReportFormats.percent(Double.isNaN(well.net(pay)) ? Double.NaN : zone.netToGross(), 0),
                ReportFormats.percent(zone.net().shaleVolume(), 0),
                ReportFormats.percent(zone.net().porosity(), 1),
                ReportFormats.percent(zone.net().waterSaturation(), 0),
                ReportFormats.significant(zone.netFlow().geometric(), 2));
    }

    private List<String> payRow(ZonePay zone) {
        ZoneSummary summary = zone.summary();
        return List.of(
                summary.zone(),
                ReportFormats.thickness(summary.pay().thickness()),
                ReportFormats.range(ZonePay.thickness(List.of(zone)), 1),
                summary.isVertical()
                        ? ReportFormats.thickness(summary.alongHole().pay())
                        : ReportFormats.NONE,
                ReportFormats.percent(summary.pay().shaleVolume(), 0),
                ReportFormats.percent(summary.pay().porosity(), 1),
                ReportFormats.percent(summary.pay().waterSaturation(), 0),
                ReportFormats.fixed(summary.hydrocarbonPoreThickness(), 2),
                ReportFormats.significant(summary.payFlow().geometric(), 2),
                ReportFormats.significant(summary.payFlow().capacity(), 2),
                fluid(zone));
    }

    private Optional<String> evidence(ZonePay zone) {
        return zone.fluids().containsKey(Fluid.UNDETERMINED)
                ? Optional.empty()
                : Optional.of("The pay of " + well.place(zone) + " is taken to be " + Findings.fluid(zone) + ", "
                        + ReportFormats.list(zone.fluidEvidence()) + ".");
    }
}
