package org.poreline.porosity.internal;

import java.util.BitSet;
import org.poreline.method.Result;

/** The samples whose porosity was read from density or neutron in bad hole, and so is too high: a detail of a result. */
public final class SpoiledPorosity {
    private final BitSet samples;

    public SpoiledPorosity(BitSet samples) {
        this.samples = (BitSet) samples.clone();
    }

    public static SpoiledPorosity of(Result result) {
        return result.detail(SpoiledPorosity.class).orElseGet(() -> new SpoiledPorosity(new BitSet()));
    }

    public boolean contains(int index) {
        return samples.get(index);
    }
}
