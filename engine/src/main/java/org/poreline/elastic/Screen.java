package org.poreline.elastic;

import org.poreline.elastic.internal.RunningMedian;
import org.poreline.method.Result;
import org.poreline.well.DepthAxis;
import org.poreline.well.Series;

/** Which depths hold rock whose pore fluid sound can tell. A detail of every result that has measured shear. */
public final class Screen {
    /** What lies at a depth. */
    public enum Rock {
        RESERVOIR("reservoir"),
        UNLOGGED("no sonic, density, porosity or shale volume"),
        PREDICTED_SHEAR("shear predicted or interpolated, not measured"),
        BAD_HOLE("bad hole"),
        SHALE("shale"),
        TIGHT("too little porosity"),
        TOO_LIGHT("coal or washout"),
        PATCHED("sonic or density patched or bridged, not measured");

        private final String label;

        Rock(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }

        // A byte a sample keeps long wells small.
        @SuppressWarnings("EnumOrdinal")
        byte code() {
            return (byte) ordinal();
        }
    }

    private static final Rock[] ROCKS = Rock.values();

    private final byte[] ordinals;

    Screen(byte[] ordinals) {
        this.ordinals = ordinals;
    }

    public Rock at(int index) {
        return ROCKS[ordinals[index]];
    }

    /** Values under the running median that Kf has, which stays within a bed. */
    public Series smooth(Result result, Series values) {
        return RunningMedian.of(result.well().depth(), values, result.series(FluidModulus.SMOOTH), this::startsBed);
    }

    public boolean isReservoir(int index) {
        return at(index) == Rock.RESERVOIR;
    }

    /** The length of hole, m, that a sample stands for: up to the next one, or one step before a gap. */
    public static double metres(DepthAxis depth, int index) {
        return (depth.isGapAfter(index) ? depth.step() : depth.at(index + 1) - depth.at(index))
                * depth.unit().metres();
    }

    boolean startsBed(int index) {
        return ordinals[index] != ordinals[index - 1];
    }
}
