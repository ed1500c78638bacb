package org.poreline.app.window;

import java.util.Comparator;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.KeyCombination;
import org.poreline.app.layout.WorkStep;
import org.poreline.app.window.controls.Controls;
import org.poreline.app.window.state.Workbench;

/** The menu of steps and panes. */
final class ViewMenu extends Menu {
    ViewMenu(Workbench workbench, Panes panes) {
        super("_View");
        for (WorkStep step : WorkStep.values()) {
            MenuItem item = Controls.menuItem(
                    step.title() + " step", () -> workbench.stepProperty().set(step));
            item.setAccelerator(StepBar.keys(step));
            getItems().add(item);
        }
        getItems().add(new SeparatorMenuItem());
        Stream.of(Panes.Part.values())
                .sorted(Comparator.comparing(part -> PaneButtons.keys(part).getName()))
                .forEach(part -> getItems().add(toggle(part.title, PaneButtons.keys(part), panes.shows(part))));
        MenuItem maximise =
                Controls.menuItem("Maximise the tracks, or restore the panes", panes::toggleTracksMaximised);
        maximise.setAccelerator(KeyCombination.keyCombination("F11"));
        getItems()
                .addAll(
                        maximise,
                        new SeparatorMenuItem(),
                        toggle("Dark theme", KeyCombination.keyCombination("Shortcut+D"), workbench.darkProperty()));
    }

    private static MenuItem toggle(String text, KeyCombination keys, BooleanProperty property) {
        CheckMenuItem item = new CheckMenuItem(text);
        item.setAccelerator(keys);
        item.selectedProperty().bindBidirectional(property);
        return item;
    }
}
