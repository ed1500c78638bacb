package org.poreline.pay.internal;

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
            .withHelp(
                    "Where the flushed zone gives SHM, pay has at least this much. Less is residual. 0 turns the test off.");

    public static final Parameter LEAST_PERMEABILITY = Parameter.number(
                    "cutoff.k", "Permeability cutoff", "mD", 0, 100_000)
            .asConstant()
            .withHelp("Net rock has at least this permeability. Unless it is set, there is no such cutoff.");

    public static final Output NET = new Output("NET", "", "Net rock: 1 net, 0 not");
    public static final Output PAY = new Output("PAY", "", "Net pay: 1 pay, 0 not");

    private PayParameters() {}
}
