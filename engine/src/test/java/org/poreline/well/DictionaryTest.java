package org.poreline.well;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.poreline.well.internal.BasicLog;

/** A curve is known by its name, description, unit and values together. */
class DictionaryTest {
    private static Curve curve(String name, String unit, String description, double... values) {
        return Curve.of(name, unit, description, Series.wrap(values));
    }

    private static Well well(Curve... curves) {
        double[] depths =
                IntStream.range(0, curves[0].values().size()).asDoubleStream().toArray();
        return Well.of("W", DepthAxis.of(DepthUnit.METRE, depths), List.of(curves));
    }

    private static double[] values(Well well, Family family) {
        return well.curve(family).orElseThrow().values().toArray();
    }

    private static BasicLog basic(Well well, Family family) {
        return BasicLog.of(well).get(BasicLog.FAMILIES.indexOf(family));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Gamma Ray      |api     |''                          |60    |GAMMA_RAY        |60
            LFP_GR         |API     |''                          |60    |GAMMA_RAY        |60
            ГК             |мкР/ч   |''                          |6     |GAMMA_RAY        |60
            自然伽马       |API     |''                          |60    |GAMMA_RAY        |60
            Bulk_Density   |''      |''                          |2300  |DENSITY          |2.3
            ГГКп           |г/см3   |''                          |2.3   |DENSITY          |2.3
            XD7            |g/cc    |Compensated density         |2.3   |DENSITY          |2.3
            DPLS           |%       |''                          |10    |DENSITY          |2.539
            DT_SHEAR       |us/f    |''                          |150   |S_SLOWNESS       |150
            DT             |us/f    |Delta-T shear               |150   |S_SLOWNESS       |150
            DT2            |us/f    |Shear, upper dipole         |150   |S_SLOWNESS       |150
            DT_1           |''      |''                          |328.08|P_SLOWNESS       |100
            AC             |μs/m    |声波时差                    |328.08|P_SLOWNESS       |100
            RES_D          |ohmm    |''                          |2     |DEEP_RESISTIVITY |2
            RES_SHAL       |ohmm    |''                          |2     |SHALLOW_RESISTIVITY|2
            RLA[5]         |ohm.    |''                          |2     |DEEP_RESISTIVITY |2
            P40H_RT        |ohm.m   |''                          |2     |DEEP_RESISTIVITY |2
            CILD           |''      |''                          |500   |DEEP_RESISTIVITY |2
            ILD_log10      |''      |''                          |-1    |DEEP_RESISTIVITY |0.1
            LN             |ohmm    |Long normal                 |2     |DEEP_RESISTIVITY |2
            Vp_m_s         |''      |''                          |3048  |P_SLOWNESS       |100
            RHOC           |g/cc    |''                          |0.03  |DENSITY_CORRECTION|0.03
            井径           |''      |''                          |21.59 |CALIPER          |8.5
            CAL2           |0.1 mm  |''                          |2159  |CALIPER          |8.5
            NPHI           |%       |''                          |1.5   |NEUTRON          |0.015
            """)
    void isRecognised(String name, String unit, String description, double value, Family family, double expected) {
        Well well = well(curve(name, unit, description, value));
        assertThat(well.mapping()).containsOnlyKeys(family);
        assertThat(values(well, family)[0]).isCloseTo(expected, within(2e-3));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            RHOB_MA  |g/cc  |''                    |2.65
            RHOM     |g/cc  |Grain density         |2.65
            DEN      |g/cc  |''                    |0.9
            RM       |ohmm  |Mud resistivity       |0.1
            RES(FL)  |ohm-m |''                    |2
            NEUT     |NAPI  |''                    |40
            NPHI     |''    |Neutron porosity      |400
            DT_ST    |us/f  |''                    |190
            TTI      |''    |Sonic transit time    |90
            RT_LOG   |ohmm  |''                    |0.3
            CAL      |in    |''                    |-2.4
            C1       |ppm   |''                    |12
            LAT      |''    |''                    |35.2
            VSH_NPHI |v/v   |''                    |0.3
            RW       |ohmm  |Formation resistivity |0.02
            VEL      |m/s   |''                    |3
            SP_COND  |uS/cm |''                    |5400
            ABDC3M   |g/cc  |Bulk density, sector 3|2.2
            """)
    void isLeftUnmapped(String name, String unit, String description, double value) {
        assertThat(well(curve(name, unit, description, value)).mapping()).isEmpty();
    }

    @Test
    void whatIsLeftUnmappedIsSaidAndWhatCouldServeIsOffered() {
        Well well = well(
                curve("NEUT", "cps", "", 400),
                curve("XQ", "g/cc", "", 2.4),
                curve("RHOMA", "g/cc", "", 2.65),
                curve("PHIE", "v/v", "", 0.2));
        assertThat(basic(well, Family.NEUTRON).warnings())
                .containsExactly("NEUT was not taken for the neutron porosity, because it is a count rate.");
        assertThat(basic(well, Family.NEUTRON).possible()).isEmpty();
        assertThat(basic(well, Family.DENSITY).possible())
                .extracting(Curve::name)
                .containsExactly("XQ");
    }

    @Test
    void theCurveThatCoversTheWellServesAndTheNextCanFillItsGaps() {
        Well well = well(curve("RT", "ohmm", "", 9, NaN, NaN, NaN), curve("CILD", "mmho/m", "", NaN, 500, 500, 250));
        assertThat(values(well, Family.DEEP_RESISTIVITY)).containsExactly(NaN, 2, 2, 4);
        assertThat(basic(well, Family.DEEP_RESISTIVITY)
                        .filler()
                        .orElseThrow()
                        .curve()
                        .name())
                .isEqualTo("RT");
        assertThat(values(well.withMapping(Map.of(Family.DEEP_RESISTIVITY, "CILD+RT")), Family.DEEP_RESISTIVITY))
                .containsExactly(9, 2, 2, 4);
    }

    @Test
    void runsOfOneLogAreJoinedButARepeatIsNot() {
        Curve first = curve("RHOB", "g/cc", "", 2.1, 2.2, NaN, NaN);
        assertThat(values(well(first, curve("RHOB:2", "kg/m3", "", NaN, NaN, 2300, 2400)), Family.DENSITY))
                .containsExactly(new double[] {2.1, 2.2, 2.3, 2.4}, within(1e-9));
        assertThat(well(first, curve("RHOB:2", "g/cc", "", 2.5, 2.5, NaN, NaN))
                        .mapping()
                        .get(Family.DENSITY)
                        .remark())
                .isEmpty();
    }

    @Test
    void neutronLogsThatAreJoinedAreOnOneScale() {
        Well well = well(curve("NPHILS", "v/v", "", 0.2, NaN), curve("NPHISS", "v/v", "", NaN, 0.24))
                .withMapping(Map.of(Family.NEUTRON, "NPHILS+NPHISS"));
        assertThat(values(well, Family.NEUTRON)).containsExactly(new double[] {0.2, 0.2}, within(1e-9));
    }

    @Test
    void aTightRockInPercentStaysInPercent() {
        assertThat(values(well(curve("NPHI", "%", "", 0.5, 0.6, 0.7, 9)), Family.NEUTRON)[3])
                .isCloseTo(0.09, within(1e-9));
    }
}
