package org.poreline.method.internal;

import java.util.List;
import java.util.function.Predicate;
import org.poreline.method.Parameter;
import org.poreline.method.Run;
import org.poreline.method.Segment;
import org.poreline.method.Setting;

/** Lists among the assumptions those defaults that move the answer. */
public final class Defaults {
    private Defaults() {}

    /** Says where the parameter has its default. The reason is a phrase, such as "the default, for quartz". */
    public static void list(Run run, Parameter parameter, String reason) {
        list(run, parameter, reason, segment -> true);
    }

    /** As {@link #list(Run, Parameter, String)}, for only those segments that use the parameter. */
    public static void list(Run run, Parameter parameter, String reason, Predicate<Segment> isUsed) {
        List<String> places = run.segments().stream()
                .filter(segment -> run.result().setting(parameter, segment).origin() == Setting.Origin.DEFAULT)
                .filter(isUsed)
                .map(segment -> segment.zone().isPresent() ? segment.name() : "unzoned depths")
                .toList();
        if (!places.isEmpty()) {
            run.assumed(parameter.label() + " (" + parameter.key() + ") = "
                    + (parameter.defaultValue().orElseThrow() + " " + parameter.unit()).strip()
                    + (places.size() == run.segments().size()
                            ? ""
                            : " in "
                                    + String.join(
                                            ", ", places.stream().distinct().toList()))
                    + ", " + reason + ".");
        }
    }
}
