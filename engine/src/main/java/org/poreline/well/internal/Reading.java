package org.poreline.well.internal;

import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.poreline.well.Curve;
import org.poreline.well.DepthAxis;
import org.poreline.well.Family;
import org.poreline.well.Mapped;
import org.poreline.well.Series;
import org.poreline.well.Statistics;
import org.poreline.well.Unit;
import org.poreline.well.internal.Acquisition.Stated;
import org.poreline.well.internal.Naming.Form;

/** A curve taken as a family: what it holds, and how that becomes the family's quantity. */
record Reading(Curve curve, Family family) {
    /** With this matrix and fresh water, a sandstone's porosity comes out as it was logged. */
    private static final Matrix USUAL_MATRIX = Matrix.SANDSTONE;

    /** The unit on its label, if we know it. */
    Optional<Unit> declared() {
        boolean isFahrenheit = family == Family.TEMPERATURE && curve.unit().equalsIgnoreCase("F");
        return Unit.parse(isFahrenheit ? "°F" : curve.unit());
    }

    /** Whether its unit could be the family's. A blank or unknown unit could. */
    boolean suits() {
        Optional<Unit> wanted = Unit.parse(isDensityPorosity() ? "v/v" : family.unit());
        return declared()
                .map(unit -> wanted.isPresent() && unit.convertsTo(wanted.get()))
                .orElse(true);
    }

    boolean isCounts() {
        Vocabulary counts = Vocabulary.of("counts");
        return counts.list("names").contains(upperUnit())
                || (declared().isEmpty() && counts.finds("words", Naming.descriptionOf(curve.description())));
    }

    boolean isForeign() {
        return declared().isEmpty() && Vocabulary.of("foreign").list("names").contains(upperUnit());
    }

    private String upperUnit() {
        return curve.unit().toUpperCase(Locale.ROOT).replace('Μ', 'U').replace(" ", "");
    }

    boolean isDensityPorosity() {
        return family == Family.DENSITY
                && declared()
                        .map(unit -> unit.dimension() == Unit.Dimension.FRACTION)
                        .orElseGet(() -> isNamed(Form.POROSITY));
    }

    boolean isNamed(Form form) {
        return Naming.of(curve).stream().anyMatch(naming -> naming.family() == family && naming.form() == form);
    }

    boolean isResistivity() {
        return family.unit().equals("ohm.m");
    }

    /** 10 or e for a resistivity that says it is a logarithm; otherwise 0. */
    private double logarithmBase() {
        String words = Naming.nameOf(curve) + " " + Vocabulary.plain(curve.unit());
        boolean isLogarithm = isResistivity()
                && !Naming.nameOf(curve).matches("LN( \\d+)?")
                && (Vocabulary.of("logarithm").finds("words", words.strip())
                        || Naming.descriptionOf(curve.description()).matches(".*\\bLOG ?10\\b.*"));
        return !isLogarithm ? 0 : words.matches(".*\\bLN\\b.*") ? Math.E : 10;
    }

    boolean mayBeLogarithm() {
        return isResistivity()
                && logarithmBase() == 0
                && (Vocabulary.of("logarithm")
                                .finds("unless", Naming.nameOf(curve) + " " + Vocabulary.plain(curve.unit()))
                        || Naming.descriptionOf(curve.description()).contains("LOGARITHM"));
    }

    /** @param isLenient whether a tenth of the log is enough, as it is where name and unit leave no doubt */
    boolean isPossible(boolean isLenient) {
        return logarithmBase() > 0
                || UnitInference.isPossible(this, 50)
                || (isLenient
                        && !isResistivity()
                        && (UnitInference.isPossible(this, 10) || UnitInference.isPossible(this, 90)));
    }

    Mapped read(boolean isUsersUnit, DepthAxis depth, Acquisition header, @Nullable Mapped pSlowness) {
        if (family.unit().isEmpty()) {
            return new Mapped(family, curve, "", curve, "");
        }
        double base = logarithmBase();
        if (base > 0) {
            String kind = base == 10 ? "log10" : "ln";
            return mapped(
                    curve.name() + " as ohm.m",
                    kind + " ohm.m",
                    value -> Math.pow(base, value),
                    curve.name() + " is a logarithm (" + kind + "), and was turned back into ohm.m.");
        }
        UnitInference.Inferred inferred = UnitInference.infer(this, isUsersUnit, depth, pSlowness);
        Unit unit = inferred.unit();
        if (isDensityPorosity()) {
            return density(unit, inferred.remark(), header);
        }
        Curve converted = Curve.lazy(
                curve.name(),
                family.unit(),
                curve.description(),
                () -> unit.convert(curve.values(), Unit.of(family.unit())));
        return new Mapped(family, curve, unit.symbol(), converted, inferred.remark());
    }

    /** Undoes φ = (ρma − ρb) / (ρma − ρf), so that every method has the density that the tool measured. */
    private Mapped density(Unit unit, String remark, Acquisition header) {
        Stated<Double> matrix = header.matrixDensity(curve)
                .orElse(new Stated<>(USUAL_MATRIX.density(), "a guess, since the file does not say"));
        double fluid = header.fluidDensity().map(Stated::value).orElse(1.0);
        Unit fraction = Unit.of("v/v");
        return mapped(
                "RHOB from " + curve.name(),
                unit.symbol(),
                value -> matrix.value() - unit.convert(value, fraction) * (matrix.value() - fluid),
                (remark + " The bulk density was worked back from the density porosity " + curve.name()
                                + ", with a fluid of " + Statistics.text(fluid, 3) + " and a matrix of "
                                + Statistics.text(matrix.value(), 3) + " g/cm3, " + matrix.source() + ".")
                        .strip());
    }

    /** Another quantity than the curve's own gets a name that says so on the tracks. */
    private Mapped mapped(String name, String readAs, DoubleUnaryOperator convert, String remark) {
        Series values = curve.values();
        Curve converted = Curve.lazy(
                name,
                family.unit(),
                curve.description(),
                () -> Series.compute(values.size(), i -> convert.applyAsDouble(values.at(i))));
        return new Mapped(family, curve, readAs, converted, remark);
    }
}
