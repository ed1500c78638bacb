package org.poreline.well.internal;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.poreline.well.Curve;
import org.poreline.well.DepthUnit;
import org.poreline.well.Family;
import org.poreline.well.Identity;
import org.poreline.well.Identity.Item;
import org.poreline.well.Mapped;
import org.poreline.well.Statistics;
import org.poreline.well.Unit;
import org.poreline.well.Well;

/** What a well's header says of how it was drilled and logged. Values that are blank, null or impossible are not given. */
public final class Acquisition {
    /** A number, perhaps with a fraction as in 8 1/2, then perhaps its unit, then perhaps "at" another. */
    private static final Pattern MEASURE = Pattern.compile(
            "(?<whole>[-+]?\\d*[.,]?\\d+)([ -](?<over>\\d+)/(?<under>[1-9]\\d*))?\\s*(?<unit>[^@\\d,;][^@,;]*?)?\\s*((@|(?i:\\bat\\b))\\s*(?<at>.*))?");

    private final List<Item> header;
    private final DepthUnit depthUnit;

    /**
     * A value and where it was found.
     *
     * @param source the end of a sentence, such as "from the header's BS"
     */
    public record Stated<T>(T value, String source) {}

    Acquisition(List<Item> header, DepthUnit depthUnit) {
        this.header = header;
        this.depthUnit = depthUnit;
    }

    public static Acquisition of(Well well) {
        return new Acquisition(well.identity().header(), well.depth().unit());
    }

    /** The scale of the curve that serves as the neutron: by its own words, or else by the header. */
    public static Optional<Stated<Matrix>> neutronMatrix(Well well) {
        return Optional.ofNullable(well.mapping().get(Family.NEUTRON))
                .flatMap(mapped -> of(well).neutronMatrix(mapped.source()));
    }

    /** Where the bulk density was worked back from a density porosity, the matrix density that the file states for it. */
    public static Optional<Stated<Double>> densityPorosityMatrix(Well well) {
        return Optional.ofNullable(well.mapping().get(Family.DENSITY))
                .map(Mapped::source)
                .filter(curve -> new Reading(curve, Family.DENSITY).isDensityPorosity())
                .flatMap(of(well)::matrixDensity);
    }

    /** A run's header does not go with its curves into another well, so the matrix that it states goes in a description. */
    public static Curve withItsMatrix(Curve curve, Well run) {
        Acquisition header = of(run);
        Optional<String> matrix = run.mapping().values().stream()
                .filter(mapped ->
                        mapped.source().equals(curve) && Matrix.of(curve).isEmpty())
                .flatMap(mapped -> mapped.family() == Family.NEUTRON
                        ? header.headersMatrix().map(stated -> stated.value().label()).stream()
                        : new Reading(curve, mapped.family()).isDensityPorosity()
                                ? header.matrixDensity(curve).map(stated -> Statistics.text(stated.value(), 3)).stream()
                                : Stream.<String>empty())
                .findFirst();
        return matrix.map(text -> Curve.of(
                        curve.name(),
                        curve.unit(),
                        (curve.description() + " (matrix " + text + ")").strip(),
                        curve.values()))
                .orElse(curve);
    }

    /** A well's identity, with the bit sizes of another of its runs added to the header. */
    public static Identity withBitsOf(Well run, Well well) {
        Identity known = well.identity();
        Stream<Item> bits =
                of(run).all("bit", item -> inches(item).map(any -> item)).map(Stated::value);
        List<Item> added = bits.filter(item -> !known.header().contains(item)).toList();
        return new Identity(
                known.name(),
                known.uwi(),
                known.field(),
                known.company(),
                known.location(),
                Stream.concat(known.header().stream(), added.stream()).toList());
    }

    Optional<Stated<Matrix>> neutronMatrix(Curve neutron) {
        return Matrix.of(neutron)
                .map(matrix -> new Stated<>(matrix, "as the name or description of " + neutron.name() + " says"))
                .or(this::headersMatrix);
    }

    private Optional<Stated<Matrix>> headersMatrix() {
        return first("neutron-matrix", item -> Matrix.in(Vocabulary.plain(item.value())));
    }

    /** The matrix density, in g/cm3, with which a density porosity was computed. */
    Optional<Stated<Double>> matrixDensity(Curve porosity) {
        return Matrix.of(porosity)
                .map(matrix -> new Stated<>(matrix.density(), "as its name or description says"))
                .or(this::matrixDensity)
                .or(() -> headersMatrix()
                        .map(stated -> new Stated<>(stated.value().density(), stated.source())));
    }

    private Optional<Stated<Double>> matrixDensity() {
        return first(
                "matrix-density",
                item -> measure(item, 2.4, 3.1, "g/cm3", "kg/m3")
                        .or(() -> Matrix.in(Vocabulary.plain(item.value())).map(Matrix::density)));
    }

