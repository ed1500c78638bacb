package org.poreline.app.cli.saturation;

import java.util.List;
import org.poreline.app.charts.Scope;
import org.poreline.app.cli.Findings;
import org.poreline.app.cli.ZoneCommand;
import org.poreline.app.tables.saturation.SaturationTables;
import picocli.CommandLine.Command;

@Command(name = "pickett", description = "Print the water line in use, and the Rw and m that fit the water pick.")
public final class PickettCommand extends ZoneCommand {
    @Override
    protected Findings find(Scope scope) {
        needSaturation(scope.result());
        return new Findings()
                .table("lines", SaturationTables.pickett(scope.result(), scope.referenceSample()))
                .notes(
                        List.of(
                                "Rw is at formation temperature. To interpret with the fitted line, add --set ff.model=pickett."));
    }
}
