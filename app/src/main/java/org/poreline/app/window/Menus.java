package org.poreline.app.window;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.KeyCombination;
import javafx.stage.Stage;
import org.poreline.app.window.conditioning.LogEditDialogs;
import org.poreline.app.window.controls.Controls;
import org.poreline.app.window.field.BorrowDialog;
import org.poreline.app.window.field.FieldParametersDialog;
import org.poreline.app.window.field.NormaliseDialog;
import org.poreline.app.window.files.Exporting;
import org.poreline.app.window.files.Opening;
import org.poreline.app.window.files.Saving;
import org.poreline.app.window.files.SourcesDialog;
import org.poreline.app.window.help.Help;
import org.poreline.app.window.path.IdentityDialog;
import org.poreline.app.window.report.ReportDialog;
import org.poreline.app.window.state.Workbench;
import org.poreline.app.window.tracks.CommentDialogs;
import org.poreline.app.window.wells.CopyParametersDialog;
import org.poreline.app.window.wells.DeriveDialog;
import org.poreline.app.window.wells.MappingDialog;
import org.poreline.app.window.wells.ProjectDialogs;
import org.poreline.app.window.wells.RenameDialogs;
import org.poreline.app.window.wells.SelectionActions;
import org.poreline.app.window.wells.ZoneDialogs;
import org.poreline.datasets.internal.DataKind;

/** The menu bar and its shortcuts. */
final class Menus extends MenuBar {
    static final KeyCombination UNDO = KeyCombination.keyCombination("Shortcut+Z");
    static final KeyCombination REDO = KeyCombination.keyCombination("Shortcut+Y");

    private final Workbench workbench;
    private final Stage stage;
    private final BooleanBinding hasNoWell;

    Menus(
            Workbench workbench,
            Stage stage,
            Menu view,
            Opening opening,
            Saving saving,
            Runnable print,
            Runnable findAction) {
        this.workbench = workbench;
        this.stage = stage;
        hasNoWell = Bindings.createBooleanBinding(() -> workbench.result().isEmpty(), workbench.sessionProperty());
        Help.install();
        setUseSystemMenuBar(true);
        setMinWidth(USE_PREF_SIZE);
        getMenus()
                .addAll(
                        file(opening, saving, print),
                        edit(),
                        well(opening),
                        field(),
                        view,
                        menu(
                                "_Help",
                                item("Find an action…", "Shortcut+K", findAction),
                                item("Manual", "F1", () -> Help.show(stage))));
    }

    private Menu file(Opening opening, Saving saving, Runnable print) {
        Exporting exporting = new Exporting(workbench, stage);
        Menu recent = new Menu("Open recent");
        Menu file = menu(
                "_File",
                item("Open…", "Shortcut+O", opening::chooseAndOpen),
                item("Open a folder of wells…", "Shortcut+Shift+O", opening::chooseFolder),
                recent,
                item("Open the demo well", "", opening::openDemo),
                new SeparatorMenuItem(),
                ofWell("Merge another run…", "", opening::chooseRun),
                ofWell("Import a survey…", "", opening::chooseSurvey),
                ofWell("Import tops…", "", opening::chooseTops),
                ofWell("Import core…", "", opening::chooseCore),
                menu(
                        "Import points or intervals",
                        Stream.of(DataKind.values())
                                .filter(kind -> kind != DataKind.CORE)
                                .map(kind -> ofWell(kind.label() + "…", "", () -> opening.chooseData(kind)))
                                .toArray(MenuItem[]::new)),
                item("Import a table by naming its columns…", "", opening::chooseAndNameColumns),
                ofWell("Load parameters…", "", opening::chooseParameters),
                new SeparatorMenuItem(),
                ofWell("Save project", "Shortcut+S", saving::save),
                ofWell("Save project as…", "Shortcut+Shift+S", saving::saveAs),
                ofWell("Save parameters…", "", exporting::parameters),
                new SeparatorMenuItem(),
                ofWell("Export logs…", "Shortcut+E", exporting::logs),
                ofWell("Print or export the tracks…", "Shortcut+P", print),
                ofWell("Export all charts…", "", exporting::charts),
                ofWell("Export the zone summary…", "", exporting::summary),
                ofWell("Write the report…", "Shortcut+R", exporting::report),
                new SeparatorMenuItem(),
                ofWell("Close project", "Shortcut+W", saving::closeProject),
                item("Quit", "Shortcut+Q", saving::quit));
        file.setOnShowing(event -> {
            recent.getItems()
                    .setAll(opening.recentFiles().stream()
                            .map(path -> item(path.toString(), "", () -> opening.open(List.of(path))))
                            .toList());
            recent.setDisable(recent.getItems().isEmpty());
        });
        return file;
    }

