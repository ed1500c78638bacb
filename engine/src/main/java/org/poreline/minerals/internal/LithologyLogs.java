package org.poreline.minerals.internal;

import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.poreline.conditioning.internal.LoggingHeader;
import org.poreline.method.Output;
import org.poreline.method.Parameter;
import org.poreline.method.Result;
import org.poreline.porosity.MatrixLine;
import org.poreline.porosity.PorosityParameters;
import org.poreline.well.Family;
import org.poreline.well.Series;

/** The logs that tell rocks apart, in API, g/cm3, v/v on the limestone scale, us/ft and barns per electron. */
public record LithologyLogs(Series gamma, Series density, Series neutron, Series slowness, Series pe, Series badHole) {
    private static final double CALCITE_DENSITY = 2.71;

    public static LithologyLogs of(Result result) {
        Series logged = result.series(Family.NEUTRON);
        Series offset = neutronOffset(result);
        return new LithologyLogs(
                result.series(Family.GAMMA_RAY),
                result.series(Family.DENSITY),
                // A neutron porosity above 1 is a spike.
                Series.compute(logged.size(), i -> logged.at(i) > 1 ? Double.NaN : logged.at(i) + offset.at(i)),
                result.series(Family.P_SLOWNESS),
                result.series(Family.PHOTOELECTRIC),
                result.series(Output.BADHOLE));
    }

    /**
     * What turns the neutron log into a limestone-scaled one. That follows its scale, unless the user has set neutron.shift.
     */
    public static Series neutronOffset(Result result) {
        Parameter parameter = PorosityParameters.NEUTRON_SHIFT;
        if (result.segments().stream()
                .noneMatch(part ->
                        result.setting(parameter, part).isUsers() || LoggingHeader.neutronExcess(result, part) != 0)) {
            return Series.constant(0, result.well().depth().size());
        }
        Series shift = result.series(parameter);
        return result.bySegment(segment -> {
            if (!result.setting(parameter, segment).isUsers()) {
                double excess = LoggingHeader.neutronExcess(result, segment);
                return i -> -excess;
            }
            Parameter density = PorosityParameters.MATRIX_DENSITY;
            Series matrix = result.series(density);
            boolean isSet = result.setting(density, segment).isUsers();
            return i -> shift.at(i) - usualShift(isSet ? matrix.at(i) : 2.65);
        });
    }

    private static double usualShift(double matrixDensity) {
        return MatrixLine.MINERALS
                .get(matrixDensity > 2.79 ? 2 : matrixDensity > 2.68 ? 1 : 0)
                .neutronShift();
    }

    /** Neutron less density porosity, both for limestone: −0.07 in sand, 0 in limestone, 0.11 in dolomite, more in shale. */
    double separation(int i) {
        return neutron.at(i) - densityPorosity(i);
    }

    /** For limestone full of fresh water. */
    double densityPorosity(int i) {
        return limestonePorosity(density.at(i));
    }

    static double limestonePorosity(double density) {
        return (CALCITE_DENSITY - density) / (CALCITE_DENSITY - 1);
    }

    /** These logs with none but the gamma ray at some samples. */
    LithologyLogs without(boolean[] samples) {
        if (IntStream.range(0, samples.length).noneMatch(i -> samples[i])) {
            return this;
        }
        UnaryOperator<Series> cut = log -> Series.compute(samples.length, i -> samples[i] ? Double.NaN : log.at(i));
        return new LithologyLogs(
                gamma, cut.apply(density), cut.apply(neutron), cut.apply(slowness), cut.apply(pe), badHole);
    }

    boolean isBadHole(int i) {
        return badHole.at(i) > 0;
    }
}
