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
            .withHelp("leverett is Sw = a J^b, and uses permeability. bulk-volume is φ Sw = a H^b, and does not.");
    public static final Parameter SOURCE = Parameter.choice(
                    "height.source", "Fit saturation-height to", List.of("auto", "capillary", "core", "log"))
            .withHelp("auto takes capillary-pressure curves, otherwise core Sw, and otherwise the resistivity Sw.");
    public static final Parameter FIT_LEVEL = Parameter.choice(
                    "height.fwl", "Free-water level for it", List.of("contact", "fit"))
            .withHelp(
                    "contact uses contact.fwl. fit finds the level that best fits the core or log Sw, where contact.fwl is not set.");
    public static final Parameter LEVEL = Parameter.number(
                    "height.level", "Fitted free-water level", "m", -9000, 15_000)
            .asConstant()
            .withHelp("In m TVDSS. It is used for SW_HGT where contact.fwl is not set, and does not limit pay.");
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
            .withHelp(
                    "Water's density less that of the hydrocarbon on it: about 0.3 for oil and 0.85 for gas. Pressure points give it if they can.");
    static final Parameter GAS_CONTRAST = Parameter.number(
                    "height.contrast.gas", "Density contrast in the gas cap", "g/cm3", 0.01, 1.3)
            .withDefault(0.85)
            .asConstant()
            .withHelp("Water's density less that of the gas above contact.goc.");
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
