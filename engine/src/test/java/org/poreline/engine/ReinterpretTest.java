package org.poreline.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.poreline.fluidcall.internal.Calls;
import org.poreline.interpretation.DerivedCurve;
import org.poreline.interpretation.Interpretation;
import org.poreline.interpretation.Zone;
import org.poreline.interpretation.Zoning;
import org.poreline.method.Output;
import org.poreline.method.Parameter;
import org.poreline.method.Result;
import org.poreline.minerals.internal.Lithology;
import org.poreline.minerals.internal.MineralMix;
import org.poreline.pay.ZoneSummary;
import org.poreline.synthetic.SyntheticWell;
import org.poreline.well.CoreTable;
import org.poreline.well.Curve;
import org.poreline.well.DepthScale;
import org.poreline.well.Interval;
import org.poreline.well.InvalidInputException;
import org.poreline.well.Points;
import org.poreline.well.Series;
import org.poreline.well.Well;

/** After any series of edits, the result is that of a run from scratch. */
class ReinterpretTest {
    /** Raise it with -Dseries=... for a longer search. */
    private static final int SERIES = Integer.getInteger("series", 8);

    private static final int EDITS = 14;
    private static final List<Parameter> PARAMETERS = Engine.methods().stream()
            .flatMap(method -> method.parameters().stream())
            .filter(parameter -> parameter.kind() != Parameter.Kind.TEXT)
            .toList();
    private static final List<Parameter> MAIN_PARAMETERS = PARAMETERS.stream()
            .filter(parameter -> parameter.isUsual() || !parameter.isNumeric())
            .toList();
    private static final List<String> CURVE_SETTINGS = List.of(
            "phit=NPHI",
            "vsh=NPHI",
            "rt=RXO",
            "phie=VSH",
            "rw=RT",
            "qv=VSH",
            "pay.sw.curve=SWA",
            "brine.k=KSAT",
            "m=VPVS");
    private static final Well WELL = withCoreAndPressures(SyntheticWell.demo());
    private static final Interpretation SOLVED =
            SyntheticWell.demoInterpretation().with("datum.elevation", "30").with("lithology", "minerals");

    private static Well withCoreAndPressures(Well well) {
        Series density = well.curve("RHOB").orElseThrow().values();
        IntToDoubleFunction porosity = k -> (2.65 - well.depth().interpolate(density, 2563 + 0.5 * k)) / 1.7;
        return well.withPoints(List.of(new Points(
                        "pressures",
                        "synthetic",
                        DepthScale.TVDSS,
                        List.of(
                                column("DEPTH", "m", 16, k -> 2512 + 5 * k),
                                column("PRESSURE", "bar", 16, k -> 260 + 0.35 * k + 0.16 * Math.max(0, k - 7.5))),
                        List.of())))
                .withCores(List.of(new CoreTable(
                        "synthetic",
                        List.of(
                                column("DEPTH", "m", 60, k -> 2562.5 + 0.5 * k),
                                column("POROSITY", "v/v", 60, porosity),
                                column(
                                        "PERM",
                                        "mD",
                                        60,
                                        k -> Math.pow(10, 12 * porosity.applyAsDouble(k) - 0.1 * (k % 3))),
                                column("SW", "v/v", 60, k -> 0.2 + 0.004 * k)))));
    }

    private static Curve column(String name, String unit, int rows, IntToDoubleFunction value) {
        return Curve.of(name, unit, IntStream.range(0, rows).mapToDouble(value).toArray());
    }

