package org.poreline.app.cli.pressure;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.poreline.app.charts.ChartKit;
import org.poreline.app.charts.pressure.PressurePlots;
import org.poreline.app.cli.Findings;
import org.poreline.app.cli.FindingsCommand;
import org.poreline.app.cli.WellOptions;
import org.poreline.app.importing.FileKind;
import org.poreline.app.print.Drawing;
import org.poreline.app.project.ParameterFile;
import org.poreline.app.project.ProjectFile;
import org.poreline.app.project.ProjectWell;
import org.poreline.app.tables.pressure.PressureTables;
import org.poreline.method.Result;
import org.poreline.pressure.internal.FluidComparison;
import org.poreline.pressure.internal.PressureProfile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Prints the fluid columns that pressure points show, and draws them. */
@Command(
        name = "pressures",
        description =
                "Print the fluid columns, contacts and seals in pressure points, beside the fluid by sonic and resistivity.")
public final class PressuresCommand extends FindingsCommand {
    @Mixin
    private WellOptions well = new WellOptions();

    @Option(names = "--plot", paramLabel = "FILE", description = "Pressure against depth, as .png, .svg or .pdf.")
    private @Nullable Path plot;

    @Option(names = "--excess", description = "Plot the pressure minus that of the water line.")
    private boolean isExcess;

    @Option(names = "--all-wells", description = "Plot every well of the project.")
    private boolean hasAllWells;

    @Override
    protected Findings find() throws IOException {
        Result result = well.result();
        PressureProfile profile = PressureTables.need(result);
        if (plot != null) {
            Map<String, PressureProfile> wells = hasAllWells
                    ? PressurePlots.profiles(projectWells())
                    : Map.of(result.well().name(), profile);
            ChartKit.drawing(PressurePlots.chart(wells, isExcess))
                    .write(plot, Drawing.DEFAULT_DPI, ParameterFile.text(result, well.sources()));
        }
        return new Findings()
                .table("columns", PressureTables.columns(profile))
                .table("contacts", PressureTables.contacts(profile))
                .table("rejected", PressureTables.rejected(profile))
                .table("comparison", PressureTables.comparison(result, FluidComparison.in(result)))
                .notes(PressureTables.findings(profile));
    }

    private List<ProjectWell> projectWells() throws IOException {
        Path first = well.inputs().get(0);
        if (!FileKind.extension(first).equals("poreline")) {
            throw wrongUsage("--all-wells needs a project.");
        }
        return ProjectFile.read(first).wells();
    }
}
