package org.poreline.wellio.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.poreline.logs.Finding;
import org.poreline.logs.LogFile;
import org.poreline.well.InvalidInputException;

/** Collects what importing one file assumed or left out, after the reader's own findings. */
public class FileRemarks {
    private final Path path;
    private final LogFile file;
    private final List<Finding> findings;

    public FileRemarks(Path path, LogFile file) {
        this.path = path;
        this.file = file;
        findings = new ArrayList<>(file.findings());
    }

    public void warn(String sentence) {
        add(new Finding(Finding.Severity.WARNING, 0, sentence));
    }

    public void note(String sentence) {
        add(new Finding(Finding.Severity.NOTE, 0, sentence));
    }

    // The frames of one file often need the same repair.
    private void add(Finding finding) {
        if (!findings.contains(finding)) {
            findings.add(finding);
        }
    }

    public List<Finding> added() {
        return findings.subList(file.findings().size(), findings.size());
    }

    public InvalidInputException refusal(InvalidInputException.Kind kind, String sentence) {
        return new InvalidInputException(kind, fileName(), fileName() + ": " + sentence);
    }

    public InvalidInputException refusal(String sentence) {
        return new InvalidInputException(fileName() + ": " + sentence);
    }

    public String fileName() {
        return String.valueOf(path.getFileName());
    }

    /** The file's name without its extension. */
    public String stem() {
        return fileName().replaceFirst("(?<=.)\\.[^.]*$", "");
    }

    /** The reader's findings, and then these. */
    public List<Finding> all() {
        return List.copyOf(findings);
    }
}
