package org.poreline.app.cli.nmr;

import java.util.List;
import org.poreline.app.charts.Scope;
import org.poreline.app.cli.Findings;
import org.poreline.app.cli.ZoneCommand;
import org.poreline.app.tables.nmr.NmrTables;
import org.poreline.method.Result;
import org.poreline.nmr.internal.MapRegions;
import org.poreline.nmr.internal.MapVolumes;
import org.poreline.well.InvalidInputException;
import picocli.CommandLine.Command;

@Command(description = "Print the water, oil and gas of each map in --data nmr-maps=FILE.")
public final class NmrMapsCommand extends ZoneCommand {
    @Override
    protected Findings find(Scope scope) {
        Result result = scope.result();
        List<MapRegions.Volumes> maps = MapVolumes.volumes(result).stream()
                .filter(found -> scope.zone().isEmpty()
                        || found.map().sample(result.well()).stream().anyMatch(scope.segment()::contains))
                .toList();
        if (maps.isEmpty()) {
            throw new InvalidInputException(scope.label() + " has no NMR maps. Give them with --data nmr-maps=FILE.");
        }
        return new Findings().table("maps", NmrTables.volumes(result, maps));
    }
}
