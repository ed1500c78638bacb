package org.poreline.app.importing;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.poreline.app.project.SourceFile;
import org.poreline.logs.Finding;
import org.poreline.logs.HeaderSection;
import org.poreline.logs.LogFile;
import org.poreline.well.InvalidInputException;

/** Collects what importing one file assumed or left out, after the reader's own findings. */
final class Remarks {
    private final Path path;
    private final LogFile file;
    private final List<Finding> findings;

    Remarks(Path path, LogFile file) {
        this.path = path;
        this.file = file;
        findings = new ArrayList<>(file.findings());
    }

    void warn(String sentence) {
        add(new Finding(Finding.Severity.WARNING, 0, sentence));
    }

    void note(String sentence) {
        add(new Finding(Finding.Severity.NOTE, 0, sentence));
    }

    // The frames of one file often need the same repair.
    private void add(Finding finding) {
        if (!findings.contains(finding)) {
            findings.add(finding);
        }
    }

    List<Finding> added() {
        return findings.subList(file.findings().size(), findings.size());
    }

    InvalidInputException refusal(InvalidInputException.Kind kind, String sentence) {
        return new InvalidInputException(kind, fileName(), fileName() + ": " + sentence);
    }

    InvalidInputException refusal(String sentence) {
        return new InvalidInputException(fileName() + ": " + sentence);
    }

    String fileName() {
        return String.valueOf(path.getFileName());
    }

    /** The file's name without its extension. */
    String stem() {
        return fileName().replaceFirst("(?<=.)\\.[^.]*$", "");
    }

    SourceFile source(String held, List<HeaderSection> header) {
        return new SourceFile(
                fileName(), (file.format() + " " + held).strip(), checksum(), header, file.other(), findings);
    }

    private String checksum() {
        try {
            return SourceFile.checksumOf(path);
        } catch (IOException failure) {
            throw refusal("It was moved or changed while it was being read.");
        }
    }
}
