package org.poreline.logs;

/**
 * Where a formation or marker starts in a well.
 *
 * @param well empty if the file does not say
 * @param depth measured depth, unless the top comes from {@link LogFiles#readAnyTops} and has another reference
 * @param base NaN if the file gives none
 * @param unit of both depths, as the file spells it; empty if the file does not say
 * @param wellId the well's UWI, API number or other identifier; empty if the file does not give one
 * @param level such as "Group" or "Formation", as the file spells it; empty if it does not say
 */
public record Top(
        String well,
        String name,
        double depth,
        double base,
        String unit,
        String wellId,
        String level,
        Reference reference) {
    /** How a depth is measured. */
    public enum Reference {
        /** Along the hole. */
        MEASURED,
        /** Straight down from the depth reference. */
        VERTICAL,
        /** Straight down from sea level. Programs differ in its sign. */
        SUBSEA,
        /** Up from sea level. */
        ELEVATION
    }

    /** A top at a measured depth. */
    public Top(String well, String name, double depth, double base, String unit) {
        this(well, name, depth, base, unit, "", "", Reference.MEASURED);
    }
}
