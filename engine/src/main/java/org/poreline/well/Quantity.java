package org.poreline.well;

/** Something with a value at each depth: a family of input curves, a parameter or a computed curve. */
public interface Quantity {
    /** The name for people, such as "Bulk density". */
    String label();

    /** The unit in which the engine holds it; blank for none. */
    String unit();
}
