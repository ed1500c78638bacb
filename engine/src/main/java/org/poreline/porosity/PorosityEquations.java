package org.poreline.porosity;

/** Porosity from logs. Densities are in g/cm3, slownesses in any one unit, and porosities are fractions. */
final class PorosityEquations {
    private PorosityEquations() {}

    /** Density porosity: φD = (ρma − ρb) / (ρma − ρf). Negative where the rock is denser than the matrix. */
    static double fromDensity(double bulk, double matrix, double fluid) {
        return (matrix - bulk) / (matrix - fluid);
    }

    /** Bulk density from porosity, the inverse of {@link #fromDensity}: ρb = ρma − φ (ρma − ρf). */
    static double density(double porosity, double matrix, double fluid) {
        return matrix - porosity * (matrix - fluid);
    }

    /** Wyllie's time average: φS = (Δt − Δtma) / (Δtf − Δtma). Reads too high in loose sand and in gas. */
    static double wyllie(double slowness, double matrix, double fluid) {
        return (slowness - matrix) / (fluid - matrix);
    }

    /** The field form of Raymer, Hunt and Gardner's relation: φS = 0.625 (Δt − Δtma) / Δt. */
    static double raymer(double slowness, double matrix) {
        return 0.625 * (slowness - matrix) / slowness;
    }

    /**
     * A log's porosity with the shale's share removed: φ − Vsh φ(shale), as a fraction of the whole rock.
     *
     * <p>For laminated shale, {@link #ofSandLaminae} turns it into a fraction of the sand.
     */
    static double withoutShale(double apparent, double shaleVolume, double apparentInShale) {
        return apparent - shaleVolume * apparentInShale;
    }

    /** Porosity of the sand between shale laminae: φs = φe / (1 − Vlam). Absent where there is hardly any sand. */
    static double ofSandLaminae(double effective, double laminarShale) {
        return laminarShale < 0.95 ? Math.min(1, effective / (1 - laminarShale)) : Double.NaN;
    }

    /**
     * Whether the logs read as rock salt (2.04 g/cm3, no hydrogen, 67 us/ft), which mimics gas sand on density and
     * neutron. Sand that light is far slower; with no sonic, only a neutron too low for gas sand tells them apart.
     */
    static boolean isSalt(double bulk, double neutron, double slowness) {
        if (!(bulk < 2.25)) {
            return false;
        }
        return Double.isNaN(slowness) ? bulk < 2.15 && neutron < 0.02 : slowness < 75 && !(neutron > 0.12);
    }

    /** The combination for oil and water: φ = (φD + φN) / 2. */
    static double inOil(double density, double neutron) {
        return (density + neutron) / 2;
    }

    /** The combination for gas: φ = √((φD² + φN²) / 2). A negative porosity counts as zero, since its square is not. */
    static double inGas(double density, double neutron) {
        double fromDensity = density < 0 ? 0 : density;
        double fromNeutron = neutron < 0 ? 0 : neutron;
        return Math.sqrt((fromDensity * fromDensity + fromNeutron * fromNeutron) / 2);
    }
}
