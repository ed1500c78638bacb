package org.poreline.porosity;

import java.util.List;
import org.poreline.method.Method;
import org.poreline.minerals.internal.MineralSolver;
import org.poreline.minerals.internal.MineralVolumes;
import org.poreline.minerals.internal.RockNaming;

/** This subject's methods, in the order in which they run. */
public final class PorosityMethods {
    private PorosityMethods() {}

    public static List<Method> all() {
        return List.of(
                new RockNaming(),
                new EndPoints(),
                new ShaleVolume(),
                new MineralSolver(),
                new Porosity(),
                new MineralVolumes(),
                new ShaleDistribution());
    }
}
