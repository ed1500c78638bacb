package org.poreline.pay.internal;

import java.util.List;
import org.poreline.method.Output;
import org.poreline.method.Parameter;

/** The parameters and outputs of net pay, besides the three cutoffs, that other code reads. */
public final class PayParameters {
    public static final Parameter MOST_LAMINAE = Parameter.number(
                    "cutoff.vlam", "Laminated shale cutoff", "v/v", 0, 0.95)
            .asConstant()
            .withDefault(0.8)
            .withHelp("In laminated pay, the sand laminae of rock with more shale than this are not net.");
    public static final Parameter LEAST_MOVABLE = Parameter.number(
                    "cutoff.movable", "Movable hydrocarbon cutoff", "v/v", 0, 1)
            .asConstant()
            .withDefault(0.05)
            .withHelp("Where there is an Rxo log, rock with less movable hydrocarbon (SHM) holds only residual"
                    + " hydrocarbon, and is not pay. Set 0 to turn this test off.");

    public static final Parameter LEAST_PERMEABILITY = Parameter.number(
                    "cutoff.k", "Permeability cutoff", "mD", 0, 100_000)
            .asConstant()
            .withHelp("Net rock has at least this permeability. Unless it is set, there is no such cutoff.");

    public static final Parameter SHALE_ERROR = Parameter.number(
                    "pay.error.vsh", "Error of shale volume", "v/v", 0, 0.5)
            .asConstant()
            .withDefault(0.05)
            .withHelp("One standard deviation, for the range of the pay in the report.");
    public static final Parameter POROSITY_ERROR = Parameter.number("pay.error.phi", "Error of porosity", "v/v", 0, 0.2)
            .asConstant()
            .withDefault(0.02)
            .withHelp("One standard deviation, for the range of the pay in the report.");
    // By Archie's law with m = n = 2 at a porosity of 0.2, errors of 20% in Rw, 0.1 in m and 0.02 in porosity give 16%.
    public static final Parameter SATURATION_ERROR = Parameter.number(
                    "pay.error.sw", "Relative error of water saturation", "", 0, 0.5)
            .asConstant()
            .withDefault(0.15)
            .withHelp("One standard deviation as a share of Sw, for the range of the pay in the report.");
    public static final Parameter AREA = Parameter.number("reserves.area", "Area", "", 1e-6, 1e8)
            .asConstant()
            .withHelp("The area of the accumulation, in the unit of reserves.area.unit.");
    public static final Output NET = new Output("NET", "", "Net rock: 1 net, 0 not");
    public static final Output PAY = new Output("PAY", "", "Net pay: 1 pay, 0 not");
    public static final Parameter SATURATION_SOURCE = Parameter.choice(
                    "pay.sw",
                    "Saturation for pay",
                    List.of("auto", "resistivity", "acoustic", "mixing-law", "laminated"))
            .withHelp("With auto, pay uses the Sw from resistivity. It uses laminated (SWS) in thin beds, and"
                    + " acoustic (SWA_P50) if there is no Sw from resistivity. The mixing-law choice is SWA.");
    public static final Parameter POROSITY_SOURCE = Parameter.choice(
                    "pay.porosity", "Porosity for pay", List.of("auto", "total", "effective"))
            .withHelp("With auto, pay uses the porosity that the saturation belongs to, which is total porosity for"
                    + " Archie. If you choose the other porosity, the saturation is converted to it.");

    private PayParameters() {}
}
