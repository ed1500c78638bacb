package org.poreline.rockphysics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RockPhysicsTest {
    private static final double API_OF_0876 = 141.5 / 0.876 - 131.5;

    @ParameterizedTest
    @CsvSource({
        "40,23,1.0357,2.708,0.2000,0.05563,0.8740,1.871,0.7701,1.082",
        "100,30,1.0076,2.737,0.1865,0.06797,0.8298,1.397,0.7276,0.7529"
    })
    void batzleWangMatchesIndependentValues(
            double t,
            double p,
            double brineDensity,
            double brine,
            double gasDensity,
            double gas,
            double deadDensity,
            double dead,
            double liveDensity,
            double live) {
        assertFluid(BatzleWang.brine(t, p, 50_000), brineDensity, brine);
        assertFluid(BatzleWang.gas(t, p, 0.65), gasDensity, gas);
        assertFluid(BatzleWang.oil(t, p, API_OF_0876, 0, 0.65), deadDensity, dead);
        assertFluid(BatzleWang.oil(t, p, API_OF_0876, 100, 0.65), liveDensity, live);
    }

    private static void assertFluid(PoreFluid fluid, double density, double modulus) {
        assertThat(fluid.density()).isCloseTo(density, withinPercentage(0.05));
        assertThat(fluid.modulus()).isCloseTo(modulus, withinPercentage(0.05));
    }

    @ParameterizedTest
    @CsvSource({"0.10,22.046,27.038", "0.15,16.209,19.721", "0.20,10.992,13.111"})
    void theSelfConsistentFrameMatchesIndependentValues(double porosity, double bulk, double shear) {
        Frame frame = Frames.selfConsistentFrame(37, 44, porosity, 0.1);
        assertThat(frame.dry()).isCloseTo(bulk, within(1e-3));
        assertThat(frame.shear()).isCloseTo(shear, within(1e-3));
    }

    @Test
    void aPoissonSolidHasItsTextbookConstants() {
        double bulk = Moduli.bulk(Math.sqrt(3), 1, 2);
        double shear = Moduli.shear(1, 2);
        assertThat(Moduli.poisson(Math.sqrt(3))).isCloseTo(0.25, within(1e-12));
        assertThat(Moduli.poisson(bulk, shear)).isCloseTo(0.25, within(1e-12));
        assertThat(Moduli.lambda(bulk, shear)).isCloseTo(shear, within(1e-12));
        assertThat(Moduli.young(bulk, shear)).isCloseTo(2.5 * shear, within(1e-12));
    }

    @Test
    void withNoFrameGassmannGivesTheReussSuspension() {
        assertThat(Gassmann.saturated(Frames.critical(40, 0.5, 0.4), 40, 2.5, 0.5))
                .isCloseTo(1 / (0.5 / 40 + 0.5 / 2.5), within(1e-12));
        assertThat(Frames.krief(40, 0.25, 3)).isCloseTo(40 * 0.31640625, within(1e-12));
    }

    @Property(seed = "1", tries = 300)
    void everyLawInvertsToTheSaturationThatWentIn(
            @ForAll MixingLaw law,
            @ForAll @DoubleRange(min = 0.03, max = 0.35) double porosity,
            @ForAll @DoubleRange(min = 0.05, max = 1.5) double hydrocarbon,
            @ForAll @DoubleRange(min = 0.05, max = 1) double sw) {
        Frame frame = new Frame(Frames.krief(38, porosity, 3), Frames.krief(44, porosity, 3), 38, porosity);
        double bulk = law.saturated(frame, 2.7, hydrocarbon, sw, 3);
        double fluid = Gassmann.fluid(bulk, frame.dry(), 38, porosity);
        assertThat(law.saturation(frame, fluid, 2.7, hydrocarbon, 3)).isCloseTo(sw, within(1e-6));
        assertThat(Gassmann.dry(bulk, 38, fluid, porosity)).isCloseTo(frame.dry(), within(1e-6));
    }
}
