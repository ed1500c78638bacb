package org.poreline.app.field;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.poreline.app.layout.PanelSetup;
import org.poreline.app.tracks.Sheet;
import org.poreline.field.internal.ZoneOrder;
import org.poreline.method.Result;
import org.poreline.well.DepthUnit;
import org.poreline.well.Interval;
import org.poreline.well.InvalidInputException;

/**
 * Wells side by side on one depth scale. From the left it has the depth axis, and then for each well a strip of measured
 * depths, its tracks, and a gap across which its zones are joined to the next well's. Lengths are in screen pixels.
 */
public final class CorrelationPanel {

    /** The width of the depth axis. */
    public static final double AXIS = 50;

    static final double MEASURED_STRIP = 40;
    static final double NAME_HEIGHT = 46;

    private static final double LEAST_GAP = 66;
    private static final double WIDEST_GAP = 150;
    private static final double LEAST_STRETCH = 0.85;
    private static final double MOST_STRETCH = 1.8;
    // The height of the track headers until a well has been drawn.
    private static final double USUAL_HEADER = 98;
    private static final double LEAST_MARGIN_METRES = 20;

    private final List<PanelWell> wells;
    private final PanelTracks tracks;
    private final Optional<String> flattenOn;
    private final List<String> zones;
    private final double gap;
    private final double wellWidth;
    private final List<Optional<Sheet>> sheets;
    private final List<WellGap> gaps;
    private final double headerHeight;

    private CorrelationPanel(
            List<PanelWell> wells, PanelTracks tracks, Optional<String> flattenOn, List<String> zones, double gap) {
        this.wells = List.copyOf(wells);
        this.tracks = tracks;
        this.flattenOn = flattenOn;
        this.zones = zones;
        this.gap = gap;
        wellWidth = MEASURED_STRIP + tracks.width();
        sheets = wells.stream()
                .map(well -> well.section().flatMap(section -> tracks.arrange(section.sheet())))
                .toList();
        gaps = IntStream.range(0, gapCount())
                .mapToObj(k -> WellGap.between(
                        wells.get(k),
                        k + 1 < wells.size() ? wells.get(k + 1) : PanelWell.absent("", ""),
                        zones,
                        flattenOn))
                .toList();
        headerHeight = sheets.stream()
                .flatMap(Optional::stream)
                .mapToDouble(Sheet::headerHeight)
                .max()
                .orElse(USUAL_HEADER);
    }

    /**
     * Hangs the wells on the datum.
     *
     * @param zones the names of the zones of all the wells, from the top down, which fixes their colours
     */
    public static CorrelationPanel of(
            List<PanelWell> wells, PanelTracks tracks, Optional<String> flattenOn, List<String> zones) {
        return new CorrelationPanel(PanelDatum.hang(wells, flattenOn), tracks, flattenOn, zones, LEAST_GAP);
    }

    /**
     * The panel of these results, from left to right. It is on TVDSS if none of them has the top that the setup names.
     *
     * @throws InvalidInputException if there is no well
     */
    public static CorrelationPanel of(List<Result> results, PanelSetup setup) {
        if (results.isEmpty()) {
            throw new InvalidInputException("The correlation panel has no wells. Choose some first.");
        }
        PanelTracks tracks = PanelTracks.of(
                PanelTemplates.of(setup), results.get(0).well().depth().unit());
        List<PanelWell> wells = new ArrayList<>();
        for (Result result : results) {
            Sheet sheet = tracks.sheetOf(result);
            tracks = tracks.including(sheet);
            wells.add(PanelWell.of(new WellSection(sheet)));
        }
        List<String> zones =
                ZoneOrder.ofWells(results.stream().map(Result::interpretation).toList());
        return of(wells, tracks, datumAmong(setup, zones), zones);
    }

    /** The top to flatten on, if it is still among the zones. */
    public static Optional<String> datumAmong(PanelSetup setup, List<String> zones) {
        return setup.flattenOn()
                .flatMap(wanted -> zones.stream()
                        .filter(zone -> ZoneOrder.same(zone, wanted))
                        .findFirst());
    }

    /** Stretched or squeezed to a width, as far as it stays readable. */
    public CorrelationPanel fitted(double width) {
        double room = width - AXIS - wells.size() * (MEASURED_STRIP + tracks.rigidWidth());
        double elastic = Math.max(1, wells.size() * tracks.elasticWidth());
        double leastGaps = gapCount() * LEAST_GAP;
        // Spare room is shared between the tracks and the gaps. A want of it falls on the tracks alone.
        double times = Math.min(room / (elastic + leastGaps), (room - leastGaps) / elastic);
        PanelTracks fitted = tracks.stretched(Math.max(LEAST_STRETCH, Math.min(MOST_STRETCH, times)));
        double spare = width - AXIS - wells.size() * (MEASURED_STRIP + fitted.width());
        double newGap = Math.max(LEAST_GAP, Math.min(WIDEST_GAP, Math.floor(spare / Math.max(1, gapCount()))));
        return new CorrelationPanel(wells, fitted, flattenOn, zones, newGap);
    }

