package org.poreline.app.charts.petro;

import java.util.List;
import java.util.Locale;
import org.poreline.app.charts.Plot;
import org.poreline.app.charts.Scope;
import org.poreline.method.Output;
import org.poreline.method.Segment;
import org.poreline.pay.Cutoff;
import org.poreline.pay.Reserves;
import org.poreline.well.DepthAxis;
import org.poreline.well.InvalidInputException;
import org.poreline.well.Quantity;
import org.poreline.well.Series;

/** The charts of porosity, saturation, pay and reserves. */
public final class PetroPlots {
    public static final Plot PICKETT = new Plot("pickett", "Pickett plot", PickettChart::of);
    public static final Plot FORMATION_FACTOR =
            new Plot("core-formation-factor", "Core formation factor", CoreCharts::formationFactor);
    public static final Plot RESISTIVITY_INDEX =
            new Plot("core-resistivity-index", "Core resistivity index", CoreCharts::resistivityIndex);
    public static final Plot CORE_SATURATION =
            new Plot("core-sw", "Core against log Sw", scope -> CoreCharts.againstLog(scope, Output.SWT));
    public static final Plot CORE_POROSITY =
            new Plot("core-porosity", "Core against log porosity", scope -> CoreCharts.againstLog(scope, Output.PHIT));
    public static final Plot DENSITY_NEUTRON =
            new Plot("density-neutron", "Density-neutron", PorosityCharts::densityNeutron);
    public static final Plot THOMAS_STIEBER =
            new Plot("thomas-stieber", "Thomas-Stieber", PorosityCharts::thomasStieber);

    private PetroPlots() {}

    public static List<Plot> all() {
        return List.of(
                DENSITY_NEUTRON,
                THOMAS_STIEBER,
                PICKETT,
                CORE_SATURATION,
                CORE_POROSITY,
                FORMATION_FACTOR,
                RESISTIVITY_INDEX,
                sensitivity(Cutoff.SHALE),
                sensitivity(Cutoff.POROSITY),
                sensitivity(Cutoff.SATURATION),
                new Plot(
                        "reserves-histogram",
                        "Reserves histogram",
                        scope -> ReservesCharts.histogram(reserves(scope), true, false)),
                new Plot(
                        "reserves-tornado",
                        "Reserves tornado",
                        scope -> ReservesCharts.tornado(reserves(scope), false)));
    }

    public static Plot sensitivity(Cutoff cutoff) {
        return new Plot(
                cutoff.parameter().key().replace("cutoff.", "sensitivity-"),
                cutoff.parameter().label() + " sensitivity",
                scope -> SensitivityChart.of(scope, cutoff));
    }

    /** The sample whose parameters and temperature stand for a scope: in its water pick if it has one. */
    public static int referenceSample(Scope scope) {
        Segment segment = scope.segment();
        DepthAxis depth = scope.result().well().depth();
        return scope.result().interpretation().picks().stream()
                .mapToInt(pick -> depth.nearest(pick.middle()))
                .filter(segment::contains)
                .findFirst()
                .orElse((segment.from() + segment.to()) / 2);
    }

    static Series need(Scope scope, Quantity quantity, String chart) {
        return scope.result()
                .find(quantity)
                .orElseThrow(() -> new InvalidInputException(
                        chart + " needs " + quantity.label().toLowerCase(Locale.ROOT) + ", which this well lacks."));
    }

    private static Reserves reserves(Scope scope) {
        return Reserves.of(scope.result(), scope.zone());
    }
}
