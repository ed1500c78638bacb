package org.poreline.app.cli.coresonic;

import java.util.List;
import org.poreline.app.charts.Scope;
import org.poreline.app.cli.Findings;
import org.poreline.app.cli.ZoneCommand;
import org.poreline.app.tables.coresonic.PlugSaturationTables;
import org.poreline.coresonic.internal.LaboratoryPlugs;
import org.poreline.coresonic.internal.PlugSeries;
import picocli.CommandLine.Command;

@Command(description = "Print the indices and model errors of the plugs in --data plug-saturations=FILE.")
public final class PlugsCommand extends ZoneCommand {
    @Override
    protected Findings find(Scope scope) {
        List<PlugSeries> plugs = LaboratoryPlugs.all(scope.result());
        return new Findings()
                .table("ranking", PlugSaturationTables.merits(plugs))
                .table("models", PlugSaturationTables.models(plugs, scope.result(), scope.segment()))
                .table("measurements", PlugSaturationTables.measurements(plugs));
    }
}
