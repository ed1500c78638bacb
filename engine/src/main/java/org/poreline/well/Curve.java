package org.poreline.well;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A named series of values in a unit. Immutable. */
public final class Curve {
    private final String name;
    private final String unit;
    private final String description;
    private final Supplier<Series> source;
    private volatile @Nullable Series values;

    private Curve(String name, String unit, String description, Supplier<Series> source) {
        this.name = name;
        this.unit = unit;
        this.description = description;
        this.source = source;
    }

    public static Curve of(String name, String unit, String description, Series values) {
        return lazy(name, unit, description, () -> values);
    }

    /** A curve of a copy of the values, NaN for absent. */
    public static Curve of(String name, String unit, double... values) {
        return of(name, unit, "", Series.wrap(values.clone()));
    }

    /** A curve that is computed when first read. The source must always give the same values. */
    public static Curve lazy(String name, String unit, String description, Supplier<Series> source) {
        return new Curve(name, unit, description, source);
    }

    public String name() {
        return name;
    }

    /** The unit as written, which may be blank or unknown. */
    public String unit() {
        return unit;
    }

    public String description() {
        return description;
    }

    public Series values() {
        Series known = values;
        if (known == null) {
            known = source.get();
            values = known;
        }
        return known;
    }

    public Curve withName(String newName) {
        return lazy(newName, unit, description, this::values);
    }

    /** The same numbers under another unit: a correction of the label, not a conversion. */
    public Curve withUnit(String newUnit) {
        return lazy(name, newUnit, description, this::values);
    }

    @Override
    public String toString() {
        return unit.isBlank() ? name : name + " (" + unit + ")";
    }
}
