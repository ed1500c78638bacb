package org.poreline.pay;

import org.poreline.method.Output;
import org.poreline.method.Result;
import org.poreline.minerals.internal.Lithology;
import org.poreline.pay.internal.PayParameters;
import org.poreline.permeability.internal.PermeabilityParameters;
import org.poreline.porosity.internal.SpoiledPorosity;
import org.poreline.pressure.internal.Contacts;
import org.poreline.saturation.internal.FlushedZone;
import org.poreline.saturation.internal.LaminatedSand;
import org.poreline.well.Series;

/** What one segment's rock is judged on, by sample. In laminated pay the values are those of the sand laminae. */
final class PayRock {
    private final PayLogs logs;
    private final Lithology lithology;
    private final SpoiledPorosity spoiled;
    private final Series shale;
    private final Series pores;
    private final Series water;
    private final Series poresOfWater;
    private final Series laminae;
    private final Series waterOfLaminae;
    private final Series movable;
    private final Series permeability;
    private final Contacts contacts;
    private final double leastPermeability;
    private final double mostLaminae;
    private final double leastMovable;

    PayRock(PayLogs logs) {
        this.logs = logs;
        Result result = logs.result();
        Series absent = Series.constant(Double.NaN, result.well().depth().size());
        lithology = Lithology.of(result);
        spoiled = SpoiledPorosity.of(result);
        shale = logs.hasShale() ? result.series(Output.VSH) : Series.constant(0, absent.size());
        pores = result.series(logs.porosity());
        water = result.series(logs.saturation());
        poresOfWater = result.series(logs.poresOfSaturation());
        laminae = logs.laminae().map(result::series).orElse(absent);
        waterOfLaminae = logs.laminae().isPresent() ? result.series(LaminatedSand.SATURATION) : absent;
        movable = logs.knowsMovable() ? result.series(FlushedZone.MOVABLE) : absent;
        contacts = Contacts.of(result);
        leastPermeability = result.series(PayParameters.LEAST_PERMEABILITY)
                .at(logs.segment().from());
        // Read only for the cutoff, so that the flags do not wait for a curve that they do not use.
        permeability = leastPermeability > 0 ? result.series(PermeabilityParameters.PERM) : absent;
        mostLaminae =
                result.series(PayParameters.MOST_LAMINAE).at(logs.segment().from());
        leastMovable =
                result.series(PayParameters.LEAST_MOVABLE).at(logs.segment().from());
    }

    /** The share of the sample's thickness that the other values describe. */
    double share(int i) {
        return laminae.at(i) > 0 ? 1 - laminae.at(i) : 1;
    }

    double shale(int i) {
        return laminae.at(i) > 0 ? Math.max(0, shale.at(i) - laminae.at(i)) / share(i) : shale.at(i);
    }

    double porosity(int i) {
        return Math.min(1, pores.at(i) / share(i));
    }

    double saturation(int i) {
        if (!Double.isNaN(laminae.at(i))) {
            return waterOfLaminae.at(i);
        }
        if (logs.porosity().equals(logs.poresOfSaturation())) {
            return water.at(i);
        }
        return pores.at(i) == 0
                ? 1 + 0 * water.at(i)
                : Math.max(0, 1 - (1 - water.at(i)) * poresOfWater.at(i) / pores.at(i));
    }

    /**
     * 1 for net rock and 0 for other. One failed test is enough to rule rock out, whatever else is absent. It is NaN where
     * nothing rules it out, but a log is absent or bad hole has raised the porosity.
     */
    double net(int i, double mostShale, double leastPorosity) {
        if (lithology.at(i).hasNoPores()
                || laminae.at(i) > mostLaminae
                || shale(i) > mostShale
                || porosity(i) < leastPorosity
                || permeability.at(i) < leastPermeability) {
            return 0;
        }
        return spoiled.contains(i)
                        || (leastPermeability > 0 && Double.isNaN(permeability.at(i)))
                        || Double.isNaN(shale(i) + porosity(i) + mostShale + leastPorosity)
                ? Double.NaN
                : 1;
    }

    /** 1 for pay and 0 for other; NaN for rock that is or may be net and has no saturation. */
    double pay(int i, double net, double mostWater) {
        if (net != 1 || contacts.isBelowFreeWater(i)) {
            return contacts.isBelowFreeWater(i) ? 0 : net;
        }
        return Double.isNaN(saturation(i) + mostWater)
                ? Double.NaN
                : saturation(i) <= mostWater && !isResidual(i) ? 1 : 0;
    }

    boolean isBelowFreeWater(int i) {
        return contacts.isBelowFreeWater(i);
    }

    /** Whether the mud filtrate failed to move the hydrocarbon. */
    boolean isResidual(int i) {
        return movable.at(i) < leastMovable;
    }

    boolean isSpoiled(int i) {
        return spoiled.contains(i);
    }
}
