package org.poreline.indicators;

import java.util.List;
import org.poreline.coresonic.CoreSonic;
import org.poreline.coresonic.internal.LaboratoryPlugs;
import org.poreline.indices.FluidIndices;
import org.poreline.method.Method;

/** The methods that read a calibrated frame in other ways than as Kf, in the order in which they run. */
public final class IndicatorMethods {
    private IndicatorMethods() {}

    public static List<Method> all() {
        return List.of(
                new FluidIndices(), new CoreSonic(), new LaboratoryPlugs(), new IndicatorLogs(), new Substitution());
    }
}
