package org.poreline.minerals.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.poreline.minerals.internal.Beds.ABSENT;
import static org.poreline.minerals.internal.Beds.ANHYDRITE;
import static org.poreline.minerals.internal.Beds.COAL;
import static org.poreline.minerals.internal.Beds.DOLOMITE;
import static org.poreline.minerals.internal.Beds.LIMESTONE;
import static org.poreline.minerals.internal.Beds.SALT;
import static org.poreline.minerals.internal.Beds.SAND;
import static org.poreline.minerals.internal.Beds.SHALE;
import static org.poreline.minerals.internal.Beds.at;
import static org.poreline.porosity.Wells.interpret;
import static org.poreline.porosity.Wells.notes;

import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.poreline.method.Output;
import org.poreline.method.Result;
import org.poreline.porosity.PorosityParameters;
import org.poreline.porosity.Wells;
import org.poreline.well.CoreTable;
import org.poreline.well.InvalidInputException;
import org.poreline.well.Well;

class MineralSolverTest {
    // Density, neutron, slowness and U of quartz, calcite, dolomite, pyrite, water and gas.
    private static final double[][] PURE = {
        {2.65, -0.04, 55.5, 4.8},
        {2.71, 0, 47.5, 13.76},
        {2.87, 0.025, 43.5, 8.97},
        {4.99, -0.03, 39, 82.2},
        {1, 1, 189, 0.4},
        {0.2, 0.3, 230, 0.04}
    };

    private static double[] mixture(double... volumes) {
        double[] logs = new double[4];
        for (int j = 0; j < volumes.length; j++) {
            for (int k = 0; k < logs.length; k++) {
                logs[k] += volumes[j] * PURE[j][k];
            }
        }
        return new double[] {15, logs[0], logs[1], logs[2], logs[3] * 1.0704 / (logs[0] + 0.1883)};
    }

    private static Beds between(double[] rock) {
        return Beds.withFiveLogsAnd().add(20, SHALE).add(10, rock).add(20, SHALE);
    }

    @Test
    void aMixtureInvertsToWhatWentIn() {
        double[] logs = mixture(0.2, 0.3, 0.38, 0, 0.12);
        Result result =
                interpret(between(logs).well(), "lithology=minerals", "solver.minerals=quartz,calcite,dolomite");

        Map.of("VQTZ", 0.2, "VCAL", 0.3, "VDOL", 0.38, "PHIT", 0.12, "VCLAY", 0.0, "RHOMA", 2.7655, "RHOB_REC", logs[1])
                .forEach((curve, right) ->
                        assertThat(at(result, curve, 2025)).as(curve).isCloseTo(right, within(0.002)));
        assertThat(at(result, "PEF_REC", 2025)).isCloseTo(logs[4], within(0.01));
        assertThat(at(result, "MISFIT", 2025)).isLessThan(0.02);
        assertThat(at(result, "MISFIT", 2010))
                .as("shale, with no clay to explain it")
                .isGreaterThan(1.5);
    }

    @Test
    void onDefaultsEveryRockHasItsPorosityAndTheVolumesSumToOne() {
        Beds beds = Beds.withFiveLogsAnd().add(20, SHALE);
        List.of(SAND, LIMESTONE, DOLOMITE, ANHYDRITE, SALT, SHALE, COAL, SHALE).forEach(rock -> beds.add(10, rock));
        Result result = interpret(beds.well());

        Map.of(2025, 0.2, 2035, 0.1, 2045, 0.12, 2055, 0.005, 2065, 0.0, 2085, 0.0)
                .forEach((z, right) ->
                        assertThat(at(result, "PHIT", z)).as("at " + z).isCloseTo(right, within(0.006)));
        Map.of(2025, "VQTZ", 2035, "VCAL", 2045, "VDOL", 2055, "VANH", 2065, "VHAL", 2075, "VCLAY", 2085, "VCOAL")
                .forEach(
                        (z, curve) -> assertThat(at(result, curve, z)).as(curve).isGreaterThan(0.78));
        for (int z = 2001; z < 2100; z += 3) {
            double sum = at(result, "PHIT", z);
            for (Output volume : MineralParameters.VOLUMES.values()) {
                sum += at(result, volume.mnemonic(), z);
            }
            assertThat(sum).isCloseTo(1, within(1e-9));
        }
        assertThat(result.series(PorosityParameters.CLEAN_GAMMA).at(0))
                .as("the sand's, not the salt's")
                .isEqualTo(22);
    }

    @Test
    void sandAndShaleKeepsTheFirstReleasesPorosity() {
        Result result = interpret(between(DOLOMITE).well(), "lithology=sand-shale");

        assertThat(at(result, "PHIT", 2025)).isCloseTo((2.65 - 2.6456) / 1.65, within(1e-9));
        assertThat(at(result, "VDOL", 2025)).isZero();
    }

