package org.poreline.app.report;

import java.util.ArrayList;
import java.util.List;
import org.jfree.chart.JFreeChart;
import org.poreline.app.charts.Plot;
import org.poreline.app.charts.Plots;
import org.poreline.app.charts.Scope;
import org.poreline.app.charts.path.PathPlots;
import org.poreline.app.charts.permeability.PermeabilityPlots;
import org.poreline.app.charts.saturation.SaturationPlots;
import org.poreline.app.project.ReportChoices;
import org.poreline.app.project.ReportSection;
import org.poreline.method.Output;
import org.poreline.method.Result;
import org.poreline.pay.ZoneSummary;
import org.poreline.saturation.Pickett;
import org.poreline.well.InvalidInputException;

/** The plots that a report on one well holds, and the section that each belongs to. */
public record PlotChoice(List<String> ids) {
    static final String HISTOGRAM = "reserves-histogram";
    static final String TORNADO = "reserves-tornado";

    /** The ids of those that are drawn unless the user chooses others. */
    public static final List<String> USUAL = List.of(
            "path-section",
            "path-plan",
            "density-neutron",
            "pickett",
            "poisson-young",
            "kf-sw",
            "sensitivity-phi",
            "sensitivity-sw",
            "pressure-depth",
            "saturation-height",
            "core-porosity",
            "core-sw",
            "porosity-permeability",
            "core-permeability",
            HISTOGRAM,
            TORNADO);

    /**
     * Checks the choice.
     *
     * @throws InvalidInputException for an id that no plot has
     */
    public static PlotChoice of(ReportChoices choices) {
        List<String> known = Plots.all().stream().map(Plot::id).toList();
        for (String id : choices.plots().orElse(List.of())) {
            if (!known.contains(id)) {
                throw new InvalidInputException(
                        "There is no plot \"" + id + "\". The plots are " + String.join(", ", known) + ".");
            }
        }
        return new PlotChoice(choices.plots().orElse(USUAL));
    }

    boolean has(String id) {
        return ids.contains(id);
    }

    private static ReportSection sectionOf(Plot plot, WellStudy well) {
        String id = plot.id();
        if (PathPlots.all().contains(plot)) {
            return ReportSection.DATA;
        }
        if (id.startsWith("reserves-")) {
            return ReportSection.VOLUMES;
        }
        if (id.contains("pressure")) {
            return ReportSection.FLUIDS;
        }
        return id.startsWith("core-")
                        || id.startsWith("plug-")
                        || (plot.equals(PermeabilityPlots.POROSITY)
                                && !well.result.well().cores().isEmpty())
                ? ReportSection.CORE
                : ReportSection.PLOTS;
    }

    /** Those of a section that the scope has the data for. */
    List<JFreeChart> draw(ReportSection section, WellStudy well, Scope scope) {
        List<JFreeChart> charts = new ArrayList<>();
        for (String id : ids) {
            Plot plot = Plots.all().stream()
                    .filter(one -> one.id().equals(id))
                    .findFirst()
                    .orElseThrow();
            if (sectionOf(plot, well) == section && isFinished(plot, scope)) {
                try {
                    charts.add(plot.make(scope));
                } catch (InvalidInputException lacking) {
                    // A chart whose inputs this well lacks has no place in its report.
                }
            }
        }
        return charts;
    }

    // The window draws these for the user to start from, with nothing behind their lines yet.
    private static boolean isFinished(Plot plot, Scope scope) {
        Result result = scope.result();
        if (plot.equals(SaturationPlots.PICKETT)
                && Double.isNaN(Pickett.at(result, scope.referenceSample()).rw())) {
            return false;
        }
        if (plot.equals(SaturationPlots.PICKETT) || plot.id().equals("sensitivity-sw")) {
            return !Double.isNaN(ZoneSummary.of(result, scope.zone()).net().waterSaturation());
        }
        return !plot.id().equals("poisson-young") || result.find(Output.FLUID).isPresent();
    }
}
