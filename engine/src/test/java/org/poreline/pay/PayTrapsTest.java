package org.poreline.pay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.poreline.minerals.internal.Beds.ABSENT;
import static org.poreline.minerals.internal.Beds.COAL;
import static org.poreline.minerals.internal.Beds.SALT;
import static org.poreline.minerals.internal.Beds.SAND;
import static org.poreline.minerals.internal.Beds.SHALE;
import static org.poreline.minerals.internal.Beds.at;
import static org.poreline.porosity.Wells.interpret;
import static org.poreline.porosity.Wells.notes;
import static org.poreline.porosity.Wells.with;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.poreline.engine.Engine;
import org.poreline.interpretation.Interpretation;
import org.poreline.interpretation.Settings;
import org.poreline.interpretation.Zone;
import org.poreline.method.Result;
import org.poreline.minerals.internal.Beds;
import org.poreline.well.Interval;
import org.poreline.well.Well;

/** Synthetic wells, each built around one way to get pay wrong. The right answer follows from how it was built. */
class PayTrapsTest {
    private static final double[] GAS_SAND = {22, 2.1, 0.08, 95, 1.8};
    // Porosity 0.2 and Rw 0.05.
    private static final double WET = 1.25;

    private static Result zoned(Well well, double top, double base, String... settings) {
        return Engine.interpret(
                well, with(settings).withZones(List.of(new Zone("Z", new Interval(top, base), Settings.NONE))));
    }

    private static ZoneSummary zone(Well well, double top, double base, String... settings) {
        return ZoneSummary.of(zoned(well, top, base, settings), Optional.of("Z"));
    }

    private static Beds washedOut() {
        return Beds.withFiveLogsAnd("RT.ohm.m", "CALI.in", "BS.in")
                .add(20, SHALE, 2, 8.5, 8.5)
                .add(10, SAND, WET, 8.5, 8.5)
                .add(5, new double[] {22, 1.95, 0.32, 82, 1.8}, WET, 15, 8.5)
                .add(15, SAND, WET, 8.5, 8.5);
    }

    @Test
    void badHoleNeverMakesPay() {
        Well well = washedOut().well();

        assertThat(at(interpret(well), "PHIT", 2032)).as("from the sonic").isCloseTo(0.2, within(1e-6));
        assertThat(zone(well, 2020, 2050, "rw=0.05").net().thickness()).isCloseTo(30, within(0.2));
        for (String setting :
                List.of("lithology=auto", "lithology=sand-shale", "lithology=minerals", "phi.method=density")) {
            assertThat(zone(well, 2020, 2050, "rw=0.05", setting).pay().thickness())
                    .as(setting)
                    .isZero();
            ZoneSummary noSonic = zone(washedOut().well("DT"), 2020, 2050, "rw=0.05", setting);
            assertThat(noSonic.pay().thickness()).as(setting).isZero();
            assertThat(noSonic.absent()).as(setting).isCloseTo(5, within(0.2));
        }
    }

    @Test
    void coalSaltAndShaleCountInGrossAndAreNotNet() {
        Well well = Beds.withFiveLogsAnd("RT.ohm.m")
                .add(20, SHALE, 2)
                .add(10, SAND, WET)
                .add(8, COAL, 200)
                .add(2, new double[] {50, 1.9, 0.46, 115, 1}, 40)
                .add(10, new double[] {120, ABSENT, 0.34, 95, ABSENT}, 2)
                .add(10, SALT, 2000)
                .add(10, SHALE, 2)
                .well();

        for (String setting : List.of("lithology=auto", "lithology=sand-shale", "phit=0.2")) {
            ZoneSummary zone = zone(well, 2020, 2060, "rw=0.05", setting);
            assertThat(zone.pay().thickness()).as(setting).isZero();
            assertThat(zone.netToGross()).as(setting).isCloseTo(0.25, within(1e-9));
        }
    }

    @Test
    void radioactiveWaterSandIsNotCorrectedForGas() {
        Well well = Beds.withFiveLogsAnd()
                .add(20, SHALE)
                .add(10, SAND)
                .add(10, new double[] {90, 2.32, 0.16, 82, 1.8})
                .well();

        assertThat(at(interpret(well), "PHIT", 2035)).isCloseTo(0.2, within(1e-6));
    }

