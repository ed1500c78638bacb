package org.poreline.conditioning.internal;

import java.util.BitSet;
import org.poreline.well.Curve;
import org.poreline.well.Mapped;
import org.poreline.well.Unit;
import org.poreline.well.Well;

/**
 * A curve that a recipe reads.
 *
 * @param unit what its values are really in, which may have been inferred
 * @param estimated the samples that were bridged or patched, and not measured
 */
record Operand(Curve curve, String unit, BitSet estimated) {
    static Operand measured(Curve curve) {
        return new Operand(curve, curve.unit(), new BitSet());
    }

    /** A curve of the well, in the unit that its family reads it in. */
    static Operand of(Well well, Curve curve, BitSet estimated) {
        String unit = well.mapping().values().stream()
                .filter(mapped -> mapped.source().name().equals(curve.name()))
                .map(Mapped::readAs)
                .findFirst()
                .orElse(curve.unit());
        return new Operand(curve, unit, estimated);
    }

    /** Resistivity spans decades, so it is bridged and fitted as its logarithm. */
    boolean isLogarithmic() {
        return Unit.parse(unit).filter(Unit.of("ohm.m")::equals).isPresent();
    }
}
