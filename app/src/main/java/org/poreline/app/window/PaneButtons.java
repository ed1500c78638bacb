package org.poreline.app.window;

import atlantafx.base.theme.Styles;
import java.util.Locale;
import javafx.geometry.Pos;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.poreline.app.window.controls.Controls;

/** Buttons that collapse each pane and bring it back. */
final class PaneButtons extends HBox {
    PaneButtons(Panes panes) {
        setAlignment(Pos.CENTER_RIGHT);
        setMinWidth(USE_PREF_SIZE);
        for (Panes.Part part : Panes.Part.values()) {
            ToggleButton button = new ToggleButton(
                    null,
                    new FontIcon(
                            switch (part) {
                                case WELLS -> Feather.SIDEBAR;
                                case BELOW -> Feather.LIST;
                                case PARAMETERS -> Feather.SLIDERS;
                                case VIEWS -> Feather.BAR_CHART_2;
                            }));
            button.setId("show-" + part.name().toLowerCase(Locale.ROOT));
            button.setAccessibleText(part.title);
            button.setTooltip(Controls.tooltip(
                    part.title + ": show or hide (" + keys(part).getDisplayText() + ")"));
            button.getStyleClass().addAll(Styles.FLAT, "icon-only", "pane-button");
            button.selectedProperty().bindBidirectional(panes.shows(part));
            getChildren().add(button);
        }
    }

    static KeyCombination keys(Panes.Part part) {
        return KeyCombination.keyCombination(
                switch (part) {
                    case WELLS -> "F6";
                    case PARAMETERS -> "F7";
                    case VIEWS -> "F8";
                    case BELOW -> "F9";
                });
    }
}
