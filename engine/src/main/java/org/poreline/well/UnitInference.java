package org.poreline.well;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Decides which unit a curve is really in, from its label and from whether its values are possible in that unit. */
final class UnitInference {
    /** The median of a real log lies between low and high in the family's unit; the candidates are tried in order. */
    private record Expectation(double low, double high, List<String> candidates) {}

    private static final List<String> SLOWNESS = List.of("us/ft", "us/m", "km/s", "m/s", "ft/s");
    private static final List<String> VELOCITY = List.of("km/s", "m/s", "ft/s", "us/ft", "us/m");
    // A P slowness above this is as likely fast rock logged per metre as soft mud logged per foot.
    private static final double DOUBTFUL_SLOWNESS = 160;

    private UnitInference() {}

    /** Whether the curve's unit could be the family's. A blank or unknown unit could. */
    static boolean suits(Curve curve, Family family) {
        Optional<Unit> wanted = Unit.parse(family.unit());
        return declared(curve, family)
                .map(unit -> wanted.isPresent() && unit.convertsTo(wanted.get()))
                .orElse(true);
    }

    private static Optional<Unit> declared(Curve curve, Family family) {
        boolean isFahrenheit = family == Family.TEMPERATURE && curve.unit().equalsIgnoreCase("F");
        return Unit.parse(isFahrenheit ? "°F" : curve.unit());
    }

    static Mapped read(Family family, Curve curve, boolean isUsersUnit, DepthAxis depth, @Nullable Mapped pSlowness) {
        if (family.unit().isEmpty()) {
            return new Mapped(family, curve, "", curve, "");
        }
        Unit target = Unit.of(family.unit());
        double median = Statistics.typical(curve.values(), 50);
        Optional<Unit> declared = declared(curve, family);
        Expectation expected = expectation(family, curve, depth, declared.isPresent(), pSlowness);
        Optional<Unit> fitting = expected.candidates.stream()
                .map(Unit::of)
                .filter(unit -> fits(unit.convert(median, target), expected))
                .findFirst();
        String values = "its values (median " + Statistics.text(median, 4) + ")";
        Unit unit;
        String remark = "";
        if (declared.isEmpty()) {
            unit = fitting.orElse(Unit.of(expected.candidates.get(0)));
            remark = curve.name()
                    + (curve.unit().isBlank() ? " has no unit" : " has the unknown unit \"" + curve.unit() + "\"")
                    + (fitting.isPresent() && Double.isFinite(expected.high)
                            ? "; " + values + " suggest "
                            : "; it is taken to be in ")
                    + unit.symbol() + "."
                    + (fitting.isPresent() ? "" : " Its values fit no usual unit: check the curve.");
        } else if (Double.isNaN(median) || fits(declared.get().convert(median, target), expected)) {
            unit = declared.get();
        } else if (fitting.isPresent() && !isUsersUnit) {
            unit = fitting.get();
            remark = curve.name() + " is labelled " + curve.unit() + ", but " + values + " only make sense in "
                    + unit.symbol() + ", so it is read as that.";
        } else {
            unit = declared.get();
            remark = curve.name() + " is read as " + unit.symbol() + ", though " + values + " are unusual for that.";
        }
        if (remark.isEmpty()
                && !isUsersUnit
                && family == Family.P_SLOWNESS
                && unit.equals(target)
                && median > DOUBTFUL_SLOWNESS) {
            remark = curve.name() + " is read as us/ft, but " + values + " would also fit fast rock in us/m: check it.";
        }
        Curve converted = Curve.lazy(
                curve.name(), family.unit(), curve.description(), () -> unit.convert(curve.values(), target));
        return new Mapped(family, curve, unit.symbol(), converted, remark);
    }

    private static boolean fits(double value, Expectation expected) {
        return value >= expected.low && value <= expected.high;
    }

    private static Expectation expectation(
            Family family, Curve curve, DepthAxis depth, boolean isLabelled, @Nullable Mapped pSlowness) {
        List<String> sonic = curve.name().toUpperCase(Locale.ROOT).startsWith("V") ? VELOCITY : SLOWNESS;
        return switch (family) {
            case TVD -> anyValue(depth.unit().symbol());
            case CALIPER, BIT_SIZE -> new Expectation(2, 40, List.of("in", "mm", "m"));
            case DENSITY -> new Expectation(1, 3.6, List.of("g/cm3", "kg/m3"));
            case DENSITY_CORRECTION -> new Expectation(-0.5, 0.5, List.of("g/cm3", "kg/m3"));
            case NEUTRON -> new Expectation(0.008, 1, List.of("v/v", "%"));
            case P_SLOWNESS -> new Expectation(40, isLabelled ? 200 : DOUBTFUL_SLOWNESS, sonic);
            case S_SLOWNESS -> shear(curve, sonic, isLabelled, pSlowness);
            default -> anyValue(family.unit());
        };
    }

    // Shear slownesses per foot and per metre overlap, so Vp/Vs at the same depths decides between them.
    private static Expectation shear(
            Curve curve, List<String> candidates, boolean isLabelled, @Nullable Mapped pSlowness) {
        double p = Double.NaN;
        if (pSlowness != null) {
            Series compressional = pSlowness.converted().values();
            Series shear = curve.values();
            int stride = Math.max(1, shear.size() / 4096);
            p = Statistics.typical(
                    Series.compute(
                            shear.size() / stride,
                            k -> Double.isNaN(shear.at(k * stride)) ? Double.NaN : compressional.at(k * stride)),
                    50);
        }
        if (Double.isNaN(p)) {
            return new Expectation(65, isLabelled ? 800 : 280, candidates);
        }
        // Only unconsolidated mud, which is slow in P too, has a Vp/Vs above 4.
        return new Expectation(1.25 * p, (p > 140 && isLabelled ? 8 : 4.1) * p, candidates);
    }

    private static Expectation anyValue(String unit) {
        return new Expectation(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, List.of(unit));
    }
}
