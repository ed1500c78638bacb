package org.poreline.app.report;

import java.math.BigDecimal;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import org.poreline.method.Segment;
import org.poreline.pay.ZonePay;
import org.poreline.well.Series;
import org.poreline.well.Statistics;

/** Figures and lists as the report writes them. What is not known is a dash. */
final class ReportFormats {
    static final String NONE = "–";

    private ReportFormats() {}

    static String fixed(double value, int decimals) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value)
                        .setScale(decimals, java.math.RoundingMode.HALF_UP)
                        .toPlainString()
                : NONE;
    }

    /** A thickness. A little is never rounded to none. */
    static String thickness(double value) {
        return value > 1e-6 && value < 0.05 ? "<0.1" : fixed(value, 1);
    }

    static String percent(double fraction, int decimals) {
        return Double.isFinite(fraction) ? fixed(100 * fraction, decimals) + "%" : NONE;
    }

    /** A share, which is rounded neither to none nor to all. */
    static String share(double fraction) {
        return fraction > 0 && fraction < 0.005
                ? "<1%"
                : percent(fraction < 1 - 1e-9 ? Math.min(0.99, fraction) : fraction, 0);
    }

    static String significant(double value, int digits) {
        return Double.isFinite(value) ? Statistics.text(value, digits) : NONE;
    }

    /** Two ends, or one where they read the same. */
    static String range(String low, String high) {
        return low.equals(high) ? low : low + " to " + high;
    }

    static String range(ZonePay.Range range, int decimals) {
        return range.p10() > 0 ? fixed(range.p90(), decimals) + " to " + fixed(range.p10(), decimals) : NONE;
    }

    /** The least and the greatest value in some parts of a well. */
    static String range(Series values, List<Segment> parts) {
        DoubleSummaryStatistics found = parts.stream()
                .flatMapToInt(Segment::indices)
                .mapToDouble(values::at)
                .filter(Double::isFinite)
                .summaryStatistics();
        return range(significant(found.getMin(), digits(found)), significant(found.getMax(), digits(found)));
    }

    // A depth keeps its decimal.
    private static int digits(DoubleSummaryStatistics values) {
        return Math.abs(values.getMax()) >= 1000 ? 5 : values.getMin() == values.getMax() ? 4 : 3;
    }

    /** "A, B and C". */
    static String list(List<String> items) {
        int last = items.size() - 1;
        return last < 1
                ? String.join("", items)
                : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
    }

    static String count(int count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    static String capitalised(String text) {
        return text.isEmpty() ? text : text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
    }

    /** With a full stop, unless it ends in one, as the name of a formation often does. */
    static String sentence(String text) {
        return text.endsWith(".") ? text : text + ".";
    }
}
