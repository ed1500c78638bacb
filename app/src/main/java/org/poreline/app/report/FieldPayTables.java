package org.poreline.app.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import org.poreline.app.report.FieldStudy.Penetration;
import org.poreline.app.report.document.Document;
import org.poreline.field.internal.ZoneFigures;
import org.poreline.pay.ZonePay;
import org.poreline.pay.ZoneSummary;
import org.poreline.well.DepthScale;

/** The pay of several wells as tables. */
record FieldPayTables(FieldStudy field) {
    private static final int MOST_WELLS = 10;

    private String measured(List<WellStudy> wells) {
        return wells.stream().allMatch(WellStudy::isVertical)
                ? "Thicknesses are vertical. "
                : "Thicknesses are vertical, except in a well marked *, which has no survey: there they are along the hole. ";
    }

    private static String marked(WellStudy well) {
        return well.name() + (well.isVertical() ? "" : " *");
    }

    /** For page one: each well's total, for the wells with the most hydrocarbon. */
    void brief(Document document) {
        ToDoubleFunction<WellStudy> hydrocarbon = well -> field.length(well, well.hydrocarbon());
        List<WellStudy> listed = field.wells.stream()
                .sorted(Comparator.comparingDouble(
                        well -> Double.isNaN(well.pay()) ? 1 : -hydrocarbon.applyAsDouble(well)))
                .limit(MOST_WELLS)
                .toList();
        String unit = "\n" + field.unit.symbol();
        document.table(
                List.of(
                        "Well",
                        "Net" + unit,
                        "Pay" + unit,
                        "P90 to P10" + unit,
                        "Pay\nporosity",
                        "Pay\nSw",
                        "HCPT" + unit,
                        "Best zone",
                        "Its fluid"),
                listed.stream()
                        .map(well -> List.of(
                                marked(well),
                                ReportFormats.thickness(field.length(well, well.net())),
                                ReportFormats.thickness(field.length(well, well.pay())),
                                ReportFormats.range(field.range(well, ZonePay.thickness(well.zones)), 1),
                                ReportFormats.percent(well.payPores() / well.pay(), 1),
                                ReportFormats.percent(1 - well.hydrocarbon() / well.payPores(), 0),
                                ReportFormats.fixed(hydrocarbon.applyAsDouble(well), 2),
                                well.main().stream()
                                        .filter(zone -> well.hasZones())
                                        .map(well::place)
                                        .findFirst()
                                        .orElse(""),
                                well.main().stream()
                                        .map(PayTable::fluid)
                                        .findFirst()
                                        .orElse("")))
                        .toList(),
                (listed.size() < field.wells.size()
                                ? "These are the best " + MOST_WELLS + " of " + field.wells.size() + " wells. "
                                : "")
                        + "Each row sums a well's zones. " + measured(listed) + PayTable.LEGEND
                        + foreignWater(listed)
                        + (listed.stream().anyMatch(well -> Double.isNaN(well.pay())) ? " " + PayTable.DASH : ""));
    }

    private static String foreignWater(List<WellStudy> wells) {
        List<String> parts = wells.stream()
                .flatMap(well -> well.payWithForeignWater().map(pay -> pay + " in " + well.name()).stream())
                .toList();
        return parts.isEmpty()
                ? ""
                : " "
                        + ReportFormats.sentence("Some pay may not be real, because its Rw comes from other rock: "
                                + ReportFormats.list(parts));
    }

    /** Every zone from the top down, with its wells together. */
    void byZone(Document document) {
        String unit = "\n" + field.unit.symbol();
        List<List<String>> rows = new ArrayList<>();
        for (String zone : field.zones) {
            field.in(zone).forEach(one -> rows.add(row(zone, one)));
        }
        document.table(
                List.of(
                        "Zone",
                        "Well",
                        "Top\nTVDSS" + unit,
                        "Gross" + unit,
                        "No\ndata" + unit,
                        "Net" + unit,
                        "Pay" + unit,
                        "P90 to P10" + unit,
                        "Pay\nporosity",
                        "Pay\nSw",
                        "Fluid"),
                rows,
                measured(field.wells) + PayTable.DASH + " " + PayTable.RANGE);
    }

    private List<String> row(String zone, Penetration one) {
        ZoneSummary summary = one.zone().summary();
        DoubleFunction<String> thickness = own -> ReportFormats.thickness(field.length(one.well(), own));
        return List.of(
                zone,
                marked(one.well()),
                summary.isVertical()
                        ? ReportFormats.fixed(
                                field.length(
                                        one.well(),
                                        one.well().subsea(summary.interval().top())),
                                1)
                        : ReportFormats.NONE,
                thickness.apply(summary.gross()),
                summary.absent() > 0 ? thickness.apply(summary.absent()) : ReportFormats.NONE,
                thickness.apply(one.well().net(one.zone())),
                thickness.apply(one.pay()),
                ReportFormats.range(field.range(one.well(), ZonePay.thickness(List.of(one.zone()))), 1),
                ReportFormats.percent(summary.pay().porosity(), 1),
                ReportFormats.percent(summary.pay().waterSaturation(), 0),
                PayTable.fluid(one.zone()));
    }

    /** The depths that bound the hydrocarbon of the main zones. */
    void contacts(Document document) {
        String unit = "\n" + field.unit.symbol() + " TVDSS";
        List<List<String>> rows = new ArrayList<>();
        for (String zone : field.mainZones()) {
            for (Penetration one : field.in(zone)) {
                WellStudy well = one.well();
                if (well.isVertical() && well.path.has(DepthScale.TVDSS)) {
                    DoubleFunction<String> level = own -> ReportFormats.fixed(field.length(well, own), 1);
                    ZoneFigures figures = ZoneFigures.all(well.result).stream()
                            .filter(own -> own.summary()
                                    .zone()
                                    .equals(one.zone().summary().zone()))
                            .findFirst()
                            .orElseThrow();
                    rows.add(List.of(
                            zone,
                            well.name(),
                            level.apply(figures.top()),
                            level.apply(figures.base()),
                            level.apply(one.hasPay() ? figures.payBase() : Double.NaN),
                            level.apply(figures.gasOil()),
                            level.apply(figures.freeWater())));
                }
            }
        }
        document.table(
                List.of(
                        "Zone",
                        "Well",
                        "Top" + unit,
                        "Base" + unit,
                        "Deepest pay" + unit,
                        "Gas-oil contact" + unit,
                        "Free-water level" + unit),
                rows,
                "The deepest pay is no contact: the zone or the good rock may end there. Wells with no survey or no datum are not listed.");
    }
}
