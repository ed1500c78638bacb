package org.poreline.app.tracks;

import java.util.List;

/** Draws a curve of classes as a strip of coloured blocks, each named where there is room. */
final class FlagStrip {
    private static final double ROOM_FOR_WORD = 13;

    private FlagStrip() {}

    static void paint(Pen pen, ShownTrace flag, double left, double width, Viewport view, Rows rows) {
        List<Shade> shades = Shade.of(flag, pen.palette);
        float[] extremes = MinMaxIndex.of(flag.values(), rows);
        int[] kinds = new int[rows.count];
        for (int r = 0; r < rows.count; r++) {
            float first = (float) flag.values().at(rows.from[r]);
            kinds[r] = Shade.isRock(flag.trace())
                    ? Shade.indexOf(flag.trace(), first, first)
                    : Shade.indexOf(flag.trace(), extremes[2 * r], extremes[2 * r + 1]);
        }
        for (int first = 0, end; first < rows.count; first = end) {
            end = first + 1;
            while (end < rows.count && kinds[end] == kinds[first] && rows.isJoined[end]) {
                end++;
            }
            double top = Math.max(view.top(), rows.top(first));
            double base = Math.min(view.bottom(), rows.base(end - 1));
            if (kinds[first] >= 0 && base > top) {
                block(pen, shades.get(kinds[first]), left, top, width, base - top);
            }
        }
    }

    private static void block(Pen pen, Shade shade, double left, double top, double width, double height) {
        pen.patch(left, top, width, height, shade);
        if (height >= ROOM_FOR_WORD && width >= 9 && !shade.word().isEmpty()) {
            String word = Pen.width(shade.word(), Pen.SMALL) + 2 <= width
                    ? shade.word()
                    : shade.word().substring(0, 1);
            double middle = top + height / 2;
            pen.box(left, middle - 6, width, 12, shade.colour());
            pen.text(word, Pen.SMALL, pen.palette.ink(), left + width / 2, middle, 0.5);
        }
    }
}
