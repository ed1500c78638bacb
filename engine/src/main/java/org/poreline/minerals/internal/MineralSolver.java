package org.poreline.minerals.internal;

import static org.poreline.minerals.internal.MineralParameters.MINERALS;
import static org.poreline.minerals.internal.MineralParameters.SOURCE;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.poreline.method.Method;
import org.poreline.method.MethodInfo;
import org.poreline.method.Output;
import org.poreline.method.Result;
import org.poreline.method.Run;
import org.poreline.method.Segment;
import org.poreline.method.internal.Advice;
import org.poreline.method.internal.NoteDepths;
import org.poreline.method.internal.SubSegments;
import org.poreline.porosity.internal.PorosityChoices;
import org.poreline.well.Family;
import org.poreline.well.InvalidInputException;
import org.poreline.well.Quantity;
import org.poreline.well.Series;

/** Finds the minerals of each segment: from the logs where the rock calls for it, from core, or from the user's curves. */
public final class MineralSolver implements Method {
    private static final double GROSS_MISFIT = 3;
    private static final double THINNEST_MISFIT_METRES = 5;
    private static final Map<SolverLog, Family> MEASURED = Map.of(
            SolverLog.DENSITY, Family.DENSITY,
            SolverLog.NEUTRON, Family.NEUTRON,
            SolverLog.CROSS_SECTION, Family.PHOTOELECTRIC,
            SolverLog.SLOWNESS, Family.P_SLOWNESS,
            SolverLog.SHALE, Family.GAMMA_RAY);

    private static final MethodInfo INFO = new MethodInfo(
            "mineral-solver",
            "Mineral solver",
            "Finds the volumes, between 0 and 1 and summing to 1, that best explain the logs, each"
                    + " weighted by its uncertainty. Where it runs, its shale volume replaces the one from the"
                    + " gamma ray.",
            "Weighted least squares on linear log responses",
            List.of(
                    Family.DENSITY,
                    Family.NEUTRON,
                    Family.PHOTOELECTRIC,
                    Family.P_SLOWNESS,
                    Output.VSH,
                    Lithology.LITH),
            Stream.concat(
                            Stream.of(
                                    MINERALS,
                                    SOURCE,
                                    MineralParameters.NEAR_HOLE,
                                    RockModels.FLUSHED_SATURATION,
                                    MineralTable.PARAMETER),
                            SolverLog.ALL.stream().map(SolverLog::uncertainty))
                    .toList(),
            Stream.concat(
                            Stream.of(Output.VSH, MineralParameters.HYDROCARBON, MineralParameters.MISFIT),
                            SolverLog.ALL.stream().map(SolverLog::rebuilt))
                    .toList());

    @Override
    public MethodInfo info() {
        return INFO;
    }

    @Override
    public void run(Run run) {
        Map<Segment, List<String>> listed = new LinkedHashMap<>();
        run.segments().forEach(segment -> listed.put(segment, listed(run.result(), segment)));
        Map<Segment, Map<String, Series>> shares = GivenMineralFractions.bySegment(run);
        List<Segment> solved = run.segments().stream()
                .filter(segment -> segment.indices().anyMatch(chosen(run, segment, shares.containsKey(segment))))
                .toList();
        if (solved.isEmpty() && shares.isEmpty()) {
            return;
        }
        MineralMix mix = new MineralMix(
                minerals(Stream.concat(
                        listed.values().stream().flatMap(List::stream),
                        shares.values().stream().flatMap(given -> given.keySet().stream()))),
                run.size());
        double[] shale = run.series(Output.VSH).toArray();
        SolverRun solver = new SolverRun(run, mix);
        shares.forEach((segment, given) -> GivenMineralFractions.apply(run, segment, given, mix, shale));
        for (Segment segment : solved) {
            solver.solve(
                    run,
                    segment,
                    listed.getOrDefault(segment, List.of()),
                    chosen(run, segment, shares.containsKey(segment)),
                    shale);
            tellOfChoices(run, segment, mix);
        }
        run.attach(mix);
        if (run.find(Output.VSH).isPresent()) {
            run.put(Output.VSH, Series.wrap(shale));
        }
        if (!solved.isEmpty()) {
            publish(run, solver, mix);
            warnOfMisfit(run);
        }
    }

    private static IntPredicate chosen(Run run, Segment segment, boolean hasShares) {
        Lithology lithology = Lithology.of(run.result());
        String model = run.text(Lithology.MODEL, segment);
        if (model.equals("sand-shale")) {
            return i -> false;
        }
        if (hasShares) {
            return i -> lithology.at(i).hasNoPores();
        }
        return model.equals("minerals") ? i -> true : lithology::needsSolver;
    }

