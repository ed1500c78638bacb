package org.poreline.minerals.internal;

import static org.poreline.well.internal.Values.or;

import java.util.HashMap;
import java.util.Map;
import org.poreline.method.Parameter;
import org.poreline.well.internal.Values;

/** One row of the mineral table. A property that it lacks is NaN. */
public record Mineral(String name, Map<Property, Double> properties) {
    /** A column of the table. */
    public enum Property {
        DENSITY("density", "Log density", "g/cm3", 0, 8),
        NEUTRON("neutron", "Neutron", "v/v", -0.2, 1.5),
        PE("pe", "Pe", "", 0, 300),
        SLOWNESS("dt", "Slowness", "us/ft", 25, 700),
        GAMMA("gr", "Gamma ray", "API", 0, 2000),
        GRAIN_DENSITY("grain", "Grain density", "g/cm3", 0, 8),
        BULK("k", "Bulk modulus", "GPa", 0.1, 300),
        SHEAR("g", "Shear modulus", "GPa", 0.1, 300);

        private final String key;
        private final String label;
        private final String unit;
        private final double min;
        private final double max;

        Property(String key, String label, String unit, double min, double max) {
            this.key = key;
            this.label = label;
            this.unit = unit;
            this.min = min;
            this.max = max;
        }

        public String key() {
            return key;
        }

        public String label() {
            return label;
        }

        public String unit() {
            return unit;
        }

        /** The nearest value that a mineral may have. */
        public double limit(double value) {
            return Values.limit(value, min, max);
        }

        /** The number in a text, or a refusal that names the mineral. */
        public double parse(String mineral, String text) {
            return Double.parseDouble(Parameter.number(MineralTable.KEY, label + " of " + mineral, unit, min, max)
                    .asConstant()
                    .check(text));
        }
    }

    public Mineral {
        properties = Map.copyOf(properties);
    }

    /** A mineral with values in the order of the columns. */
    static Mineral of(String name, double... values) {
        Mineral mineral = new Mineral(name, Map.of());
        for (int k = 0; k < values.length; k++) {
            mineral = mineral.with(Property.values()[k], values[k]);
        }
        return mineral;
    }

    public double get(Property property) {
        return properties.getOrDefault(property, Double.NaN);
    }

    /** A copy with one property changed; NaN removes it. */
    public Mineral with(Property property, double value) {
        Map<Property, Double> changed = new HashMap<>(properties);
        changed.compute(property, (key, old) -> Double.isNaN(value) ? null : value);
        return new Mineral(name, changed);
    }

    /** The true density of its grains, which for most minerals is what the log reads. */
    public double grainDensity() {
        return or(get(Property.GRAIN_DENSITY), get(Property.DENSITY));
    }

    /** The volumetric photoelectric cross-section, which unlike Pe mixes by volume. */
    public double crossSection() {
        return get(Property.PE) * electronDensity(get(Property.DENSITY));
    }

    /** The inverse of the density tool's calibration, ρb = 1.0704 ρe − 0.1883. */
    public static double electronDensity(double bulkDensity) {
        return (bulkDensity + 0.1883) / 1.0704;
    }
}
