package org.poreline.app.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jfree.chart.JFreeChart;
import org.poreline.app.charts.pay.ReservesCharts;
import org.poreline.app.report.document.Document;
import org.poreline.app.tables.pay.PayTables;
import org.poreline.fluidcall.Fluid;
import org.poreline.pay.Reserves;
import org.poreline.pay.ZonePay;
import org.poreline.well.DepthUnit;

/** Oil and gas in place and recoverable, for the zones of one well that have pay and an area. */
record VolumeSection(WellStudy well) {
    static final List<String> HEADINGS = List.of("Zone", "Volume", "Unit", "P90\nlow", "P50", "P10\nhigh", "Mean");
    static final String LEGEND =
            "The volume in place is area × pay × porosity × (1 − Sw) over the volume factor, from Monte Carlo trials with independent inputs. "
                    + PayTables.LOW_CASE
                    + " One well is taken to stand for the whole area, and no shape of the trap is allowed for.";

    static final String TOO_NARROW = "That range does not include the range of the pay, which is wide.";

    /** A unit with its powers raised. */
    static String unit(String symbol) {
        return symbol.replaceAll("(?<=m)2\\b", "²").replaceAll("(?<=m)3\\b", "³");
    }

    /** The zones that are given volumes. Streaks of pay are not taken to cover an area. */
    private List<ZonePay> zones() {
        return well.withPay().stream()
                .filter(zone -> well.isWorthNaming(zone.summary().pay().thickness()))
                .toList();
    }

    List<List<String>> rows() {
        return zones().stream()
                .flatMap(zone -> well.volumes(zone).stream().flatMap(reserves -> {
                    String fluid = reserves.isGas() ? "gas" : "oil";
                    String proviso = zone.fluids().containsKey(Fluid.UNDETERMINED) ? ", if it is " + fluid : "";
                    return Stream.of(
                            row(reserves, ReportFormats.capitalised(fluid) + " in place" + proviso, reserves.inPlace()),
                            row(reserves, "Recoverable " + fluid, reserves.recoverable()));
                }))
                .toList();
    }

    private List<String> row(Reserves reserves, String name, Reserves.Estimate estimate) {
        Reserves.VolumeUnit unit = well.unitOf(reserves);
        return Stream.concat(
                        Stream.of(reserves.summary().zone(), name, unit(unit.symbol())),
                        DoubleStream.of(estimate.p90(), estimate.p50(), estimate.p10(), estimate.mean())
                                .mapToObj(volume -> ReportFormats.significant(unit.of(volume), 3)))
                .toList();
    }

    void write(Document document, PlotChoice plots) {
        document.table(
                HEADINGS,
                rows(),
                LEGEND
                        + (zones().size() < well.withPay().size()
                                ? " Zones with only streaks of pay are left out."
                                : ""));
        if (!rows().isEmpty()
                && zones().stream()
                        .anyMatch(zone -> WellStudy.hasWideRange(zone)
                                && !well.volumes(zone).isEmpty())) {
            document.paragraph("The range of the volumes comes from the spreads of the inputs. " + TOO_NARROW);
        }
        boolean isField = well.depth.unit() == DepthUnit.FOOT;
        for (ZonePay zone : well.main()) {
            for (Reserves reserves : well.volumes(zone)) {
                document.heading((reserves.isGas() ? "The gas of " : "The oil of ") + well.place(zone));
                document.table(
                        List.of("Input", "Best value", "Unit", "Origin", "Spread"),
                        reserves.inputs().stream()
                                .map(input -> List.of(
                                        input.name(),
                                        ReportFormats.significant(input.best(), 3),
                                        unit(input.unit()),
                                        input.origin().equals("set")
                                                ? "Set by the interpreter"
                                                : input.origin().startsWith("z =")
                                                        ? input.origin()
                                                        : ReportFormats.capitalised(input.origin()),
                                        ReportFormats.capitalised(input.spread())))
                                .toList(),
                        "A spread of one figure is the half-range of a triangular or uniform shape, and the standard deviation of the others.");
                List<JFreeChart> charts = new ArrayList<>();
                if (plots.has(PlotChoice.HISTOGRAM)) {
                    charts.add(ReservesCharts.histogram(reserves, true, isField));
                }
                if (plots.has(PlotChoice.TORNADO)) {
                    charts.add(ReservesCharts.tornado(reserves, isField));
                }
                document.charts(charts);
            }
        }
    }
}
