package org.poreline.well;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Curves as imported, on one depth axis, with their families recognised and converted. Immutable. */
public final class Well {
    private final String name;
    private final DepthAxis depth;
    private final List<Curve> curves;
    private final List<CoreTable> cores;
    private final Map<Family, String> chosen;
    private final Map<String, String> correctedUnits;
    private final Map<Family, Mapped> mapping;

    private Well(
            String name,
            DepthAxis depth,
            List<Curve> curves,
            List<CoreTable> cores,
            Map<Family, String> chosen,
            Map<String, String> correctedUnits) {
        this.name = name;
        this.depth = depth;
        this.curves = List.copyOf(curves);
        this.cores = List.copyOf(cores);
        this.chosen = Map.copyOf(chosen);
        this.correctedUnits = Map.copyOf(correctedUnits);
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
        this.mapping = Recognition.map(this.curves, depth, chosen, correctedUnits);
    }

    /** A well of these curves, which do not include the depth. */
    public static Well of(String name, DepthAxis depth, List<Curve> curves) {
        return new Well(name, depth, curves, List.of(), Map.of(), Map.of());
    }

    public String name() {
        return name;
    }

    public DepthAxis depth() {
        return depth;
    }

    /** The curves in their own units. */
    public List<Curve> curves() {
        return curves;
    }

    /** The curve of that name, in its own unit. Case matters only between names that differ in nothing else. */
    public Optional<Curve> curve(String curveName) {
        return named(curves, curveName);
    }

    /** The curve that serves as the family, in the family's unit. */
    public Optional<Curve> curve(Family family) {
        return Optional.ofNullable(mapping.get(family)).map(Mapped::converted);
    }

    public Map<Family, Mapped> mapping() {
        return mapping;
    }

    public List<CoreTable> cores() {
        return cores;
    }

    public Well withName(String newName) {
        return new Well(newName, depth, curves, cores, chosen, correctedUnits);
    }

    public Well withCores(List<CoreTable> newCores) {
        return new Well(name, depth, curves, newCores, chosen, correctedUnits);
    }

    public Well withCurve(Curve added) {
        List<Curve> all = new ArrayList<>(curves);
        all.add(added);
        return new Well(name, depth, all, cores, chosen, correctedUnits);
    }

    /** Corrects the depth's label; the numbers stay. */
    public Well withDepthUnit(DepthUnit unit) {
        return unit == depth.unit()
                ? this
                : new Well(name, depth.withUnit(unit), curves, cores, chosen, correctedUnits);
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
                            "The well has no curve " + curveName + " to give the unit " + unit + "."));
            all.set(curves.indexOf(curve), curve.withUnit(unit));
            corrected.put(curve.name(), unit);
        });
        return new Well(name, depth, all, cores, chosen, corrected);
    }

    /** Chooses the curves of some families by name, instead of the recognised ones. A blank name means none. */
    public Well withMapping(Map<Family, String> choices) {
        return choices.equals(chosen) ? this : new Well(name, depth, curves, cores, choices, correctedUnits);
    }

    static Optional<Curve> named(List<Curve> curves, String name) {
        return curves.stream()
                .filter(curve -> curve.name().equals(name))
                .findFirst()
                .or(() -> curves.stream()
                        .filter(curve -> curve.name().equalsIgnoreCase(name))
                        .findFirst());
    }
}
