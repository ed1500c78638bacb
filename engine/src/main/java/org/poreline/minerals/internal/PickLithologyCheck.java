package org.poreline.minerals.internal;

import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.poreline.method.Output;
import org.poreline.method.Result;
import org.poreline.well.DepthAxis;
import org.poreline.well.Interval;
import org.poreline.well.Series;

/** Says when a water pick lies in rock that is no reservoir. Its other faults then follow from that, and would mislead. */
public final class PickLithologyCheck {
    // The least reservoir that a pick should hold.
    private static final double ENOUGH_METRES = 5;
    // Silty sand can be named shale, and still calibrate; these are the usual limits of net reservoir and of any sand.
    private static final double SHALY = 0.4;
    private static final double SHALE = 0.7;

    private PickLithologyCheck() {}

    /** A clause such as "is 90% shale"; empty unless most of it is such rock, with too little else to calibrate on. */
    public static Optional<String> whyNoReservoir(Result result, Interval pick) {
        DepthAxis depth = result.well().depth();
        Lithology lithology = Lithology.of(result);
        Series vsh = result.series(Output.VSH);
        Map<RockType, Integer> counts = new EnumMap<>(RockType.class);
        depth.indices(pick).forEach(i -> {
            RockType rock = lithology.at(i);
            if (rock.hasNoPores() || rock == RockType.ANHYDRITE) {
                counts.merge(rock, 1, Integer::sum);
            } else if (vsh.at(i) > (rock == RockType.SHALE ? SHALY : SHALE)) {
                counts.merge(RockType.SHALE, 1, Integer::sum);
            }
        });
        long all = depth.indices(pick).count();
        long rest = all - counts.values().stream().mapToInt(count -> count).sum();
        if (2 * rest >= all || rest * depth.step() * depth.unit().metres() >= ENOUGH_METRES) {
            return Optional.empty();
        }
        return counts.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(most -> "is " + (most.getValue() == all ? "all" : 100 * most.getValue() / all + "%") + " "
                        + most.getKey().title().toLowerCase(Locale.ROOT));
    }
}
