package org.poreline.app.importing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.poreline.app.project.ProjectWell;
import org.poreline.app.project.SourceFile;
import org.poreline.datasets.internal.DataKind;
import org.poreline.logs.ReadOptions;
import org.poreline.well.DepthScale;
import org.poreline.well.Family;

/** All of these files are synthetic, except in the test of the Volve wells. */
class GroupingTest {
    private static final String SURVEY = "MD (m),Inc (deg),Azim (deg)\n0,0,0\n500,10,90\n1100,30,90\n";
    private static final String CORE = "DEPTH,CPOR,CKHL\n1001.1,21,100\n1002.7,18,40\n1003,12,3\n";
    private static final String PRESSURES =
            "Depth (m),Pressure (bar),Mobility\n1001,101.2,30\n1002.5,101.3,41\n1004,101.5,12\n";

    @TempDir
    Path folder;

    private void file(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        Files.writeString(folder.resolve(name), text);
    }

    private void log(String name, String well, String uwi) throws IOException {
        String curve = name.contains("sonic") ? "DT.US/F" : "GR.GAPI";
        file(
                name,
                "~V\nVERS. 2.0:\nWRAP. NO:\n~W\nNULL. -999.25:\nWELL. " + well + " : WELL\nUWI. " + uwi
                        + " : UWI\n~C\nDEPT.M:\n" + curve + ":\n~O\n" + name
                        + "\n~A\n1000 70\n1001 80\n1002 90\n1003 60\n1004 75\n1005 72\n");
    }

    private Grouping grouping() throws IOException {
        return Grouping.of(folder, FolderListing.of(List.of(folder), List.of()), ReadOptions.DEFAULT);
    }

    private static List<String> files(Grouping grouping, String well) {
        return grouping.of(well).stream()
                .map(member -> grouping.name(member.file()))
                .toList();
    }

    private static GroupedFile member(Grouping grouping, String file) {
        return grouping.members().stream()
                .filter(one -> grouping.name(one.file()).equals(file))
                .findFirst()
                .orElseThrow();
    }

    private static ProjectWell open(Grouping grouping, String well) {
        return grouping.open(well, (file, cause) -> {
                    throw new AssertionError(file + ": " + cause);
                })
                .orElseThrow();
    }

    @ParameterizedTest
    @CsvSource({
        "F1_survey.csv, 15/9-F-1",
        "F-01 B final 2019.csv, 15/9-F-1 B",
        "volve_F11_dev_run2.csv, 15/9-F-11",
        "NO_15_9-F-1_B.csv, 15/9-F-1 B",
        "smith_1-32_survey.csv, Smith 1-32",
        "1519122591.csv, Smith 1-32",
        "F1C.csv, ''",
        "F1_pilot.csv, ''",
        "F111.csv, ''",
        "16_9-F-1.csv, ''",
        "jones_1-32.csv, ''",
        "survey.csv, ''"
    })
    void theNameOfAFileGivesItToOneWellOrToNone(String name, String well) throws IOException {
        log("a.las", "15/9-F-1", "");
        log("b.las", "15/9-F-1 B", "");
        log("c.las", "15/9-F-11", "");
        log("d.las", "Smith 1-32", "15-191-22591");
        file(name, SURVEY);
        GroupedFile survey = member(grouping(), name);
        assertThat(survey.well()).isEqualTo(well);
        assertThat(survey.status())
                .isEqualTo(well.isEmpty() ? GroupedFile.Status.DOUBTFUL : GroupedFile.Status.SETTLED);
    }

    @Test
    void runsAreJoinedByUwiOrNameButNotByPlaceholdersOrAcrossSidetracks() throws IOException {
        log("a.las", "Smith 1", "42-001-00017");
        log("b-sonic.las", "Smith Estate No. 1", "420010001700");
        log("c.las", "Smith 1", "42-001-00099");
        log("d.las", "Smith 1 ST1", "42-001-00017");
        log("e.las", "UNKNOWN", "0000000000");
        log("f.las", "UNKNOWN", "0000000000");
        log("g.las", "NO 15/9-19 A", "");
        log("h-sonic.las", "15-9-19-A", "");
        Grouping grouping = grouping();
        assertThat(grouping.wells().stream().map(well -> files(grouping, well)))
                .containsExactlyInAnyOrder(
                        List.of("a.las", "b-sonic.las"),
                        List.of("c.las"),
                        List.of("d.las"),
                        List.of("e.las"),
                        List.of("f.las"),
                        List.of("g.las", "h-sonic.las"));
        assertThat(member(grouping, "b-sonic.las").status()).isEqualTo(GroupedFile.Status.DOUBTFUL);
        assertThat(open(grouping, "NO 15/9-19 A").well().mapping()).containsKeys(Family.GAMMA_RAY, Family.P_SLOWNESS);
    }

