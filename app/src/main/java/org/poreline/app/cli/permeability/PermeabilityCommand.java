package org.poreline.app.cli.permeability;

import java.util.List;
import org.poreline.app.charts.Scope;
import org.poreline.app.cli.Findings;
import org.poreline.app.cli.ZoneCommand;
import org.poreline.app.tables.core.CoreRunTable;
import org.poreline.app.tables.pay.ZoneSummaries;
import org.poreline.app.tables.permeability.PermeabilityTables;
import org.poreline.method.Note;
import org.poreline.method.Result;
import org.poreline.pay.ZoneSummary;
import org.poreline.permeability.internal.PermeabilityParameters;
import picocli.CommandLine.Command;

/** Prints the core shifts, the fits to core, and the permeability of each zone. */
@Command(
        name = "permeability",
        description = "Print each core's depth shift, permeability fitted to core, and its means by zone.")
public final class PermeabilityCommand extends ZoneCommand {
    @Override
    protected Findings find(Scope scope) {
        Result result = scope.result();
        scope.need(PermeabilityParameters.PERM, "This command");
        List<ZoneSummary> zones =
                scope.zone().isPresent() ? List.of(ZoneSummary.of(result, scope.zone())) : ZoneSummary.all(result);
        return new Findings()
                .table("cores", CoreRunTable.of(result))
                .table("fits", PermeabilityTables.fits(result))
                .table("zones", ZoneSummaries.permeability(zones))
                .notes(result.notesOn(PermeabilityParameters.PERM, Note.Kind.ASSUMED).stream()
                        .map(Note::text)
                        .toList());
    }
}
