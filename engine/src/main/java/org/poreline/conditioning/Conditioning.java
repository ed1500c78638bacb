package org.poreline.conditioning;

import java.util.List;
import org.poreline.conditioning.internal.DerivedCurves;
import org.poreline.conditioning.internal.LoggingHeader;
import org.poreline.core.internal.CoreMatch;
import org.poreline.interpretation.CurveSetup;
import org.poreline.interpretation.Interpretation;
import org.poreline.method.Method;
import org.poreline.path.internal.TemperatureAndPressure;
import org.poreline.path.internal.Trajectory;
import org.poreline.pressure.internal.ContactLevels;
import org.poreline.pressure.internal.FormationPressures;
import org.poreline.well.Well;

/** Prepares a well for the methods. */
public final class Conditioning {
    private Conditioning() {}

    public static List<Method> methods() {
        return List.of(
                new LoggingHeader(),
                new Trajectory(),
                new FormationPressures(),
                new ContactLevels(),
                new TemperatureAndPressure(),
                new BadHole(),
                new CoreMatch());
    }

    /**
     * The well with units corrected, derived curves added and families mapped as the user asked. A derived curve that reads
     * computed curves is left out: it is in the engine's result. A patch finds bad hole by the default limits here.
     */
    public static Well apply(Well imported, CurveSetup setup) {
        return DerivedCurves.of(imported, Interpretation.DEFAULTS.withCurves(setup))
                .well();
    }
}
