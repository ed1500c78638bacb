package org.poreline.well;

import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Finds the curve of each family by mnemonic and unit together. */
final class Recognition {
    // GR_MAX and DT_FLAG are about a measurement; they are not the measurement.
    private static final Pattern NOT_A_MEASUREMENT = Pattern.compile(
            ".*[_:.\\- ](FLAG|FLG|QC|MIN|MAX|ERR|SD|STD|UNC|CUTOFF|CLEAN|SAND|SH|SHALE|MA|MATRIX|FL|FLUID|DRY|BRINE|WET|OIL|GAS|SUB|CORE|RATIO|DTS|VS)\\b.*");
    private static final Pattern SUFFIX = Pattern.compile("[_:.\\- ].*");
    private static final int UNRECOGNISED = Integer.MAX_VALUE;

    private Recognition() {}

    static Map<Family, Mapped> map(
            List<Curve> curves, DepthAxis depth, Map<Family, String> chosen, Map<String, String> correctedUnits) {
        Map<Family, Mapped> mapping = new EnumMap<>(Family.class);
        for (Family family : Family.values()) {
            String name = chosen.get(family);
            Optional<Curve> curve = name == null ? best(curves, family) : chosenCurve(curves, family, name);
            curve.ifPresent(found -> mapping.put(
                    family,
                    UnitInference.read(
                            family,
                            found,
                            correctedUnits.containsKey(found.name()),
                            depth,
                            mapping.get(Family.P_SLOWNESS))));
        }
        return Collections.unmodifiableMap(mapping);
    }

    private static Optional<Curve> chosenCurve(List<Curve> curves, Family family, String name) {
        if (name.isEmpty()) {
            return Optional.empty();
        }
        Curve curve = Well.named(curves, name)
                .orElseThrow(() -> new InvalidInputException(
                        "The well has no curve " + name + " to use as " + family.label() + "."));
        if (!UnitInference.suits(curve, family)) {
            throw new InvalidInputException(curve.name() + " is in " + curve.unit() + ", so it cannot serve as "
                    + family.label() + ". Correct its unit first if that is wrong.");
        }
        return Optional.of(curve);
    }

    private static Optional<Curve> best(List<Curve> curves, Family family) {
        List<String> mnemonics = family.mnemonics();
        return curves.stream()
                .filter(curve -> rank(curve, mnemonics) != UNRECOGNISED)
                .filter(curve ->
                        UnitInference.suits(curve, family) && curve.values().hasData())
                .min(Comparator.comparingInt(curve -> rank(curve, mnemonics)));
    }

    // An exact mnemonic comes before one with a vendor's or a run's suffix (DTCO_MERGED, GR:2).
    private static int rank(Curve curve, List<String> mnemonics) {
        String name = curve.name().toUpperCase(Locale.ROOT);
        int exact = mnemonics.indexOf(name);
        if (exact >= 0) {
            return exact;
        }
        int stem = mnemonics.indexOf(SUFFIX.matcher(name).replaceFirst(""));
        return stem < 0 || NOT_A_MEASUREMENT.matcher(name).matches() ? UNRECOGNISED : mnemonics.size() + stem;
    }
}