    private Menu edit() {
        MenuItem undo = Controls.menuItem("Undo", workbench::undo);
        undo.setAccelerator(UNDO);
        MenuItem redo = Controls.menuItem("Redo", workbench::redo);
        redo.setAccelerator(REDO);
        Runnable describe = () -> {
            describe(undo, "Undo", workbench.undoDescription());
            describe(redo, "Redo", workbench.redoDescription());
        };
        workbench.sessionProperty().addListener((property, old, session) -> describe.run());
        describe.run();
        SelectionActions selection = new SelectionActions(workbench, stage);
        return menu(
                "_Edit",
                undo,
                redo,
                item("History…", "", new ProjectDialogs(workbench, stage)::showHistory),
                new SeparatorMenuItem(),
                ofWell("Make the selection a water pick", "", selection::toPick),
                ofWell("Make the selection a zone…", "", selection::toZone),
                ofWell("Clear the selection", "Shortcut+Shift+A", selection::clear));
    }

    private static void describe(MenuItem item, String verb, Optional<String> step) {
        item.setText(step.map(text -> verb + ": " + text).orElse(verb));
        item.setUserData(verb);
        item.setDisable(step.isEmpty());
    }

    private Menu well(Opening opening) {
        ZoneDialogs zones = new ZoneDialogs(workbench, stage);
        ProjectDialogs project = new ProjectDialogs(workbench, stage);
        RenameDialogs rename = new RenameDialogs(workbench, stage);
        CommentDialogs comments = new CommentDialogs(workbench, stage);
        Menu edits = menu("Edit a log", new LogEditDialogs(workbench, stage).menuItems());
        edits.getItems().forEach(item -> item.disableProperty().bind(hasNoWell));
        return menu(
                "_Well",
                ofWell("Identity and datum…", "", () -> IdentityDialog.show(workbench, stage)),
                ofWell("Header…", "Shortcut+H", () -> SourcesDialog.showHeaders(workbench, stage)),
                ofWell("Import report…", "", () -> SourcesDialog.showFindings(workbench, stage)),
                ofWell("Basic logs", "", opening::showBasicLogs),
                ofWell("Curves and units…", "Shortcut+M", () -> MappingDialog.show(workbench, stage)),
                ofWell("Shift, despike, smooth or formula…", "", () -> DeriveDialog.show(workbench, stage, "")),
                edits,
                ofWell("Rename a curve…", "", () -> rename.curve("")),
                ofWell("Rename a track…", "", () -> rename.track(0)),
                ofWell("Add a comment…", "", comments::add),
                ofWell("Change or remove a comment…", "", comments::editAny),
                new SeparatorMenuItem(),
                ofWell("Type a water pick…", "", zones::addPick),
                ofWell("Add zone…", "", zones::add),
                ofWell("Rename or move zone…", "F2", zones::edit),
                ofWell("Split zone…", "", zones::split),
                ofWell("Merge zone with the one below", "", zones::merge),
                ofWell("Remove zone", "", zones::remove),
                new SeparatorMenuItem(),
                ofWell("Copy parameters to other wells…", "", () -> CopyParametersDialog.show(workbench, stage)),
                ofWell("Rename well…", "", project::renameWell),
                ofWell("Remove the survey", "", project::removeSurvey),
                ofWell("Remove well from the project", "", project::removeWell));
    }

    private Menu field() {
        return menu(
                "_Multi-well",
                ofWell("Normalise a log to a key well…", "", () -> NormaliseDialog.show(workbench, stage)),
                ofWell("Field-wide parameters…", "", () -> FieldParametersDialog.show(workbench, stage)),
                ofWell("Borrow a water calibration…", "", () -> BorrowDialog.show(workbench, stage)),
                ofWell("Write the field report…", "", () -> ReportDialog.showForField(workbench, stage)));
    }

    private static Menu menu(String title, MenuItem... items) {
        return new Menu(title, null, items);
    }

    private MenuItem ofWell(String text, String keys, Runnable action) {
        MenuItem item = item(text, keys, action);
        item.disableProperty().bind(hasNoWell);
        return item;
    }

    private static MenuItem item(String text, String keys, Runnable action) {
        MenuItem item = Controls.menuItem(text, action);
        if (!keys.isEmpty()) {
            item.setAccelerator(KeyCombination.keyCombination(keys));
        }
        return item;
    }
}
