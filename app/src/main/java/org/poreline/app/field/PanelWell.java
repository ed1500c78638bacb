package org.poreline.app.field;

import java.util.Optional;

/**
 * A well in its place in a correlation panel.
 *
 * @param section empty while its result is being computed, and if it cannot be drawn
 * @param offset its shown depth at the panel's depth of zero
 * @param fact a short line under its name
 * @param caution what a reader must know to read it rightly, or why it is not drawn; blank if there is nothing
 */
public record PanelWell(String name, Optional<WellSection> section, double offset, String fact, String caution) {

    /** A well whose result is not at hand, with the reason if it never will be. */
    public static PanelWell absent(String name, String reason) {
        return new PanelWell(name, Optional.empty(), 0, "", reason);
    }

    /** A well that is yet to be hung on the panel's datum. */
    public static PanelWell of(WellSection section) {
        return new PanelWell(section.result().well().name(), Optional.of(section), 0, "", "");
    }

    PanelWell withOffset(double newOffset) {
        return new PanelWell(name, section, newOffset, fact, caution);
    }
}
