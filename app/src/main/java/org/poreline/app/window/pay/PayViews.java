package org.poreline.app.window.pay;

import java.util.List;
import java.util.stream.Stream;
import org.poreline.app.charts.pay.PayPlots;
import org.poreline.app.window.state.Workbench;
import org.poreline.app.window.views.ChartChoicePanel;
import org.poreline.app.window.views.View;
import org.poreline.pay.Cutoff;

/** The views of pay and reserves. */
public final class PayViews {
    public static final String SUMMARY = "Zone summary";
    public static final String SENSITIVITY = "Cutoff sensitivity";

    private PayViews() {}

    public static List<View> all(Workbench workbench) {
        return List.of(
                new View(SUMMARY, () -> new SummaryPanel(workbench)),
                new View(
                        SENSITIVITY,
                        () -> new ChartChoicePanel(
                                workbench,
                                Stream.of(Cutoff.POROSITY, Cutoff.SHALE, Cutoff.SATURATION)
                                        .map(PayPlots::sensitivity)
                                        .toList(),
                                Cutoff.POROSITY.parameter(),
                                Cutoff.SHALE.parameter(),
                                Cutoff.SATURATION.parameter())),
                new View("Reserves", () -> new ReservesPanel(workbench)));
    }
}
