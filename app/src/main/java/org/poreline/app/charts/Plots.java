package org.poreline.app.charts;

import java.util.List;
import java.util.stream.Stream;
import org.poreline.app.charts.fluids.FluidsPlots;
import org.poreline.app.charts.petro.PetroPlots;
import org.poreline.app.charts.rock.RockPlots;

/** Every chart that can be made from a result alone. */
public final class Plots {
    private Plots() {}

    public static List<Plot> all() {
        return Stream.of(List.of(RockPlots.VP_VS), FluidsPlots.all(), PetroPlots.all(), RockPlots.others())
                .flatMap(List::stream)
                .toList();
    }
}
