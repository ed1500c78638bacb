package org.poreline.well;

/**
 * The curve that serves as a family.
 *
 * @param source the curve as imported
 * @param readAs the unit that its values were taken to be in
 * @param converted its values in the family's unit, under the source's name unless they are another quantity
 * @param remark what was inferred or is doubtful about its unit; blank if nothing
 */
public record Mapped(Family family, Curve source, String readAs, Curve converted, String remark) {}
