package org.poreline.minerals.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.poreline.method.Result;

/**
 * The volumes that the solver, the core or the user's curves gave: a detail of a result. Its clay is wet shale, and its
 * pores are those outside the shale. {@link Composition} has the final volumes.
 */
public final class MineralMix {
    /** Where a sample's volumes came from. */
    enum Origin {
        NONE,
        /** Only the proportions of the minerals are known. */
        SHARES,
        /** Solved, and the porosity is the solver's. */
        SOLVED,
        /** Solved, but the user has chosen another porosity. */
        SOLVED_BESIDE,
        /** The solver is to give the porosity, and has no log to give it from. */
        UNSOLVED
    }

    final double[][] volumes;
    final Origin[] origins;
    private final List<String> slots;
    private final List<String> minerals;
    private final int clay;
    private final int water;

    /** The slots are these minerals, then water and gas. */
    MineralMix(List<String> minerals, int size) {
        slots = Stream.concat(minerals.stream(), Stream.of(MineralTable.WATER, MineralTable.GAS))
                .toList();
        this.minerals = List.copyOf(minerals);
        clay = slots.indexOf(MineralTable.CLAY);
        water = minerals.size();
        volumes = new double[slots.size()][size];
        origins = new Origin[size];
        Arrays.fill(origins, Origin.NONE);
    }

    /** The result's mix, which is empty where no rock called for one. */
    public static MineralMix of(Result result) {
        return result.detail(MineralMix.class)
                .orElseGet(() -> new MineralMix(List.copyOf(MineralParameters.VOLUMES.keySet()), 0));
    }

    List<String> slots() {
        return slots;
    }

    List<String> minerals() {
        return minerals;
    }

    /** Whether no rock called for a mix. */
    public boolean isEmpty() {
        return origins.length == 0;
    }

    Origin origin(int index) {
        return index < origins.length ? origins[index] : Origin.NONE;
    }

    boolean isSolved(int index) {
        return origin(index) == Origin.SOLVED || origin(index) == Origin.SOLVED_BESIDE;
    }

    boolean hasMinerals(int index) {
        return isSolved(index) || origin(index) == Origin.SHARES;
    }

    /** Whether the porosity at a sample is the solver's to give. */
    public boolean givesPorosity(int index) {
        return origin(index) == Origin.SOLVED || origin(index) == Origin.UNSOLVED;
    }

    /** The pores outside the shale; NaN where the solver had no log to find them from. */
    public double porosity(int index) {
        return isSolved(index) ? volumes[water][index] + volumes[water + 1][index] : Double.NaN;
    }

    public double shale(int index) {
        return volumes[clay][index];
    }
}
