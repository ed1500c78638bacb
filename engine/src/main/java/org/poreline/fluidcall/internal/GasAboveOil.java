package org.poreline.fluidcall.internal;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.poreline.fluidcall.Fluid;
import org.poreline.fluidcall.internal.CallModel.Verdict;
import org.poreline.fluidcall.internal.Calls.Call;

/**
 * Oil does not float on gas. Where an unbroken column seems to have it so, the slices concerned share their probability of
 * gas, weighted by thickness. This is the pooling of adjacent violators of Ayer and others, An Empirical Distribution
 * Function for Sampling with Incomplete Information.
 */
final class GasAboveOil {
    // The slices from one index up to another.
    private record Pool(int from, int to, double metres, double gasShare) {
        Pool with(Pool below) {
            double both = metres + below.metres;
            return new Pool(from, below.to, both, (metres * gasShare + below.metres * below.gasShare) / both);
        }

        boolean isGas() {
            return gasShare > 0.5;
        }
    }

    private GasAboveOil() {}

    static void enforce(WellEvidence well, List<Call> calls) {
        for (int top = 0, base; top < calls.size(); top = base) {
            base = top + 1;
            while (base < calls.size() && continues(well, calls.get(base - 1), calls.get(base))) {
                base++;
            }
            if (hasOilOverGas(calls.subList(top, base))) {
                pool(calls.subList(top, base));
            }
        }
    }

    private static boolean continues(WellEvidence well, Call above, Call below) {
        return isOpen(above)
                && isOpen(below)
                && well.isAbove(above.evidence(), below.evidence())
                && well.metresBetween(above.evidence(), below.evidence()) < Calls.SEAL_METRES;
    }

    // A type that the user has chosen is not changed.
    private static boolean isOpen(Call call) {
        return call.verdict().fluid().isHydrocarbon() && !call.model().allowed().isHydrocarbon();
    }

    private static boolean hasOilOverGas(List<Call> column) {
        return column.stream()
                .map(call -> call.verdict().fluid())
                .dropWhile(fluid -> fluid == Fluid.GAS)
                .anyMatch(fluid -> fluid == Fluid.GAS);
    }

    private static void pool(List<Call> column) {
        Deque<Pool> pools = new ArrayDeque<>();
        for (int k = 0; k < column.size(); k++) {
            Pool next = new Pool(
                    k,
                    k + 1,
                    column.get(k).evidence().metres(),
                    column.get(k).verdict().gasShare());
            while (!pools.isEmpty() && pools.getLast().gasShare < next.gasShare) {
                next = pools.removeLast().with(next);
            }
            pools.add(next);
        }
        pools.forEach(pool -> column.subList(pool.from, pool.to).replaceAll(call -> retyped(call, pool)));
    }

    private static Call retyped(Call call, Pool pool) {
        Verdict old = call.verdict();
        Fluid fluid = pool.isGas() ? Fluid.GAS : Fluid.OIL;
        if (fluid == old.fluid()) {
            return call;
        }
        List<UncertaintyReason> reasons = Stream.concat(old.reasons().stream(), Stream.of(UncertaintyReason.OIL_OR_GAS))
                .distinct()
                .toList();
        return new Call(call.evidence(), call.model(), new Verdict(fluid, old.hydrocarbon(), pool.gasShare, reasons));
    }
}
