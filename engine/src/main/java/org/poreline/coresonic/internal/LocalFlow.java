package org.poreline.coresonic.internal;

import org.poreline.elastic.Plug;
import org.poreline.rockphysics.Frames;
import org.poreline.rockphysics.Gassmann;
import org.poreline.rockphysics.Moduli;

/** Rock at frequencies too high for pressure to even out between cracks and pores. Moduli in GPa. */
public final class LocalFlow {
    private LocalFlow() {}

    /** Gassmann's relation on the unrelaxed frame, Kma (1 − φ/φc): Marion and Jizba's equation 10. */
    public static double unrelaxed(double mineral, double fluid, double porosity, double criticalPorosity) {
        return Gassmann.saturated(Frames.critical(mineral, porosity, criticalPorosity), mineral, fluid, porosity);
    }

    /** Their equation 12: pores beyond Swi are either full and unrelaxed, or at Swi and relaxed. */
    static double bulk(double sw, double relaxed, double unrelaxed, double irreducible) {
        return ((1 - sw) * relaxed + (sw - irreducible) * unrelaxed) / (1 - irreducible);
    }

    /**
     * The saturation at which their equation 12, K = ((1 − Sw) Krelaxed + (Sw − Swi) Kunrelaxed) / (1 − Swi), gives a bulk
     * modulus. The relaxed modulus is Gassmann's at Swi. From Swi to 1; NaN unless the unrelaxed rock is the stiffer.
     */
    public static double saturation(double bulk, double relaxed, double unrelaxed, double irreducible) {
        double share = unrelaxed > relaxed ? (bulk - relaxed) / (unrelaxed - relaxed) : Double.NaN;
        return irreducible + (1 - irreducible) * Math.max(0, Math.min(1, share));
    }

    /** A plug's brine-saturated Vp by Gassmann's relation on its dry frame. The mineral stands in if it has none. */
    public static double relaxedVp(Plug plug, double mineral, double brine) {
        return vp(plug, Gassmann.saturated(plug.dry().bulk(), mineralOf(plug, mineral), brine, plug.porosity()));
    }

    /** As {@link #relaxedVp}, on the unrelaxed frame. */
    public static double unrelaxedVp(Plug plug, double mineral, double brine, double criticalPorosity) {
        return vp(plug, unrelaxed(mineralOf(plug, mineral), brine, plug.porosity(), criticalPorosity));
    }

    private static double mineralOf(Plug plug, double otherwise) {
        return Double.isNaN(plug.mineral()) ? otherwise : plug.mineral();
    }

    private static double vp(Plug plug, double bulk) {
        return Moduli.vp(bulk, plug.dry().shear(), plug.wet().density());
    }
}
