package org.poreline.synthetic;

import java.util.List;

/**
 * A layer of the synthetic well. Its shale volume changes linearly from top to base.
 *
 * @param porosity that of its sand where clean
 * @param fluid 1 water, 2 oil or 3 gas
 * @param sw the water saturation of its clean sand
 * @param hasPyrite whether conductive cement hides its hydrocarbon from the resistivity log
 */
record Bed(
        double thickness, double topShale, double baseShale, double porosity, int fluid, double sw, boolean hasPyrite) {
    static final List<Bed> SECTION = List.of(
            shale(22),
            new Bed(12, 0.26, 0.06, 0.26, 3, 0.18, false),
            new Bed(16, 0.07, 0.03, 0.27, 3, 0.15, false),
            shale(12),
            new Bed(14, 0.22, 0.05, 0.24, 2, 0.2, false),
            new Bed(1.2, 0.04, 0.04, 0.035, 1, 1, false),
            new Bed(18.8, 0.12, 0.04, 0.25, 2, 0.22, false),
            shale(10),
            new Bed(16, 0.24, 0.05, 0.23, 1, 1, false),
            shale(1.5),
            new Bed(30.5, 0.14, 0.03, 0.235, 1, 1, false),
            shale(20),
            new Bed(13, 0.2, 0.07, 0.1, 3, 0.4, true),
            new Bed(13, 0.13, 0.05, 0.095, 3, 0.42, true),
            shale(20));

    static final double SECTION_THICKNESS =
            SECTION.stream().mapToDouble(Bed::thickness).sum();

    private static Bed shale(double thickness) {
        return new Bed(thickness, 0.96, 0.84, 0.14, 1, 1, false);
    }
}
