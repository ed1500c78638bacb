package org.poreline.conditioning;

import java.util.List;
import org.poreline.interpretation.CurveSetup;
import org.poreline.method.Method;
import org.poreline.well.Well;

/** Prepares a well for the methods. */
public final class Conditioning {
    private Conditioning() {}

    public static List<Method> methods() {
        return List.of(new Conditions(), new BadHole());
    }

    /** The well with units corrected, derived curves added and families mapped as the user asked. */
    public static Well apply(Well imported, CurveSetup setup) {
        Well well =
                setup.depthUnit().map(imported::withDepthUnit).orElse(imported).withUnits(setup.units());
        return well.withMapping(setup.mapping());
    }
}
