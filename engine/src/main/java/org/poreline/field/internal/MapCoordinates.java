package org.poreline.field.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.poreline.well.DepthUnit;
import org.poreline.well.Identity;
import org.poreline.well.Statistics;
import org.poreline.well.Unit;

/**
 * A wellhead's map coordinates, as its header gives them.
 *
 * @param unit empty if the header states none
 */
public record MapCoordinates(double east, double north, Optional<DepthUnit> unit) {

    private static final List<String> EAST =
            List.of("XCOORD", "X", "XWELL", "XLOC", "X_COORD", "SURFX", "SURF_X", "UTMX", "UTME", "EASTING", "EAST");
    private static final List<String> NORTH =
            List.of("YCOORD", "Y", "YWELL", "YLOC", "Y_COORD", "SURFY", "SURF_Y", "UTMY", "UTMN", "NORTHING", "NORTH");

    public static Optional<MapCoordinates> of(Identity identity) {
        for (int k = 0; k < EAST.size(); k++) {
            Optional<Identity.Item> x = identity.item(EAST.get(k));
            double east = x.map(item -> number(item.value())).orElse(Double.NaN);
            double north = identity.item(NORTH.get(k))
                    .map(item -> number(item.value()))
                    .orElse(Double.NaN);
            // Zero for both is how many programs write an unknown location.
            if (Double.isFinite(east + north) && (east != 0 || north != 0)) {
                // A UTM zone in the header means metres, whatever the unit of the depths.
                Optional<DepthUnit> unit = unit(x.orElseThrow().unit())
                        .or(() -> Optional.of(DepthUnit.METRE)
                                .filter(any ->
                                        x.get().name().toUpperCase(Locale.ROOT).startsWith("UTM")
                                                || identity.item("UTM").isPresent()));
                return Optional.of(new MapCoordinates(east, north, unit));
            }
        }
        return Optional.empty();
    }

    /** Metres or feet, from a unit as a file writes it. */
    public static Optional<DepthUnit> unit(String written) {
        return written.matches("(?i)us ?ft|ft ?us")
                ? Optional.of(DepthUnit.FOOT)
                : Unit.parse(written)
                        .flatMap(unit -> Stream.of(DepthUnit.METRE, DepthUnit.FOOT)
                                .filter(length -> Unit.of(length.symbol()).equals(unit))
                                .findFirst());
    }

    /** A plain number; NaN for other text and for the usual marks of an absent value. */
    static double number(String text) {
        String bare = text.strip().replace(',', '.');
        return bare.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,2})?") && !bare.matches("-999+(\\.(25|99)?0*)?")
                ? Double.parseDouble(bare)
                : Double.NaN;
    }

    /** The identity with this position in its header, where it is found before any other. */
    public Identity writtenInto(Identity identity) {
        List<Identity.Item> header = new ArrayList<>(identity.header());
        header.removeIf(
                item -> item.name().equalsIgnoreCase(EAST.get(0)) || item.name().equalsIgnoreCase(NORTH.get(0)));
        String symbol = unit.map(DepthUnit::symbol).orElse("");
        header.add(new Identity.Item(EAST.get(0), symbol, Statistics.text(east, 10), "Easting of the wellhead"));
        header.add(new Identity.Item(NORTH.get(0), symbol, Statistics.text(north, 10), "Northing of the wellhead"));
        return new Identity(
                identity.name(), identity.uwi(), identity.field(), identity.company(), identity.location(), header);
    }
}
