package org.poreline.indices;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.poreline.well.Series;
import org.poreline.well.Statistics;

/** A property's value in water-bearing rock, by sample, from its values at the samples of the water picks. */
final class WaterValues {
    private static final double BIN = 0.005;
    private static final double ALIKE = 0.02;
    private static final int FEWEST = 5;

    private WaterValues() {}

    /** The median of the picked samples within 0.02 in porosity; absent where there are too few. */
    static IntToDoubleFunction atLikePorosity(int[] water, Series porosity, IntToDoubleFunction property) {
        double[] byBin = new double[(int) Math.round(1 / BIN) + 1];
        Arrays.setAll(byBin, bin -> {
            double[] alike = Arrays.stream(water)
                    .filter(i -> Math.abs(porosity.at(i) - bin * BIN) <= ALIKE)
                    .mapToDouble(property)
                    .toArray();
            return alike.length < FEWEST ? Double.NaN : Statistics.median(alike);
        });
        return i -> byBin[(int) Math.round(porosity.at(i) / BIN)];
    }

    /** A power of porosity fitted to the picked samples: the acoustic counterpart of Archie's formation factor. */
    static IntToDoubleFunction trend(int[] water, Series porosity, IntToDoubleFunction property) {
        SimpleRegression line = new SimpleRegression();
        Arrays.stream(water)
                .filter(i -> property.applyAsDouble(i) > 0)
                .forEach(i -> line.addData(Math.log(porosity.at(i)), Math.log(property.applyAsDouble(i))));
        double slope = line.getN() < FEWEST ? Double.NaN : line.getSlope();
        double intercept = line.getIntercept();
        return i -> Math.exp(intercept + slope * Math.log(porosity.at(i)));
    }
}
