package org.poreline.minerals.internal;

import static org.poreline.well.internal.Values.or;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.poreline.method.Parameter;
import org.poreline.method.Result;
import org.poreline.method.Segment;
import org.poreline.minerals.internal.Mineral.Property;
import org.poreline.porosity.PorosityParameters;
import org.poreline.porosity.internal.SonicParameters;
import org.poreline.well.InvalidInputException;
import org.poreline.well.Series;
import org.poreline.well.Statistics;

/** What the logs read in each pure mineral and fluid: the usual values, with the user's changes and additions. */
public final class MineralTable {
    static final String KEY = "solver.table";

    public static final Parameter PARAMETER = Parameter.text(KEY, "Changes to the mineral table")
            .withHelp("Changes a mineral or adds one, as in \"dolomite neutron=0.04; barite density=4.09 neutron=-0.02"
                    + " pe=267 dt=70\". The other properties are gr, grain, k and g.");

    public static final String QUARTZ = "quartz";
    public static final String CALCITE = "calcite";
    public static final String DOLOMITE = "dolomite";
    public static final String ANHYDRITE = "anhydrite";
    public static final String HALITE = "halite";
    public static final String COAL = "coal";
    public static final String CLAY = "clay";
    public static final String WATER = "water";
    public static final String OIL = "oil";
    public static final String GAS = "gas";

    private static final double NONE = Double.NaN;
    private static final List<Property> NEEDED =
            List.of(Property.DENSITY, Property.NEUTRON, Property.PE, Property.SLOWNESS);
    private static final Pattern NAME = Pattern.compile("\\p{L}[\\p{L}\\p{N}-]*");

    // The usual chart-book readings, with a thermal neutron on the limestone scale. What clay and water lack comes from
    // the well's shale and fluid points. The moduli of the first eight are the parameters mineral.NAME.k and .g.
    private static final List<Mineral> USUAL = List.of(
            Mineral.of(QUARTZ, 2.65, -0.04, 1.81, 55.5),
            Mineral.of(CALCITE, 2.71, 0, 5.08, 47.5),
            Mineral.of(DOLOMITE, 2.87, 0.025, 3.14, 43.5),
            Mineral.of(ANHYDRITE, 2.98, -0.015, 5.05, 50),
            Mineral.of(HALITE, 2.04, -0.02, 4.65, 67, NONE, 2.16),
            Mineral.of(COAL, 1.4, 0.55, 0.2, 125),
            Mineral.of(CLAY, NONE, NONE, 3.4),
            Mineral.of("plagioclase", 2.6, -0.02, 1.7, 49, NONE, 2.63),
            Mineral.of("k-feldspar", 2.53, -0.03, 2.86, 69, 220, 2.56, 37.5, 15),
            Mineral.of("mica", 2.82, 0.2, 2.4, 49, 270, NONE, 61.5, 41),
            Mineral.of("pyrite", 4.99, -0.03, 17, 39, NONE, NONE, 147, 132),
            Mineral.of("siderite", 3.89, 0.12, 14.7, 47, NONE, 3.96, 124, 51),
            Mineral.of("gypsum", 2.35, 0.6, 4, 52, NONE, 2.32, 42, 15),
            Mineral.of(WATER, NONE, 1, 0.36),
            Mineral.of(OIL, 0.8, 1, 0.12, 230),
            Mineral.of(GAS, 0.2, 0.3, 0.1, 230));

    private final Map<String, Mineral> changes;

    private MineralTable(Map<String, Mineral> changes) {
        this.changes = changes;
    }

    /** The usual table with the changes in a value of {@link #PARAMETER}. */
    public static MineralTable parse(String text) {
        MineralTable table = new MineralTable(Map.of());
        for (String entry : text.split(";", -1)) {
            if (!entry.isBlank()) {
                String[] words = entry.strip().replaceAll("\\s*=\\s*", "=").split("[\\s,:]+(?!\\d)", -1);
                String name = checkedName(words[0]);
                for (int k = 1; k < words.length; k++) {
                    String[] pair = words[k].split("=", 2);
                    Property property = property(pair[0]);
                    table = table.with(name, property, property.parse(name, pair.length > 1 ? pair[1] : ""));
                }
                table.checkComplete(name);
            }
        }
        return table;
    }

    /** A name in its standard spelling, if a mineral can have it. */
    public static String checkedName(String name) {
        if (!NAME.matcher(name.strip()).matches()) {
            throw refusal("A mineral's name in " + KEY + " must be one word, not \"" + name + "\".");
        }
        return name.strip().toLowerCase(Locale.ROOT);
    }

