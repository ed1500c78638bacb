package org.poreline.app.cli.saturation;

import java.util.List;
import org.poreline.app.charts.Scope;
import org.poreline.app.charts.saturation.ClayLineChart;
import org.poreline.app.cli.Findings;
import org.poreline.app.cli.ZoneCommand;
import org.poreline.app.tables.TableBuilder;
import org.poreline.saturation.internal.ClayLine;
import org.poreline.saturation.internal.ThomasHaley;
import org.poreline.well.InvalidInputException;
import picocli.CommandLine.Command;

@Command(description = "Print Rw and B Qv from the shaly sand of the water picks (Thomas and Haley).")
public final class ClayLineCommand extends ZoneCommand {
    @Override
    protected Findings find(Scope scope) {
        ClayLine line = ClayLineChart.line(scope);
        if (!line.doubt().isEmpty()) {
            throw new InvalidInputException(ClayLineChart.verdict(line));
        }
        return new Findings()
                .table(
                        "line",
                        new TableBuilder<>("Clay conduction in the water picks", List.of(line))
                                .number(
                                        "samples",
                                        "Samples",
                                        "",
                                        one -> one.samples().cardinality())
                                .number("temperature", "Temperature", "°C", ClayLine::temperature)
                                .number("rw", "Rw", "ohm.m", one -> 1 / one.water())
                                .number("slope", "B Qv over Vsh/φt", "S/m", ClayLine::slope)
                                .number("b", "B", "S/m per meq/cm3", ClayLine::b)
                                .number("qvShale", ThomasHaley.QV_SHALE.key(), "meq/cm3", ClayLine::qvShale)
                                .build())
                .notes(List.of(
                        ClayLineChart.verdict(line),
                        "To use it, add --set sw.model=waxman-smits --set qv.source=water."));
    }
}
