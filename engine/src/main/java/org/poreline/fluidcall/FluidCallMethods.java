package org.poreline.fluidcall;

import java.util.List;
import org.poreline.method.Method;

/** This subject's methods, in the order in which they run. */
public final class FluidCallMethods {
    private FluidCallMethods() {}

    public static List<Method> all() {
        return List.of(new FluidCall(), new AcousticSaturation(), new Disagreement());
    }
}
