package org.poreline.fluidcall;

import static org.poreline.fluidcall.internal.CallParameters.PGAS;
import static org.poreline.fluidcall.internal.CallParameters.POIL;
import static org.poreline.fluidcall.internal.CallParameters.PWATER;

import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.poreline.elastic.internal.AcousticParameters;
import org.poreline.elastic.internal.PickResistivity;
import org.poreline.fluidcall.internal.CallModel;
import org.poreline.fluidcall.internal.CallParameters;
import org.poreline.fluidcall.internal.Calls;
import org.poreline.fluidcall.internal.Calls.Call;
import org.poreline.fluidcall.internal.Coefficient;
import org.poreline.fluidcall.internal.UncertaintyReason;
import org.poreline.fluidcall.internal.WellEvidence;
import org.poreline.method.Flag;
import org.poreline.method.Marks;
import org.poreline.method.Method;
import org.poreline.method.MethodInfo;
import org.poreline.method.Output;
import org.poreline.method.Run;
import org.poreline.method.Segment;
import org.poreline.method.internal.Advice;
import org.poreline.method.internal.NoteDepths;
import org.poreline.minerals.internal.Lithology;
import org.poreline.minerals.internal.PickLithologyCheck;
import org.poreline.well.DepthAxis;
import org.poreline.well.Family;
import org.poreline.well.Interval;
import org.poreline.well.Quantity;
import org.poreline.well.Series;
import org.poreline.well.Statistics;

/** The probability of water, oil and gas at each depth, the call, and a typical saturation. Never reads resistivity. */
final class FluidCall implements Method {
    private static final Output BELOW_WATER =
            new Output("VP_PICK", "v/v", "Share by which Vp is below that of water, by the pick");
    private static final Output BELOW_ORDINARY =
            new Output("VP_SAND", "v/v", "Share by which Vp is below that of ordinary water sand");
    private static final Output CROSSOVER =
            new Output("CROSSOVER", "v/v", "Neutron-density crossover beyond the pick's");
    private static final double WORTH_A_WARNING_METRES = 2;
    private static final double UNCALLED_METRES = 10;

    private static final MethodInfo INFO = new MethodInfo(
            "fluid-call",
            "Fluid call",
            "Weighs three pieces of evidence for hydrocarbon: Vp below that of the water pick, Vp below"
                    + " that of ordinary water sand, and neutron-density crossover. It never uses resistivity.",
            "Gassmann's relation; Greenberg and Castagna, Shear-Wave Velocity Estimation in Porous Rocks; logistic regression",
            List.of(Output.VP, Output.VS, Family.DENSITY, Family.NEUTRON, Family.GAMMA_RAY, Lithology.LITH),
            Stream.concat(
                            Stream.of(
                                    CallParameters.HYDROCARBON,
                                    CallParameters.MIXING,
                                    CallParameters.BRIE,
                                    CallParameters.INVASION,
                                    CallParameters.CERTAINTY,
                                    CallParameters.WATER_CERTAINTY,
                                    CallParameters.BORROWED_DOUBT),
                            Stream.of(Coefficient.values()).map(Coefficient::parameter))
                    .toList(),
            List.of(
                    Output.FLUID,
                    Output.PHC,
                    PWATER,
                    POIL,
                    PGAS,
                    Output.SWA_P10,
                    Output.SWA_P50,
                    Output.SWA_P90,
                    BELOW_WATER,
                    BELOW_ORDINARY,
                    CROSSOVER));

    @Override
    public MethodInfo info() {
        return INFO;
    }

    @Override
    public void run(Run run) {
        run.need(Output.KF);
        if (!run.series(AcousticParameters.FRAME_RATIO).hasData()) {
            throw run.skip("there is no water pick yet");
        }
        WellEvidence evidence = new WellEvidence(run);
        run.attach(evidence);
        Map<Segment, CallModel> models = new HashMap<>();
        Calls calls = Calls.of(
                evidence,
                index -> models.computeIfAbsent(
                        run.result().segmentAt(index), zone -> CallModel.of(run.result(), zone)));
        run.attach(calls);
        List<Call> slices = calls.slices();
        putCall(run, evidence, slices);
        put(run, Output.PHC, slices, one -> one.verdict().hydrocarbon());
        put(run, PWATER, slices, one -> 1 - one.verdict().hydrocarbon());
        put(
                run,
                POIL,
                slices,
                one -> one.verdict().hydrocarbon() * (1 - one.verdict().gasShare()));
        put(
                run,
                PGAS,
                slices,
                one -> one.verdict().hydrocarbon() * one.verdict().gasShare());
        put(
                run,
                Output.SWA_P10,
                slices,
                one -> one.model().saturation(one.evidence(), one.verdict().hydrocarbon(), 0.1));
        put(
                run,
                Output.SWA_P50,
                slices,
                one -> one.model().saturation(one.evidence(), one.verdict().hydrocarbon(), 0.5));
        put(
                run,
                Output.SWA_P90,
                slices,
                one -> one.model().saturation(one.evidence(), one.verdict().hydrocarbon(), 0.9));
        put(run, BELOW_WATER, slices, one -> one.evidence().belowWater());
        put(run, BELOW_ORDINARY, slices, one -> one.evidence().belowOrdinary());
        put(run, CROSSOVER, slices, one -> one.evidence().crossover());
        warn(run, slices);
        explain(run);
    }

