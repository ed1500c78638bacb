package org.poreline.app.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.poreline.app.project.EarlierProject;
import org.poreline.app.project.Project;
import org.poreline.app.project.ProjectFile;
import org.poreline.app.project.Revision;
import org.poreline.well.InvalidInputException;

/**
 * Where a command saves a project, so that it destroys no work that is there.
 *
 * @param before what the file held when the command started
 */
public record ProjectOutput(Path file, Revision before) {
    /** Call it before the work starts. */
    public static ProjectOutput of(Path file) {
        return new ProjectOutput(file, Revision.of(file));
    }

    /** What the file holds and the project does not is kept as a copy. */
    public void write(Project project, boolean isForced, Consumer<String> warnings) throws IOException {
        boolean isOutdated = before.isOutdatedIn(file);
        if (isOutdated && !isForced) {
            throw new InvalidInputException(
                    file.getFileName()
                            + " was saved by a window or another script while this command ran, so it was left as it is. Run the command again, save under another name, or add --force.");
        }
        Optional<String> loss = isOutdated
                ? Optional.of("was saved by another program meanwhile")
                : EarlierProject.lossIn(file, project);
        if (loss.isPresent()) {
            warnings.accept(file.getFileName() + " " + loss.get() + ". A copy of it is kept as "
                    + EarlierProject.keep(file) + ".");
        }
        ProjectFile.write(project, file);
    }
}
