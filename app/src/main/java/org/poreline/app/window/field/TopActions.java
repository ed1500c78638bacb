package org.poreline.app.window.field;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import javafx.application.Platform;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.TextField;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.layout.GridPane;
import org.poreline.app.window.controls.Controls;
import org.poreline.app.window.controls.Dialogs;
import org.poreline.app.window.controls.Fields;
import org.poreline.app.window.field.PanelPoint.Boundary;
import org.poreline.app.window.state.Workbench;
import org.poreline.field.internal.FieldParameters;
import org.poreline.field.internal.TopEdits;
import org.poreline.field.internal.ZoneOrder;
import org.poreline.interpretation.Interpretation;
import org.poreline.interpretation.Zone;
import org.poreline.well.InvalidInputException;
import org.poreline.well.Statistics;

/** Adds, types and removes tops in the panel's wells, and offers these with the well's own actions in a menu. */
final class TopActions {

    private final Workbench workbench;
    private final PanelCanvas canvas;
    private final PanelEdits edits;
    private final ContextMenu menu = new ContextMenu();

    TopActions(Workbench workbench, PanelCanvas canvas) {
        this.workbench = workbench;
        this.canvas = canvas;
        edits = new PanelEdits(workbench);
    }

    /** Adds a top at the point, or moves it there if the well has it. */
    void set(PanelPoint at, String name) {
        if (name.isBlank()) {
            workbench.refuse("Choose or type the name of the top first.");
            return;
        }
        double depth = at.measured();
        FieldParameters field = edits.project().field();
        // Spelled as in the other wells, so that the field's tables list one zone.
        String spelled = at.frame().panel().zones().stream()
                .filter(zone -> ZoneOrder.same(zone, name.strip()))
                .findFirst()
                .orElse(name.strip());
        edit(
                at,
                "Put top of " + spelled + " at " + Statistics.text(depth, 7),
                all -> TopEdits.set(all, at.axis(), spelled, depth, field));
    }

    // The well becomes the active one, so that its history, its undo step and its tracks all show the edit.
    private void edit(PanelPoint at, String description, UnaryOperator<Interpretation> change) {
        canvas.stay();
        workbench.activate(at.place());
        workbench.edit(description, change);
    }

    void askDepth(PanelPoint at, Boundary boundary) {
        TextField typed = new TextField(Statistics.text(boundary.measured(), 8));
        typed.setId("top-depth");
        GridPane form = Dialogs.form();
        Dialogs.addRow(form, "Depth (" + at.axis().unit().symbol() + " MD)", typed);
        Dialogs.ask(
                canvas.getScene().getWindow(),
                "The " + boundary.name() + " in " + at.well().name(),
                form,
                "Move",
                () -> {
                    double depth = Fields.number("The depth", typed.getText());
                    Zone zone = boundary.zone();
                    if (TopEdits.within(at.interpretation(), at.axis(), zone, boundary.isTop(), depth) != depth) {
                        throw new InvalidInputException("At that depth it would pass another top or base.");
                    }
                    edit(
                            at,
                            "Move " + boundary.name() + " to " + Statistics.text(depth, 7),
                            all -> TopEdits.move(all, zone, boundary.isTop(), depth));
                });
        Platform.runLater(typed::requestFocus);
    }

    private void askName(PanelPoint at) {
        TextField typed = new TextField();
        GridPane form = Dialogs.form();
        Dialogs.addRow(form, "Name", typed);
        Dialogs.ask(canvas.getScene().getWindow(), "A top in " + at.describe(at.measured()), form, "Add", () -> {
            if (typed.getText().isBlank()) {
                throw new InvalidInputException("A top needs a name.");
            }
            set(at, typed.getText());
        });
        Platform.runLater(typed::requestFocus);
    }

    void hideMenu() {
        menu.hide();
    }

    void showMenu(ContextMenuEvent event) {
        List<MenuItem> items = menu.getItems();
        items.clear();
        canvas.frame().ifPresent(frame -> {
            PanelPoint.at(frame, event.getX(), event.getY()).ifPresent(at -> addTopItems(at, items));
            PanelPoint.wellAt(frame, event.getX())
                    .ifPresent(index -> addWellItems(frame.places().get(index), items));
        });
        if (!items.isEmpty()) {
            menu.show(canvas, event.getScreenX(), event.getScreenY());
        }
    }

    private void addTopItems(PanelPoint at, List<MenuItem> items) {
        Optional<Boundary> boundary = at.boundary();
        boundary.ifPresent(found ->
                items.add(Controls.menuItem("Type the depth of the " + found.name() + "…", () -> askDepth(at, found))));
        boundary.filter(Boundary::isTop)
                .map(Boundary::zone)
                .or(() -> at.interpretation().zoneAt(at.measured()).filter(any -> at.isOnLogs()))
                .ifPresent(zone -> {
                    items.add(Controls.menuItem(
                            "Flatten on the top of " + zone.name(), () -> edits.flatten(Optional.of(zone.name()))));
                    items.add(Controls.menuItem(
                            "Remove the top of " + zone.name(),
                            () -> edit(at, "Remove top of " + zone.name(), all -> TopEdits.remove(all, zone))));
                });
        if (at.isOnLogs()) {
            Menu add = new Menu("Add a top here");
            at.frame().panel().zones().stream()
                    .filter(name -> at.section().span(name).isEmpty())
                    .forEach(name -> add.getItems().add(Controls.menuItem(name, () -> set(at, name))));
            add.getItems().add(Controls.menuItem("New top…", () -> askName(at)));
            items.add(add);
        }
        if (!items.isEmpty()) {
            items.add(new SeparatorMenuItem());
        }
    }

    private void addWellItems(int place, List<MenuItem> items) {
        String name = edits.project().wells().get(place).well().name();
        items.add(Controls.menuItem("Make " + name + " the active well", () -> workbench.activate(place)));
        for (int by : new int[] {-1, 1}) {
            MenuItem move = Controls.menuItem(by < 0 ? "Move it left" : "Move it right", () -> edits.move(place, by));
            move.setDisable(!edits.canMove(place, by));
            items.add(move);
        }
        items.add(Controls.menuItem("Take it out of the panel", () -> edits.toggle(place)));
    }
}
