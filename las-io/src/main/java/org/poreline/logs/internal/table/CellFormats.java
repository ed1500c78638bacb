package org.poreline.logs.internal.table;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** How a workbook's number formats show a number, which decides what it means. */
final class CellFormats {
    enum Shown {
        NUMBER,
        PERCENT,
        DATE
    }

    private final Map<String, Shown> known = new HashMap<>();

    Shown of(@Nullable String format) {
        return format == null ? Shown.NUMBER : known.computeIfAbsent(format, CellFormats::shown);
    }

    private static Shown shown(String format) {
        String codes = format.replaceAll("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].", "");
        if (codes.contains("%")) {
            return Shown.PERCENT;
        }
        return codes.matches("(?i)[^#0]*(yy|dd|mm|d/m|m/d|h:).*") ? Shown.DATE : Shown.NUMBER;
    }

    static String percent(BigDecimal number) {
        return number.scaleByPowerOfTen(2) + "%";
    }

    /** @param days the number in the cell, which is below 1 for a time of day */
    static String date(LocalDateTime date, double days) {
        boolean isMidnight = date.toLocalTime().equals(LocalTime.MIDNIGHT);
        return (days < 1 ? date.toLocalTime() : isMidnight ? date.toLocalDate() : date).toString();
    }
}
