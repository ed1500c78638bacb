package org.poreline.coresonic.internal;

import java.util.List;
import org.poreline.method.Parameter;

/** The parameters of the velocity regressions and the pseudo-logs. */
public final class CoreSonicParameters {
    public static final Parameter PRESSURE = Parameter.number(
                    "core.pressure", "Pressure of the core velocities", "MPa", 0, 300)
            .asConstant()
            .withHelp("If the plugs were measured at several pressures, the one nearest to this is used. The"
                    + " default is the highest.");
    public static final Parameter FIT = Parameter.choice(
                    "sonic.fit", "Velocity regressions", List.of("auto", "published"))
            .withHelp("With auto, the regressions are fitted to the core velocities. Without such core, Marion and"
                    + " Jizba's regressions are used, and their porosity is scaled to that of the well.");
    public static final Parameter PSEUDO = Parameter.choice(
                    "pseudo.model", "Pseudo-logs from", List.of("gassmann", "unrelaxed", "regression"))
            .withHelp("With gassmann, the pseudo-logs use the calibrated frame. With unrelaxed, the water case uses"
                    + " the unrelaxed frame. With regression, they use the regressions for brine-saturated and dry"
                    + " rock.");
    public static final Parameter IRREDUCIBLE = Parameter.number(
                    "pseudo.swi", "Irreducible water saturation", "v/v", 0, 0.9)
            .withDefault(0.3)
            .withHelp("The water saturation of the gas pseudo-log, and Swi in the local-flow model.");

    private CoreSonicParameters() {}
}
