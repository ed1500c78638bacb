package org.poreline.well.internal;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.poreline.well.Curve;
import org.poreline.well.DepthAxis;
import org.poreline.well.DepthUnit;
import org.poreline.well.Family;
import org.poreline.well.Mapped;
import org.poreline.well.Series;
import org.poreline.well.Statistics;
import org.poreline.well.Unit;

/** Decides which unit a curve is really in, from its label and from whether its values are possible in that unit. */
final class UnitInference {
    /** The median of a real log lies between low and high in the target unit; the candidates are tried in order. */
    private record Expectation(String target, double low, double high, List<String> candidates) {
        boolean fits(double value, Unit unit) {
            double converted = unit.convert(value, Unit.of(target));
            return converted >= low && converted <= high;
        }

        Optional<Unit> fitting(double value) {
            return candidates.stream()
                    .map(Unit::of)
                    .filter(unit -> fits(value, unit))
                    .findFirst();
        }
    }

    /** @param remark what was inferred or is doubtful; blank if nothing */
    record Inferred(Unit unit, String remark) {}

    private static final List<String> SLOWNESS = List.of("us/ft", "us/m", "km/s", "m/s", "ft/s");
    private static final List<String> VELOCITY = List.of("km/s", "m/s", "ft/s", "us/ft", "us/m");

    // A P slowness above this is as likely fast rock logged per metre as soft mud logged per foot.
    private static final double DOUBTFUL_SLOWNESS = 160;

    // No porosity in v/v stays above this, even in a washout.
    private static final double LARGEST_FRACTION = 1.2;

    // Shale gives 8 to 15 µR/h, and no well's median is as low as this in API units.
    private static final double LARGEST_EXPOSURE = 20;

    private UnitInference() {}

    /** Whether that percentile of its values is possible for the family, in its own or any usual unit. */
    static boolean isPossible(Reading reading, double percent) {
        double value = Statistics.typical(reading.curve().values(), percent);
        if (reading.isResistivity()) {
            return !(value <= 0);
        }
        if (reading.family().unit().isEmpty() || Double.isNaN(value)) {
            return true;
        }
        Expectation expected = expectation(reading, DepthUnit.METRE, null);
        return expected.fitting(value).isPresent()
                || reading.declared().filter(unit -> expected.fits(value, unit)).isPresent();
    }

    /** False if its values are not possible in the unit on its label. */
    static boolean fitsLabel(Reading reading) {
        double median = Statistics.typical(reading.curve().values(), 50);
        return Double.isNaN(median)
                || reading.isResistivity()
                || reading.declared()
                        .map(unit -> expectation(reading, DepthUnit.METRE, null).fits(median, unit))
                        .orElse(true);
    }

    static Inferred infer(Reading reading, boolean isUsersUnit, DepthAxis depth, @Nullable Mapped pSlowness) {
        Curve curve = reading.curve();
        double median = Statistics.typical(curve.values(), 50);
        Optional<Unit> declared = reading.declared();
        Expectation expected = expectation(reading, depth.unit(), pSlowness);
        Optional<Unit> fitting = expected.fitting(median);
        String values = "its values (median " + Statistics.text(median, 4) + ")";
        if (declared.isEmpty()) {
            Unit unit = fitting.orElse(Unit.of(expected.candidates.get(0)));
            if (reading.isCounts() && reading.family() == Family.GAMMA_RAY) {
                return new Inferred(
                        unit, curve.name() + " is a count rate. It gives a shale volume, but it is not in API units.");
            }
            return new Inferred(
                    unit,
                    curve.name()
                            + (curve.unit().isBlank()
                                    ? " has no unit"
                                    : " has the unknown unit \"" + curve.unit() + "\"")
                            + (fitting.isPresent() && Double.isFinite(expected.high)
                                    ? "; " + values + " suggest "
                                    : "; it is taken to be in ")
                            + unit.symbol() + "."
                            + (fitting.isPresent()
                                    ? caution(unit)
                                    : " Its values fit no usual unit: check the curve."));
        }
        Unit unit = declared.get();
        // A porosity of a few tenths is possible in percent too, but then some of the log is above 1.
        boolean isFractionAsPercent = unit.symbol().equals("%")
                && fitting.equals(Unit.parse("v/v"))
                && !isUsersUnit
                && Statistics.typical(curve.values(), 99) <= LARGEST_FRACTION
                && median > 0.01;
        if (isFractionAsPercent || !(Double.isNaN(median) || expected.fits(median, unit))) {
            return fitting.isPresent() && !isUsersUnit
                    ? new Inferred(
                            fitting.get(),
                            curve.name() + " is labelled " + curve.unit() + ", but " + values + " only make sense in "
                                    + fitting.get().symbol() + ", so it is read as that.")
                    : new Inferred(
                            unit,
                            curve.name() + " is read as " + unit.symbol() + ", though " + values
                                    + " are unusual for that.");
        }
        if (!isUsersUnit
                && reading.family() == Family.P_SLOWNESS
                && unit.symbol().equals("us/ft")
                && median > DOUBTFUL_SLOWNESS) {
            return new Inferred(
                    unit,
                    curve.name() + " is read as us/ft, but " + values + " would also fit fast rock in us/m: check it.");
        }
        return new Inferred(
                unit, caution(unit).isEmpty() ? "" : curve.name() + " is in " + unit.symbol() + "." + caution(unit));
    }

