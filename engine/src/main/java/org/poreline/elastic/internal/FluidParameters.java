package org.poreline.elastic.internal;

import org.poreline.method.Parameter;

/** What the oil and gas are like. */
public final class FluidParameters {
    public static final Parameter API = Parameter.number("oil.api", "Oil gravity", "°API", 5, 70)
            .withDefault(32)
            .withHelp("The API gravity of the stock-tank oil.");
    public static final Parameter GOR = Parameter.number("oil.gor", "Gas-oil ratio", "m3/m3", 0, 600)
            .withDefault(100)
            .withHelp("Use 0 for dead oil. Where the oil cannot dissolve this much gas, the ratio is reduced to the"
                    + " bubble-point value.");
    public static final Parameter GAS_GRAVITY = Parameter.number("gas.gravity", "Gas gravity", "", 0.55, 1.8)
            .withDefault(0.65)
            .withHelp("The density of the gas relative to air.");

    private FluidParameters() {}
}
