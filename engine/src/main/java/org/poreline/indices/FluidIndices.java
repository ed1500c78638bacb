package org.poreline.indices;

import static org.poreline.indices.internal.IndexParameters.BASELINE;
import static org.poreline.indices.internal.IndexParameters.FORM;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.poreline.fluidcall.Fluid;
import org.poreline.fluidcall.LoggedRock;
import org.poreline.method.Method;
import org.poreline.method.MethodInfo;
import org.poreline.method.Output;
import org.poreline.method.Result;
import org.poreline.method.Run;
import org.poreline.method.Segment;
import org.poreline.rockphysics.Frame;
import org.poreline.rockphysics.MixingLaw;
import org.poreline.well.Series;

/** The five indices down a well, and water saturation from the ΔK index. */
public final class FluidIndices implements Method {
    private static final Output SATURATION = new Output("SW_DK", "v/v", "Water saturation from the ΔK index");
    private static final MethodInfo INFO = new MethodInfo(
            "fluid-indices",
            "Fluid factor indices",
            "Five elastic properties of reservoir rock, each divided by its value in water. This removes"
                    + " most of the effect of porosity. An index of 1 means water.",
            "Han et al., Fluid factor index for fluid saturation estimation",
            List.of(Output.KSAT, Output.KDRY, Output.PHIT, Output.FLUID),
            List.of(BASELINE, FORM),
            Stream.concat(Arrays.stream(FluidIndex.values()).map(FluidIndex::output), Stream.of(SATURATION))
                    .toList());

    @Override
    public MethodInfo info() {
        return INFO;
    }

    @Override
    public void run(Run run) {
        run.need(Output.KF);
        Result result = run.result();
        boolean needsPick = run.segments().stream()
                .anyMatch(part -> !run.text(BASELINE, part).equals("gassmann"));
        if (needsPick && run.picks().isEmpty()) {
            throw run.skip("index.baseline needs a water pick");
        }
        int[] picked = needsPick ? run.pickedSamples() : new int[0];
        for (FluidIndex index : FluidIndex.values()) {
            run.defer(index.output(), () -> log(result, index, picked));
            run.explain(
                    index.output(),
                    "Running median of " + index.label() + " over its value in water, in reservoir rock"
                            + (index == FluidIndex.DELTA_K ? "; ΔK = Ksat − Kdry" : ""),
                    Output.KSAT,
                    Output.KDRY,
                    Output.GMOD,
                    Output.PHIT,
                    BASELINE);
        }
        run.defer(SATURATION, () -> result.bySegment(segment -> saturation(result, segment)));
        run.explain(
                SATURATION,
                "The Sw, from 0 to 1, at which uniform oil or patchy gas gives this ΔK index",
                FluidIndex.DELTA_K.output(),
                FORM);
    }

    private static Series log(Result result, FluidIndex index, int[] picked) {
        LoggedRock rock = new LoggedRock(result);
        Series porosity = result.series(Output.PHIT);
        int[] water = Arrays.stream(picked).filter(rock::isReservoir).toArray();
        IntToDoubleFunction logged =
                i -> index.property(rock.logged(i), rock.frame(i).dry());
        return rock.smooth(result.bySegment(segment -> {
            IntToDoubleFunction inWater =
                    switch (result.setting(BASELINE, segment).value()) {
                        case "pick" -> WaterValues.atLikePorosity(water, porosity, logged);
                        case "trend" -> WaterValues.trend(water, porosity, logged);
                        default ->
                            i -> index.property(
                                    rock.with(Fluid.WATER, 1, MixingLaw.WOOD, i),
                                    rock.frame(i).dry());
                    };
            return i -> {
                double reference = rock.isReservoir(i) ? inWater.applyAsDouble(i) : Double.NaN;
                return reference > 0 ? logged.applyAsDouble(i) / reference : Double.NaN;
            };
        }));
    }

    private static IntToDoubleFunction saturation(Result result, Segment segment) {
        LoggedRock rock = new LoggedRock(result);
        Series index = result.series(FluidIndex.DELTA_K.output());
        String form = result.setting(FORM, segment).value();
        return i -> {
            if (Double.isNaN(index.at(i))) {
                return Double.NaN;
            }
            Fluid kind = rock.hydrocarbon(segment, i);
            Frame frame = rock.frame(i);
            double brine = rock.fluid(Fluid.WATER, i).modulus();
            double hydrocarbon = rock.fluid(kind, i).modulus();
            return switch (form) {
                case "voigt" -> IndexSaturation.voigt(index.at(i), brine, hydrocarbon);
                case "closed" ->
                    kind == Fluid.GAS
                            ? IndexSaturation.patchy(index.at(i), frame, brine)
                            : IndexSaturation.wood(index.at(i), brine, hydrocarbon);
                default ->
                    IndexSaturation.exact(
                            index.at(i),
                            frame,
                            brine,
                            hydrocarbon,
                            kind == Fluid.GAS ? MixingLaw.PATCHY : MixingLaw.WOOD);
            };
        };
    }
}
