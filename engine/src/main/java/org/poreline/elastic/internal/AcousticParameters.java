package org.poreline.elastic.internal;

import java.util.List;
import org.poreline.method.Parameter;

/** The parameters of the acoustic methods that other subjects read. */
public final class AcousticParameters {
    private static final String INSTEAD = "Use this constant or curve instead of Batzle and Wang's value.";

    public static final Parameter BRINE_K =
            Parameter.number("brine.k", "Brine modulus", "GPa", 0.5, 6).withHelp(INSTEAD);
    public static final Parameter BRINE_DENSITY = Parameter.number("brine.density", "Brine density", "g/cm3", 0.5, 1.6)
            .withHelp(INSTEAD);
    public static final Parameter OIL_K =
            Parameter.number("oil.k", "Oil modulus", "GPa", 0.01, 5).withHelp(INSTEAD);
    public static final Parameter OIL_DENSITY =
            Parameter.number("oil.density", "Oil density", "g/cm3", 0.2, 1.2).withHelp(INSTEAD);
    public static final Parameter GAS_K =
            Parameter.number("gas.k", "Gas modulus", "GPa", 0.0001, 2).withHelp(INSTEAD);
    public static final Parameter GAS_DENSITY =
            Parameter.number("gas.density", "Gas density", "g/cm3", 0.0001, 1).withHelp(INSTEAD);
    public static final Parameter MINERAL_K = Parameter.number("mineral.k", "Mineral bulk modulus", "GPa", 1, 300)
            .withHelp("Use this constant or curve instead of the mineral mix.");
    public static final Parameter SHALE_LIMIT = Parameter.number("acoustic.vsh", "Shale limit", "v/v", 0, 1)
            .withDefault(0.5)
            .withHelp("Rock with a higher shale volume is not used for calibration, unless neutron and density"
                    + " cross over as in sand. If you do not set this, the fluid call recognises shale by"
                    + " comparison with the water pick.");
    public static final Parameter POROSITY_LIMIT = Parameter.number("acoustic.phi", "Porosity limit", "v/v", 0, 0.4)
            .withDefault(0.03)
            .withHelp("Rock with a lower porosity is not used for calibration, and gets no fluid call. If you do"
                    + " not set this, the fluid call needs a porosity above 0.06.");
    public static final Parameter FRAME_RATIO = Parameter.number("frame.ratio", "Frame ratio Kdry/G", "", 0, 20)
            .withHelp("Unless you set it, it is the median in the water pick. In a well without a water zone, set"
                    + " it or load a calibration from another well.")
            .asUsual();
    public static final Parameter CRITICAL_POROSITY = Parameter.number(
                    "frame.critical", "Critical porosity", "v/v", 0.05, 1)
            .withDefault(0.4)
            .withHelp("The porosity at which the grains lose contact.");
    public static final Parameter KRIEF_EXPONENT = Parameter.number("frame.krief", "Krief exponent", "", 1, 10)
            .withDefault(3)
            .withHelp("The exponent m in Kdry = Kma (1 − φ)^(m / (1 − φ)).");
    public static final Parameter PORE_ASPECT = Parameter.number("frame.aspect", "Pore aspect ratio", "", 0.005, 0.99)
            .withDefault(0.1)
            .withHelp(
                    "The aspect ratio of the pores in the self-consistent model. Flatter pores make the rock softer.");
    public static final Parameter BRINE_BASELINE = Parameter.number("kf.baseline", "Brine baseline", "GPa", 0.5, 15)
            .withHelp("The Kf of water-bearing rock. Unless you set it, it is the modulus of the brine. Moving it"
                    + " changes the saturation and the fluid call, but not Kf.");
    public static final Parameter CALIBRATION_SHEAR = Parameter.number(
                    "calibration.shear", "Calibration shear modulus", "GPa", 0.01, 100)
            .withHelp("The shear modulus in the water sand of a saved calibration.");

    public static final Parameter CALIBRATION_WELL = Parameter.text("calibration.well", "Calibration from well")
            .withHelp("The well whose water pick gave the saved or borrowed calibration. It is only a record.");
    public static final Parameter CALIBRATION_WATER = Parameter.number(
                    "calibration.rw", "Rw that was borrowed", "ohm.m", 0.001, 1000)
            .asConstant()
            .withHelp(
                    "A record of the Rw that came with a borrowed calibration, so that it is removed with it. To change Rw, set rw.");
    public static final Parameter CALIBRATION_VSH = Parameter.number(
                    "calibration.vsh", "Calibration shale volume", "v/v", 0, 1)
            .withHelp("Shale volume in the water sand of a saved calibration. Unless you set it, it comes from the"
                    + " water pick.");
    public static final Parameter CALIBRATION_SEPARATION = Parameter.number(
                    "calibration.separation", "Calibration separation", "v/v", -1, 1)
            .withHelp("Density porosity minus neutron porosity in the water sand of a saved calibration. Unless you"
                    + " set it, it comes from the water pick.");

    public static final Parameter CALIBRATION_POROSITY = Parameter.number(
                    "calibration.phi", "Calibration porosity", "v/v", 0, 1)
            .withHelp(
                    "Porosity in the water sand of a saved calibration. Unless you set it, it comes from the water pick.");
    public static final Parameter SHEAR_SOURCE = Parameter.choice(
                    "shear.source", "Shear log", List.of("auto", "measured", "predicted"))
            .withHelp("A predicted or interpolated shear log has no information about the fluid. With auto,"
                    + " Poreline recognises such a log by its name, or because it only repeats the detail of other"
                    + " logs.");

    private AcousticParameters() {}
}
