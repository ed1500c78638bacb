package org.poreline.minerals.internal;

import static org.poreline.well.internal.Values.or;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.poreline.method.Flag;
import org.poreline.method.Marks;
import org.poreline.method.Output;
import org.poreline.method.Result;
import org.poreline.method.Run;
import org.poreline.method.Segment;
import org.poreline.method.internal.Advice;
import org.poreline.minerals.internal.MineralMix.Origin;
import org.poreline.porosity.PorosityParameters;
import org.poreline.porosity.internal.PorosityChoices;
import org.poreline.well.Series;

/** Runs the solver down a well, and rebuilds the logs from its answer. */
final class SolverRun {
    private static final Flag TOO_FEW_LOGS = Flag.on(Output.PHIT, "the solver has more unknowns than logs");
    // API: what clean limestone usually reads.
    private static final double GAMMA_OF_CALCITE = 15;
    private static final int POROSITY_LOGS =
            SolverLog.DENSITY.bit() | SolverLog.NEUTRON.bit() | SolverLog.SLOWNESS.bit();

    private final Result result;
    private final MineralMix mix;
    private final Lithology lithology;
    private final LithologyLogs logs;
    private final Series shaleVolume;
    private final byte[] logsUsed;
    private final boolean[] isWater;
    private final Map<Segment, RockModels> models = new HashMap<>();

    SolverRun(Run run, MineralMix mix) {
        this.mix = mix;
        result = run.result();
        lithology = Lithology.of(result);
        logs = LithologyLogs.of(result);
        shaleVolume = run.series(Output.VSH);
        logsUsed = new byte[run.size()];
        isWater = new boolean[run.size()];
        Arrays.stream(run.pickedSamples()).forEach(i -> isWater[i] = true);
    }

    /** Solves the chosen samples of a segment, and writes the shale volume that it finds into the array. */
    void solve(Run run, Segment segment, List<String> listed, IntPredicate isChosen, double[] shale) {
        boolean isShaleSet = run.isSet(PorosityChoices.GIVEN_SHALE, segment)
                || !run.text(PorosityChoices.SHALE_METHOD, segment).equals("auto");
        boolean givesPorosity = !PorosityChoices.isUsers(result, segment);
        boolean isPorosityGiven = PorosityChoices.isGiven(result, segment);
        boolean hasOwnCleanLine = !isShaleSet && !run.isSet(PorosityParameters.CLEAN_GAMMA, segment);
        Series shaleLine = run.series(PorosityParameters.SHALE_GAMMA);
        RockModels choice = new RockModels(run, segment, mix.slots(), listed, isShaleSet);
        models.put(segment, choice);
        Marks tooFew = run.flag(TOO_FEW_LOGS);
        segment.inBlocks((from, to) -> {
            double[] all = new double[SolverLog.ALL.size()];
            double[] readings = new double[all.length];
            double[] volumes = new double[SimplexFit.MOST_UNKNOWNS];
            int guess = 0;
            for (int i = from; i < to; i++) {
                if (!isChosen.test(i)) {
                    continue;
                }
                RockType rock = lithology.isMarl(i) ? RockType.LIMESTONE : lithology.at(i);
                boolean isOwn = rock.hasNoPores() ? !isPorosityGiven : givesPorosity;
                int present = read(i, isShaleSet, all);
                if ((present & POROSITY_LOGS) == 0 && !rock.hasNoPores()) {
                    mix.origins[i] = isOwn ? Origin.UNSOLVED : Origin.NONE;
                    continue;
                }
                if (hasOwnCleanLine && rock == RockType.LIMESTONE) {
                    int gamma = SolverLog.SHALE.index();
                    all[gamma] = Math.max(all[gamma], clayInLimestone(i, shaleLine, choice));
                }
                RockModels.Model model = choice.of(rock, present, !isWater[i], false);
                for (int k = 0; k < model.logs.length; k++) {
                    readings[k] = all[model.logs[k]];
                    logsUsed[i] = (byte) (logsUsed[i] | 1 << model.logs[k]);
                }
                guess = model.fit.solve(readings, volumes, guess);
                // In marl three logs agree on the clay, which can be less radioactive than that of the well's shale.
                boolean followsGamma = !(hasOwnCleanLine && lithology.isMarl(i));
                if (followsGamma && model.clay >= 0 && volumes[model.clay] > all[SolverLog.SHALE.index()]) {
                    guess = choice.of(rock, present, !isWater[i], true).fit.solve(readings, volumes, guess);
                }
                for (int j = 0; j < model.slots.length; j++) {
                    mix.volumes[model.slots[j]][i] = volumes[j];
                }
                mix.origins[i] = isOwn ? Origin.SOLVED : Origin.SOLVED_BESIDE;
                tooFew.setIf(model.hasTooFewLogs && isOwn, i);
                if (isOwn && !isShaleSet && choice.hasClay(rock)) {
                    shale[i] = mix.shale(i);
                }
            }
        });
        int unsure = tooFew.toBitSet().get(segment.from(), segment.to()).cardinality();
        if (unsure > 0 && !listed.isEmpty()) {
            Advice.toSet(MineralParameters.MINERALS)
                    .in(segment)
                    .warn(
                            run,
                            "The solver has more unknowns than logs at " + unsure + " samples"
                                    + (segment.zone().isPresent() ? " in " + segment.name() : "")
                                    + ", so many mixtures fit equally well there. Porosity and " + listed.size()
                                    + " minerals need "
                                    + listed.size() + " usable logs. Take a mineral out of solver.minerals.");
        } else if (unsure > 0) {
            run.assumed("Where the solver has more unknowns than logs, it keeps close to the mineral that the rock is"
                    + " named for.");
        }
    }

