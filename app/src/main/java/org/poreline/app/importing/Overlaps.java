package org.poreline.app.importing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.poreline.well.Interval;

/** Divides depth among units that may overlap, so that each depth belongs to one of them. */
final class Overlaps {
    /** An unbroken interval that belongs to one unit. */
    record Part<T>(T unit, Interval interval) {}

    private Overlaps() {}

    /**
     * The parts, from the top down.
     *
     * @param preferred of two units that share a depth, given in the order of the list, the one that gets it
     */
    static <T> List<Part<T>> resolve(
            List<T> units, ToDoubleFunction<T> top, ToDoubleFunction<T> base, BinaryOperator<T> preferred) {
        double[] edges = units.stream()
                .flatMapToDouble(unit -> DoubleStream.of(top.applyAsDouble(unit), base.applyAsDouble(unit)))
                .sorted()
                .distinct()
                .toArray();
        List<Part<T>> parts = new ArrayList<>();
        Optional<T> above = Optional.empty();
        for (int k = 1; k < edges.length; k++) {
            double from = edges[k - 1];
            double to = edges[k];
            Optional<T> owner = units.stream()
                    .filter(unit -> top.applyAsDouble(unit) <= from && to <= base.applyAsDouble(unit))
                    .reduce(preferred);
            if (owner.isPresent()) {
                double start = owner.equals(above)
                        ? parts.remove(parts.size() - 1).interval.top()
                        : from;
                parts.add(new Part<>(owner.get(), new Interval(start, to)));
            }
            above = owner;
        }
        return parts;
    }
}
