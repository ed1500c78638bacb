package org.poreline.minerals.internal;

import java.util.List;
import java.util.function.IntPredicate;
import org.poreline.method.Run;
import org.poreline.method.Segment;
import org.poreline.method.internal.Advice;
import org.poreline.method.internal.NoteDepths;
import org.poreline.method.internal.SubSegments;
import org.poreline.well.Series;

/** Tells the user where the rock's name is in doubt, what that does to the porosity, and how to settle it. */
final class LithologyWarnings {
    private static final double THINNEST_BODY_METRES = 3;
    private static final double SHARE_THAT_SETTLES = 0.25;
    // Hardly any sandstone is faster, and tight sandstone has a Vp/Vs under 1.8 (Pickett).
    private static final double FASTEST_SANDSTONE = 58;
    private static final double LEAST_VPVS_OF_LIMESTONE = 1.85;

    private LithologyWarnings() {}

    static void tell(Run run, LithologyLogs logs, Series shearSlowness, Lithology lithology) {
        NoteDepths.of(run.depth(), lithology::isUnreadable, 0)
                .ifPresent(places -> Advice.toSet(NamedInterval.PARAMETER)
                        .at(places.thickestFirst())
                        .warn(
                                run,
                                "At " + places + " the porosity logs read as no common rock does, which is"
                                        + " usual in casing. Do not use the results there. If this is open hole, name the"
                                        + " rock in lithology.intervals."));
        NoteDepths.of(run.depth(), lithology::isMarl, THINNEST_BODY_METRES)
                .ifPresent(places -> run.assumed("At " + places + " the rock is taken for marl and named shale, because"
                        + " neutron, density and sonic show much clay in the carbonate. To change that, name the rock in"
                        + " lithology.intervals."));
        tellOfLimestone(run, logs, shearSlowness, lithology);
    }

    private static void tellOfLimestone(Run run, LithologyLogs logs, Series shearSlowness, Lithology lithology) {
        IntPredicate isProved = i -> lithology.trustsPe(i)
                || logs.slowness().at(i) < FASTEST_SANDSTONE
                || shearSlowness.at(i) / logs.slowness().at(i) > LEAST_VPVS_OF_LIMESTONE;
        IntPredicate isLimestone = i -> lithology.at(i) == RockType.LIMESTONE && !lithology.isOverruled(i);
        boolean[] unproved = new boolean[run.size()];
        List<Segment> bodies = SubSegments.of(run.size(), isLimestone);
        for (Segment body : bodies) {
            if (body.indices().filter(isProved).count() < SHARE_THAT_SETTLES * (body.to() - body.from())) {
                body.indices().forEach(i -> unproved[i] = true);
            }
        }
        NoteDepths.of(run.depth(), i -> unproved[i], THINNEST_BODY_METRES)
                .ifPresent(places -> Advice.toSet(NamedInterval.PARAMETER, Lithology.MODEL)
                        .at(places.thickestFirst())
                        .warn(
                                run,
                                "At " + places + " the rock is named limestone, but the logs cannot tell"
                                        + " it from tight sandstone, because no usable Pe or shear log confirms it. As sandstone its"
                                        + " porosity would be about 0.03 lower. Check the cuttings or the core, and name the rock in"
                                        + " lithology.intervals or lithology.rock."));
    }
}
