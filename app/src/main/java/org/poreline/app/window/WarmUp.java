package org.poreline.app.window;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.poreline.app.importing.Logs;
import org.poreline.app.layout.WorkStep;
import org.poreline.app.project.ProjectWell;
import org.poreline.app.window.tracks.TrackPane;
import org.poreline.engine.Engine;
import org.poreline.logs.LogFile;
import org.poreline.logs.LogFiles;
import org.poreline.well.InvalidInputException;

/** Reads, interprets and paints a well out of sight while JavaFX starts, so that their classes and fonts are loaded by then. */
final class WarmUp {
    private static final long LARGEST_BYTES = 8 << 20;

    private WarmUp() {}

    static void start(List<Path> files) {
        Thread thread = new Thread(() -> run(files), "poreline-rehearsal");
        thread.setDaemon(true);
        thread.start();
    }

    private static void run(List<Path> files) {
        ProjectWell well = wellOf(files);
        TrackPane.rehearse(
                Engine.interpret(well.well(), well.interpretation()),
                well.layout().in(WorkStep.FLUIDS));
    }

    private static ProjectWell wellOf(List<Path> files) {
        try {
            if (!files.isEmpty() && Files.size(files.get(0)) < LARGEST_BYTES) {
                LogFile file = LogFiles.read(files.get(0));
                return Logs.toWell(files.get(0), file, List.of());
            }
        } catch (IOException | InvalidInputException notALog) {
            // The window opens the file itself, and says what is wrong with it.
        }
        return ProjectWell.demo();
    }
}
