package org.poreline.logs;

/**
 * Something that was repaired, assumed or left out. Repeats of one kind are a single finding, at the first line.
 *
 * @param line from 1 (the row, in a sheet); 0 where there is no one line, as in DLIS
 */
public record Finding(Severity severity, int line, String message) {
    /** How much a finding matters. */
    public enum Severity {
        /** The file is unusual, but there is no doubt about what it means. */
        NOTE,
        /** Something was changed, guessed or left out; a person should read this. */
        WARNING
    }
}
