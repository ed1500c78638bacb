package org.poreline.interpretation;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.poreline.well.DepthUnit;
import org.poreline.well.Family;

/**
 * What the user changed about how the imported curves are read.
 *
 * @param depthUnit the depth's true unit, where the file's is wrong
 * @param units corrected units, by curve name
 * @param derived new curves, each of which may use those before it
 * @param mapping the curve chosen for a family; a blank name means none
 */
public record CurveSetup(
        Optional<DepthUnit> depthUnit,
        Map<String, String> units,
        List<DerivedCurve> derived,
        Map<Family, String> mapping) {
    public static final CurveSetup AS_IMPORTED = new CurveSetup(Optional.empty(), Map.of(), List.of(), Map.of());

    public CurveSetup {
        units = Collections.unmodifiableMap(new TreeMap<>(units));
        derived = List.copyOf(derived);
        mapping = Collections.unmodifiableMap(new TreeMap<>(mapping));
    }

    public CurveSetup withDepthUnit(DepthUnit unit) {
        return new CurveSetup(Optional.of(unit), units, derived, mapping);
    }

    public CurveSetup withUnit(String curve, String unit) {
        Map<String, String> all = new TreeMap<>(units);
        all.put(curve, unit);
        return new CurveSetup(depthUnit, all, derived, mapping);
    }

    public CurveSetup withDerived(List<DerivedCurve> curves) {
        return new CurveSetup(depthUnit, units, curves, mapping);
    }

    public CurveSetup withMapping(Family family, String curve) {
        Map<Family, String> all = new TreeMap<>(mapping);
        all.put(family, curve);
        return new CurveSetup(depthUnit, units, derived, all);
    }
}
