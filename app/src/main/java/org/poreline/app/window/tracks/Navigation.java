package org.poreline.app.window.tracks;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.poreline.app.tracks.DepthFrame;
import org.poreline.well.DepthAxis;
import org.poreline.well.Interval;

/** Which depths are in view. Each well keeps its own place. */
final class Navigation {
    /** Shown depths, with the frame that they are in. */
    record Place(DepthFrame frame, Interval depths) {
        /** The same rock in another frame, as after a change from metres to feet. */
        Place in(DepthFrame other) {
            if (other.scale() == frame.scale() && other.extent().equals(frame.extent())) {
                return new Place(other, depths);
            }
            double top = other.shown(frame.measured(depths.top()));
            double base = other.shown(frame.measured(depths.base()));
            return new Place(other, depths).at(top, base - top);
        }

        /** From a top over a length, kept on the well. */
        Place at(double top, double length) {
            Interval extent = frame.extent();
            double kept = allowed(length);
            double start = Math.max(extent.top(), Math.min(extent.base() - kept, top));
            return new Place(frame, new Interval(start, start + kept));
        }

        double allowed(double length) {
            return Math.min(frame.extent().thickness(), Math.max(SHORTEST, length));
        }
    }

    private static final double SHORTEST = 0.5;

    private final Runnable moved;
    private final Map<DepthAxis, Interval> left = new WeakHashMap<>();
    private @Nullable DepthAxis well;
    private @Nullable Place place;

    Navigation(Runnable moved) {
        this.moved = moved;
    }

    /** Empty until the well has been drawn once. */
    Optional<Place> place() {
        return Optional.ofNullable(place);
    }

    /** The measured depths that were in view when the user last left this well. */
    Optional<Interval> remembered() {
        return Optional.ofNullable(left.get(well));
    }

    /** Turns to a well, known by its axis as imported. */
    void turnTo(@Nullable DepthAxis axis) {
        if (!isOn(axis)) {
            measured().ifPresent(depths -> left.put(well, depths));
            well = axis;
            place = null;
        }
    }

    boolean isOn(@Nullable DepthAxis axis) {
        return Objects.equals(axis, well);
    }

    /** Takes up what was drawn: its depths if there are none yet, and its frame. */
    void adopt(Place drawn) {
        place = place == null ? drawn : place.in(drawn.frame);
    }

    Optional<Interval> measured() {
        return place().flatMap(now -> {
            double top = now.frame.measured(now.depths.top());
            double base = now.frame.measured(now.depths.base());
            return top < base ? Optional.of(new Interval(top, base)) : Optional.empty();
        });
    }

    /** Scrolls down by a share of the view's height. */
    void scroll(double share) {
        move(now -> now.at(now.depths.top() + share * now.depths.thickness(), now.depths.thickness()));
    }

    /** Magnifies about the depth at a share of the view's height, which stays where it is. */
    void zoom(double factor, double share) {
        move(now -> {
            double length = now.allowed(now.depths.thickness() / factor);
            return now.at(now.depths.top() + share * (now.depths.thickness() - length), length);
        });
    }

    void show(Interval shown) {
        move(now -> now.at(shown.top(), shown.thickness()));
    }

    void centre(double shown) {
        move(now -> now.at(shown - now.depths.thickness() / 2, now.depths.thickness()));
    }

    /** Centres on measured depths, zooming out only if they would not fit. */
    void reveal(Interval measured) {
        move(now -> {
            double top = now.frame.shown(measured.top());
            double base = now.frame.shown(measured.base());
            double length = Math.max(now.depths.thickness(), 1.2 * (base - top));
            return now.depths.contains(top) && now.depths.contains(base)
                    ? now
                    : now.at((top + base - length) / 2, length);
        });
    }

    /** Fills the view with measured depths and a little of the rock around them. */
    void zoomTo(Interval measured) {
        move(now -> {
            double top = now.frame.shown(measured.top());
            double base = now.frame.shown(measured.base());
            double length = now.allowed(1.2 * (base - top));
            return now.at((top + base - length) / 2, length);
        });
    }

    private void move(UnaryOperator<Place> change) {
        if (place != null) {
            place = change.apply(place);
            moved.run();
        }
    }
}
