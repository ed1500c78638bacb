package org.poreline.method.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.poreline.method.Segment;
import org.poreline.well.DepthAxis;
import org.poreline.well.Interval;

/** The depths at which something holds, for a note. */
public final class NoteDepths {
    private static final double WIDEST_BREAK_METRES = 5;
    private static final int MOST_LISTED = 4;

    private final DepthAxis depth;
    private final List<Interval> places;

    private NoteDepths(DepthAxis depth, List<Interval> places) {
        this.depth = depth;
        this.places = places;
    }

    /**
     * The places that pass a test; empty if there are none. Those that lie close together are given as one.
     *
     * @param leastMetres a place in which less than this passes the test is left out
     */
    public static Optional<NoteDepths> of(DepthAxis depth, IntPredicate test, double leastMetres) {
        List<Interval> places = joined(depth, test).stream()
                .filter(place -> place.indices().filter(test).count()
                                * depth.step()
                                * depth.unit().metres()
                        >= leastMetres)
                .map(place ->
                        new Interval(Math.floor(depth.at(place.from())), Math.floor(depth.at(place.to() - 1)) + 1))
                .toList();
        return places.isEmpty() ? Optional.empty() : Optional.of(new NoteDepths(depth, places));
    }

    public static List<Interval> thickestFirst(DepthAxis depth, IntPredicate test) {
        return of(depth, test, 0).map(found -> found.thickestFirst()).orElse(List.of());
    }

    public List<Interval> thickestFirst() {
        return places.stream()
                .sorted(Comparator.comparingDouble(place -> -place.thickness()))
                .toList();
    }

    /** Such as "1325-1350 and 2842-2850 m". Of many, only the thickest are listed. */
    @Override
    public String toString() {
        List<String> listed = thickestFirst().stream()
                .limit(MOST_LISTED)
                .sorted(Comparator.comparingDouble(Interval::top))
                .map(place -> Math.round(place.top()) + "-" + Math.round(place.base()))
                .toList();
        int last = listed.size() - 1;
        int others = places.size() - listed.size();
        return (last == 0 ? "" : String.join(", ", listed.subList(0, last)) + " and ") + listed.get(last)
                + " " + depth.unit().symbol()
                + (others == 0 ? "" : " (and " + others + " thinner interval" + (others == 1 ? ")" : "s)"));
    }

    private static List<Segment> joined(DepthAxis depth, IntPredicate test) {
        List<Segment> joined = new ArrayList<>();
        for (Segment next : SubSegments.of(depth.size(), test)) {
            int last = joined.size() - 1;
            if (last >= 0
                    && depth.metresAt(next.from())
                                    - depth.metresAt(joined.get(last).to() - 1)
                            <= WIDEST_BREAK_METRES) {
                joined.set(last, new Segment(next.zone(), joined.get(last).from(), next.to()));
            } else {
                joined.add(next);
            }
        }
        return joined;
    }
}
