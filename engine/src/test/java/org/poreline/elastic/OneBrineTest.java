package org.poreline.elastic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.poreline.minerals.internal.Beds.at;
import static org.poreline.porosity.Wells.interpret;
import static org.poreline.porosity.Wells.notes;
import static org.poreline.porosity.Wells.with;

import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.poreline.elastic.internal.AcousticParameters;
import org.poreline.engine.Engine;
import org.poreline.method.Parameter;
import org.poreline.method.Result;
import org.poreline.minerals.internal.Beds;
import org.poreline.rockphysics.Gassmann;
import org.poreline.rockphysics.Layer;
import org.poreline.saturation.Brine;
import org.poreline.well.Well;

class OneBrineTest {
    // Synthetic brine sand, whose upper half has a frame a third stiffer than its lower half.
    private static Well sand() {
        Beds beds = Beds.of("RHOB.g/cm3", "DT.us/ft", "DTS.us/ft", "RT.ohm.m");
        Random random = new Random(1);
        for (int i = 0; i < 240; i++) {
            double porosity = random.nextDouble(0.2, 0.24);
            double shear = random.nextDouble(12, 14);
            double density = 2.65 - 1.65 * porosity;
            Layer rock = Layer.ofModuli(
                    Gassmann.saturated((i < 120 ? 1.45 : 1.1) * shear, 40, 2.7, porosity), shear, density);
            beds.add(0.25, new double[] {density, 304.8 / rock.vp(), 304.8 / rock.vs(), 1});
        }
        return beds.well();
    }

    private static double value(Parameter parameter, String... settings) {
        return interpret(
                        sand(),
                        Stream.concat(Stream.of(settings), Stream.of("temperature=100"))
                                .toArray(String[]::new))
                .series(parameter)
                .at(0);
    }

    @Test
    void brineForBrineChangesNothing() {
        Result result = Engine.interpret(sand(), with("vsh=0", "brine.k=2.7").withPick(2032, 2059));

        assertThat(at(result, "VP_BRINE", 2015)).isCloseTo(at(result, "VP", 2015), within(1e-9));
        assertThat(at(result, "VP_GAS", 2015)).isBetween(0.93 * at(result, "VP", 2015), 1.02 * at(result, "VP", 2015));
        assertThat(at(result, "RHOB_GAS", 2015)).isLessThan(at(result, "RHOB_BRINE", 2015) - 0.1);
    }

    @Test
    void theBrineOfRwIsTheBrineOfTheModulus() {
        String rw = "rw=" + Brine.resistivity(110_000, 100);

        assertThat(value(AcousticParameters.BRINE_K, rw))
                .isCloseTo(value(AcousticParameters.BRINE_K, "salinity=110000"), within(1e-6))
                .isGreaterThan(value(AcousticParameters.BRINE_K) + 0.2);
        assertThat(notes(interpret(sand(), "temperature=100", rw))).contains("Rw implies, 110000 ppm");
        assertThat(notes(interpret(sand(), "temperature=100", rw, "salinity=30000")))
                .contains("not those of one brine");
    }

    @Test
    void oilHoldsNoMoreGasThanItCanDissolve() {
        // Standing's correlation in field units gives 148.5 scf/STB, or 26.5 m3/m3, at 1000 psi, 212 °F, 32 °API and
        // 0.65.
        assertThat(PoreFluids.mostDissolvedGas(100, 6.895, 32, 0.65)).isCloseTo(26.5, within(0.8));
        assertThat(value(AcousticParameters.OIL_K, "pressure=6.895", "oil.gor=300"))
                .isEqualTo(value(AcousticParameters.OIL_K, "pressure=6.895", "oil.gor=100"))
                .isLessThan(value(AcousticParameters.OIL_K, "pressure=6.895", "oil.gor=10"));
    }
}
