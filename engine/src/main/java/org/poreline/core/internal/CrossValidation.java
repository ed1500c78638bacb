package org.poreline.core.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** Scores a fit on samples that were left out of it. */
public final class CrossValidation {
    private static final int FOLDS = 5;

    private CrossValidation() {}

    /**
     * The mean loss, with each fifth of the samples left out in turn. Neighbours in depth share their errors, so the samples
     * must be in depth order, and each fifth is one stretch.
     *
     * @param fit takes the samples to fit, and returns the loss of any other
     */
    public static <T> double mean(List<T> samples, Function<List<T>, ToDoubleFunction<T>> fit) {
        double sum = 0;
        for (int fold = 0; fold < FOLDS; fold++) {
            int from = fold * samples.size() / FOLDS;
            int to = (fold + 1) * samples.size() / FOLDS;
            List<T> rest = new ArrayList<>(samples.subList(0, from));
            rest.addAll(samples.subList(to, samples.size()));
            sum += samples.subList(from, to).stream()
                    .mapToDouble(fit.apply(rest))
                    .sum();
        }
        return sum / samples.size();
    }
}
