package org.poreline.app.window;

import java.util.List;
import java.util.function.Consumer;
import javafx.stage.Window;
import org.poreline.app.layout.WorkStep;
import org.poreline.app.selection.Selection;
import org.poreline.app.window.core.CoreViews;
import org.poreline.app.window.fluidcall.FluidsViews;
import org.poreline.app.window.path.PathViews;
import org.poreline.app.window.pressure.PressureViews;
import org.poreline.app.window.state.Workbench;
import org.poreline.app.window.views.Remedies;
import org.poreline.app.window.wells.MappingDialog;
import org.poreline.method.Parameter;
import org.poreline.method.Result;
import org.poreline.method.internal.Advice;
import org.poreline.well.DepthAxis;
import org.poreline.well.DepthUnit;
import org.poreline.well.Interval;

/** What a click on a warning does in the main window. */
final class WarningActions implements Remedies {
    // Less than this shows too little of the rock around a place.
    private static final double LEAST_METRES_IN_VIEW = 40;

    private final Workbench workbench;
    private final Window owner;
    private final Consumer<String> showView;
    private final Consumer<List<Parameter>> showParameters;
    private final Runnable showTracks;
    private List<Interval> visited = List.of();
    private int next;

    WarningActions(
            Workbench workbench,
            Window owner,
            Consumer<String> showView,
            Consumer<List<Parameter>> showParameters,
            Runnable showTracks) {
        this.workbench = workbench;
        this.owner = owner;
        this.showView = showView;
        this.showParameters = showParameters;
        this.showTracks = showTracks;
    }

    @Override
    public void goToDepth(Advice advice) {
        List<Interval> places = advice.places();
        Result result = workbench.result().orElse(null);
        if (places.isEmpty() || result == null) {
            return;
        }
        next = places.equals(visited) ? (next + 1) % places.size() : 0;
        visited = places;
        Interval place = places.get(next);
        DepthAxis depth = result.well().depth();
        double half = Math.max(place.thickness(), DepthUnit.METRE.convert(LEAST_METRES_IN_VIEW, depth.unit())) / 2;
        showTracks.run();
        workbench.zoomTo(new Interval(place.middle() - half, place.middle() + half));
        workbench.selectionProperty().set(Selection.of(depth, place));
        workbench.inform(
                places.size() == 1
                        ? ""
                        : "This is interval " + (next + 1) + " of " + places.size()
                                + ". Click the warning again for the next.");
    }

    @Override
    public void openRemedy(Advice advice) {
        switch (advice.remedy()) {
            case PARAMETERS -> showParameters.accept(advice.parameters());
            case WATER_PICKS -> open(WorkStep.FLUIDS, FluidsViews.PICKS);
            case FLUID_EVIDENCE -> open(WorkStep.FLUIDS, FluidsViews.WHY);
            case CURVES_AND_UNITS -> MappingDialog.show(workbench, owner);
            case LOG_EDITING -> workbench.stepProperty().set(WorkStep.CHECK);
            case SURVEY -> open(WorkStep.CHECK, PathViews.STATIONS);
            case CORE_DEPTHS -> open(WorkStep.ROCK, CoreViews.DEPTHS);
            case PRESSURES -> open(WorkStep.FLUIDS, PressureViews.PRESSURES);
            case NONE -> {}
        }
    }

    private void open(WorkStep step, String view) {
        workbench.stepProperty().set(step);
        showView.accept(view);
    }
}