    @Test
    void oneNameInTwoFieldsIsToBeChecked() throws IOException {
        log("a.las", "1 : WELL\nFLD. North", "");
        log("b.las", "1 : WELL\nFLD. South", "");
        assertThat(member(grouping(), "b.las"))
                .returns(GroupedFile.Status.DOUBTFUL, GroupedFile::status)
                .extracting(GroupedFile::reason)
                .asString()
                .contains("its field is South and not North");
    }

    @Test
    void tablesOfSeveralWellsGiveEachWellItsOwnRows() throws IOException {
        file(
                "logs.csv",
                "WELL,DEPTH,GR\n"
                        + Stream.of("A-1", "A-2")
                                .flatMap(well -> IntStream.rangeClosed(1000, 1005)
                                        .mapToObj(depth ->
                                                well + "," + depth + "," + (well.equals("A-1") ? 40 : 90) + "\n"))
                                .collect(Collectors.joining()));
        file("tops.csv", "Well,Top name,MD\nA-1,Sand,1001\nA 2,Sand,1003\nA-3,Sand,1002\n");
        file("plugs.csv", "Hole,DEPTH,CPOR\nA-1,1001.1,21\nA-2,1002.7,18\nA-2,1003,12\n");
        file("rft.csv", "Well,Depth (m),Pressure (bar)\nA-1,1001,101.2\nA-1,1002.5,101.3\nA-2,1004,101.5\n");
        file("paths.csv", "WELL,MD (m),Inc (deg),Azim (deg)\nA-1,0,0,0\nA-1,1100,0,0\nA-2,0,60,90\nA-2,1100,60,90\n");
        Grouping grouping = grouping();
        assertThat(grouping.wells()).containsExactly("A-1", "A-2");
        ProjectWell second = open(grouping, "A-2");
        assertThat(second.well().curve("GR").orElseThrow().values().at(0)).isEqualTo(90);
        assertThat(second.interpretation().zones().get(0).interval().top()).isEqualTo(1003);
        assertThat(second.well().cores().get(0).rowCount()).isEqualTo(2);
        assertThat(DataKind.PRESSURES
                        .pointsIn(second.well())
                        .get(0)
                        .columns()
                        .get(0)
                        .values()
                        .toArray())
                .containsExactly(1004);
        assertThat(second.path().to(DepthScale.TVD, 1000)).isCloseTo(500, within(0.01));
        assertThat(open(grouping, "A-1").well().cores().get(0).rowCount()).isEqualTo(1);
        assertThat(grouping.leftOut())
                .singleElement()
                .extracting(GroupedFile::reason)
                .isEqualTo("It lists A-3, which has no log here.");
    }

    @Test
    void aFolderForEachWellPlacesFilesThatNameNoWell() throws IOException {
        for (String well : List.of("B-1", "B-2")) {
            log(well + "/logs/main.las", well, "");
            file(well + "/survey/plan.csv", SURVEY + "1200,40,90\n");
            file(well + "/survey/actual.csv", SURVEY);
            file(well + "/core/core.csv", CORE);
            file(well + "/core/copy of core.csv", CORE);
            file(well + "/mdt.csv", PRESSURES);
            file(well + "/perforations.csv", "Top,Base,Status\n1001,1002,open\n");
        }
        file("B-2/B-7 core.csv", CORE + "1004,9,1\n");
        file("titled.csv", "Core analysis of well B-1,,\n,,\n" + CORE + "1004,8,1\n");
        Grouping grouping = grouping();
        assertThat(grouping.of("B-2"))
                .extracting(GroupedFile::holds)
                .containsExactly("Logs", "Survey", "Core", "Formation pressures", "Perforations");
        assertThat(files(grouping, "B-2")).contains("B-2/survey/actual.csv").allMatch(name -> name.startsWith("B-2/"));
        assertThat(member(grouping, "B-2/B-7 core.csv").isPlaced()).isFalse();
        assertThat(member(grouping, "titled.csv").well()).isEqualTo("B-1");
        assertThat(open(grouping, "B-2").sources()).hasSize(5);
    }

