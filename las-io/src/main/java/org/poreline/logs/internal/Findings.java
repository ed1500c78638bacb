package org.poreline.logs.internal;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.poreline.logs.Finding;
import org.poreline.logs.Finding.Severity;

/** Collects findings. Repeats of one kind collapse into the first, with a count. */
public final class Findings {
    /** Beyond this many kinds the rest are only counted: nobody reads thousands. */
    private static final int MOST_KINDS = 500;

    private final Map<String, Repeated> byKind = new LinkedHashMap<>();

    public void warn(int line, String message) {
        add(message, new Finding(Severity.WARNING, line, message), 1);
    }

    /** For messages that differ in their details, of which only the first is worth showing. */
    public void warn(String kind, int line, String message) {
        add(kind, new Finding(Severity.WARNING, line, message), 1);
    }

    public void warn(int firstLine, String message, long times) {
        add(message, new Finding(Severity.WARNING, firstLine, message), times);
    }

    public void note(int line, String message) {
        add(message, new Finding(Severity.NOTE, line, message), 1);
    }

    /** In the order of their lines. */
    public List<Finding> toList() {
        return byKind.values().stream()
                .map(Repeated::collapsed)
                .sorted(Comparator.comparingInt(Finding::line))
                .toList();
    }

    private void add(String kind, Finding finding, long times) {
        if (byKind.size() >= MOST_KINDS && !byKind.containsKey(kind)) {
            var rest = new Finding(Severity.WARNING, finding.line(), "Further findings are not listed.");
            byKind.merge("", new Repeated(rest, 1), Repeated::plus);
        } else {
            byKind.merge(kind, new Repeated(finding, times), Repeated::plus);
        }
    }

    private record Repeated(Finding first, long times) {
        Repeated plus(Repeated more) {
            return new Repeated(first, times + more.times);
        }

        Finding collapsed() {
            return times == 1
                    ? first
                    : new Finding(
                            first.severity(),
                            first.line(),
                            first.message().replaceFirst("\\.$", "") + " (" + times + " in all).");
        }
    }
}
