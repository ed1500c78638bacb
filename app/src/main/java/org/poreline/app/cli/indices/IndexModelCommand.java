package org.poreline.app.cli.indices;

import java.util.List;
import org.poreline.app.charts.Scope;
import org.poreline.app.cli.Findings;
import org.poreline.app.cli.ZoneCommand;
import org.poreline.app.tables.indices.IndexTables;
import org.poreline.fluidcall.internal.CallParameters;
import org.poreline.indices.IndexModel;
import picocli.CommandLine.Command;

@Command(description = "Print the fluid factor indices against Sw by porosity, and rank them.")
public final class IndexModelCommand extends ZoneCommand {
    @Override
    protected Findings find(Scope scope) {
        String chosen = scope.result()
                .setting(CallParameters.HYDROCARBON, scope.segment())
                .value();
        boolean isGas = chosen.equals("auto")
                ? IndexModel.isMostlyGas(scope.result(), scope.from(), scope.to())
                : chosen.equals("gas");
        IndexModel model = IndexModel.of(scope.result(), scope.from(), scope.to(), isGas);
        return new Findings()
                .table("ranking", IndexTables.merits(model))
                .table("model", IndexTables.indices(model))
                .notes(List.of("For " + (isGas ? "patchy gas" : "uniform oil") + "; choose with --set hydrocarbon."));
    }
}
