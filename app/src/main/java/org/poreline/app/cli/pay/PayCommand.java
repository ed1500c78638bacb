package org.poreline.app.cli.pay;

import java.util.List;
import org.poreline.app.charts.Scope;
import org.poreline.app.cli.Findings;
import org.poreline.app.cli.ZoneCommand;
import org.poreline.app.tables.pay.ZoneSummaries;
import org.poreline.pay.ZoneSummary;
import picocli.CommandLine.Command;

@Command(name = "pay", description = "Print the zone summary: gross, net, pay and their averages.")
public final class PayCommand extends ZoneCommand {
    @Override
    protected Findings find(Scope scope) {
        List<ZoneSummary> zones = scope.zone().isPresent()
                ? List.of(ZoneSummary.of(scope.result(), scope.zone()))
                : ZoneSummary.all(scope.result());
        return new Findings()
                .table("zones", isJson ? ZoneSummaries.table(zones) : ZoneSummaries.brief(zones))
                .notes(zones.stream().map(ZoneSummaries::warnings).toList())
                .notes(List.of(ZoneSummaries.LEGEND));
    }
}
