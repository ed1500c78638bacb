package org.poreline.datasets.internal;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.poreline.coresonic.internal.PlugTable;
import org.poreline.nmr.internal.MapTable;
import org.poreline.well.Intervals;
import org.poreline.well.InvalidInputException;
import org.poreline.well.Points;
import org.poreline.well.Well;

/**
 * The dictionary of point and interval data. A new kind is one entry here: the reader, the project store and the track
 * painter go by it.
 */
public enum DataKind {
    CORE("core", "Core", Shape.POINTS),
    PRESSURES(
            "pressures",
            "Formation pressures",
            Shape.POINTS,
            new Field(
                    "PRESSURE",
                    "bar",
                    "(FORMATION|FORM|FMN?|FINAL|PORE|RESERVOIR|RES|LAST|FINALBUILDUP|BUILDUP|SHUTIN|RFT|MDT|FMT|XPT)*(PRESS?(URE|AO|ION)?|TRYKK|DRUK)(ABS(OLUTE)?|GAUGE|QUARTZ)?"
                            + "|FPRES|PFORM|PF|FP|FSIP|P|(ПЛАСТОВОЕ)?ДАВЛЕНИЕ|РПЛ|(地层)?压力"),
            new Field("MOBILITY", "", "(DRAWDOWN|DD|SPHERICAL)?MOB(ILITY|ILITET|ILIDADE)?|ПОДВИЖНОСТЬ|流度")),
    PERFORATIONS("perforations", "Perforations", Shape.INTERVALS),
    TESTS("tests", "Well tests", Shape.INTERVALS),
    COMMENTS("comments", "Comments", Shape.INTERVALS),
    PLUG_SATURATIONS("plug-saturations", "Plugs at several saturations", Shape.POINTS, PlugTable.fields()),
    NMR_MAPS("nmr-maps", "NMR maps", Shape.POINTS, MapTable.fields());

    /** The columns, in metres, in which points on measured depth keep the vertical depths that their table lists. */
    public static final String SUBSEA = "TVDSS";

    public static final String VERTICAL = "TVD";

    /** The column in which points keep their depths as listed, if their table's unit is not the well's. */
    public static final String LISTED_DEPTH = "DEPTH AS LISTED";

    /** Whether a row has one depth, or a top and a base. */
    public enum Shape {
        POINTS,
        INTERVALS
    }

    /**
     * A column that methods look for. The first of a kind is required, and is the one that is drawn.
     *
     * @param unit what its values are converted to; blank to leave them as they are
     * @param headings a pattern of the headings that it has in files, in capitals, with only letters and digits
     * @param units for a column that is kept as it is and read by a {@link FieldReader}: its usual units, the wanted one first
     */
    public record Field(String name, String unit, String headings, List<String> units) {
        /** A plug's or a measurement's name. */
        public static final Field SAMPLE =
                measured("SAMPLE", "(SAMPLE|PLUG|SPECIMEN|CORE)(NO|NUMBER|ID|NAME)?|ID|NAME");

        public Field(String name, String unit, String headings) {
            this(name, unit, headings, List.of());
        }

        public static Field measured(String name, String headings, String... units) {
            return new Field(name, "", headings, List.of(units));
        }

        public boolean isNamed(String heading) {
            return heading.toUpperCase(Locale.ROOT)
                    .replaceAll("[^\\p{L}\\p{N}]", "")
                    .matches(headings);
        }
    }

    private final String key;
    private final String label;
    private final Shape shape;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<Field> fields;

    DataKind(String key, String label, Shape shape, Field... fields) {
        this.key = key;
        this.label = label;
        this.shape = shape;
        this.fields = List.of(fields);
    }

    /** Its name in projects and on the command line. */
    public String key() {
        return key;
    }

    public String label() {
        return label;
    }

    public Shape shape() {
        return shape;
    }

    public List<Field> fields() {
        return fields;
    }

    /** Whether its rows are measurements on samples, many to each: they need no depth, and have no strip on the tracks. */
    public boolean isOfSamples() {
        return this == PLUG_SATURATIONS || this == NMR_MAPS;
    }

    /**
     * Reads a table as its methods will, to refuse it before it is added.
     *
     * @throws RowFault for a row that cannot be used
     */
    public void check(FieldReader table) {
        switch (this) {
            case PLUG_SATURATIONS -> PlugTable.read(table);
            case NMR_MAPS -> MapTable.read(table);
            default -> {}
        }
    }

    public static DataKind of(String key) {
        return Stream.of(values())
                .filter(kind -> kind.key.equalsIgnoreCase(key))
                .findFirst()
                .orElseThrow(() -> new InvalidInputException("\"" + key + "\" is not a kind of data. The kinds are "
                        + Stream.of(values()).map(DataKind::key).collect(Collectors.joining(", ")) + "."));
    }

    public List<Points> pointsIn(Well well) {
        return well.points().stream().filter(table -> table.kind().equals(key)).toList();
    }

    public List<Intervals> intervalsIn(Well well) {
        return well.intervals().stream()
                .filter(table -> table.kind().equals(key))
                .toList();
    }
}
