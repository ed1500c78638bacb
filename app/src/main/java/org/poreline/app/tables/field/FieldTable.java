package org.poreline.app.tables.field;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.poreline.app.importing.FileKind;
import org.poreline.app.tables.TableBuilder;
import org.poreline.app.tables.pay.ZoneSummaries;
import org.poreline.field.internal.ZoneFigures;
import org.poreline.field.internal.ZoneOrder;
import org.poreline.logs.HeaderItem;
import org.poreline.logs.LogFiles;
import org.poreline.logs.Table;
import org.poreline.well.DepthUnit;
import org.poreline.well.InvalidInputException;

/** The field table: a row for each zone of each well, with all lengths in the unit of the first well. */
public record FieldTable(List<ZoneFigures> rows, DepthUnit unit) {

    /** How to read the table, for under it. */
    public static final String LEGEND =
            "Thicknesses are vertical, except in a well with no survey. N/G is net over the gross that has data."
                    + " Porosity and Vsh are averaged by thickness, and Sw by pore volume. HCPT is hydrocarbon pore thickness."
                    + " The fluid is \"Oil or gas\" where nothing shows which it is. The gas-oil contact (GOC), the free-water level (FWL)"
                    + " and \"Pay down to\" are in TVDSS. The sonic call is the fluid call in the net rock, which uses no resistivity."
                    + " P90 is the low case of the pay, and P10 the high case. " + ZoneSummaries.DOUBTFUL_PAY_LEGEND;

    private static final String BRIEF =
            "well zone topTvdss gross absent net pay payWithForeignWater netToGross payPorosity paySw"
                    + " hydrocarbonPoreThickness fluid goc fwl";
    private static final int MOST_NAMED = 6;
    // Where more of the gross than this has no data, N/G cannot be read without knowing it.
    private static final double NOTABLE_GAP = 0.01;
    private static final double LEAST_SHARE = 0.1;

    public FieldTable {
        rows = List.copyOf(rows);
    }

    /** The rows stay in the order given. */
    public static FieldTable of(List<ZoneFigures> rows) {
        return new FieldTable(
                rows, rows.isEmpty() ? DepthUnit.METRE : rows.get(0).summary().unit());
    }

    /** The names of the zones of all wells, from the top down. */
    public List<String> zones() {
        List<List<String>> byWell = new ArrayList<>();
        for (int k = 0; k < rows.size(); k++) {
            if (k == 0
                    || !rows.get(k)
                            .summary()
                            .well()
                            .equals(rows.get(k - 1).summary().well())) {
                byWell.add(new ArrayList<>());
            }
            byWell.get(byWell.size() - 1).add(rows.get(k).summary().zone());
        }
        return ZoneOrder.of(byWell);
    }

    /** Only the rows of one zone. */
    public FieldTable in(String zone) {
        return new FieldTable(
                rows.stream()
                        .filter(row -> ZoneOrder.same(row.summary().zone(), zone))
                        .toList(),
                unit);
    }

    /** With the wells of each zone together, and the zones from the top down. */
    public FieldTable byZone() {
        return new FieldTable(
                zones().stream().flatMap(zone -> in(zone).rows.stream()).toList(), unit);
    }

