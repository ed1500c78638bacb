package org.poreline.well.internal;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.poreline.well.Curve;

/** The rock for which a neutron or density porosity log was scaled. It need not be the rock in the well. */
public enum Matrix {
    LIMESTONE(2.71, 0),
    SANDSTONE(2.65, 0.04),
    DOLOMITE(2.87, -0.05);

    private final double density;
    private final double neutronExcess;

    Matrix(double density, double neutronExcess) {
        this.density = density;
        this.neutronExcess = neutronExcess;
    }

    /** In g/cm3. */
    public double density() {
        return density;
    }

    /**
     * How much more a thermal neutron log reads on this scale than on the limestone scale, in v/v, at reservoir
     * porosities. These are the straight lines of the density-neutron chart; true ones differ by tool.
     */
    public double neutronExcess() {
        return neutronExcess;
    }

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** What the curve's own name, description or unit says. */
    static Optional<Matrix> of(Curve curve) {
        String name = Naming.nameOf(curve);
        return in(name).or(() -> in(Naming.descriptionOf(curve.description())))
                .or(() -> only(
                        matrix -> Vocabulary.of(matrix.label()).list("names").contains(name.split(" ", 2)[0])))
                .or(() -> in(Vocabulary.plain(curve.unit())));
    }

    static Optional<Matrix> in(String plain) {
        return only(matrix -> Vocabulary.of(matrix.label()).finds("words", plain));
    }

    private static Optional<Matrix> only(Predicate<Matrix> isMeant) {
        List<Matrix> meant = Stream.of(values()).filter(isMeant).toList();
        return meant.size() == 1 ? Optional.of(meant.get(0)) : Optional.empty();
    }
}
