package org.poreline.elastic;

import java.util.function.IntPredicate;
import org.poreline.method.Output;
import org.poreline.method.Result;
import org.poreline.method.Segment;
import org.poreline.well.DepthAxis;
import org.poreline.well.Family;
import org.poreline.well.Quantity;
import org.poreline.well.Series;

/** A pair of curves that overlie in water. Hydrocarbon puts the upper one above the lower. */
public enum Envelope {
    SONIC("DT-DTS", "us/ft", Family.P_SLOWNESS, Envelopes.DTS),
    POISSON_YOUNG("Poisson-Young", "", Envelopes.YOUNG, Output.PR),
    FLUID("Kf-Kp", "GPa", Envelopes.FLUID_TERM, Output.KF);

    private final String label;
    private final String unit;

    @SuppressWarnings("ImmutableEnumChecker") // Families and outputs are immutable.
    private final Quantity upper;

    @SuppressWarnings("ImmutableEnumChecker")
    private final Quantity lower;

    Envelope(String label, String unit, Quantity upper, Quantity lower) {
        this.label = label;
        this.unit = unit;
        this.upper = upper;
        this.lower = lower;
    }

    public String label() {
        return label;
    }

    /** The unit of {@link #area}. */
    public String areaUnit() {
        return unit.isEmpty() ? "m" : unit + "·m";
    }

    /**
     * The area between the curves where they part as in hydrocarbon, over a zone's reservoir rock and metres of hole.
     * NaN if the zone has no such rock with both curves.
     */
    public double area(Result result, Segment segment) {
        Series high = result.series(upper);
        Series low = result.series(lower);
        DepthAxis depth = result.well().depth();
        IntPredicate isReservoir = result.detail(Screen.class)
                .<IntPredicate>map(screen -> screen::isReservoir)
                .orElse(i -> true);
        return segment.indices()
                .filter(isReservoir)
                .mapToDouble(i -> Math.max(0, high.at(i) - low.at(i)) * Screen.metres(depth, i))
                .filter(Double::isFinite)
                .reduce(Double::sum)
                .orElse(Double.NaN);
    }
}
