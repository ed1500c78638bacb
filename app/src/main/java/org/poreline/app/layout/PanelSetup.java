package org.poreline.app.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.poreline.well.Interval;
import org.poreline.well.InvalidInputException;

/**
 * What the user chose for the correlation panel.
 *
 * @param wells the places of its wells in the project, from left to right; empty for all wells
 * @param flattenOn the zone whose top is drawn level; empty for TVDSS
 * @param layout the tracks of every well; empty for the standard ones
 * @param depths what is printed, in TVDSS or as depths below the level top; empty to let Poreline choose
 * @param scale the scale of a print, 500 for 1:500; empty to let Poreline choose
 */
public record PanelSetup(
        Optional<List<Integer>> wells,
        Optional<String> flattenOn,
        Optional<Layout> layout,
        Optional<Interval> depths,
        OptionalDouble scale) {

    public static final PanelSetup DEFAULTS = new PanelSetup(
            Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty(), OptionalDouble.empty());

    public PanelSetup {
        wells = wells.map(List::copyOf);
        if (wells.isPresent()
                && wells.get().stream().distinct().count() < wells.get().size()) {
            throw new InvalidInputException("A well can be in the correlation panel only once.");
        }
        if (scale.isPresent() && !(scale.getAsDouble() >= 1 && scale.getAsDouble() <= 1e6)) {
            throw new InvalidInputException("The depth scale must be from 1 to 1000000, as 500 is for 1:500.");
        }
    }

    /** The places of its wells in a project of that many. */
    public List<Integer> places(int wellCount) {
        return wells.orElseGet(() -> IntStream.range(0, wellCount).boxed().toList()).stream()
                .filter(place -> place >= 0 && place < wellCount)
                .toList();
    }

    /** Its wells, or their results, out of a list in the project's order. */
    public <T> List<T> chosenFrom(List<T> all) {
        return places(all.size()).stream().map(all::get).toList();
    }

    public PanelSetup withWells(List<Integer> places) {
        return new PanelSetup(Optional.of(places), flattenOn, layout, depths, scale);
    }

    public PanelSetup withAllWells() {
        return new PanelSetup(Optional.empty(), flattenOn, layout, depths, scale);
    }

    /** Takes a well out of the panel, or adds it on the right. */
    public PanelSetup withWellToggled(int place, int wellCount) {
        List<Integer> places = new ArrayList<>(places(wellCount));
        if (!places.remove(Integer.valueOf(place))) {
            places.add(place);
        }
        return withWells(places);
    }

    /** For a project from which the well at that place is removed. */
    public PanelSetup withoutProjectWell(int removed) {
        return wells.map(places -> withWells(places.stream()
                        .filter(place -> place != removed)
                        .map(place -> place > removed ? place - 1 : place)
                        .toList()))
                .orElse(this);
    }

    /** Depths that were chosen on another datum would mean something else, so they are dropped. */
    public PanelSetup withFlattening(Optional<String> zone) {
        return zone.equals(flattenOn) ? this : new PanelSetup(wells, zone, layout, Optional.empty(), scale);
    }

    public PanelSetup withLayout(Optional<Layout> newLayout) {
        return new PanelSetup(wells, flattenOn, newLayout, depths, scale);
    }

    public PanelSetup withPrint(Optional<Interval> newDepths, OptionalDouble newScale) {
        return new PanelSetup(wells, flattenOn, layout, newDepths, newScale);
    }
}
