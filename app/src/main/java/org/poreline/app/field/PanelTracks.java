package org.poreline.app.field;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.poreline.app.layout.Layout;
import org.poreline.app.layout.Track;
import org.poreline.app.tracks.Column;
import org.poreline.app.tracks.Sheet;
import org.poreline.method.Result;
import org.poreline.well.DepthScale;
import org.poreline.well.DepthUnit;

/**
 * The tracks that all wells of a panel share. A track that one well can fill is drawn in every well, so that the eye
 * finds it in the same place.
 *
 * @param widths of each track of the layout; zero for one that no well has filled, and for the depth track
 * @param stretch how many times their own width the tracks of curves are drawn
 */
public record PanelTracks(Layout layout, DepthUnit unit, List<Double> widths, double stretch) {

    // Room for a well's name, where it has few tracks or none.
    private static final double LEAST_WIDTH = 70;

    public static PanelTracks of(Layout template, DepthUnit unit) {
        return new PanelTracks(
                template.withDepths(DepthScale.TVDSS, Optional.of(unit)),
                unit,
                template.tracks().stream().map(track -> 0.0).toList(),
                1);
    }

    /** A well's logs in these tracks. This computes the curves that are shown. */
    public Sheet sheetOf(Result result) {
        return Sheet.of(result, layout);
    }

    /** With room for the tracks that a well fills. */
    public PanelTracks including(Sheet sheet) {
        List<Double> wider = new ArrayList<>(widths);
        sheet.columns().stream()
                .filter(column -> !column.is(Track.Kind.DEPTH))
                .forEach(column -> wider.set(column.index(), Math.max(wider.get(column.index()), column.width())));
        return new PanelTracks(layout, unit, List.copyOf(wider), stretch);
    }

    PanelTracks stretched(double times) {
        return new PanelTracks(layout, unit, widths, times);
    }

    /** The width of the tracks of curves before they are stretched. */
    double elasticWidth() {
        return IntStream.range(0, widths.size())
                .filter(this::isElastic)
                .mapToDouble(widths::get)
                .sum();
    }

    /** The width of the tracks that are never stretched. */
    double rigidWidth() {
        return widths.stream().mapToDouble(Double::doubleValue).sum() - elasticWidth();
    }

    double width() {
        return Math.max(
                LEAST_WIDTH,
                IntStream.range(0, widths.size()).mapToDouble(this::width).sum());
    }

    private boolean isElastic(int track) {
        return layout.tracks().get(track).kind() == Track.Kind.CURVES;
    }

    private double width(int track) {
        return Math.floor(widths.get(track) * (isElastic(track) ? stretch : 1));
    }

    /** The sheet with its tracks in their shared places; empty if there is no track. */
    Optional<Sheet> arrange(Sheet sheet) {
        List<Column> placed = new ArrayList<>();
        double left = 0;
        for (int t = 0; t < widths.size(); t++) {
            int track = t;
            if (width(track) > 0) {
                placed.add(new Column(
                        track,
                        layout.tracks().get(track),
                        sheet.columns().stream()
                                .filter(column -> column.index() == track)
                                .flatMap(column -> column.traces().stream())
                                .toList(),
                        left,
                        width(track)));
                left += width(track);
            }
        }
        return placed.isEmpty()
                ? Optional.empty()
                : Optional.of(new Sheet(sheet.result(), layout, sheet.frame(), List.copyOf(placed)));
    }
}
