package org.poreline.nmr.internal;

import java.util.stream.IntStream;
import org.poreline.method.Output;
import org.poreline.method.Parameter;
import org.poreline.method.Run;
import org.poreline.well.InvalidInputException;
import org.poreline.well.Series;

/** The cutoffs and curves of NMR that other subjects read. */
public final class NmrParameters {
    public static final Parameter CLAY_CUTOFF = Parameter.number("t2.clay", "Clay-bound T2 cutoff", "ms", 0.01, 100)
            .withDefault(3)
            .withHelp("Signal with a shorter T2 is clay-bound water.");
    public static final Parameter FREE_CUTOFF = Parameter.number("t2.free", "Free-fluid T2 cutoff", "ms", 0.1, 5000)
            .withDefault(33)
            .withHelp("Signal with a longer T2 is free fluid. Use about 33 in sandstone and 92 in carbonate.");

    public static final Output TOTAL = new Output("PHI_NMR", "v/v", "NMR porosity");
    public static final Output CLAY_BOUND = new Output("CBW", "v/v", "Clay-bound water");
    public static final Output CAPILLARY_BOUND = new Output("BVI", "v/v", "Capillary-bound water");
    public static final Output FREE = new Output("FFI", "v/v", "Free fluid");
    public static final Output LOG_MEAN = new Output("T2_LM", "ms", "Logarithmic mean of T2");

    private NmrParameters() {}

    static void checkCutoffs(Run run) {
        Series clay = run.series(CLAY_CUTOFF);
        Series free = run.series(FREE_CUTOFF);
        if (IntStream.range(0, run.size()).anyMatch(i -> clay.at(i) > free.at(i))) {
            throw new InvalidInputException(
                    "The clay-bound cutoff (t2.clay) must not exceed the free-fluid cutoff (t2.free).");
        }
    }
}
