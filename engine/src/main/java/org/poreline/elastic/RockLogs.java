package org.poreline.elastic;

import org.poreline.elastic.internal.AcousticParameters;
import org.poreline.method.Output;
import org.poreline.method.Result;
import org.poreline.rockphysics.Gassmann;
import org.poreline.well.Family;
import org.poreline.well.Series;

/** The logs of a result that the acoustic methods read, by sample. None of them depends on resistivity. */
public final class RockLogs {
    static final double SANDSTONE_DENSITY = 2.65;

    private final Series bulk;
    private final Series shear;
    private final Series mineral;
    private final Series porosity;
    private final Series vsh;
    private final Series density;
    private final Series neutron;
    private final Series brine;

    public RockLogs(Result result) {
        bulk = result.series(Output.KSAT);
        shear = result.series(Output.GMOD);
        mineral = result.series(Output.KMA);
        porosity = result.series(Output.PHIT);
        vsh = result.find(Output.VSH).orElseGet(() -> Series.constant(0, bulk.size()));
        density = result.series(Family.DENSITY);
        neutron = result.series(Family.NEUTRON);
        brine = result.series(AcousticParameters.BRINE_K);
    }

    /** Saturated bulk modulus, GPa. */
    public double bulk(int index) {
        return bulk.at(index);
    }

    /** Shear modulus, GPa. */
    public double shear(int index) {
        return shear.at(index);
    }

    /** Mineral bulk modulus, GPa. */
    public double mineral(int index) {
        return mineral.at(index);
    }

    /** Brine bulk modulus, GPa. */
    public double brine(int index) {
        return brine.at(index);
    }

    public double porosity(int index) {
        return porosity.at(index);
    }

    /** Shale volume; 0 in a well that has none. */
    public double vsh(int index) {
        return vsh.at(index);
    }

    Series vsh() {
        return vsh;
    }

    /**
     * Density porosity of a water-filled sandstone less neutron porosity, v/v. Gas raises it and clay lowers it. The
     * scale is fixed, since it is only ever compared with the same measure in water.
     */
    public double separation(int index) {
        return (SANDSTONE_DENSITY - density.at(index)) / (SANDSTONE_DENSITY - 1) - neutron.at(index);
    }

    /** The dry bulk modulus, GPa, that the rock has if it holds brine: 0 if even no frame would be too stiff. */
    public double wetFrame(int index) {
        double phi = porosity(index);
        double suspension = 1 / (phi / brine(index) + (1 - phi) / mineral(index));
        return bulk(index) <= suspension ? 0 : Gassmann.dry(bulk(index), mineral(index), brine(index), phi);
    }

    /** The bulk modulus, GPa, that the rock would have with that dry frame and fluid. */
    public double saturated(int index, double dry, double fluid) {
        return Gassmann.saturated(dry, mineral(index), fluid, porosity(index));
    }
}
