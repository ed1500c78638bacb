package org.poreline.app.export;

import java.util.List;
import java.util.Optional;
import org.poreline.method.Result;
import org.poreline.well.Curve;
import org.poreline.well.DepthUnit;
import org.poreline.well.Interval;

/**
 * Which logs to export.
 *
 * @param computed mnemonics of computed curves
 * @param inputs names of imported or derived curves, or of array logs
 * @param interval in the well's depth unit; empty for all depths
 * @param unit of the exported depths; empty for the well's
 */
public record ExportOptions(
        List<String> computed, List<String> inputs, Optional<Interval> interval, Optional<DepthUnit> unit) {
    public ExportOptions {
        computed = List.copyOf(computed);
        inputs = List.copyOf(inputs);
    }

    /** Every computed curve at every depth. */
    public static ExportOptions computedOf(Result result) {
        return new ExportOptions(
                result.curves().stream().map(Curve::name).toList(), List.of(), Optional.empty(), Optional.empty());
    }
}
