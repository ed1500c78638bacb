package org.poreline.app.tables.minerals;

import java.util.List;
import org.poreline.app.tables.TableBuilder;
import org.poreline.logs.Table;
import org.poreline.method.Result;
import org.poreline.method.Segment;
import org.poreline.minerals.internal.Mineral;
import org.poreline.minerals.internal.MineralTable;
import org.poreline.minerals.internal.RockSummary;

/** The rocks of a zone, and the mineral table, as tables. */
public final class MineralTables {
    private static final double TRACE = 0.0005;

    private MineralTables() {}

    /** A row for each rock, and a column for each mineral that any of them holds. */
    public static Table rocks(Result result, int from, int to) {
        List<RockSummary> rocks = RockSummary.of(result, from, to);
        TableBuilder<RockSummary> table = new TableBuilder<>("Rocks", rocks)
                .text("rock", "Rock", rock -> rock.rock().title())
                .number("length", "Along hole", result.well().depth().unit().symbol(), RockSummary::length)
                .roundingTo(3)
                .number("porosity", "Porosity", "v/v", RockSummary::porosity)
                .number("grainDensity", "Grain density", "g/cm3", RockSummary::grainDensity)
                .number("misfit", "Misfit", "", RockSummary::misfit);
        rocks.stream()
                .flatMap(rock -> rock.volumes().keySet().stream())
                .distinct()
                .filter(name -> rocks.stream().anyMatch(rock -> rock.volumes().getOrDefault(name, 0.0) > TRACE))
                .forEach(name ->
                        table.number(name, name, "v/v", rock -> rock.volumes().getOrDefault(name, Double.NaN)));
        return table.build();
    }

    public static Table minerals(Result result, Segment segment) {
        TableBuilder<Mineral> table = new TableBuilder<>(
                        "Mineral table",
                        List.copyOf(MineralTable.rows(result, segment).values()))
                .text("mineral", "Mineral", Mineral::name);
        for (Mineral.Property property : Mineral.Property.values()) {
            table.number(property.key(), property.label(), property.unit(), mineral -> mineral.get(property));
        }
        return table.build();
    }
}
