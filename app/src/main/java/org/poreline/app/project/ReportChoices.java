package org.poreline.app.project;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.poreline.well.Interval;

/**
 * What the user chose for the report on one well, or on the field.
 *
 * @param leftOut the sections that are not wanted
 * @param zones the names of the zones to report on; none for all
 * @param plots the ids of the plots; empty for the usual ones
 * @param depths the measured depths of the log plot; empty for those of the zones, or of the logs
 * @param scale 200 for a log plot at 1:200; empty to let Poreline choose
 * @param paper the key of the log plot's paper; blank for A4
 * @param comments the user's own text, a paragraph to each line
 */
public record ReportChoices(
        Set<ReportSection> leftOut,
        List<String> zones,
        Optional<List<String>> plots,
        Optional<Interval> depths,
        OptionalDouble scale,
        String paper,
        String comments) {
    public static final ReportChoices USUAL =
            new ReportChoices(Set.of(), List.of(), Optional.empty(), Optional.empty(), OptionalDouble.empty(), "", "");

    public ReportChoices {
        leftOut = Set.copyOf(leftOut);
        zones = List.copyOf(zones);
        plots = plots.map(List::copyOf);
    }

    public boolean has(ReportSection section) {
        return !leftOut.contains(section);
    }

    /** The same, with these in place of those that are present. */
    public ReportChoices withLogPlot(Optional<Interval> newDepths, OptionalDouble newScale, Optional<String> newPaper) {
        return new ReportChoices(
                leftOut,
                zones,
                plots,
                newDepths.or(() -> depths),
                newScale.isPresent() ? newScale : scale,
                newPaper.orElse(paper),
                comments);
    }
}
