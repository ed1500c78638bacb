package org.poreline.porosity;

import org.poreline.method.Output;
import org.poreline.method.Parameter;

/** The parameters and outputs of shale volume and porosity that other subjects and charts read. */
public final class PorosityParameters {
    public static final Parameter MATRIX_DENSITY = Parameter.number("matrix.density", "Matrix density", "g/cm3", 2, 5)
            .withDefault(2.65)
            .withHelp("Grain density: 2.65 for quartz, 2.71 for calcite, 2.87 for dolomite.")
            .asUsual();
    public static final Parameter FLUID_DENSITY = Parameter.number(
                    "fluid.density", "Density of the fluid near the hole", "g/cm3", 0, 1.5)
            .withDefault(1)
            .withHelp("The density of the fluid in the flushed zone. It is about 1 with water-based mud and 0.8"
                    + " with oil-based mud.");
    public static final Parameter NEUTRON_SHIFT = Parameter.number(
                    "neutron.shift", "Neutron matrix shift", "v/v", -0.15, 0.15)
            .withDefault(0.04)
            .withHelp("This is added to the neutron log. Use 0.04 for a limestone-scaled log in sandstone, and 0 if"
                    + " the log is already scaled to the rock.");
    public static final Parameter CLEAN_GAMMA = Parameter.number("gr.clean", "Clean gamma ray", "API", 0, 2000)
            .withHelp("The sand line: the gamma ray of rock with no shale.")
            .asUsual();
    public static final Parameter SHALE_GAMMA = Parameter.number("gr.shale", "Shale gamma ray", "API", 0, 2000)
            .withHelp("The shale line: the gamma ray of ordinary shale, not of hot shale.")
            .asUsual();
    public static final Parameter SHALE_DENSITY = Parameter.number("shale.density", "Shale density", "g/cm3", 1.5, 3.2)
            .withHelp("The reading of the density log in shale.");
    public static final Parameter SHALE_NEUTRON = Parameter.number("shale.neutron", "Shale neutron", "v/v", 0, 1)
            .withHelp("The reading of the neutron log in shale, before the matrix shift.");
    public static final Parameter SHALE_POROSITY = Parameter.number("phi.shale", "Shale porosity", "v/v", 0, 0.6)
            .withHelp("The total porosity of shale. Unless you set it, it is the density porosity of the shale.");
    public static final Parameter CLEAN_POROSITY = Parameter.number(
                    "phi.clean", "Clean-sand porosity", "v/v", 0.01, 0.6)
            .withHelp("The porosity of clean sand, which is the sand point of the Thomas-Stieber diagram.");

    public static final Output LAMINAR_SHALE = new Output("VLAM", "v/v", "Laminated shale volume");
    public static final Output SAND_POROSITY = new Output("PHIS", "v/v", "Effective porosity of the sand laminae");

    private PorosityParameters() {}
}
