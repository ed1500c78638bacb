package org.poreline.app.tracks;

import org.poreline.well.DepthAxis;

/**
 * The samples in view, grouped into rows about one device pixel high; a row is one sample where they lie further apart.
 * Every sample is in a row, so thinning hides nothing, and a frame's cost follows its height, not the well's length.
 */
final class Rows {
    // Keeps far-off neighbours within what a rasteriser handles exactly.
    private static final double REACH = 1e5;
    // Fewer samples are quickly read whole, and blocks kept for each result of a drag would burden the collector.
    private static final int WORTH_BLOCKS = 40_000;

    final int count;

    /** Row r holds the samples from {@code from[r]} up to {@code from[r + 1]}. */
    final int[] from;

    final float[] y;

    /** Whether the row follows the one above with no gap in depth. */
    final boolean[] isJoined;

    /** Whether rows are long enough to be worth looking up in blocks. */
    final boolean isCoarse;

    /** Whether several samples share each row, so that lines run together. */
    final boolean isDense;

    private final float halfStep;

    Rows(Viewport view, double resolution) {
        DepthFrame frame = view.frame();
        DepthAxis axis = frame.axis();
        int start = Math.max(frame.first(), frame.from(view.depths().top()) - 1);
        int end = Math.min(frame.end(), frame.from(view.depths().base()) + 1);
        int most = (int) Math.min(Math.max(0, end - start), view.height() * resolution + 8);
        from = new int[most + 1];
        y = new float[most];
        isJoined = new boolean[most];
        int rows = 0;
        int largest = 0;
        for (int i = start; i < end; rows++) {
            double height = view.y(frame.at(i));
            double pixel = Math.floor(height * resolution);
            int next = Math.max(i + 1, Math.min(end, frame.from(view.shownAt((pixel + 1) / resolution))));
            if (rows == most - 1) {
                next = end;
            } else if (next - i >= 2 * MinMaxIndex.BLOCK && next < end && !axis.isGapAfter(next - 1)) {
                next = aligned(frame, view, i, next, 1 / resolution);
            }
            from[rows] = i;
            y[rows] = (float) (next - i > 1 ? (pixel + 0.5) / resolution : Math.max(-REACH, Math.min(REACH, height)));
            isJoined[rows] = rows > 0 && !axis.isGapAfter(i - 1);
            largest = Math.max(largest, next - i);
            i = next;
        }
        from[rows] = end;
        count = rows;
        isCoarse = largest >= 2 * MinMaxIndex.BLOCK && end - start > WORTH_BLOCKS;
        isDense = end - start > 1.5 * view.height();
        halfStep = (float) Math.max(0.5 / resolution, axis.unit().convert(axis.step(), frame.unit()) * view.zoom() / 2);
    }

    // Ending on a block's edge makes a row a few look-ups. It may take samples from less than a pixel further down.
    private static int aligned(DepthFrame frame, Viewport view, int from, int to, double pixel) {
        int block = Integer.highestOneBit((to - from) / 2);
        int edge = (to + block - 1) & -block;
        boolean isNear = edge < frame.end()
                && frame.at(edge) <= view.depths().base()
                && (frame.at(edge) - frame.at(to - 1)) * view.zoom() < pixel;
        return isNear ? edge : to;
    }

    /** Where the row's cell begins: midway to the row above. */
    float top(int row) {
        return isJoined[row] ? (y[row - 1] + y[row]) / 2 : y[row] - halfStep;
    }

    float base(int row) {
        return row + 1 < count && isJoined[row + 1] ? top(row + 1) : y[row] + halfStep;
    }
}
