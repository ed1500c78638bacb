package org.poreline.method;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArraySet;
import org.jspecify.annotations.Nullable;
import org.poreline.interpretation.Interpretation;
import org.poreline.interpretation.Zone;
import org.poreline.well.Curve;
import org.poreline.well.DepthScale;
import org.poreline.well.Interval;
import org.poreline.well.Quantity;
import org.poreline.well.Unit;
import org.poreline.well.Well;

/** What the methods have found so far. They write it through a {@link Run}, and everyone reads it through a {@link Result}. */
final class Findings {
    /** An output's equation in a segment. */
    record Derivation(MethodInfo method, Segment segment, String equation, List<Quantity> terms) {}

    // A list that is never altered, latest first, so that a copy of the findings can share it.
    private static final class Derivations {
        final Derivation latest;
        final @Nullable Derivations earlier;

        Derivations(Derivation latest, @Nullable Derivations earlier) {
            this.latest = latest;
            this.earlier = earlier;
        }
    }

    private static final String CURVES = "Curves";

    final Well well;
    final Interpretation interpretation;
    final List<Segment> segments;
    final Curve surveyedMetres;
    // Copies share the notes. A method that is run again makes the same ones, and each is kept once.
    final Set<Note> notes;
    final Map<Note, MethodInfo> authors;

    final ParameterValues values;
    final Map<String, Parameter> parameters = new HashMap<>();
    final Map<String, Output> outputs = new HashMap<>();
    final Map<String, Curve> curves = new LinkedHashMap<>();
    private final Map<String, Derivations> derivations = new HashMap<>();
    final Map<Flag, Marks> flags = new LinkedHashMap<>();
    final List<Object> details = new ArrayList<>();
    final Map<Output, String> whyMissing = new HashMap<>();
    final Set<Interval> acceptedPicks = new HashSet<>();
    final Map<Interval, String> whyRejected = new HashMap<>();

    Findings(Well well, Interpretation interpretation, List<MethodInfo> methods) {
        this.well = well;
        this.interpretation = interpretation;
        segments = Segment.partition(well.depth(), interpretation.zones());
        surveyedMetres = Curve.lazy(
                "TVD",
                "m",
                "",
                () -> Unit.of(well.depth().unit().symbol()).convert(well.path().series(DepthScale.TVD), Unit.of("m")));
        notes = new CopyOnWriteArraySet<>();
        authors = new ConcurrentHashMap<>();
        values = new ParameterValues(
                interpretation, methods, segments, well.depth().size(), this::named, this::warnOfCurve);
        well.mapping().values().stream()
                .filter(mapped -> !mapped.remark().isEmpty())
                .forEach(mapped -> warnOfCurve(mapped.remark()));
        for (Zone zone : interpretation.zones()) {
            if (segments.stream().noneMatch(segment -> segment.name().equals(zone.name()))) {
                notes.add(new Note(
                        Note.Kind.WARNING,
                        "Zones",
                        "Zone " + zone.name() + " (" + zone.interval() + ") holds no samples."));
            }
        }
    }

    /** A copy, which later writes to the original do not change. */
    Findings(Findings original) {
        well = original.well;
        interpretation = original.interpretation;
        segments = original.segments;
        surveyedMetres = original.surveyedMetres;
        notes = original.notes;
        authors = original.authors;
        values = original.values.over(this::named);
        restore(original);
    }

    /** Takes back all that was written since that copy was made. */
    void restore(Findings copy) {
        values.restore(copy.values);
        replace(parameters, copy.parameters);
        replace(outputs, copy.outputs);
        replace(curves, copy.curves);
        replace(derivations, copy.derivations);
        replace(flags, copy.flags);
        replace(whyMissing, copy.whyMissing);
        replace(whyRejected, copy.whyRejected);
        details.clear();
        details.addAll(copy.details);
        acceptedPicks.clear();
        acceptedPicks.addAll(copy.acceptedPicks);
    }

    static <K, V> void replace(Map<K, V> contents, Map<K, V> others) {
        contents.clear();
        contents.putAll(others);
    }

    Optional<Curve> curve(String mnemonic) {
        return Optional.ofNullable(curves.get(mnemonic.toUpperCase(Locale.ROOT)));
    }

    void add(Output output, Derivation derivation) {
        derivations.compute(output.mnemonic(), (mnemonic, earlier) -> new Derivations(derivation, earlier));
    }

    /** The last one recorded for a sample. */
    Optional<Derivation> derivation(String mnemonic, int index) {
        for (Derivations rest = derivations.get(mnemonic); rest != null; rest = rest.earlier) {
            if (rest.latest.segment.contains(index)) {
                return Optional.of(rest.latest);
            }
        }
        return Optional.empty();
    }

    private Optional<Curve> named(String name) {
        return well.curve(name).or(() -> curve(name));
    }

    private void warnOfCurve(String sentence) {
        notes.add(new Note(Note.Kind.WARNING, CURVES, sentence));
    }

    void note(MethodInfo method, Note.Kind kind, String sentence) {
        Note note = new Note(kind, method.title(), sentence);
        authors.put(note, method);
        notes.add(note);
    }
}
