package org.poreline.logs.internal;

/** Sizes beyond which a file is refused. Each is far above what logging tools deliver. */
public final class Limits {
    public static final long FILE_BYTES = 8L << 30;
    public static final int LINE_BYTES = 4 << 20;
    public static final int HEADER_BYTES = 64 << 20;
    public static final int COLUMNS = 100_000;
    public static final int ROWS = 500_000_000;
    public static final int SECTIONS = 2_000;
    public static final long UNPACKED_BYTES = 2L << 30;

    private Limits() {}

    public static Refusal lineTooLong(int line) {
        return new Refusal(line, "A line is longer than the limit of " + (LINE_BYTES >> 20) + " MB.");
    }

    public static void checkColumns(long columns, int line) {
        if (columns > COLUMNS) {
            throw new Refusal(line, "There are " + columns + " columns; the limit is " + COLUMNS + ".");
        }
    }

    /** Refuses before allocating, which is quicker and clearer than running out of memory. */
    public static void checkValues(long rows, long columns) {
        if (rows > ROWS) {
            throw new Refusal("There are " + rows + " rows; the limit is " + ROWS + ".");
        }
        if (rows * columns * Double.BYTES > Runtime.getRuntime().maxMemory()) {
            throw outOfMemory();
        }
    }

    public static Refusal outOfMemory() {
        return new Refusal(
                "Its values need more than the " + (Runtime.getRuntime().maxMemory() >> 20)
                        + " MB of memory that Java may use. Start Java with a larger -Xmx.");
    }
}
