package org.poreline.saturation.internal;

import static org.poreline.saturation.internal.ModelParameters.BOUND_WATER;
import static org.poreline.saturation.internal.ModelParameters.CATION_CONCENTRATION;
import static org.poreline.saturation.internal.ModelParameters.COUNTERION_CONDUCTANCE;
import static org.poreline.saturation.internal.ModelParameters.EXCHANGE_CAPACITY;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import org.poreline.method.Method;
import org.poreline.method.MethodInfo;
import org.poreline.method.Output;
import org.poreline.method.Parameter;
import org.poreline.method.Run;
import org.poreline.method.Segment;
import org.poreline.method.internal.Advice;
import org.poreline.saturation.SaturationParameters;
import org.poreline.well.Series;

/** Shows the values that Waxman-Smits and dual water take for the clay terms that the user has not set. */
public final class ClayConduction implements Method {
    private static final MethodInfo INFO = new MethodInfo(
            "clay-conduction",
            "Clay conduction",
            "B, Qv and the bound-water resistivity, for the Waxman-Smits and dual-water models.",
            ModelParameters.SOURCE + "; Juhasz's fit for B and his normalised Qv",
            List.of(SaturationParameters.RW, Output.FTEMP, Output.PHIT, Output.PHIE),
            List.of(BOUND_WATER, COUNTERION_CONDUCTANCE, CATION_CONCENTRATION, EXCHANGE_CAPACITY),
            List.of());

    @Override
    public MethodInfo info() {
        return INFO;
    }

    @Override
    public void run(Run run) {
        if (run.find(SaturationParameters.RW).isEmpty()) {
            return;
        }
        List<SaturationInputs> rocks = run.segments().stream()
                .map(part -> new SaturationInputs(run.result(), part))
                .toList();
        assume(run, rocks, BOUND_WATER, rock -> rock::rwb, part -> "from the shale's resistivity and porosity");
        assume(run, rocks, COUNTERION_CONDUCTANCE, rock -> rock::b, part -> "from temperature and Rw");
        assume(
                run,
                rocks,
                CATION_CONCENTRATION,
                rock -> rock::qv,
                part -> run.isSet(EXCHANGE_CAPACITY, part)
                        ? "from the cation exchange capacity"
                        : hasShaleQv(run, part)
                                ? "as qv.shale Vsh / φt"
                                : "from the shale's conductivity, since neither qv nor cec is set");
        for (int k = 0; k < rocks.size(); k++) {
            warnOfNoClayTerm(run, run.segments().get(k), rocks.get(k));
        }
    }

    private static boolean hasShaleQv(Run run, Segment segment) {
        return !run.text(ThomasHaley.QV_SHALE, segment).isEmpty();
    }

    // Juhasz's Qv is 0 where the shale conducts no better than the formation water would in its pores.
    private static void warnOfNoClayTerm(Run run, Segment segment, SaturationInputs rock) {
        if (!SaturationModels.reads(run.result(), segment, CATION_CONCENTRATION)
                || run.isSet(CATION_CONCENTRATION, segment)
                || run.isSet(EXCHANGE_CAPACITY, segment)
                || hasShaleQv(run, segment)) {
            return;
        }
        int[] shaly = segment.indices()
                .filter(i -> rock.boundWater(i) > 0 && rock.rw(i) > 0)
                .toArray();
        if (2 * Arrays.stream(shaly).filter(i -> rock.qv(i) == 0).count() > shaly.length) {
            Advice.toSet(ModelParameters.CATION_CONCENTRATION, ModelParameters.SHALE)
                    .in(segment)
                    .warn(
                            run,
                            "Waxman-Smits gives Archie's saturation"
                                    + (segment.zone().isPresent() ? " in " + segment.name() : "")
                                    + ": the apparent water resistivity of the shale is not below Rw, so Qv is 0. Set qv or cec"
                                    + " from core, or qv.source to water, to correct for clay.");
        }
    }

    private static void assume(
            Run run,
            List<SaturationInputs> rocks,
            Parameter parameter,
            Function<SaturationInputs, IntToDoubleFunction> source,
            Function<Segment, String> reason) {
        List<Segment> open = run.segments().stream()
                .filter(part -> !run.isSet(parameter, part) && SaturationModels.reads(run.result(), part, parameter))
                .toList();
        double[] values = new double[open.isEmpty() ? 0 : run.size()];
        for (Segment segment : open) {
            IntToDoubleFunction valueAt = source.apply(rocks.get(run.segments().indexOf(segment)));
            segment.indices().forEach(i -> values[i] = valueAt.applyAsDouble(i));
            double first = values[segment.from()];
            if (segment.indices().allMatch(i -> values[i] == first)) {
                run.assume(parameter, segment, first, reason.apply(segment));
            } else if (segment.indices().anyMatch(i -> !Double.isNaN(values[i]))) {
                run.assume(parameter, segment, Series.wrap(values), reason.apply(segment));
            }
        }
    }
}