    private static void put(Run run, Output output, List<Call> slices, ToDoubleFunction<Call> value) {
        int size = run.size();
        run.defer(output, () -> {
            double[] values = new double[size];
            Arrays.fill(values, Double.NaN);
            slices.forEach(one ->
                    Arrays.fill(values, one.evidence().from(), one.evidence().to(), value.applyAsDouble(one)));
            return Series.wrap(values);
        });
    }

    private static void putCall(Run run, WellEvidence evidence, List<Call> slices) {
        double[] calls = run.output(Output.FLUID);
        Map<UncertaintyReason, Marks> undetermined = new EnumMap<>(UncertaintyReason.class);
        Map<UncertaintyReason, Marks> lessCertain = new EnumMap<>(UncertaintyReason.class);
        Function<UncertaintyReason, Marks> whyNot =
                reason -> run.flag(Flag.on(Output.FLUID, "undetermined: " + reason.label()));
        Function<UncertaintyReason, Marks> caution =
                reason -> run.flag(Flag.on(Output.FLUID, "less certain: " + reason.label()));
        for (int i = 0; i < calls.length; i++) {
            Optional<UncertaintyReason> exclusion = evidence.exclusion(i);
            if (exclusion.isPresent()) {
                calls[i] = Fluid.UNDETERMINED.code();
                undetermined.computeIfAbsent(exclusion.get(), whyNot).set(i);
            }
        }
        for (Call one : slices) {
            Arrays.fill(
                    calls,
                    one.evidence().from(),
                    one.evidence().to(),
                    one.verdict().fluid().code());
            boolean isCause = one.verdict().fluid() == Fluid.UNDETERMINED;
            for (UncertaintyReason reason : one.verdict().reasons()) {
                (isCause ? undetermined.computeIfAbsent(reason, whyNot) : lessCertain.computeIfAbsent(reason, caution))
                        .set(one.evidence().from(), one.evidence().to());
                isCause = false;
            }
        }
    }

    private static void warn(Run run, List<Call> slices) {
        List<Call> pay = slices.stream()
                .filter(one -> one.verdict().fluid().isHydrocarbon())
                .toList();
        warn(
                run,
                pay,
                UncertaintyReason.ORDINARY_WATER_SAND,
                WORTH_A_WARNING_METRES,
                "is called hydrocarbon only by comparison with the water pick. On the sonic logs it reads as ordinary water sand does, so if the pick is in another formation, this may be a false discovery.",
                "Check that the pick is in the same formation.");
        warn(
                run,
                pay,
                UncertaintyReason.UNLIKE_THE_PICK,
                WORTH_A_WARNING_METRES,
                "is called hydrocarbon in rock that is unlike the water pick or far from it.",
                "Pick water in the same kind of rock to confirm it.");
        warn(
                run,
                slices,
                UncertaintyReason.FITTED_ON_SAND,
                WORTH_A_WARNING_METRES,
                "is carbonate, and the fluid call was fitted to sandstones.",
                "Confirm the call with resistivity.");
        warn(
                run,
                slices,
                UncertaintyReason.REFERENCES_DISAGREE,
                UNCALLED_METRES,
                "is undetermined, because the water pick and ordinary water sand disagree about it. Oil there could be missed.",
                "Pick water in the same kind of rock to settle it.");
        slices.stream()
                .map(one -> one.model().borrowedDoubt())
                .filter(doubt -> doubt > 0)
                .findFirst()
                .ifPresent(doubt -> Advice.toOpen(Advice.Remedy.FLUID_EVIDENCE)
                        .warn(
                                run,
                                "The fluid call rests on the calibration of another well. About "
                                        + Math.round(100 * doubt)
                                        + "% of such calls are wrong, so no fluid is given a probability above "
                                        + Statistics.text(1 - doubt, 2) + "."));
        Optional<PickResistivity> resistivity = run.result().detail(PickResistivity.class);
        for (Interval pick : run.picks()) {
            double metres = metres(pay.stream()
                    .filter(one -> pick.contains(run.depth().at(one.evidence().from())))
                    .toList());
            if (metres >= WORTH_A_WARNING_METRES
                    && resistivity.filter(known -> known.readsAsBrine(pick)).isEmpty()
                    && PickLithologyCheck.whyNoReservoir(run.result(), pick).isEmpty()) {
                Advice.onPicks(List.of(pick))
                        .warn(
                                run,
                                "The water pick " + pick + " "
                                        + run.depth().unit().symbol() + " looks hydrocarbon-bearing over "
                                        + Math.round(metres) + " m of it.");
            }
        }
        if (!run.picks().isEmpty()) {
            run.assumed(
                    "For the fluid call, up to 15 m of sand below each water pick is taken to hold water too, if it reads the same.");
        }
        if (run.find(Family.NEUTRON).isEmpty()) {
            run.assumed("The well has no neutron log, so the fluid call finds less of the oil, and can seldom"
                    + " distinguish oil from gas.");
        }
        if (!pay.isEmpty()) {
            run.assumed(
                    "The saturation of the fluid call (SWA_P10 to SWA_P90) is a typical value for pay of that porosity. It is not a measurement.");
        }
    }

