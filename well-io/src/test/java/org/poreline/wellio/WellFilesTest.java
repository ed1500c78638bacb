package org.poreline.wellio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.poreline.logs.Finding;
import org.poreline.logs.ReadOptions;
import org.poreline.well.DepthScale;
import org.poreline.well.Family;
import org.poreline.well.Well;

class WellFilesTest {
    @TempDir
    Path folder;

    @Test
    void aLogAndASurveyBecomeAWellAndTheirRepairsAreTold() throws IOException {
        Path log = Files.writeString(
                folder.resolve("a.las"),
                "~V\nVERS. 2.0:\nWRAP. NO:\n~W\nWELL. A-1:\nFLD. Amber:\nEKB.M 30:\n~C\nDEPT.M:\nDEN.K/M3:\n~A\n1000 2300\n1001 2400\n");
        Path survey = Files.writeString(folder.resolve("a.csv"), "MD,INC,AZI\n2000,60,0\n0,60,0\n");
        List<Finding> findings = new ArrayList<>();
        Well well =
                WellFiles.withSurvey(WellFiles.read(log, findings::add), survey, ReadOptions.DEFAULT, findings::add);
        assertThat(well.identity().field()).isEqualTo("Amber");
        assertThat(well.curve(Family.DENSITY).orElseThrow().values().at(1)).isCloseTo(2.4, within(1e-9));
        assertThat(well.path().to(DepthScale.TVDSS, 1000)).isCloseTo(470, within(1e-9));
        assertThat(findings)
                .extracting(Finding::message)
                .anyMatch(text -> text.contains("EKB"))
                .anyMatch(text -> text.contains("sorted"));
    }
}