    @Test
    void gasIsFoundInLimestoneAndNotInWater() {
        Well gas = between(mixture(0, 0.8, 0, 0, 0.1, 0.1)).well();
        Result stated = interpret(gas, "solver.hydrocarbon=gas", "solver.sxo=0.5");

        assertThat(at(interpret(gas), "PHIT", 2025)).isCloseTo(0.2, within(0.01));
        assertThat(at(interpret(gas), "VHXO", 2025)).isCloseTo(0.1, within(0.03));
        assertThat(at(stated, "PHIT", 2025)).isCloseTo(0.2, within(0.001));
        assertThat(at(interpret(between(LIMESTONE).well()), "VHXO", 2025)).isZero();
    }

    @Test
    void slowChalkHasNoMoreClayThanItsGammaRayShows() {
        Result result =
                interpret(between(new double[] {12, 2.54, 0.125, 74, ABSENT}).well());

        assertThat(at(result, "VSH", 2025)).isLessThan(0.05);
        assertThat(at(result, "VCAL", 2025)).isGreaterThan(0.7);
    }

    @Test
    void theUserExtendsTheTable() {
        double[] logs = mixture(0.75, 0, 0, 0.05, 0.2);
        Result result = interpret(
                between(logs).well(),
                "lithology=minerals",
                "solver.minerals=quartz,ore",
                "solver.table=ore density=4.99 neutron=-0.03 pe=17 dt=39 k=150; calcite dt=49");

        assertThat(at(result, "VMIN1", 2025)).isCloseTo(0.05, within(0.001));
        assertThat(notes(result)).contains("VMIN1 is the volume of ore");
        assertThat(MineralTable.parse("Ore: density = 5, neutron=0, pe=17, dt=39")
                        .text())
                .isEqualTo("ore density=5 neutron=0 pe=17 dt=39");
    }

    @Test
    void faultsInTheTableAndTheListAreNamed() {
        Well well = between(LIMESTONE).well();

        Map.of(
                        "solver.minerals=quartz,granite", "not in the mineral table",
                        "solver.table=ore density=5", "must give its density, neutron, pe and dt",
                        "solver.table=calcite density=2710", "must be from 0 to 8",
                        "solver.table=calcite colour=2", "not a property",
                        "minerals.source=core", "The well's core has 0")
                .forEach((setting, words) -> assertThatThrownBy(() -> interpret(well, setting))
                        .isInstanceOf(InvalidInputException.class)
                        .hasMessageContaining(words));
    }

    @Test
    void saysWhenThereAreMoreUnknownsThanLogs() {
        Well well = between(LIMESTONE).well("PEF", "DT");

        assertThat(notes(interpret(well, "lithology=minerals", "solver.minerals=quartz,calcite,dolomite")))
                .contains("more unknowns than logs");
        assertThat(notes(interpret(well, "lithology=minerals", "solver.minerals=calcite,dolomite")))
                .doesNotContain("more unknowns");
    }

    @Test
    void theUsersOwnVolumesSetTheMatrix() {
        Result result = interpret(
                between(mixture(0, 0.45, 0.45, 0, 0.1)).well("NPHI"), "mineral.calcite=0.5", "mineral.dolomite=0.5");

        assertThat(at(result, "PHIT", 2025)).isCloseTo(0.1, within(1e-6));
        assertThat(at(result, "VDOL", 2025)).isCloseTo(0.45, within(1e-6));
        assertThat(at(result, "RHOMA", 2025)).isCloseTo(2.79, within(1e-6));
    }

    @Test
    void volumesAreFittedToXrdByWeight() {
        Beds beds = Beds.withFiveLogsAnd();
        Random random = new Random(1);
        double[] dolomite = random.doubles(40, 0.1, 0.9).toArray();
        for (double share : dolomite) {
            double solid = random.nextDouble(0.8, 0.95);
            beds.add(1, mixture(0, solid * (1 - share), solid * share, 0, 1 - solid));
        }
        CoreTable xrd = new CoreTable(
                "XRD",
                List.of(
                        Wells.curve("DEPTH", "m", 30, k -> 2000.5 + k),
                        Wells.curve("Calcite", "%", 30, k -> 36 * 2.71 * (1 - dolomite[k])),
                        Wells.curve("Dolomite", "%", 30, k -> 36 * 2.87 * dolomite[k])));
        Result result = interpret(beds.well().withCores(List.of(xrd)), "minerals.source=core");

        for (int k = 30; k < 40; k++) {
            double z = 2000.5 + k;
            assertThat(at(result, "VDOL", z) / (1 - at(result, "PHIT", z))).isCloseTo(dolomite[k], within(0.03));
        }
        assertThat(notes(result)).contains("30 XRD samples", "left out");
    }

    @Test
    void mineralModuliFollowTheVolumes() {
        Well well = Beds.withFiveLogsAnd("DTS.us/ft")
                .add(20, SHALE, 190)
                .add(10, LIMESTONE, 115)
                .well();

        assertThat(at(interpret(well), "KMA", 2025)).isCloseTo(71, within(1.0));
        assertThat(at(interpret(well, "lithology=sand-shale"), "KMA", 2025)).isCloseTo(40, within(1e-9));
    }
}
