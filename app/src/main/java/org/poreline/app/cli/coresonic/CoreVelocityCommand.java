package org.poreline.app.cli.coresonic;

import java.util.List;
import org.poreline.app.charts.Scope;
import org.poreline.app.cli.Findings;
import org.poreline.app.cli.ZoneCommand;
import org.poreline.app.tables.coresonic.CoreVelocityTables;
import org.poreline.coresonic.CoreVelocities;
import org.poreline.elastic.Plug;
import picocli.CommandLine.Command;

@Command(description = "Print the velocity regressions on core, each frame's error, and the dry rock's c.")
public final class CoreVelocityCommand extends ZoneCommand {
    @Override
    protected Findings find(Scope scope) {
        CoreVelocities core = CoreVelocities.of(scope.result(), scope.segment());
        return new Findings()
                .table("regressions", CoreVelocityTables.regressions(core))
                .table(
                        "dryRatios",
                        CoreVelocityTables.dryRatios(Plug.in(scope.result().well())))
                .notes(List.of(CoreVelocityTables.dispersion(core)));
    }
}