    static IntStream seeds() {
        return IntStream.range(0, SERIES);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void equalsARunFromScratch(int seed) {
        Random random = new Random(seed * 7919L);
        List<Result> results = new ArrayList<>(List.of(
                Engine.interpret(WELL, seed % 2 == 0 ? SOLVED : SOLVED.with(Optional.empty(), "lithology", ""))));
        while (results.size() <= EDITS) {
            // Now and then from an older result, as after an undo.
            Result earlier = random.nextInt(6) == 0 ? any(results, random) : results.get(results.size() - 1);
            // Only some curves have been read when the next edit comes, as in the window.
            earlier.curves().stream().filter(curve -> random.nextInt(4) == 0).forEach(Curve::values);
            Interpretation next = edited(earlier.interpretation(), random);
            try {
                results.add(Engine.reinterpret(WELL, next, earlier));
            } catch (InvalidInputException refusal) {
                assertThat(refusalOf(() -> Engine.interpret(WELL, next))).contains(refusal.getMessage());
            }
        }
        for (Result result : results) {
            assertThat(contents(result))
                    .as("%s", result.interpretation())
                    .containsExactlyElementsOf(contents(Engine.interpret(WELL, result.interpretation())));
        }
    }

    @Test
    void aNewSaturationExponentRunsNeitherTheSolverNorTheFluidCall() {
        Result before = Engine.interpret(WELL, SOLVED.with("rw", "0.03"));
        before.curves().forEach(Curve::values);
        for (Optional<String> zone : List.of(Optional.<String>empty(), Optional.of("Oil sand"))) {
            Result after = Engine.reinterpret(WELL, before.interpretation().with(zone, "n", "2.3"), before);
            assertThat(after.series(Output.SWT).toArray())
                    .isNotEqualTo(before.series(Output.SWT).toArray());
            for (Class<?> detail : List.of(Lithology.class, MineralMix.class, Calls.class)) {
                assertThat(after.detail(detail).orElseThrow())
                        .isSameAs(before.detail(detail).orElseThrow());
            }
            for (String mnemonic : List.of("PHIT", "MISFIT", "RHOMA", "KF")) {
                assertThat(after.curve(mnemonic).orElseThrow().values())
                        .isSameAs(before.curve(mnemonic).orElseThrow().values());
            }
        }
    }

    @Test
    void aResultOfAnotherWellIsOfNoUseAndDoesNoHarm() {
        Result other = Engine.interpret(SyntheticWell.ofLength(1500, 2), SOLVED);
        assertThat(contents(Engine.reinterpret(WELL, SOLVED, other)))
                .isEqualTo(contents(Engine.interpret(WELL, SOLVED)));
    }

    /** It fails if a method attaches a detail that keeps its result, which would then answer from before the edit. */
    @Test
    void aResultDoesNotKeepTheOneBeforeIt() {
        List<WeakReference<Object>> earlier = new ArrayList<>();
        Result result = afterAnEditThatChangesNoMethod(earlier);
        for (int attempt = 0; attempt < 5 && earlier.get(0).get() != null; attempt++) {
            System.gc();
        }
        assertThat(earlier.get(0).get()).isNull();
        assertThat(result.find(Output.KF)).isPresent();
    }

    private static Result afterAnEditThatChangesNoMethod(List<WeakReference<Object>> earlier) {
        Result before = Engine.interpret(WELL, SOLVED.with("reserves.seed", "1"));
        before.curves().forEach(Curve::values);
        earlier.add(new WeakReference<>(before.segments()));
        return Engine.reinterpret(WELL, SOLVED.with("reserves.seed", "2"), before);
    }

    private static Interpretation edited(Interpretation old, Random random) {
        Optional<String> zone = old.zones().isEmpty() || random.nextBoolean()
                ? Optional.empty()
                : Optional.of(any(old.zones(), random).name());
        double depth = 2505 + random.nextInt(190);
        Interval interval = new Interval(depth, depth + 3 + random.nextInt(20));
        List<String> set = List.copyOf(old.settings().values().keySet());
        String[] curve = any(CURVE_SETTINGS, random).split("=", 2);
        try {
            return switch (random.nextInt(12)) {
                case 0 -> old.withPicks(List.of(new Interval(2610 + random.nextInt(30), 2652)));
                case 1 ->
                    random.nextInt(4) == 0 ? old.withPicks(List.of()) : old.withPick(interval.top(), interval.base());
                case 2 ->
                    zone.map(name -> Zoning.remove(old, name))
                            .orElseGet(() -> Zoning.insert(old, Zone.of("Z" + depth, interval.top(), interval.base())));
                case 3 -> old.with(zone, curve[0], Parameter.CURVE_PREFIX + curve[1]);
                case 4 -> set.isEmpty() ? old : old.with(Optional.empty(), any(set, random), "");
                case 5 ->
                    old.withCurves(old.curves()
                            .withDerived(List.of(new DerivedCurve(
                                    "MADE",
                                    DerivedCurve.Operation.FORMULA,
                                    any(List.of("2 * GR", "VSH + 1", "PHIT * SWT"), random),
                                    0,
                                    ""))));
                case 6, 7, 8 -> withAnyValue(old, zone, any(MAIN_PARAMETERS, random), random);
                default -> withAnyValue(old, zone, any(PARAMETERS, random), random);
            };
        } catch (InvalidInputException overlap) {
            return old;
        }
    }

    private static Interpretation withAnyValue(
            Interpretation old, Optional<String> zone, Parameter parameter, Random random) {
        if (!parameter.isNumeric()) {
            return old.with(zone, parameter.key(), any(parameter.choices(), random));
        }
        double value = parameter
                .defaultValue()
                .map(usual -> Double.parseDouble(usual) * (0.8 + 0.4 * random.nextDouble()))
                .orElseGet(
                        () -> parameter.min() + (parameter.max() - parameter.min()) * Math.pow(random.nextDouble(), 3));
        return old.with(zone, parameter.key(), String.valueOf(value));
    }

    private static <T> T any(List<T> all, Random random) {
        return all.get(random.nextInt(all.size()));
    }

    private static Optional<String> refusalOf(Runnable work) {
        try {
            work.run();
            return Optional.empty();
        } catch (InvalidInputException refusal) {
            return Optional.of(refusal.getMessage());
        }
    }

    private static List<String> contents(Result result) {
        List<String> lines = new ArrayList<>();
        result.notes()
                .forEach(note -> lines.add(note + " " + result.methodOf(note).map(method -> method.key())));
        for (Curve curve : result.curves()) {
            lines.add(curve + " " + Arrays.hashCode(curve.values().toArray()));
            result.explain(curve.name(), 480).ifPresent(why -> lines.add(why.equation() + why.terms()));
        }
        for (Parameter parameter : PARAMETERS) {
            result.segments()
                    .forEach(segment -> lines.add(parameter + " " + result.setting(parameter, segment)
                            + result.isCalibrated(parameter, segment)));
            if (parameter.isNumeric()) {
                lines.add(parameter + " "
                        + Arrays.hashCode(result.series(parameter).toArray()));
            }
        }
        int size = result.well().depth().size();
        for (int from = 0; from < size; from += 16) {
            lines.add(from + " " + result.flagCounts(from, Math.min(size, from + 16)));
        }
        lines.add(String.valueOf(ZoneSummary.all(result)));
        return lines;
    }
}
