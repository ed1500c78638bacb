package org.poreline.method;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.poreline.interpretation.Interpretation;
import org.poreline.well.Curve;
import org.poreline.well.Family;
import org.poreline.well.Interval;
import org.poreline.well.Quantity;
import org.poreline.well.Series;
import org.poreline.well.Statistics;
import org.poreline.well.Well;

/** All that follows from a well and an interpretation. Once the engine returns it, any thread may read it. */
public final class Result {
    /** The step of each method, in a result that the engine has returned. */
    final Map<Method, Step> steps;

    // Each method has a view of its own, whose trace records what it reads. The engine's result has none.
    private volatile Findings findings;
    private volatile @Nullable Trace trace;

    Result(Findings findings, @Nullable Trace trace, Map<Method, Step> steps) {
        this.findings = findings;
        this.trace = trace;
        this.steps = steps;
    }

    void turnTo(Findings otherFindings, Trace otherTrace) {
        findings = otherFindings;
        trace = otherTrace;
    }

    /** Whatever an edit can change is read through here. The question must not use this result. */
    <T> T ask(Object key, Function<Findings, T> question) {
        Trace recorder = trace;
        return recorder == null ? question.apply(findings) : recorder.read(findings, key, question);
    }

    /** The well as the methods saw it: units corrected, derived curves added, families mapped. */
    public Well well() {
        return findings.well;
    }

    /** A method that reads this runs again after every edit, so it should ask for its own settings and the picks. */
    public Interpretation interpretation() {
        return ask("interpretation", all -> all.interpretation);
    }

    /** The water picks, in depth order. */
    public List<Interval> picks() {
        return ask("picks", all -> all.interpretation.picks());
    }

    /** The computed curves, in the order of their methods. */
    public List<Curve> curves() {
        return ask("curves", all -> List.copyOf(all.curves.values()));
    }

    /** A computed curve. For an input, ask the {@link #well()}. */
    public Optional<Curve> curve(String mnemonic) {
        Optional<Curve> found = findings.curve(mnemonic);
        if (trace == null) {
            return found;
        }
        ask(
                List.of("curve", mnemonic),
                all -> all.curve(mnemonic).map(curve -> List.of(curve.name(), curve.unit(), curve.description())));
        return found.map(
                curve -> Curve.lazy(curve.name(), curve.unit(), curve.description(), () -> computed(mnemonic)));
    }

    private Series computed(String mnemonic) {
        return ask(List.of("values", mnemonic), all -> valuesOf(all.curve(mnemonic), all.well));
    }

    private static Series valuesOf(Optional<Curve> curve, Well well) {
        return curve.map(Curve::values)
                .orElseGet(() -> Series.constant(Double.NaN, well.depth().size()));
    }

    /** A family, output or numeric parameter down the whole well, if it has any value. */
    public Optional<Series> find(Quantity quantity) {
        return Optional.of(series(quantity))
                .filter(found -> found.isConstant() ? !Double.isNaN(found.at(0)) : found.hasData());
    }

    /** As {@link #find}, with NaN everywhere in place of nothing. A survey stands in for the TVD family. */
    public Series series(Quantity quantity) {
        if (quantity instanceof Parameter parameter) {
            return ask(parameter, all -> all.values.series(parameter));
        }
        if (quantity == Family.TVD && well().survey().isPresent()) {
            return findings.surveyedMetres.values();
        }
        return quantity instanceof Family family
                ? valuesOf(well().curve(family), well())
                : computed(((Output) quantity).mnemonic());
    }

    /** The parameter with that key, if a method that has started owns it. */
    public Optional<Parameter> parameter(String key) {
        return ask(List.of("parameter", key), all -> Optional.ofNullable(all.parameters.get(key)));
    }

    /** The values by depth of the numeric parameter with that key; NaN where it has none, or is not known. */
    public Series series(String key) {
        return parameter(key)
                .map(this::series)
                .orElseGet(() -> Series.constant(Double.NaN, well().depth().size()));
    }

    public Setting setting(Parameter parameter, Segment segment) {
        return ask(List.of("setting", parameter, segment), all -> all.values.setting(parameter, segment));
    }

