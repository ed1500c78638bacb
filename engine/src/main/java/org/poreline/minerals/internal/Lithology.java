package org.poreline.minerals.internal;

import java.util.List;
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

    private final byte[] rocks;
    private final boolean[] credibleFactor;
    private final boolean[] overruled;
    private final boolean[] inCarbonate;
    private final boolean[] marl;
    private final boolean[] unreadable;

    Lithology(
            byte[] rocks,
            boolean[] credibleFactor,
            boolean[] overruled,
            boolean[] inCarbonate,
            boolean[] marl,
            boolean[] unreadable) {
        this.marl = marl;
        this.unreadable = unreadable;
        this.inCarbonate = inCarbonate;
        this.rocks = rocks;
        this.credibleFactor = credibleFactor;
        this.overruled = overruled;
    }

    /** The result's lithology; undetermined everywhere if the method did not run. */
    public static Lithology of(Result result) {
        int size = result.well().depth().size();
        return result.detail(Lithology.class).orElseGet(() -> {
            boolean[] nowhere = new boolean[size];
            return new Lithology(new byte[size], nowhere, nowhere, nowhere, nowhere, nowhere);
        });
    }

    /** Whether the user has asked for the plain sand-shale equations in a segment. */
    public static boolean isSandShale(Result result, Segment segment) {
        return result.setting(MODEL, segment).value().equals("sand-shale");
    }

    public RockType at(int index) {
        return RockType.of(rocks[index]);
    }

    /** Whether the rock is more than sand and shale. Chert in a carbonate is named sandstone, and yet it is. */
    boolean needsSolver(int index) {
        return !at(index).isClastic()
                || isMarl(index)
                || (at(index) == RockType.SANDSTONE && inCarbonate[index] && !overruled[index]);
    }

    /** Whether the rock is marl, which is named shale but has calcite for its grains. */
    boolean isMarl(int index) {
        return marl[index] && !overruled[index];
    }

    /** Whether the porosity logs read something other than rock, as they do in casing. */
    public boolean isUnreadable(int index) {
        return unreadable[index] && !overruled[index];
    }

    /** Whether there is a Pe at the sample, and neither barite nor bad hole has spoiled it. */
    public boolean trustsPe(int index) {
        return credibleFactor[index];
    }

    /** Whether the user named the rock. */
    public boolean isOverruled(int index) {
        return overruled[index];
    }
}
