package org.poreline.app.tracks;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.poreline.app.layout.Fill;
import org.poreline.app.layout.Track;
import org.poreline.well.Series;

/** What each shading on a sheet means, in as many lines as it takes. */
public final class Legend {
    private record Entry(Shade shade, double x, int line) {}

    private static final double LINE = 17;
    private static final double SWATCH = 24;
    private static final double LEAST_BAND = 0.02;

    private final List<Entry> entries = new ArrayList<>();

    public Legend(Sheet sheet, Palette palette, double width) {
        Set<Shade> shades = new LinkedHashSet<>();
        if (!sheet.result().interpretation().picks().isEmpty()) {
            shades.add(Shade.pick(palette));
        }
        for (Column column : sheet.columns()) {
            for (Fill fill : column.fills()) {
                if (column.band(fill)
                        .filter(band -> !holds(band, value -> value > LEAST_BAND))
                        .isEmpty()) {
                    shades.addAll(Shade.of(
                            column, fill, TrackPainter.callFor(sheet, fill).isPresent(), palette));
                }
            }
            if (column.drawn().stream()
                    .flatMap(shown -> EditMarks.of(sheet.result(), shown.trace().curve()).stream())
                    .anyMatch(edited -> edited.marks().stream().anyMatch(EditMarks::isInterval))) {
                shades.add(EditMarks.shade(palette));
            }
            if (column.is(Track.Kind.FLAGS)) {
                column.drawn().forEach(flag -> shades.addAll(shadesOf(flag, palette)));
            }
        }
        shades.removeIf(shade -> shade.label().isBlank());
        double x = 0;
        int line = 0;
        for (Shade shade : shades) {
            double length = SWATCH + 4 + Pen.width(shade.label(), Pen.TEXT);
            if (x > 0 && x + length > width) {
                x = 0;
                line++;
            }
            entries.add(new Entry(shade, x, line));
            x += length + 14;
        }
    }

    // Of the rocks, only those that the well has.
    private static List<Shade> shadesOf(ShownTrace flag, Palette palette) {
        List<Shade> all = Shade.of(flag, palette);
        return IntStream.range(0, all.size())
                .filter(k -> !Shade.isRock(flag.trace()) || holds(flag, value -> value == k + 1))
                .mapToObj(all::get)
                .toList();
    }

    private static boolean holds(ShownTrace shown, DoublePredicate test) {
        Series values = shown.values();
        return IntStream.range(0, values.size()).mapToDouble(values::at).anyMatch(test);
    }

    public double height() {
        return entries.isEmpty() ? 0 : LINE * (entries.get(entries.size() - 1).line + 1);
    }

    public void paint(Pen pen, double top) {
        for (Entry entry : entries) {
            double y = top + entry.line * LINE;
            pen.box(entry.x, y, SWATCH, 13, pen.grey(0.45));
            pen.patch(entry.x + 0.5, y + 0.5, SWATCH - 1, 12, entry.shade);
            pen.text(entry.shade.label(), Pen.TEXT, pen.palette.ink(), entry.x + SWATCH + 4, y + 6.5, 0);
        }
    }
}
