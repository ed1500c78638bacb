package org.poreline.porosity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.poreline.porosity.Wells.curve;
import static org.poreline.porosity.Wells.interpret;
import static org.poreline.porosity.Wells.notes;
import static org.poreline.porosity.Wells.reasons;
import static org.poreline.porosity.Wells.value;
import static org.poreline.porosity.Wells.well;

import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.poreline.method.Result;
import org.poreline.well.Curve;
import org.poreline.well.Well;

class PorosityTest {
    private static final double[] SOFT_SHALE = {75, 2.05, 0.55};
    private static final double[] CHALK = {8, 2.55, 0.09};
    private static final double[] HOT_SHALE = {260, 2.25, 0.48};
    private static final double[] SHALE = {130, 2.45, 0.34};
    // Porosity 0.25 throughout; the neutron is limestone-scaled.
    private static final double[] WATER_SAND = {50, 2.2375, 0.21};
    private static final double[] GAS_SAND = {50, 2.13, 0.10};
    private static final double[] MICA_SAND = {120, 2.2375, 0.20};

    private static double[] bed(int i) {
        return i < 3000
                ? SOFT_SHALE
                : i < 3400
                        ? CHALK
                        : i < 3440
                                ? HOT_SHALE
                                : i < 3800 ? SHALE : i < 3850 ? GAS_SAND : i < 3870 ? MICA_SAND : WATER_SAND;
    }

    private static Well layered() {
        return well(
                curve("GR", "GAPI", 4000, i -> bed(i)[0]),
                curve("RHOB", "g/cm3", 4000, i -> bed(i)[1]),
                curve("NPHI", "v/v", 4000, i -> bed(i)[2]));
    }

    @Test
    void endPointsIgnoreOverburdenChalkAndHotShale() {
        Result result = interpret(layered());
        assertThat(result.series("gr.clean").at(0)).isEqualTo(50);
        assertThat(result.series("gr.shale").at(0)).isEqualTo(130);
        assertThat(result.series("phi.shale").at(0)).isCloseTo(0.2 / 1.65, within(1e-9));
        assertThat(value(result, "VSH", 3900)).isZero();
        assertThat(value(result, "PHIT", 3900)).isCloseTo(0.25, within(1e-9));
        assertThat(value(result, "PHIE", 3500)).isCloseTo(0, within(1e-9));
    }

    @Test
    void gasIsCorrectedAndRadioactiveSandStaysSand() {
        Result result = interpret(layered());
        assertThat(value(result, "PHIT", 3820)).isCloseTo(0.25, within(0.01));
        assertThat(value(interpret(layered(), "phi.method=density"), "PHIT", 3820))
                .isCloseTo(0.315, within(0.001));
        assertThat(value(result, "VSH", 3860)).isEqualTo(0.25);
        assertThat(reasons(result, "VSH", 3860)).singleElement().asString().contains("show sand");
        assertThat(value(interpret(layered(), "vsh.method=linear"), "VSH", 3860))
                .isEqualTo(0.875);
    }

    @Test
    void shaleRelationsAtHalfIndex() {
        Well well = well(Curve.of("GR", "GAPI", 20, 70, 120));
        Map.of("linear", 0.5, "larionov-tertiary", 0.2162, "larionov-older", 0.33, "clavier", 0.3072, "stieber", 0.25)
                .forEach((method, expected) -> assertThat(
                                value(interpret(well, "gr.clean=20", "gr.shale=120", "vsh.method=" + method), "VSH", 1))
                        .as(method)
                        .isCloseTo(expected, within(1e-4)));
    }

    @Test
    void everyPorosityMethodRemovesTheShale() {
        // 0.2 of open pores and 0.3 of shale, mixed by volume.
        Well well = well(
                Curve.of("RHOB", "g/cm3", 0.2 + 0.5 * 2.65 + 0.3 * 2.45),
                Curve.of("NPHI", "v/v", 0.2 + 0.3 * 0.35),
                Curve.of("DT", "us/ft", 0.2 * 189 + 0.5 * 55.5 + 0.3 * 90));
        for (String method :
                List.of("auto", "density", "neutron", "neutron-density-oil", "neutron-density-gas", "sonic-wyllie")) {
            Result result = interpret(
                    well,
                    "phi.method=" + method,
                    "neutron.shift=0",
                    "shale.density=2.45",
                    "shale.neutron=0.35",
                    "shale.dt=90",
                    "phi.shale=0.1");
            assertThat(value(result, "VSH", 0)).isCloseTo(0.3, within(1e-9));
            assertThat(value(result, "PHIE", 0)).as(method).isCloseTo(0.2, within(1e-9));
            assertThat(value(result, "PHIT", 0)).as(method).isCloseTo(0.23, within(1e-9));
        }
    }

