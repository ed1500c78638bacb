package org.poreline.indicators;

import java.util.List;
import org.poreline.method.Method;

/** This subject's methods, in the order in which they run. */
public final class IndicatorMethods {
    private IndicatorMethods() {}

    public static List<Method> all() {
        return List.of();
    }
}
