package org.poreline.method;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.poreline.interpretation.Zone;
import org.poreline.well.Blocks;
import org.poreline.well.DepthAxis;

/** The samples {@code [from, to)} of one zone, or of a stretch outside any zone. A well's segments cover it once. */
public record Segment(Optional<Zone> zone, int from, int to) {
    /** Runs work on its samples, in blocks that are shared among the cores. */
    public void inBlocks(Blocks.Work work) {
        Blocks.forEach(from, to, work);
    }

    public IntStream indices() {
        return IntStream.range(from, to);
    }

    public boolean contains(int index) {
        return index >= from && index < to;
    }

    /** The zone's name, or blank outside zones. */
    public String name() {
        return zone.map(Zone::name).orElse("");
    }

    /** Segments are the same if they are the same samples of the same zone, whatever its parameters are. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Segment segment
                && from == segment.from
                && to == segment.to
                && name().equals(segment.name())
                && zone.map(Zone::interval).equals(segment.zone.map(Zone::interval));
    }

    @Override
    public int hashCode() {
        return 31 * from + to;
    }

    static List<Segment> partition(DepthAxis depth, List<Zone> zones) {
        List<Segment> segments = new ArrayList<>();
        int next = 0;
        for (int z = 0; z < zones.size(); z++) {
            Zone zone = zones.get(z);
            int from = depth.from(zone.interval().top());
            int to = depth.to(zone.interval().base());
            if (z + 1 < zones.size()) {
                to = Math.min(to, depth.from(zones.get(z + 1).interval().top()));
            }
            if (from < to) {
                if (next < from) {
                    segments.add(new Segment(Optional.empty(), next, from));
                }
                segments.add(new Segment(Optional.of(zone), from, to));
                next = to;
            }
        }
        if (next < depth.size()) {
            segments.add(new Segment(Optional.empty(), next, depth.size()));
        }
        return List.copyOf(segments);
    }
}
