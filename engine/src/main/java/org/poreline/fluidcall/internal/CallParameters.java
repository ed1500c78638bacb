package org.poreline.fluidcall.internal;

import java.util.List;
import java.util.Locale;
import org.poreline.method.Output;
import org.poreline.method.Parameter;
import org.poreline.method.Result;
import org.poreline.method.Run;
import org.poreline.method.Segment;
import org.poreline.rockphysics.MixingLaw;
import org.poreline.well.Series;

/** The settings and curves of the fluid call that other subjects read. The model's coefficients are {@link Coefficient}s. */
public final class CallParameters {
    public static final Output PWATER = new Output("PWATER", "", "Probability of water");
    public static final Output POIL = new Output("POIL", "", "Probability of oil");
    public static final Output PGAS = new Output("PGAS", "", "Probability of gas");
    public static final Output DISAGREE = new Output(
            "DISAGREE", "", "Sonic against resistivity: 0 agree, 1 hydrocarbon by sonic only, -1 by resistivity only");

    public static final Parameter HYDROCARBON = Parameter.choice(
                    "hydrocarbon", "Hydrocarbon", List.of("auto", "oil", "gas"))
            .withHelp("Choose oil or gas if only that one is possible. With auto, the more probable one is used at"
                    + " each depth.")
            .asUsual();
    public static final Parameter MIXING = Parameter.choice(
                    "mixing", "Mixing law", List.of("wood", "patchy", "brie", "voigt"))
            .withHelp("The law that gives the modulus of a mixture of brine and hydrocarbon. Use wood for a uniform"
                    + " mixture, and patchy or brie for gas in patches.")
            .asUsual();
    public static final Parameter BRIE = Parameter.number("brie.exponent", "Brie exponent", "", 1, 50)
            .withDefault(3)
            .withHelp("An exponent of 1 gives Voigt's law. Large values approach Wood's law.");
    public static final Parameter INVASION = Parameter.number("call.invasion", "Invasion", "v/v", 0, 0.9)
            .withDefault(0.3)
            .withHelp("The largest fraction of the hydrocarbon that filtrate may have displaced in the rock that"
                    + " the sonic log reads. With more invasion, hydrocarbon is harder to see, so more stiff rock"
                    + " is undetermined instead of water.");
    public static final Parameter CERTAINTY = Parameter.number("call.probability", "Probability to call", "", 0.5, 1)
            .withDefault(0.6)
            .asConstant()
            .withHelp("No fluid is called unless water, or hydrocarbon, is at least this probable.");
    public static final Parameter WATER_CERTAINTY = Parameter.number(
                    "call.water", "Probability to call water", "", 0.5, 1)
            .withDefault(0.75)
            .asConstant()
            .withHelp("Water is called only at this probability or more. It is stricter than for hydrocarbon,"
                    + " because a wrong call of water can hide a discovery.");

    // The share of the calls that were wrong when each of the labelled wells borrowed from each of the others.
    public static final Parameter BORROWED_DOUBT = Parameter.number(
                    "call.borrowed", "Error rate with a borrowed calibration", "", 0, 0.5)
            .withDefault(0.16)
            .asConstant()
            .withHelp("The share of calls that are wrong when the calibration is from another well. The"
                    + " probabilities then stay at least this far from 0 and from 1.");

    private CallParameters() {}

    public static MixingLaw law(Result result, Segment segment) {
        return MixingLaw.valueOf(result.setting(MIXING, segment).value().toUpperCase(Locale.ROOT));
    }

    /** A parameter's values where the user set them, and otherwise NaN: what other methods inferred may rest on resistivity. */
    static Series given(Run run, Parameter parameter, Segment segment) {
        return run.isSet(parameter, segment) ? run.series(parameter) : Series.constant(Double.NaN, run.size());
    }
}
