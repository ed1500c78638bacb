package org.poreline.minerals.internal;

import static org.poreline.well.internal.Values.limit;
import static org.poreline.well.internal.Values.or;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.poreline.method.Output;
import org.poreline.method.Result;
import org.poreline.porosity.PorosityParameters;
import org.poreline.well.Series;

/**
 * The mineral volumes of the bulk rock, which sum to 1 with the total porosity: a detail of a result.
 *
 * <p>Dry clay is the shale less its pores. What clay and pores leave is shared among the other minerals as in the {@link
 * MineralMix}, or else goes to the mineral that the rock is named for.
 */
public final class Composition {
    private final MineralMix mix;
    private final Lithology lithology;
    private final Series total;
    private final Series effective;
    private final Series shale;
    private final int clay;
    private final int[] mainMinerals;
    // The volume of the mix that is neither clay nor pores; empty with no mix.
    private final double[] grains;

    Composition(Result result) {
        mix = MineralMix.of(result);
        lithology = Lithology.of(result);
        total = result.series(Output.PHIT);
        effective = result.series(Output.PHIE);
        shale = result.series(Output.VSH);
        clay = minerals().indexOf(MineralTable.CLAY);
        mainMinerals = Stream.of(RockType.values())
                .mapToInt(rock -> minerals().indexOf(RockModels.mainMineral(rock)))
                .toArray();
        grains = new double[mix.origins.length];
        for (int mineral = 0; mineral < minerals().size(); mineral++) {
            double[] volumes = mix.volumes[mineral];
            for (int i = 0; mineral != clay && i < grains.length; i++) {
                grains[i] += volumes[i];
            }
        }
    }

    /** The minerals' names. An index into this list stands for the mineral in the other methods. */
    public List<String> minerals() {
        return mix.minerals();
    }

    public Output output(int mineral) {
        int further = mineral - MineralParameters.VOLUMES.size();
        return further >= 0
                ? MineralParameters.FURTHER_VOLUMES.get(further)
                : Objects.requireNonNull(
                        MineralParameters.VOLUMES.get(minerals().get(mineral)));
    }

    /** Whether more is known of the sample's minerals than that it is sand or shale. */
    public boolean hasOwnMinerals(int index) {
        return mix.hasMinerals(index);
    }

    public double volume(int mineral, int index) {
        double dryClay = dryClay(index);
        return mineral == clay ? dryClay : (1 - total.at(index) - dryClay) * shareOfGrains(mineral, index);
    }

    /** Fills in the volume of every mineral at a sample. */
    public void volumes(int index, double[] volumes) {
        double dryClay = dryClay(index);
        double rest = 1 - total.at(index) - dryClay;
        for (int mineral = 0; mineral < volumes.length; mineral++) {
            volumes[mineral] = mineral == clay ? dryClay : rest * shareOfGrains(mineral, index);
        }
    }

    private double dryClay(int index) {
        double wet = mix.origin(index) == MineralMix.Origin.SOLVED ? mix.shale(index) : shale.at(index);
        return limit(wet - (total.at(index) - effective.at(index)), 0, 1 - total.at(index));
    }

    private double shareOfGrains(int mineral, int index) {
        if (mix.hasMinerals(index) && grains[index] > 0) {
            return mix.volumes[mineral][index] / grains[index];
        }
        return mineral == mainMinerals[lithology.at(index).code()] ? 1 : 0;
    }

    /** The density of the solid. Where porosity was found with matrix.density, that is the density of its grains. */
    Series grainDensity(Result result) {
        IntToDoubleFunction dryClay = dryClayDensity(result);
        Series matrix = result.series(PorosityParameters.MATRIX_DENSITY);
        return result.bySegment(segment -> {
            Map<String, Mineral> table = MineralTable.rows(result, segment);
            double[] densities = minerals().stream()
                    .mapToDouble(
                            name -> table.containsKey(name) ? table.get(name).grainDensity() : 0)
                    .toArray();
            boolean isMatrixSet =
                    result.setting(PorosityParameters.MATRIX_DENSITY, segment).isUsers();
            return i -> {
                boolean isMatrix =
                        !mix.givesPorosity(i) && !lithology.at(i).hasNoPores() && (isMatrixSet || !mix.hasMinerals(i));
                double mass = 0;
                for (int m = 0; m < densities.length; m++) {
                    mass += volume(m, i)
                            * (m == clay ? dryClay.applyAsDouble(i) : isMatrix ? matrix.at(i) : densities[m]);
                }
                return mass / (1 - total.at(i));
            };
        });
    }

    /** The shale without its pore water: (ρsh − φsh ρf) / (1 − φsh). */
    static IntToDoubleFunction dryClayDensity(Result result) {
        Series density = result.series(PorosityParameters.SHALE_DENSITY);
        Series porosity = result.series(PorosityParameters.SHALE_POROSITY);
        Series fluid = result.series(PorosityParameters.FLUID_DENSITY);
        return i -> or((density.at(i) - porosity.at(i) * fluid.at(i)) / (1 - porosity.at(i)), 2.65);
    }
}
