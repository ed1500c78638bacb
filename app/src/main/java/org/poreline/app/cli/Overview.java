package org.poreline.app.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.stream.Collectors;
import org.poreline.app.tables.Tables;
import org.poreline.app.tables.pay.ZoneSummaries;
import org.poreline.method.Note;
import org.poreline.method.Result;
import org.poreline.pay.ZoneSummary;
import org.poreline.well.Curve;
import org.poreline.well.DepthAxis;
import org.poreline.well.Interval;
import org.poreline.well.Statistics;
import org.poreline.well.internal.BasicLog;

/** What a command prints of an interpretation: the curves used, what was assumed and skipped, and the zone summary. */
final class Overview {
    private Overview() {}

    static void print(Result result, PrintWriter out) {
        DepthAxis depth = result.well().depth();
        String unit = " " + depth.unit().symbol();
        out.println(result.well().name() + ": " + depth.size() + " samples, " + Statistics.text(depth.top(), 7) + " to "
                + Statistics.text(depth.base(), 7) + unit);
        out.println("Curves: "
                + result.well().mapping().values().stream()
                        .map(mapped -> mapped.source().name() + " as "
                                + mapped.family().key()
                                + (mapped.readAs().isEmpty() ? "" : " (" + mapped.readAs() + ")"))
                        .collect(Collectors.joining(", ")));
        for (BasicLog log : BasicLog.of(result.well())) {
            String option = "--map " + log.family().key() + "=";
            if (!log.possible().isEmpty()) {
                out.println("Missing: " + log.family().label() + ". It could be "
                        + log.possible().stream().map(Curve::toString).collect(Collectors.joining(" or "))
                        + "; choose with " + option + log.possible().get(0).name());
            }
            log.filler()
                    .ifPresent(filler -> out.println("Gaps: " + log.family().label() + " has values at "
                            + Math.round(100 * log.coverage()) + "% of the depths. Fill them with " + option
                            + log.filled(result.interpretation()
                                    .curves()
                                    .mapping()
                                    .getOrDefault(
                                            log.family(),
                                            log.found().orElseThrow().source().name()))));
        }
        List<Interval> picks = result.interpretation().picks();
        out.println(
                picks.isEmpty()
                        ? "No water pick. Add --water TOP:BASE over a water-bearing zone to calibrate Kf and Rw."
                        : "Water: " + picks.stream().map(pick -> pick + unit).collect(Collectors.joining(", ")));
        section(result, Note.Kind.ASSUMED, "Assumed", out);
        section(result, Note.Kind.SKIPPED, "Not computed", out);
        List<ZoneSummary> zones = ZoneSummary.all(result);
        if (!zones.isEmpty()) {
            out.println();
            out.println(Tables.text(ZoneSummaries.brief(zones)));
        }
    }

    private static void section(Result result, Note.Kind kind, String heading, PrintWriter out) {
        List<Note> notes =
                result.notes().stream().filter(note -> note.kind() == kind).toList();
        if (!notes.isEmpty()) {
            out.println();
            out.println(heading + ":");
            notes.forEach(note -> out.println("  " + note.text()));
        }
    }
}
