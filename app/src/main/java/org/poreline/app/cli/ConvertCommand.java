package org.poreline.app.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.poreline.app.export.Folders;
import org.poreline.app.project.SourceFile;
import org.poreline.logs.Finding;
import org.poreline.logs.Log;
import org.poreline.logs.LogFile;
import org.poreline.logs.LogFiles;
import org.poreline.well.InvalidInputException;
import org.poreline.wellio.internal.LogWells;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Write a log in another format, with its values, units and names unchanged.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class ConvertCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "IN", description = "A LAS, DLIS, LIS, JSON, text or Excel file.")
    private Path in;

    @Parameters(index = "1", paramLabel = "OUT", description = "A .las, .csv, .tsv, .xlsx or .json file.")
    private Path out;

    @Option(names = "--log", paramLabel = "N", description = "Which log of the file, from 1.")
    private int number;

    @Option(names = "--force", description = "Let the output replace the input.")
    private boolean force;

    @Mixin
    private ReadingOptions reading = new ReadingOptions();

    @Override
    protected void run() throws IOException {
        if (!force && Folders.replaces(out, List.of(in))) {
            throw new InvalidInputException(
                    out.getFileName() + " is the input. Choose another name, or add --force to replace it.");
        }
        LogFile file = LogFiles.read(in, reading.options(in));
        Log log = LogWells.choose(in, file, number);
        file.findings().forEach(finding -> report(in, finding));
        if (file.logs().size() > 1 || !file.tops().isEmpty() || !file.tables().isEmpty()) {
            warn(in.getFileName() + " holds more than this log (" + log.name() + "), which alone is written. Choose"
                    + " another with --log; inspect lists them.");
        }
        LogFiles.write(log, out).forEach(finding -> report(out, finding));
    }

    private void report(Path file, Finding finding) {
        warn(SourceFile.describe(String.valueOf(file.getFileName()), finding));
    }
}
