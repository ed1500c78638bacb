package org.poreline.logs.internal;

import java.util.ArrayList;
import java.util.List;

/** What separates the values on a data line. Text may stand in double quotes, in which a quote is doubled. */
public enum Delimiter {
    SPACE(' '),
    COMMA(','),
    TAB('\t'),
    SEMICOLON(';');

    private final char sign;

    Delimiter(char sign) {
        this.sign = sign;
    }

    public char sign() {
        return sign;
    }

    public List<String> split(String line) {
        List<String> cells = new ArrayList<>();
        int at = skipBlanks(line, 0);
        while (this != SPACE || at < line.length()) {
            int end = endOfQuoted(line, at);
            if (end > at) {
                String quote = line.substring(at, at + 1);
                cells.add(line.substring(at + 1, end - 1).replace(quote + quote, quote));
            } else {
                while (end < line.length() && !separates(line.charAt(end))) {
                    end++;
                }
                cells.add(
                        this == SPACE
                                ? line.substring(at, end)
                                : line.substring(at, end).trim());
            }
            at = skipBlanks(line, end);
            if (this != SPACE) {
                if (at == line.length()) {
                    break;
                }
                at = skipBlanks(line, at + 1);
            }
        }
        return cells;
    }

    /** Where the quoted cell that starts here ends; the start itself if there is none. */
    private int endOfQuoted(String line, int start) {
        char quote = start < line.length() ? line.charAt(start) : ' ';
        if (quote != '"' && quote != '\'') {
            return start;
        }
        int close = line.indexOf(quote, start + 1);
        while (close >= 0 && close + 1 < line.length() && line.charAt(close + 1) == quote) {
            close = line.indexOf(quote, close + 2);
        }
        int after = close < 0 ? 0 : this == SPACE ? close + 1 : skipBlanks(line, close + 1);
        return close >= 0 && (after == line.length() || separates(line.charAt(after))) ? close + 1 : start;
    }

    private boolean separates(char code) {
        return this == SPACE ? isBlank(code) : code == sign;
    }

    private int skipBlanks(String line, int from) {
        int at = from;
        while (at < line.length() && isBlank(line.charAt(at)) && (this == SPACE || line.charAt(at) != sign)) {
            at++;
        }
        return at;
    }

    public static boolean isBlank(char code) {
        return code <= ' ' || code == '\u00A0';
    }
}
