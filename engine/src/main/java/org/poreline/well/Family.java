package org.poreline.well;

import java.util.List;
import java.util.Locale;
import org.poreline.well.internal.Vocabulary;

/** A kind of measurement, whatever a vendor calls it. Methods ask for families, in the family's unit. */
public enum Family implements Quantity {
    /** Held in metres, whatever the well's depth unit. */
    TVD("True vertical depth", "m"),
    GAMMA_RAY("Gamma ray", "API"),
    SPONTANEOUS_POTENTIAL("Spontaneous potential", "mV"),
    CALIPER("Caliper", "in"),
    BIT_SIZE("Bit size", "in"),
    DENSITY("Bulk density", "g/cm3"),
    DENSITY_CORRECTION("Density correction", "g/cm3"),
    PHOTOELECTRIC("Photoelectric factor", ""),
    NEUTRON("Neutron porosity", "v/v"),
    P_SLOWNESS("P slowness", "us/ft"),
    S_SLOWNESS("S slowness", "us/ft"),
    DEEP_RESISTIVITY("Deep resistivity", "ohm.m"),
    MEDIUM_RESISTIVITY("Medium resistivity", "ohm.m"),
    SHALLOW_RESISTIVITY("Shallow resistivity", "ohm.m"),
    FLUSHED_RESISTIVITY("Flushed-zone resistivity", "ohm.m"),
    VERTICAL_RESISTIVITY("Vertical resistivity", "ohm.m"),
    HORIZONTAL_RESISTIVITY("Horizontal resistivity", "ohm.m"),
    TEMPERATURE("Temperature", "°C"),
    SIGMA("Capture cross-section", "cu"),
    PERMITTIVITY("Relative permittivity", "");

    private final String label;
    private final String unit;
    private final String key;

    Family(String label, String unit) {
        this.label = label;
        this.unit = unit;
        key = name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    @Override
    public String label() {
        return label;
    }

    @Override
    public String unit() {
        return unit;
    }

    /** The names under which it is recognised, the preferred first. */
    public List<String> mnemonics() {
        return Vocabulary.mnemonics(this);
    }

    /** Its name in files and on the command line, such as {@code gamma-ray}. */
    public String key() {
        return key;
    }

    /** The family with that key or usual mnemonic. */
    public static Family of(String key) {
        // The keys first, since the tracks ask by key in every frame.
        for (Family family : values()) {
            if (family.key.equalsIgnoreCase(key)) {
                return family;
            }
        }
        for (Family family : values()) {
            if (family.mnemonics().get(0).equalsIgnoreCase(key)) {
                return family;
            }
        }
        throw new InvalidInputException("\"" + key + "\" is not a curve family. The families are "
                + String.join(", ", List.of(values()).stream().map(Family::key).toList()) + ".");
    }
}
