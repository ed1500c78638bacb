package org.poreline.fluidcall.internal;

import org.poreline.method.Parameter;

/**
 * The fitted numbers of the fluid call. Each is a parameter, so a user's own fit travels in a parameter file. The defaults
 * are what {@code poreline fit-fluids} gives on the wells of the validation page.
 */
public enum Coefficient {
    START("call.start", "Starting log-odds of hydrocarbon", -2.96),
    PICK("call.weight.pick", "Weight of Vp below the water pick's", 80.8),
    ORDINARY("call.weight.ordinary", "Weight of Vp below ordinary water sand's", 46.8),
    CROSSOVER("call.weight.crossover", "Weight of neutron-density crossover", 76.4),
    GAS_START("call.gas.start", "Starting log-odds of gas against oil", -1.43),
    GAS_CROSSOVER("call.gas.crossover", "Weight for gas of crossover beyond oil's", 11.6),
    GAS_SOFTNESS("call.gas.softness", "Weight for gas of softness beyond oil's", 73.7),
    SW_START("call.sw.start", "Log-odds of Sw in pay at a porosity of 0.2", -0.884),
    SW_POROSITY("call.sw.porosity", "Change in the log-odds of Sw with ln(porosity)", -1.65),
    SW_SPREAD("call.sw.spread", "Scatter of the log-odds of Sw, median to P90", 0.741);

    private final double fitted;

    @SuppressWarnings("ImmutableEnumChecker") // A parameter is immutable once built.
    private final Parameter parameter;

    Coefficient(String key, String label, double fitted) {
        this.fitted = fitted;
        parameter = Parameter.number(key, label, "", -1000, 1000)
                .withDefault(fitted)
                .asConstant()
                .withHelp("A coefficient of the fluid call. Change it by fitting the call to labelled wells.");
    }

    public Parameter parameter() {
        return parameter;
    }

    public double byDefault() {
        return fitted;
    }
}
