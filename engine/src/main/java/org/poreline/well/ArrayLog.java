package org.poreline.well;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.poreline.well.internal.ArrayNames;

/**
 * A log with a row of values at each depth, such as a T2 distribution or a waveform. Each element is also one of the
 * well's curves, under its own name.
 *
 * @param elements in order along the axis
 * @param axis the place of each element, such as its time, in increasing order; empty if the file does not give it
 */
public record ArrayLog(String name, List<Curve> elements, Optional<Curve> axis) {
    public ArrayLog {
        elements = List.copyOf(elements);
        int size = elements.size();
        if (size == 0 || axis.filter(places -> places.values().size() != size).isPresent()) {
            throw new InvalidInputException(
                    "The array log " + name + " needs elements, and a place on its axis for each.");
        }
    }

    public int size() {
        return elements.size();
    }

    /** The unit of its values, as written. */
    public String unit() {
        return elements.get(0).unit();
    }

    /** What the descriptions of its elements have in common. */
    public String description() {
        return ArrayNames.sharedDescription(elements);
    }

    /**
     * The same log with its elements named {@code NAME[1]}, {@code NAME[2]} and so on, and the axis in their
     * descriptions. A well that is given these curves has this array log.
     */
    public ArrayLog withName(String newName) {
        String description = description();
        return new ArrayLog(
                newName,
                IntStream.range(0, size())
                        .mapToObj(k -> Curve.lazy(
                                newName + "[" + (k + 1) + "]",
                                elements.get(k).unit(),
                                axis.map(places -> ArrayNames.described(description, places, k))
                                        .orElse(description),
                                elements.get(k)::values))
                        .toList(),
                axis);
    }

    /** Its size and axis in words, such as "30 values, 0.3 to 3000 ms". */
    public String extent() {
        return size() + " values"
                + axis.map(places -> ", " + Statistics.text(places.values().at(0), 4) + " to "
                                + (Statistics.text(places.values().at(size() - 1), 4) + " " + places.unit()).strip())
                        .orElse("");
    }
}