    /** Every figure. A column that no well can fill, such as that of a contact, is left out. */
    public Table table() {
        TableBuilder<ZoneFigures> table = new TableBuilder<>("Field table", rows)
                .text("well", "Well", row -> row.summary().well())
                .text("zone", "Zone", row -> row.summary().zone());
        length(table, "top", "Top MD", row -> row.summary().interval().top());
        length(table, "topTvdss", "Top TVDSS", ZoneFigures::top);
        length(table, "gross", "Gross", row -> row.summary().gross());
        length(table, "absent", "No data", row -> row.summary().absent());
        length(table, "net", "Net", row -> row.summary().net().thickness());
        length(table, "pay", "Pay", row -> row.summary().pay().thickness());
        if (rows.stream().anyMatch(row -> row.summary().payWithForeignWater() > 0)) {
            length(
                    table,
                    "payWithForeignWater",
                    ZoneSummaries.DOUBTFUL_PAY,
                    row -> row.summary().payWithForeignWater());
        }
        table.number("netToGross", "N/G", "v/v", row -> row.summary().netToGross())
                .number(
                        "payPorosity",
                        "Pay phi",
                        "v/v",
                        row -> row.summary().pay().porosity())
                .number("paySw", "Pay Sw", "v/v", row -> row.summary().pay().waterSaturation());
        length(table, "hydrocarbonPoreThickness", "HCPT", row -> row.summary().hydrocarbonPoreThickness());
        table.text("fluid", "Fluid", FieldTable::fluid);
        known(table, "goc", "GOC", ZoneFigures::gasOil);
        known(table, "fwl", "FWL", ZoneFigures::freeWater);
        known(table, "payBaseTvdss", "Pay down to", ZoneFigures::payBase);
        table.text("sonicCall", "Sonic call", FieldTable::call);
        if (rows.stream().anyMatch(row -> row.fluids().gas() > 0)) {
            length(table, "gasPay", "Gas pay", row -> row.fluids().gas());
            length(table, "oilPay", "Oil pay", row -> row.fluids().oil());
            if (rows.stream().anyMatch(row -> row.fluids().unnamed() > 0)) {
                length(
                        table,
                        "unnamedPay",
                        "Oil or gas pay",
                        row -> row.fluids().unnamed());
            }
        }
        length(table, "payP90", "Pay P90", row -> row.payRange().p90());
        length(table, "payP10", "Pay P10", row -> row.payRange().p10());
        table.number("payVsh", "Pay Vsh", "v/v", row -> row.summary().pay().shaleVolume())
                .number(
                        "netPorosity",
                        "Net phi",
                        "v/v",
                        row -> row.summary().net().porosity())
                .number("netSw", "Net Sw", "v/v", row -> row.summary().net().waterSaturation())
                .number("netVsh", "Net Vsh", "v/v", row -> row.summary().net().shaleVolume());
        if (rows.stream().anyMatch(row -> row.summary().netFlow().geometric() > 0)) {
            table.number(
                    "netPermGeometric",
                    "Net k, geometric",
                    "mD",
                    row -> row.summary().netFlow().geometric());
        }
        length(table, "netWithoutSw", "Net, no Sw", row -> row.summary().netWithoutSaturation());
        length(table, "base", "Base MD", row -> row.summary().interval().base());
        length(table, "baseTvdss", "Base TVDSS", ZoneFigures::base);
        return table.text("thickness", "Thickness", row -> row.summary().isVertical() ? "vertical" : "along hole")
                .text("curves", "Curves", row -> row.summary().curves())
                .text("remarks", "Remarks", FieldTable::remarks)
                .build();
    }

    /** The figures that fit a page or a terminal. */
    public Table brief() {
        Table all = table();
        boolean hasGaps = rows.stream()
                .anyMatch(row ->
                        row.summary().absent() > NOTABLE_GAP * row.summary().gross());
        boolean isAllVertical = rows.stream().allMatch(row -> row.summary().isVertical());
        return new Table(
                all.name(),
                Stream.of((BRIEF + (isAllVertical ? "" : " thickness")).split(" "))
                        .filter(key -> hasGaps || !key.equals("absent"))
                        .flatMap(key -> all.column(key).stream())
                        .toList());
    }

    /** What makes a row's figures doubtful or absent, as sentences. */
    public static String remarks(ZoneFigures row) {
        List<String> sentences = new ArrayList<>(row.summary().remarks());
        if (!row.summary().isVertical()) {
            sentences.add("With no survey, thickness is along the hole and TVDSS takes the hole as vertical.");
        }
        if (lacksSaturation(row)) {
            sentences.add("The net rock has no water saturation, so its pay is not known.");
        }
        return String.join(" ", sentences);
    }

    private static boolean lacksSaturation(ZoneFigures row) {
        return row.summary().net().thickness() > 0
                && Double.isNaN(row.summary().pay().thickness());
    }