    @Test
    void aCrossoverThatThePickHasTooIsNotGas() {
        Well well = Beds.withFiveLogsAnd("RT.ohm.m")
                .add(20, SHALE, 2)
                .add(10, GAS_SAND, 60)
                .add(20, new double[] {22, 2.32, 0.13, 82, 1.8}, WET)
                .well();
        Result result = Engine.interpret(well, with().withPick(2042, 2049));

        assertThat(at(result, "PHIT", 2035)).isCloseTo(0.2, within(1e-6));
        assertThat(at(result, "PHIT", 2025)).isCloseTo(0.25, within(0.01));
    }

    @Test
    void aSaturationKeepsItsHydrocarbonOnEitherPorosity() {
        Well well = Beds.of("SWE.v/v").add(10, new double[] {0.25}).well();

        for (String porosity : List.of("auto", "total", "effective")) {
            assertThat(zone(
                                    well,
                                    2001,
                                    2009,
                                    "phit=0.25",
                                    "phie=0.2",
                                    "pay.sw.curve=curve:SWE",
                                    "pay.porosity=" + porosity)
                            .hydrocarbonPoreThickness())
                    .as(porosity)
                    .isCloseTo(8 * 0.2 * 0.75, within(1e-9));
        }
    }

    @Test
    void thinBedPayIsThatOfTheSandLaminae() {
        double sand = 0.05 / 0.0625 / 0.04;
        double[] shale = {120, 2.452, 1, 2.5};
        double[] laminated = {80, 2.65 - 1.65 * (0.4 * 0.25 + 0.6 * 0.12), 1 / (0.4 / sand + 0.6), 0.4 * sand + 1.5};
        Well well = Beds.of("GR.GAPI", "RHOB.g/cm3", "RH.ohm.m", "RV.ohm.m")
                .add(20, shale)
                .add(10, laminated)
                .add(10, shale)
                .well();
        ZoneSummary zone = zone(well, 2010, 2040, "rw=0.05", "gr.clean=20", "gr.shale=120");

        assertThat(zone.pay().thickness()).isCloseTo(4, within(0.01));
        assertThat(zone.pay().porosity()).isCloseTo(0.25, within(0.002));
        assertThat(zone.pay().waterSaturation()).isCloseTo(0.2, within(0.002));
    }

    private static Well shalySand(double shaleDensity, double rw) {
        double[] shale = {120, shaleDensity, 0.3, 4};
        double[] rock = {45, 2.65 - 1.65 * 0.15 - 0.25 * (2.65 - shaleDensity), 0.197, 1 / (0.0225 / 0.75 / rw + 0.0625)
        };
        return Beds.of("GR.GAPI", "RHOB.g/cm3", "NPHI.v/v", "RT.ohm.m")
                .add(20, shale)
                .add(10, rock)
                .add(10, shale)
                .well();
    }

    @Test
    void defaultClayTermsLeaveWetShalySandWet() {
        for (double density : new double[] {2.35, 2.45, 2.55, 2.62, 2.7}) {
            for (String model : List.of("dual-water", "waxman-smits")) {
                Result result = interpret(
                        shalySand(density, 0.1), "rw=0.1", "sw.model=" + model, "gr.clean=20", "gr.shale=120");
                assertThat(at(result, "SWT", 2025)).as(model + " " + density).isGreaterThan(0.88);
            }
        }
    }

    @Test
    void waxmanSmitsSaysWhenItIsArchie() {
        assertThat(notes(interpret(shalySand(2.35, 0.02), "rw=0.02", "sw.model=waxman-smits")))
                .contains("gives Archie's");
        assertThat(notes(interpret(shalySand(2.45, 0.3), "rw=0.3", "sw.model=waxman-smits")))
                .doesNotContain("gives Archie's");
    }

    @Test
    void rshHasItsOwnTemperature() {
        Well well = shalySand(2.45, 0.1);
        UnaryOperator<List<String>> all = more -> Stream.concat(
                        Stream.of("sw.model=simandoux", "temperature=64.5", "rw=0.5", "rw.temperature=21.5"),
                        more.stream())
                .toList();
        Function<List<String>, Result> run =
                more -> interpret(well, all.apply(more).toArray(String[]::new));
        Result moved = run.apply(List.of("rsh=8"));
        Result inPlace = run.apply(List.of("rsh=4", "rsh.temperature=curve:FTEMP"));

        assertThat(at(moved, "SWE", 2025)).isCloseTo(at(inPlace, "SWE", 2025), within(1e-9));
        assertThat(notes(moved)).contains("rsh that you set", "is moved");
        assertThat(notes(inPlace)).doesNotContain("is moved");
    }

