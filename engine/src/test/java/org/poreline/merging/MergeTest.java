package org.poreline.merging;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.poreline.conditioning.Conditioning;
import org.poreline.interpretation.CurveSetup;
import org.poreline.interpretation.DerivedCurve;
import org.poreline.merging.Merge.Winner;
import org.poreline.well.Curve;
import org.poreline.well.DepthAxis;
import org.poreline.well.DepthUnit;
import org.poreline.well.Family;
import org.poreline.well.Well;

class MergeTest {
    private static final Well UPPER = Well.of(
            "W",
            DepthAxis.of(DepthUnit.METRE, 100, 101, 102, 103),
            List.of(Curve.of("RHOB", "g/cc", 2.1, 2.2, NaN, 2.4)));

    private static double[] values(Merge merge, String name) {
        return merge.well().curve(name).orElseThrow().values().toArray();
    }

    @Test
    void theWinnerIsKeptInTheOverlapAndTheOtherFillsItsHoles() {
        Well lower = Well.of(
                "W",
                DepthAxis.of(DepthUnit.METRE, 102, 103, 104),
                List.of(Curve.of("RHOB", "kg/m3", 2510.5, 2520.5, 2530.5)));
        Merge first = Merge.of(UPPER, lower, Winner.FIRST);
        assertThat(first.well().depth().values().toArray()).containsExactly(100, 101, 102, 103, 104);
        assertThat(values(first, "RHOB")).containsExactly(new double[] {2.1, 2.2, 2.5105, 2.4, 2.5305}, within(1e-12));
        assertThat(values(Merge.of(UPPER, lower, Winner.SECOND), "RHOB")[3]).isCloseTo(2.5205, within(1e-12));
    }

    @Test
    void keepingBothRunsLetsThemBeSplicedAtAnyDepth() {
        Well lower = Well.of(
                "W",
                DepthAxis.of(DepthUnit.METRE, 101, 102, 103, 104),
                List.of(Curve.of("RHOB", "kg/m3", 2500.5, 2510.5, 2520.5, 2530.5)));
        Well both = Merge.of(UPPER, lower, Winner.BOTH).well();
        assertThat(both.curve(Family.DENSITY).orElseThrow().values().toArray())
                .isEqualTo(values(Merge.of(UPPER, lower, Winner.FIRST), "RHOB"));
        DerivedCurve splice =
                new DerivedCurve("X", DerivedCurve.Operation.EDIT, "RHOB; splice RHOB:2 below 102.5", 0, "");
        assertThat(Conditioning.apply(both, CurveSetup.AS_IMPORTED.withDerived(List.of(splice)))
                        .curve("X")
                        .orElseThrow()
                        .values()
                        .toArray())
                .containsExactly(new double[] {2.1, 2.2, 2.5105, 2.5205, 2.5305}, within(1e-12));
    }

    @Test
    void aRunInFeetIsInterpolatedButNotOverAGapNorItsFlags() {
        Well feet = Well.of(
                "W",
                DepthAxis.of(DepthUnit.FOOT, 328, 329, 330, 331, 332, 337, 338, 339),
                List.of(
                        Curve.of("X", "", 32.8, 32.9, 33, 33.1, 33.2, 33.7, 33.8, 33.9),
                        Curve.of("COAL_FLAG", "", 0, 1, 1, 1, 0, 0, 1, 0)));
        Merge merge = Merge.of(UPPER, feet, Winner.FIRST);
        assertThat(values(merge, "X")[1]).isCloseTo(101 / 3.048, within(1e-6));
        assertThat(values(merge, "X")[2]).isNaN();
        assertThat(values(merge, "COAL_FLAG")).containsExactly(0, 1, NaN, 1);
    }

    @Test
    void curvesOfOneNameInUnitsThatDoNotConvertStayApart() {
        Well other = Well.of("W", UPPER.depth(), List.of(Curve.of("RHOB", "cps", 900, 901, 902, 903)));
        Merge merge = Merge.of(UPPER, other.withMapping(Map.of(Family.DENSITY, "")), Winner.SECOND);
        assertThat(values(merge, "RHOB")).containsExactly(2.1, 2.2, NaN, 2.4);
        assertThat(merge.remarks()).anyMatch(remark -> remark.contains("RHOB:2"));
    }
}
