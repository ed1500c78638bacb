package org.poreline.app.charts;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.poreline.method.Result;
import org.poreline.method.Segment;
import org.poreline.well.DepthAxis;
import org.poreline.well.InvalidInputException;
import org.poreline.well.Quantity;
import org.poreline.well.Series;

/** What a chart or view is about: a result, in one zone or in the whole well. */
public record Scope(Result result, Optional<String> zone, SampleStyle style) {
    public Scope(Result result, Optional<String> zone) {
        this(result, zone, SampleStyle.PLAIN);
    }

    public static Scope wholeWell(Result result) {
        return new Scope(result, Optional.empty());
    }

    /** The first sample in scope. */
    public int from() {
        return zone.flatMap(result::segment).map(Segment::from).orElse(0);
    }

    /** One past the last sample in scope. */
    public int to() {
        return zone.isEmpty()
                ? result.well().depth().size()
                : zone.flatMap(result::segment).map(Segment::to).orElse(0);
    }

    public IntStream indices() {
        return IntStream.range(from(), to());
    }

    /** The samples in scope that the user's filters keep. */
    public IntStream kept() {
        return indices().filter(style::keeps);
    }

    /** The segment whose parameters stand for the scope: the zone's, else the first water pick's, else the longest. */
    public Segment segment() {
        return zone.flatMap(result::segment)
                .or(() -> result.interpretation().picks().stream()
                        .findFirst()
                        .map(pick -> result.segmentAt(result.well().depth().nearest(pick.middle()))))
                .orElseGet(() -> result.segments().stream()
                        .reduce((a, b) -> b.to() - b.from() > a.to() - a.from() ? b : a)
                        .orElseThrow());
    }

    /** The well's name, and the zone's if there is one. */
    public String label() {
        return result.well().name() + zone.map(name -> ", " + name).orElse("");
    }

    /** The sample whose parameters and temperature stand for a scope: in its water pick if it has one. */
    public int referenceSample() {
        Segment segment = segment();
        DepthAxis depth = result().well().depth();
        return result().interpretation().picks().stream()
                .mapToInt(pick -> depth.nearest(pick.middle()))
                .filter(segment::contains)
                .findFirst()
                .orElse((segment.from() + segment.to()) / 2);
    }

    /** The curve that a chart cannot do without. */
    public Series need(Quantity quantity, String chart) {
        return result().find(quantity)
                .orElseThrow(() -> new InvalidInputException(
                        chart + " needs " + quantity.label().toLowerCase(Locale.ROOT) + ", which this well lacks."));
    }
}