    @Test
    void residualOilIsNotPay() {
        // Sw is 0.5 in both sands. Filtrate of 0.2 ohm.m leaves it there in the first, and raises it to 0.6 in the
        // second.
        Well well = Beds.withFiveLogsAnd("RT.ohm.m", "RXO.ohm.m")
                .add(20, SHALE, 2, 2)
                .add(10, SAND, 5, 20)
                .add(10, SAND, 5, 5 / 0.36)
                .add(5, SHALE, 2, 2)
                .well();
        Reserves reserves =
                Reserves.of(zoned(well, 2020, 2040, "rw=0.05", "rmf=0.2", "reserves.area=1"), Optional.of("Z"));

        assertThat(reserves.summary().pay().thickness()).isCloseTo(10, within(1e-9));
        assertThat(reserves.summary().remarks()).anyMatch(remark -> remark.contains("residual"));
        assertThat(reserves.recoverable().best() / reserves.inPlace().best()).isCloseTo(0.2, within(1e-6));
        assertThat(zone(well, 2020, 2040, "rw=0.05", "rmf=0.2", "cutoff.movable=0")
                        .pay()
                        .thickness())
                .isCloseTo(20, within(1e-9));
    }

    @Test
    void eachZoneIsBookedAsItsOwnFluid() {
        Well well = Beds.withFiveLogsAnd("RT.ohm.m")
                .add(20, SHALE, 2)
                .add(10, GAS_SAND, 60)
                .add(20, SAND, 30)
                .well();
        Interpretation zones = with("rw=0.05", "reserves.area=1")
                .withZones(List.of(
                        new Zone("Cap", new Interval(2020, 2030), Settings.NONE),
                        new Zone("Leg", new Interval(2030, 2049), Settings.NONE)));
        Result result = Engine.interpret(well, zones);
        Reserves cap = Reserves.of(result, Optional.of("Cap"));

        assertThat(cap.isGas()).isTrue();
        assertThat(Reserves.of(result, Optional.of("Leg")).isGas()).isFalse();
        assertThat(Reserves.byFluid(result, Optional.empty()))
                .extracting(Reserves::isGas)
                .containsExactly(false, true);
        assertThat(Reserves.byFluid(result, Optional.empty()).get(1).inPlace().best())
                .isCloseTo(cap.inPlace().best(), within(1.0));
        assertThat(Reserves.of(Engine.interpret(well, zones.with("hydrocarbon", "gas")), Optional.of("Leg"))
                        .isGas())
                .isTrue();
    }

    @Test
    void gasDeviationFollowsPressureAndTemperature() {
        assertThat(GasDeviation.of(15, 0.1, 0.65)).isCloseTo(1, within(0.005));
        assertThat(GasDeviation.of(150, 70, 0.65)).isCloseTo(1.39, within(0.01));
        // Standing and Katz's chart has 0.78 at a reduced temperature of 1.5 and a reduced pressure of 3.
        assertThat(GasDeviation.of(31.1, 13.86, 0.65)).isCloseTo(0.78, within(0.01));
    }

    @Test
    void defaultsThatMoveTheAnswerAreListedUntilTheyAreSet() {
        Well well = washedOut().well();
        Map<String, String> keys = Map.of(
                "matrix.density",
                "2.65",
                "neutron.shift",
                "0.04",
                "a",
                "1",
                "m",
                "2",
                "n",
                "2",
                "cutoff.vsh",
                "0.5",
                "cutoff.phi",
                "0.08",
                "cutoff.sw",
                "0.6");

        keys.forEach((key, value) -> {
            assertThat(notes(interpret(well, "rw=0.05"))).contains("(" + key + ") = " + value);
            assertThat(notes(interpret(well, "rw=0.05", key + "=" + value))).doesNotContain("(" + key + ")");
        });
    }
}
