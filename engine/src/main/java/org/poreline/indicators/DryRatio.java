package org.poreline.indicators;

import java.util.List;
import org.poreline.elastic.Plug;
import org.poreline.rockphysics.Moduli;

/** The square c of a dry rock's Vp/Vs, and the other constants that say the same: Russell's Table 1. */
public record DryRatio(double c) {
    public static DryRatio of(Plug plug) {
        return new DryRatio(Math.pow(plug.dry().vpVs(), 2));
    }

    /** The mean c of the plugs that have one; NaN if none has. */
    public static DryRatio mean(List<Plug> plugs) {
        return new DryRatio(plugs.stream()
                .mapToDouble(plug -> of(plug).c)
                .filter(Double::isFinite)
                .average()
                .orElse(Double.NaN));
    }

    public double vpVs() {
        return Math.sqrt(c);
    }

    public double poisson() {
        return Moduli.poisson(vpVs());
    }

    public double bulkOverShear() {
        return c - 4.0 / 3;
    }

    public double lambdaOverShear() {
        return c - 2;
    }
}
