package org.poreline.app.tables.fluidcall;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.poreline.app.tables.TableBuilder;
import org.poreline.fluidcall.Fluid;
import org.poreline.fluidcall.internal.CallExplanation;
import org.poreline.fluidcall.internal.CallExplanation.Modulus;
import org.poreline.fluidcall.internal.CallExplanation.Step;
import org.poreline.fluidcall.internal.UncertaintyReason;
import org.poreline.logs.Table;
import org.poreline.method.Output;
import org.poreline.method.Result;
import org.poreline.well.DepthAxis;
import org.poreline.well.InvalidInputException;
import org.poreline.well.Statistics;

/** The reasons for a fluid call as tables and sentences, the same for the window and the command line. */
public final class EvidenceTables {
    public static final String NO_RESERVOIR = "There is no reservoir rock with good sonic and density logs here.";

    private EvidenceTables() {}

    public static String whyNoCall(Result result) {
        return FluidTables.whySkipped(result, Output.FLUID, NO_RESERVOIR);
    }

    /**
     * The explanation at a depth.
     *
     * @throws InvalidInputException if the depth is outside the well, or has no sonic and density logs
     */
    public static CallExplanation at(Result result, double depth) {
        DepthAxis axis = result.well().depth();
        return Optional.of(axis.nearest(depth))
                .filter(index -> depth >= axis.top() && depth <= axis.base())
                .flatMap(index -> CallExplanation.at(result, index))
                .orElseThrow(() -> new InvalidInputException("There is no fluid call at " + Statistics.text(depth, 7)
                        + " " + axis.unit().symbol() + ", because the well has no sonic and density logs there."));
    }

    public static Table stretches(Result result, List<CallExplanation> calls) {
        String unit = result.well().depth().unit().symbol();
        return new TableBuilder<>("Fluid calls", calls)
                .roundingTo(2)
                .number("top", "Top", unit, call -> call.interval().top())
                .number("base", "Base", unit, call -> call.interval().base())
                .number("reservoir", "Reservoir", "m", CallExplanation::metres)
                .text("fluid", "Call", call -> call.fluid().label())
                .number("phc", "PHC", "", CallExplanation::hydrocarbon)
                .build();
    }

    public static String headline(Result result, CallExplanation call) {
        String unit = result.well().depth().unit().symbol();
        String place = call.metres() < 1
                ? String.format(Locale.ROOT, "The fluid at %.1f %s", call.depth(), unit)
                : String.format(
                        Locale.ROOT,
                        "The fluid at %.1f-%.1f %s",
                        call.interval().top(),
                        call.interval().base(),
                        unit);
        return place + " is " + call.fluid().label() + "."
                + (Double.isNaN(call.hydrocarbon())
                        ? ""
                        : String.format(Locale.ROOT, " The probability of hydrocarbon is %.2f.", call.hydrocarbon()));
    }

    /** Each doubt, with what would settle it. */
    public static List<String> warnings(CallExplanation call) {
        List<String> warnings = new ArrayList<>();
        for (UncertaintyReason reason : call.reasons()) {
            boolean isCause = warnings.isEmpty() && call.fluid() == Fluid.UNDETERMINED;
            warnings.add((isCause ? "Reason: " : "Doubt: ") + reason.label() + ". " + reason.remedy());
        }
        if (warnings.isEmpty()) {
            warnings.add(
                    call.fluid().isHydrocarbon()
                            ? "The sonic logs cannot tell pay from residual gas. Resistivity or a pressure gradient would confirm it."
                            : "Heavy oil and deep invasion also read as water. Resistivity or a pressure gradient would confirm it.");
        }
        return warnings;
    }

    public static Table steps(CallExplanation call) {
        return new TableBuilder<>("Evidence", call.steps())
                .roundingTo(2)
                .text("evidence", "Evidence", Step::evidence)
                .text("reading", "Reading", Step::reading)
                .number("change", "Change", "", step -> step.after() - step.before())
                .number("phc", "PHC", "", Step::after)
                .build();
    }

    public static Table moduli(CallExplanation call) {
        return new TableBuilder<>("Pore-fluid modulus in this rock", call.moduli())
                .roundingTo(2)
                .text("fluid", "Fluid", Modulus::label)
                .number("kf", "Kf", "GPa", Modulus::value)
                .build();
    }
}