    public List<Segment> segments() {
        return ask("segments", all -> all.segments);
    }

    /** The segment of the zone with that name, unless the zone holds no samples. */
    public Optional<Segment> segment(String zoneName) {
        return ask(
                List.of("segment", zoneName),
                all -> all.interpretation
                        .zone(zoneName)
                        .flatMap(zone -> all.segments.stream()
                                .filter(segment -> segment.name().equals(zone.name()))
                                .findFirst()));
    }

    public Segment segmentAt(int index) {
        for (Segment segment : segments()) {
            if (segment.contains(index)) {
                return segment;
            }
        }
        throw new IndexOutOfBoundsException(index);
    }

    /** Joins values that each segment computes in its own way into one curve. The functions run on all cores. */
    public Series bySegment(Function<Segment, IntToDoubleFunction> source) {
        double[] joined = new double[well().depth().size()];
        for (Segment segment : segments()) {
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
        return ask(
                "notes",
                all -> all.notes.stream()
                        .sorted(Comparator.comparing(Note::kind))
                        .toList());
    }

    /** The method that made a note; empty for a note on the curves or the zones. */
    public Optional<MethodInfo> methodOf(Note note) {
        return ask(note, all -> Optional.ofNullable(all.authors.get(note)));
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
        return ask(List.of("calibrated", parameter, segment), all -> all.values.isCalibrated(parameter, segment));
    }

    public List<Flag> flagsAt(int index) {
        return ask(
                List.of("flags", index),
                all -> all.flags.entrySet().stream()
                        .filter(flag -> flag.getValue().has(index))
                        .map(Map.Entry::getKey)
                        .toList());
    }

    /** How many samples of an interval carry each flag. Flags that none carries are left out. */
    public Map<Flag, Integer> flagCounts(Interval interval) {
        return flagCounts(well().depth().from(interval.top()), well().depth().to(interval.base()));
    }

    /** As {@link #flagCounts(Interval)}, for the samples {@code [from, to)}. */
    public Map<Flag, Integer> flagCounts(int from, int to) {
        Map<Flag, Integer> counts = new LinkedHashMap<>();
        ask(
                        List.of("flags", from, to),
                        all -> all.flags.entrySet().stream()
                                .map(flag -> Map.entry(
                                        flag.getKey(),
                                        flag.getValue().toBitSet().get(from, to).cardinality()))
                                .toList())
                .forEach(count -> counts.put(count.getKey(), count.getValue()));
        counts.values().removeIf(count -> count == 0);
        return counts;
    }

    /** The finding of that type that a method attached, such as the calibration. */
    public <T> Optional<T> detail(Class<T> type) {
        return ask(
                type,
                all -> all.details.stream()
                        .filter(type::isInstance)
                        .map(type::cast)
                        .findFirst());
    }

    /** As {@link #detail}, for a type of which there can be many. */
    public <T> List<T> details(Class<T> type) {
        return ask(
                List.of("details", type),
                all -> all.details.stream()
                        .filter(type::isInstance)
                        .map(type::cast)
                        .toList());
    }

    /** The equation, inputs and parameters behind a computed value. */
    public Optional<Explanation> explain(String mnemonic, int index) {
        Output output = ask(List.of("output", mnemonic), all -> Optional.ofNullable(all.outputs.get(mnemonic)))
                .orElse(null);
        if (output == null) {
            return Optional.empty();
        }
        return ask(List.of("derivation", mnemonic, index), all -> all.derivation(mnemonic, index))
                .map(derivation -> new Explanation(
                        new Output(mnemonic, curve(mnemonic).orElseThrow().unit(), output.label()),
                        series(output).at(index),
                        derivation.method(),
                        derivation.equation(),
                        derivation.terms().stream()
                                .map(term -> term(term, index))
                                .toList(),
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
                ? family == Family.TVD && well().survey().isPresent()
                        ? "survey"
                        : well().curve(family)
                                .map(curve -> "log " + curve.name())
                                .orElse("not logged")
                : "computed, " + ((Output) quantity).mnemonic();
        return new Explanation.Term(
                quantity.label(), Statistics.text(series(quantity).at(index), 5), quantity.unit(), origin);
    }
}
