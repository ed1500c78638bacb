package org.poreline.minerals.internal;

import static org.poreline.minerals.internal.MineralTable.ANHYDRITE;
import static org.poreline.minerals.internal.MineralTable.CALCITE;
import static org.poreline.minerals.internal.MineralTable.CLAY;
import static org.poreline.minerals.internal.MineralTable.COAL;
import static org.poreline.minerals.internal.MineralTable.DOLOMITE;
import static org.poreline.minerals.internal.MineralTable.GAS;
import static org.poreline.minerals.internal.MineralTable.HALITE;
import static org.poreline.minerals.internal.MineralTable.QUARTZ;
import static org.poreline.minerals.internal.MineralTable.WATER;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.poreline.method.Parameter;
import org.poreline.method.Result;
import org.poreline.method.Run;
import org.poreline.method.Segment;
import org.poreline.porosity.PorosityParameters;

/** One segment's least-squares problems: which minerals to solve for, by the rock's name and the logs that it has. */
final class RockModels {
    static final Parameter FLUSHED_SATURATION = Parameter.number(
                    "solver.sxo", "Water saturation near the hole", "v/v", 0, 1)
            .asConstant()
            .withDefault(0.7)
            .withHelp("The flushed-zone water saturation that the solver uses when solver.hydrocarbon is oil or gas.");

    // How much of a mineral the solver expects in a rock that is named for another. Without Pe the logs tell minerals
    // apart poorly, so the name counts for more.
    private static final double FREE = 10;
    private static final double MINOR_WITH_PE = 0.5;
    private static final double MINOR_WITHOUT_PE = 0.08;
    private static final double RARE = 0.1;
    // Gas is found only once a crossover of about 0.02, the logs' own error, is left unexplained.
    private static final double COST_OF_GAS = 40;
    // Uranium can raise the gamma ray of clean rock, but nothing hides the radioactivity of clay.
    private static final double SHARE_WHEN_ABOVE_GAMMA = 0.15;
    private static final double LEAST_SEPARATION_OF_CLAY = 0.15;
    private static final double UNCERTAINTY_OF_SET_SHALE = 0.002;

    /** One problem. Its unknowns fill these slots of the mix, and its readings are these logs. */
    static final class Model {
        final SimplexFit fit;
        final int[] slots;
        final int[] logs;
        final boolean hasTooFewLogs;
        /** The place of clay among the unknowns, or -1. */
        final int clay;

        private Model(SimplexFit fit, int[] slots, int[] logs, boolean hasTooFewLogs, int clay) {
            this.clay = clay;
            this.fit = fit;
            this.slots = slots;
            this.logs = logs;
            this.hasTooFewLogs = hasTooFewLogs;
        }
    }

    private final List<String> slotNames;
    private final List<String> listed;
    private final boolean solvesForGas;
    private final double hydrocarbonShare;
    private final double separationOfClay;
    private final double[][] responses;
    private final double[] uncertainties;
    private final AtomicReferenceArray<@Nullable Model> models = new AtomicReferenceArray<>(1 << 10);

    /**
     * Reads the segment's table and settings.
     *
     * @param listed the user's minerals, or none
     * @param isShaleSet whether the user has decided the shale volume, which the solver then keeps
     */
    RockModels(Run run, Segment segment, List<String> slotNames, List<String> listed, boolean isShaleSet) {
        this.slotNames = slotNames;
        this.listed = listed;
        Result result = run.result();
        Map<String, Mineral> table = MineralTable.rows(result, segment);
        String hydrocarbon = run.text(MineralParameters.NEAR_HOLE, segment);
        solvesForGas = hydrocarbon.equals("auto");
        hydrocarbonShare = table.containsKey(hydrocarbon) && MineralTable.isFluid(hydrocarbon)
                ? 1 - run.number(FLUSHED_SATURATION, segment)
                : 0;
        double clean = MineralTable.typical(result, segment, PorosityParameters.CLEAN_GAMMA, Double.NaN);
        double shale = MineralTable.typical(result, segment, PorosityParameters.SHALE_GAMMA, Double.NaN);
        responses = new double[SolverLog.ALL.size()][slotNames.size()];
        uncertainties = new double[responses.length];
        for (SolverLog log : SolverLog.ALL) {
            ToDoubleFunction<String> reading =
                    name -> table.containsKey(name) ? log.reading(table.get(name), clean, shale) : 0;
            double[] row = responses[log.index()];
            Arrays.setAll(row, slot -> reading.applyAsDouble(slotNames.get(slot)));
            int water = slotNames.indexOf(WATER);
            row[water] += hydrocarbonShare * (reading.applyAsDouble(hydrocarbon) - row[water]);
            uncertainties[log.index()] = run.number(log.uncertainty(), segment);
        }
        int clay = slotNames.indexOf(CLAY);
        separationOfClay = Math.max(
                LEAST_SEPARATION_OF_CLAY,
                responses[SolverLog.NEUTRON.index()][clay]
                        - LithologyLogs.limestonePorosity(responses[SolverLog.DENSITY.index()][clay]));
        if (isShaleSet && !run.isSet(SolverLog.SHALE.uncertainty(), segment)) {
            uncertainties[SolverLog.SHALE.index()] = UNCERTAINTY_OF_SET_SHALE;
        }
    }

