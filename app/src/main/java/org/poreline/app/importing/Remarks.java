package org.poreline.app.importing;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.poreline.app.project.SourceFile;
import org.poreline.logs.HeaderSection;
import org.poreline.logs.LogFile;
import org.poreline.wellio.internal.FileRemarks;

/** The remarks on one file, which become its record in the project. */
final class Remarks extends FileRemarks {
    private final Path path;
    private final LogFile file;

    Remarks(Path path, LogFile file) {
        super(path, file);
        this.path = path;
        this.file = file;
    }

    SourceFile source(String held, List<HeaderSection> header) {
        return new SourceFile(
                fileName(), (file.format() + " " + held).strip(), checksum(), header, file.other(), all());
    }

    private String checksum() {
        try {
            return SourceFile.checksumOf(path);
        } catch (IOException failure) {
            throw refusal("It was moved or changed while it was being read.");
        }
    }
}
