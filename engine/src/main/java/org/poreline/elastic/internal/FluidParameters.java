package org.poreline.elastic.internal;

import org.poreline.method.Parameter;

/** What the oil and gas are like. */
public final class FluidParameters {
    public static final Parameter API = Parameter.number("oil.api", "Oil gravity", "°API", 5, 70)
            .withDefault(32)
            .withHelp("Of the stock-tank oil.");
    public static final Parameter GOR = Parameter.number("oil.gor", "Gas-oil ratio", "m3/m3", 0, 600)
            .withDefault(100)
            .withHelp("0 for dead oil. It is limited to what the oil can dissolve at its pressure and temperature.");
    public static final Parameter GAS_GRAVITY = Parameter.number("gas.gravity", "Gas gravity", "", 0.55, 1.8)
            .withDefault(0.65)
            .withHelp("Relative to air.");

    private FluidParameters() {}
}
