package org.poreline.pay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.poreline.porosity.Wells.curve;
import static org.poreline.porosity.Wells.well;
import static org.poreline.porosity.Wells.with;

import java.util.Arrays;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.poreline.engine.Engine;
import org.poreline.interpretation.Interpretation;
import org.poreline.well.Well;

class ReservesTest {
    private static final double PAY_FEET = 10 / 0.3048;

    private static Reserves reserves(String... settings) {
        Interpretation base =
                with("vsh=0", "phit=0.2", "pay.sw.curve=0.25", "reserves.area=640", "reserves.area.unit=acres");
        Well well = well(curve("X", "", 21, i -> 1));
        return Reserves.of(
                Engine.interpret(
                        well,
                        base.withSettings(base.settings().with(with(settings).settings()))),
                Optional.empty());
    }

    @Test
    void fieldUnitsMatchTheTextbookConstants() {
        Reserves oil = reserves("reserves.bo=1.3", "reserves.recovery=0.4");
        assertThat(oil.field().of(oil.inPlace().best()))
                .isCloseTo(7758 * 640 * PAY_FEET * 0.2 * 0.75 / 1.3 / 1e6, withinPercentage(0.01));
        assertThat(oil.recoverable().best()).isCloseTo(0.4 * oil.inPlace().best(), withinPercentage(1e-9));
        Reserves gas = reserves("reserves.fluid=gas", "reserves.bg=0.005");
        assertThat(gas.field().of(gas.inPlace().best()))
                .isCloseTo(43_560 * 640 * PAY_FEET * 0.2 * 0.75 / 0.005 / 1e9, withinPercentage(1e-6));
        // 0.02827 z T / P, in degrees Rankine and psia.
        assertThat(ReservesInputs.gasFactor(100, 30, 0.9))
                .isCloseTo(0.02827 * 0.9 * 671.67 / 4351.1, withinPercentage(0.1));
    }

    @Test
    void oneUncertainInputGivesItsOwnPercentilesWithP90Low() {
        Reserves oil = reserves(
                "reserves.area.spread=lognormal 320 1280",
                "reserves.pay.spread=none",
                "reserves.phi.spread=none",
                "reserves.sw.spread=none",
                "reserves.fvf.spread=none");
        double best = oil.inPlace().best();
        assertThat(oil.inPlace().p90()).isCloseTo(best / 2, withinPercentage(3));
        assertThat(oil.inPlace().p50()).isCloseTo(best, withinPercentage(3));
        assertThat(oil.inPlace().p10()).isCloseTo(best * 2, withinPercentage(3));
        assertThat(oil.tornado().get(0).input()).isEqualTo("Area");
        assertThat(oil.tornado().get(0).atHigh())
                .isCloseTo(2 * oil.recoverable().best(), withinPercentage(0.01));
    }

    @Test
    void trialsRepeatAndStayPhysical() {
        assertThat(reserves().inPlace().p50())
                .isEqualTo(reserves().inPlace().p50())
                .isNotEqualTo(reserves("reserves.seed=2").inPlace().p50());
        assertThat(Arrays.stream(reserves("reserves.sw.spread=normal 2", "reserves.phi.spread=uniform 300%")
                                .inPlace()
                                .trials()
                                .toArray())
                        .min()
                        .orElseThrow())
                .isNotNegative();
    }

    @Test
    void badInputIsRefusedWithItsCause() {
        assertThatThrownBy(() -> reserves("cutoff.sw=0.1")).hasMessageContaining("no pay");
        assertThatThrownBy(() -> reserves("reserves.phi.spread=wide"))
                .hasMessageContaining("reserves.phi.spread must be");
        assertThatThrownBy(() -> reserves("reserves.phi.spread=uniform 15 25"))
                .hasMessageContaining("outside the possible");
        assertThatThrownBy(() -> reserves("reserves.area.spread=triangular 1 2"))
                .hasMessageContaining("either side");
    }
}
