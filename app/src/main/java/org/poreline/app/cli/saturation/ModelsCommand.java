package org.poreline.app.cli.saturation;

import java.util.List;
import org.poreline.app.charts.Scope;
import org.poreline.app.cli.Findings;
import org.poreline.app.cli.ZoneCommand;
import org.poreline.app.tables.saturation.SaturationTables;
import picocli.CommandLine.Command;

@Command(name = "models", description = "Print the pay, and the error against core, by each saturation model.")
public final class ModelsCommand extends ZoneCommand {
    @Override
    protected Findings find(Scope scope) {
        needSaturation(scope.result());
        return new Findings()
                .table("models", SaturationTables.models(scope.result(), scope.zone()))
                .notes(List.of(scope.label() + ". Each model takes its own Rw from the pick, unless you set one."));
    }
}
