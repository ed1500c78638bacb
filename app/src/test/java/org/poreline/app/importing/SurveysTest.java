package org.poreline.app.importing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.poreline.app.Cli;
import org.poreline.app.project.ProjectWell;
import org.poreline.engine.Engine;
import org.poreline.field.internal.MapCoordinates;
import org.poreline.logs.LogFiles;
import org.poreline.logs.ReadOptions;
import org.poreline.method.Note;
import org.poreline.method.Result;
import org.poreline.path.internal.Trajectory;
import org.poreline.well.DepthAxis;
import org.poreline.well.DepthUnit;
import org.poreline.well.Survey;
import org.poreline.well.Well;

/** Synthetic listings of one hole: vertical to 1000 m, then building to 60 degrees at 1600 m, towards the east. */
class SurveysTest {
    private static final double RADIUS = 600 / Math.toRadians(60);
    private static final String PLAIN = "MD,INC,AZI\n0,0,0\n1000,0,0\n1300,30,90\n1600,60,90\n";

    @TempDir
    Path folder;

    private Path file(String text) throws IOException {
        return Files.writeString(folder.resolve("listing"), text);
    }

    private ProjectWell add(String text) throws IOException {
        Well well = Well.of("A-1", DepthAxis.of(DepthUnit.METRE, 1400, 1500), List.of());
        return Surveys.add(ProjectWell.of(well), file(text), LogFiles.readSurvey(file(text), ReadOptions.DEFAULT));
    }

    private static void assertIsTheHole(ProjectWell well) {
        Survey.Station at = well.path().survey().orElseThrow().at(1450);
        assertThat(at.tvd()).isCloseTo(1000 + RADIUS * Math.sin(450 / RADIUS), within(0.2));
        assertThat(at.east()).isCloseTo(RADIUS * (1 - Math.cos(450 / RADIUS)), within(0.2));
    }

    @Test
    void mapCoordinatesGiveTheWellhead() throws IOException {
        String besideOffsets = """
                MD,INC,AZI,NS,EW,Northing,Easting
                0,0,0,0,0,6000000,500000
                1000,0,0,0,0,6000000,500000
                1600,60,90,0,286.48,6000000,500286.48
                """;
        String aloneAndInFeet =
                "MD,INC,AZI,Y,X\n0,0,0,6000000,500000\n1000,0,0,6000000,500000\n1600,60,90,6000000,500939.9\n";

        assertThat(MapCoordinates.of(add(besideOffsets).well().identity()))
                .contains(new MapCoordinates(500_000, 6_000_000, Optional.of(DepthUnit.METRE)));
        assertThat(MapCoordinates.of(add(aloneAndInFeet).well().identity()))
                .contains(new MapCoordinates(500_000, 6_000_000, Optional.of(DepthUnit.FOOT)));
        assertThat(MapCoordinates.of(add(PLAIN).well().identity())).isEmpty();
    }

    static Stream<String> layouts() {
        return Stream.of(
                PLAIN,
                "Tiefe\nMD [m];Neigung;Azimut\n0,0;0,0;\n1000,0;0,0;\n1300,0;30,0;90,0\n1600,0;60,0;90,0\n",
                "Azimuth (rad)\tInclination (rad)\tMeasured depth (ft)\n0\t0\t0\n0\t0\t3280.84\n1.5707963\t0.5235988\t4265.09\n1.5707963\t1.0471976\t5249.34\n",
                "MD,Inc,Azimuth True,Azimuth Grid\n0,0,0,0\n1000,0,0,0\n1300,30,88,90\n1600,60,88,90\n",
                "MD    INC AZIM Remark\n0     0   0\n1000  0   0\n1300  30  90\n1600  60  90\n",
                "MD,Drift,Direction\n0,0,N0E\n1000,0,N0E\n1300,30°,S90E\n1600,60°,N90E\n",
                "MD,TVD,Northing,Easting\n0,0,6500000,400000\n1000,1000,6500000,400000\n1300,1286.48,6500000,400076.76\n1600,1496.2,6500000,400286.48\n",
                "Well,MD,INC,AZI\nB-2,0,0,0\nB-2,2000,10,10\nA-1,0,0,0\nA-1,1000,0,0\nA-1,1300,30,90\nA-1,1600,60,90\n",
                "MD,INC,AZI,TVD,NS,EW\n1300,30,90,1286.48,0,76.76\n1600,60,90,1496.2,0,286.48\n",
                "~V\nVERS. 2.0:\nWRAP. NO:\n~W\nNULL. -999.25:\n~C\nDEPT.M:\nDEVI.DEG:\nHAZI.DEG:\n~A\n0 0 0\n1000 0 0\n1300 30 90\n1600 60 90\n",
                """
                Survey report, 12 March 2020, page 1
                Well: A-1      Rig: Number 4

                  Measured                         Vertical   Vertical
                     Depth  Inclination   Azimuth     Depth    Section
                       (m)          (°)       (°)       (m)        (m)
                ------------------------------------------------------
                      0.00         0.00      0.00      0.00       0.00
                  1,000.00         0.00      0.00  1,000.00       0.00
                  Start of build, 3 degrees in 30 m
                  1,300.00        30.00     90.00  1,286.48      76.76
                Survey report, 12 March 2020, page 2
                     Depth  Inclination   Azimuth     Depth    Section
                  1,600.00        60.00     90.00  1,496.20     286.48

                Casing points
                    500.00       500.00     13.38     17.50       1.00
                """);
    }

