package org.poreline.field.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.poreline.interpretation.Interpretation;
import org.poreline.interpretation.Zone;
import org.poreline.well.DepthUnit;
import org.poreline.well.Identity;
import org.poreline.well.Survey;

class FieldPlanTest {

    /** Each item is written as NAME.unit=value. */
    private static Identity header(String name, String... items) {
        List<Identity.Item> header = new ArrayList<>();
        for (String item : items) {
            String[] parts = item.split("[.=]", 3);
            header.add(new Identity.Item(parts[0], parts[1], parts[2], ""));
        }
        return new Identity(name, "", "", "", "", header);
    }

    private static FieldPlan.Site site(String name, String... items) {
        return new FieldPlan.Site(header(name, items), Optional.empty(), DepthUnit.METRE, Interpretation.DEFAULTS);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            -97.4424            | -97.4424
            58,5                | 58.5
            -09:28:12           | -9.47
            58° 26' 24" N       | 58.44
            001 30' 00.000" W   | -1.5
            S 20 15 00          | -20.25
            58d 26m 24s         | 58.44
            58d 26m 24s S       | -58.44
            35.5 DEGREES EAST   | 35.5
            12 75 00            | NaN
            UNKNOWN             | NaN
            """)
    void readsDegreesAsHeadersWriteThem(String written, double degrees) {
        assertThat(GeographicCoordinates.degrees(written)).isCloseTo(degrees, within(1e-9));
    }

    @Test
    void latitudeAndLongitudeGiveDistancesFromTheFirstWell() {
        FieldPlan plan = FieldPlan.of(List.of(
                site("A", "LATI.=59.995", "LONG.=179.995"),
                site("B", "LAT.=60.005", "LON.=-179.995"),
                site("C", "X.m=435050", "Y.m=6478574")));

        // At 60 degrees on WGS 84, a degree of latitude is 111,412 m and one of longitude is 55,800 m.
        assertThat(plan.placed().get(1).wellhead().north()).isCloseTo(1114.12, within(0.02));
        assertThat(plan.placed().get(1).wellhead().east()).isCloseTo(558.00, within(0.02));
        assertThat(plan.origin()).contains("A");
        assertThat(plan.unplaced()).containsExactly(new FieldPlan.Unplaced(2, "C", "map coordinates only"));
    }

    @Test
    void zerosAndAbsentValuesAreNoLocation() {
        FieldPlan plan = FieldPlan.of(List.of(
                site("A", "X.=0", "Y.=0", "LATI.=0.0", "LONG.=0.0"),
                site("B", "XCOORD.=-999.25", "YCOORD.=-999.25", "LATI.=-999.25", "LONG.=-999.25")));

        assertThat(plan.placed()).isEmpty();
        assertThat(plan.unplaced()).extracting(FieldPlan.Unplaced::reason).containsOnly("no location");
    }

    @Test
    void aPathInFeetIsLaidOnAMapInMetres() {
        Survey east =
                Survey.ofAngles(DepthUnit.FOOT, new double[] {0, 9000}, new double[] {30, 30}, new double[] {90, 90});
        FieldPlan plan = FieldPlan.of(List.of(new FieldPlan.Site(
                header("A", "X.=638000", "Y.=4130000", "UTM.=14"),
                Optional.of(east),
                DepthUnit.FOOT,
                Interpretation.DEFAULTS.withZone(Zone.of("Sand", 2000, 2100)))));

        assertThat(plan.unit()).isEqualTo(DepthUnit.METRE);
        assertThat(plan.placed().get(0).topOf("SAND").orElseThrow().east()).isCloseTo(638_304.8, within(1e-6));
    }
}
