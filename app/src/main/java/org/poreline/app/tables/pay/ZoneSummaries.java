package org.poreline.app.tables.pay;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.poreline.app.tables.TableBuilder;
import org.poreline.app.tables.Tables;
import org.poreline.logs.AtomicFiles;
import org.poreline.logs.LogFiles;
import org.poreline.logs.Table;
import org.poreline.pay.ZoneSummary;
import org.poreline.well.InvalidInputException;

/** Zone summaries of one well or many, as a table and as files. */
public final class ZoneSummaries {
    /** The heading of {@link ZoneSummary#payWithForeignWater}. */
    public static final String DOUBTFUL_PAY = "Rw in doubt";

    public static final String DOUBTFUL_PAY_LEGEND = "\"" + DOUBTFUL_PAY
            + "\" is the part of the pay whose Rw comes from a water pick in another kind of rock, or far away.";

    /** How to read the table, for under it. */
    public static final String LEGEND = "Porosity and Vsh are averaged by thickness, and Sw by pore volume. HCPT is"
            + " hydrocarbon pore thickness. N/G is net over the gross that has data. \"No data\" is neither net nor"
            + " non-net, and \"Net, no Sw\" neither pay nor non-pay. Figures marked MD are along the hole. "
            + DOUBTFUL_PAY_LEGEND;

    private static final int FORMAT_VERSION = 1;

    private ZoneSummaries() {}

    /** Every figure, with a row for each zone. Where wells differ in depth unit, only the unit column tells which. */
    public static Table table(List<ZoneSummary> zones) {
        List<String> units =
                zones.stream().map(zone -> zone.unit().symbol()).distinct().toList();
        String length = units.size() == 1 ? units.get(0) : "";
        TableBuilder<ZoneSummary> table = new TableBuilder<>("Zone summary", zones)
                .text("well", "Well", ZoneSummary::well)
                .text("zone", "Zone", ZoneSummary::zone)
                .number("top", "Top MD", length, zone -> zone.interval().top())
                .number("base", "Base MD", length, zone -> zone.interval().base())
                .text("unit", "Unit", zone -> zone.unit().symbol())
                .text("thickness", "Thickness", zone -> zone.isVertical() ? "vertical" : "along hole")
                .number("gross", "Gross", length, ZoneSummary::gross)
                .number("net", "Net", length, zone -> zone.net().thickness())
                .number("pay", "Pay", length, zone -> zone.pay().thickness())
                .number("netToGross", "N/G", "v/v", ZoneSummary::netToGross)
                .number("payPorosity", "Pay phi", "v/v", zone -> zone.pay().porosity())
                .number("paySw", "Pay Sw", "v/v", zone -> zone.pay().waterSaturation())
                .number("payVsh", "Pay Vsh", "v/v", zone -> zone.pay().shaleVolume())
                .number("hydrocarbonPoreThickness", "HCPT", length, ZoneSummary::hydrocarbonPoreThickness)
                .number("netPorosity", "Net phi", "v/v", zone -> zone.net().porosity())
                .number("netSw", "Net Sw", "v/v", zone -> zone.net().waterSaturation())
                .number("netVsh", "Net Vsh", "v/v", zone -> zone.net().shaleVolume())
                .number("absent", "No data", length, ZoneSummary::absent)
                .number("netWithoutSw", "Net, no Sw", length, ZoneSummary::netWithoutSaturation)
                .text("curves", "Curves", ZoneSummary::curves)
                .text("remarks", "Remarks", zone -> String.join(" ", zone.remarks()))
                .text("flags", "Samples flagged", ZoneSummaries::flags);
        if (zones.stream().anyMatch(ZoneSummary::isVertical)) {
            table.number(
                            "grossAlongHole",
                            "Gross MD",
                            length,
                            zone -> zone.alongHole().gross())
                    .number(
                            "netAlongHole",
                            "Net MD",
                            length,
                            zone -> zone.alongHole().net())
                    .number(
                            "payAlongHole",
                            "Pay MD",
                            length,
                            zone -> zone.alongHole().pay());
        }
        if (zones.stream().anyMatch(zone -> !Double.isNaN(zone.gasPay()))) {
            table.number("gasPay", "Gas pay", length, ZoneSummary::gasPay)
                    .number("oilPay", "Oil pay", length, zone -> zone.pay().thickness() - zone.gasPay());
        }
        if (zones.stream().anyMatch(zone -> zone.payWithForeignWater() > 0)) {
            table.number("payWithForeignWater", DOUBTFUL_PAY, length, ZoneSummary::payWithForeignWater);
        }
        if (zones.stream().anyMatch(zone -> zone.netFlow().arithmetic() > 0)) {
            addFlow(table, "pay", "Pay", length, ZoneSummary::payFlow);
            addFlow(table, "net", "Net", length, ZoneSummary::netFlow);
        }
        return table.build();
    }

