package org.poreline.app.charts.core;

import java.awt.Color;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jfree.chart.JFreeChart;
import org.poreline.app.charts.Axis;
import org.poreline.app.charts.ChartKit;
import org.poreline.app.charts.Crossplot;
import org.poreline.app.charts.Scope;
import org.poreline.app.tables.core.CoreTables;
import org.poreline.method.Output;
import org.poreline.saturation.CoreFit;
import org.poreline.saturation.CorePoints;
import org.poreline.well.InvalidInputException;
import org.poreline.well.Statistics;
import org.poreline.well.Well;

/** Core against the logs, and Archie's laws fitted to core. */
final class CoreCharts {
    private CoreCharts() {}

    static JFreeChart againstLog(Scope scope, Output log) {
        boolean isPorosity = log.equals(Output.PHIT);
        String what = isPorosity ? "porosity" : "Sw";
        List<CorePoints.Match> matches = CoreTables.comparisons(scope.result(), scope.zone()).stream()
                .filter(comparison -> comparison.log().equals(log))
                .map(CoreTables.Comparison::match)
                .toList();
        if (matches.isEmpty()) {
            throw new InvalidInputException(
                    scope.label() + " has no core " + what + ". Import a core table with DEPTH and "
                            + (isPorosity ? "POROSITY." : "SW, or WATER_VOLUME and PORE_VOLUME."));
        }
        if (matches.stream().allMatch(match -> match.count() == 0)) {
            throw new InvalidInputException(log.mnemonic() + " has no values at the core's depths."
                    + (isPorosity ? "" : " It needs resistivity, and a water pick or Rw."));
        }
        double most = isPorosity ? 0.4 : 1.02;
        double[] diagonal = {0, most};
        Crossplot plot = new Crossplot(
                        "Core against log " + what,
                        Axis.of("Core " + what, "v/v").range(0, most),
                        Axis.of("Log " + log.mnemonic(), "v/v").range(0, most))
                .note(scope.label())
                .dashedLine("Equal", ChartKit.INK, diagonal, diagonal);
        for (int k = 0; k < matches.size(); k++) {
            CorePoints.Match match = matches.get(k);
            plot.points(
                            match.core().label(),
                            ChartKit.translucent(ChartKit.series(k), 0.7),
                            match.core().values().toArray(),
                            match.log().toArray())
                    .note(String.format(
                            Locale.ROOT,
                            "%s: mean absolute error %.3f, bias %+.3f, %d of %d points",
                            match.core().label(),
                            match.meanAbsoluteError(),
                            match.bias(),
                            match.count(),
                            match.core().size()));
        }
        return plot.chart();
    }

    static JFreeChart formationFactor(Scope scope) {
        Well well = scope.result().well();
        CoreFit forced = CoreFit.formationFactor(well, false)
                .orElseThrow(() -> new InvalidInputException(
                        "Fitting a and m needs a core table with POROSITY and a formation factor (F, FF or FRF)."));
        Crossplot plot = fitted("Core formation factor", "Porosity", "Formation factor", forced, scope);
        CoreFit.formationFactor(well, true)
                .ifPresent(free -> addLine(
                        plot,
                        "a " + Statistics.text(free.factor(), 3) + ", m " + Statistics.text(free.exponent(), 3),
                        free,
                        ChartKit.series(1)));
        return addLine(plot, "a 1, m " + Statistics.text(forced.exponent(), 3), forced, ChartKit.INK)
                .chart();
    }

    static JFreeChart resistivityIndex(Scope scope) {
        CoreFit fit = CoreFit.resistivityIndex(scope.result().well())
                .orElseThrow(() -> new InvalidInputException(
                        "Fitting n needs a core table with SW and a resistivity index (RI)."));
        Crossplot plot = fitted("Core resistivity index", "Water saturation", "Resistivity index", fit, scope);
        return addLine(plot, "n " + Statistics.text(fit.exponent(), 3), fit, ChartKit.INK)
                .chart();
    }

    private static Crossplot fitted(String title, String x, String y, CoreFit fit, Scope scope) {
        return new Crossplot(
                        title, Axis.of(x, "v/v").logarithmic(), Axis.of(y, "").logarithmic())
                .note(scope.result().well().name() + ", " + fit.x().size() + " measurements")
                .points("Core", ChartKit.series(0), fit.x().toArray(), fit.y().toArray());
    }

    private static Crossplot addLine(Crossplot plot, String name, CoreFit fit, Color colour) {
        double least = Arrays.stream(fit.x().toArray()).min().orElseThrow();
        return plot.line(
                name + " (scatter " + Math.round(100 * fit.scatter()) + "%)",
                colour,
                new double[] {least, 1},
                new double[] {fit.at(least), fit.at(1)});
    }
}
