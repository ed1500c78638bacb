package org.poreline.logs;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WritingTest {
    private static final Log SMALL = new Log(
            "Log",
            List.of(
                    Column.ofNumbers("DEPT", "M", "Depth", new double[] {1000, 1000.1524, 1000.3048}),
                    Column.ofNumbers("SW", "V/V", "Water", new double[] {1 / 3.0, NaN, 0.5})
                            .withSignificantDigits(4)),
            List.of(new HeaderSection(HeaderSection.WELL, List.of(new HeaderItem("WELL", "", "007", "WELL")))),
            "{\n  \"rw\": 0.02\n}");

    @Test
    void lasIsTidy() throws IOException {
        assertThat(written(SMALL, "a.las").replaceAll(" +", " ").replace("\r\n", "\n"))
                .startsWith("~Version Information\n VERS . 2.0 :")
                .contains(
                        " STRT .M 1000.0000 :",
                        " STEP .M 0.1524 :",
                        " NULL . -999.25 :",
                        " WELL . 007 : WELL",
                        " UWI . :")
                .endsWith("~A DEPT SW\n 1000.0000 0.3333\n 1000.1524 -999.25\n 1000.3048 0.5\n");
    }

    @Test
    void lasKeepsToTheStandardAndStillComesBackWhole() throws IOException {
        Log log = new Log(
                "Log",
                List.of(
                        Column.ofNumbers("DEPT", "M", "", new double[] {1, 2}),
                        Column.ofNumbers("ГК", "µs/m", "run: 井", new double[] {1.5e-7, 2e16})),
                List.of(new HeaderSection(
                        "Well",
                        List.of(new HeaderItem("WELL", "", "Ærø 1", "WELL"), new HeaderItem("TIME", "", "12:30", "")))),
                "20 °C\tnote");
        String text = written(log, "a.las");
        assertThat(text).matches("([ -~]*\r\n)*").contains("AEro 1", "GK   .us/m", "0.00000015", "20000000000000000");
        assertThat(text.lines().filter(line -> line.matches(" \\w+ *\\..*")))
                .allMatch(line -> line.matches("[^:]*:[^:]*"))
                .hasSizeGreaterThan(9);
        Log again = LogFiles.read(Fixtures.path("a.las")).mainLog();
        assertThat(again.columns()).isEqualTo(log.columns());
        assertThat(again.header().get(1).items())
                .containsAll(log.header().get(0).items());
        assertThat(again.other()).isEqualTo(log.other());
        assertThat(Fixtures.read("edited.las", text.replace("AEro 1", "Kite 2"))
                        .mainLog()
                        .well())
                .isEqualTo("Kite 2");
    }

    @Test
    void versionThreeHasItsRequiredItemsAndNoOtherSection() throws IOException {
        Log log = new Log(
                "", List.of(SMALL.index(), Column.ofText("LITH", "", "", List.of("a", "b", "c"))), List.of(), "note");
        assertThat(written(log, "a.las"))
                .contains(" LATI ", " LONG ", " GDAT ", " CTRY ")
                .doesNotContain("~Other");
    }

    @Test
    void commentsSurviveButRulersAndCaptionsDoNot() throws IOException {
        String las = Fixtures.las("DEPT.M GR.API", "1 2\n")
                .replace("~C\n", "~C\n#MNEM.UNIT  API CODE\n#-----\n# GR was shifted 1.5 ft\n")
                .replace("~A", "# DEPT GR\n~A");
        String once = written(Fixtures.read("in.las", las).mainLog(), "a.las");
        assertThat(once.lines().filter(line -> line.startsWith("#"))).containsExactly("# GR was shifted 1.5 ft");
        assertThat(written(LogFiles.read(Fixtures.path("a.las")).mainLog(), "b.las"))
                .isEqualTo(once);
    }

    @ParameterizedTest
    @ValueSource(strings = {"version-1.csv", "version-1.xlsx"})
    void savedExportsStillRead(String name) throws IOException {
        Log log = LogFiles.read(Path.of("src/test/resources/exports", name)).mainLog();
        assertThat(log.header()).isEqualTo(SMALL.header());
        assertThat(log.other()).isEqualTo(SMALL.other());
        assertThat(log.index()).isEqualTo(SMALL.index());
    }

    @Test
    void notesAreNotHalfReadFromACsvFileWhoseRowsWereDeleted() throws IOException {
        Log log = new Log(
                "",
                List.of(Column.ofNumbers("DEPT", "M", "", new double[] {1, 2, 3, 4, 5, 6, 7})),
                List.of(),
                "a\nb\nc");
        LogFile edited = Fixtures.read("a.csv", written(log, "a.csv").replaceFirst("4,.*\r\n", ""));
        assertThat(edited.other()).isEmpty();
        assertThat(Fixtures.findings(edited)).contains("moved or deleted");
    }

    @Test
    void csvIsOneRectangularTable() throws IOException {
        assertThat(written(SMALL, "small.csv").lines())
                .satisfiesExactly(
                        line -> assertThat(line).isEqualTo("DEPT [M],SW [V/V],#Header"),
                        line -> assertThat(line).startsWith("1000,0.3333,"),
                        line -> assertThat(line).startsWith("1000.1524,,"),
                        line -> assertThat(line).startsWith("1000.3048,0.5,"));
    }

    @ParameterizedTest
    @CsvSource({"0.1524, 0, 0.1524", "0.1, 0, 0.1", "0.125, 0, 0.125", "0.1524, 2, 0", "0.08333333333, 4, 0.08333333"})
    void stepHasNoNoiseAndIsZeroIfRowsAreUneven(double step, int decimals, String expected) throws IOException {
        double scale = Math.pow(10, decimals);
        double[] depths = IntStream.range(0, 5000)
                .mapToDouble(row -> decimals == 0 ? 1000 + row * step : Math.rint((1000 + row * step) * scale) / scale)
                .toArray();
        written(new Log("", List.of(Column.ofNumbers("DEPT", "M", "", depths)), List.of(), ""), "a.las");
        assertThat(LogFiles.read(Fixtures.path("a.las"))
                        .mainLog()
                        .item("Well", "STEP")
                        .orElseThrow()
                        .value())
                .isEqualTo(expected);
    }

    @Test
    void namesThatLasCannotHoldAreChangedAndReported() throws IOException {
        double[] one = {1};
        Log log = new Log(
                "",
                List.of(Column.ofNumbers("~A", "0.1 in", "", one), Column.ofNumbers("a.b:c", "", "x\n~A", one)),
                List.of(),
                "");
        assertThat(LogFiles.write(log, Fixtures.path("a.las"))).hasSizeGreaterThanOrEqualTo(2);
        assertThat(Fixtures.labels(
                        LogFiles.read(Fixtures.path("a.las")).mainLog().columns()))
                .containsExactly("_A|.1IN", "a_b_c|");
    }

    @ParameterizedTest
    @ValueSource(strings = {"zones.csv", "zones.xlsx"})
    void textNeverBecomesAFormulaAndComesBackTheSame(String name) throws IOException {
        Table zones = new Table(
                "Zones",
                List.of(
                        Column.ofText("=Zone", "", "", Arrays.asList("=1+1", "-2", "@x;=y", "'=z", null)),
                        Column.ofNumbers("Net", "m", "", new double[] {-1, 2, 3, 4, 5})));
        LogFiles.writeTables(List.of(zones), "made so", Fixtures.path(name));
        LogFile again = LogFiles.readTables(Fixtures.path(name), ReadOptions.DEFAULT);
        assertThat(again.tables().get(0).columns()).isEqualTo(zones.columns());
        assertThat(again.other()).isEqualTo("made so");
        if (name.endsWith("csv")) {
            assertThat(Files.readAllLines(Fixtures.path(name))).noneMatch(line -> line.matches("\"?[-=+@].*"));
        }
    }

    @Test
    void eachTableHasItsSheetAndCsvSaysWhatItLeftOut() throws IOException {
        List<Table> tables =
                List.of(new Table("Pay: net/gross", SMALL.columns()), new Table("Header", SMALL.columns()));
        LogFiles.writeTables(tables, "x".repeat(70_000), Fixtures.path("a.xlsx"));
        LogFile again = LogFiles.readTables(Fixtures.path("a.xlsx"), ReadOptions.DEFAULT);
        assertThat(again.tables()).extracting(Table::name).containsExactly("Pay  net gross", "Header");
        assertThat(again.other()).hasSize(70_000);
        assertThat(LogFiles.writeTables(tables, "", Fixtures.path("a.csv"))).hasSize(1);
    }

    @Test
    void aFailedWriteLeavesTheOldFileAndNothingElse(@TempDir Path folder) throws IOException {
        Path target = Files.writeString(folder.resolve("a.las"), "old");
        assertThatThrownBy(() -> AtomicFiles.write(target, out -> {
                    out.write(new byte[200_000]);
                    throw new IOException("No space left on device");
                }))
                .hasMessage("a.las: It could not be written: the disk is full.");
        assertThatThrownBy(() -> LogFiles.write(SMALL, folder.resolve("no/a.las")))
                .hasMessageContaining("does not exist");
        assertThatThrownBy(() -> LogFiles.write(SMALL, folder.resolve("a.dlis")))
                .hasMessageContaining(".las, .csv");
        assertThat(target).hasContent("old");
        try (Stream<Path> left = Files.list(folder)) {
            assertThat(left).containsExactly(target);
        }
    }

    private static String written(Log log, String name) throws IOException {
        LogFiles.write(log, Fixtures.path(name));
        return Files.readString(Fixtures.path(name));
    }
}
