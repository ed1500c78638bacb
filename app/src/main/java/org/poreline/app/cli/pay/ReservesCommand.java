package org.poreline.app.cli.pay;

import java.util.List;
import org.poreline.app.charts.Scope;
import org.poreline.app.cli.Findings;
import org.poreline.app.cli.ZoneCommand;
import org.poreline.app.tables.pay.PayTables;
import org.poreline.pay.Reserves;
import picocli.CommandLine.Command;

@Command(
        name = "reserves",
        description = "Print oil or gas in place and recoverable, with P90, P50 and P10. Needs --set reserves.area.")
public final class ReservesCommand extends ZoneCommand {
    @Override
    protected Findings find(Scope scope) {
        List<Reserves> fluids = Reserves.byFluid(scope.result(), scope.zone());
        Reserves reserves = fluids.get(0);
        return new Findings()
                .table("volumes", PayTables.volumes(fluids))
                .table("inputs", PayTables.inputs(reserves))
                .table("tornado", PayTables.tornado(reserves))
                .notes(List.of(scope.label() + ". " + PayTables.LOW_CASE))
                .notes(PayTables.cautions(fluids));
    }
}
