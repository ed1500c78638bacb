package org.poreline.pay.internal;

import java.util.BitSet;
import org.poreline.method.Result;
import org.poreline.well.DepthUnit;
import org.poreline.well.Statistics;

/** The pay whose Rw comes from a water pick in unlike or distant rock, where the water may be different. A detail of a result. */
public final class ForeignWater {
    /** How the pick is unlike the pay. */
    public enum Cause {
        OTHER_ROCK,
        DISTANCE
    }

    /** Over this vertical distance, which is 1,000 ft, the salinity of formation water often changes. */
    public static final double FAR_METRES = 305;

    private final BitSet inOtherRock;
    private final BitSet distant;

    /** It takes over the two sets of samples. */
    public ForeignWater(BitSet inOtherRock, BitSet distant) {
        this.inOtherRock = inOtherRock;
        this.distant = distant;
    }

    public static ForeignWater of(Result result) {
        return result.detail(ForeignWater.class).orElseGet(() -> new ForeignWater(new BitSet(), new BitSet()));
    }

    public boolean contains(int sample) {
        return inOtherRock.get(sample) || distant.get(sample);
    }

    public boolean contains(int sample, Cause cause) {
        return (cause == Cause.OTHER_ROCK ? inOtherRock : distant).get(sample);
    }

    /** Where the Rw comes from, as a phrase. */
    public static String source(Cause cause, DepthUnit unit) {
        return cause == Cause.OTHER_ROCK
                ? "another kind of rock"
                : "rock more than " + Statistics.text(FAR_METRES / unit.metres(), 1) + " " + unit.symbol()
                        + " higher or lower";
    }
}
