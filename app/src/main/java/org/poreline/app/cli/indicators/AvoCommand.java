package org.poreline.app.cli.indicators;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.poreline.app.charts.ChartKit;
import org.poreline.app.charts.Scope;
import org.poreline.app.charts.indicators.IndicatorPlots;
import org.poreline.app.cli.Findings;
import org.poreline.app.cli.ZoneCommand;
import org.poreline.app.print.Drawing;
import org.poreline.app.project.ParameterFile;
import org.poreline.app.tables.indicators.IndicatorTables;
import org.poreline.indicators.Boundary;
import org.poreline.indicators.Reflectivity;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "Print a boundary's reflectivity in situ and with brine, oil and gas, exact and approximate.")
public final class AvoCommand extends ZoneCommand {
    @Option(names = "--at", paramLabel = "DEPTH", required = true, description = "The depth of the boundary.")
    private double depth;

    @Option(
            names = "--length",
            paramLabel = "METRES",
            description = "The thickness of rock that is averaged on each side (default 5).")
    private double metres = 5;

    @Option(
            names = "--side",
            paramLabel = "below|above|both",
            description = "Where the fluid is replaced (default: the more porous side).")
    private Boundary.@Nullable Side side;

    @Option(names = "--plot", paramLabel = "FILE", description = "Also draw it, as .png, .svg or .pdf.")
    private @Nullable Path plot;

    @Override
    protected Findings find(Scope scope) {
        Boundary.Side replaced = side != null ? side : Boundary.Side.ofReservoir(scope.result(), depth, metres);
        List<Boundary> cases = Boundary.at(scope.result(), depth, metres, replaced);
        if (plot != null) {
            try {
                ChartKit.drawing(IndicatorPlots.avoByFluid(
                                scope.label() + " at " + depth, replaced, cases, Reflectivity.AKI_RICHARDS))
                        .write(plot, Drawing.DEFAULT_DPI, ParameterFile.text(scope.result(), well.sources()));
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        }
        return new Findings()
                .table("layers", IndicatorTables.boundaries(cases))
                .table("reflectivity", IndicatorTables.reflectivity(cases))
                .notes(List.of(
                        cases.size() > 1
                                ? "The fluid is replaced " + replaced.label() + "."
                                : "Fluid substitution needs a water pick."));
    }
}
