package org.poreline.app.tracks;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.poreline.app.layout.CurveRef;
import org.poreline.app.layout.Trace;
import org.poreline.core.internal.CorePlugs;
import org.poreline.coresonic.CoreVelocities;
import org.poreline.method.Result;
import org.poreline.minerals.internal.CoreMinerals;
import org.poreline.nmr.internal.MapVolumes;
import org.poreline.rockphysics.Layer;
import org.poreline.saturation.CorePoints;
import org.poreline.saturation.CoreSamples;
import org.poreline.well.Curve;
import org.poreline.well.Family;
import org.poreline.well.Series;
import org.poreline.well.Unit;

/** A trace with its data: a curve, the depths that an array log covers, or sets of core points. */
public record ShownTrace(Trace trace, Curve curve, List<CorePoints> points) {
    private static final double SLOWNESS_AT_UNIT_SPEED = Unit.of("km/s").convert(1, Unit.of("us/ft"));

    /** The trace with its data, unless the result has none for it. */
    static Optional<ShownTrace> of(Trace trace, Result result) {
        CurveRef ref = trace.curve();
        if (ref.kind() == CurveRef.Kind.CORE) {
            List<CorePoints> points = corePoints(ref.name(), result);
            Curve none = Curve.of(
                    "Core",
                    switch (ref.name()) {
                        case "grain-density" -> "g/cm3";
                        case "permeability" -> "mD";
                        default -> "v/v";
                    },
                    "",
                    Series.constant(Double.NaN, result.well().depth().size()));
            return points.isEmpty() ? Optional.empty() : Optional.of(new ShownTrace(trace, none, points));
        }
        if (ref.kind() == CurveRef.Kind.ARRAY) {
            return coverage(ref, result).map(covered -> new ShownTrace(trace, covered, List.of()));
        }
        return curve(ref, result)
                .filter(curve -> curve.values().isConstant()
                        ? !Double.isNaN(curve.values().at(0))
                        : curve.values().hasData())
                .map(curve -> new ShownTrace(trace, curve, List.of()));
    }

    /** Whether a reference names a curve or an array log that has values. */
    public static boolean hasValues(CurveRef ref, Result result) {
        return (ref.kind() == CurveRef.Kind.ARRAY ? coverage(ref, result) : curve(ref, result))
                .filter(found -> found.values().hasData())
                .isPresent();
    }

    // An array log has no one value at a depth. One of its elements stands for the depths that it covers.
    private static Optional<Curve> coverage(CurveRef ref, Result result) {
        return result.well()
                .array(ref.name())
                .flatMap(array -> array.elements().stream()
                        .filter(element -> element.values().hasData())
                        .findFirst()
                        .map(element ->
                                Curve.of(array.name(), ArrayAxis.unit(array), array.description(), element.values())));
    }

    /** The curve that a reference names in a result. */
    public static Optional<Curve> curve(CurveRef ref, Result result) {
        return switch (ref.kind()) {
            case FAMILY -> result.well().curve(Family.of(ref.name()));
            // A derived curve is a computed one only while its formula reads computed curves.
            case COMPUTED -> result.curve(ref.name()).or(() -> derived(ref, result));
            case INPUT -> result.well().curve(ref.name()).or(() -> derived(ref, result));
            case PARAMETER ->
                result.parameter(ref.name())
                        .filter(parameter -> parameter.isNumeric())
                        .map(known -> Curve.lazy(known.key(), known.unit(), known.label(), () -> result.series(known)));
            case CORE, ARRAY -> Optional.empty();
        };
    }

    private static Optional<Curve> derived(CurveRef ref, Result result) {
        return result.interpretation().curves().derived().stream()
                .filter(recipe -> recipe.name().equalsIgnoreCase(ref.name()))
                .findFirst()
                .flatMap(recipe -> result.well().curve(recipe.name()).or(() -> result.curve(recipe.name())));
    }

    private static List<CorePoints> corePoints(String name, Result result) {
        return switch (name) {
            case "porosity" -> CoreSamples.porosity(result);
            case "grain-density" -> CoreMinerals.grainDensity(result);
            case "permeability" -> CorePlugs.permeabilityPoints(result);
            case "saturation" -> CoreSamples.waterSaturation(result);
            case "oil-saturation" -> CoreSamples.oilSaturation(result);
            case "nmr-map-saturation" -> MapVolumes.saturations(result);
            case "p-slowness" -> velocities(result, rock -> SLOWNESS_AT_UNIT_SPEED / rock.vp());
            case "s-slowness" -> velocities(result, rock -> SLOWNESS_AT_UNIT_SPEED / rock.vs());
            case "vpvs" -> velocities(result, Layer::vpVs);
            case "p-impedance" -> velocities(result, Layer::pImpedance);
            case "s-impedance" -> velocities(result, Layer::sImpedance);
            default -> List.of();
        };
    }

    private static List<CorePoints> velocities(Result result, ToDoubleFunction<Layer> property) {
        return CoreVelocities.of(result, result.segments().get(0)).points(property);
    }

    public String name() {
        return trace.label().isBlank() ? curve.name() : trace.label();
    }

    /** A flag's value in words. */
    public String meaning(double value) {
        List<Shade> shades = Shade.of(this, Palette.LIGHT);
        int index = Shade.indexOf(trace, (float) value, (float) value);
        if (shades.size() == 1) {
            return index < 0 ? "no" : "yes";
        }
        return index < 0 ? "none" : shades.get(index).label().toLowerCase(Locale.ROOT);
    }

    public Series values() {
        return curve.values();
    }

    public boolean is(CurveRef.Kind kind) {
        return trace.curve().kind() == kind;
    }

    boolean isDrawn() {
        return trace.style() != Trace.Style.HIDDEN && !isStacked();
    }

    public boolean isStacked() {
        return trace.style() == Trace.Style.STACKED;
    }
}
