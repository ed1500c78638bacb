package org.poreline.logs;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.poreline.logs.internal.DepthLabel;
import org.poreline.logs.internal.Roles;

/** What a column of a table is for. A dictionary gives the headings that show each role, in ten languages. */
public enum ColumnRole {
    WELL("Well name", "WELL"),
    WELL_ID("UWI or API number", "UWI"),
    NAME("Name", "NAME"),
    MEMBER("Member", "MEMBER"),
    FORMATION("Formation", "FORMATION"),
    GROUP("Group", "GROUP"),
    LEVEL("Stratigraphic level", "LEVEL"),
    DEPTH("Measured depth", "DEPTH", "m", "ft"),
    TOP("Top, measured depth", "TOP", "m", "ft"),
    BASE("Base, measured depth", "BASE", "m", "ft"),
    TVD("True vertical depth", "TVD", "m", "ft"),
    TVDSS("Depth below sea level", "TVDSS", "m", "ft"),
    UNIT("Depth unit", "UNIT"),
    REMARK("Remark", "REMARK"),
    LOCATION("Location", "X"),
    POROSITY("Porosity", "CPOR", "%", "v/v"),
    PERMEABILITY("Permeability", "PERM", "mD", "D"),
    GRAIN_DENSITY("Grain density", "CGD", "g/cm3", "kg/m3"),
    WATER_SATURATION("Water saturation", "SW", "%", "v/v"),
    OIL_SATURATION("Oil saturation", "SO", "%", "v/v"),
    CORE_NUMBER("Core number", "CORE_NO"),
    SAMPLE("Sample number", "SAMPLE");

    private final String label;
    private final String heading;
    private final String units;

    ColumnRole(String label, String heading, String... units) {
        this.label = label;
        this.heading = heading;
        this.units = String.join(" ", units);
    }

    /** Its name for people. */
    public String label() {
        return label;
    }

    /** The heading that gives a column this role before any other. */
    public String heading() {
        return heading;
    }

    /** The units in which such a column usually comes; none for names. */
    public List<String> units() {
        return units.isEmpty() ? List.of() : List.of(units.split(" ", -1));
    }

    public boolean fits(HeaderItem column) {
        return Roles.rank(this, column) >= 0;
    }

    /** The column with values whose heading fits best. */
    public Optional<Column> in(List<Column> columns) {
        return columns.stream()
                .filter(column -> fits(column.heading()) && column.count() > 0)
                .filter(column -> units.isEmpty() || !column.isText())
                .min(Comparator.comparingInt(column -> Roles.rank(this, column.heading())));
    }

    /** The unit that a column of depths states, as "m" or "ft", even in a form such as "Top (mMD)"; empty for none. */
    public static String depthUnit(HeaderItem column) {
        return DepthLabel.of(column).unit();
    }
}