    @ParameterizedTest
    @MethodSource("layouts")
    void everyLayoutGivesTheSameHoleAndIsPlainlyASurvey(String text) throws IOException {
        assertIsTheHole(add(text));
        assertThat(FileKind.of(file(text))).isEqualTo(FileKind.SURVEY);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1600,60,90|1600,60,90;1150,15,90|sorted by depth|line 6",
                "1300,30,90|1300,30,90;1300,30,90|repeats a depth|line 5",
                "1300,30,90|1150,,90;1300,30,90|lacks a value|line 4",
                "1000,0,0|1000,0,-10|negative azimuth|line 3",
                "MD,INC,AZI|''|no names|''"
            })
    void aRepairIsSaid(String old, String changed, String repair, String row) throws IOException {
        ProjectWell well = add(PLAIN.replace(old, changed.replace(';', '\n')));
        assertIsTheHole(well);
        assertThat(well.sources().get(0).findings())
                .anySatisfy(finding -> assertThat(finding.message()).contains(repair, row));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1300,300,90|line 4, the inclination is 300",
                "1300,30,900|line 4, the azimuth is 900",
                "-1300,30,90|line 4, the measured depth",
                "1300,30,90;1300,40,90|line 5, the depth 1300 is given again",
                "1300,175,90|line 4, the hole turns"
            })
    void whatCannotBeRepairedIsRefusedWithItsRow(String row, String cause) {
        assertThatThrownBy(() -> add(PLAIN.replace("1300,30,90", row.replace(';', '\n'))))
                .hasMessageStartingWith("listing: ")
                .hasMessageContaining(cause);
    }

    @Test
    void aSurveyThatStopsShortIsContinuedAndSaysSo() throws IOException {
        ProjectWell well = add(PLAIN.replace("1600,60,90\n", ""));
        Result result = Engine.interpret(well.well(), well.interpretation());
        assertThat(result.series(Trajectory.TVD).at(1)).isCloseTo(1000 + RADIUS / 2 + 100 * Math.sqrt(3), within(1e-6));
        assertThat(result.notesOn(Trajectory.TVD, Note.Kind.WARNING))
                .anyMatch(note -> note.text().contains("ends at 1300 m"));
    }

    @Test
    void inclinationsAloneGiveVerticalDepthsAndNoOffsets() throws IOException {
        ProjectWell well = add("MD,INC\n0,0\n1000,0\n1300,30\n1600,60\n");
        Result result = Engine.interpret(well.well(), well.interpretation());
        assertThat(result.series(Trajectory.TVD).at(1)).isCloseTo(1000 + RADIUS * Math.sin(500 / RADIUS), within(1e-6));
        assertThat(result.find(Trajectory.NORTH)).isEmpty();
    }

    @Test
    void theDatumComesFromAColumnOfElevations() throws IOException {
        assertThat(add("MD,Z,TVD,INCL,AZIM\n0,31,0,0,0\n1000,-969,1000,0,0\n")
                        .well()
                        .datum()
                        .elevation())
                .isEqualTo(31);
    }

    @Test
    void logsAndTopsWithAnglesOrPositionsAreNoSurveys() throws IOException {
        assertThat(FileKind.of(file("DEPTH,GR,INC,AZI\n1000,50,10,90\n1001,60,10,90\n")))
                .isEqualTo(FileKind.LOG);
        assertThat(FileKind.of(
                        file("Surface,X,Y,Z,MD\nSand,400000,6500000,-970,1000\nShale,400010,6500000,-1070,1100\n")))
                .isEqualTo(FileKind.TOPS);
    }

    @Test
    void thePathCommandPrintsTheStations() throws IOException {
        Path log = Files.writeString(folder.resolve("A-1.csv"), "DEPTH [m],GR [API]\n1400,20\n1401,60\n");
        assertThat(Cli.run("path", log, file(PLAIN), "--set", "datum.elevation=30")
                        .out())
                .containsPattern("1600.00 +60 +90 +1496.20 +1466.20 +0.00 +286.48 +3");
    }
}
