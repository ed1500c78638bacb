package org.poreline.app.window;

import java.util.function.Supplier;
import org.poreline.app.layout.WorkStep;
import org.poreline.app.project.ProjectWell;
import org.poreline.app.window.tracks.TrackPane;
import org.poreline.engine.Engine;

/** Interprets and paints a well out of sight while JavaFX starts, so that their classes and fonts are loaded by then. */
final class WarmUp {
    private WarmUp() {}

    static void start(Supplier<ProjectWell> source) {
        Thread thread = new Thread(() -> run(source.get()), "poreline-rehearsal");
        thread.setDaemon(true);
        thread.start();
    }

    private static void run(ProjectWell well) {
        TrackPane.rehearse(
                Engine.interpret(well.well(), well.interpretation()),
                well.layout().in(WorkStep.FLUIDS));
    }
}