    // The sand line is that of the well's sand, which feldspar and mica can put far above pure limestone. Read from it,
    // the gamma ray would hide clay, and the clay's water would be counted as pores. So limestone may have as much
    // clay as the gamma ray above calcite's and the separation both show.
    private double clayInLimestone(int i, Series shaleLine, RockModels choice) {
        double byGamma = FuzzyLogic.ramp(logs.gamma().at(i), GAMMA_OF_CALCITE, shaleLine.at(i));
        return or(Math.min(byGamma, logs.separation(i) / choice.separationOfClay()), 0);
    }

    // Bad hole spoils every log that reads only the first centimetres of rock. With no gamma ray, the shale volume
    // comes from neutron and density, which the solver reads for itself.
    private int read(int i, boolean isShaleSet, double[] readings) {
        double density = logs.isBadHole(i) ? Double.NaN : logs.density().at(i);
        readings[SolverLog.DENSITY.index()] = density;
        readings[SolverLog.NEUTRON.index()] =
                logs.isBadHole(i) ? Double.NaN : logs.neutron().at(i);
        readings[SolverLog.CROSS_SECTION.index()] =
                lithology.trustsPe(i) ? logs.pe().at(i) * Mineral.electronDensity(density) : Double.NaN;
        readings[SolverLog.SLOWNESS.index()] = logs.slowness().at(i);
        readings[SolverLog.SHALE.index()] =
                isShaleSet || !Double.isNaN(logs.gamma().at(i)) ? shaleVolume.at(i) : Double.NaN;
        int present = 0;
        for (int k = 0; k < readings.length; k++) {
            present |= Double.isFinite(readings[k]) ? 1 << k : 0;
        }
        return present;
    }

    private double modelled(RockModels choice, SolverLog log, int i) {
        double sum = 0;
        for (int slot = 0; slot < mix.volumes.length; slot++) {
            sum += mix.volumes[slot][i] * choice.response(log, slot);
        }
        return sum;
    }

    private Series whereSolved(Function<RockModels, IntToDoubleFunction> source) {
        return result.bySegment(segment -> {
            RockModels choice = models.get(segment);
            if (choice == null) {
                return i -> Double.NaN;
            }
            IntToDoubleFunction valueAt = source.apply(choice);
            return i -> mix.isSolved(i) ? valueAt.applyAsDouble(i) : Double.NaN;
        });
    }

    /** A log as the answer would make it read, on the scale of the well's own log. */
    Series rebuilt(SolverLog log) {
        Series offset = LithologyLogs.neutronOffset(result);
        Series clean = result.series(PorosityParameters.CLEAN_GAMMA);
        Series shale = result.series(PorosityParameters.SHALE_GAMMA);
        return whereSolved(choice -> i -> {
            double value = modelled(choice, log, i);
            return switch (log) {
                case DENSITY, SLOWNESS -> value;
                case NEUTRON -> value - offset.at(i);
                case CROSS_SECTION -> value / Mineral.electronDensity(modelled(choice, SolverLog.DENSITY, i));
                case SHALE -> clean.at(i) + value * (shale.at(i) - clean.at(i));
            };
        });
    }

    /** The root mean square of the residuals of the logs used, each over its uncertainty. */
    Series misfit() {
        return whereSolved(choice -> i -> {
            double[] readings = new double[SolverLog.ALL.size()];
            read(i, true, readings);
            double squares = 0;
            for (SolverLog log : SolverLog.ALL) {
                if ((logsUsed[i] & log.bit()) != 0) {
                    double residual = (modelled(choice, log, i) - readings[log.index()]) / choice.uncertainty(log);
                    squares += residual * residual;
                }
            }
            return Math.sqrt(squares / Integer.bitCount(logsUsed[i]));
        });
    }

    Series hydrocarbon() {
        double[] liquid = mix.volumes[mix.slots().indexOf(MineralTable.WATER)];
        double[] gas = mix.volumes[mix.slots().indexOf(MineralTable.GAS)];
        return whereSolved(choice -> i -> gas[i] + choice.hydrocarbonShare() * liquid[i]);
    }
}
