package org.poreline.logs;

import java.nio.charset.Charset;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/**
 * How to read a file. Start from {@link #DEFAULT}. Both callbacks may be called from any thread.
 *
 * @param encoding null to detect it; a byte-order mark always wins
 * @param progress is told the fraction done, which only grows, up to 1
 * @param cancelled once it is true, the read ends with a {@link java.util.concurrent.CancellationException}, as it does
 *     when its thread is interrupted
 * @param columnNames new labels for the columns of a text table or a workbook, such as "MD [ft]", or "-" to leave one
 *     out. A key is a column's number from 1, as in {@link LogFiles#preview}, or its heading
 */
public record ReadOptions(
        @Nullable Charset encoding,
        DecimalMark decimalMark,
        DoubleConsumer progress,
        BooleanSupplier cancelled,
        Map<String, String> columnNames) {
    public static final ReadOptions DEFAULT = new ReadOptions(null, DecimalMark.DETECT, done -> {}, () -> false);

    public ReadOptions {
        columnNames = Map.copyOf(columnNames);
    }

    public ReadOptions(
            @Nullable Charset encoding, DecimalMark decimalMark, DoubleConsumer progress, BooleanSupplier cancelled) {
        this(encoding, decimalMark, progress, cancelled, Map.of());
    }

    /** What stands between the units and the tenths. The other sign may then group thousands. */
    public enum DecimalMark {
        DETECT,
        POINT,
        COMMA
    }

    public ReadOptions withEncoding(@Nullable Charset charset) {
        return new ReadOptions(charset, decimalMark, progress, cancelled, columnNames);
    }

    public ReadOptions withDecimalMark(DecimalMark mark) {
        return new ReadOptions(encoding, mark, progress, cancelled, columnNames);
    }

    public ReadOptions withProgress(DoubleConsumer listener) {
        return new ReadOptions(encoding, decimalMark, listener, cancelled, columnNames);
    }

    public ReadOptions withCancellation(BooleanSupplier isCancelled) {
        return new ReadOptions(encoding, decimalMark, progress, isCancelled, columnNames);
    }

    public ReadOptions withColumnNames(Map<String, String> names) {
        return new ReadOptions(encoding, decimalMark, progress, cancelled, names);
    }
}
