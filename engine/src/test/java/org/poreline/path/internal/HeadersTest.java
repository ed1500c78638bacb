package org.poreline.path.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.poreline.well.Datum;
import org.poreline.well.DepthAxis;
import org.poreline.well.DepthUnit;
import org.poreline.well.Identity;
import org.poreline.well.Well;

class HeadersTest {
    private static void assertHeights(Datum datum, double elevation, double ground) {
        assertThat(new double[] {datum.elevation(), datum.ground()})
                .containsExactly(new double[] {elevation, ground}, within(1e-3));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "LMF..DF;EKB.m.31;EDF.m.30;EGL.m.-90|30|-90",
                "EREF.ft.1000;PDAT..GL;APD.ft.10|304.8|301.752",
                "PDAT..GROUND LEVEL;EPD.F.2000;APD.F.20|615.696|609.6",
                "PDAT..L.A.T.;EPD.M.0;APD.M.26,5;WD.m.250|26.5|-250",
                "EKB..1,000';EGL..990'|304.8|301.752",
                "EKB.M.0;EGL.M.-999.25;KB..|NaN|NaN",
                "EKB.m.25;EGL.m.120|25|NaN",
                "ELEV.M.54.9;ELEV_TYPE..KB|54.9|NaN"
            })
    void aHeaderGivesItsDatum(String items, double elevation, double ground) {
        List<Identity.Item> header = Stream.of(items.split(";"))
                .map(item -> item.split("\\.", 3))
                .map(parts -> new Identity.Item(parts[0], parts[1], parts[2], ""))
                .toList();
        Well well = Well.of("W", DepthAxis.of(DepthUnit.METRE, 1), List.of());
        assertHeights(Headers.describe(well, header, note -> {}, warning -> {}).datum(), elevation, ground);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "# WELL DATUM (KB, Kelly bushing, from MSL): 31.50000000 (m)|31.5|NaN",
                "KB-MSL: 120.5;Ground Level: 112|120.5|112",
                "TVD Reference: WELL @ 1000.0usft (Original Well Elev)|304.8|NaN",
                "RKB elevation (ft) 1,000.0;Water depth: 91 m|304.8|-91",
                "Depths are from Rig ( Datum #2 88.2m above Mean Sea Level )|88.2|NaN",
                "Drill floor elevation 24,5|24.5|NaN",
                "Geo Datum: NAD 83;KB-GL: 18.5;RKB to seabed: 145 m;Start 100|NaN|NaN",
                "KB: 6.5 m above ground|NaN|NaN"
            })
    void theNotesOfASurveyGiveItsDatum(String text, double elevation, double ground) {
        assertHeights(SurveyNotes.datum(text.replace(';', '\n'), DepthUnit.METRE), elevation, ground);
    }
}