    @Test
    void topsWithVerticalDepthsGiveADatumAndARoughPathToAWellThatHasNeither() throws IOException {
        log("a.las", "A-1", "");
        file(
                "tops.csv",
                "WELL,PICKS,DEPTH,TVD,TVDSS\nA-1,Seabed,100,100,-70\nA-1,Chalk,600,590,-560\nA-1,Sand,1001,900,-870\n");
        ProjectWell well = open(grouping(), "A-1");
        assertThat(well.path().to(DepthScale.TVDSS, 1001)).isCloseTo(870, within(0.01));
        assertThat(well.sources().get(1).findings())
                .anyMatch(finding -> finding.message().contains("up to 101 m less"));
    }

    @Test
    void aBadFileCostsOnlyItselfAndTheGroupingCanBeCorrected() throws IOException {
        log("a.las", "A-1", "");
        log("b-sonic.las", "Alpha", "");
        file("broken.las", "nothing");
        file("A-1 survey.csv", "MD (m),Inc (deg),Azim (deg)\n0,0,0\n500,500,90\n");
        file("rig data.csv", SURVEY);
        file("notes.pdf", "%PDF");
        Grouping proposed = grouping();
        assertThat(member(proposed, "broken.las").status()).isEqualTo(GroupedFile.Status.DAMAGED);
        assertThat(member(proposed, "notes.pdf").status()).isEqualTo(GroupedFile.Status.SETTLED);
        List<String> failures = new ArrayList<>();
        assertThat(proposed.open("A-1", (file, cause) -> failures.add(cause))).isPresent();
        assertThat(failures).singleElement().asString().contains("inclination is 500");

        Path table = folder.resolve("grouping.csv");
        GroupingFile.write(proposed, table);
        assertThat(GroupingFile.correct(proposed, table).members()).isEqualTo(proposed.members());
        Files.writeString(table, "File;Well\nb-sonic.las;A-1\nrig data.csv;A-1\n");
        Grouping corrected = GroupingFile.correct(proposed, table);
        assertThat(corrected.wells()).containsExactly("A-1");
        assertThat(open(corrected, "A-1").sources())
                .extracting(SourceFile::name)
                .containsExactly("a.las", "b-sonic.las", "rig data.csv");
        assertThatThrownBy(() ->
                        proposed.moved(member(proposed, "rig data.csv"), "A-9").check())
                .hasMessageStartingWith("The well A-9 has no log.");
        Files.writeString(table, "File,Well\nmissing.las,A-1\n");
        assertThatThrownBy(() -> GroupingFile.correct(proposed, table))
                .hasMessageContaining("The folder has no file missing.las");
    }

    @Test
    @EnabledIfEnvironmentVariable(named = "PORELINE_FIELD_DATA", matches = ".+")
    void theVolveWellsFindTheirOwnFilesAmongThoseOfOtherWells() throws IOException {
        Path data = Path.of(System.getenv("PORELINE_FIELD_DATA"));
        List<Path> folders = Stream.of("volve", "surveys", "core", "pressures")
                .map(data::resolve)
                .toList();
        Grouping grouping = Grouping.of(data, FolderListing.of(folders, List.of()), ReadOptions.DEFAULT);
        assertThat(grouping.wells()).containsExactly("15-9-19-A", "15-9-19-BT2", "15/9-F-4", "15/9-F-12");
        assertThat(files(grouping, "15-9-19-A"))
                .containsExactly(
                        "volve/19A.las",
                        "volve/19A-operator.las",
                        "surveys/19A.csv",
                        "volve/tops.csv",
                        "volve/19A-core.csv");
        assertThat(files(grouping, "15-9-19-BT2"))
                .containsExactly("volve/19BT2.las", "surveys/19BT2.csv", "volve/tops.csv", "core/19BT2.csv");
        assertThat(files(grouping, "15/9-F-12"))
                .containsExactly(
                        "volve/F12-input.las", "volve/F12-operator.las", "surveys/F12_ACTUAL", "volve/tops.csv");
        assertThat(member(grouping, "pressures/F1B.csv"))
                .returns("Formation pressures", GroupedFile::holds)
                .returns("", GroupedFile::well);
        // F-4 has no survey here. The operator puts its Hugin top at 2931.04 m below sea level.
        assertThat(open(grouping, "15/9-F-4").path().to(DepthScale.TVDSS, 3249.31))
                .isCloseTo(2931.04, within(0.05));
    }
}
