package org.poreline.elastic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.poreline.elastic.ModelWell.BRINE;
import static org.poreline.elastic.ModelWell.GAS;
import static org.poreline.elastic.ModelWell.OIL;
import static org.poreline.elastic.ModelWell.known;
import static org.poreline.elastic.ModelWell.median;
import static org.poreline.elastic.ModelWell.notes;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.poreline.engine.Engine;
import org.poreline.interpretation.Interpretation;
import org.poreline.interpretation.Settings;
import org.poreline.interpretation.Zone;
import org.poreline.method.Result;
import org.poreline.synthetic.SyntheticWell;
import org.poreline.well.Interval;
import org.poreline.well.InvalidInputException;
import org.poreline.well.Series;
import org.poreline.well.Well;

class CalibrationTest {
    private final Well well = new ModelWell(3, 0.004)
            .sand(20, GAS)
            .shale(10)
            .sand(20, BRINE)
            .shale(10)
            .bed(20, 0.16, 0.42, 1.5, BRINE)
            .shale(10)
            .sand(20, OIL)
            .well();

    @ParameterizedTest
    @CsvSource({
        "3032,3048,good",
        "3032,3034,too short",
        "3062,3078,too shaly",
        "3002,3018,hydrocarbon-bearing",
        "3092,3108,hydrocarbon-bearing"
    })
    void aPickIsJudged(double top, double base, String verdict) {
        PickQuality pick = Engine.interpret(well, known().withPick(top, base))
                .detail(Calibration.class)
                .orElseThrow()
                .picks()
                .get(0);
        assertThat(pick.samples()).isEqualTo((int) ((base - top) / ModelWell.STEP) + 1);
        assertThat(pick.verdict()).contains(verdict);
    }

    @Test
    void aPickInShaleIsRefusedWithTheCause() {
        assertThatThrownBy(() -> Engine.interpret(well, known().withPick(3022, 3028)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("shale");
    }

    @Test
    void eachZoneUsesItsOwnPickOrTheOneMostLikeIt() {
        Result result = Engine.interpret(
                well,
                known().withPick(3032, 3048)
                        .withPick(3062, 3078)
                        .withZone(Zone.of("Shaly", 3060, 3080))
                        .withZone(Zone.of("Oil", 3090, 3110)));
        Calibration calibration = result.detail(Calibration.class).orElseThrow();
        assertThat(calibration.picksOf(result.segment("Shaly").orElseThrow()))
                .containsExactly(new Interval(3062, 3078));
        assertThat(calibration.picksOf(result.segment("Oil").orElseThrow())).containsExactly(new Interval(3032, 3048));
        assertThat(median(result, "KF", 3062, 3078)).isCloseTo(BRINE, within(0.1));
        assertThat(median(result, "KF", 3092, 3108)).isCloseTo(OIL, within(0.1));
    }

    @Test
    void betweenTwoPicksTheNearerCountsMore() {
        Series ratio = Engine.interpret(well, known().withPick(3032, 3048).withPick(3062, 3078))
                .series("frame.ratio");
        assertThat(ratio.at(well.depth().nearest(3035)))
                .isGreaterThan(1.15)
                .isLessThan(ratio.at(well.depth().nearest(3075)));
    }

    @Test
    void theCleanWaterSandIsSuggestedUntilItIsPicked() {
        assertThat(WaterCandidate.in(Engine.interpret(well, known())))
                .extracting(WaterCandidate::interval)
                .containsExactly(new Interval(3030, 3049.9));
        assertThat(WaterCandidate.in(Engine.interpret(well, known().withPick(3032, 3048))))
                .isEmpty();
    }

    @Test
    void theDemosBestSuggestionIsItsWaterSandWithOrWithoutShear() {
        Well demo = SyntheticWell.demo();
        Well noShear = Well.of(
                demo.name(),
                demo.depth(),
                demo.curves().stream()
                        .filter(curve -> !curve.name().equals("DTS"))
                        .toList());
        for (Well tried : List.of(demo, noShear)) {
            assertThat(WaterCandidate.in(Engine.interpret(tried, Interpretation.DEFAULTS))
                            .get(0)
                            .interval()
                            .middle())
                    .isBetween(2606.0, 2654.0);
        }
    }

    @Test
    void aSavedCalibrationServesAWellWithNoWaterLeg() {
        Settings saved = SavedCalibration.of(Engine.interpret(well, known().withPick(3032, 3048)));
        Settings loaded = SavedCalibration.load(known().settings(), saved.with("brine.k", "5"));
        Result result = Engine.interpret(
                new ModelWell(9, 0.004).sand(30, OIL).well(), Interpretation.DEFAULTS.withSettings(loaded));
        assertThat(median(result, "KF", 3000, 3030)).isCloseTo(OIL, within(0.1));
        assertThat(median(result, "FLUID", 3000, 3030)).isEqualTo(2);
        assertThat(notes(result)).doesNotContain("Envelopes was skipped");
        assertThat(SavedCalibration.remove(loaded)).isEqualTo(known().settings());
        assertThatThrownBy(() -> SavedCalibration.of(result)).hasMessageContaining("no calibration to save");
    }
}
