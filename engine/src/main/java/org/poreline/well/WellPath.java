package org.poreline.well;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/**
 * Where a well's hole goes: the one place where measured, vertical, subsea and burial depths are converted. It follows
 * the survey, or else a TVD curve, or else takes the hole to be vertical. Depths are in the well's depth unit, and NaN
 * where they need a datum that is not known.
 */
public final class WellPath {
    // No rig floor at sea stands this high, so a greater difference between MD and TVDSS in a vertical hole is land.
    private static final double HIGHEST_RIG_METRES = 150;
    private static final double NEARLY_VERTICAL = 0.98;
    private static final double SEARCH_STEP_METRES = 1;
    private static final double LONGEST_HOLE_METRES = 20_000;

    /** What the path is known from. */
    public enum Source {
        SURVEY,
        TVD_CURVE,
        TAKEN_AS_VERTICAL
    }

    private final DepthAxis depth;
    private final Optional<Survey> survey;
    private final Optional<VerticalLog> log;
    private final DepthScale own;
    private final DoubleUnaryOperator vertical;
    private final double elevation;
    private final double surface;
    private final Curve samples;

    WellPath(DepthAxis depth, Datum datum, Optional<Survey> given, Optional<Curve> tvd) {
        this.depth = depth;
        survey = given.map(stations -> stations.in(depth.unit()));
        log = tvd.filter(curve -> given.isEmpty() && curve.values().hasData())
                .map(curve -> new VerticalLog(depth, curve));
        own = log.map(curve -> curve.scale).orElse(DepthScale.TVD);
        vertical = survey.<DoubleUnaryOperator>map(
                        stations -> measured -> stations.place(measured).down())
                .or(() -> log.map(curve -> curve::at))
                .orElse(measured -> measured);
        elevation = datum.elevation() / depth.unit().metres();
        surface = surface(datum.ground() / depth.unit().metres());
        samples = Curve.lazy(
                own.name(),
                depth.unit().symbol(),
                "",
                () -> source() == Source.TAKEN_AS_VERTICAL
                        ? depth.values()
                        : Series.compute(
                                depth.size(),
                                i -> log.isPresent()
                                        ? log.get().atSample(depth, i)
                                        : vertical.applyAsDouble(depth.at(i))));
    }

    // The depth of the ground or seabed on the path's own scale.
    private double surface(double ground) {
        if (own == DepthScale.TVD) {
            // With no elevation, the reference is taken to be on the ground, or at sea on the water.
            return Double.isNaN(ground) ? 0 : (Double.isNaN(elevation) ? Math.max(0, ground) : elevation) - ground;
        }
        if (!Double.isNaN(ground) || !Double.isNaN(elevation)) {
            return Double.isNaN(ground) ? -elevation : -ground;
        }
        VerticalLog curve = log.orElseThrow();
        double height = curve.top() - curve.at(curve.top());
        boolean isVertical =
                curve.at(curve.base()) - curve.at(curve.top()) >= NEARLY_VERTICAL * (curve.base() - curve.top());
        return (isVertical && height * depth.unit().metres() > HIGHEST_RIG_METRES) || curve.at(curve.top()) < 0
                ? -height
                : 0;
    }

    public Source source() {
        return survey.isPresent() ? Source.SURVEY : log.isPresent() ? Source.TVD_CURVE : Source.TAKEN_AS_VERTICAL;
    }

    /** Whether the path is from a measured survey. One that is made from tops is too rough to overrule another vertical depth. */
    public boolean isSurveyed() {
        return survey.filter(stations -> !stations.isFromTops()).isPresent();
    }

    /** The survey, with its lengths in the well's depth unit. */
    public Optional<Survey> survey() {
        return survey;
    }

    /** The vertical scale that needs no datum: TVD, unless the path comes from a TVDSS curve. */
    public DepthScale ownScale() {
        return own;
    }

    /** Whether depths on that scale can be given. */
    public boolean has(DepthScale scale) {
        return scale == DepthScale.MD || !Double.isNaN(shift(scale));
    }

    private double shift(DepthScale scale) {
        return scale == own ? 0 : scale == DepthScale.TVDSS ? -elevation : elevation;
    }

    /** A measured depth on another scale. */
    public double to(DepthScale scale, double measured) {
        return scale == DepthScale.MD ? measured : vertical.applyAsDouble(measured) + shift(scale);
    }

    /** The depth of each sample on that scale. */
    public Series series(DepthScale scale) {
        if (scale == DepthScale.MD) {
            return depth.values();
        }
        Series values = samples.values();
        double shift = shift(scale);
        return shift == 0 ? values : Series.compute(depth.size(), i -> values.at(i) + shift);
    }

    /** The depth of the ground or seabed on {@link #ownScale()}. Where that is not known, it is the depth reference's. */
    public double surface() {
        return surface;
    }

    /** The depth below the ground or seabed at a measured depth. */
    public double burial(double measured) {
        return vertical.applyAsDouble(measured) - surface;
    }

    /** The measured depth at which the hole first reaches a depth on that scale; NaN if it never does. */
    public double measured(DepthScale scale, double wanted) {
        if (scale == DepthScale.MD || source() == Source.TAKEN_AS_VERTICAL) {
            return scale == DepthScale.MD ? wanted : wanted - shift(scale);
        }
        double target = wanted - shift(scale);
        double step = SEARCH_STEP_METRES / depth.unit().metres();
        double above = 0;
        double left = target - vertical.applyAsDouble(above);
        if (!(left > 0)) {
            return left;
        }
        // The hole cannot go down faster than it goes on, so a stride as long as what is left never passes the depth.
        for (double below = above + left;
                below * depth.unit().metres() < LONGEST_HOLE_METRES;
                below += Math.max(step, left)) {
            left = target - vertical.applyAsDouble(below);
            if (left <= 0) {
                return crossing(above, below, target);
            }
            above = below;
        }
        return Double.NaN;
    }

    private double crossing(double top, double base, double target) {
        double above = top;
        double below = base;
        while (below - above > 1e-9) {
            double middle = (above + below) / 2;
            if (vertical.applyAsDouble(middle) < target) {
                above = middle;
            } else {
                below = middle;
            }
        }
        return below;
    }
}
