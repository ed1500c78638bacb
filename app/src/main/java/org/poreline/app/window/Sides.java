package org.poreline.app.window;

import java.util.List;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.stage.Window;
import org.poreline.app.window.core.CoreViews;
import org.poreline.app.window.crossplots.CrossplotViews;
import org.poreline.app.window.files.Opening;
import org.poreline.app.window.fluidcall.FluidsViews;
import org.poreline.app.window.forms.ParametersPane;
import org.poreline.app.window.height.HeightPanel;
import org.poreline.app.window.indicators.IndicatorViews;
import org.poreline.app.window.minerals.MineralViews;
import org.poreline.app.window.path.PathViews;
import org.poreline.app.window.pay.PayViews;
import org.poreline.app.window.permeability.PermeabilityPanel;
import org.poreline.app.window.pressure.PressureViews;
import org.poreline.app.window.saturation.SaturationViews;
import org.poreline.app.window.state.Workbench;
import org.poreline.app.window.tracks.TrackPane;
import org.poreline.app.window.views.NotesPanel;
import org.poreline.app.window.views.ValuesPanel;
import org.poreline.app.window.views.View;
import org.poreline.app.window.views.ViewTabs;
import org.poreline.app.window.wells.WellsPane;

/** The panes around the tracks. */
final class Sides {
    final WellsPane wells;
    final ParametersPane parameters;
    final ViewTabs views;
    private final Workbench workbench;

    Sides(Workbench workbench, Window owner, Opening opening, TrackPane tracks) {
        this.workbench = workbench;
        wells = new WellsPane(workbench, owner, opening::chooseAndOpen, opening::chooseTops, tracks::addTrack);
        parameters = new ParametersPane(workbench);
        views = new ViewTabs(workbench);
        views.add("Plots", CrossplotViews.all(workbench));
        views.add("Fluids", FluidsViews.all(workbench));
        views.add(
                "Saturation",
                Stream.of(SaturationViews.all(workbench), CoreViews.all(workbench))
                        .flatMap(List::stream)
                        .toList());
        views.add(
                "Flow",
                Stream.concat(
                                Stream.of(
                                        new View("Permeability", () -> new PermeabilityPanel(workbench)),
                                        new View("Saturation-height", () -> new HeightPanel(workbench))),
                                PressureViews.all(workbench).stream())
                        .toList());
        views.add("Pay", PayViews.all(workbench));
        views.add(
                "Rock",
                Stream.concat(MineralViews.all(workbench).stream(), IndicatorViews.all(workbench).stream())
                        .toList());
        views.add("Path", PathViews.all(workbench));
        views.add("Table", List.of(new View("Table", () -> new ValuesPanel(workbench))));
        views.add(NotesPanel.TITLE, List.of(new View(NotesPanel.TITLE, NotesPanel::new)));
        views.sceneProperty().addListener((property, old, shownIn) -> Platform.runLater(views::refresh));
    }

    void refresh() {
        wells.refresh();
        workbench.scope().ifPresent(parameters::refresh);
        views.refresh();
    }
}
