package org.poreline.interpretation;

/**
 * The recipe for a new curve.
 *
 * @param source the name of the curve that it is made from, the formula, or the steps of an edit
 * @param amount a shift downward in the well's depth unit, or a window in metres; a formula and an edit ignore it
 * @param unit the unit of a formula's result, or blank to work it out; the other operations keep the source's
 */
public record DerivedCurve(String name, Operation operation, String source, double amount, String unit) {
    /** How the curve is made. */
    public enum Operation {
        SHIFT,
        DESPIKE,
        SMOOTH,
        FORMULA,
        /** A log and the steps that edit it, such as {@code RHOB; stretch 3000=3000.6; blank 3200:3210}. */
        EDIT
    }
}