    @Test
    void sonicStandsInForAMissingDensity() {
        Result result = interpret(well(Curve.of("DT", "us/ft", 74, 74)), "vsh=0");
        assertThat(value(result, "PHIT", 0)).isCloseTo(0.15625, within(1e-9));
        assertThat(notes(result)).contains("sonic-raymer");
    }

    @Test
    void whatIsNotGivenFollowsFromWhatIs() {
        Well well = well(Curve.of("X", "", 1, 1));
        assertThat(value(interpret(well, "vsh=0.2", "phit=0.25", "phi.shale=0.1"), "PHIE", 0))
                .isCloseTo(0.23, within(1e-12));
        assertThat(value(interpret(well, "vsh=0.2", "phie=0.23", "phi.shale=0.1"), "PHIT", 0))
                .isCloseTo(0.25, within(1e-12));
        assertThat(value(interpret(well, "phit=0.25", "phie=0.23", "phi.shale=0.1"), "VSH", 0))
                .isCloseTo(0.2, within(1e-12));
        assertThat(reasons(interpret(well, "phit=0.2", "phie=0.3"), "PHIE", 0))
                .containsExactly("limited to the total porosity");
    }

    @Test
    void impossibleReadingsAreFlagged() {
        Result result = interpret(
                well(Curve.of("RHOB", "g/cm3", 1.3, 2.9, 2.3), Curve.of("GR", "GAPI", 90, 30, 30)),
                "gr.clean=80",
                "gr.shale=40");
        assertThat(value(result, "PHIT", 0)).isNaN();
        assertThat(reasons(result, "PHIT", 0)).singleElement().asString().contains("coal or washout");
        assertThat(value(result, "PHIT", 1)).isZero();
        assertThat(value(result, "VSH", 2)).isNaN();
        assertThat(notes(result)).contains("not above the sand line");
    }

    @Test
    void saltIsNotGasSand() {
        Result result = interpret(
                well(
                        Curve.of("RHOB", "g/cm3", 2.05, 2.05, 2.05),
                        Curve.of("NPHI", "v/v", 0.04, 0.04, -0.01),
                        Curve.of("DT", "us/ft", 68, 110, Double.NaN)),
                "vsh=0");
        assertThat(value(result, "PHIT", 0)).isZero();
        assertThat(value(result, "PHIT", 1)).isGreaterThan(0.25);
        assertThat(reasons(result, "PHIT", 2)).singleElement().asString().contains("rock salt");
    }

    @Test
    void laminatedSandKeepsItsOwnPorosity() {
        Result result = interpret(
                well(Curve.of("X", "", 1)),
                "vsh=0.4",
                "phit=0.22",
                "phi.shale=0.1",
                "phi.clean=0.3",
                "shale.distribution=thomas-stieber");
        assertThat(value(result, "VLAM", 0)).isCloseTo(0.4, within(1e-12));
        assertThat(value(result, "PHIS", 0)).isCloseTo(0.3, within(1e-12));
    }

    @Property(tries = 100, seed = "1")
    void thomasStieberInverts(
            @ForAll @DoubleRange(min = 0, max = 0.7) double laminar,
            @ForAll @DoubleRange(min = 0, max = 0.08) double other,
            @ForAll boolean isDispersed) {
        ThomasStieber model = new ThomasStieber(0.3, 0.12);
        ThomasStieber.Volumes made =
                new ThomasStieber.Volumes(laminar, isDispersed ? other : 0, isDispersed ? 0 : other);
        ThomasStieber.Volumes found = model.split(made.sum(), model.totalPorosity(made));
        assertThat(found.laminar()).isCloseTo(laminar, within(1e-9));
        assertThat(found.dispersed()).isCloseTo(made.dispersed(), within(1e-9));
    }
}
