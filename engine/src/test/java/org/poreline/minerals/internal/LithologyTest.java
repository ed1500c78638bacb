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
import static org.poreline.minerals.internal.Beds.reasonsAt;
import static org.poreline.porosity.Wells.interpret;
import static org.poreline.porosity.Wells.notes;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.poreline.method.Output;
import org.poreline.method.Result;
import org.poreline.well.Curve;
import org.poreline.well.Well;

class LithologyTest {
    private static Beds everyRock() {
        Beds beds = Beds.withFiveLogsAnd().add(20, SHALE);
        for (double[] rock : List.of(SAND, SHALE, LIMESTONE, DOLOMITE, ANHYDRITE, SALT, SHALE, COAL, SHALE)) {
            beds.add(10, rock);
        }
        return beds;
    }

    private static RockType rockAt(Result result, double depth) {
        return RockType.of((int) at(result, "LITH", depth));
    }

    private static List<RockType> everyBed(Result result) {
        return DoubleStream.of(2025, 2035, 2045, 2055, 2065, 2075, 2095)
                .mapToObj(z -> rockAt(result, z))
                .toList();
    }

    @Test
    void namesEveryRockWithAnyOneLogMissing() {
        for (String missing : List.of("none", "GR", "DT", "PEF")) {
            assertThat(everyBed(interpret(everyRock().well(missing))))
                    .as(missing)
                    .isEqualTo(RockType.named());
        }
    }

    @Test
    void aGammaRayAloneGivesSandAndShaleAndNothingGivesAReason() {
        Result result = interpret(Beds.of("GR.GAPI")
                .add(10, new double[] {110})
                .add(10, new double[] {30})
                .add(10, new double[] {ABSENT})
                .well());

        assertThat(List.of(rockAt(result, 2005), rockAt(result, 2015), rockAt(result, 2025)))
                .containsExactly(RockType.SHALE, RockType.SANDSTONE, RockType.UNDETERMINED);
        assertThat(reasonsAt(result, "LITH", 2025)).singleElement().asString().contains("no gamma ray");
    }

    @Test
    void bariteDoesNotTurnSandIntoLimestone() {
        Well well = Beds.withFiveLogsAnd()
                .add(20, new double[] {120, 2.45, 0.34, 95, 6.4})
                .add(20, new double[] {22, 2.45, 0.09, 72, 4.9})
                .well();

        assertThat(rockAt(interpret(well), 2030)).isEqualTo(RockType.SANDSTONE);
        assertThat(notes(interpret(well))).contains("barite");
        assertThat(rockAt(interpret(well, "pe.use=always"), 2030)).isEqualTo(RockType.LIMESTONE);
    }

    @Test
    void lightRockIsNotAlwaysCoalOrSalt() {
        Result result = interpret(Beds.withFiveLogsAnd()
                .add(40, new double[] {70, 1.95, 0.52, 155, 2.5})
                .add(2, new double[] {60, 1.58, 0.55, 155, 2.5})
                .add(38, new double[] {70, 1.95, 0.52, 155, 2.5})
                .add(10, new double[] {15, 2.14, 0.11, 72, 4.9})
                .add(10, SHALE)
                .add(10, new double[] {25, 1.95, 0.04, 120, 1.8})
                .well());

        assertThat(List.of(rockAt(result, 2041), rockAt(result, 2085), rockAt(result, 2105)))
                .containsExactly(RockType.SHALE, RockType.LIMESTONE, RockType.SANDSTONE);
        Well noPe = Beds.withFiveLogsAnd()
                .add(20, SHALE)
                .add(20, new double[] {18, 2.31, 0.1, 68, ABSENT})
                .well();
        assertThat(rockAt(interpret(noPe), 2030)).as("too fast for gas sand").isEqualTo(RockType.LIMESTONE);
    }

    @Test
    void potashInSaltChertyLimestoneAndWashedOutShaleAreNotSand() {
        Result result = interpret(Beds.withFiveLogsAnd("DRHO.g/cm3")
                .add(20, SHALE, 0)
                .add(5, new double[] {115, 2.1, 0.3, 95, 3.3}, 0.3)
                .add(10, SALT, 0)
                .add(3, new double[] {50, 2, 0.25, 80, 4}, 0)
                .add(10, SALT, 0)
                .add(20, new double[] {20, 2.63, 0.01, ABSENT, 3.2}, 0)
                .well());

        assertThat(List.of(rockAt(result, 2022), rockAt(result, 2036), rockAt(result, 2058)))
                .containsExactly(RockType.SHALE, RockType.SALT, RockType.LIMESTONE);
    }

    @Test
    void anySetOfLogsGivesVolumesThatSumToOneOrNone() {
        List<String> logs = List.of("GR", "RHOB", "NPHI", "DT", "PEF");
        for (int missing = 0; missing < 31; missing++) {
            int set = missing;
            Well well = everyRock()
                    .well(logs.stream()
                            .filter(log -> (set >> logs.indexOf(log) & 1) == 1)
                            .toArray(String[]::new));
            for (String model : Lithology.MODEL.choices()) {
                Result result = interpret(well, "lithology=" + model);
                result.curves().forEach(Curve::values);
                for (int i = 20; i < well.depth().size(); i += 40) {
                    int at = i;
                    double sum = Stream.concat(Stream.of(Output.PHIT), MineralParameters.VOLUMES.values().stream())
                            .mapToDouble(output -> result.series(output).at(at))
                            .sum();
                    assertThat(Double.isNaN(sum) ? 1 : sum)
                            .as(model + " " + well.curves())
                            .isCloseTo(1, within(1e-9));
                }
            }
        }
    }

    @Test
    void theUserOverrulesTheLogs() {
        Well well = everyRock().well();
        Result result =
                interpret(well, "lithology.rock=dolomite", "lithology.intervals=2020:2026 Coal; 2024:2028 salt");

        assertThat(List.of(rockAt(result, 2010), rockAt(result, 2022), rockAt(result, 2025)))
                .containsExactly(RockType.DOLOMITE, RockType.COAL, RockType.SALT);
        assertThatThrownBy(() -> interpret(well, "lithology.intervals=2020:2026 granite"))
                .hasMessageContaining("granite")
                .hasMessageContaining("The rocks are sandstone");
    }
}
