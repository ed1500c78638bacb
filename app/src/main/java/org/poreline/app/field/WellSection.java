package org.poreline.app.field;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.poreline.app.tracks.DepthFrame;
import org.poreline.app.tracks.Sheet;
import org.poreline.field.internal.ZoneOrder;
import org.poreline.interpretation.Zone;
import org.poreline.method.Parameter;
import org.poreline.method.Result;
import org.poreline.pressure.internal.Contacts;
import org.poreline.pressure.internal.PressureParameters;
import org.poreline.well.DepthScale;
import org.poreline.well.Interval;
import org.poreline.well.Series;
import org.poreline.well.WellPath;

/** One well's logs, zones and contacts on its own vertical scale, which is TVDSS where the well has that. */
public final class WellSection {

    /** A zone between two shown depths. They are equal where the hole is level or climbs. */
    public record Span(Zone zone, double top, double base) {}

    /**
     * A fluid contact.
     *
     * @param level m TVDSS
     * @param isCrossed whether it lies within the logs, where the tracks draw it themselves
     */
    record Level(boolean isFreeWater, double level, double shown, boolean isCrossed) {}

    private final Sheet sheet;
    private final List<Span> spans;
    private final List<Level> levels = new ArrayList<>();
    private final Interval main;

    /** Do this off the JavaFX thread. */
    public WellSection(Sheet sheet) {
        this.sheet = sheet;
        Result result = sheet.result();
        main = sheet.mainInterval();
        spans = result.interpretation().zones().stream()
                .map(zone -> new Span(
                        zone,
                        shown(zone.interval().top()),
                        Math.max(
                                shown(zone.interval().top()),
                                shown(zone.interval().base()))))
                .toList();
        for (Contacts.Crossing crossing : Contacts.of(result).crossings()) {
            if (levels.stream().noneMatch(known -> known.level == crossing.level())) {
                levels.add(new Level(crossing.isFreeWater(), crossing.level(), shown(crossing.measured()), true));
            }
        }
        for (Parameter contact : List.of(PressureParameters.GAS_OIL, PressureParameters.FREE_WATER)) {
            Series set = result.series(contact);
            if (isSubsea() && set.isConstant() && levels.stream().noneMatch(known -> known.level == set.at(0))) {
                double shown = set.at(0) / sheet.frame().unit().metres();
                if (!Double.isNaN(shown)) {
                    levels.add(new Level(contact.equals(PressureParameters.FREE_WATER), set.at(0), shown, false));
                }
            }
        }
    }

    public Sheet sheet() {
        return sheet;
    }

    public Result result() {
        return sheet.result();
    }

    public List<Span> spans() {
        return spans;
    }

    public Optional<Span> span(String zone) {
        return spans.stream()
                .filter(span -> span.zone.name().equals(zone))
                .findFirst()
                .or(() -> spans.stream()
                        .filter(span -> ZoneOrder.same(span.zone.name(), zone))
                        .findFirst());
    }

    List<Level> levels() {
        return levels;
    }

    /** Where all of the main logs were run. */
    Interval main() {
        return main;
    }

    public boolean isSubsea() {
        return sheet.frame().scale() == DepthScale.TVDSS;
    }

    boolean isAlongHole() {
        return !sheet.frame().isVertical() || path().source() == WellPath.Source.TAKEN_AS_VERTICAL;
    }

    WellPath path() {
        return result().well().path();
    }

    /** The shown depth of a measured one, also above and below the logs, where a top may lie. */
    public double shown(double measured) {
        DepthFrame frame = sheet.frame();
        double within = frame.shown(measured);
        if (!frame.isVertical()) {
            return within;
        }
        double onPath = frame.axis().unit().convert(path().to(frame.scale(), measured), frame.unit());
        Interval extent = frame.extent();
        return within <= extent.top()
                ? Math.min(within, onPath)
                : within >= extent.base() ? Math.max(within, onPath) : within;
    }

    /** The measured depth at a shown one. It stops at the ends of the logs. */
    public double measured(double shown) {
        DepthFrame frame = sheet.frame();
        return Math.max(frame.axis().top(), Math.min(frame.axis().base(), frame.measured(shown)));
    }
}
