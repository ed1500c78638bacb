package org.poreline.app.print;

import java.util.Optional;
import java.util.OptionalDouble;
import org.poreline.well.Interval;
import org.poreline.well.InvalidInputException;

/**
 * How a log is printed.
 *
 * @param interval measured depths in the well's unit; empty for the logged interval
 * @param scale 200 for 1:200; empty for the most detailed usual scale that keeps the log within a metre of paper
 * @param dpi the resolution of a PNG
 */
public record PrintOptions(Optional<Interval> interval, OptionalDouble scale, Paper paper, double dpi) {
    public static final PrintOptions DEFAULTS =
            new PrintOptions(Optional.empty(), OptionalDouble.empty(), Paper.CONTINUOUS, Drawing.DEFAULT_DPI);

    public PrintOptions {
        if (scale.isPresent() && !(scale.getAsDouble() >= 1 && scale.getAsDouble() <= 1e6)) {
            throw new InvalidInputException("The depth scale must be from 1 to 1000000, as 200 is for 1:200.");
        }
        if (!(dpi >= 30 && dpi <= 2400)) {
            throw new InvalidInputException("The resolution must be from 30 to 2400 dots per inch.");
        }
    }

    public PrintOptions withInterval(Interval newInterval) {
        return new PrintOptions(Optional.of(newInterval), scale, paper, dpi);
    }

    public PrintOptions withScale(double newScale) {
        return new PrintOptions(interval, OptionalDouble.of(newScale), paper, dpi);
    }

    public PrintOptions withPaper(Paper newPaper) {
        return new PrintOptions(interval, scale, newPaper, dpi);
    }

    public PrintOptions withDpi(double newDpi) {
        return new PrintOptions(interval, scale, paper, newDpi);
    }
}
