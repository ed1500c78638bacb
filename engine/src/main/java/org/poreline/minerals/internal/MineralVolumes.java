package org.poreline.minerals.internal;

import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.poreline.method.Method;
import org.poreline.method.MethodInfo;
import org.poreline.method.Output;
import org.poreline.method.Result;
import org.poreline.method.Run;
import org.poreline.porosity.PorosityParameters;
import org.poreline.well.Quantity;

/** Gives the mineral volumes and the grain density of the whole well, wherever they came from. */
public final class MineralVolumes implements Method {
    private static final MethodInfo INFO = new MethodInfo(
            "mineral-volumes",
            "Mineral volumes",
            "The volumes of the bulk rock, which sum to 1 with the total porosity, and the grain density. Where the"
                    + " solver did not run, the solid is quartz and clay.",
            "The volume balance of the rock",
            List.of(Output.PHIT, Output.PHIE, Output.VSH, Lithology.LITH),
            List.of(),
            Stream.of(
                            MineralParameters.VOLUMES.values(),
                            MineralParameters.FURTHER_VOLUMES,
                            List.of(MineralParameters.GRAIN_DENSITY))
                    .<Output>flatMap(Collection::stream)
                    .toList());

    @Override
    public MethodInfo info() {
        return INFO;
    }

    @Override
    public void run(Run run) {
        run.need(Output.PHIT);
        if (run.result().detail(MineralMix.class).isEmpty()) {
            run.need(Output.VSH);
        }
        Result result = run.result();
        Composition composition = new Composition(result);
        run.attach(composition);
        for (int m = 0; m < composition.minerals().size(); m++) {
            int mineral = m;
            String name = composition.minerals().get(m);
            Output output = composition.output(m);
            run.derive(output, i -> composition.volume(mineral, i));
            run.explain(
                    output,
                    name.equals(MineralTable.CLAY)
                            ? "Vclay = Vsh − (φt − φe), and at most 1 − φt"
                            : "(1 − φt − Vclay) × the share of " + name + " in the grains",
                    INFO.inputs().toArray(Quantity[]::new));
            if (MineralParameters.FURTHER_VOLUMES.contains(output)) {
                run.assumed(output.mnemonic() + " is the volume of " + name + ".");
            }
        }
        run.defer(MineralParameters.GRAIN_DENSITY, () -> composition.grainDensity(result));
        run.explain(
                MineralParameters.GRAIN_DENSITY,
                "Σ volume × grain density / (1 − φt), with the shale's solids for clay",
                Output.PHIT,
                Lithology.LITH,
                PorosityParameters.SHALE_DENSITY,
                PorosityParameters.SHALE_POROSITY);
    }
}
