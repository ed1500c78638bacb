package org.poreline.app.tracks;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.poreline.app.layout.Colour;
import org.poreline.app.layout.CurveRef;
import org.poreline.app.layout.Layout;
import org.poreline.app.layout.Scale;
import org.poreline.app.layout.Templates;
import org.poreline.app.layout.Trace;
import org.poreline.app.layout.Track;
import org.poreline.engine.Engine;
import org.poreline.interpretation.Interpretation;
import org.poreline.method.Result;
import org.poreline.nmr.internal.NmrParameters;
import org.poreline.nmr.internal.T2Distribution;
import org.poreline.well.Curve;
import org.poreline.well.Statistics;
import org.poreline.well.Unit;
import org.poreline.well.Well;

/** Gives a curve that is put on the tracks a scale and a colour to start from. */
public final class DefaultTraceStyle {
    private static final List<String> COLOURS =
            List.of("ink", "water", "gas", "oil", "purple", "orange", "teal", "brown");
    private static final Set<Unit.Dimension> SPAN_DECADES =
            Set.of(Unit.Dimension.RESISTIVITY, Unit.Dimension.PERMEABILITY);

    private static final int MOST_FALLBACK_TRACKS = 8;

    private DefaultTraceStyle() {}

    /** The layout, and if none of the well's curves is on it, a track for each of the first few that vary. */
    public static Layout orFirstCurves(Layout layout, Well well) {
        Result logs = Engine.interpret(well, Interpretation.DEFAULTS, Set.of());
        if (!Sheet.of(logs, layout).isBlank()) {
            return layout;
        }
        List<Track> first = Stream.concat(
                        well.arrays().stream().map(array -> CurveRef.array(array.name())),
                        well.singleCurves().stream()
                                .filter(curve ->
                                        Statistics.typical(curve.values(), 1) < Statistics.typical(curve.values(), 99))
                                .map(curve -> CurveRef.input(curve.name())))
                .limit(MOST_FALLBACK_TRACKS)
                .map(ref -> track(ref, logs))
                .toList();
        return new Layout(
                layout.name(),
                Stream.concat(layout.tracks().stream(), first.stream()).toList(),
                layout.scale(),
                layout.unit());
    }

    /** A new track of that one curve. The T2 distribution comes with its mean and its cutoffs. */
    public static Track track(CurveRef ref, Result result) {
        CurveRef mean = CurveRef.computed(NmrParameters.LOG_MEAN.mnemonic());
        return result.detail(T2Distribution.class)
                .filter(t2 -> ref.equals(mean) || ref.equals(CurveRef.array(t2.name())))
                .flatMap(t2 -> shippedTrack(mean))
                .orElseGet(() -> plainTrack(ref, result));
    }

    private static Track plainTrack(CurveRef ref, Result result) {
        Trace trace = trace(ref, result, List.of());
        return shippedTrack(ref)
                .filter(shipped -> shipped.kind() == Track.Kind.FLAGS)
                .map(shipped -> new Track(ref.name(), Track.Kind.FLAGS, shipped.width(), List.of(trace), List.of()))
                .orElseGet(() ->
                        Track.of(ShownTrace.curve(ref, result).map(Curve::name).orElse(ref.name()), List.of(trace)));
    }

    /** The curve as it should look beside some others: on the scale of one that is like it, and in a colour of its own. */
    public static Trace trace(CurveRef ref, Result result, List<Trace> others) {
        Optional<Curve> curve = ShownTrace.curve(ref, result);
        Optional<Trace> usual = usualTrace(ref).or(() -> family(ref, result).flatMap(DefaultTraceStyle::usualTrace));
        Optional<Scale> axis = result.well()
                .array(ref.name())
                .filter(array -> ref.kind() == CurveRef.Kind.ARRAY)
                .map(ArrayAxis::scale);
        Scale scale = others.stream()
                .filter(other ->
                        curve.filter(known -> suits(other, known, result)).isPresent())
                .map(Trace::scale)
                .findFirst()
                .or(() -> axis)
                .or(() -> usual.map(Trace::scale))
                .or(() -> curve.map(DefaultTraceStyle::around))
                .orElse(Scale.linear(0, 1));
        List<Colour> taken = others.stream().map(Trace::colour).toList();
        Colour colour = usual.map(Trace::colour)
                .filter(known -> !taken.contains(known))
                .or(() -> COLOURS.stream()
                        .map(Colour::new)
                        .filter(free -> !taken.contains(free))
                        .findFirst())
                .orElse(new Colour("ink"));
        Trace.Style style = ref.kind() == CurveRef.Kind.PARAMETER ? Trace.Style.DASHED : Trace.Style.SOLID;
        return new Trace(ref, usualTrace(ref).map(Trace::label).orElse(""), scale, colour, style, 1);
    }

    private static Optional<Track> shippedTrack(CurveRef ref) {
        return Templates.shipped().stream()
                .flatMap(layout -> layout.tracks().stream())
                .filter(track ->
                        track.traces().stream().anyMatch(trace -> trace.curve().equals(ref)))
                .findFirst();
    }

    private static Optional<Trace> usualTrace(CurveRef ref) {
        return shippedTrack(ref).stream()
                .flatMap(track -> track.traces().stream())
                .filter(trace -> trace.curve().equals(ref))
                .findFirst();
    }

    // The family that an input serves as, if it does so without a change of unit.
    private static Optional<CurveRef> family(CurveRef ref, Result result) {
        return result.well().mapping().values().stream()
                .filter(mapped -> ref.equals(CurveRef.input(mapped.source().name()))
                        && Unit.parse(mapped.readAs())
                                .equals(Unit.parse(mapped.family().unit())))
                .map(mapped -> CurveRef.family(mapped.family()))
                .findFirst();
    }

    private static boolean suits(Trace other, Curve curve, Result result) {
        double place = other.scale().fraction(Statistics.typical(curve.values(), 50));
        Optional<Unit> unit = Unit.parse(curve.unit());
        return place >= 0
                && place <= 1
                && unit.isPresent()
                && unit.equals(ShownTrace.curve(other.curve(), result).flatMap(known -> Unit.parse(known.unit())));
    }

    // Round limits that hold all but the wildest values.
    private static Scale around(Curve curve) {
        double low = Statistics.typical(curve.values(), 1);
        double high = Statistics.typical(curve.values(), 99);
        if (!Double.isFinite(high - low)) {
            return Scale.linear(0, 1);
        }
        if (low > 0
                && Unit.parse(curve.unit())
                        .filter(unit -> SPAN_DECADES.contains(unit.dimension()))
                        .isPresent()) {
            return new Scale(
                    Math.pow(10, Math.floor(Math.log10(low))), Math.pow(10, Math.floor(Math.log10(high)) + 1), true);
        }
        double range = high - low > 1e-9 * Math.abs(high) ? high - low : Math.max(1, Math.abs(high));
        int power = (int) Math.floor(Math.log10(range / 2));
        double step = Math.pow(10, power);
        double left = Math.floor(low / step);
        double right = Math.max(left + 1, Math.ceil(high / step));
        return Scale.linear(
                BigDecimal.valueOf((long) left, -power).doubleValue(),
                BigDecimal.valueOf((long) right, -power).doubleValue());
    }
}
