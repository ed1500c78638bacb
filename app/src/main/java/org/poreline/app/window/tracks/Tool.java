package org.poreline.app.window.tracks;

import javafx.scene.input.KeyCode;
import org.kordamp.ikonli.feather.Feather;

/** What a drag does where it starts on nothing that can be moved. */
enum Tool {
    PICK("Water pick", Feather.DROPLET, KeyCode.W, "Drag over a water-bearing zone to calibrate on it."),
    ZONE("Zone", Feather.LAYERS, KeyCode.Z, "Drag to draw a zone, or to move a zone's boundary."),
    SELECT(
            "Select",
            Feather.CROSSHAIR,
            KeyCode.S,
            "Drag to highlight depths on the crossplots. Hold Ctrl to add to the selection. Shift and"
                    + " drag does the same with any tool."),
    EDIT(
            "Edit log",
            Feather.EDIT_2,
            KeyCode.E,
            "Click a log, then drag to tie, splice, blank, bridge or patch it. The imported curve is never altered."),
    COMMENT(
            "Comment",
            Feather.MESSAGE_SQUARE,
            KeyCode.C,
            "Click at a depth, or drag over an interval, to add a comment."),
    PAN("Pan", Feather.MOVE, KeyCode.P, "Drag to scroll. The middle button does the same with any tool.");

    final String label;
    final Feather icon;
    final KeyCode key;
    final String help;

    Tool(String label, Feather icon, KeyCode key, String help) {
        this.label = label;
        this.icon = icon;
        this.key = key;
        this.help = help;
    }
}
