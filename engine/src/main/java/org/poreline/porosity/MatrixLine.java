package org.poreline.porosity;

import java.util.List;
import org.poreline.method.Result;

/**
 * Where clean, liquid-filled rock plots on a density-neutron chart.
 *
 * @param neutronShift what is added to the neutron log to give porosity
 */
public record MatrixLine(String name, double grainDensity, double neutronShift) {
    /** For a limestone-scaled thermal neutron. Straight lines: the true ones bend at low porosity and differ by tool. */
    public static final List<MatrixLine> MINERALS = List.of(
            new MatrixLine("Sandstone", 2.65, 0.04),
            new MatrixLine("Limestone", 2.71, 0),
            new MatrixLine("Dolomite", 2.87, -0.05));

    /** The matrix that porosity is computed with at a sample. */
    public static MatrixLine of(Result result, int index) {
        return new MatrixLine(
                "Matrix",
                result.series(PorosityParameters.MATRIX_DENSITY).at(index),
                result.series(PorosityParameters.NEUTRON_SHIFT).at(index));
    }

    public double neutron(double porosity) {
        return porosity - neutronShift;
    }

    public double density(double porosity, double fluidDensity) {
        return PorosityEquations.density(porosity, grainDensity, fluidDensity);
    }
}
