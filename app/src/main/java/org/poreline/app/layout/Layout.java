package org.poreline.app.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.poreline.method.Output;
import org.poreline.well.DepthScale;
import org.poreline.well.DepthUnit;
import org.poreline.well.InvalidInputException;

/**
 * The tracks of a log plot, from left to right. It holds no data, so it fits any well.
 *
 * @param scale the depth that the tracks are drawn on, where the well has it
 * @param unit the unit of the depth labels; empty for the well's own
 * @param steps the tracks of each step of the work in which the user has changed them
 */
public record Layout(
        String name, List<Track> tracks, DepthScale scale, Optional<DepthUnit> unit, Map<WorkStep, Layout> steps) {
    public Layout {
        tracks = List.copyOf(tracks);
        steps = Map.copyOf(steps);
        if (tracks.stream().filter(track -> track.kind() == Track.Kind.DEPTH).count() != 1) {
            throw new InvalidInputException("A layout must have one depth track.");
        }
    }

    public Layout(String name, List<Track> tracks, DepthScale scale, Optional<DepthUnit> unit) {
        this(name, tracks, scale, unit, Map.of());
    }

    /** The tracks that a step of the work shows. All steps share the depth scale and its unit. */
    public Layout in(WorkStep step) {
        if (!step.hasOwnTracks()) {
            return this;
        }
        return Optional.ofNullable(steps.get(step))
                .orElseGet(() -> Templates.of(step))
                .withDepths(scale, unit);
    }

    /** With the tracks of one step replaced. The other steps keep theirs. */
    public Layout with(WorkStep step, Layout changed) {
        if (!step.hasOwnTracks()) {
            Map<WorkStep, Layout> all = new HashMap<>(steps);
            all.putAll(changed.steps);
            return new Layout(changed.name, changed.tracks, changed.scale, changed.unit, all);
        }
        Map<WorkStep, Layout> all = new HashMap<>(steps);
        all.put(step, new Layout(changed.name, changed.tracks, DepthScale.MD, Optional.empty()));
        all.remove(step, Templates.of(step));
        return new Layout(name, tracks, changed.scale, changed.unit, all);
    }

    public Layout withName(String newName) {
        return new Layout(newName, tracks, scale, unit, steps);
    }

    public Layout withDepths(DepthScale newScale, Optional<DepthUnit> newUnit) {
        return new Layout(name, tracks, newScale, newUnit, steps);
    }

    public Layout withTrack(int index, Track replacement) {
        return changed(all -> all.set(index, replacement));
    }

    public Layout withTrackAdded(int index, Track added) {
        return changed(all -> all.add(index, added));
    }

    /** With a track for points and intervals beside the depth track, unless it has one. */
    public Layout withDataTrack() {
        List<Track.Kind> kinds = tracks.stream().map(Track::kind).toList();
        return kinds.contains(Track.Kind.DATA)
                ? this
                : withTrackAdded(
                        // Beside the fluid call, so that tests and pressures can be read against it.
                        IntStream.range(0, tracks.size())
                                        .filter(t -> tracks.get(t).kind() == Track.Kind.FLAGS
                                                && tracks.get(t).traces().stream()
                                                        .anyMatch(trace -> trace.curve()
                                                                .equals(CurveRef.computed(Output.FLUID.mnemonic()))))
                                        .findFirst()
                                        .orElse(kinds.indexOf(Track.Kind.DEPTH))
                                + 1,
                        new Track("Points and intervals", Track.Kind.DATA, 84, List.of(), List.of()));
    }

    public Layout withoutTrack(int index) {
        return changed(all -> all.remove(index));
    }

    /** With one track moved so that it ends at the index {@code to}. */
    public Layout withTrackMoved(int from, int to) {
        return changed(all -> all.add(to, all.remove(from)));
    }

    private Layout changed(Consumer<List<Track>> change) {
        List<Track> all = new ArrayList<>(tracks);
        change.accept(all);
        return new Layout(name, all, scale, unit, steps);
    }
}
