package org.poreline.pay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.poreline.porosity.Wells.curve;
import static org.poreline.porosity.Wells.interpret;
import static org.poreline.porosity.Wells.well;
import static org.poreline.porosity.Wells.with;

import java.util.List;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.poreline.engine.Engine;
import org.poreline.interpretation.Interpretation;
import org.poreline.interpretation.Zone;
import org.poreline.method.Flag;
import org.poreline.method.Result;
import org.poreline.well.Curve;
import org.poreline.well.DepthAxis;
import org.poreline.well.DepthUnit;
import org.poreline.well.Well;

class ZoneSummaryTest {
    private static final double NONE = Double.NaN;
    private static final Interpretation GIVEN = with("vsh=0", "phit=curve:T", "pay.sw.curve=curve:S");

    private static ZoneSummary summary(Well well, double top, double base) {
        return ZoneSummary.all(Engine.interpret(well, GIVEN.withZone(Zone.of("Sand", top, base))))
                .get(0);
    }

    private static Well at(DepthUnit unit, double[] depths, Curve... curves) {
        return Well.of("Synthetic", DepthAxis.of(unit, depths), List.of(curves));
    }

    private static Well uniform(int size) {
        return well(curve("T", "v/v", size, i -> 0.2), curve("S", "v/v", size, i -> 0.25));
    }

    @Test
    void irregularSamplesAndEdgesBetweenThemAreWeightedByThickness() {
        // Layers within the zone: 0.3, 1.5, 1.5 and 0.2 m.
        Well well = at(
                DepthUnit.METRE,
                new double[] {100, 101, 103, 104},
                Curve.of("T", "v/v", 0.1, 0.3, 0.2, 0.02),
                Curve.of("S", "v/v", 0.5, 0.1, 0.9, 1));
        ZoneSummary zone = summary(well, 100.2, 103.7);
        assertThat(zone.gross()).isCloseTo(3.5, within(1e-9));
        assertThat(zone.net().thickness()).isCloseTo(3.3, within(1e-9));
        assertThat(zone.pay().thickness()).isCloseTo(1.8, within(1e-9));
        assertThat(zone.pay().porosity()).isCloseTo(0.48 / 1.8, within(1e-9));
        assertThat(zone.pay().waterSaturation()).isCloseTo(0.06 / 0.48, within(1e-9));
        assertThat(zone.hydrocarbonPoreThickness()).isCloseTo(0.42, within(1e-9));
        assertThat(zone.absent()).isZero();
    }

    @Test
    void absentDataIsNeitherPayNorNot() {
        Well well = well(
                Curve.of("T", "v/v", 0.2, NONE, 0.2, 0.2, 0.01, 0.2),
                Curve.of("S", "v/v", 0.2, 0.2, NONE, 0.2, NONE, 0.2));
        ZoneSummary zone = summary(well, 1999.75, 2004.75);
        assertThat(zone.absent()).isCloseTo(2.5, within(1e-9));
        assertThat(zone.netWithoutSaturation()).isCloseTo(0.5, within(1e-9));
        assertThat(zone.pay().thickness()).isCloseTo(1.5, within(1e-9));
        assertThat(zone.netToGross()).isCloseTo(0.8, within(1e-9));
        assertThat(summary(well, 3000, 3010).net().thickness()).isNaN();
        assertThat(ZoneSummary.all(interpret(well, "phit=0.2")).get(0).pay().thickness())
                .isNaN();
        assertThat(Engine.interpret(well, GIVEN)
                        .curve("PAY")
                        .orElseThrow()
                        .values()
                        .toArray())
                .containsExactly(1, NONE, NONE, 1, 0, 1);
    }

    @Test
    void missingRowsAreNotFilled() {
        Well well = at(
                DepthUnit.METRE,
                new double[] {100, 101, 102, 150, 151, 152},
                uniform(6).curves().toArray(Curve[]::new));
        ZoneSummary zone = summary(well, 100, 152);
        assertThat(zone.pay().thickness()).isCloseTo(5, within(1e-9));
        assertThat(zone.absent()).isCloseTo(47, within(1e-9));
    }

    @Test
    void thicknessIsVerticalAndInTheWellsUnit() {
        Well well = at(
                        DepthUnit.FOOT,
                        new double[] {1000, 1002, 1004, 1006},
                        uniform(4).curves().toArray(Curve[]::new))
                .withCurve(Curve.of("TVD", "ft", 900, NONE, 902, 903));
        ZoneSummary zone = summary(well, 1000.5, 1005.5);
        assertThat(zone.isVertical()).isTrue();
        assertThat(zone.gross()).isCloseTo(2.5, within(1e-9));
        assertThat(zone.pay().thickness()).isCloseTo(2.5, within(1e-9));
    }

    @Property(tries = 40, seed = "3")
    void splittingAZoneLosesNothing(@ForAll @DoubleRange(min = 2001.01, max = 2017.99) double boundary) {
        Well well = well(curve("T", "v/v", 40, i -> 0.03 * (i % 9)), curve("S", "v/v", 40, i -> 0.15 * (i % 7)));
        List<ZoneSummary> parts = ZoneSummary.all(Engine.interpret(
                well, GIVEN.withZones(List.of(Zone.of("Upper", 2001, boundary), Zone.of("Lower", boundary, 2018)))));
        assertThat(parts.stream()
                        .mapToDouble(ZoneSummary::hydrocarbonPoreThickness)
                        .sum())
                .isCloseTo(summary(well, 2001, 2018).hydrocarbonPoreThickness(), within(1e-9));
    }

    @Test
    void flagsAreCountedAndModelsCanBeTried() {
        Well well = well(Curve.of("RT", "ohm.m", 20, 20, -1, 20), Curve.of("T", "v/v", 0, 0, 0.2, 0.2));
        Result result = interpret(well, "phit=curve:T", "vsh=0.2", "rw=0.05", "rsh=2");
        ZoneSummary zone = ZoneSummary.all(result).get(0);
        assertThat(zone.flags())
                .containsEntry(new Flag("SWT", "limited to 1: zero porosity"), 2)
                .containsEntry(new Flag("SWT", "resistivity is not positive"), 1);
        assertThat(zone.curves()).isEqualTo("PHIT, SWT");
        assertThat(ZoneSummary.all(ModelTrial.of(result, "indonesian")).get(0).curves())
                .isEqualTo("PHIE, SWE");
    }

    @Test
    void sensitivityMovesOneCutoff() {
        assertThat(Sensitivity.of(Engine.interpret(uniform(21), GIVEN), Optional.empty(), Cutoff.SATURATION, 5)
                        .steps())
                .extracting(step -> step.summary().pay().thickness())
                .containsExactly(0.0, 0.0, 10.0, 10.0, 10.0, 10.0);
    }
}
