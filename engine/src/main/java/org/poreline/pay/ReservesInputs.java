package org.poreline.pay;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.poreline.elastic.internal.FluidParameters;
import org.poreline.fluidcall.Fluid;
import org.poreline.method.Output;
import org.poreline.method.Parameter;
import org.poreline.method.Result;
import org.poreline.method.Segment;
import org.poreline.pay.internal.PayParameters;
import org.poreline.pressure.internal.Contacts;
import org.poreline.saturation.internal.FlushedZone;
import org.poreline.well.InvalidInputException;
import org.poreline.well.Series;
import org.poreline.well.Statistics;

/** Gathers the factors of a zone's volume from its summary and its parameters. */
final class ReservesInputs {
    private static final double STANDARD_MPA = 0.101_325;
    private static final double STANDARD_KELVIN = 288.71;
    private static final double USUAL_OIL_RECOVERY = 0.3;
    private static final double USUAL_GAS_RECOVERY = 0.7;
    private static final Map<String, Double> SQUARE_METRES = Map.of("km2", 1e6, "acres", 4046.856_422_4, "ha", 1e4);

    private final Result result;
    private final Segment segment;
    private final ZoneSummary summary;

    private final boolean isGas;
    private final int[] paySamples;

    private ReservesInputs(Result result, Segment segment, ZoneSummary summary, boolean isGas, int[] paySamples) {
        this.result = result;
        this.segment = segment;
        this.summary = summary;
        this.isGas = isGas;
        this.paySamples = paySamples;
    }

    /** One for each fluid of the zone or the well, the greater pore volume first. A gas-oil contact divides a zone. */
    static List<ReservesInputs> byFluid(Result result, Optional<String> zone) {
        PayColumn column = new PayColumn(result, zone);
        Segment settings = new Segment(
                zone.flatMap(result.interpretation()::zone),
                0,
                result.well().depth().size());
        Map<Segment, int[]> pay = column.paySamples();
        // A mean pay that the user set is one figure, which cannot be shared between two fluids.
        Contacts contacts = Contacts.of(result);
        boolean hasContact = pay.values().stream()
                .flatMapToInt(Arrays::stream)
                .anyMatch(i -> contacts.hydrocarbon(i).isHydrocarbon());
        if ((pay.size() < 2 && !hasContact)
                || result.setting(Volumetrics.PAY, settings).isUsers()) {
            Segment only =
                    zone.isEmpty() && pay.size() == 1 ? pay.keySet().iterator().next() : settings;
            int[] samples = pay.values().stream().flatMapToInt(Arrays::stream).toArray();
            PayFluid fluid = PayFluid.of(result, only, samples);
            ZoneSummary summary = column.summary();
            List<String> remarks = fluid.remarks(zone.orElse("the well"));
            return List.of(new ReservesInputs(result, settings, summary.withRemarks(remarks), fluid.isGas(), samples));
        }
        Map<Segment, PayFluid> byLogs = new HashMap<>();
        pay.forEach((part, samples) -> byLogs.put(part, PayFluid.of(result, part, samples)));
        BiPredicate<Segment, Integer> isByContact =
                (part, i) -> contacts.hydrocarbon(i).isHydrocarbon()
                        && result.setting(Volumetrics.FLUID, part).value().equals("auto");
        BiPredicate<Segment, Integer> isGas = (part, i) -> isByContact.test(part, i)
                ? contacts.hydrocarbon(i) == Fluid.GAS
                : Objects.requireNonNull(byLogs.get(part)).isGas();
        Map<Boolean, IntStream.Builder> samplesOf = new LinkedHashMap<>();
        Map<Boolean, Set<String>> remarks = new HashMap<>();
        pay.forEach((part, samples) -> {
            List<String> why = Objects.requireNonNull(byLogs.get(part))
                    .remarks(part.zone().isPresent() ? part.name() : "unzoned depths");
            for (int i : samples) {
                samplesOf
                        .computeIfAbsent(isGas.test(part, i), key -> IntStream.builder())
                        .add(i);
                remarks.computeIfAbsent(isGas.test(part, i), key -> new LinkedHashSet<>())
                        .addAll(
                                isByContact.test(part, i)
                                        ? List.of(
                                                "Pay above the gas-oil contact is booked as gas, and pay below it as oil.")
                                        : why);
            }
        });
        return samplesOf.entrySet().stream()
                .map(fluid -> new ReservesInputs(
                        result,
                        settings,
                        column.summary((part, i) -> isGas.test(part, i) == fluid.getKey())
                                .withRemarks(List.copyOf(remarks.getOrDefault(fluid.getKey(), Set.of()))),
                        fluid.getKey(),
                        fluid.getValue().build().toArray()))
                .sorted(Comparator.comparingDouble(inputs -> -inputs.summary.hydrocarbonPoreThickness()))
                .toList();
    }

    /** The gas volume factor, Bg = z (T / Tsc) (Psc / P), for standard conditions of 60 °F and one atmosphere. */
    static double gasFactor(double temperature, double pressure, double z) {
        return z * (temperature + 273.15) / STANDARD_KELVIN * STANDARD_MPA / pressure;
    }

    ZoneSummary summary() {
        return summary;
    }

    boolean isGas() {
        return isGas;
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
                        ? gasFactorOfPay()
                        : input(
                                Volumetrics.OIL_FACTOR,
                                "",
                                number(Volumetrics.OIL_FACTOR),
                                "assumed",
                                Volumetrics.FACTOR_SPREAD),
                recovery());
    }

    private Reserves.Input gasFactorOfPay() {
        int middle = paySamples.length > 0
                ? paySamples[paySamples.length / 2]
                : result.well().depth().nearest(summary.interval().middle());
        double temperature = result.series(Output.FTEMP).at(middle);
        double pressure = result.series(Output.FPRES).at(middle);
        double z = GasDeviation.of(
                temperature,
                pressure,
                result.series(FluidParameters.GAS_GRAVITY).at(middle));
        return input(
                Volumetrics.GAS_FACTOR,
                "",
                gasFactor(temperature, pressure, z),
                "z = " + Statistics.text(z, 3) + " at " + Statistics.text(pressure, 3) + " MPa and "
                        + Statistics.text(temperature, 3) + " °C",
                Volumetrics.FACTOR_SPREAD);
    }

    // What the filtrate left behind, water will leave behind too. Gas is produced by its own expansion, so it has no
    // such limit.
    private Reserves.Input recovery() {
        Series movable = result.series(FlushedZone.MOVABLE);
        Series residual = result.series(FlushedZone.RESIDUAL);
        Series leastMovable = result.series(PayParameters.LEAST_MOVABLE);
        int[] known = Arrays.stream(paySamples)
                .filter(i -> leastMovable.at(i) > 0 && movable.at(i) >= leastMovable.at(i))
                .toArray();
        double moved = Arrays.stream(known).mapToDouble(movable::at).sum();
        double share =
                moved / (moved + Arrays.stream(known).mapToDouble(residual::at).sum());
        boolean isLimited = !isGas && share < USUAL_OIL_RECOVERY;
        return input(
                Volumetrics.RECOVERY,
                "v/v",
                isGas ? USUAL_GAS_RECOVERY : isLimited ? share : USUAL_OIL_RECOVERY,
                isLimited ? "the movable share of the oil" : "assumed",
                Volumetrics.RECOVERY_SPREAD);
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
