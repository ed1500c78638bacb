package org.poreline.app.window.views;

import java.util.function.Supplier;
import javafx.scene.Node;
import org.poreline.app.charts.Scope;

/** An entry in one of the tabs beside the tracks. Its panel is made when it is first shown, and may be only 430 by 380. */
public record View(String title, Supplier<Panel> panel) {
    /** What a view shows. */
    public interface Panel {
        Node node();

        /** Called on the JavaFX thread while the panel shows, whenever the result or the selected zone has changed. */
        void refresh(Scope scope);
    }
}