    private static void addFlow(
            TableBuilder<ZoneSummary> table,
            String key,
            String rock,
            String length,
            Function<ZoneSummary, ZoneSummary.Flow> flow) {
        table.number(
                        key + "PermArithmetic",
                        rock + " k, arithmetic",
                        "mD",
                        zone -> flow.apply(zone).arithmetic())
                .number(
                        key + "PermGeometric",
                        rock + " k, geometric",
                        "mD",
                        zone -> flow.apply(zone).geometric())
                .number(
                        key + "PermHarmonic",
                        rock + " k, harmonic",
                        "mD",
                        zone -> flow.apply(zone).harmonic())
                .number(
                        key + "PermThickness",
                        rock + " kh",
                        length.isEmpty() ? "" : "mD." + length,
                        zone -> flow.apply(zone).capacity());
    }

    /** The figures of one well that fit a page or a terminal. */
    public static Table brief(List<ZoneSummary> zones) {
        Table all = table(zones);
        String keys =
                "zone gross net pay payWithForeignWater gasPay oilPay netToGross payPorosity paySw hydrocarbonPoreThickness absent netWithoutSw thickness"
                        + " curves grossAlongHole netAlongHole payAlongHole";
        return new Table(
                all.name(),
                Stream.of(keys.split(" "))
                        .flatMap(key -> all.column(key).stream())
                        .toList());
    }

    /** As {@link #brief}, for a narrow pane: without the columns that {@link #basis} tells, or that are zero in every zone. */
    public static Table narrow(List<ZoneSummary> zones) {
        Table brief = brief(zones);
        return new Table(
                brief.name(),
                brief.columns().stream()
                        .filter(column -> switch (column.name()) {
                            case "thickness", "curves" -> basis(zones).isEmpty();
                            case "absent" -> zones.stream().anyMatch(zone -> zone.absent() > 0);
                            case "netWithoutSw" -> zones.stream().anyMatch(zone -> zone.netWithoutSaturation() > 0);
                            default -> true;
                        })
                        .toList());
    }

    /** How the thicknesses are measured and on which curves, as a sentence; empty unless that is the same in every zone. */
    public static Optional<String> basis(List<ZoneSummary> zones) {
        List<String> sentences = zones.stream()
                .map(zone -> "Thicknesses are " + (zone.isVertical() ? "vertical" : "along the hole") + ", from "
                        + zone.curves() + ".")
                .distinct()
                .toList();
        return sentences.size() == 1 ? Optional.of(sentences.get(0)) : Optional.empty();
    }

    /** The permeability of each zone's net rock and pay. */
    public static Table permeability(List<ZoneSummary> zones) {
        Table all = table(zones);
        return new Table(
                "Permeability by zone",
                all.columns().stream()
                        .filter(column -> column.name().matches("zone|(net|pay)Perm.*"))
                        .toList());
    }

    /** A zone's remarks and its counts of absent and limited values, as sentences; blank if it has none. */
    public static String warnings(ZoneSummary zone) {
        List<String> sentences = new ArrayList<>(zone.remarks());
        if (!zone.flags().isEmpty()) {
            sentences.add("Samples flagged: " + flags(zone) + ".");
        }
        return sentences.isEmpty() ? "" : "In " + zone.zone() + ": " + String.join(" ", sentences);
    }

    private static String flags(ZoneSummary zone) {
        return zone.flags().entrySet().stream()
                .map(count -> count.getKey().mnemonic() + " " + count.getKey().reason() + " (" + count.getValue() + ")")
                .collect(Collectors.joining("; "));
    }

    /**
     * Writes .json, .csv or .xlsx, by the file's extension.
     *
     * @param provenance the version and parameters that made the figures, which the file records
     */
    public static void write(List<ZoneSummary> zones, String provenance, Path file) throws IOException {
        String name = file.toString().toLowerCase(Locale.ROOT);
        if (name.endsWith(".json")) {
            byte[] json =
                    new ObjectMapper().writerWithDefaultPrettyPrinter().writeValueAsBytes(json(zones, provenance));
            AtomicFiles.write(file, out -> out.write(json));
        } else if (name.endsWith(".csv") || name.endsWith(".xlsx")) {
            LogFiles.writeTables(List.of(table(zones)), provenance, file);
        } else {
            throw new InvalidInputException(
                    "A zone summary is written as .json, .csv or .xlsx, not as " + file.getFileName() + ".");
        }
    }

    private static ObjectNode json(List<ZoneSummary> zones, String provenance) {
        ArrayNode rows = Tables.json(table(zones));
        for (int row = 0; row < zones.size(); row++) {
            ArrayNode flags = ((ObjectNode) rows.get(row)).putArray("flags");
            zones.get(row)
                    .flags()
                    .forEach((flag, count) -> flags.addObject()
                            .put("curve", flag.mnemonic())
                            .put("reason", flag.reason())
                            .put("samples", count));
        }
        ObjectNode root = rows.objectNode().put("format", "poreline-summary").put("version", FORMAT_VERSION);
        root.set("zones", rows);
        return root.put("provenance", provenance);
    }
}
