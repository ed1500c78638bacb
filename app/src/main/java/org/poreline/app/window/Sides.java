package org.poreline.app.window;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.poreline.app.layout.WorkStep;
import org.poreline.app.window.forms.ParametersPane;
import org.poreline.app.window.state.Workbench;
import org.poreline.app.window.views.View;
import org.poreline.app.window.views.ViewArea;
import org.poreline.app.window.views.ViewCatalogue;
import org.poreline.app.window.views.ViewPane;
import org.poreline.app.window.wells.WellsPane;
import org.poreline.well.Family;

/** Fills the panes around the tracks, and keeps them in step with the work. */
final class Sides implements ViewArea.Host {
    private static final String BETWEEN_TITLES = "|";

    final ViewCatalogue catalogue;
    final ParametersPane parameters;
    final PopOuts popOuts;
    private final WellsPane wells;
    private final ViewArea beside;
    private final ViewArea below;
    private final Workbench workbench;
    private final Panes panes;
    private final Preferences preferences;

    Sides(
            Workbench workbench,
            Panes panes,
            Preferences preferences,
            WellsPane wells,
            ViewCatalogue catalogue,
            PopOuts popOuts) {
        this.workbench = workbench;
        this.panes = panes;
        this.preferences = preferences;
        this.wells = wells;
        this.catalogue = catalogue;
        this.popOuts = popOuts;
        parameters = new ParametersPane(workbench);
        beside = new ViewArea(workbench, catalogue, this);
        below = new ViewArea(workbench, catalogue, this);
        beside.setId("views");
        below.setId("views-below");
        panes.place(Panes.Part.WELLS).getChildren().add(wells);
        panes.place(Panes.Part.PARAMETERS).getChildren().add(parameters);
        panes.place(Panes.Part.VIEWS).getChildren().add(beside);
        panes.place(Panes.Part.BELOW).getChildren().add(below);
        panes.maximisedProperty()
                .addListener((property, old, now) -> List.of(beside, below).forEach(ViewArea::arrange));
        workbench.stepProperty().addListener((property, old, step) -> showStep());
        showStep();
        popOuts.restore(workbench, catalogue);
    }

    private void showStep() {
        WorkStep step = workbench.stepProperty().get();
        boolean hasShear = workbench
                .result()
                .flatMap(result -> result.find(Family.S_SLOWNESS))
                .isPresent();
        restore(beside, StepViews.firstBeside(step, hasShear));
        restore(below, StepViews.firstBelow(step));
    }

    private void restore(ViewArea area, String otherwise) {
        List<View> remembered = Pattern.compile(BETWEEN_TITLES, Pattern.LITERAL)
                .splitAsStream(preferences.text(key(area), ""))
                .flatMap(title -> catalogue.titled(title).stream())
                .toList();
        area.show(remembered.isEmpty() ? List.of(view(otherwise)) : remembered);
    }

    private View view(String title) {
        return catalogue.titled(title).orElseThrow(() -> new IllegalArgumentException("No view is titled " + title));
    }

    private String key(ViewArea area) {
        return workbench.stepProperty().get().key() + "." + area.getId();
    }

    private Panes.Part part(ViewArea area) {
        return area.equals(below) ? Panes.Part.BELOW : Panes.Part.VIEWS;
    }

    /** Brings forward the view with that title. */
    void show(String title) {
        View view = view(title);
        ViewArea area = StepViews.isWide(view)
                        || (below.getScene() != null && below.views().contains(view))
                ? below
                : beside;
        panes.reveal(part(area));
        area.bringForward(view);
    }

    void refresh() {
        wells.refresh();
        workbench.scope().ifPresent(parameters::refresh);
        beside.refresh();
        below.refresh();
        popOuts.refresh();
    }

    @Override
    public boolean isMaximised(ViewArea area) {
        return panes.maximisedProperty().get().equals(Optional.of(panes.place(part(area))));
    }

    @Override
    public void maximise(ViewArea area, boolean isWanted) {
        panes.maximisedProperty().set(isWanted ? Optional.of(panes.place(part(area))) : Optional.empty());
    }

    @Override
    public void collapse(ViewArea area) {
        panes.shows(part(area)).set(false);
    }

    @Override
    public void popOut(ViewPane pane) {
        popOuts.add(pane);
    }

    @Override
    public void changed(ViewArea area) {
        preferences.put(key(area), area.views().stream().map(View::title).collect(Collectors.joining(BETWEEN_TITLES)));
        if (!panes.hasRoom(part(area), area.minWidth(-1))) {
            maximise(area, true);
        }
    }
}
