package org.poreline.minerals.internal;

import static org.poreline.well.internal.Values.limit;
import static org.poreline.well.internal.Values.or;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.poreline.method.Output;
import org.poreline.method.Run;
import org.poreline.method.Segment;
import org.poreline.minerals.internal.Mineral.Property;
import org.poreline.porosity.PorosityParameters;
import org.poreline.porosity.internal.PorosityChoices;
import org.poreline.porosity.internal.SonicParameters;
import org.poreline.well.Family;
import org.poreline.well.Series;

/** Minerals whose shares of the solid come from the user's curves or from core. They set the matrix of the porosity. */
final class GivenMineralFractions {
    private GivenMineralFractions() {}

    /** Each mineral's share, for the segments that take them from elsewhere than the solver. */
    static Map<Segment, Map<String, Series>> bySegment(Run run) {
        Map<Segment, Map<String, Series>> shares = new LinkedHashMap<>();
        Map<String, Series> fromCore = Map.of();
        for (Segment segment : run.segments()) {
            String source = run.text(MineralParameters.SOURCE, segment);
            if (Lithology.isSandShale(run.result(), segment) || source.equals("solver")) {
                continue;
            }
            if (source.equals("core") && fromCore.isEmpty()) {
                fromCore = CoreMinerals.shares(run, segment);
            }
            Map<String, Series> given = source.equals("core") ? fromCore : fromCurves(run, segment);
            // Clay alone says nothing of what the rest is.
            if (given.keySet().stream().anyMatch(name -> !name.equals(MineralTable.CLAY))) {
                shares.put(segment, given);
            }
        }
        return shares;
    }

    private static Map<String, Series> fromCurves(Run run, Segment segment) {
        Map<String, Series> given = new LinkedHashMap<>();
        MineralParameters.SHARES.forEach((name, parameter) -> {
            if (run.isSet(parameter, segment)) {
                given.put(name, run.series(parameter));
            }
        });
        return given;
    }

    /** Writes the shares into the mix, and makes the matrix and the shale volume follow them. */
    static void apply(Run run, Segment segment, Map<String, Series> given, MineralMix mix, double[] shale) {
        int quartz = mix.slots().indexOf(MineralTable.QUARTZ);
        boolean hasClay = given.containsKey(MineralTable.CLAY);
        boolean fillsWithQuartz = !given.containsKey(MineralTable.QUARTZ);
        int[] slots = given.keySet().stream().mapToInt(mix.slots()::indexOf).toArray();
        Series[] shares = given.values().toArray(Series[]::new);
        Lithology lithology = Lithology.of(run.result());
        for (int i = segment.from(); i < segment.to(); i++) {
            double total = hasClay ? 0 : or(shale[i], 0);
            for (Series share : shares) {
                total += share.at(i);
            }
            double filling = fillsWithQuartz ? Math.max(0, 1 - total) : 0;
            if (total + filling > 0 && !lithology.at(i).hasNoPores()) {
                mix.volumes[quartz][i] = filling;
                for (int k = 0; k < slots.length; k++) {
                    mix.volumes[slots[k]][i] = shares[k].at(i) / (total + filling);
                }
                mix.origins[i] = MineralMix.Origin.SHARES;
            }
        }
        assumeMatrix(run, segment, mix);
        if (hasClay && !run.isSet(PorosityChoices.GIVEN_SHALE, segment)) {
            shaleFromClay(run, segment, mix, shale);
        }
    }

    private static void assumeMatrix(Run run, Segment segment, MineralMix mix) {
        Map<String, Mineral> table = MineralTable.rows(run.result(), segment);
        Series neutron = ofGrains(run, segment, mix, table, Property.NEUTRON);
        Series offset = LithologyLogs.neutronOffset(run.result());
        String reason = "from the mineral volumes";
        run.assume(
                PorosityParameters.MATRIX_DENSITY,
                segment,
                ofGrains(run, segment, mix, table, Property.DENSITY),
                reason);
        run.assume(
                SonicParameters.MATRIX_SLOWNESS,
                segment,
                ofGrains(run, segment, mix, table, Property.SLOWNESS),
                reason);
        run.assume(
                PorosityParameters.NEUTRON_SHIFT,
                segment,
                Series.compute(run.size(), i -> offset.at(i) - neutron.at(i)),
                reason);
        run.assumed("The matrix's density, neutron shift and slowness follow the mineral volumes"
                + (segment.zone().isPresent() ? " in " + segment.name() : "")
                + ", unless you set them. Where the volumes are absent, the matrix is quartz.");
    }

    // The mean over the minerals other than clay.
    private static Series ofGrains(
            Run run, Segment segment, MineralMix mix, Map<String, Mineral> table, Property property) {
        double[] values = mix.minerals().stream()
                .mapToDouble(name -> name.equals(MineralTable.CLAY) || !table.containsKey(name)
                        ? Double.NaN
                        : table.get(name).get(property))
                .toArray();
        double ofQuartz = values[mix.slots().indexOf(MineralTable.QUARTZ)];
        return Series.compute(run.size(), i -> {
            double sum = 0;
            double total = 0;
            for (int slot = 0; slot < values.length && segment.contains(i); slot++) {
                if (!Double.isNaN(values[slot])) {
                    sum += mix.volumes[slot][i] * values[slot];
                    total += mix.volumes[slot][i];
                }
            }
            return total > 0 ? sum / total : ofQuartz;
        });
    }

    // Vsh = share × (1 − φt) / (1 − φsh), with φt from the density of all the grains.
    private static void shaleFromClay(Run run, Segment segment, MineralMix mix, double[] shale) {
        Series bulk = run.series(Family.DENSITY);
        Series matrix = run.series(PorosityParameters.MATRIX_DENSITY);
        Series fluid = run.series(PorosityParameters.FLUID_DENSITY);
        Series shalePorosity = run.series(PorosityParameters.SHALE_POROSITY);
        IntToDoubleFunction dryClay = Composition.dryClayDensity(run.result());
        for (int i = segment.from(); i < segment.to(); i++) {
            if (mix.origin(i) == MineralMix.Origin.SHARES) {
                double share = mix.shale(i);
                double grains = share * dryClay.applyAsDouble(i) + (1 - share) * matrix.at(i);
                double solid = limit((bulk.at(i) - fluid.at(i)) / (grains - fluid.at(i)), 0.5, 1);
                shale[i] = Math.min(1, share * or(solid / (1 - shalePorosity.at(i)), 1));
            }
        }
        run.explain(
                Output.VSH,
                segment,
                "Vsh = the clay's share of the solid × (1 − φt) / (1 − φsh)",
                Family.DENSITY,
                PorosityParameters.SHALE_POROSITY);
    }
}