    private static String caution(Unit unit) {
        return unit.dimension() == Unit.Dimension.GAMMA_RAY && unit.factor() != 1
                ? " One " + unit.symbol() + " is taken as " + Statistics.text(unit.factor(), 3)
                        + " API, which is only roughly true."
                : "";
    }

    private static Expectation expectation(Reading reading, DepthUnit depthUnit, @Nullable Mapped pSlowness) {
        Curve curve = reading.curve();
        Family family = reading.family();
        boolean isLabelled = reading.declared().isPresent();
        List<String> sonic = Naming.nameOf(curve).matches("V.*|.*VEL.*") ? VELOCITY : SLOWNESS;
        if (reading.isDensityPorosity() || family == Family.NEUTRON) {
            boolean isPercent = Statistics.typical(curve.values(), 90) > LARGEST_FRACTION;
            return new Expectation("v/v", -0.15, 0.7, isPercent ? List.of("%") : List.of("v/v", "%"));
        }
        return switch (family) {
            case TVD -> anyValue(family, depthUnit.symbol());
            case GAMMA_RAY ->
                anyValue(
                        family,
                        Naming.nameOf(curve).matches("(GK|ГК)\\b.*")
                                        && Statistics.typical(curve.values(), 50) < LARGEST_EXPOSURE
                                ? "uR/h"
                                : "API");
            case CALIPER, BIT_SIZE -> // Chinese logs give the hole in centimetres.
                new Expectation(
                        "in",
                        2,
                        40,
                        curve.name().contains("井径") ? List.of("cm", "in", "mm") : List.of("in", "mm", "m"));
            case DENSITY -> new Expectation("g/cm3", 1.1, 3.6, List.of("g/cm3", "kg/m3"));
            case DENSITY_CORRECTION -> new Expectation("g/cm3", -0.5, 0.5, List.of("g/cm3", "kg/m3"));
            case P_SLOWNESS -> new Expectation("us/ft", 40, isLabelled ? 200 : DOUBTFUL_SLOWNESS, sonic);
            case S_SLOWNESS -> shear(curve, sonic, isLabelled, pSlowness);
            default -> anyValue(family, reading.isResistivity() && isConductivity(reading) ? "mS/m" : family.unit());
        };
    }

    private static boolean isConductivity(Reading reading) {
        String description = Naming.descriptionOf(reading.curve().description());
        return reading.isNamed(Naming.Form.CONDUCTIVITY)
                || (description.matches(".*(CONDUCTIV|ПРОВОДИМОСТ|电导).*") && !description.contains("RESIST"));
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
            return new Expectation("us/ft", 65, isLabelled ? 800 : 280, candidates);
        }
        // Only unconsolidated mud, which is slow in P too, has a Vp/Vs above 4.
        return new Expectation("us/ft", 1.25 * p, (p > 140 && isLabelled ? 8 : 4.1) * p, candidates);
    }

    private static Expectation anyValue(Family family, String unit) {
        return new Expectation(family.unit(), Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, List.of(unit));
    }
}
