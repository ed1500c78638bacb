package org.poreline.app.charts;

import java.util.List;
import java.util.stream.Stream;
import org.poreline.app.charts.fluids.FluidsPlots;
import org.poreline.app.charts.petro.PetroPlots;

/** Every chart that can be made from a result alone. */
public final class Plots {
    private Plots() {}

    public static List<Plot> all() {
        return Stream.<List<Plot>>of(
                        FluidsPlots.all(), PetroPlots.all()
                        // PLOTS
                        )
                .flatMap(List::stream)
                .toList();
    }
}
