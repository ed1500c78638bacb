package org.poreline.app.tables.nmr;

import java.util.List;
import org.poreline.app.json.JsonFields;
import org.poreline.app.tables.TableBuilder;
import org.poreline.logs.Table;
import org.poreline.method.Result;
import org.poreline.nmr.internal.MapRegions;

/** The fluids of NMR maps, as a table. */
public final class NmrTables {
    private static final List<MapRegions.Region> HYDROCARBON_FIRST = List.of(
            MapRegions.Region.OIL,
            MapRegions.Region.GAS,
            MapRegions.Region.FREE_WATER,
            MapRegions.Region.CAPILLARY_BOUND,
            MapRegions.Region.CLAY_BOUND);

    private NmrTables() {}

    public static Table volumes(Result result, List<MapRegions.Volumes> maps) {
        TableBuilder<MapRegions.Volumes> table = new TableBuilder<>("Fluids of the NMR maps", maps)
                .text("map", "Map", found -> found.map().name())
                .roundingTo(4)
                .number("porosity", "Porosity", "v/v", MapRegions.Volumes::porosity)
                .number("sw", "Sw", "v/v", MapRegions.Volumes::waterSaturation);
        for (MapRegions.Region region : HYDROCARBON_FIRST) {
            table.number(JsonFields.word(region), region.label(), "v/v", found -> found.of(region));
        }
        return table.number(
                        "depth",
                        "MD",
                        result.well().depth().unit().symbol(),
                        found -> found.map().measuredDepth(result.well()))
                .build();
    }
}
