package org.poreline.app.cli.core;

import org.poreline.app.charts.Scope;
import org.poreline.app.cli.Findings;
import org.poreline.app.cli.ZoneCommand;
import org.poreline.app.tables.core.CoreTables;
import org.poreline.logs.Table;
import org.poreline.well.InvalidInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "core", description = "Print the logs' errors against core, and a, m and n fitted to core.")
public final class CoreCommand extends ZoneCommand {
    @Option(names = "--points", description = "Also list every core porosity and saturation.")
    boolean hasPoints;

    @Override
    protected Findings find(Scope scope) {
        Table errors = CoreTables.errors(CoreTables.comparisons(scope.result(), scope.zone()));
        Table fits = CoreTables.archieFits(scope.result().well());
        if (errors.rowCount() + fits.rowCount() == 0) {
            throw new InvalidInputException(
                    scope.label()
                            + " has no core to compare or fit. Give --core a table with DEPTH and POROSITY or SW, or with F or RI.");
        }
        Findings findings = new Findings().table("errors", errors).table("fits", fits);
        return hasPoints ? findings.table("points", CoreTables.corePoints(scope.result(), scope.zone())) : findings;
    }
}
