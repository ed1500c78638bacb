package org.poreline.wellio;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.poreline.logs.Finding;
import org.poreline.logs.LogFile;
import org.poreline.logs.LogFileException;
import org.poreline.logs.LogFiles;
import org.poreline.logs.ReadOptions;
import org.poreline.well.Well;
import org.poreline.wellio.internal.FileRemarks;
import org.poreline.wellio.internal.Frames;
import org.poreline.wellio.internal.LogWells;
import org.poreline.wellio.internal.SurveyTable;

/**
 * Reads wells from files, as the application does.
 *
 * <pre>{@code
 * Well well = WellFiles.read(Path.of("well.las"), finding -> System.err.println(finding.message()));
 * Result result = Engine.interpret(well, Interpretation.DEFAULTS.withPick(2626, 2652));
 * }</pre>
 *
 * <p>A file that cannot be read throws {@link LogFileException}. One that is read but makes no well or no survey throws
 * {@link org.poreline.well.InvalidInputException}.
 */
public final class WellFiles {
    private WellFiles() {}

    /**
     * The well in a log file of any format that {@link LogFiles} reads: its curves, recognised and on one depth axis,
     * with the identity and datum that its header states.
     *
     * @param findings is told of every repair and assumption, which its users should see
     */
    public static Well read(Path file, Consumer<Finding> findings) throws LogFileException {
        return read(file, ReadOptions.DEFAULT, findings);
    }

    /** As {@link #read(Path, Consumer)}, for a file whose encoding, decimal mark or columns must be stated. */
    public static Well read(Path file, ReadOptions options, Consumer<Finding> findings) throws LogFileException {
        LogFile content = LogFiles.read(file, options);
        FileRemarks remarks = new FileRemarks(file, content);
        Well well = LogWells.of(content, Frames.usual(content), Optional.empty(), remarks);
        if (!content.tops().isEmpty() || !content.tables().isEmpty()) {
            remarks.note("The file also holds tops or tables, which are not part of the well that was read.");
        }
        remarks.all().forEach(findings);
        return well;
    }

    /** The well with the deviation survey in a file, and with any datum that the survey states and the well lacks. */
    public static Well withSurvey(Well well, Path file, ReadOptions options, Consumer<Finding> findings)
            throws LogFileException {
        LogFile content = LogFiles.readSurvey(file, options);
        FileRemarks remarks = new FileRemarks(file, content);
        Well surveyed = SurveyTable.addTo(well, well.depth().unit(), content, remarks);
        remarks.all().forEach(findings);
        return surveyed;
    }
}
