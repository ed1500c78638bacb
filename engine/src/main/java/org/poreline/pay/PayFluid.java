package org.poreline.pay;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.poreline.fluidcall.Fluid;
import org.poreline.fluidcall.internal.CallParameters;
import org.poreline.method.Output;
import org.poreline.method.Parameter;
import org.poreline.method.Result;
import org.poreline.method.Segment;
import org.poreline.minerals.internal.MineralMix;
import org.poreline.minerals.internal.MineralParameters;
import org.poreline.porosity.PorosityParameters;
import org.poreline.well.Family;
import org.poreline.well.Series;

/**
 * Whether a zone's pay is oil or gas, and how that is known.
 *
 * @param reason a phrase, such as "by the fluid call"; blank if the user said so
 * @param isMixed whether a good part of the pay shows the other fluid
 * @param isKnown false where oil is only assumed
 */
record PayFluid(boolean isGas, String reason, boolean isMixed, boolean isKnown) {
    // Density less neutron porosity, for the rock's own matrix. Light oil gives up to about half of it.
    private static final double GAS_CROSSOVER = 0.07;
    private static final double GAS_VOLUME = 0.02;
    private static final double LEAST_CALLED = 0.25;
    private static final double MINORITY = 0.2;

    /** The user's word; or else most of the pay, by neutron-density crossover and then by the fluid call; or else oil. */
    static PayFluid of(Result result, Segment segment, int[] pay) {
        for (Parameter parameter : List.of(Volumetrics.FLUID, CallParameters.HYDROCARBON)) {
            String chosen = result.setting(parameter, segment).value();
            if (!chosen.equals("auto")) {
                return new PayFluid(chosen.equals("gas"), "", false, true);
            }
        }
        double crossed = share(pay, showsGas(result));
        if (crossed > 0.5) {
            return new PayFluid(true, "since neutron and density cross over", crossed < 1 - MINORITY, true);
        }
        Series call = result.series(Output.FLUID);
        double gas = share(pay, i -> Fluid.of(call.at(i)) == Fluid.GAS);
        double oil = share(pay, i -> Fluid.of(call.at(i)) == Fluid.OIL);
        if (gas + oil >= LEAST_CALLED) {
            return new PayFluid(gas > oil, "by the fluid call", Math.min(gas, oil) > MINORITY * (gas + oil), true);
        }
        return new PayFluid(false, "since the logs do not show gas in most of it", crossed > MINORITY, false);
    }

    private static IntPredicate showsGas(Result result) {
        MineralMix mix = MineralMix.of(result);
        Series solved = result.series(MineralParameters.HYDROCARBON);
        Series bulk = result.series(Family.DENSITY);
        Series neutron = result.series(Family.NEUTRON);
        Series matrix = result.series(PorosityParameters.MATRIX_DENSITY);
        Series shift = result.series(PorosityParameters.NEUTRON_SHIFT);
        return i -> mix.givesPorosity(i)
                ? solved.at(i) > GAS_VOLUME
                        && !result.setting(MineralParameters.NEAR_HOLE, result.segmentAt(i))
                                .value()
                                .equals("oil")
                : (matrix.at(i) - bulk.at(i)) / (matrix.at(i) - 1) - neutron.at(i) - shift.at(i) > GAS_CROSSOVER;
    }

    private static double share(int[] samples, IntPredicate test) {
        return (double) Arrays.stream(samples).filter(test).count() / samples.length;
    }

    /** What the user should know of the choice, as sentences. */
    List<String> remarks(String place) {
        List<String> remarks = new ArrayList<>();
        if (!reason.isEmpty()) {
            remarks.add("The pay of " + place + " is booked as " + (isGas ? "gas" : "oil") + ", " + reason
                    + ". Set reserves.fluid if it is not.");
        }
        if (isMixed) {
            remarks.add("Part of it shows " + (isGas ? "oil" : "gas")
                    + ". If it holds both, split it into two zones at the gas-oil contact.");
        }
        return remarks;
    }
}
