package org.poreline.app.charts.pay;

import java.util.List;
import org.poreline.app.charts.Plot;
import org.poreline.app.charts.Scope;
import org.poreline.pay.Cutoff;
import org.poreline.pay.Reserves;

/** The charts of pay and reserves. */
public final class PayPlots {

    private PayPlots() {}

    public static List<Plot> all() {
        return List.of(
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

    private static Reserves reserves(Scope scope) {
        return Reserves.of(scope.result(), scope.zone());
    }
}
