package org.poreline.indicators;

import static org.poreline.indicators.internal.FluidAndSkeleton.C;
import static org.poreline.indicators.internal.FluidAndSkeleton.SKELETON;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.poreline.elastic.internal.AcousticParameters;
import org.poreline.indicators.internal.FluidAndSkeleton;
import org.poreline.method.Method;
import org.poreline.method.MethodInfo;
import org.poreline.method.Output;
import org.poreline.method.Run;
import org.poreline.method.Segment;
import org.poreline.rockphysics.Layer;
import org.poreline.well.Family;
import org.poreline.well.Series;

/** The indicators that are not already among the elastic logs. */
final class IndicatorLogs implements Method {

    private static final Map<Indicator, Output> OUTPUTS = new LinkedHashMap<>();

    static {
        declare(Indicator.LAMBDA_RHO, "LAMBDA_RHO");
        declare(Indicator.MU_RHO, "MU_RHO");
        OUTPUTS.put(Indicator.RHO_F, FluidAndSkeleton.FLUID);
        declare(Indicator.LAMBDA_OVER_MU, "LAMBDA_MU");
        declare(Indicator.BULK_LESS_MU, "K_MU");
        declare(Indicator.IMPEDANCE_DIFFERENCE, "IP_IS");
        declare(Indicator.FLUID_FACTOR, "MUDROCK");
    }

    private static final MethodInfo INFO = new MethodInfo(
            "indicators",
            "Hydrocarbon indicators",
            "Combinations of the elastic logs whose values are lower in hydrocarbon. They need no water"
                    + " pick, and have no absolute scale.",
            "Russell, Feng and Bancroft, An empirical study of hydrocarbon indicators",
            List.of(Output.VP, Output.VS, Family.DENSITY),
            List.of(C),
            Stream.concat(OUTPUTS.values().stream(), Stream.of(SKELETON)).toList());

    private static void declare(Indicator indicator, String mnemonic) {
        OUTPUTS.put(indicator, new Output(mnemonic, indicator.unit(), indicator.label()));
    }

    @Override
    public MethodInfo info() {
        return INFO;
    }

    @Override
    public void run(Run run) {
        run.need(Output.KSAT);
        Series vp = run.series(Output.VP);
        Series vs = run.series(Output.VS);
        Series density = run.series(Family.DENSITY);
        Series ratio = run.result().series(AcousticParameters.FRAME_RATIO);
        for (Segment segment : run.segments()) {
            double calibrated = ratio.at((segment.from() + segment.to()) / 2);
            if (!Double.isNaN(calibrated)) {
                run.assume(C, segment, calibrated + 4.0 / 3, "from the frame ratio");
            }
        }
        Series c = run.series(C);
        OUTPUTS.forEach((indicator, output) -> {
            run.derive(output, i -> indicator.of(new Layer(vp.at(i), vs.at(i), density.at(i)), c.at(i)));
            run.explain(output, indicator.label(), Output.VP, Output.VS, Family.DENSITY);
            if (indicator == Indicator.RHO_F) {
                run.explain(output, indicator.label(), Output.IP, Output.IS, C);
            }
        });
        run.derive(SKELETON, i -> FluidAndSkeleton.skeleton(new Layer(vp.at(i), vs.at(i), density.at(i)), c.at(i)));
        run.explain(SKELETON, SKELETON.label(), Output.IS, C);
    }
}
