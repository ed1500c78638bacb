package org.poreline.app.charts.indicators;

import java.awt.BasicStroke;
import java.awt.Stroke;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jfree.chart.JFreeChart;
import org.poreline.app.charts.Axis;
import org.poreline.app.charts.ChartKit;
import org.poreline.app.charts.Crossplot;
import org.poreline.app.charts.Plot;
import org.poreline.app.charts.Scope;
import org.poreline.elastic.Plug;
import org.poreline.indicators.Indicator;
import org.poreline.indicators.Ranking;
import org.poreline.indicators.internal.RockSets;
import org.poreline.well.InvalidInputException;

/** How the ranking of the indicators changes with pressure and with c. */
public final class RankingPlots {
    private static final String AGAINST_C = "Rho-f's coefficient against c";
    private static final Axis COEFFICIENT = Axis.of("Dillon's coefficient", "");
    private static final int COLOURS = 8;
    private static final Stroke BOLD = new BasicStroke(2.6f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);

    private RankingPlots() {}

    public static List<Plot> all() {
        return List.of(
                againstPressure(Ranking.Plugs.SHALY),
                againstPressure(Ranking.Plugs.CLEAN),
                new Plot("rank-c", AGAINST_C + ", on plugs", scope -> againstC(scope, Ranking.Plugs.ALL)));
    }

    /** Russell's Figures 5 and 6. */
    public static Plot againstPressure(Ranking.Plugs which) {
        String word = which.name().toLowerCase(Locale.ROOT);
        String title = "Indicators against pressure, " + word + " plugs";
        return new Plot("rank-pressure-" + word, title, scope -> againstPressure(title, scope, which));
    }

    private static JFreeChart againstPressure(String title, Scope scope, Ranking.Plugs which) {
        Map<Double, RockSets> sets = RockSets.byPressure(Plug.in(scope.result().well()), which);
        if (sets.size() < 2) {
            throw new InvalidInputException(
                    "This needs a core table with Vp_dry, Vs_dry, Vp_sat and Vs_sat at two or more pressures, for three "
                            + (which == Ranking.Plugs.ALL ? "" : which.name().toLowerCase(Locale.ROOT) + " ")
                            + "plugs.");
        }
        double[] pressures =
                sets.keySet().stream().mapToDouble(Double::doubleValue).toArray();
        int plugs =
                sets.values().stream().mapToInt(set -> set.water().size()).min().orElseThrow();
        Crossplot plot = new Crossplot(title, Axis.of("Effective pressure", "MPa"), COEFFICIENT)
                .note(plugs
                        + " plugs, dry against brine, each pressure with its own c. The legend lists the best first");
        int drawn = 0;
        for (RockSets.Trend trend : RockSets.trends(sets.values())) {
            String name = trend.indicator().label();
            double[] scores = trend.coefficients().toArray();
            if (trend.indicator() == Indicator.RHO_F) {
                plot.line(name, ChartKit.INK, BOLD, pressures, scores);
            } else if (drawn < COLOURS) {
                plot.line(name, ChartKit.series(drawn++), pressures, scores);
            } else {
                plot.dashedLine(name, ChartKit.series(drawn++), pressures, scores);
            }
        }
        return plot.chart();
    }

    /** On the plugs, with a line for each pressure. */
    public static JFreeChart againstC(Scope scope, Ranking.Plugs which) {
        List<Plug> plugs = Plug.in(scope.result().well());
        Map<Double, RockSets> sets = RockSets.byPressure(plugs, which);
        return againstC(sets.isEmpty() ? List.of(RockSets.ofCore(plugs, which)) : List.copyOf(sets.values()));
    }

    /** Russell's Table 3 as lines. */
    public static JFreeChart againstC(List<RockSets> sets) {
        Crossplot plot = new Crossplot(AGAINST_C, Axis.of("c of ρf = Ip² − c Is²", ""), COEFFICIENT)
                .note("A point marks the c that the ranking uses");
        for (int k = 0; k < sets.size(); k++) {
            RockSets set = sets.get(k);
            List<RockSets.Trial> trials = set.scan(50);
            plot.line(
                            set.label(),
                            ChartKit.series(k),
                            trials.stream().mapToDouble(RockSets.Trial::c).toArray(),
                            trials.stream()
                                    .mapToDouble(RockSets.Trial::coefficient)
                                    .toArray())
                    .points("", ChartKit.series(k), new double[] {set.c()}, new double[] {
                        set.trial(set.c()).coefficient()
                    });
        }
        return plot.chart();
    }
}
