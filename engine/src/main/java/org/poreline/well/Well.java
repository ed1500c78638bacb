package org.poreline.well;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.poreline.well.internal.ArrayNames;
import org.poreline.well.internal.Recognition;

/**
 * Everything that is known of a well: its identity, datum and path, its tables of points and intervals, and its curves
 * as imported, on one depth axis, with their families recognised and converted. Immutable.
 */
public final class Well {
    /** All that is known of a well besides its logs. */
    private record Facts(
            Identity identity, Datum datum, Optional<Survey> survey, List<Points> points, List<Intervals> intervals) {}

    /** The depths and the recognised families, which need the values of the curves. */
    private record Logs(DepthAxis depth, Map<Family, Mapped> mapping) {}

    private final Facts facts;
    private final List<Curve> curves;
    private final Map<Family, String> chosen;
    private final Map<String, String> correctedUnits;
    private final Supplier<Logs> source;
    private volatile @Nullable Logs logs;
    private volatile @Nullable WellPath path;
    private volatile @Nullable List<ArrayLog> arrays;

    private Well(
            Facts facts,
            Supplier<Logs> source,
            List<Curve> curves,
            Map<Family, String> chosen,
            Map<String, String> correctedUnits) {
        this.facts = facts;
        this.source = source;
        this.curves = List.copyOf(curves);
        this.chosen = Map.copyOf(chosen);
        this.correctedUnits = Map.copyOf(correctedUnits);
    }

    private Well(
            Facts facts,
            DepthAxis depth,
            List<Curve> curves,
            Map<Family, String> chosen,
            Map<String, String> correctedUnits) {
        this(
                facts,
                known(recognised(facts.identity, depth, List.copyOf(curves), chosen, correctedUnits.keySet())),
                curves,
                chosen,
                correctedUnits);
    }

    // The same logs under the same header need not be recognised again.
    private Well(Well same, Facts facts) {
        this(facts, same.source, same.curves, same.chosen, same.correctedUnits);
        logs = same.logs;
    }

    private static Supplier<Logs> known(Logs logs) {
        return () -> logs;
    }

    private static Logs recognised(
            Identity identity,
            DepthAxis depth,
            List<Curve> curves,
            Map<Family, String> chosen,
            Set<String> correctedUnits) {
        Set<String> names = new HashSet<>();
        for (Curve curve : curves) {
            if (!names.add(curve.name())) {
                throw new InvalidInputException("The well already has a curve named " + curve.name() + ".");
            }
            if (curve.values().size() != depth.size()) {
                throw new InvalidInputException(
                        curve.name() + " has " + curve.values().size() + " values for " + depth.size() + " depths.");
            }
        }
        return new Logs(depth, Recognition.map(curves, depth, identity, chosen, correctedUnits));
    }

    private Logs logs() {
        Logs known = logs;
        if (known == null) {
            known = source.get();
            logs = known;
        }
        return known;
    }

    /**
     * A well whose depths and {@link Curve#lazy lazy} curves are read when they are first needed, as from a store of many wells.
     * Whatever is wrong with them is refused then.
     */
    public static Well lazy(Identity identity, Supplier<DepthAxis> depth, List<Curve> curves) {
        List<Curve> own = List.copyOf(curves);
        // Wells that differ only in their facts must share one axis and one mapping.
        AtomicReference<@Nullable Logs> shared = new AtomicReference<>();
        Supplier<Logs> once = () -> Objects.requireNonNull(shared.updateAndGet(
                read -> read != null ? read : recognised(identity, depth.get(), own, Map.of(), Set.of())));
        return new Well(
                new Facts(identity, Datum.UNKNOWN, Optional.empty(), List.of(), List.of()),
                once,
                own,
                Map.of(),
                Map.of());
    }

    /** A well of these curves, which do not include the depth. */
    public static Well of(String name, DepthAxis depth, List<Curve> curves) {
        return new Well(
                new Facts(Identity.named(name), Datum.UNKNOWN, Optional.empty(), List.of(), List.of()),
                depth,
                curves,
                Map.of(),
                Map.of());
    }

    public String name() {
        return facts.identity.name();
    }

    public Identity identity() {
        return facts.identity;
    }

    public Datum datum() {
        return facts.datum;
    }

    /** The survey as it was given. For depths, ask the {@link #path()}. */
    public Optional<Survey> survey() {
        return facts.survey;
    }

    public WellPath path() {
        WellPath known = path;
        if (known == null) {
            known = new WellPath(depth(), facts.datum, facts.survey, curve(Family.TVD));
            path = known;
        }
        return known;
    }

    /** Its tables of points, of every kind. */
    public List<Points> points() {
        return facts.points;
    }

    /** Its tables of intervals, of every kind. */
    public List<Intervals> intervals() {
        return facts.intervals;
    }

    public DepthAxis depth() {
        return logs().depth;
    }

    /** The curves in their own units, with each element of an array log among them. */
    public List<Curve> curves() {
        return curves;
    }

