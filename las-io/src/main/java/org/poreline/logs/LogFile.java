package org.poreline.logs;

import java.util.List;

/**
 * What a file holds.
 *
 * @param format for people, such as "LAS 2.0", "DLIS" or "CSV"
 * @param mainIndex the position in {@code logs} of the one that the file marks as its log, or else of the longest
 * @param tops in the file's order, of every well in it; see {@link WellNames#topsOf}
 * @param tables core and laboratory tables
 * @param other the file's free text, in which exports record how they were made
 */
public record LogFile(
        String format,
        List<Log> logs,
        int mainIndex,
        List<Top> tops,
        List<Table> tables,
        String other,
        List<Finding> findings) {
    public LogFile {
        logs = List.copyOf(logs);
        tops = List.copyOf(tops);
        tables = List.copyOf(tables);
        findings = List.copyOf(findings);
    }

    /** The log to open unless the user chooses another. A file from {@link LogFiles#read} always has one. */
    public Log mainLog() {
        return logs.get(mainIndex);
    }
}
