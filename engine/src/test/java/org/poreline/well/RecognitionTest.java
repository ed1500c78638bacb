package org.poreline.well;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RecognitionTest {
    private static Well well(Curve... curves) {
        return Well.of("W", DepthAxis.of(DepthUnit.METRE, 1000), List.of(curves));
    }

    @ParameterizedTest
    @CsvSource({
        "DTCO,US/M,328.084,P_SLOWNESS,100,false",
        "VP,M/S,3048,P_SLOWNESS,100,false",
        "VP,,3.048,P_SLOWNESS,100,true",
        "DT,,328.084,P_SLOWNESS,100,true",
        "DT,US/F,328.084,P_SLOWNESS,100,true",
        "DT,US/M,100,P_SLOWNESS,100,true",
        "RHOZ,K/M3,2300,DENSITY,2.3,false",
        "DEN,G/CC,2300,DENSITY,2.3,true",
        "NPHI,PU,25,NEUTRON,0.25,false",
        "NPHI,V/V,25,NEUTRON,0.25,true",
        "TNPH,%,0.25,NEUTRON,0.25,true",
        "HCAL,,215.9,CALIPER,8.5,true",
        "ILD,mmho/m,500,DEEP_RESISTIVITY,2,false",
        "TEMP,F,212,TEMPERATURE,100,false",
        "gr_edtc,GAPI,60,GAMMA_RAY,60,false"
    })
    void convertsAndSaysWhatItInferred(
            String name, String unit, double value, Family family, double expected, boolean isInferred) {
        Mapped mapped =
                well(Curve.of(name, unit == null ? "" : unit, value)).mapping().get(family);
        assertThat(mapped.converted().values().at(0)).isCloseTo(expected, within(1e-3));
        assertThat(mapped.remark().isEmpty()).isNotEqualTo(isInferred);
    }

    @Test
    void vpVsDecidesTheUnitOfAShearLog() {
        Well perMetre = well(Curve.of("DT", "us/ft", 50), Curve.of("DTS", "", 280));
        Well perFoot = well(Curve.of("DT", "us/ft", 120), Curve.of("DTS", "", 280));
        assertThat(perMetre.mapping().get(Family.S_SLOWNESS).readAs()).isEqualTo("us/m");
        assertThat(perFoot.mapping().get(Family.S_SLOWNESS).readAs()).isEqualTo("us/ft");
    }

    @Test
    void aNameAloneIsNotEnough() {
        Well well = well(Curve.of("AC", "mV", 80), Curve.of("GR_MAX", "API", 120), Curve.of("RT", "ohmm", Double.NaN));
        assertThat(well.mapping()).isEmpty();
    }

    @Test
    void theUserOverrulesRecognitionAndInference() {
        Well well = well(Curve.of("DT", "us/m", 210), Curve.of("X", "g/cc", 2.2), Curve.of("GR", "API", 9))
                .withUnits(Map.of("DT", "us/ft"))
                .withMapping(Map.of(Family.DENSITY, "X", Family.GAMMA_RAY, ""));
        assertThat(well.mapping()).containsOnlyKeys(Family.P_SLOWNESS, Family.DENSITY);
        assertThat(well.curve(Family.P_SLOWNESS).orElseThrow().values().at(0)).isEqualTo(210);
        assertThatThrownBy(() -> well.withMapping(Map.of(Family.NEUTRON, "X"))).hasMessageContaining("cannot serve");
    }

    @Test
    void missingRowsAreAGapButACoarserRunIsNot() {
        DepthAxis depth = DepthAxis.of(DepthUnit.METRE, 0, 0.1, 0.2, 0.3, 1.3, 1.4, 1.5, 1.6, 2.1, 2.6, 3.1);
        assertThat(depth.isGapAfter(3)).isTrue();
        assertThat(depth.isGapAfter(7)).isFalse();
        assertThat(depth.interpolate(depth.values(), 0.8)).isNaN();
        assertThat(depth.interpolate(depth.values(), 2.0)).isCloseTo(2.0, within(1e-12));
    }
}
