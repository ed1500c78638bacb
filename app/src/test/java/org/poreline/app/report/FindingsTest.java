package org.poreline.app.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.poreline.app.report.ReportTexts.without;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.poreline.app.field.SyntheticField;
import org.poreline.app.project.Project;
import org.poreline.app.project.ProjectWell;
import org.poreline.app.project.ReportChoices;
import org.poreline.app.project.ReportSection;
import org.poreline.engine.Engine;
import org.poreline.interpretation.Interpretation;
import org.poreline.interpretation.Zone;
import org.poreline.pay.ZoneSummary;
import org.poreline.synthetic.SyntheticWell;
import org.poreline.well.DepthUnit;
import org.poreline.well.Family;
import org.poreline.well.Survey;

/** Page one must be true of any well. The synthetic oil sand is at 2562-2596 m, and the water sand at 2626-2652 m. */
class FindingsTest {
    private static final Zone OIL = Zone.of("Oil sand", 2562, 2596);
    private static final Zone WATER = Zone.of("Water sand", 2626, 2652);
    private static final Zone SHALE = Zone.of("Shale", 2502, 2512);
    private static final Interpretation PICKED = Interpretation.DEFAULTS.withPick(2626, 2652);

    private static String pageOne(ProjectWell well, Interpretation interpretation, Zone... zones) {
        return ReportTexts.pageOne(ReportTexts.of(well.withInterpretation(interpretation.withZones(List.of(zones)))
                .withReport(new ReportChoices(
                        Set.of(ReportSection.values()),
                        List.of(),
                        Optional.empty(),
                        Optional.empty(),
                        OptionalDouble.empty(),
                        "",
                        ""))));
    }

    @Test
    void payInASlantedHoleIsVerticalAndAgreesWithTheSummary() {
        ProjectWell slant = SyntheticField.slant();
        ZoneSummary zone = ZoneSummary.all(Engine.interpret(slant.well(), PICKED.withZone(OIL)))
                .get(0);
        assertThat(zone.gross()).isBetween(16.99, 17.01);
        assertThat(pageOne(slant, PICKED, OIL))
                .contains(String.format(
                        Locale.ROOT,
                        "Oil sand holds %.1f m of vertical oil pay (P90 to P10: ",
                        zone.pay().thickness()))
                .contains(String.format(
                        Locale.ROOT, "porosity of %.0f%%", 100 * zone.pay().porosity()))
                .contains("m TVDSS)", "Outside the zones");
    }

    @Test
    void payFarFromTheWaterPickComesLastHoweverThickItIs() {
        ProjectWell deep = ProjectWell.of(SyntheticWell.ofLength(12_000, 1));

        assertThat(pageOne(deep, PICKED, OIL, Zone.of("Deep", 3100, 4200)))
                .containsSubsequence(
                        "Oil sand holds",
                        "Deep may hold",
                        "may not be real, because its Rw comes from other rock",
                        "The logs and their interpretation from 25",
                        " to 26",
                        "Main doubts",
                        "more than 300 m higher or lower");
    }

    @Test
    void aFieldReportLeadsWithThePayThatIsNotInDoubt() {
        Project field = Project.of(ProjectWell.of(SyntheticWell.ofLength(12_000, 1))
                .withInterpretation(PICKED.withZones(List.of(OIL, Zone.of("Deep", 3100, 4200)))));
        FieldReport report = new FieldReport(field, well -> Engine.interpret(well.well(), well.interpretation()));

        assertThat(ReportTexts.pageOne(report.document()))
                .containsSubsequence(
                        "Oil sand holds",
                        "Deep may hold",
                        "Some pay may not be real, because its Rw comes from other rock: ");
    }

    @Test
    void aPathFromAFewVerticalDepthsIsAMainDoubt() {
        ProjectWell slant = SyntheticField.slant();
        Survey full = slant.well().survey().orElseThrow();
        Survey sparse = Survey.of(Stream.of(0, 1000, 2000, 3000).map(full::at).toList(), full.unit(), false);

        assertThat(pageOne(slant.withWell(slant.well().withSurvey(Optional.of(sparse))), PICKED, OIL))
                .contains("known at only 4 points");
        assertThat(pageOne(slant, PICKED, OIL)).doesNotContain("known at only");
    }

    @Test
    void withNoSurveyNothingIsCalledVerticalOrSubsea() {
        assertThat(pageOne(SyntheticField.lost(), PICKED, OIL))
                .contains("measured along the hole", "With no survey", "Datum|KB, elevation not known")
                .doesNotContain("vertical oil", "TVDSS");
    }

