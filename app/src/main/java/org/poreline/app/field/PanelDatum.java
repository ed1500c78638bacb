package org.poreline.app.field;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.poreline.app.tracks.DepthFrame;
import org.poreline.well.Datum;
import org.poreline.well.Statistics;
import org.poreline.well.WellPath;

/** Hangs wells from sea level, or from a top that is then drawn level. */
final class PanelDatum {

    private static final String NO_DATUM = "This well cannot be drawn on TVDSS, because the elevation of its depth"
            + " reference is not known. Give the elevation, or flatten the panel on a top.";
    private static final String LEVEL_HOLE =
            "This well cannot be drawn on TVDSS, because its hole is level or climbs along all of the logs.";

    private PanelDatum() {}

    static List<PanelWell> hang(List<PanelWell> wells, Optional<String> flattenOn) {
        return IntStream.range(0, wells.size())
                .mapToObj(k -> wells.get(k)
                        .section()
                        .map(section -> flattenOn
                                .map(zone -> flattened(wells, k, section, zone))
                                .orElseGet(() -> subsea(wells.get(k).name(), section)))
                        .orElse(wells.get(k)))
                .toList();
    }

    private static PanelWell subsea(String name, WellSection section) {
        Datum datum = section.result().well().datum();
        if (!section.isSubsea()) {
            return PanelWell.absent(name, datum.hasElevation() ? LEVEL_HOLE : NO_DATUM);
        }
        DepthFrame frame = section.sheet().frame();
        String fact = !datum.hasElevation()
                ? ""
                : (datum.reference().isEmpty() ? "Depth reference" : datum.reference()) + " "
                        + Statistics.text(datum.elevation() / frame.unit().metres(), 5) + " "
                        + frame.unit().symbol();
        return new PanelWell(name, Optional.of(section), 0, fact, pathCaution(section));
    }

    private static PanelWell flattened(List<PanelWell> wells, int index, WellSection section, String zone) {
        String name = wells.get(index).name();
        return section.span(zone)
                .map(span -> new PanelWell(
                        name, Optional.of(section), span.top(), topText(section, span), pathCaution(section)))
                .orElseGet(() -> new PanelWell(
                        name,
                        Optional.of(section),
                        likelyTop(wells, index, section, zone),
                        pathCaution(section),
                        "No such top: not flattened"));
    }

    // With no survey a TVDSS would be a guess, so the measured depth is given.
    private static String topText(WellSection section, WellSection.Span span) {
        DepthFrame frame = section.sheet().frame();
        return section.isAlongHole()
                ? String.format(
                        Locale.ROOT,
                        "Top at %.1f %s MD",
                        span.zone().interval().top(),
                        frame.axis().unit().symbol())
                : String.format(
                        Locale.ROOT,
                        "Top at %.1f %s %s",
                        span.top(),
                        frame.unit().symbol(),
                        frame.reference());
    }

    // A well that lacks the top is still drawn, so that the top can be picked: level with its nearest neighbour.
    private static double likelyTop(List<PanelWell> wells, int index, WellSection section, String zone) {
        return IntStream.range(0, wells.size())
                .boxed()
                .sorted(Comparator.comparingInt(k -> Math.abs(k - index)))
                .flatMap(k -> wells.get(k).section().stream())
                .filter(other -> other.isSubsea() && section.isSubsea())
                .flatMap(other -> other.span(zone).stream())
                .map(WellSection.Span::top)
                .findFirst()
                .filter(section.sheet().frame().extent()::contains)
                .orElse(section.main().middle());
    }

    private static String pathCaution(WellSection section) {
        if (!section.isAlongHole()) {
            return "";
        }
        return section.path().source() == WellPath.Source.TAKEN_AS_VERTICAL
                ? "No survey: taken as vertical"
                : "Level hole: drawn along it";
    }
}
