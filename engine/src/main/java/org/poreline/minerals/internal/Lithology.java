package org.poreline.minerals.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.poreline.method.Output;
import org.poreline.method.Parameter;
import org.poreline.method.Result;
import org.poreline.method.Segment;

/**
 * The rock at each depth: a detail of a result. It is worked out without resistivity and without the water picks, and
 * from the logs within a few tens of metres, so it hardly changes with the length of the file.
 */
public final class Lithology {
    public static final Output LITH = new Output(
            "LITH",
            "",
            "Lithology: 0 undetermined, 1 sandstone, 2 shale, 3 limestone, 4 dolomite, 5 anhydrite, 6 salt, 7 coal");

    public static final Parameter MODEL = Parameter.choice(
                    "lithology", "Rock model", List.of("auto", "sand-shale", "minerals"))
            .withHelp("With auto, the mineral solver is used in carbonate, evaporite and coal. With sand-shale, all"
                    + " rock is treated as sand and shale. With minerals, the solver is used at every depth.")
            .asUsual();

    private static final Lithology UNDETERMINED =
            new Lithology(new byte[1], new boolean[1], new boolean[1], new boolean[1], new boolean[1], new boolean[1]);

    private final byte[] rocks;
    private final boolean[] credibleFactor;
    private final boolean[] overruled;
    private final boolean[] inCarbonate;
    private final boolean[] marl;
    private final boolean[] unreadable;
    // 0 in {@link #UNDETERMINED}, whose one entry serves every sample, and otherwise -1.
    private final int mask;
    private final boolean hasCarbonate;

    Lithology(
            byte[] rocks,
            boolean[] credibleFactor,
            boolean[] overruled,
            boolean[] inCarbonate,
            boolean[] marl,
            boolean[] unreadable) {
        mask = rocks.length == 1 ? 0 : -1;
        hasCarbonate = IntStream.range(0, rocks.length)
                .anyMatch(i -> RockType.of(rocks[i]).isCarbonate());
        this.marl = marl;
        this.unreadable = unreadable;
        this.inCarbonate = inCarbonate;
        this.rocks = rocks;
        this.credibleFactor = credibleFactor;
        this.overruled = overruled;
    }

    /** The result's lithology; undetermined everywhere if the method did not run. */
    public static Lithology of(Result result) {
        return result.detail(Lithology.class).orElse(UNDETERMINED);
    }

    /** Whether the user has asked for the plain sand-shale equations in a segment. */
    public static boolean isSandShale(Result result, Segment segment) {
        return result.setting(MODEL, segment).value().equals("sand-shale");
    }

    public RockType at(int index) {
        return RockType.of(rocks[index & mask]);
    }

    public boolean hasCarbonate() {
        return hasCarbonate;
    }

    /** Whether the rock is more than sand and shale. Chert in a carbonate is named sandstone, and yet it is. */
    boolean needsSolver(int index) {
        return !at(index).isClastic()
                || isMarl(index)
                || (at(index) == RockType.SANDSTONE && inCarbonate[index & mask] && !overruled[index & mask]);
    }

    /** Whether the rock is marl, which is named shale but has calcite for its grains. */
    boolean isMarl(int index) {
        return marl[index & mask] && !overruled[index & mask];
    }

    /** Whether the porosity logs read something other than rock, as they do in casing. */
    public boolean isUnreadable(int index) {
        return unreadable[index & mask] && !overruled[index & mask];
    }

    /** Whether there is a Pe at the sample, and neither barite nor bad hole has spoiled it. */
    public boolean trustsPe(int index) {
        return credibleFactor[index & mask];
    }

    /** Whether the user named the rock. */
    public boolean isOverruled(int index) {
        return overruled[index & mask];
    }
}
