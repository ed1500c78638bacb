package org.poreline.app.cli.petro;

import org.poreline.app.charts.Scope;
import org.poreline.app.cli.Findings;
import org.poreline.app.cli.ZoneCommand;
import org.poreline.app.summary.SaturationTables;
import org.poreline.logs.Table;
import org.poreline.well.InvalidInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "core", description = "Print the logs' errors against core, and a, m and n fitted to core.")
final class CoreCommand extends ZoneCommand {
    @Option(names = "--points", description = "Also list every core porosity and saturation.")
    boolean hasPoints;

    @Override
    protected Findings find(Scope scope) {
        Table errors = SaturationTables.errors(SaturationTables.comparisons(scope.result(), scope.zone()));
        Table fits = SaturationTables.archieFits(scope.result().well());
        if (errors.rowCount() + fits.rowCount() == 0) {
            throw new InvalidInputException(
                    scope.label()
                            + " has no core to compare or fit. Give --core a table with DEPTH and POROSITY or SW, or with F or RI.");
        }
        Findings findings = new Findings().table("errors", errors).table("fits", fits);
        return hasPoints
                ? findings.table("points", SaturationTables.corePoints(scope.result(), scope.zone()))
                : findings;
    }
}
