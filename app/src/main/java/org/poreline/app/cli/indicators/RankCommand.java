package org.poreline.app.cli.indicators;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.poreline.app.charts.Scope;
import org.poreline.app.cli.Findings;
import org.poreline.app.cli.ZoneCommand;
import org.poreline.app.tables.indicators.IndicatorTables;
import org.poreline.coresonic.CoreVelocities;
import org.poreline.indicators.Ranking;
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

    @Override
    protected Findings find(Scope scope) {
        List<Interval> picks = scope.result().interpretation().picks();
        Ranking ranking;
        if (plugs != null) {
            ranking = Ranking.ofCore(
                    CoreVelocities.of(scope.result(), scope.segment()).plugs(), plugs);
        } else if (pay != null && !picks.isEmpty()) {
            ranking = Ranking.between(scope.result(), picks.get(0), pay);
        } else {
            throw wrongUsage("Give --water and --pay, or --core and --plugs.");
        }
        return new Findings()
                .table("ranking", IndicatorTables.ranking(ranking))
                .notes(List.of(IndicatorTables.verdict(ranking)));
    }
}
