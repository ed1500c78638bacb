package org.poreline.app.cli.nmr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.poreline.app.Cli;
import org.poreline.app.project.ProjectFile;
import org.poreline.well.ArrayLog;
import org.poreline.well.Well;
import org.poreline.wellio.WellFiles;

/** A synthetic T2 distribution on its way from a file, through a project, to each kind of export. */
class ArrayLogFilesTest {
    @TempDir
    Path folder;

    private Path las() throws IOException {
        return Files.writeString(folder.resolve("nmr.las"), """
                ~Version
                VERS. 3.0 :
                WRAP. NO :
                DLM . SPACE :
                ~Well
                NULL. -999.25 :
                WELL. SYNTHETIC NMR :
                ~Log_Definition
                DEPT.M : Depth {F}
                GR.GAPI : Gamma ray {F}
                T2_DIST[1].V/V : Bin porosity {AF:0.1ms}
                T2_DIST[2].V/V : Bin porosity {AF:1ms}
                T2_DIST[3].V/V : Bin porosity {AF:10ms}
                T2_DIST[4].V/V : Bin porosity {AF:100ms}
                T2_DIST[5].V/V : Bin porosity {AF:1000ms}
                T2_DIST[6].V/V : Bin porosity {AF:10000ms}
                ~Log_Data | Log_Definition
                100.0 30 0.01 0.02 0.03 0.04 0.05 0.06
                100.5 90 0.06 0.05 0.04 0.03 0.02 0.01
                """);
    }

    private static void assertIsWhole(Well well) {
        assertThat(well.arrays()).extracting(ArrayLog::extent).containsExactly("6 values, 0.1 to 10000 ms");
        assertThat(well.arrays().get(0).elements().stream()
                        .mapToDouble(bin -> bin.values().at(0))
                        .toArray())
                .containsExactly(0.01, 0.02, 0.03, 0.04, 0.05, 0.06);
    }

    @ParameterizedTest
    @ValueSource(strings = {"las", "csv", "xlsx", "json"})
    void itKeepsItsBinsAndTheirTimes(String format) throws IOException {
        Path project = folder.resolve("nmr.poreline");
        Path out = folder.resolve("out." + format);
        Cli.run("interpret", las(), "--set", "t2.free=100", "--set", "vsh=curve:T2_DIST[2]", "--save", project);
        assertIsWhole(ProjectFile.read(project).wells().get(0).well());

        Cli.run("interpret", project, "--curves", "T2_DIST,FFI,VSH", "--out", out);
        Well again = WellFiles.read(out, finding -> {});

        assertIsWhole(again);
        assertThat(again.curve("FFI").orElseThrow().values().at(0)).isCloseTo(0.04 / 2 + 0.05 + 0.06, within(1e-6));
        assertThat(again.curve("VSH").orElseThrow().values().at(0)).isEqualTo(0.02);
    }

    @Test
    void aTableWhoseHeadingsAreTimesGivesTheAxisAndKeepsItInLas() throws IOException {
        Path table = Files.writeString(folder.resolve("bins.csv"), """
                Depth [m],T2_0.1ms,T2_1ms,T2_10ms,T2_100ms,T2_1000ms,T2_10000ms
                100.0,0.01,0.02,0.03,0.04,0.05,0.06
                100.5,0.06,0.05,0.04,0.03,0.02,0.01
                """);
        assertThat(Cli.run("inspect", table).out()).contains("are the array log T2: 6 values, 0.1 to 10000 ms.");

        Cli.run("convert", table, folder.resolve("bins.las"));
        assertIsWhole(WellFiles.read(folder.resolve("bins.las"), finding -> {}));
    }
}
