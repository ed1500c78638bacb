package org.poreline.app.tracks;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.poreline.app.layout.Fill;
import org.poreline.app.layout.Track;

/** What each shading on a sheet means, in as many lines as it takes. */
public final class Legend {
    private record Entry(Shade shade, double x, int line) {}

    private static final double LINE = 17;
    private static final double SWATCH = 24;

    private final List<Entry> entries = new ArrayList<>();

    public Legend(Sheet sheet, Palette palette, double width) {
        Set<Shade> shades = new LinkedHashSet<>();
        if (!sheet.result().interpretation().picks().isEmpty()) {
            shades.add(Shade.pick(palette));
        }
        for (Column column : sheet.columns()) {
            for (Fill fill : column.fills()) {
                shades.addAll(Shade.of(fill, TrackPainter.callFor(sheet, fill).isPresent(), palette));
            }
            if (column.is(Track.Kind.FLAGS)) {
                column.drawn().forEach(flag -> shades.addAll(Shade.of(flag, palette)));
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