    /** What must be known before the wells are compared, as sentences. */
    public List<String> warnings() {
        List<String> sentences = new ArrayList<>();
        List<String> unsurveyed = rows.stream()
                .filter(row -> !row.summary().isVertical())
                .map(row -> row.summary().well())
                .distinct()
                .toList();
        if (!unsurveyed.isEmpty()) {
            sentences.add("There is no survey of " + listed(unsurveyed)
                    + ". Thickness there is along the hole, and TVDSS takes the hole as vertical.");
        }
        List<String> unsaturated = rows.stream()
                .filter(FieldTable::lacksSaturation)
                .collect(Collectors.groupingBy(row -> row.summary().well(), LinkedHashMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .map(well -> well.getKey() + " ("
                        + (well.getValue().size() == 1
                                ? well.getValue().get(0).summary().zone()
                                : well.getValue().size() + " zones")
                        + ")")
                .toList();
        if (!unsaturated.isEmpty()) {
            sentences.add("Pay is not known where the net rock has no water saturation, in " + listed(unsaturated)
                    + ". Saturation needs a resistivity log, and Rw or a water pick.");
        }
        return sentences;
    }

    /** A few wells' names in full, and a count of the rest. */
    public static String listed(List<String> names) {
        return names.size() <= MOST_NAMED
                ? String.join(", ", names)
                : String.join(", ", names.subList(0, MOST_NAMED - 1)) + " and " + (names.size() - MOST_NAMED + 1)
                        + " more";
    }

    /** A length or a level of a row, in the table's unit. */
    public double inUnit(ZoneFigures row, double length) {
        return row.summary().unit().convert(length, unit);
    }

    private void length(
            TableBuilder<ZoneFigures> table, String key, String heading, ToDoubleFunction<ZoneFigures> value) {
        table.number(key, heading, unit.symbol(), row -> inUnit(row, value.applyAsDouble(row)));
    }

    private void known(
            TableBuilder<ZoneFigures> table, String key, String heading, ToDoubleFunction<ZoneFigures> value) {
        if (rows.stream().mapToDouble(value).anyMatch(Double::isFinite)) {
            length(table, key, heading, value);
        }
    }

    private static String fluid(ZoneFigures row) {
        ZoneFigures.PayByFluid pay = row.fluids();
        if (pay.gas() > 0) {
            return pay.oil() > 0 ? "Gas and oil" : "Gas";
        }
        return pay.oil() > 0 ? "Oil" : pay.unnamed() > 0 ? "Oil or gas" : pay.oil() == 0 ? "No pay" : "Not known";
    }

    private static String call(ZoneFigures row) {
        ZoneFigures.CallShares call = row.call();
        String found = Stream.of(
                        Map.entry("gas", call.gas()), Map.entry("oil", call.oil()), Map.entry("water", call.water()))
                .filter(share -> share.getValue() >= LEAST_SHARE)
                .sorted(Comparator.comparingDouble(share -> -share.getValue()))
                .map(share -> String.format(Locale.ROOT, "%.0f%% %s", 100 * share.getValue(), share.getKey()))
                .collect(Collectors.joining(", "));
        return found.isEmpty() && !Double.isNaN(call.water()) ? "undetermined" : found;
    }

    /**
     * Writes .xlsx, with one sheet in the order of the wells and one in the order of the zones, or .csv.
     *
     * @param provenance the version and parameters that made the figures, which the file records
     */
    public void write(Path file, String provenance) throws IOException {
        if (!List.of("xlsx", "csv").contains(FileKind.extension(file))) {
            throw new InvalidInputException(
                    "A field table is written as .xlsx or .csv, not as " + file.getFileName() + ".");
        }
        LogFiles.writeTables(
                FileKind.extension(file).equals("csv")
                        ? List.of(table())
                        : List.of(sheet("By well"), byZone().sheet("By zone")),
                provenance,
                file);
    }

    // A workbook is read by people, so it has the headings. A CSV is read by scripts, and keeps the keys.
    private Table sheet(String name) {
        return new Table(
                name,
                table().columns().stream()
                        .map(column -> column.withHeading(new HeaderItem(column.description(), column.unit(), "", "")))
                        .toList());
    }
}
