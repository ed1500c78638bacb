package org.poreline.app.report;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.poreline.app.report.document.Document;
import org.poreline.app.tables.core.CoreTables;
import org.poreline.core.internal.CoreDepths;
import org.poreline.core.internal.CoreRun;
import org.poreline.method.Output;
import org.poreline.pay.ZonePay;
import org.poreline.permeability.internal.Permeability;

/** How well the logs of one well agree with its core. */
record CoreSection(WellStudy well) {
    // About the errors that the range of the pay allows for.
    private static final double POROSITY_BIAS = 0.02;
    private static final double SATURATION_BIAS = 0.1;
    private static final int FEWEST_PLUGS = 10;

    static final List<String> HEADINGS = List.of(
            "Measurement",
            "Plugs",
            "Mean of\ncore",
            "Mean of\nlog",
            "Log minus core\npoints",
            "Mean absolute\ndifference, points");
    static final String LEGEND =
            "Each plug is compared with the log of total porosity or total water saturation at its depth. A point is one percent of the"
                    + " rock's volume, or of its pores. A plug is far smaller than the rock that a log reads, so single plugs scatter. Mud filtrate and the trip to the surface can change a plug's saturation.";

    private List<CoreTables.Comparison> comparisons(ZonePay zone) {
        return CoreTables.comparisons(well.result, well.scope(zone).zone()).stream()
                .filter(one -> one.match().count() > 0)
                .toList();
    }

    /** A row for each zone and measurement: the zone's name, and then the figures of {@link #HEADINGS}. */
    List<List<String>> rows() {
        return well.zones.stream()
                .flatMap(zone -> comparisons(zone).stream()
                        .map(CoreTables.Comparison::match)
                        .map(match -> {
                            double log = Arrays.stream(match.log().toArray())
                                    .filter(Double::isFinite)
                                    .average()
                                    .orElse(Double.NaN);
                            return List.of(
                                    zone.summary().zone(),
                                    match.core().label(),
                                    String.valueOf(match.count()),
                                    ReportFormats.percent(log - match.bias(), 1),
                                    ReportFormats.percent(log, 1),
                                    (match.bias() >= 0.0005 ? "+" : "") + ReportFormats.fixed(100 * match.bias(), 1),
                                    ReportFormats.fixed(100 * match.meanAbsoluteError(), 1));
                        }))
                .toList();
    }

    /** The zones that the report is mainly about if they were cored, and otherwise the one with the most plugs. */
    List<ZonePay> zonesToPlot() {
        List<ZonePay> cored = well.shown().stream()
                .filter(zone -> plugs(zone) >= FEWEST_PLUGS)
                .toList();
        return cored.isEmpty()
                ? well.zones.stream().max(Comparator.comparingInt(this::plugs)).stream()
                        .toList()
                : cored;
    }

    private int plugs(ZonePay zone) {
        return comparisons(zone).stream().mapToInt(one -> one.match().count()).sum();
    }

    List<String> doubts() {
        return well.shown().stream()
                .flatMap(zone -> comparisons(zone).stream()
                        .filter(one -> one.match().count() >= FEWEST_PLUGS
                                && Math.abs(one.match().bias())
                                        > (one.log().equals(Output.PHIT) ? POROSITY_BIAS : SATURATION_BIAS))
                        .map(one -> sentence(zone, one, true)))
                .toList();
    }

    private String sentence(ZonePay zone, CoreTables.Comparison one, boolean namesZone) {
        double bias = one.match().bias();
        return (well.hasZones() && namesZone ? "In " + well.place(zone) + ", the " : "The ")
                + (one.log().equals(Output.PHIT) ? "porosity" : "water saturation")
                + " from the logs is on average "
                + (Math.abs(bias) < 0.0005
                        ? "the same as"
                        : ReportFormats.fixed(100 * Math.abs(bias), 1) + " percentage points "
                                + (bias > 0 ? "above" : "below"))
                + " that of " + ReportFormats.count(one.match().count(), "core plug") + ".";
    }

    void write(Document document) {
        List<List<String>> rows = rows();
        document.paragraph(well.shown().stream()
                .flatMap(zone -> {
                    List<CoreTables.Comparison> all = comparisons(zone);
                    return IntStream.range(0, all.size()).mapToObj(k -> sentence(zone, all.get(k), k == 0));
                })
                .collect(Collectors.joining(" ")));
        document.table(Stream.concat(Stream.of("Zone"), HEADINGS.stream()).toList(), rows, LEGEND);
        well.result.detail(Permeability.Fits.class).stream()
                .flatMap(fits -> fits.all().stream())
                .filter(fit -> Double.isFinite(fit.error()))
                .forEach(fit -> document.paragraph("A permeability transform"
                        + (fit.transform().group().isEmpty()
                                ? ""
                                : " for " + fit.transform().group())
                        + " was fitted to " + ReportFormats.count(fit.plugs(), "plug")
                        + ". On plugs that were left out of the fit, its error is a factor of "
                        + ReportFormats.significant(Math.pow(10, fit.error()), 2) + "."));
        List<CoreRun> runs = CoreDepths.of(well.result).runs();
        if (!rows.isEmpty() && runs.stream().anyMatch(run -> run.shift() != 0)) {
            document.paragraph("To match the logs, "
                    + ReportFormats.list(runs.stream()
                            .filter(run -> run.shift() != 0)
                            .map(run ->
                                    "core " + run.name() + " was moved " + ReportFormats.fixed(Math.abs(run.shift()), 2)
                                            + " " + well.unit + (run.shift() > 0 ? " down" : " up"))
                            .toList())
                    + ".");
        }
    }
}
