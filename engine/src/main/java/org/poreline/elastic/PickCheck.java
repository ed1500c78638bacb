package org.poreline.elastic;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.poreline.elastic.internal.PickProblem;
import org.poreline.elastic.internal.PickResistivity;
import org.poreline.method.Method;
import org.poreline.method.MethodInfo;
import org.poreline.method.Output;
import org.poreline.method.Run;
import org.poreline.method.internal.Advice;
import org.poreline.minerals.internal.PickLithologyCheck;
import org.poreline.well.Family;
import org.poreline.well.Interval;

/** Warns of a water pick that is no reservoir, or in which resistivity finds hydrocarbon. It needs no sonic log. */
final class PickCheck implements Method {
    private static final MethodInfo INFO = new MethodInfo(
            "pick-check",
            "Water pick against resistivity",
            "Warns if the apparent water resistivity of a pick is well above that of other clean rock in the well."
                    + " It changes no curve.",
            "Archie, The Electrical Resistivity Log as an Aid in Determining Some Reservoir Characteristics",
            List.of(Family.DEEP_RESISTIVITY, Output.PHIT, Output.VSH, Output.FTEMP),
            List.of(),
            List.of());

    @Override
    public MethodInfo info() {
        return INFO;
    }

    @Override
    public void run(Run run) {
        if (run.picks().isEmpty()) {
            return;
        }
        List<Interval> inReservoir = new ArrayList<>();
        for (Interval pick : run.picks()) {
            rockProblem(run, pick).ifPresentOrElse(problem -> warn(run, pick, problem), () -> inReservoir.add(pick));
        }
        run.need(Family.DEEP_RESISTIVITY);
        run.need(Output.PHIT);
        PickResistivity resistivity = PickResistivity.of(run);
        run.attach(resistivity);
        for (Interval pick : inReservoir) {
            resistivity.problem(pick).ifPresent(problem -> warn(run, pick, problem));
        }
    }

    static Optional<PickProblem> rockProblem(Run run, Interval pick) {
        return PickLithologyCheck.whyNoReservoir(run.result(), pick)
                .map(rock -> new PickProblem(
                        rock + ", so it gives no reliable baseline or Rw",
                        "Move it to clean, porous rock that holds water"));
    }

    static void warn(Run run, Interval pick, PickProblem problem) {
        Advice.onPicks(List.of(pick))
                .warn(
                        run,
                        "The water pick " + pick + " " + run.depth().unit().symbol() + " " + problem.clause() + ".",
                        problem.instruction().isEmpty() ? "" : problem.instruction() + ".");
    }
}
