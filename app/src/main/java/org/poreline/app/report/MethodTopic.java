package org.poreline.app.report;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.poreline.elastic.internal.AcousticParameters;
import org.poreline.elastic.internal.FluidParameters;
import org.poreline.engine.Engine;
import org.poreline.method.Explanation;
import org.poreline.method.MethodInfo;
import org.poreline.method.Output;
import org.poreline.method.Result;
import org.poreline.method.Segment;
import org.poreline.minerals.internal.Lithology;
import org.poreline.minerals.internal.MineralParameters;
import org.poreline.pay.internal.PayParameters;
import org.poreline.permeability.internal.PermeabilityParameters;
import org.poreline.porosity.PorosityParameters;
import org.poreline.pressure.internal.PressureParameters;
import org.poreline.saturation.SaturationParameters;
import org.poreline.saturation.internal.FlushedZone;
import org.poreline.saturation.internal.LaminatedSand;
import org.poreline.saturation.internal.ModelParameters;
import org.poreline.well.Quantity;
import org.poreline.well.Series;

/** A step of the interpretation, as the sections on method and parameters tell it. */
record MethodTopic(String title, String account, List<Output> results, List<Quantity> owned) {
    static final List<MethodTopic> ALL = List.of(
            new MethodTopic(
                    "Shale volume and porosity",
                    "The logs are read between their values in clean rock, in shale and in the pore fluid. Total porosity includes the water in the shale, and effective porosity does not.",
                    List.of(Output.VSH, Output.PHIT),
                    List.of(
                            Output.BADHOLE,
                            Lithology.LITH,
                            PorosityParameters.MATRIX_DENSITY,
                            MineralParameters.MISFIT,
                            PorosityParameters.LAMINAR_SHALE)),
            new MethodTopic(
                    "Water saturation from resistivity",
                    "The resistivity of the rock is compared with what it would be if its pores held only formation water.",
                    List.of(Output.SWT, Output.SWE, LaminatedSand.SATURATION),
                    List.of(
                            SaturationParameters.CEMENTATION,
                            SaturationParameters.RW,
                            ModelParameters.CATION_CONCENTRATION,
                            Output.FTEMP,
                            FlushedZone.MOVABLE)),
            new MethodTopic(
                    "Fluid from sonic and density logs",
                    "Hydrocarbon makes rock softer and lighter than water does. The fluid call weighs the P velocity against that of water-bearing rock, together with the crossover of neutron and density."
                            + " It reads no resistivity. Gassmann's relation gives the bulk modulus of the pore fluid, Kf.",
                    List.of(Output.FLUID, Output.KF),
                    List.of(Output.KMA, FluidParameters.GAS_GRAVITY, AcousticParameters.FRAME_RATIO, Output.KDRY)),
            new MethodTopic(
                    "Permeability",
                    "Permeability is estimated from the logs, and is not measured by them.",
                    List.of(PermeabilityParameters.PERM),
                    List.of()),
            new MethodTopic(
                    "Net rock and pay",
                    "Net rock passes the shale and porosity cutoffs. Pay is net rock that also passes the saturation cutoff and is not below a free-water level. Coal and salt are never net."
                            + " The range of the pay comes from trials in which shale volume, porosity and saturation are each moved by a systematic error, and the cutoffs are applied again."
                            + " It does not allow for a wrong model or wrong cutoffs.",
                    List.of(PayParameters.NET, PayParameters.PAY),
                    List.of(PressureParameters.FREE_WATER)));

    // Enough depths to meet each equation that a zone uses over any length that matters.
    private static final int PROBES = 60;

    /** Whether the well has its first result. */
    boolean isIn(WellStudy well) {
        Series values = well.result.series(results.get(0));
        return well.samples().anyMatch(i -> !Double.isNaN(values.at(i)));
    }

    List<MethodInfo> methods() {
        return Engine.methods().stream()
                .filter(method -> Stream.<Quantity>concat(method.outputs().stream(), method.parameters().stream())
                        .anyMatch(quantity -> owned.contains(quantity)
                                || (quantity instanceof Output output && results.contains(output))))
                .toList();
    }

    /** How its results came about at evenly spaced depths of a segment. */
    List<Explanation> explanations(Result result, Segment part) {
        return results.stream()
                .flatMap(output -> {
                    Series values = result.series(output);
                    int[] known = part.indices()
                            .filter(i -> !Double.isNaN(values.at(i)))
                            .toArray();
                    return IntStream.range(0, Math.min(PROBES, known.length))
                            .mapToObj(k -> result.explain(
                                    output.mnemonic(),
                                    known[(int) ((long) k * known.length / Math.min(PROBES, known.length))]))
                            .flatMap(Optional::stream);
                })
                .toList();
    }
}
