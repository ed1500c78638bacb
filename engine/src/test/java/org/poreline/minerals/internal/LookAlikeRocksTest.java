package org.poreline.minerals.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.poreline.minerals.internal.Beds.ABSENT;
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
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.poreline.method.Note;
import org.poreline.method.Result;
import org.poreline.well.Well;

/** Synthetic rock that reads much like another kind, and logs that read no rock at all. */
class LookAlikeRocksTest {
    private static final double[] CALCITE = {10, 2.71, 0, 47.5, 5.08};
    private static final double[] ARKOSE = {55, 2.32, 0.16, 82, 2.1};

    private static RockType rockAt(Result result, double depth) {
        return RockType.of((int) at(result, "LITH", depth));
    }

    private static List<String> warnings(Result result) {
        return result.notes().stream()
                .filter(note -> note.kind() == Note.Kind.WARNING)
                .map(Note::text)
                .toList();
    }

    // All its pores are the shale's: (2.65 − 2.45) / 1.65 of the shale's volume.
    private static Well marlAboveArkose(double shale, String... without) {
        double[] marl = IntStream.range(0, 5)
                .mapToDouble(k -> shale * SHALE[k] + (1 - shale) * CALCITE[k])
                .toArray();
        return Beds.withFiveLogsAnd()
                .add(40, marl)
                .add(40, SHALE)
                .add(30, ARKOSE)
                .well(without);
    }

    @Test
    void theClayOfMarlIsNotCountedAsPoresWhenTheSandIsRadioactive() {
        for (double shale : new double[] {0.2, 0.3, 0.45, 0.55}) {
            for (String missing : List.of("none", "DT")) {
                Result result = interpret(marlAboveArkose(shale, missing));

                assertThat(at(result, "PHIT", 2020)).as(shale + " " + missing).isCloseTo(shale * 0.121, within(0.015));
            }
        }
        Result marl = interpret(marlAboveArkose(0.55));
        assertThat(rockAt(marl, 2020)).isEqualTo(RockType.SHALE);
        assertThat(at(marl, "VSH", 2020)).isCloseTo(0.55, within(0.05));
        assertThat(at(marl, "VCAL", 2020)).isCloseTo(0.45, within(0.08));
        assertThat(notes(marl)).contains("At 2000-2040 m the rock is taken for marl");
        assertThat(rockAt(interpret(marlAboveArkose(0.2)), 2020)).isEqualTo(RockType.LIMESTONE);
    }

    @Test
    void uraniumInLimestoneAndTheSeparationOfDolomiteAreNotClay() {
        Result result = interpret(Beds.withFiveLogsAnd()
                .add(20, new double[] {55, 2.539, 0.1, 61.65, 4.9})
                .add(20, DOLOMITE)
                .add(40, SHALE)
                .add(30, ARKOSE)
                .well());

        assertThat(List.of(rockAt(result, 2010), rockAt(result, 2030)))
                .containsExactly(RockType.LIMESTONE, RockType.DOLOMITE);
        assertThat(at(result, "VSH", 2010)).isLessThan(0.03);
        assertThat(at(result, "PHIT", 2010)).isCloseTo(0.1, within(0.005));
    }

    @Test
    void logsInCasingGiveNoRockAndNoPorosityUntilTheUserNamesIt() {
        Well well = Beds.withFiveLogsAnd()
                .add(4, new double[] {75, ABSENT, 0.08, ABSENT, ABSENT})
                .add(6, new double[] {75, 3.4, 0.08, ABSENT, ABSENT})
                .add(4, new double[] {110, 2, -0.01, ABSENT, ABSENT})
                .add(40, SHALE)
                .add(20, SAND)
                .well();
        Result result = interpret(well);

        for (double depth : new double[] {2002, 2007, 2012}) {
            assertThat(rockAt(result, depth)).isEqualTo(RockType.UNDETERMINED);
            assertThat(at(result, "PHIT", depth)).isNaN();
            assertThat(reasonsAt(result, "PHIT", depth)).anyMatch(reason -> reason.contains("casing"));
        }
        assertThat(rockAt(result, 2015)).isEqualTo(RockType.SHALE);
        assertThat(warnings(result)).anyMatch(text -> text.contains("At 2000-2014 m") && text.contains("casing"));

        Result named = interpret(well, "lithology.intervals=2000:2014 salt");
        assertThat(at(named, "PHIT", 2012)).isZero();
        assertThat(notes(named)).doesNotContain("casing");
    }

    @Test
    void aSonicThatReadsSteelIsCasingButTightLimestoneAndThinSideriteAreRock() {
        Result result = interpret(Beds.withFiveLogsAnd()
                .add(15, new double[] {70, ABSENT, ABSENT, 57, ABSENT})
                .add(20, SHALE)
                .add(1, new double[] {60, 3.3, 0.25, 65, 8})
                .add(19, SHALE)
                .add(20, new double[] {15, 2.6, 0.065, 57, 5})
                .add(10, SALT)
                .well());

        assertThat(List.of(rockAt(result, 2007), rockAt(result, 2065), rockAt(result, 2080)))
                .containsExactly(RockType.UNDETERMINED, RockType.LIMESTONE, RockType.SALT);
        assertThat(warnings(result)).anyMatch(text -> text.contains("At 2000-2015 m the porosity logs"));
    }

    private static Well tightRock(double gamma, double pe, double vpVs) {
        return Beds.withFiveLogsAnd("DTS.us/ft")
                .add(30, new double[] {120, 2.45, 0.34, 95, ABSENT}, ABSENT)
                .add(40, new double[] {gamma, 2.52, 0.115, 67, pe}, 67 * vpVs)
                .well();
    }

    @Test
    void limestoneThatCouldBeTightSandstoneIsWarnedOfUntilALogOrTheUserSettlesIt() {
        Well unknown = tightRock(27, ABSENT, ABSENT);
        assertThat(warnings(interpret(unknown)))
                .anyMatch(text -> text.contains("At 2030-2070 m") && text.contains("lithology.intervals"));

        Result named = interpret(unknown, "lithology.intervals=2030:2070 sandstone");
        assertThat(at(named, "PHIT", 2050)).isCloseTo((2.65 - 2.52) / 1.65, within(0.005));
        for (Result settled :
                List.of(named, interpret(tightRock(27, 5, ABSENT)), interpret(tightRock(27, ABSENT, 1.9)))) {
            assertThat(notes(settled)).doesNotContain("tight sandstone");
        }
    }

    @Test
    void tightSandstoneIsKnownByItsPeItsShearOrItsFeldspar() {
        for (Well well :
                List.of(tightRock(27, 1.9, ABSENT), tightRock(27, ABSENT, 1.6), tightRock(92, ABSENT, ABSENT))) {
            assertThat(rockAt(interpret(well), 2050)).isEqualTo(RockType.SANDSTONE);
        }
    }

    @Test
    void carbonateThatNoMineralsExplainIsWarnedOf() {
        Result dolerite = interpret(Beds.withFiveLogsAnd()
                .add(30, SHALE)
                .add(20, new double[] {25, 2.96, 0.12, 53, ABSENT})
                .add(20, LIMESTONE)
                .well());

        assertThat(warnings(dolerite)).anyMatch(text -> text.contains("At 2030-2050 m the minerals do not explain"));
    }
}
