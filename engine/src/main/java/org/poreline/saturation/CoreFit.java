package org.poreline.saturation;

import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.poreline.core.internal.ElectricalColumns;
import org.poreline.well.CoreTable;
import org.poreline.well.Curve;
import org.poreline.well.Series;
import org.poreline.well.Well;

/**
 * A power law y = factor / x^exponent, fitted to core by least squares on logarithms.
 *
 * @param x porosity or water saturation, as fractions
 * @param y formation factor or resistivity index
 * @param scatter the root mean square misfit, as a fraction of y
 */
public record CoreFit(Series x, Series y, double factor, double exponent, double scatter) {
    public double at(double fraction) {
        return factor / Math.pow(fraction, exponent);
    }

    /**
     * F = a / φ^m, from the well's tables with porosity and a formation factor (F, FF or FRF, or else Ro and Rw). Empty
     * with too few samples.
     *
     * @param isFactorFree whether a is fitted too, or held at 1
     */
    public static Optional<CoreFit> formationFactor(Well well, boolean isFactorFree) {
        return fit(well, CoreTable::porosity, ElectricalColumns::formationFactor, isFactorFree);
    }

    /** RI = 1 / Sw^n, from the well's tables with Sw and a resistivity index (RI or IR, or else Rt and Ro). */
    public static Optional<CoreFit> resistivityIndex(Well well) {
        return fit(well, table -> table.fraction("SW", "WATER_SATURATION"), ElectricalColumns::resistivityIndex, false);
    }

    private static Optional<CoreFit> fit(
            Well well,
            Function<CoreTable, Optional<Curve>> fractions,
            Function<CoreTable, Optional<Series>> ratios,
            boolean isFactorFree) {
        DoubleStream.Builder xs = DoubleStream.builder();
        DoubleStream.Builder ys = DoubleStream.builder();
        SimpleRegression line = new SimpleRegression(isFactorFree);
        for (CoreTable table : well.cores()) {
            Series absent = Series.constant(Double.NaN, table.rowCount());
            Series x = fractions.apply(table).map(Curve::values).orElse(absent);
            Series y = ratios.apply(table).orElse(absent);
            for (int row = 0; row < table.rowCount(); row++) {
                if (x.at(row) > 0 && x.at(row) <= 1 && y.at(row) > 0 && Double.isFinite(y.at(row))) {
                    xs.add(x.at(row));
                    ys.add(y.at(row));
                    line.addData(Math.log(x.at(row)), Math.log(y.at(row)));
                }
            }
        }
        if (line.getN() < (isFactorFree ? 3 : 2) || !Double.isFinite(line.getSlope())) {
            return Optional.empty();
        }
        return Optional.of(new CoreFit(
                Series.wrap(xs.build().toArray()),
                Series.wrap(ys.build().toArray()),
                Math.exp(line.getIntercept()),
                -line.getSlope(),
                Math.expm1(Math.sqrt(line.getSumSquaredErrors() / (double) line.getN()))));
    }
}