    /** The minerals that the user asked for, after a check of them and of the table. */
    public static List<String> listed(Result result, Segment segment) {
        MineralTable.of(result, segment);
        List<String> names = Stream.of(result.setting(MINERALS, segment)
                        .value()
                        .toLowerCase(Locale.ROOT)
                        .split("[,;\\s]+", -1))
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList();
        if (!names.isEmpty()) {
            List<String> known = MineralTable.rows(result, segment).keySet().stream()
                    .filter(name -> !MineralTable.isFluid(name))
                    .toList();
            for (String name : names) {
                if (!known.contains(name)) {
                    throw refusal("\"" + name + "\" in solver.minerals is not in the mineral table, which has "
                            + String.join(", ", known) + ". Add it with solver.table.");
                }
            }
        }
        return names;
    }

    private static List<String> minerals(Stream<String> named) {
        List<String> all = Stream.concat(MineralParameters.VOLUMES.keySet().stream(), named)
                .distinct()
                .toList();
        List<String> further = all.subList(MineralParameters.VOLUMES.size(), all.size());
        if (further.size() > MineralParameters.FURTHER_VOLUMES.size()) {
            throw refusal("A well can have " + MineralParameters.FURTHER_VOLUMES.size() + " minerals besides "
                    + String.join(", ", MineralParameters.VOLUMES.keySet()) + ", and this one has "
                    + String.join(", ", further) + ".");
        }
        return all;
    }

    private static InvalidInputException refusal(String sentence) {
        return new InvalidInputException(InvalidInputException.Kind.PARAMETER, MINERALS.key(), sentence);
    }

    private static void tellOfChoices(Run run, Segment segment, MineralMix mix) {
        if (!PorosityChoices.isGiven(run.result(), segment)
                && segment.indices().anyMatch(i -> mix.origin(i) == MineralMix.Origin.SOLVED_BESIDE)) {
            run.assumed("Carbonate" + (segment.zone().isPresent() ? " in " + segment.name() : "")
                    + " has the porosity of the matrix.density or phi.method that you set, and not the solver's.");
        }
        if (MineralTable.isFluid(run.text(MineralParameters.NEAR_HOLE, segment))) {
            run.assume(
                    RockModels.FLUSHED_SATURATION,
                    segment,
                    run.number(RockModels.FLUSHED_SATURATION, segment),
                    "a usual value");
        }
    }

    private static void warnOfMisfit(Run run) {
        Lithology lithology = Lithology.of(run.result());
        if (!lithology.hasCarbonate()) {
            return;
        }
        Series misfit = run.series(MineralParameters.MISFIT);
        NoteDepths.of(
                        run.depth(),
                        i -> lithology.at(i).isCarbonate() && misfit.at(i) > GROSS_MISFIT,
                        THINNEST_MISFIT_METRES)
                .ifPresent(
                        places -> Advice.toSet(NamedInterval.PARAMETER, MineralParameters.MINERALS)
                                .at(places.thickestFirst())
                                .warn(
                                        run,
                                        "At " + places + " the minerals do not explain the logs (MISFIT is over 3),"
                                                + " so the rock's name and its porosity are in doubt. The rock may be igneous, or a log may be"
                                                + " wrong. Name the rock in lithology.intervals, or give its minerals in solver.minerals."));
    }

    private static void publish(Run run, SolverRun solver, MineralMix mix) {
        run.defer(MineralParameters.HYDROCARBON, solver::hydrocarbon);
        run.explain(
                MineralParameters.HYDROCARBON,
                "The gas that the solver found, or the pores outside the shale × (1 − Sxo)",
                MineralParameters.NEAR_HOLE,
                RockModels.FLUSHED_SATURATION);
        run.defer(MineralParameters.MISFIT, solver::misfit);
        run.explain(
                MineralParameters.MISFIT,
                "√(mean of ((rebuilt − logged) / uncertainty)²) over the logs used; above 2, the minerals do not fit",
                SolverLog.ALL.stream().map(SolverLog::uncertainty).toArray(Quantity[]::new));
        for (SolverLog log : SolverLog.ALL) {
            Family measured = Objects.requireNonNull(MEASURED.get(log));
            if (run.find(measured).isPresent()) {
                run.defer(log.rebuilt(), () -> solver.rebuilt(log));
                run.explain(
                        log.rebuilt(),
                        "Σ volume × the log's reading in that mineral or fluid",
                        measured,
                        Lithology.LITH);
            }
        }
        run.segments().forEach(segment -> explain(run, segment, Output.VSH, mix));
    }

    /** Explains an output as the solver's, wherever in a segment the solver gives the porosity. */
    public static void explain(Run run, Segment segment, Output output, MineralMix mix) {
        if (mix.isEmpty()) {
            return;
        }
        for (Segment part : SubSegments.of(segment, mix::givesPorosity)) {
            run.explain(
                    output,
                    part,
                    "From the mineral solver: the volumes, summing to 1, that best explain the logs",
                    Lithology.LITH,
                    Family.DENSITY,
                    Family.NEUTRON,
                    Family.PHOTOELECTRIC,
                    Family.P_SLOWNESS,
                    Family.GAMMA_RAY);
        }
    }
}
