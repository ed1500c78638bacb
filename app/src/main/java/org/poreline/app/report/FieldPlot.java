package org.poreline.app.report;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jfree.chart.JFreeChart;
import org.poreline.app.charts.field.ComparedCurve;
import org.poreline.app.charts.field.Comparison;
import org.poreline.app.charts.field.PlanChart;
import org.poreline.app.charts.saturation.SaturationPlots;
import org.poreline.app.layout.CurveRef;
import org.poreline.app.project.ReportChoices;
import org.poreline.app.project.ReportSection;
import org.poreline.method.Output;
import org.poreline.well.Family;
import org.poreline.well.InvalidInputException;

/** The plots that a field report can hold. All but the plan are drawn for each zone. */
public enum FieldPlot {
    PLAN("plan", "Plan of the wells"),
    POROSITY("porosity", "Histograms of porosity"),
    SATURATION("sw", "Histograms of water saturation"),
    DENSITY_NEUTRON("density-neutron", "Density-neutron, all wells"),
    PICKETT("pickett", "Pickett plot of each well");

    private final String id;
    private final String title;

    FieldPlot(String id, String title) {
        this.id = id;
        this.title = title;
    }

    public String id() {
        return id;
    }

    public String title() {
        return title;
    }

    static List<FieldPlot> chosen(ReportChoices choices) {
        return choices.plots()
                .map(ids -> ids.stream().map(FieldPlot::of).toList())
                .orElse(List.of(values()));
    }

    private static FieldPlot of(String id) {
        return Stream.of(values())
                .filter(plot -> plot.id.equals(id))
                .findFirst()
                .orElseThrow(() -> new InvalidInputException("A field report has no plot \"" + id + "\". Its plots are "
                        + Stream.of(values()).map(FieldPlot::id).collect(Collectors.joining(", ")) + "."));
    }

    /** None where the wells lack the data. With no zone, whole wells are drawn. */
    List<JFreeChart> draw(FieldStudy field, Optional<String> zone) {
        Comparison net = Comparison.of(field.results(), zone, true);
        try {
            return switch (this) {
                case PLAN -> List.of(PlanChart.of(field.results(), zone));
                case POROSITY -> List.of(histograms(net, Output.PHIT, "Total porosity"));
                case SATURATION -> List.of(histograms(net, Output.SWT, "Water saturation"));
                case DENSITY_NEUTRON ->
                    List.of(net.crossplot(
                            ComparedCurve.of(Family.NEUTRON), false, ComparedCurve.of(Family.DENSITY), false));
                case PICKETT ->
                    zone.map(field::in).orElseGet(() -> field.in(field.zones.get(0))).stream()
                            .flatMap(one -> new PlotChoice(List.of(SaturationPlots.PICKETT.id()))
                                            .draw(
                                                    ReportSection.PLOTS,
                                                    one.well(),
                                                    one.well().scope(one.zone()))
                                            .stream())
                            .toList();
            };
        } catch (InvalidInputException lacking) {
            return List.of();
        }
    }

    private static JFreeChart histograms(Comparison wells, Output output, String label) {
        return wells.distributions(new ComparedCurve(CurveRef.computed(output.mnemonic()), label, output.unit()), false)
                .histogram();
    }
}
