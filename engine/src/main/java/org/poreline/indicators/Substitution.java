package org.poreline.indicators;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.poreline.fluidcall.Fluid;
import org.poreline.method.Method;
import org.poreline.method.MethodInfo;
import org.poreline.method.Output;
import org.poreline.method.Parameter;
import org.poreline.method.Result;
import org.poreline.method.Run;
import org.poreline.rockphysics.Layer;
import org.poreline.rockphysics.MixingLaw;
import org.poreline.well.Series;

/** The velocities and density that reservoir rock would have with brine, oil or gas. Other rock is left as logged. */
final class Substitution implements Method {
    static final List<Fluid> FLUIDS = List.of(Fluid.WATER, Fluid.OIL, Fluid.GAS);
    private static final Parameter SW = Parameter.number("substitution.sw", "Sw of the oil and gas cases", "v/v", 0, 1)
            .withDefault(0.3)
            .withHelp(
                    "The water saturation of the substituted oil and gas cases. The fluids are mixed by the mixing law.");
    private static final MethodInfo INFO = new MethodInfo(
            "substitution",
            "Fluid substitution",
            "Velocities and density with brine, oil and gas in reservoir rock. Each sample keeps its own dry frame, found from its logs and the called fluid.",
            "Gassmann, Elastic waves through a packing of spheres",
            List.of(Output.KSAT, Output.GMOD, Output.KMA, Output.PHIT, Output.FLUID, Output.SWA_P50),
            List.of(SW),
            FLUIDS.stream()
                    .flatMap(fluid -> Stream.of(vp(fluid), vs(fluid), density(fluid)))
                    .toList());

    static String name(Fluid fluid) {
        return fluid == Fluid.WATER ? "brine" : fluid.name().toLowerCase(Locale.ROOT);
    }

    private static Output output(String stem, String unit, String label, Fluid fluid) {
        return new Output(stem + "_" + name(fluid).toUpperCase(Locale.ROOT), unit, label + " with " + name(fluid));
    }

    static Output vp(Fluid fluid) {
        return output("VP", "km/s", "P velocity", fluid);
    }

    static Output vs(Fluid fluid) {
        return output("VS", "km/s", "S velocity", fluid);
    }

    static Output density(Fluid fluid) {
        return output("RHOB", "g/cm3", "Density", fluid);
    }

    @Override
    public MethodInfo info() {
        return INFO;
    }

    @Override
    public void run(Run run) {
        run.need(Output.KF);
        Result result = run.result();
        AtomicReference<@Nullable SampleFrameSubstitution> made = new AtomicReference<>();
        Supplier<SampleFrameSubstitution> frames = () -> Objects.requireNonNull(
                made.updateAndGet(known -> known == null ? new SampleFrameSubstitution(result) : known));
        for (Fluid fluid : FLUIDS) {
            defer(run, frames, vp(fluid), fluid, Layer::vp);
            defer(run, frames, vs(fluid), fluid, Layer::vs);
            defer(run, frames, density(fluid), fluid, Layer::density);
        }
    }

    private static void defer(
            Run run,
            Supplier<SampleFrameSubstitution> frames,
            Output output,
            Fluid fluid,
            ToDoubleFunction<Layer> property) {
        Result result = run.result();
        Series sw = fluid == Fluid.WATER ? Series.constant(1, run.size()) : run.series(SW);
        run.defer(output, () -> {
            SampleFrameSubstitution rock = frames.get();
            return result.bySegment(segment -> {
                MixingLaw law = rock.law(segment);
                return i -> property.applyAsDouble(rock.with(fluid, sw.at(i), law, i));
            });
        });
        run.explain(
                output,
                "Gassmann's relation with " + name(fluid)
                        + " in the frame that gives the logged Ksat with the called fluid; G is unchanged, and the density exchanges"
                        + " the called fluid for it",
                Output.KSAT,
                Output.GMOD,
                Output.KMA,
                Output.PHIT,
                Output.SWA_P50,
                SW);
    }
}
