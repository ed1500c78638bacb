package org.poreline.conditioning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.poreline.engine.Engine;
import org.poreline.interpretation.Interpretation;
import org.poreline.method.Note;
import org.poreline.method.Output;
import org.poreline.method.Result;
import org.poreline.well.Curve;
import org.poreline.well.DepthAxis;
import org.poreline.well.DepthUnit;
import org.poreline.well.Family;
import org.poreline.well.Identity;
import org.poreline.well.Identity.Item;
import org.poreline.well.Series;
import org.poreline.well.Well;
import org.poreline.well.internal.Acquisition;

/** What a header says reaches the methods, as an assumption that is said. The wells are synthetic. */
class HeaderTest {
    private static final int SAMPLES = 201;

    /** From 1800 to 2000 m. */
    private static Well well(List<Item> header, Curve... curves) {
        DepthAxis depth = DepthAxis.of(
                DepthUnit.METRE,
                IntStream.range(0, SAMPLES).mapToDouble(i -> 1800 + i).toArray());
        return Well.of("W", depth, List.of(curves)).withIdentity(new Identity("W", "", "", "", "", header));
    }

    private static Curve flat(String name, String unit, double value) {
        return Curve.of(name, unit, "", Series.compute(SAMPLES, i -> value));
    }

    private static Item item(String name, String unit, String value) {
        return new Item(name, unit, value, "");
    }

    private static Result interpret(Well well, String... settings) {
        Interpretation all = Interpretation.DEFAULTS;
        for (int k = 0; k < settings.length; k += 2) {
            all = all.with(Optional.empty(), settings[k], settings[k + 1]);
        }
        return Engine.interpret(well, all);
    }

    private static String notes(Result result) {
        return result.notes().stream().map(Note::text).collect(Collectors.joining("\n"));
    }

    @ParameterizedTest
    @CsvSource({"sand-shale, SAND, 0.20", "sand-shale, LIME, 0.16", "auto, Sandstone, 0.20", "auto, DOLOMITE, 0.11"})
    void oneSandHasOnePorosityWhateverItsNeutronIsScaledFor(String lithology, String matrix, double neutron) {
        Result result = interpret(
                well(List.of(item("MATR", "", matrix)), flat("RHOB", "g/cc", 2.32), flat("NPHI", "v/v", neutron)),
                "vsh",
                "0",
                "lithology",
                lithology);
        assertThat(result.series(Output.PHIT).at(100)).isCloseTo(0.2, within(0.004));
        assertThat(notes(result)).contains("from the header's MATR");
    }

    @Test
    void aDensityPorosityGivesBackTheDensityOfItsMatrix() {
        Well well = well(List.of(item("MDEN", "K/M3", "2710"), item("FD", "", "1.1")), flat("DPHI", "%", 10));
        assertThat(well.curve(Family.DENSITY).orElseThrow().values().at(0)).isCloseTo(2.549, within(1e-9));
        assertThat(notes(interpret(well))).contains("worked back", "MDEN");
        assertThat(interpret(well, "vsh", "0", "fluid.density", "1.1")
                        .series(Output.PHIT)
                        .at(0))
                .isCloseTo(0.1, within(1e-6));
    }

    @Test
    void theBottomHoleTemperatureSetsTheGradientUnlessTheUserOrAnOldProjectSaysOtherwise() {
        Well well = well(List.of(item("BHT", "", "230 F"), item("TDL", "M", "2500")), flat("GR", "API", 50));
        assertThat(interpret(well).series(Output.FTEMP).at(200)).isCloseTo(90, within(1e-9));
        assertThat(notes(interpret(well))).contains("110 °C at 2500 m").doesNotContain("default gradient");
        assertThat(interpret(well, "header", "ignore").series(Output.FTEMP).at(200))
                .isCloseTo(70, within(1e-9));
        assertThat(interpret(well, "temperature.gradient", "20")
                        .series(Output.FTEMP)
                        .at(200))
                .isCloseTo(50, within(1e-9));
    }

    /** Arps: 0.5 ohm.m at 20 °C is 0.227 at 70 °C, so 0.2 porosity full of filtrate reads 5.67 ohm.m. */
    @Test
    void theMudAndItsFiltrateComeFromTheHeader() {
        Curve[] logs = {flat("RT", "ohmm", 50), flat("RXO", "ohmm", 4 * 5.67)};
        String[] settings = {"phit", "0.2", "phie", "0.2", "vsh", "0", "rw", "0.02", "sw.model", "archie"};
        Result water = interpret(well(List.of(item("RMF", "OHMM", "0.5 @ 68 F")), logs), settings);
        assertThat(water.curve("SXO").orElseThrow().values().at(200)).isCloseTo(0.5, within(0.005));
        Result oil = interpret(well(List.of(item("DFT", "", "Oil based")), logs), settings);
        assertThat(oil.curve("SWM")).isPresent();
        assertThat(notes(oil)).contains("from the header's DFT");
    }

    @ParameterizedTest
    @CsvSource({"IN, 8.5, 8.5", "'', 8 1/2\", 8.5", "'', 215.9, 8.5", "MM, -9999, ", "IN, 0, ", "'', OPEN HOLE, "})
    void aBitSizeIsReadAsPeopleWriteIt(String unit, String value, Double inches) {
        assertThat(Acquisition.of(well(List.of(item("BS", unit, value)))).bitSizes().stream()
                        .map(stated -> Math.rint(stated.value() * 100) / 100))
                .isEqualTo(inches == null ? List.of() : List.of(inches));
    }

    /** A 12.25 in hole down to 1870 m, then 8.5 in, with a washout at 1950 m. */
    @Test
    void onlyAStatedBitSizeFlagsAWashoutAndOnlyInItsOwnHoleSection() {
        Curve caliper = Curve.of("CALI", "in", "", Series.compute(SAMPLES, i -> i < 70 ? 12.4 : i == 150 ? 12 : 8.7));
        assertThat(flagged(interpret(well(List.of(), caliper)))).isEmpty();
        assertThat(notes(interpret(well(List.of(), caliper)))).contains("bit size is not known");
        assertThat(flagged(interpret(well(List.of(item("BS", "IN", "8.5")), caliper))))
                .containsExactly(150);
        assertThat(flagged(interpret(well(List.of(item("BS1", "IN", "12.25"), item("BS2", "IN", "8.5")), caliper))))
                .containsExactly(150);
    }

    private static int[] flagged(Result result) {
        return IntStream.range(0, SAMPLES)
                .filter(i -> result.series(Output.BADHOLE).at(i) > 0)
                .toArray();
    }
}
