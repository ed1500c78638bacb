package org.poreline.method;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.poreline.interpretation.Interpretation;
import org.poreline.interpretation.Zone;
import org.poreline.well.Curve;
import org.poreline.well.DepthScale;
import org.poreline.well.Family;
import org.poreline.well.Interval;
import org.poreline.well.Quantity;
import org.poreline.well.Series;
import org.poreline.well.Statistics;
import org.poreline.well.Unit;
import org.poreline.well.Well;

/** All that follows from a well and an interpretation. Once the engine returns it, any thread may read it. */
public final class Result {
    record Derivation(MethodInfo method, Segment segment, String equation, List<Quantity> terms) {}

    private static final String CURVES = "Curves";

    final ParameterValues values;
    private final Map<Note, MethodInfo> authors = new HashMap<>();
    private final Well well;
    private final Curve surveyedMetres;
    private final Interpretation interpretation;
    private final List<Segment> segments;
    private final Map<String, Parameter> parameters = new HashMap<>();
    private final Map<String, Output> outputs = new HashMap<>();
    private final Map<String, Curve> curves = new LinkedHashMap<>();
    private final Map<String, List<Derivation>> derivations = new HashMap<>();
    private final Map<Flag, Marks> flags = new LinkedHashMap<>();
    private final Set<Note> notes = new CopyOnWriteArraySet<>();
    private final List<Object> details = new ArrayList<>();

    Result(Well well, Interpretation interpretation, List<MethodInfo> methods) {
        this.well = well;
        this.surveyedMetres = Curve.lazy(
                "TVD",
                "m",
                "",
                () -> Unit.of(well.depth().unit().symbol()).convert(well.path().series(DepthScale.TVD), Unit.of("m")));
        this.interpretation = interpretation;
        this.segments = Segment.partition(well.depth(), interpretation.zones());
        this.values = new ParameterValues(
                interpretation.settings(),
                methods,
                segments,
                well.depth().size(),
                name -> well.curve(name).or(() -> curve(name)),
                text -> add(new Note(Note.Kind.WARNING, CURVES, text)));
        well.mapping().values().stream()
                .filter(mapped -> !mapped.remark().isEmpty())
                .forEach(mapped -> add(new Note(Note.Kind.WARNING, CURVES, mapped.remark())));
        for (Zone zone : interpretation.zones()) {
            if (segment(zone.name()).isEmpty()) {
                add(new Note(
                        Note.Kind.WARNING,
                        "Zones",
                        "Zone " + zone.name() + " (" + zone.interval() + ") holds no samples."));
            }
        }
    }

    /** The well as the methods saw it: units corrected, derived curves added, families mapped. */
    public Well well() {
        return well;
    }

    public Interpretation interpretation() {
        return interpretation;
    }

    /** The computed curves, in the order of their methods. */
    public List<Curve> curves() {
        return List.copyOf(curves.values());
    }

    /** A computed curve. For an input, ask the {@link #well()}. */
    public Optional<Curve> curve(String mnemonic) {
        return Optional.ofNullable(curves.get(mnemonic.toUpperCase(Locale.ROOT)));
    }

    /** A family, output or numeric parameter down the whole well, if it has any value. */
    public Optional<Series> find(Quantity quantity) {
        return Optional.of(series(quantity))
                .filter(found -> found.isConstant() ? !Double.isNaN(found.at(0)) : found.hasData());
    }

    /** As {@link #find}, with NaN everywhere in place of nothing. A survey stands in for the TVD family. */
    public Series series(Quantity quantity) {
        if (quantity instanceof Parameter parameter) {
            return values.series(parameter);
        }
        if (quantity == Family.TVD && well.survey().isPresent()) {
            return surveyedMetres.values();
        }
        Optional<Curve> curve =
                quantity instanceof Family family ? well.curve(family) : curve(((Output) quantity).mnemonic());
        return curve.map(Curve::values)
                .orElseGet(() -> Series.constant(Double.NaN, well.depth().size()));
    }

    /** The parameter with that key, if a method that has started owns it. */
    public Optional<Parameter> parameter(String key) {
        return Optional.ofNullable(parameters.get(key));
    }

    /** The values by depth of the numeric parameter with that key; NaN where it has none, or is not known. */
    public Series series(String key) {
        return parameter(key)
                .map(values::series)
                .orElseGet(() -> Series.constant(Double.NaN, well.depth().size()));
    }

    public Setting setting(Parameter parameter, Segment segment) {
        return values.setting(parameter, segment);
    }

    public List<Segment> segments() {
        return segments;
    }

    /** The segment of the zone with that name, unless the zone holds no samples. */
    public Optional<Segment> segment(String zoneName) {
        Optional<Zone> zone = interpretation.zone(zoneName);
        return segments.stream()
                .filter(segment -> zone.isPresent() && segment.zone().equals(zone))
                .findFirst();
    }

    public Segment segmentAt(int index) {
        return segments.stream()
                .filter(segment -> segment.contains(index))
                .findFirst()
                .orElseThrow(() -> new IndexOutOfBoundsException(index));
    }