    /** The curve of that name, in its own unit. Case matters only between names that differ in nothing else. */
    public Optional<Curve> curve(String curveName) {
        return Recognition.named(curves, curveName);
    }

    /** Its array logs, such as T2 distributions. They are recognised by the names of their elements. */
    public List<ArrayLog> arrays() {
        List<ArrayLog> known = arrays;
        if (known == null) {
            known = ArrayNames.find(curves);
            arrays = known;
        }
        return known;
    }

    /** The array log of that name, in any case. */
    public Optional<ArrayLog> array(String arrayName) {
        return arrays().stream()
                .filter(array -> array.name().equalsIgnoreCase(arrayName))
                .findFirst();
    }

    /** The curves that are no element of an array log. */
    public List<Curve> singleCurves() {
        Set<Curve> elements = new HashSet<>();
        arrays().forEach(array -> elements.addAll(array.elements()));
        return curves.stream().filter(curve -> !elements.contains(curve)).toList();
    }

    /** The curve that serves as the family, in the family's unit. */
    public Optional<Curve> curve(Family family) {
        return Optional.ofNullable(mapping().get(family)).map(Mapped::converted);
    }

    public Map<Family, Mapped> mapping() {
        return logs().mapping;
    }

    /** The numbers of those tables of points that are core. */
    public List<CoreTable> cores() {
        return facts.points.stream().filter(Well::isCore).map(Points::asCore).toList();
    }

    private static boolean isCore(Points table) {
        return table.kind().equals(Points.CORE);
    }

    public Well withName(String newName) {
        return withIdentity(facts.identity.withName(newName));
    }

    public Well withIdentity(Identity identity) {
        return with(new Facts(identity, facts.datum, facts.survey, facts.points, facts.intervals));
    }

    public Well withDatum(Datum datum) {
        return with(new Facts(facts.identity, datum, facts.survey, facts.points, facts.intervals));
    }

    /** With this survey, or with none. */
    public Well withSurvey(Optional<Survey> survey) {
        return with(new Facts(facts.identity, facts.datum, survey, facts.points, facts.intervals));
    }

    public Well withPoints(List<Points> points) {
        return with(new Facts(facts.identity, facts.datum, facts.survey, List.copyOf(points), facts.intervals));
    }

    public Well withIntervals(List<Intervals> intervals) {
        return with(new Facts(facts.identity, facts.datum, facts.survey, facts.points, List.copyOf(intervals)));
    }

    private Well with(Facts changed) {
        if (changed.equals(facts)) {
            return this;
        }
        return changed.identity.header().equals(facts.identity.header())
                ? new Well(this, changed)
                : new Well(changed, depth(), curves, chosen, correctedUnits);
    }

    /** The same well with other logs, whose families are recognised afresh. Its tables must be in the new axis's unit. */
    public Well withLogs(DepthAxis newDepth, List<Curve> newCurves) {
        return new Well(facts, newDepth, newCurves, Map.of(), Map.of());
    }

    /** Replaces the core. A table that is unchanged keeps its columns of text. */
    public Well withCores(List<CoreTable> newCores) {
        Stream<Points> cores = newCores.stream()
                .map(core -> facts.points.stream()
                        .filter(old -> isCore(old) && old.asCore().equals(core))
                        .findFirst()
                        .orElseGet(
                                () -> new Points(Points.CORE, core.name(), DepthScale.MD, core.columns(), List.of())));
        return withPoints(Stream.concat(cores, facts.points.stream().filter(table -> !isCore(table)))
                .toList());
    }

    public Well withCurve(Curve added) {
        List<Curve> all = new ArrayList<>(curves);
        all.add(added);
        return new Well(facts, depth(), all, chosen, correctedUnits);
    }

    /** Corrects the depth's label; the numbers stay. */
    public Well withDepthUnit(DepthUnit unit) {
        return unit == depth().unit() ? this : new Well(facts, depth().withUnit(unit), curves, chosen, correctedUnits);
    }

    /** Corrects the labels of curves, by name. Inference never overrules these. */
    public Well withUnits(Map<String, String> units) {
        if (units.isEmpty()) {
            return this;
        }
        List<Curve> all = new ArrayList<>(curves);
        Map<String, String> corrected = new HashMap<>(correctedUnits);
        units.forEach((curveName, unit) -> {
            Curve curve = curve(curveName)
                    .orElseThrow(() -> new InvalidInputException(
                            InvalidInputException.Kind.UNIT,
                            curveName,
                            "The well has no curve " + curveName + " to give the unit " + unit + "."));
            all.set(curves.indexOf(curve), curve.withUnit(unit));
            corrected.put(curve.name(), unit);
        });
        return new Well(facts, depth(), all, chosen, corrected);
    }

    /** Chooses the curves of some families by name, instead of the recognised ones. A blank name means none. */
    public Well withMapping(Map<Family, String> choices) {
        return choices.equals(chosen) ? this : new Well(facts, depth(), curves, choices, correctedUnits);
    }
}
