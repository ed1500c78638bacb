package org.poreline.app.window;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.poreline.app.window.controls.Controls;

/** What the window shows while nothing is open. */
final class Welcome extends StackPane {
    private static final int RECENT_SHOWN = 6;

    Welcome(Runnable open, Runnable folder, Runnable demo, List<Path> recent, Consumer<Path> reopen) {
        setId("welcome");
        Label name = new Label("Poreline");
        name.getStyleClass().add(Styles.TITLE_1);
        Button openButton = Controls.button("Open a well or project…", open);
        openButton.getStyleClass().add(Styles.ACCENT);
        VBox column = new VBox(
                12,
                name,
                Controls.paragraph("Find gas and oil from sonic and density logs, beside the resistivity models."),
                Controls.paragraph("""
                        1.  Open a LAS, DLIS, LIS, CSV or Excel log, or drop it here. Tops and core can follow.
                        2.  Drag over a water-bearing zone on the tracks.
                        3.  Read the fluids and saturations, then export logs, prints or a report."""),
                Controls.row(
                        openButton,
                        Controls.button("Open a folder of wells…", folder),
                        Controls.button("Try the synthetic demo well", demo)));
        if (!recent.isEmpty()) {
            VBox links = new VBox(2, Controls.heading("Recent"));
            for (Path file : recent.subList(0, Math.min(RECENT_SHOWN, recent.size()))) {
                Hyperlink link = new Hyperlink(String.valueOf(file.getFileName()));
                link.setMnemonicParsing(false);
                link.setTooltip(Controls.tooltip(file.toString()));
                link.setOnAction(event -> reopen.accept(file));
                links.getChildren().add(link);
            }
            column.getChildren().add(links);
        }
        column.setAlignment(Pos.CENTER_LEFT);
        column.setMaxWidth(600);
        getChildren().add(column);
    }
}
