package org.poreline.engine.internal;

import java.util.stream.Stream;
import org.poreline.engine.Engine;
import org.poreline.method.Parameter;

/** Every parameter of every method. */
public final class AllParameters {
    private AllParameters() {}

    /** In the order in which their methods run. */
    public static Stream<Parameter> stream() {
        return Engine.methods().stream().flatMap(method -> method.parameters().stream());
    }
}