    @Test
    void aWellInFeetHasNoMetresAndItsVolumesAreInBarrels() {
        ProjectWell lost = SyntheticField.lost();
        assertThat(pageOne(
                        lost.withWell(lost.well().withDepthUnit(DepthUnit.FOOT)),
                        PICKED.with("reserves.area", "2"),
                        OIL))
                .contains(" ft of ", "MMSTB")
                .doesNotContain(" m of ", " m MD", "Sm³");
    }

    @Test
    void aWaterSandHasNoPay() {
        assertThat(pageOne(SyntheticField.north(), PICKED, WATER))
                .contains("No pay was found in Water sand at the cutoffs used.", "of net reservoir rock")
                .doesNotContain(" holds ");
    }

    @Test
    void payInsideTheWaterPickIsNotBelieved() {
        assertThat(pageOne(SyntheticField.north(), PICKED.with("rw", "0.002").with("cutoff.movable", "0"), WATER))
                .contains("No convincing pay", "probably not real")
                .doesNotContain(" holds ");
    }

    @Test
    void aShaleWithNoPayDoesNotMakeAnUnjudgedWellDry() {
        assertThat(pageOne(SyntheticField.north(), Interpretation.DEFAULTS, SHALE, OIL))
                .contains("Pay could not be determined, because the resistivity of the formation water is not known")
                .doesNotContain("No pay");
    }

    @Test
    void withNoPorosityLogNoRockIsSaidToFailTheCutoffs() {
        assertThat(pageOne(
                        without(
                                SyntheticField.north(),
                                Family.DENSITY,
                                Family.NEUTRON,
                                Family.P_SLOWNESS,
                                Family.S_SLOWNESS),
                        Interpretation.DEFAULTS))
                .contains("Neither net rock nor pay could be determined")
                .doesNotContain("No pay", "No rock");
    }

    @Test
    void withNoShearTheFluidIsNotGuessed() {
        assertThat(pageOne(without(SyntheticField.north(), Family.S_SLOWNESS), PICKED, OIL))
                .contains("vertical hydrocarbon pay", "whether the hydrocarbon is oil or gas")
                .doesNotContain("oil pay", "Sonic and density logs");
    }

    @Test
    void payFromSonicLogsAloneIsSaidToBeRough() {
        assertThat(pageOne(
                        without(SyntheticField.north(), Family.DEEP_RESISTIVITY, Family.MEDIUM_RESISTIVITY),
                        PICKED,
                        OIL))
                .contains("Oil sand may hold", "by sonic and density logs alone", "rough water saturation")
                .doesNotContain("also show");
    }

    @Test
    void aWellWithNoZonesThatHoldsBothFluidsNamesBoth() {
        assertThat(pageOne(SyntheticField.north(), PICKED))
                .contains("The well holds", "mainly", "The sonic call finds");
    }

    @Test
    void hydrocarbonThatOnlySonicLogsShowIsAFinding() {
        assertThat(pageOne(SyntheticField.north(), PICKED, OIL, Zone.of("Tight gas", 2674, 2700)))
                .containsPattern("show hydrocarbon in 2\\d\\.\\d m of hole in Tight gas, where resistivity shows water")
                .contains("low-resistivity pay");
    }

    @Test
    void aContactDividesThePay() {
        assertThat(pageOne(
                        SyntheticField.north(),
                        PICKED.with("contact.goc", "2542").with("contact.fwl", "2562"),
                        OIL))
                .containsPattern("of which (9\\.\\d|10\\.0) m is gas and the rest oil")
                .contains("The free-water level was set at 2562.0 m TVDSS.");
    }

    @Test
    void adviceToTheUserOfTheProgramIsLeftOut() {
        assertThat(ClientWording.of("There is no TVDSS in Hod Fm. here. Set datum.elevation."))
                .isEqualTo("There is no TVDSS in Hod Fm. here.");
        assertThat(ClientWording.of("The solver is unsure; set solver.minerals."))
                .isEqualTo("The solver is unsure.");
        assertThat(ClientWording.of("Rw (rw) is 0.5 ohm.m. It is fresh.")).isEqualTo("Rw is 0.5 ohm.m. It is fresh.");
        assertThat(ClientWording.of("It lies below contact.fwl.")).isEqualTo("It lies below “Free-water level”.");
    }
}
