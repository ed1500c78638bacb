package org.poreline.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import org.poreline.app.project.Project;
import org.poreline.app.project.ProjectFile;
import org.poreline.app.project.ProjectWell;
import org.poreline.synthetic.SyntheticWell;

/** Writes a project of different synthetic wells. Arguments: the number of wells, the samples of each, and the file. */
public final class WriteProject {
    private WriteProject() {}

    public static void main(String[] arguments) throws IOException {
        Project project = Project.EMPTY;
        for (int number = 1; number <= Integer.parseInt(arguments[0]); number++) {
            project =
                    project.withWellAdded(ProjectWell.of(SyntheticWell.ofLength(Integer.parseInt(arguments[1]), number)
                                    .withName("SYNTHETIC " + number))
                            .withInterpretation(SyntheticWell.demoInterpretation()));
        }
        ProjectFile.write(project, Path.of(arguments[2]));
    }
}