    /** Joins values that each segment computes in its own way into one curve. The functions run on all cores. */
    public Series bySegment(Function<Segment, IntToDoubleFunction> source) {
        double[] joined = new double[well.depth().size()];
        for (Segment segment : segments) {
            IntToDoubleFunction valueAt = source.apply(segment);
            segment.inBlocks((from, to) -> {
                for (int i = from; i < to; i++) {
                    joined[i] = valueAt.applyAsDouble(i);
                }
            });
        }
        return Series.wrap(joined);
    }

    /** Warnings, then assumptions, then the methods skipped. */
    public List<Note> notes() {
        return notes.stream().sorted(Comparator.comparing(Note::kind)).toList();
    }

    /** The method that made a note; empty for a note on the curves or the zones. */
    public Optional<MethodInfo> methodOf(Note note) {
        return Optional.ofNullable(authors.get(note));
    }

    /** The notes of one kind from the method that computes an output or owns a parameter. */
    public List<Note> notesOn(Quantity quantity, Note.Kind kind) {
        return notes().stream()
                .filter(note -> note.kind() == kind
                        && methodOf(note)
                                .filter(method -> Stream.concat(method.outputs().stream(), method.parameters().stream())
                                        .anyMatch(quantity::equals))
                                .isPresent())
                .toList();
    }

    /** Whether the parameter's value in a segment was found from the water picks. */
    public boolean isCalibrated(Parameter parameter, Segment segment) {
        return values.isCalibrated(parameter, segment);
    }

    public List<Flag> flagsAt(int index) {
        return flags.keySet().stream().filter(flag -> marks(flag).has(index)).toList();
    }

    /** How many samples of an interval carry each flag. Flags that none carries are left out. */
    public Map<Flag, Integer> flagCounts(Interval interval) {
        return flagCounts(well.depth().from(interval.top()), well.depth().to(interval.base()));
    }

    /** As {@link #flagCounts(Interval)}, for the samples {@code [from, to)}. */
    public Map<Flag, Integer> flagCounts(int from, int to) {
        Map<Flag, Integer> counts = new LinkedHashMap<>();
        flags.forEach(
                (flag, marks) -> counts.put(flag, marks.toBitSet().get(from, to).cardinality()));
        counts.values().removeIf(count -> count == 0);
        return counts;
    }

    /** The finding of that type that a method attached, such as the calibration. */
    public <T> Optional<T> detail(Class<T> type) {
        return details.stream().filter(type::isInstance).map(type::cast).findFirst();
    }

    /** The equation, inputs and parameters behind a computed value. */
    public Optional<Explanation> explain(String mnemonic, int index) {
        Output output = outputs.get(mnemonic);
        if (output == null) {
            return Optional.empty();
        }
        return derivations.getOrDefault(mnemonic, List.of()).stream()
                .filter(derivation -> derivation.segment.contains(index))
                .reduce((earlier, later) -> later)
                .map(derivation -> new Explanation(
                        new Output(mnemonic, curve(mnemonic).orElseThrow().unit(), output.label()),
                        series(output).at(index),
                        derivation.method,
                        derivation.equation,
                        derivation.terms.stream().map(term -> term(term, index)).toList(),
                        flagsAt(index).stream()
                                .filter(flag -> flag.mnemonic().equals(mnemonic))
                                .toList()));
    }

    private Explanation.Term term(Quantity quantity, int index) {
        if (quantity instanceof Parameter parameter) {
            Segment segment = segmentAt(index);
            Setting setting = setting(parameter, segment);
            String curve = setting.value().startsWith(Parameter.CURVE_PREFIX) ? setting.value() + ", " : "";
            String origin = switch (setting.origin()) {
                case ZONE -> curve + "set for " + segment.name();
                case WELL -> curve + "set for the well";
                case ASSUMED -> setting.reason();
                case DEFAULT -> "default";
                case NONE -> "not set";
            };
            return new Explanation.Term(
                    parameter.label() + " (" + parameter.key() + ")",
                    parameter.isNumeric() ? Statistics.text(series(parameter).at(index), 5) : setting.value(),
                    parameter.unit(),
                    origin);
        }
        String origin = quantity instanceof Family family
                ? family == Family.TVD && well.survey().isPresent()
                        ? "survey"
                        : well.curve(family).map(curve -> "log " + curve.name()).orElse("not logged")
                : "computed, " + ((Output) quantity).mnemonic();
        return new Explanation.Term(
                quantity.label(), Statistics.text(series(quantity).at(index), 5), quantity.unit(), origin);
    }

    void begin(MethodInfo method) {
        method.parameters().forEach(parameter -> parameters.put(parameter.key(), parameter));
    }

    void add(MethodInfo method, Note note) {
        authors.put(note, method);
        add(note);
    }

    void add(Note note) {
        notes.add(note);
    }

    void add(Output output, Curve curve) {
        outputs.put(output.mnemonic(), output);
        curves.put(output.mnemonic(), curve);
    }

    void add(Output output, Derivation derivation) {
        derivations.computeIfAbsent(output.mnemonic(), key -> new ArrayList<>()).add(derivation);
    }

    Marks marks(Flag flag) {
        return flags.computeIfAbsent(flag, key -> new Marks(well.depth().size()));
    }

    void attach(Object detail) {
        details.add(detail);
    }
}
