package org.poreline.method.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.poreline.method.Segment;

/** Finds the parts of a segment that a method treats in a way of their own. */
public final class SubSegments {
    private SubSegments() {}

    /** Each unbroken run of a well's samples that pass a test, whatever its zones. */
    public static List<Segment> of(int size, IntPredicate test) {
        return of(new Segment(Optional.empty(), 0, size), test);
    }

    /** Each unbroken run of samples that pass a test. */
    public static List<Segment> of(Segment segment, IntPredicate test) {
        List<Segment> found = new ArrayList<>();
        for (int from = segment.from(), to; from < segment.to(); from = to + 1) {
            to = from;
            while (to < segment.to() && test.test(to)) {
                to++;
            }
            if (to > from) {
                found.add(new Segment(segment.zone(), from, to));
            }
        }
        return found;
    }
}
