package org.poreline.app.cli.indicators;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jfree.chart.JFreeChart;
import org.jspecify.annotations.Nullable;
import org.poreline.app.charts.ChartKit;
import org.poreline.app.charts.Scope;
import org.poreline.app.charts.indicators.RankingPlots;
import org.poreline.app.cli.Findings;
import org.poreline.app.cli.ZoneCommand;
import org.poreline.app.print.Drawing;
import org.poreline.app.project.ParameterFile;
import org.poreline.app.tables.indicators.IndicatorTables;
import org.poreline.coresonic.CoreVelocities;
import org.poreline.elastic.Plug;
import org.poreline.indicators.Ranking;
import org.poreline.indicators.internal.RockSets;
import org.poreline.well.Interval;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "Rank the hydrocarbon indicators between the first water pick and --pay, or on core.")
public final class RankCommand extends ZoneCommand {
    @Option(names = "--pay", paramLabel = "TOP:BASE", description = "The hydrocarbon interval.")
    private @Nullable Interval pay;

    @Option(
            names = "--plugs",
            paramLabel = "all|shaly|clean",
            description = "Rank on these core plugs, dry against wet.")
    private Ranking.@Nullable Plugs plugs;

    @Option(
            names = "--plot",
            paramLabel = "FILE",
            description = "Also draw the coefficient of rho-f against c, as .png, .svg or .pdf.")
    private @Nullable Path plot;

    @Override
    protected Findings find(Scope scope) {
        List<Interval> picks = scope.result().interpretation().picks();
        Map<Double, RockSets> byPressure = Map.of();
        RockSets sets;
        if (plugs != null) {
            sets = RockSets.ofCore(
                    CoreVelocities.of(scope.result(), scope.segment()).plugs(), plugs);
            byPressure = RockSets.byPressure(Plug.in(scope.result().well()), plugs);
        } else if (pay != null && !picks.isEmpty()) {
            sets = RockSets.between(scope.result(), picks.get(0), pay);
        } else {
            throw wrongUsage("Give --water and --pay, or --core and --plugs.");
        }
        if (plot != null) {
            JFreeChart chart =
                    plugs != null ? RankingPlots.againstC(scope, plugs) : RankingPlots.againstC(List.of(sets));
            try {
                ChartKit.drawing(chart)
                        .write(plot, Drawing.DEFAULT_DPI, ParameterFile.text(scope.result(), well.sources()));
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        }
        Ranking ranking = sets.ranking();
        return new Findings()
                .table("ranking", IndicatorTables.ranking(ranking))
                .table("againstC", IndicatorTables.againstC(sets))
                .table("againstPressure", IndicatorTables.againstPressure(byPressure))
                .notes(List.of(IndicatorTables.verdict(ranking)));
    }
}
