package org.poreline.app.importing;

import org.poreline.logs.WellNames;

/** How a file says which well it is of. The name, and the UWI or API number, are each blank where it gives none. */
record WellKey(String name, String id) {
    static final WellKey NONE = new WellKey("", "");

    private static final String NO_NAME =
            "(?i)[^\\p{L}\\p{N}]*|WELL( ?NAME)?|NAME|UNKNOWN|UNK|N/?A|NONE|NULL|X{3,}|-999.*";
    private static final String SIDETRACK = "[A-Z]|[A-Z]?(ST|BP|T|S|R)\\d*|SIDETRACK\\d*|PILOT";
    private static final int FEWEST_DIGITS = 4;

    /** Without what headers hold in place of a name or a number, which would join wells that have nothing in common. */
    static WellKey of(String name, String id) {
        String digits = id.replaceAll("\\D", "");
        boolean isIdentifier = id.matches("[\\p{L}\\p{N}\\s/_.#-]+")
                && digits.length() >= FEWEST_DIGITS
                && digits.chars().distinct().count() > 1
                && !id.matches("-9+\\.?\\d*|0?1234567.*");
        return new WellKey(name.strip().matches(NO_NAME) ? "" : name.strip(), isIdentifier ? id.strip() : "");
    }

    boolean isBlank() {
        return name.isEmpty() && id.isEmpty();
    }

    /** The name, or else the number. */
    String label() {
        return name.isEmpty() ? id : name;
    }

    boolean sharesIdentifier(WellKey other) {
        return WellNames.sameIdentifier(id, other.id);
    }

    /** Sidetracks are often delivered under the number of the first hole, so their names overrule it. */
    boolean isOtherWellboreThan(WellKey other) {
        return isSidetrackOf(other) || other.isSidetrackOf(this);
    }

    private boolean isSidetrackOf(WellKey other) {
        String own = String.join(" ", NameHints.words(name));
        String parent = String.join(" ", NameHints.words(other.name)) + " ";
        return own.startsWith(parent)
                && own.substring(parent.length()).replace(" ", "").matches(SIDETRACK);
    }

    /** Whether the numbers are of one kind and differ, so that a common name means nothing. */
    boolean contradicts(WellKey other) {
        return WellRows.isAlike(id, other.id) && !WellNames.sameIdentifier(id, other.id);
    }

    boolean sharesName(WellKey other) {
        return WellNames.same(name, other.name) || isNamedByNumberOf(other) || other.isNamedByNumberOf(this);
    }

    private boolean isNamedByNumberOf(WellKey other) {
        return WellNames.sameIdentifier(name, other.id) || WellNames.same(name, other.id);
    }
}
