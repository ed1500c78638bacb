package org.poreline.core.internal;

import java.util.Optional;
import org.poreline.well.CoreTable;
import org.poreline.well.Curve;
import org.poreline.well.Series;

/** The columns of a core table that hold electrical measurements. */
public final class ElectricalColumns {
    private ElectricalColumns() {}

    public static Optional<Series> formationFactor(CoreTable table) {
        return table.column("F", "FF", "FRF", "FORMATION_FACTOR", "FORMATION_RESISTIVITY_FACTOR")
                .map(Curve::values)
                .or(() -> ratio(table, "RO", "RW"));
    }

    public static Optional<Series> resistivityIndex(CoreTable table) {
        return table.column("RI", "IR", "RESISTIVITY_INDEX").map(Curve::values).or(() -> ratio(table, "RT", "RO"));
    }

    private static Optional<Series> ratio(CoreTable table, String above, String below) {
        return table.column(above)
                .flatMap(top -> table.column(below)
                        .map(bottom -> Series.compute(
                                table.rowCount(),
                                row -> top.values().at(row) / bottom.values().at(row))));
    }
}
