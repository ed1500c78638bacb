package org.poreline.logs.internal;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Locale;
import org.poreline.logs.LogFileException.Remedy;

/** Ends a read or write from deep inside it. The entry points turn it into the checked exception, with the file. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;
    private static final int LONGEST_QUOTE = 60;

    private final int line;
    private final String reason;

    private final Remedy remedy;

    public Refusal(int line, String reason, Remedy remedy) {
        super(reason, null, false, false);
        this.line = line;
        this.reason = reason;
        this.remedy = remedy;
    }

    public Refusal(int line, String reason) {
        this(line, reason, Remedy.NONE);
    }

    public Refusal(String reason) {
        this(0, reason);
    }

    /** A refusal that naming the columns would end. */
    public static Refusal ofColumns(int line, String reason) {
        return new Refusal(line, reason, Remedy.COLUMN_NAMES);
    }

    /** The same, with its reason after these words. */
    public Refusal after(String words) {
        return new Refusal(line, words + reason, remedy);
    }

    public Remedy remedy() {
        return remedy;
    }

    public int line() {
        return line;
    }

    public String reason() {
        return reason;
    }

    /** A piece of a file in quotes, short and printable enough for a message. */
    public static String quote(String text) {
        String shown = text.strip();
        shown = shown.length() > LONGEST_QUOTE ? shown.substring(0, LONGEST_QUOTE) + "..." : shown;
        return '"' + shown.replaceAll("[\\s\\p{Cntrl}]+", " ") + '"';
    }

    /** The end of a sentence that says why the system could not do something with a file. */
    public static String causeOf(IOException problem) {
        if (problem instanceof NoSuchFileException) {
            return "there is no such file";
        }
        if (problem instanceof AccessDeniedException) {
            return "permission is denied (the file or its folder is read-only or private)";
        }
        String message = problem instanceof FileSystemException system ? system.getReason() : problem.getMessage();
        if (message == null || message.isEmpty()) {
            return "the system gave no reason";
        }
        if (message.contains("No space left") || message.contains("not enough space")) {
            return "the disk is full";
        }
        return message.substring(0, 1).toLowerCase(Locale.ROOT) + message.substring(1);
    }
}
