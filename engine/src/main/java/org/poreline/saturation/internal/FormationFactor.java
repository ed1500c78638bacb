package org.poreline.saturation.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.poreline.method.Result;
import org.poreline.method.Segment;
import org.poreline.saturation.SaturationParameters;

/** How the formation factor F = Ro / Rw follows from porosity. */
public enum FormationFactor {
    ARCHIE("F = a / φ^m"),
    PICKETT("F = a / φ^m"),
    WINSAUER("F = a / φ^m"),
    HUMBLE("F = a / φ^m"),
    MAXWELL("F = (3 − φ) / (2 φ)"),
    FRICKE("F = (c + 1 − φ) / (c φ)"),
    SLAWINSKI("F = (1.3219 − 0.3219 φ)² / φ");

    private final String equation;

    FormationFactor(String equation) {
        this.equation = equation;
    }

    public static List<String> keys() {
        return Arrays.stream(values())
                .map(one -> one.name().toLowerCase(Locale.ROOT))
                .toList();
    }

    static FormationFactor of(Result result, Segment segment) {
        return valueOf(result.setting(SaturationParameters.FORMATION_FACTOR, segment)
                .value()
                .toUpperCase(Locale.ROOT));
    }

    String equation() {
        return equation;
    }

    boolean isPowerLaw() {
        return this != MAXWELL && this != FRICKE && this != SLAWINSKI;
    }

    /** F at a porosity. The power laws read a and m, and Fricke's spheroids the shape factor c. */
    double at(double porosity, double a, double m, double shape) {
        if (isPowerLaw()) {
            return a / PowerLaw.of(porosity, m);
        }
        if (this == SLAWINSKI) {
            return PowerLaw.of(1.3219 - 0.3219 * porosity, 2) / porosity;
        }
        double c = this == MAXWELL ? 2 : shape;
        return (c + 1 - porosity) / (c * porosity);
    }
}
