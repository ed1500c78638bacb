package org.poreline.minerals.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.poreline.minerals.internal.Beds.DOLOMITE;
import static org.poreline.minerals.internal.Beds.SAND;
import static org.poreline.minerals.internal.Beds.SHALE;
import static org.poreline.minerals.internal.Beds.at;
import static org.poreline.porosity.Wells.interpret;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.poreline.method.Result;
import org.poreline.well.Well;

class MineralPlaneTest {
    private static final Well WELL = Beds.withFiveLogsAnd()
            .add(20, SHALE)
            .add(10, DOLOMITE)
            .add(10, SAND)
            .well();

    private static MineralPlane.View view(MineralPlane plane, String... settings) {
        Result result = interpret(WELL, settings);
        return plane.in(result, result.segments().get(0));
    }

    @Test
    void calciteHasItsChartBookMAndN() {
        assertThat(view(MineralPlane.M_N).of("calcite").y()).isCloseTo(0.827, within(0.001));
        assertThat(view(MineralPlane.M_N).of("calcite").x()).isCloseTo(0.585, within(0.001));
    }

    @Test
    void porousDolomitePlotsOnTheDolomitePoint() {
        for (MineralPlane plane : List.of(MineralPlane.M_N, MineralPlane.MATRIX_PE, MineralPlane.MATRIX_SONIC)) {
            MineralPlane.View view = view(plane);
            assertThat(view.samples(MineralPlane.Point::x).at(100)
                            / view.of("dolomite").x())
                    .isCloseTo(1, within(0.01));
            assertThat(view.samples(MineralPlane.Point::y).at(100)
                            / view.of("dolomite").y())
                    .isCloseTo(1, within(0.001));
        }
    }

    @Test
    void aMovedMineralPlotsWhereItWasMovedTo() {
        for (MineralPlane plane : MineralPlane.values()) {
            MineralPlane.Point from = view(plane).of("dolomite");
            MineralPlane.Point to = new MineralPlane.Point(from.x() * 1.05, from.y() * 0.98);
            MineralTable table = MineralTable.parse("");
            for (var change : view(plane).movedTo("dolomite", to).entrySet()) {
                table = table.with("dolomite", change.getKey(), change.getValue());
            }
            MineralPlane.Point found =
                    view(plane, "solver.table=" + table.text()).of("dolomite");
            assertThat(found.x()).isCloseTo(to.x(), within(1e-3));
            assertThat(found.y()).isCloseTo(to.y(), within(1e-4));
        }
    }

    @Test
    void sandstoneFollowsTheTablesQuartz() {
        assertThat(at(interpret(WELL, "solver.table=quartz density=2.68", "phi.method=density", "vsh=0"), "PHIT", 2035))
                .isCloseTo(0.36 / 1.68, within(1e-9));
    }
}
