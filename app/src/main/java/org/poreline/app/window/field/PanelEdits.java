package org.poreline.app.window.field;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.poreline.app.layout.PanelSetup;
import org.poreline.app.project.Project;
import org.poreline.app.project.ProjectWell;
import org.poreline.app.window.state.Workbench;
import org.poreline.field.internal.ZoneOrder;

/** Changes of the correlation panel's choices, each of which is an undo step. A place is a well's index in the project. */
record PanelEdits(Workbench workbench) {

    /** The names of the zones of these wells, from the top down. */
    static List<String> zonesOf(List<ProjectWell> wells) {
        return ZoneOrder.ofWells(wells.stream().map(ProjectWell::interpretation).toList());
    }

    Project project() {
        return workbench.session().project();
    }

    /** The places of the panel's wells, from left to right. */
    List<Integer> places() {
        return project().panel().places(project().wells().size());
    }

    List<ProjectWell> wells() {
        return project().panel().chosenFrom(project().wells());
    }

    void change(String description, UnaryOperator<PanelSetup> change) {
        workbench.editProject(description, project -> project.withPanel(change.apply(project.panel())));
    }

    void flatten(Optional<String> zone) {
        change(
                zone.map(name -> "Flatten the panel on " + name).orElse("Draw the panel on TVDSS"),
                setup -> setup.withFlattening(zone));
    }

    void toggle(int place) {
        String name = project().wells().get(place).well().name();
        int count = project().wells().size();
        change(
                places().contains(place) ? "Take " + name + " out of the panel" : "Add " + name + " to the panel",
                setup -> setup.withWellToggled(place, count));
    }

    /** Whether a well of the panel can move left (-1) or right (1). */
    boolean canMove(int place, int by) {
        int index = places().indexOf(place);
        return index >= 0 && index + by >= 0 && index + by < places().size();
    }

    void move(int place, int by) {
        if (canMove(place, by)) {
            List<Integer> order = new ArrayList<>(places());
            Collections.swap(order, order.indexOf(place), order.indexOf(place) + by);
            change(
                    "Move " + project().wells().get(place).well().name() + " in the panel",
                    setup -> setup.withWells(order));
        }
    }
}
