package org.poreline.app.window.views;

import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import org.poreline.app.window.controls.Controls;
import org.poreline.app.window.state.Workbench;
import org.poreline.method.Parameter;

/** A list of the things that a well has, such as its plugs, which shows and sets the text parameter that names one. */
public final class NameChoice {
    private final ComboBox<String> box = Controls.choice(List.<String>of(), name -> name);
    private final Node node;
    private boolean isFilling;

    public NameChoice(Workbench workbench, String label, Parameter parameter) {
        box.setId(parameter.key().replace('.', '-'));
        box.valueProperty().addListener((property, old, name) -> {
            if (!isFilling && name != null) {
                workbench.set(parameter.key(), name, Optional.empty());
            }
        });
        node = Controls.labelled(label, box);
    }

    public Node node() {
        return node;
    }

    /** With no names it is hidden. */
    public void show(List<String> names, String chosen) {
        isFilling = true;
        if (!box.getItems().equals(names)) {
            Controls.setItems(box, names);
        }
        box.setValue(names.contains(chosen) ? chosen : null);
        isFilling = false;
        Controls.show(node, !names.isEmpty());
    }
}
