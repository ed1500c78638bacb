package org.poreline.app.charts.field;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.poreline.app.charts.Axis;
import org.poreline.app.layout.CurveRef;
import org.poreline.app.tracks.ShownTrace;
import org.poreline.method.Result;
import org.poreline.well.Curve;
import org.poreline.well.Family;
import org.poreline.well.InvalidInputException;
import org.poreline.well.Mapped;
import org.poreline.well.Series;
import org.poreline.well.Unit;

/** A curve that can be looked for in any well. A log is found by its family, since vendors' names differ. */
public record ComparedCurve(CurveRef ref, String label, String unit) {

    public static ComparedCurve of(Family family) {
        return new ComparedCurve(CurveRef.family(family), family.label(), family.unit());
    }

    /** Those that a well has: its families, then its computed curves, then its other curves. */
    public static List<ComparedCurve> in(Result result) {
        List<ComparedCurve> all = new ArrayList<>();
        Stream.of(Family.values()).filter(result.well().mapping()::containsKey).forEach(family -> all.add(of(family)));
        result.curves()
                .forEach(curve ->
                        all.add(new ComparedCurve(CurveRef.computed(curve.name()), curve.name(), curve.unit())));
        result.well().curves().stream()
                .filter(curve -> familyOf(curve, result).isEmpty())
                .forEach(curve -> all.add(new ComparedCurve(
                        CurveRef.input(curve.name()),
                        curve.name() + (result.curve(curve.name()).isPresent() ? " of the file" : ""),
                        curve.unit())));
        return all;
    }

    private static Optional<Family> familyOf(Curve curve, Result result) {
        return result.well().mapping().values().stream()
                .filter(mapped -> mapped.source().name().equals(curve.name()))
                .map(Mapped::family)
                .findFirst();
    }

    /**
     * By a family's key, a computed curve's mnemonic, or the name that a log has in any of the wells.
     *
     * @throws InvalidInputException if no well has it
     */
    public static ComparedCurve named(String name, Stream<Result> results) {
        return results.map(result -> in(result).stream()
                        .filter(curve -> curve.ref.name().equalsIgnoreCase(name)
                                || curve.ref.toString().equalsIgnoreCase(name))
                        .findFirst()
                        .or(() -> result.well()
                                .curve(name)
                                .flatMap(curve -> familyOf(curve, result))
                                .map(ComparedCurve::of)))
                .flatMap(Optional::stream)
                .findFirst()
                .orElseThrow(() -> new InvalidInputException("None of these wells has a curve " + name + "."));
    }

    /** Whether it spans decades, as resistivity and permeability do. */
    public boolean isUsuallyLogarithmic() {
        return unit.equalsIgnoreCase("ohm.m") || unit.equalsIgnoreCase("mD");
    }

    /** Its label with no capital, unless that belongs to a mnemonic or a letter such as the P of P slowness. */
    String inSentence() {
        return ref.kind() == CurveRef.Kind.FAMILY && Character.isLowerCase(label.charAt(1))
                ? label.toLowerCase(Locale.ROOT)
                : label;
    }

    Axis axis(boolean isLog) {
        return isLog ? Axis.of(label, unit).logarithmic() : Axis.of(label, unit);
    }

    /** Its values in a well, in this unit; empty if the well lacks it or its unit cannot be converted. */
    Optional<Series> valuesIn(Result result) {
        return ShownTrace.curve(ref, result)
                .flatMap(curve -> curve.unit().equalsIgnoreCase(unit)
                        ? Optional.of(curve.values())
                        : Unit.parse(curve.unit())
                                .flatMap(from -> Unit.parse(unit)
                                        .filter(from::convertsTo)
                                        .map(to -> from.convert(curve.values(), to))));
    }
}
