package org.poreline.porosity;

import org.poreline.method.Run;
import org.poreline.well.Family;
import org.poreline.well.Series;

/** The density and neutron logs as porosities of the zone's matrix, with the same for shale. */
record NeutronDensity(
        Series bulk, Series neutron, Series matrix, Series fluid, Series shift, Series shaleBulk, Series shaleNeutron) {
    static NeutronDensity of(Run run) {
        return new NeutronDensity(
                run.series(Family.DENSITY),
                run.series(Family.NEUTRON),
                run.series(PorosityParameters.MATRIX_DENSITY),
                run.series(PorosityParameters.FLUID_DENSITY),
                run.series(PorosityParameters.NEUTRON_SHIFT),
                run.series(PorosityParameters.SHALE_DENSITY),
                run.series(PorosityParameters.SHALE_NEUTRON));
    }

    double densityPorosity(int i) {
        return PorosityEquations.fromDensity(bulk.at(i), matrix.at(i), fluid.at(i));
    }

    double neutronPorosity(int i) {
        return neutron.at(i) + shift.at(i);
    }

    double shaleDensityPorosity(int i) {
        return PorosityEquations.fromDensity(shaleBulk.at(i), matrix.at(i), fluid.at(i));
    }

    double shaleNeutronPorosity(int i) {
        return shaleNeutron.at(i) + shift.at(i);
    }

    double shaleVolume(int i) {
        return ShaleEquations.fromSeparation(
                neutronPorosity(i) - densityPorosity(i), shaleNeutronPorosity(i) - shaleDensityPorosity(i));
    }
}