    private static Property property(String key) {
        return Stream.of(Property.values())
                .filter(property -> property.key().equalsIgnoreCase(key))
                .findFirst()
                .orElseThrow(() -> refusal("\"" + key + "\" in " + KEY + " is not a property of a mineral. They are "
                        + Stream.of(Property.values()).map(Property::key).collect(Collectors.joining(", ")) + "."));
    }

    private void checkComplete(String name) {
        Mineral given = changes.getOrDefault(name, Mineral.of(name));
        if (!isUsual(name) && !given.properties().keySet().containsAll(NEEDED)) {
            throw refusal(name + " is a new mineral, so " + KEY + " must give its density, neutron, pe and dt.");
        }
    }

    private static InvalidInputException refusal(String sentence) {
        return new InvalidInputException(InvalidInputException.Kind.PARAMETER, KEY, sentence);
    }

    public static boolean isUsual(String name) {
        return USUAL.stream().anyMatch(mineral -> mineral.name().equals(name));
    }

    public static boolean isFluid(String name) {
        return name.equals(WATER) || name.equals(OIL) || name.equals(GAS);
    }

    /** A copy with one value changed; NaN restores the usual value. */
    public MineralTable with(String name, Property property, double value) {
        Map<String, Mineral> changed = new LinkedHashMap<>(changes);
        changed.put(name, changes.getOrDefault(name, Mineral.of(name)).with(property, value));
        return new MineralTable(changed);
    }

    /** The user's value, if they gave one. */
    public Optional<Double> changed(String name, Property property) {
        return Optional.ofNullable(
                changes.getOrDefault(name, Mineral.of(name)).properties().get(property));
    }

    /** The changes, as a value of {@link #PARAMETER}. */
    public String text() {
        return changes.values().stream()
                .filter(mineral -> !mineral.properties().isEmpty())
                .map(mineral -> mineral.name()
                        + Stream.of(Property.values())
                                .filter(mineral.properties()::containsKey)
                                .map(property -> " " + property.key() + "=" + Statistics.text(mineral.get(property), 6))
                                .collect(Collectors.joining()))
                .collect(Collectors.joining("; "));
    }

    /** The segment's changes to the table. */
    public static MineralTable of(Result result, Segment segment) {
        return parse(result.setting(PARAMETER, segment).value());
    }

    /** Every row by its name, with clay read from the segment's shale and water from its fluid point. */
    public static Map<String, Mineral> rows(Result result, Segment segment) {
        Map<String, Mineral> rows = usualRows(result, segment);
        of(result, segment).changes.forEach((name, change) -> {
            Map<Property, Double> merged =
                    new HashMap<>(rows.getOrDefault(name, change).properties());
            merged.putAll(change.properties());
            rows.put(name, new Mineral(name, merged));
        });
        return rows;
    }

    /** As {@link #rows}, without the user's changes. */
    public static Map<String, Mineral> usualRows(Result result, Segment segment) {
        Map<String, Mineral> rows = new LinkedHashMap<>();
        USUAL.forEach(mineral -> rows.put(mineral.name(), mineral));
        rows.computeIfPresent(
                CLAY,
                (name, clay) -> clay.with(
                                Property.DENSITY, typical(result, segment, PorosityParameters.SHALE_DENSITY, 2.45))
                        .with(
                                Property.NEUTRON,
                                typical(result, segment, PorosityParameters.SHALE_NEUTRON, 0.35)
                                        + typical(LithologyLogs.neutronOffset(result), segment, 0))
                        .with(Property.SLOWNESS, typical(result, segment, SonicParameters.SHALE_SLOWNESS, 90)));
        rows.computeIfPresent(
                WATER,
                (name, water) -> water.with(
                                Property.DENSITY, typical(result, segment, PorosityParameters.FLUID_DENSITY, 1))
                        .with(Property.SLOWNESS, typical(result, segment, SonicParameters.FLUID_SLOWNESS, 189)));
        return rows;
    }

    /** One value for a segment of a parameter that may be a curve: an end point cannot change from sample to sample. */
    static double typical(Result result, Segment segment, Parameter parameter, double ifAbsent) {
        return typical(result.series(parameter), segment, ifAbsent);
    }

    private static double typical(Series values, Segment segment, double ifAbsent) {
        double first = values.at(segment.from());
        boolean isLevel = values.isConstant() || segment.indices().allMatch(i -> values.at(i) == first);
        return or(
                isLevel
                        ? first
                        : Statistics.median(
                                segment.indices().mapToDouble(values::at).toArray()),
                ifAbsent);
    }
}