    /** Only the wells {@code [from, to)}, hung and coloured as they are here. */
    public CorrelationPanel part(int from, int to) {
        return new CorrelationPanel(wells.subList(from, to), tracks, flattenOn, zones, gap);
    }

    /** With one well held where it is, as it must be while the top that it hangs from is dragged. */
    public CorrelationPanel holding(int index, double offset) {
        List<PanelWell> held = new ArrayList<>(wells);
        held.set(index, wells.get(index).withOffset(offset));
        return new CorrelationPanel(held, tracks, flattenOn, zones, gap);
    }

    public List<PanelWell> wells() {
        return wells;
    }

    public Optional<String> flattenOn() {
        return flattenOn;
    }

    public List<String> zones() {
        return zones;
    }

    public DepthUnit unit() {
        return tracks.unit();
    }

    /** What the panel's depths are, such as "m TVDSS". */
    public String depthName() {
        return unit().symbol()
                + flattenOn.map(zone -> " below the top of " + zone).orElse(" TVDSS");
    }

    /** A well's tracks in their places, if it is drawn. */
    public Optional<Sheet> sheet(int index) {
        return sheets.get(index);
    }

    List<WellGap> gaps() {
        return gaps;
    }

    // A single well has a gap after it, for the names of its zones.
    private int gapCount() {
        return wells.size() == 1 ? 1 : Math.max(0, wells.size() - 1);
    }

    double gap() {
        return gap;
    }

    /** The width of one well, with its strip of measured depths. */
    public double wellWidth() {
        return wellWidth;
    }

    /** Where a well begins, before any sideways scrolling. */
    public double left(int index) {
        return AXIS + index * (wellWidth + gap);
    }

    public double width() {
        return AXIS + wells.size() * wellWidth + gapCount() * gap;
    }

    /** The height of the wells' names and track headers. */
    public double bodyTop() {
        return NAME_HEIGHT + headerHeight;
    }

    /** The well at a distance from the left, or else the one to the left of the gap there. */
    public int nearest(double x) {
        return (int) Math.max(0, Math.min(wells.size() - 1, Math.floor((x - AXIS) / (wellWidth + gap))));
    }

    /** The well at a distance from the left; empty in a gap. */
    public OptionalInt wellAt(double x) {
        int index = nearest(x);
        return !wells.isEmpty() && x >= left(index) && x <= left(index) + wellWidth
                ? OptionalInt.of(index)
                : OptionalInt.empty();
    }

    /** The depths of all logs; empty if no well is drawn. */
    public Optional<Interval> extent() {
        return union(section -> Optional.of(section.sheet().frame().extent()));
    }

    /** The depths of a zone in all wells, with some rock above and below. */
    public Optional<Interval> around(String zone) {
        return union(section ->
                        section.span(zone).map(span -> new Interval(span.top(), Math.max(span.base(), span.top() + 1))))
                .map(all -> {
                    double margin = Math.max(LEAST_MARGIN_METRES / unit().metres(), all.thickness() / 6);
                    return new Interval(
                            10 * Math.floor((all.top() - margin) / 10), 10 * Math.ceil((all.base() + margin) / 10));
                });
    }

    /** What to show unasked: the zone that is flattened on, or else the depths where the main logs were run. */
    public Optional<Interval> usualDepths() {
        return flattenOn.flatMap(this::around).or(this::mainDepths);
    }

    // One well that was logged far above the others must not squeeze them all, as long as it stays in view.
    private Optional<Interval> mainDepths() {
        List<Interval> logged = wells.stream()
                .flatMap(well -> well
                        .section()
                        .map(section -> new Interval(
                                section.main().top() - well.offset(),
                                section.main().base() - well.offset()))
                        .stream())
                .sorted(Comparator.comparingDouble(Interval::top))
                .toList();
        return union(section -> Optional.of(section.main())).map(all -> {
            double second = logged.size() > 2 ? logged.get(1).top() : all.top();
            boolean isFarAbove = second - all.top() > all.base() - second;
            return isFarAbove && logged.get(0).base() > second ? new Interval(second, all.base()) : all;
        });
    }

    private Optional<Interval> union(Function<WellSection, Optional<Interval>> depths) {
        DoubleSummaryStatistics all = new DoubleSummaryStatistics();
        for (PanelWell well : wells) {
            well.section().flatMap(depths).ifPresent(own -> {
                all.accept(own.top() - well.offset());
                all.accept(own.base() - well.offset());
            });
        }
        return all.getMax() > all.getMin() ? Optional.of(new Interval(all.getMin(), all.getMax())) : Optional.empty();
    }
}
