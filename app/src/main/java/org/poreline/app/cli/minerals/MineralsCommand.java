package org.poreline.app.cli.minerals;

import java.util.List;
import org.poreline.app.charts.Scope;
import org.poreline.app.cli.Findings;
import org.poreline.app.cli.ZoneCommand;
import org.poreline.app.tables.minerals.MineralTables;
import org.poreline.minerals.internal.Lithology;
import picocli.CommandLine.Command;

@Command(name = "minerals", description = "Print each rock's length, porosity and minerals, and the mineral table.")
public final class MineralsCommand extends ZoneCommand {
    @Override
    protected Findings find(Scope scope) {
        scope.need(Lithology.LITH, "This table");
        return new Findings()
                .table("rocks", MineralTables.rocks(scope.result(), scope.from(), scope.to()))
                .table("minerals", MineralTables.minerals(scope.result(), scope.segment()))
                .notes(List.of(scope.label() + ". A misfit above 2 means that the minerals do not explain the logs."));
    }
}
