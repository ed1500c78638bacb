package org.poreline.app.window;

import java.util.List;
import org.poreline.app.charts.Plots;
import org.poreline.app.charts.indicators.IndicatorPlots;
import org.poreline.app.charts.saturation.SaturationPlots;
import org.poreline.app.layout.WorkStep;
import org.poreline.app.window.core.CoreViews;
import org.poreline.app.window.crossplots.CrossplotViews;
import org.poreline.app.window.fluidcall.FluidsViews;
import org.poreline.app.window.forms.ZoneGrid;
import org.poreline.app.window.height.HeightPanel;
import org.poreline.app.window.indicators.IndicatorViews;
import org.poreline.app.window.minerals.MineralViews;
import org.poreline.app.window.path.PathViews;
import org.poreline.app.window.pay.PayViews;
import org.poreline.app.window.permeability.PermeabilityPanel;
import org.poreline.app.window.pressure.PressureViews;
import org.poreline.app.window.saturation.SaturationViews;
import org.poreline.app.window.state.Workbench;
import org.poreline.app.window.views.NotesPanel;
import org.poreline.app.window.views.ValuesPanel;
import org.poreline.app.window.views.View;
import org.poreline.app.window.views.ViewCatalogue;

/** Which plots, tables and page of the manual belong to each step of the work, and which views it starts with. */
final class StepViews {
    static final String TABLE = "Table";

    private StepViews() {}

    static ViewCatalogue catalogue(Workbench workbench, View warnings, View deliver) {
        ViewCatalogue all = new ViewCatalogue();
        List<View> general = CrossplotViews.ofAnyCurves(workbench);
        List<View> table = List.of(new View(TABLE, () -> new ValuesPanel(workbench)));
        List<View> grid = List.of(ZoneGrid.view(workbench));
        List<View> pay = PayViews.all(workbench);
        all.add(
                WorkStep.CHECK,
                List.of(warnings),
                general,
                table,
                PathViews.all(workbench),
                CoreViews.depths(workbench));
        all.add(
                WorkStep.ROCK,
                MineralViews.all(workbench),
                List.of(new View("Permeability", () -> new PermeabilityPanel(workbench))),
                CoreViews.againstLogs(workbench),
                grid,
                general);
        all.addSpecialised(WorkStep.ROCK, IndicatorViews.ofRock(workbench));
        all.add(
                WorkStep.FLUIDS,
                FluidsViews.usual(workbench),
                List.of(CrossplotViews.of(workbench, IndicatorPlots.VP_VS)),
                SaturationViews.usual(workbench),
                PressureViews.all(workbench),
                grid);
        all.addSpecialised(
                WorkStep.FLUIDS,
                CoreViews.electrical(workbench),
                SaturationViews.specialised(workbench),
                IndicatorViews.ofFluids(workbench),
                FluidsViews.specialised(workbench));
        all.add(
                WorkStep.PAY,
                pay,
                grid,
                List.of(new View("Saturation-height", () -> new HeightPanel(workbench))),
                CoreViews.againstLogs(workbench),
                general);
        all.add(WorkStep.DELIVER, List.of(deliver, warnings, pay.get(0)), table);
        all.addOthers(Plots.all().stream()
                .map(plot -> CrossplotViews.of(workbench, plot))
                .toList());
        return all;
    }

    static String manualPage(WorkStep step) {
        return switch (step) {
            case CHECK -> "how-to/load-a-delivery.md";
            case ROCK -> "methods/porosity.md";
            case FLUIDS -> "first-interpretation.md";
            case PAY -> "methods/pay.md";
            case DELIVER -> "how-to/write-the-report.md";
            case FIELD -> "how-to/correlate-a-field.md";
        };
    }

    /** Whether it has too many columns to open beside the tracks. */
    static boolean isWide(View view) {
        return view.title().equals(ZoneGrid.TITLE);
    }

    /** The title of the view beside the tracks. */
    static String firstBeside(WorkStep step, boolean hasShear) {
        return switch (step) {
            case CHECK -> NotesPanel.TITLE;
            case ROCK -> MineralViews.SHALE_AND_POROSITY;
            case FLUIDS -> (hasShear ? IndicatorPlots.VP_VS : SaturationPlots.PICKETT).title();
            case PAY -> PayViews.SENSITIVITY;
            case DELIVER, FIELD -> DeliverPanel.TITLE;
        };
    }

    /** The title of the view below the tracks. */
    static String firstBelow(WorkStep step) {
        return switch (step) {
            case CHECK -> TABLE;
            case ROCK -> ZoneGrid.TITLE;
            case FLUIDS -> FluidsViews.BY_ZONE;
            case PAY, DELIVER, FIELD -> PayViews.SUMMARY;
        };
    }
}