    private static void warn(
            Run run,
            List<Call> slices,
            UncertaintyReason reason,
            double leastMetres,
            String finding,
            String instruction) {
        List<Call> found = slices.stream()
                .filter(one -> one.verdict().reasons().contains(reason))
                .toList();
        if (metres(found) >= leastMetres) {
            DepthAxis depth = run.depth();
            BitSet samples = new BitSet();
            found.forEach(
                    one -> samples.set(one.evidence().from(), one.evidence().to()));
            List<Interval> places = NoteDepths.thickestFirst(depth, samples::get);
            Advice.toOpen(Advice.Remedy.FLUID_EVIDENCE)
                    .at(places)
                    .warn(
                            run,
                            Math.round(metres(found)) + " m between "
                                    + Math.round(
                                            depth.at(found.get(0).evidence().from())) + " and "
                                    + Math.round(depth.at(found.get(found.size() - 1)
                                                    .evidence()
                                                    .to()
                                            - 1)) + " "
                                    + depth.unit().symbol() + " " + finding,
                            instruction);
        }
    }

    private static double metres(List<Call> slices) {
        return slices.stream().mapToDouble(one -> one.evidence().metres()).sum();
    }

    private static void explain(Run run) {
        run.explain(
                Output.FLUID,
                "Water or hydrocarbon where that is probable enough; then the likelier of oil and gas",
                PWATER,
                POIL,
                PGAS,
                CallParameters.CERTAINTY,
                CallParameters.WATER_CERTAINTY);
        Quantity[] terms = Stream.<Quantity>concat(
                        Stream.of(BELOW_WATER, BELOW_ORDINARY, CROSSOVER),
                        CallModel.HYDROCARBON.stream().map(Coefficient::parameter))
                .toArray(Quantity[]::new);
        run.explain(
                Output.PHC,
                "ln(P / (1 − P)) = start + the sum of weight × evidence, where the evidence is above 0",
                terms);
        run.explain(PWATER, "1 − PHC", Output.PHC);
        for (Output type : List.of(POIL, PGAS)) {
            run.explain(
                    type,
                    "PHC, shared between oil and gas by the crossover and by how soft the pore fluid is",
                    Output.PHC,
                    CROSSOVER,
                    Output.KF,
                    CallParameters.HYDROCARBON);
        }
        for (Output percentile : List.of(Output.SWA_P10, Output.SWA_P50, Output.SWA_P90)) {
            run.explain(
                    percentile,
                    "1 with the chance of water; otherwise the saturation typical of pay of this porosity. It is not a measurement",
                    Output.PHC,
                    Family.DENSITY);
        }
        run.explain(
                BELOW_WATER,
                "Bed median of ln(Vp with brine / Vp), by Gassmann's relation with the pick's frame",
                Output.VP,
                Output.VS,
                Family.DENSITY,
                AcousticParameters.FRAME_RATIO);
        run.explain(
                BELOW_ORDINARY,
                "Bed median of ln(Vp on Greenberg and Castagna's water line / Vp)",
                Output.VP,
                Output.VS);
        run.explain(
                CROSSOVER,
                "Bed median of density porosity − neutron porosity − the same in the pick",
                Family.DENSITY,
                Family.NEUTRON);
    }
}
