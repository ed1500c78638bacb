package org.poreline.height.internal;

import java.util.List;
import org.poreline.method.Output;
import org.poreline.method.Parameter;

/** The parameters and the output of saturation-height. */
public final class HeightParameters {
    public static final Output SW_HGT =
            new Output("SW_HGT", "v/v", "Water saturation from the height above the free-water level");

    public static final Parameter MODEL = Parameter.choice(
                    "height.model", "Saturation-height function", List.of("leverett", "bulk-volume"))
            .withHelp("The leverett function is Sw = a J^b, and it uses permeability. The bulk-volume function is φ"
                    + " Sw = a H^b, and it does not.");
    public static final Parameter SOURCE = Parameter.choice(
                    "height.source", "Fit saturation-height to", List.of("auto", "capillary", "core", "log"))
            .withHelp("With auto, the function is fitted to capillary-pressure curves if there are any, or else to"
                    + " core Sw, or else to the Sw from resistivity.");
    public static final Parameter FIT_LEVEL = Parameter.choice(
                    "height.fwl", "Source of the free-water level", List.of("contact", "fit"))
            .withHelp("With contact, the level is contact.fwl. With fit, Poreline finds the level that best fits"
                    + " the core or log Sw, unless you set contact.fwl.");
    public static final Parameter LEVEL = Parameter.number(
                    "height.level", "Fitted free-water level", "m", -9000, 15_000)
            .asConstant()
            .withHelp(
                    "The depth in m TVDSS. It is used for SW_HGT where contact.fwl is not set, and does not limit pay.");
    public static final Parameter LEVERETT_FACTOR =
            coefficient("height.j.a", "Leverett factor", 1e-6, 1000, "a in Sw = a J^b.");
    public static final Parameter LEVERETT_EXPONENT =
            coefficient("height.j.b", "Leverett exponent", -5, 0, "b in Sw = a J^b.");
    public static final Parameter BULK_FACTOR =
            coefficient("height.bvw.a", "Bulk-volume factor", 1e-6, 1000, "a in φ Sw = a H^b, with H in m.");
    public static final Parameter BULK_EXPONENT =
            coefficient("height.bvw.b", "Bulk-volume exponent", -5, 0, "b in φ Sw = a H^b.");
    public static final Parameter CONTRAST = Parameter.number(
                    "height.contrast", "Density contrast at the free-water level", "g/cm3", 0.01, 1.3)
            .withDefault(0.3)
            .asConstant()
            .withHelp("The density of the water minus that of the hydrocarbon above it: about 0.3 for oil and 0.85"
                    + " for gas. Unless you set it, it comes from the pressure points if they show a contact.");
    static final Parameter GAS_CONTRAST = Parameter.number(
                    "height.contrast.gas", "Density contrast in the gas cap", "g/cm3", 0.01, 1.3)
            .withDefault(0.85)
            .asConstant()
            .withHelp("The density of the water minus that of the gas above contact.goc.");
    static final Parameter TENSION = Parameter.number(
                    "height.tension", "Interfacial tension in the reservoir", "mN/m", 1, 500)
            .withDefault(26)
            .asConstant()
            .withHelp("σ cos θ: about 26 for oil and brine, and 50 for gas and brine.");
    static final Parameter LABORATORY_TENSION = Parameter.number(
                    "height.tension.lab", "Interfacial tension in the laboratory", "mN/m", 1, 500)
            .withDefault(72)
            .asConstant()
            .withHelp(
                    "σ cos θ of the capillary-pressure curves: 72 for air and brine, 42 for oil and brine, and 367 for mercury.");

    /** Those that a fit gives values to. */
    public static final List<Parameter> FITTED =
            List.of(LEVERETT_FACTOR, LEVERETT_EXPONENT, BULK_FACTOR, BULK_EXPONENT, CONTRAST, LEVEL);

    private HeightParameters() {}

    private static Parameter coefficient(String key, String label, double min, double max, String help) {
        return Parameter.number(key, label, "", min, max).asConstant().withHelp(help + " It is fitted unless set.");
    }
}
