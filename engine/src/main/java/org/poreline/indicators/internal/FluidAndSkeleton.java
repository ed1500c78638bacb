package org.poreline.indicators.internal;

import org.poreline.indicators.Indicator;
import org.poreline.method.Output;
import org.poreline.method.Parameter;
import org.poreline.rockphysics.Layer;

/** Russell's split of the squared P impedance into a fluid term and a skeleton term: Ip² = ρf + ρs. */
public final class FluidAndSkeleton {
    public static final Parameter C = Parameter.number("indicator.c", "Dry (Vp/Vs)², c", "", 4.0 / 3, 25)
            .withDefault(2.233)
            .withHelp("The constant c in ρf = Ip² − c Is². Unless you set it, it is the calibrated Kdry/G + 4/3, or"
                    + " else the value for clean quartz sand.");
    public static final Output FLUID = new Output("RHO_F", Indicator.RHO_F.unit(), Indicator.RHO_F.label());
    public static final Output SKELETON = new Output("RHO_S", Indicator.RHO_F.unit(), "ρs = c Is²");

    private FluidAndSkeleton() {}

    /** ρs = c Is², GPa.g/cm3: density times the dry frame's P-wave modulus (equation 14, times density). */
    public static double skeleton(Layer rock, double c) {
        return c * Math.pow(rock.sImpedance(), 2);
    }
}
