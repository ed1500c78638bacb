package org.poreline.app.window.views;

import java.util.function.Supplier;
import javafx.scene.Node;
import org.poreline.app.charts.Scope;

/** A plot, table or form that a pane can show. Its panel is made when it is first shown, and may be only 410 by 380. */
public record View(String title, Supplier<Panel> panel) {
    /** What a view shows. */
    public interface Panel {
        Node node();

        /** Called on the JavaFX thread while the panel shows, whenever the result or the selected zone has changed. */
        void refresh(Scope scope);
    }
}
