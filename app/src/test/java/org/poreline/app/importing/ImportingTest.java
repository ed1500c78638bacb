package org.poreline.app.importing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.poreline.app.project.ProjectWell;
import org.poreline.engine.Engine;
import org.poreline.logs.Finding;
import org.poreline.logs.LogFile;
import org.poreline.logs.LogFiles;
import org.poreline.logs.ReadOptions;
import org.poreline.merging.Merge;
import org.poreline.synthetic.SyntheticWell;
import org.poreline.well.DepthUnit;

class ImportingTest {
    @TempDir
    Path folder;

    private Path file(String text) throws IOException {
        return Files.writeString(folder.resolve("t.csv"), text);
    }

    private static ProjectWell well(Path path) throws IOException {
        LogFile file = LogFiles.read(path);
        return Logs.toWell(path, file, file.mainLog());
    }

    private static List<String> findings(ProjectWell well) {
        return well.sources().stream()
                .flatMap(source -> source.findings().stream())
                .map(Finding::message)
                .toList();
    }

    @Test
    void repeatedDepthsAndAMissingDepthUnitAreRepairedAndSaid() throws IOException {
        ProjectWell well = well(file("DEPTH,GR\n9000,\n9000,20\n9000.5,30\n9001,40\n"));
        assertThat(well.well().curve("GR").orElseThrow().values().toArray()).containsExactly(20, 30, 40);
        assertThat(well.depthUnit()).isEqualTo(DepthUnit.FOOT);
        assertThat(findings(well))
                .anyMatch(text -> text.contains("repeat a depth"))
                .anyMatch(text -> text.contains("feet"));
    }

    @Test
    void timeIsNeverTakenForDepth() throws IOException {
        Path las = Files.writeString(
                folder.resolve("t.las"),
                "~V\nVERS. 2.0:\n~W\nNULL. -999.25:\n~C\nTIME.S :\nGR.API :\n~A\n1 10\n2 20\n");
        assertThatThrownBy(() -> well(las)).hasMessageContaining("indexed by time");
    }

    @Test
    void topsBecomeZonesInTheWellsUnit() throws IOException {
        Path tops = file("""
                Well,Surface,MD (ft)
                Another 1,Sand Top,8300
                Synthetic_Demo_01,GROUP Top,8400
                Synthetic_Demo_01,Sand Top,8400
                Synthetic_Demo_01,Sand Base,8500
                Synthetic_Demo_01,Base Cretaceous,8600
                Synthetic_Demo_01,Sand Top,8700
                Synthetic_Demo_01,Deep,20000
                """);
        assertThat(FileKind.of(tops)).isEqualTo(FileKind.TOPS);
        ProjectWell well = Tops.add(
                ProjectWell.of(SyntheticWell.demo()),
                tops,
                LogFiles.readTops(tops, ReadOptions.DEFAULT),
                "SYNTHETIC DEMO 1");
        assertThat(well.interpretation().zones())
                .extracting(zone -> zone.name() + " " + zone.interval())
                .containsExactly("Sand 2560.32-2590.8", "Base Cretaceous 2621.28-2651.76", "Sand 2 2651.76-6096");
    }

    @Test
    void aPlugWithNoDepthIsReported() throws IOException {
        Path core = file("DEPTH,CPOR\n2570,21.5\n,20\n");
        assertThat(findings(Cores.add(
                        ProjectWell.of(SyntheticWell.demo()), core, LogFiles.readTables(core, ReadOptions.DEFAULT))))
                .anyMatch(text -> text.startsWith("1 of 2 core rows have no depth"));
    }

    @Test
    void coreIsTakenForThisWellAloneInItsUnit() throws IOException {
        Path core =
                file("Well,Depth (ft),CPOR\nOther 7,8400,9\nSynthetic Demo 1,8450,21.5\nSynthetic Demo 1,8440,20\n");
        assertThat(FileKind.of(core)).isEqualTo(FileKind.CORE);
        var table = Cores.add(
                        ProjectWell.of(SyntheticWell.demo()), core, LogFiles.readTables(core, ReadOptions.DEFAULT))
                .well()
                .cores()
                .get(0);
        assertThat(table.depth().orElseThrow().values().toArray())
                .containsExactly(new double[] {2575.56, 2572.512}, within(1e-9));
        assertThat(table.porosity().orElseThrow().values().at(0)).isCloseTo(0.215, within(1e-12));
    }

    @Test
    @EnabledIfEnvironmentVariable(named = "PORELINE_FIELD_DATA", matches = ".+")
    void everyFieldLogOpensAndTheBakkenRunsMerge() throws IOException {
        Path data = Path.of(System.getenv("PORELINE_FIELD_DATA"));
        try (Stream<Path> files = Files.walk(data)) {
            for (Path path : files.filter(file -> file.toString().matches(".*\\.(las|dlis)"))
                    .toList()) {
                ProjectWell well = well(path);
                assertThat(Engine.interpret(well.well(), well.interpretation()).curves())
                        .as(path.toString())
                        .isNotEmpty();
            }
        }
        ProjectWell merged = Logs.merge(
                well(data.resolve("nmr/bakken-sonic.las")),
                well(data.resolve("nmr/bakken-nmr.las")),
                Merge.Winner.FIRST);
        assertThat(Engine.interpret(merged.well(), merged.interpretation()).curves())
                .extracting(curve -> curve.name())
                .contains("VPVS", "PHI_NMR");
        assertThat(Stream.of("volve/tops.csv", "volve/19A-core.csv", "lab/sandstones.csv")
                        .map(name -> FileKind.of(data.resolve(name))))
                .containsExactly(FileKind.TOPS, FileKind.CORE, FileKind.CORE);
    }
}