    Optional<Stated<Double>> fluidDensity() {
        return first("pore-fluid-density", item -> measure(item, 0.7, 1.3, "g/cm3", "kg/m3"));
    }

    /** In inches, one for each hole section that the header lists. */
    public List<Stated<Double>> bitSizes() {
        return all("bit", item -> inches(item)).toList();
    }

    private static Optional<Double> inches(Item bit) {
        return measure(bit, 3.5, 40, "in", "mm", "m");
    }

    public Optional<Stated<Boolean>> isOilMud() {
        return first("mud", item -> {
            String words = Vocabulary.plain(item.value());
            return Vocabulary.of("oil-mud").finds("words", words)
                    ? Optional.of(true)
                    : Optional.of(false)
                            .filter(any -> Vocabulary.of("water-mud").finds("words", words));
        });
    }

    /** In ohm.m. It is of use only with its {@link #rmfTemperature}. */
    public Optional<Stated<Double>> rmf() {
        return first("rmf", item -> measure(item, 0.005, 100, "ohm.m"));
    }

    /** In °C. */
    public Optional<Stated<Double>> rmfTemperature() {
        return first("rmf", item -> {
                    Matcher measure = MEASURE.matcher(item.value().strip());
                    return measure.matches() && measure.group("at") != null
                            ? temperature(new Item("", "", measure.group("at"), ""), 1)
                            : Optional.<Double>empty();
                })
                .or(() -> first("rmf-temperature", item -> temperature(item, 1)));
    }

    /** In °C, as it was measured, with no correction for the cooling by the mud. */
    public Optional<Stated<Double>> bottomHoleTemperature() {
        return first("bottom-hole-temperature", item -> temperature(item, 10));
    }

    /** Measured depth, in metres. */
    public Optional<Stated<Double>> totalDepth() {
        return first("total-depth", item -> inUnit(item, 10, 15_000, "m", depthUnit.symbol()));
    }

    /** With no unit, it is in °F in a well that is measured in feet. Zero stands for "not measured". */
    private Optional<Double> temperature(Item item, double lowest) {
        return inUnit(item, lowest, 350, "°C", depthUnit == DepthUnit.FOOT ? "°F" : "°C");
    }

    /** In the first of the units, which are also those that a number with no unit may be in. */
    private static Optional<Double> measure(Item item, double low, double high, String... units) {
        return Stream.of(units)
                .flatMap(unit -> inUnit(item, low, high, units[0], unit).stream())
                .findFirst();
    }

    private static Optional<Double> inUnit(Item item, double low, double high, String wanted, String otherwise) {
        Matcher measure = MEASURE.matcher(item.value().strip());
        if (!measure.matches()) {
            return Optional.empty();
        }
        double number = Double.parseDouble(measure.group("whole").replace(',', '.'))
                + (measure.group("over") == null
                        ? 0
                        : Double.parseDouble(measure.group("over")) / Double.parseDouble(measure.group("under")));
        Unit target = Unit.of(wanted);
        Unit unit = Stream.of(item.unit(), Objects.toString(measure.group("unit"), ""))
                .map(text ->
                        target.dimension() == Unit.Dimension.TEMPERATURE && text.equalsIgnoreCase("F") ? "°F" : text)
                .flatMap(text -> Unit.parse(text).stream())
                .filter(found -> found.dimension() == target.dimension())
                .findFirst()
                .orElse(Unit.of(otherwise));
        return Optional.of(unit.convert(number, target)).filter(value -> number != 0 && value >= low && value <= high);
    }

    private <T> Optional<Stated<T>> first(String section, Function<Item, Optional<T>> read) {
        return all(section, read).findFirst();
    }

    /** The items with a listed mnemonic, the preferred first, and then those with its words. */
    private <T> Stream<Stated<T>> all(String section, Function<Item, Optional<T>> read) {
        Vocabulary words = Vocabulary.of(section);
        List<Item> given =
                header.stream().filter(item -> !item.value().isBlank()).toList();
        List<String> names = given.stream()
                .map(item -> Vocabulary.plain(item.name()).replace(" ", ""))
                .toList();
        Stream<Item> named = words.list("names").stream()
                .flatMap(name -> IntStream.range(0, given.size())
                        .filter(k -> names.get(k).equals(name))
                        .mapToObj(given::get));
        Stream<Item> described = given.stream()
                .filter(item -> words.finds("words", Vocabulary.plain(item.description()))
                        || words.finds("words", Vocabulary.plain(item.name())));
        return Stream.concat(named, described)
                .distinct()
                .flatMap(item -> read.apply(item).map(value -> new Stated<>(value, sourceOf(item))).stream());
    }

    private static String sourceOf(Item item) {
        return "from the header's " + item.name() + " (" + (item.value() + " " + item.unit()).strip() + ")";
    }
}
