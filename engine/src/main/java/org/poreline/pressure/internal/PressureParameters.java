package org.poreline.pressure.internal;

import java.util.List;
import org.poreline.method.Parameter;

/** The parameters of formation pressures and fluid contacts. */
public final class PressureParameters {
    public static final Parameter LINES = Parameter.text("pressure.lines", "Pressure lines")
            .withHelp("Depth ranges, as listed in the pressure table, whose points each form one line. Add the"
                    + " fluid if you know it, as in 3247:3261 oil, 3266:3302. Poreline fits its own lines to the"
                    + " other points.");
    public static final Parameter EXCLUDED = Parameter.text("pressure.exclude", "Pressure points left out")
            .withHelp("The depths of points that no line may use, with commas between them.");
    public static final Parameter INCLUDED = Parameter.text("pressure.include", "Pressure points kept")
            .withHelp("The depths of points that are never rejected as outliers.");
    public static final Parameter USE = Parameter.choice(
                    "pressure.use", "Use the pressure points for", List.of("both", "pressure", "nothing"))
            .withHelp("With both, the points give the pore pressure and the contacts. With pressure, they give only"
                    + " the pore pressure. With nothing, they are only drawn.");

    public static final Parameter FREE_WATER = Parameter.number("contact.fwl", "Free-water level", "m", -9000, 15_000)
            .asConstant()
            .withHelp("The depth in m TVDSS. Rock below it is not pay. If reservoirs have different contacts, set"
                    + " it for each zone.")
            .asUsual();
    public static final Parameter GAS_OIL = Parameter.number("contact.goc", "Gas-oil contact", "m", -9000, 15_000)
            .asConstant()
            .withHelp("The depth in m TVDSS. Pay above it is gas, and pay below it is oil.")
            .asUsual();

    /** Those that name the points of one well. */
    public static final List<Parameter> OF_ONE_WELL = List.of(LINES, EXCLUDED, INCLUDED);

    private PressureParameters() {}
}
