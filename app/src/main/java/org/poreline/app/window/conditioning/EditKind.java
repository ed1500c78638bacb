package org.poreline.app.window.conditioning;

/** The ways in which a log can be edited on its track. */
public enum EditKind {
    TIE(
            "Tie",
            "Tie a depth of a log…",
            "Drag a feature of the log to its right depth. One tie point shifts the log, and more stretch it."),
    SPLICE("Splice", "Splice another run to a log…", "Drag to the depth at which the other run takes over."),
    BLANK("Blank", "Blank an interval of a log…", "Drag over the interval in which the log should be absent."),
    BRIDGE("Bridge", "Bridge an interval of a log…", "Drag over the interval to replace with a straight line."),
    PATCH("Patch", "Patch a log from other logs…", "Drag over the interval to replace with a fit to other logs.");

    public final String label;
    public final String menuText;
    public final String help;

    EditKind(String label, String menuText, String help) {
        this.label = label;
        this.menuText = menuText;
        this.help = help;
    }
}
