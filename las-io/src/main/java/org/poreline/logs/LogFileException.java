package org.poreline.logs;

import java.io.IOException;
import java.nio.file.Path;

/** A file was refused or could not be written. The message names the file, the line and the cause, for a user. */
public final class LogFileException extends IOException {
    private static final long serialVersionUID = 1;

    private final String file;
    private final int line;
    private final String reason;

    private final Remedy remedy;

    /** Which of the {@link ReadOptions} would let the file be read. */
    public enum Remedy {
        NONE,
        DECIMAL_MARK,
        COLUMN_NAMES
    }

    public LogFileException(Path file, int line, String reason) {
        this(file, line, reason, Remedy.NONE);
    }

    public LogFileException(Path file, int line, String reason, Remedy remedy) {
        super((file.getFileName() == null ? file : file.getFileName()) + (line > 0 ? ", line " + line : "") + ": "
                + reason);
        this.file = file.toString();
        this.line = line;
        this.reason = reason;
        this.remedy = remedy;
    }

    public Path file() {
        return Path.of(file);
    }

    /** From 1; 0 if the cause is not on one line. */
    public int line() {
        return line;
    }

    /** The cause alone, without file and line. */
    public String reason() {
        return reason;
    }

    public Remedy remedy() {
        return remedy;
    }
}