    /**
     * The problem for a rock with a set of logs. Any thread may ask.
     *
     * @param holdsClayDown whether to weigh the gamma ray more, for an answer that had more clay than it shows
     */
    Model of(RockType rock, int logs, boolean mayHoldGas, boolean holdsClayDown) {
        int key = (rock.code() << 2 | (mayHoldGas ? 2 : 0) | (holdsClayDown ? 1 : 0)) << SolverLog.ALL.size() | logs;
        Model model = models.get(key);
        if (model == null) {
            model = build(rock, logs, mayHoldGas, holdsClayDown);
            models.set(key, model);
        }
        return model;
    }

    private Model build(RockType rock, int present, boolean mayHoldGas, boolean holdsClayDown) {
        Map<String, Double> spreads = minerals(rock, present);
        if (!rock.hasNoPores()) {
            spreads.put(WATER, FREE);
        }
        int unknowns = spreads.size();
        int pair = SolverLog.DENSITY.bit() | SolverLog.NEUTRON.bit();
        if (solvesForGas && mayHoldGas && !rock.hasNoPores() && (present & pair) == pair) {
            spreads.put(GAS, FREE);
        }
        int[] slots = spreads.keySet().stream().mapToInt(slotNames::indexOf).toArray();
        // A log that reads the same in every component, as the gamma ray does without clay, decides nothing.
        int[] logs = IntStream.range(0, responses.length)
                .filter(log -> (present >> log & 1) == 1
                        && Arrays.stream(slots).anyMatch(slot -> responses[log][slot] != responses[log][slots[0]]))
                .toArray();
        SimplexFit fit = new SimplexFit(
                Arrays.stream(logs)
                        .mapToObj(log -> Arrays.stream(slots)
                                .mapToDouble(slot -> responses[log][slot])
                                .toArray())
                        .toArray(double[][]::new),
                Arrays.stream(logs)
                        .mapToDouble(log -> uncertainties[log]
                                * (holdsClayDown && log == SolverLog.SHALE.index() ? SHARE_WHEN_ABOVE_GAMMA : 1))
                        .toArray(),
                spreads.values().stream().mapToDouble(Double::doubleValue).toArray(),
                spreads.keySet().stream()
                        .mapToDouble(name -> name.equals(GAS) ? COST_OF_GAS : 0)
                        .toArray());
        return new Model(
                fit,
                slots,
                logs,
                !rock.hasNoPores() && unknowns > logs.length + 1,
                List.copyOf(spreads.keySet()).indexOf(CLAY));
    }

    private Map<String, Double> minerals(RockType rock, int logs) {
        Map<String, Double> spreads = new LinkedHashMap<>();
        boolean hasPe = (logs & SolverLog.CROSS_SECTION.bit()) != 0;
        if (rock == RockType.SALT) {
            spreads.put(ANHYDRITE, MINOR_WITH_PE);
            spreads.put(CLAY, MINOR_WITHOUT_PE);
        } else if (rock == RockType.COAL) {
            spreads.put(CLAY, MINOR_WITHOUT_PE);
        } else if (!listed.isEmpty()) {
            listed.forEach(name -> spreads.put(name, FREE));
            return spreads;
        } else {
            List<String> minor = rock == RockType.ANHYDRITE
                    ? List.of(DOLOMITE)
                    : hasPe || rock.isCarbonate() ? List.of(QUARTZ, CALCITE, DOLOMITE) : List.of(QUARTZ, CALCITE);
            minor.forEach(name -> spreads.put(name, hasPe ? MINOR_WITH_PE : MINOR_WITHOUT_PE));
            if (rock.isCarbonate() && Integer.bitCount(logs) == SolverLog.ALL.size()) {
                spreads.put(ANHYDRITE, RARE);
            }
            spreads.put(CLAY, rock.isClastic() ? FREE : MINOR_WITH_PE);
        }
        spreads.put(mainMineral(rock), FREE);
        return spreads;
    }

    /** The mineral that a rock is named for; for shale, that of its silt. */
    static String mainMineral(RockType rock) {
        return switch (rock) {
            case UNDETERMINED, SANDSTONE, SHALE -> QUARTZ;
            case LIMESTONE -> CALCITE;
            case DOLOMITE -> DOLOMITE;
            case ANHYDRITE -> ANHYDRITE;
            case SALT -> HALITE;
            case COAL -> COAL;
        };
    }

    boolean hasClay(RockType rock) {
        return listed.isEmpty() || listed.contains(CLAY) || rock.hasNoPores();
    }

    /** The share of the pore liquid that the user has said is hydrocarbon. */
    double hydrocarbonShare() {
        return hydrocarbonShare;
    }

    /** Neutron less density porosity in the well's shale, on the limestone scale. */
    double separationOfClay() {
        return separationOfClay;
    }

    double response(SolverLog log, int slot) {
        return responses[log.index()][slot];
    }

    double uncertainty(SolverLog log) {
        return uncertainties[log.index()];
    }
}
