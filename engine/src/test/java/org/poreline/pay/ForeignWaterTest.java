package org.poreline.pay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.poreline.minerals.internal.Beds.LIMESTONE;
import static org.poreline.minerals.internal.Beds.SAND;
import static org.poreline.minerals.internal.Beds.SHALE;
import static org.poreline.porosity.Wells.notes;
import static org.poreline.porosity.Wells.with;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.poreline.engine.Engine;
import org.poreline.engine.internal.Warning;
import org.poreline.method.Result;
import org.poreline.minerals.internal.Beds;
import org.poreline.well.DepthUnit;
import org.poreline.well.Interval;
import org.poreline.well.Survey;
import org.poreline.well.Well;

/** Synthetic wells with a resistive bed at 2020-2040 m, and the water pick in a sand below it. */
class ForeignWaterTest {
    // Porosity 0.2 and Rw 0.05.
    private static final double WET = 1.25;

    private static Well well(double[] rock, double resistivity, double shaleBetween) {
        return Beds.withFiveLogsAnd("RT.ohm.m")
                .add(20, SHALE, 2)
                .add(20, rock, resistivity)
                .add(shaleBetween, SHALE, 2)
                .add(20, SAND, WET)
                .well();
    }

    private static Result picked(Well well, String... settings) {
        double base = well.depth().base();
        return Engine.interpret(well, with(settings).withPicks(List.of(new Interval(base - 15, base))));
    }

    private static ZoneSummary whole(Result result) {
        return ZoneSummary.of(result, Optional.empty());
    }

    @Test
    void payInLimestoneIsDoubtedWhenItsRwComesFromSandstone() {
        // Porosity 0.1 and Rw 0.25.
        Result result = picked(well(LIMESTONE, 25, 20));

        assertThat(whole(result).pay().thickness()).isCloseTo(20, within(0.5));
        assertThat(whole(result).payWithForeignWater()).isCloseTo(20, within(0.5));
        assertThat(notes(result))
                .contains("The pay at 2020-2040 m may not be real", "another kind of rock", "about 0.25 ohm.m");
    }

    @Test
    void theDoubtOutranksTheWarningOnTheRocksName() {
        Well noPe = Beds.withFiveLogsAnd("RT.ohm.m")
                .add(20, SHALE, 2)
                .add(60, LIMESTONE, 25)
                .add(20, SHALE, 2)
                .add(20, SAND, WET)
                .well("PEF");

        assertThat(Warning.ranked(picked(noPe)).stream().map(Warning::text).collect(Collectors.joining()))
                .containsSubsequence("may not be real", "cannot tell it from tight sandstone");
    }

    @Test
    void payFarAboveThePickIsDoubtedAndPayNearItIsNot() {
        Result far = picked(well(SAND, 10, 400));
        Result near = picked(well(SAND, 10, 200));

        assertThat(whole(far).payWithForeignWater()).isCloseTo(20, within(0.5));
        assertThat(notes(far)).contains("rock more than 300 m higher or lower");
        assertThat(whole(near).pay().thickness()).isCloseTo(20, within(0.5));
        assertThat(whole(near).payWithForeignWater()).isZero();
        assertThat(notes(near)).doesNotContain("may not be real");
    }

    @Test
    void theDistanceIsVertical() {
        Survey inclined =
                Survey.ofAngles(DepthUnit.METRE, new double[] {0, 1000, 3000}, new double[] {0, 70, 70}, new double[3]);
        Result result = picked(well(SAND, 10, 400).withSurvey(Optional.of(inclined)));

        assertThat(whole(result).alongHole().pay()).isCloseTo(20, within(0.5));
        assertThat(whole(result).payWithForeignWater()).isZero();
    }

    @Test
    void anRwThatTheUserSetsIsNotDoubted() {
        Result result = picked(well(LIMESTONE, 25, 400), "rw=0.05");

        assertThat(whole(result).pay().thickness()).isCloseTo(20, within(0.5));
        assertThat(whole(result).payWithForeignWater()).isZero();
    }
}
