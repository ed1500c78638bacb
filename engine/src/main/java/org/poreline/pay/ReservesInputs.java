package org.poreline.pay;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.poreline.method.Output;
import org.poreline.method.Parameter;
import org.poreline.method.Result;
import org.poreline.method.Segment;
import org.poreline.well.Curve;
import org.poreline.well.DepthAxis;
import org.poreline.well.InvalidInputException;
import org.poreline.well.Series;

/** Gathers the factors of a zone's volume from its summary and its parameters. */
final class ReservesInputs {
    private static final double STANDARD_MPA = 0.101_325;
    private static final double STANDARD_KELVIN = 288.71;
    private static final double USUAL_Z = 0.9;
    private static final double USUAL_OIL_RECOVERY = 0.3;
    private static final double USUAL_GAS_RECOVERY = 0.7;
    private static final Map<String, Double> SQUARE_METRES = Map.of("km2", 1e6, "acres", 4046.856_422_4, "ha", 1e4);

    private final Result result;
    private final Segment segment;
    private final ZoneSummary summary;

    ReservesInputs(Result result, Optional<String> zone) {
        this.result = result;
        summary = ZoneSummary.of(result, zone);
        segment = new Segment(
                zone.flatMap(result.interpretation()::zone),
                0,
                result.well().depth().size());
    }

    /** The gas volume factor, Bg = z (T / Tsc) (Psc / P), for standard conditions of 60 °F and one atmosphere. */
    static double gasFactor(double temperature, double pressure, double z) {
        return z * (temperature + 273.15) / STANDARD_KELVIN * STANDARD_MPA / pressure;
    }

    ZoneSummary summary() {
        return summary;
    }

    boolean isGas() {
        return text(Volumetrics.FLUID).equals("gas");
    }

    double number(Parameter parameter) {
        return Double.parseDouble(text(parameter));
    }

    /** What turns the area times the pay into cubic metres. */
    double cubicMetres() {
        return Objects.requireNonNull(SQUARE_METRES.get(text(Volumetrics.AREA_UNIT)))
                * summary.unit().metres();
    }

    /** Area, pay, porosity, water saturation, volume factor and recovery, in that order. */
    List<Reserves.Input> all() {
        if (text(Volumetrics.AREA).isEmpty()) {
            throw new InvalidInputException("Reserves need the area of the accumulation (reserves.area).");
        }
        String logs = "from the pay";
        ZoneSummary.Rock pay = summary.pay();
        return List.of(
                input(Volumetrics.AREA, text(Volumetrics.AREA_UNIT), Double.NaN, "", Volumetrics.AREA_SPREAD),
                input(
                        Volumetrics.PAY,
                        summary.unit().symbol(),
                        pay.thickness(),
                        summary.isVertical() ? "vertical pay" : "pay along the hole",
                        Volumetrics.PAY_SPREAD),
                input(Volumetrics.POROSITY, "v/v", pay.porosity(), logs, Volumetrics.POROSITY_SPREAD),
                input(Volumetrics.SATURATION, "v/v", pay.waterSaturation(), logs, Volumetrics.SATURATION_SPREAD),
                isGas()
                        ? input(
                                Volumetrics.GAS_FACTOR,
                                "",
                                gasFactorOfPay(),
                                "assumed, z = 0.9",
                                Volumetrics.FACTOR_SPREAD)
                        : input(
                                Volumetrics.OIL_FACTOR,
                                "",
                                number(Volumetrics.OIL_FACTOR),
                                "assumed",
                                Volumetrics.FACTOR_SPREAD),
                input(
                        Volumetrics.RECOVERY,
                        "v/v",
                        isGas() ? USUAL_GAS_RECOVERY : USUAL_OIL_RECOVERY,
                        "assumed",
                        Volumetrics.RECOVERY_SPREAD));
    }

    private double gasFactorOfPay() {
        DepthAxis depth = result.well().depth();
        Series pay = result.curve("PAY").map(Curve::values).orElse(Series.constant(0, depth.size()));
        int[] samples =
                depth.indices(summary.interval()).filter(i -> pay.at(i) == 1).toArray();
        int middle = samples.length > 0
                ? samples[samples.length / 2]
                : depth.nearest(summary.interval().middle());
        return gasFactor(
                result.series(Output.FTEMP).at(middle),
                result.series(Output.FPRES).at(middle),
                USUAL_Z);
    }

    private Reserves.Input input(
            Parameter parameter, String unit, double unlessSet, String origin, Parameter uncertainty) {
        boolean isSet = result.setting(parameter, segment).isUsers();
        double best = isSet ? number(parameter) : unlessSet;
        if (Double.isNaN(best)) {
            throw new InvalidInputException(
                    Double.isNaN(summary.pay().thickness())
                            ? summary.zone() + " has no saturation to find pay with. Pick a water zone, or set rw."
                            : summary.zone() + " has no pay at these cutoffs.");
        }
        String spread = text(uncertainty);
        return new Reserves.Input(
                parameter.label(),
                unit,
                best,
                isSet ? "set" : origin,
                spread,
                Spread.parse(uncertainty.key(), spread).quantiles(best, parameter.min(), parameter.max()));
    }

    private String text(Parameter parameter) {
        return result.setting(parameter, segment).value();
    }
}
