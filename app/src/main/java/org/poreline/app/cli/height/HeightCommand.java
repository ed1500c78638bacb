package org.poreline.app.cli.height;

import java.io.IOException;
import org.poreline.app.cli.Findings;
import org.poreline.app.cli.FindingsCommand;
import org.poreline.app.cli.WellOptions;
import org.poreline.app.tables.height.HeightTables;
import org.poreline.height.internal.HeightParameters;
import org.poreline.method.Note;
import org.poreline.method.Result;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Prints the saturation-height functions. */
@Command(
        name = "saturation-height",
        description = "Print the saturation-height functions fitted to core, capillary pressures or the log Sw.")
public final class HeightCommand extends FindingsCommand {
    @Mixin
    private WellOptions well = new WellOptions();

    @Override
    protected Findings find() throws IOException {
        Result result = well.result();
        HeightTables.needCurve(result);
        return new Findings()
                .table("fits", HeightTables.fits(result))
                .notes(result.notesOn(HeightParameters.SW_HGT, Note.Kind.ASSUMED).stream()
                        .map(Note::text)
                        .toList());
    }
}
