package org.poreline.fluidcall;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.poreline.fluidcall.internal.CallParameters;
import org.poreline.method.Output;
import org.poreline.method.Result;
import org.poreline.well.DepthAxis;
import org.poreline.well.Interval;
import org.poreline.well.Series;

/**
 * An interval in which the acoustic call and resistivity disagree, with its medians.
 *
 * @param metres its length along the hole
 */
public record Conflict(
        Interval interval, double metres, Kind kind, double phc, double acousticSw, double resistivitySw) {
    /** Which of the two sees the hydrocarbon. */
    public enum Kind {
        SOUND_ONLY("hydrocarbon by sonic, water by resistivity: possible low-resistivity pay"),
        RESISTIVITY_ONLY("hydrocarbon by resistivity, water by sonic");

        private final String label;

        Kind(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }
    }

    /** Every conflict of a result, top down. */
    public static List<Conflict> in(Result result) {
        DepthAxis depth = result.well().depth();
        Series flag = result.series(CallParameters.DISAGREE);
        return Stream.of(Kind.values())
                .flatMap(kind ->
                        SampleInterval.where(depth, i -> flag.at(i) == (kind == Kind.SOUND_ONLY ? 1 : -1)).stream()
                                .map(stretch -> new Conflict(
                                        stretch.interval(depth),
                                        stretch.metres(),
                                        kind,
                                        stretch.median(result.series(Output.PHC)::at),
                                        stretch.median(result.series(Output.SWA_P50)::at),
                                        stretch.median(result.series(Output.SWT)::at))))
                .sorted(Comparator.comparingDouble(conflict -> conflict.interval.top()))
                .toList();
    }
}
