package org.poreline.field.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.poreline.conditioning.internal.DerivedCurves;
import org.poreline.conditioning.internal.EditRecipe;
import org.poreline.engine.Engine;
import org.poreline.field.internal.Normalisation.Match;
import org.poreline.field.internal.Normalisation.ZoneLog;
import org.poreline.interpretation.CurveSetup;
import org.poreline.interpretation.Interpretation;
import org.poreline.interpretation.Zone;
import org.poreline.method.Result;
import org.poreline.well.Curve;
import org.poreline.well.DepthAxis;
import org.poreline.well.DepthUnit;
import org.poreline.well.Family;
import org.poreline.well.Well;

class NormalisationTest {
    private static final int SIZE = 400;
    private static final Interpretation ZONED = Interpretation.DEFAULTS.withZone(Zone.of("Marker shale", 1000, 1100));

    private static Well well(String name, String curve, String unit, DoubleUnaryOperator ofShare) {
        Random random = new Random(1);
        return Well.of(
                name,
                DepthAxis.of(
                        DepthUnit.METRE,
                        IntStream.range(0, SIZE)
                                .mapToDouble(i -> 1000 + i * 0.5)
                                .toArray()),
                List.of(Curve.of(curve, unit, random.doubles(SIZE).map(ofShare).toArray())));
    }

    private static Interpretation normalised(
            Well key, Well well, Interpretation own, Family family, Match match, boolean isZoneOnly) {
        Normalisation found =
                Normalisation.of(ZoneLog.of(key, ZONED, family, "MARKER SHALE"), well, own, match, isZoneOnly);
        return NormalisedLogs.with(well, own, found.step());
    }

    private static double[] log(Well well, Interpretation interpretation, Family family) {
        return DerivedCurves.of(well, interpretation)
                .well()
                .curve(family)
                .orElseThrow()
                .values()
                .toArray();
    }

    @Test
    void aGainAndAnOffsetAreUndoneInTheWholeWellAndTheImportedCurveStays() {
        Well key = well("15/9-19 A", "GR", "GAPI", share -> 20 + 100 * share);
        Well well = well("B", "GR", "GAPI", share -> 1.3 * (20 + 100 * share) - 9);
        Interpretation once = normalised(key, well, ZONED, Family.GAMMA_RAY, Match.STRETCH, false);
        assertThat(log(well, once, Family.GAMMA_RAY)).containsExactly(log(key, ZONED, Family.GAMMA_RAY), within(0.02));
        Result result = Engine.interpret(well, once);
        assertThat(result.well().curve("GR").orElseThrow().values())
                .isSameAs(well.curves().get(0).values());
        assertThat(result.notes())
                .anyMatch(note -> note.text().startsWith("GR_NORM is normalised to 15/9-19 A in Marker shale"));
        assertThat(normalised(key, well, once, Family.GAMMA_RAY, Match.STRETCH, false))
                .isEqualTo(once);
        assertThat(NormalisedLogs.without(well, once, Family.GAMMA_RAY)).isEqualTo(ZONED);
        assertThat(NormalisedLogs.withoutEdits(once.curves())).isEqualTo(CurveSetup.AS_IMPORTED);
    }

    @Test
    void logsInOtherUnitsAreMatchedInTheFamilysUnit() {
        Well key = well("A", "DT", "us/ft", share -> 70 + 20 * share);
        Well velocity = well("B", "VP", "m/s", share -> 304_800 / (74 + 20 * share));
        assertThat(log(
                        velocity,
                        normalised(key, velocity, ZONED, Family.P_SLOWNESS, Match.SHIFT, false),
                        Family.P_SLOWNESS))
                .containsExactly(log(key, ZONED, Family.P_SLOWNESS), within(0.01));
        Well fraction = well("A", "NPHI", "v/v", share -> 0.2 + 0.1 * share);
        Well unlabelled = well("B", "NPHI", "", share -> 23 + 10 * share);
        assertThat(log(
                        unlabelled,
                        normalised(fraction, unlabelled, ZONED, Family.NEUTRON, Match.SHIFT, false),
                        Family.NEUTRON))
                .containsExactly(log(fraction, ZONED, Family.NEUTRON), within(1e-4));
    }

    @Test
    void resistivityIsMultipliedAndOnlyInTheZoneIfThatIsAsked() {
        Well key = well("A", "RT", "ohmm", share -> Math.pow(10, 2 * share));
        Well well = well("B", "RT", "ohmm", share -> 2 * Math.pow(10, 2 * share));
        double[] after = log(
                well,
                normalised(key, well, ZONED, Family.DEEP_RESISTIVITY, Match.SHIFT, true),
                Family.DEEP_RESISTIVITY);
        double[] keys = log(key, ZONED, Family.DEEP_RESISTIVITY);
        assertThat(after[10] / keys[10]).isCloseTo(1, within(1e-3));
        assertThat(after[300] / keys[300]).isCloseTo(2, within(1e-9));
    }

    @Test
    void otherEditsOfTheLogAreKept() {
        Well key = well("A", "GR", "GAPI", share -> 20 + 100 * share);
        Well well = well("B", "GR", "GAPI", share -> 30 + 100 * share);
        Interpretation blanked = ZONED.withCurves(CurveSetup.AS_IMPORTED
                .withDerived(List.of(EditRecipe.parse("GR; blank 1150:1160").named("GR_ED")))
                .withMapping(Family.GAMMA_RAY, "GR_ED"));
        Interpretation both = normalised(key, well, blanked, Family.GAMMA_RAY, Match.SHIFT, false);
        assertThat(both.curves().derived())
                .singleElement()
                .matches(curve -> curve.source().startsWith("GR; blank 1150:1160; normalise gamma-ray"));
        assertThat(NormalisedLogs.without(well, both, Family.GAMMA_RAY)).isEqualTo(blanked);
    }

    @Test
    void whatCannotOrShouldNotBeMatchedIsSaid() {
        ZoneLog key =
                ZoneLog.of(well("A", "GR", "GAPI", share -> 20 + 10 * share), ZONED, Family.GAMMA_RAY, "Marker shale");
        Well hot = well("B", "GR", "GAPI", share -> 90 + 60 * share);
        assertThat(Normalisation.of(key, hot, ZONED, Match.STRETCH, false).warnings())
                .hasSize(2);
        Well shaleBelow = hot.withLogs(
                hot.depth(),
                List.of(Curve.of(
                        "GR",
                        "GAPI",
                        IntStream.range(0, SIZE)
                                .mapToDouble(i -> i > 210 ? 130 : 20 + i % 12)
                                .toArray())));
        assertThat(Normalisation.of(key, shaleBelow, ZONED, Match.STRETCH, false)
                        .warnings())
                .singleElement()
                .asString()
                .contains("less certain there: 130 becomes");
        assertThatThrownBy(() -> Normalisation.of(key, hot, Interpretation.DEFAULTS, Match.SHIFT, false))
                .hasMessage("B has no zone Marker shale.");
        assertThatThrownBy(
                        () -> Normalisation.of(key, well("C", "GR", "GAPI", share -> 50), ZONED, Match.STRETCH, false))
                .hasMessageContaining("hardly varies in Marker shale of C");
        assertThatThrownBy(() -> EditRecipe.parse("GR; normalise gamma-ray 10=20"))
                .hasMessageContaining("Write it as in");
    }
}
