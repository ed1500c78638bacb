package org.poreline.app.charts;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.poreline.well.Curve;
import org.poreline.well.Statistics;

/** Which samples the user wants on a crossplot, and the curve that colours them in place of the plot's own colours. */
public record SampleStyle(Optional<Curve> colour, boolean isColourLog, List<Filter> filters) {
    public static final SampleStyle PLAIN = new SampleStyle(Optional.empty(), false, List.of());

    /** Keeps the samples at which a curve has a value within limits. A limit of NaN is no limit. */
    public record Filter(Curve curve, double low, double high) {
        boolean keeps(int index) {
            double value = curve.values().at(index);
            return !(Double.isNaN(value) || value < low || value > high);
        }

        @Override
        public String toString() {
            String from = Statistics.text(low, 5);
            String to = Statistics.text(high, 5);
            if (Double.isNaN(low)) {
                return curve.name() + (Double.isNaN(high) ? " has a value" : " is at most " + to);
            }
            return curve.name() + (Double.isNaN(high) ? " is at least " + from : " is " + from + " to " + to);
        }
    }

    public boolean keeps(int index) {
        for (Filter filter : filters) {
            if (!filter.keeps(index)) {
                return false;
            }
        }
        return true;
    }

    /** What a chart must say of the filters, so that a copy of it cannot mislead. Blank if there are none. */
    public String note() {
        return filters.isEmpty()
                ? ""
                : filters.stream()
                        .map(Filter::toString)
                        .collect(Collectors.joining(" and ", "Only samples where ", ""));
    }
}
