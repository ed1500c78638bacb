package org.poreline.fluidfit.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.poreline.fluidcall.internal.CallModel;
import org.poreline.fluidcall.internal.Coefficient;
import org.poreline.fluidcall.internal.Evidence;
import org.poreline.fluidfit.internal.LabelledWell.Content;
import org.poreline.fluidfit.internal.Regression.Row;
import org.poreline.fluidfit.internal.TrainingInterval.Sample;

/**
 * The coefficients that some trials give. An interval counts once, however thick it is, because its samples share their
 * errors. A model that the trials cannot support, such as that of gas where there is only oil, keeps its defaults.
 *
 * @param constantSw the mean Sw in pay: the guess that a saturation must beat
 */
record CoefficientFit(Map<Coefficient, Double> coefficients, double constantSw) {
    // A piece of evidence is not expected to move the log-odds by much more than 3 for each of its standard deviations.
    private static final double PRIOR_VARIANCE = 9;
    private static final double NO_PRIOR = 1e6;
    private static final double SW_MARGIN = 0.02;

    static CoefficientFit of(List<TrainingInterval> trials) {
        Map<Coefficient, Double> fitted = new EnumMap<>(Coefficient.class);
        List<Row> legs = rows(trials, Content::isHydrocarbon, CallModel.HYDROCARBON, sample -> 1);
        List<Row> water = rows(trials, Content.WATER::equals, CallModel.HYDROCARBON, sample -> 0);
        if (!legs.isEmpty() && !water.isEmpty()) {
            // Hydrocarbon and water weigh the same, so the probability starts from even odds in a sand.
            double half = (weight(legs) + weight(water)) / 2;
            put(fitted, CallModel.HYDROCARBON, concat(scaled(legs, half), scaled(water, half)), PRIOR_VARIANCE);
        }
        List<Row> gas = rows(trials, Content.GAS::equals, CallModel.GAS, sample -> 1);
        List<Row> oil = rows(trials, Content.OIL::equals, CallModel.GAS, sample -> 0);
        if (!gas.isEmpty() && !oil.isEmpty()) {
            put(fitted, CallModel.GAS, concat(gas, oil), PRIOR_VARIANCE);
        }
        List<Row> pay = rows(
                trials,
                Content::isHydrocarbon,
                CallModel.SATURATION,
                sample -> Math.max(SW_MARGIN, Math.min(1 - SW_MARGIN, sample.sw())));
        if (!pay.isEmpty()) {
            fitted.put(Coefficient.SW_SPREAD, spread(pay, put(fitted, CallModel.SATURATION, pay, NO_PRIOR)));
        }
        return new CoefficientFit(
                fitted,
                pay.stream().mapToDouble(row -> row.weight() * row.target()).sum() / weight(pay));
    }

    private static List<Row> rows(
            List<TrainingInterval> trials,
            Predicate<Content> wanted,
            List<Coefficient> terms,
            ToDoubleFunction<Sample> target) {
        List<Row> rows = new ArrayList<>();
        for (TrainingInterval trial :
                trials.stream().filter(one -> wanted.test(one.content())).toList()) {
            List<Row> own = new ArrayList<>();
            for (Sample sample : trial.samples()) {
                Evidence evidence = sample.evidence();
                if (evidence != null && !Double.isNaN(target.applyAsDouble(sample))) {
                    own.add(new Row(
                            terms.stream().mapToDouble(evidence::term).toArray(), target.applyAsDouble(sample), 1));
                }
            }
            rows.addAll(scaled(own, trial.weight()));
        }
        return rows;
    }

    private static double[] put(
            Map<Coefficient, Double> fitted, List<Coefficient> terms, List<Row> rows, double priorVariance) {
        double[] values = Regression.fit(rows, priorVariance);
        for (int k = 0; k < values.length; k++) {
            fitted.put(terms.get(k), values[k]);
        }
        return values;
    }

    // The misfit in log-odds that four fifths of the pay stays within, so that P10 to P90 holds as much.
    private static double spread(List<Row> pay, double[] line) {
        ToDoubleFunction<Row> misfit =
                row -> Math.abs(Math.log(row.target() / (1 - row.target())) - line[0] - line[1] * row.terms()[1]);
        double left = 0.8 * weight(pay);
        double spread = 0;
        for (Row row : pay.stream().sorted(Comparator.comparingDouble(misfit)).toList()) {
            spread = left > 0 ? misfit.applyAsDouble(row) : spread;
            left -= row.weight();
        }
        return spread;
    }

    private static double weight(List<Row> rows) {
        return rows.stream().mapToDouble(Row::weight).sum();
    }

    private static List<Row> scaled(List<Row> rows, double total) {
        double factor = total / weight(rows);
        return rows.stream()
                .map(row -> new Row(row.terms(), row.target(), row.weight() * factor))
                .toList();
    }

    private static List<Row> concat(List<Row> one, List<Row> other) {
        return Stream.concat(one.stream(), other.stream()).toList();
    }
}
