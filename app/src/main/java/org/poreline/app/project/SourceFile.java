package org.poreline.app.project;

import java.util.ArrayList;
import java.util.List;
import org.poreline.logs.Finding;
import org.poreline.logs.HeaderSection;

/**
 * A file that went into a well, and what was found on reading it.
 *
 * @param format what it held, for people: "LAS 2.0", "CSV tops"
 * @param checksum its SHA-256 in hex; blank for what came from no file
 * @param other its free text
 */
public record SourceFile(
        String name, String format, String checksum, List<HeaderSection> header, String other, List<Finding> findings) {
    public SourceFile {
        header = List.copyOf(header);
        findings = List.copyOf(findings);
    }

    public SourceFile withFindings(List<Finding> more) {
        List<Finding> all = new ArrayList<>(findings);
        all.addAll(more);
        return new SourceFile(name, format, checksum, header, other, all);
    }

    /** A finding as one line that names the file. */
    public String describe(Finding finding) {
        return describe(name, finding);
    }

    public static String describe(String fileName, Finding finding) {
        return fileName + (finding.line() > 0 ? ", line " + finding.line() : "") + ": " + finding.message();
    }
}
