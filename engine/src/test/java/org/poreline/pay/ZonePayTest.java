package org.poreline.pay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.poreline.porosity.Wells.curve;
import static org.poreline.porosity.Wells.well;
import static org.poreline.porosity.Wells.with;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.poreline.engine.Engine;
import org.poreline.fluidcall.Fluid;
import org.poreline.interpretation.Interpretation;
import org.poreline.well.Well;

class ZonePayTest {
    private static final int SIZE = 1001;
    private static final double Z90 = 1.28155;
    // Porosity rises evenly from 0 to 0.2, so that 60% of the rock passes the cutoff of 0.08.
    private static final Well RAMP =
            well(curve("T", "v/v", SIZE, i -> 0.2 * i / (SIZE - 1)), curve("S", "v/v", SIZE, i -> 0.25));
    private static final Interpretation EXACT = with(
            "vsh=0", "phit=curve:T", "pay.sw.curve=curve:S", "pay.error.vsh=0", "pay.error.phi=0", "pay.error.sw=0");

    private static ZonePay pay(Interpretation interpretation) {
        return ZonePay.of(Engine.interpret(RAMP, interpretation), Optional.empty());
    }

    @Test
    void withNoErrorsTheRangeIsTheSummarysPay() {
        ZonePay pay = pay(EXACT);
        ZonePay.Range range = ZonePay.thickness(List.of(pay));
        assertThat(range.p90())
                .isEqualTo(range.p10())
                .isCloseTo(pay.summary().pay().thickness(), within(1e-9));
        assertThat(ZonePay.hydrocarbonPoreThickness(List.of(pay)).p90())
                .isCloseTo(pay.summary().hydrocarbonPoreThickness(), within(1e-9));
        assertThat(pay.extent().orElseThrow().thickness()).isCloseTo(range.p90(), within(1e-9));
        assertThat(pay.share(i -> i > 700)).isCloseTo(0.5, within(0.005));
    }

    @Test
    void anErrorInPorosityMovesTheCutoffAlongTheRamp() {
        ZonePay pay = pay(EXACT.with("pay.error.phi", "0.02"));
        ZonePay.Range range = ZonePay.thickness(List.of(pay));
        assertThat(range.p90() / pay.summary().gross()).isCloseTo(0.6 - Z90 * 0.1, within(0.003));
        assertThat(range.p10() / pay.summary().gross()).isCloseTo(0.6 + Z90 * 0.1, within(0.003));
    }

    @Test
    void anErrorInSaturationIsAShareOfIt() {
        ZonePay pay = pay(EXACT.with("pay.error.sw", "0.2"));
        assertThat(ZonePay.hydrocarbonPoreThickness(List.of(pay)).p90()
                        / pay.summary().hydrocarbonPoreThickness())
                .isCloseTo((1 - 0.25 * (1 + Z90 * 0.2)) / 0.75, within(0.001));
    }

    @Test
    void theFluidIsNamedOnlyWhereSomethingShowsIt() {
        assertThat(pay(EXACT).fluids()).containsOnlyKeys(Fluid.UNDETERMINED);
        assertThat(pay(EXACT.with("reserves.fluid", "gas")).fluids()).containsOnlyKeys(Fluid.GAS);
    }

    @Test
    void payThatIsNotKnownHasNoRange() {
        assertThat(ZonePay.thickness(List.of(pay(with("vsh=0", "phit=curve:T"))))
                        .p10())
                .isNaN();
    }
}
