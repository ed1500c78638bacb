package org.poreline.app.cli.path;

import java.io.IOException;
import org.poreline.app.cli.Findings;
import org.poreline.app.cli.FindingsCommand;
import org.poreline.app.cli.WellOptions;
import org.poreline.app.tables.path.PathTables;
import org.poreline.method.Note;
import org.poreline.method.Result;
import org.poreline.path.internal.Trajectory;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(description = "Print the survey's stations, with vertical depths, offsets and dogleg severity.")
public final class PathCommand extends FindingsCommand {
    @Mixin
    private WellOptions well = new WellOptions();

    @Override
    protected Findings find() throws IOException {
        Result result = well.result();
        return new Findings()
                .table("stations", PathTables.stations(result.well()))
                .notes(result.notesOn(Trajectory.TVD, Note.Kind.ASSUMED).stream()
                        .map(Note::text)
                        .toList());
    }
}
