package org.poreline.app.importing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.poreline.app.Cli;
import org.poreline.app.project.ProjectFile;
import org.poreline.app.project.ProjectWell;
import org.poreline.well.CoreTable;
import org.poreline.well.Curve;
import org.poreline.well.Family;
import org.poreline.well.Well;

/** Tops, core and logs in tables, through the command line. The well is TEST 1, from 2000 to 2019.5 m. */
class TablesTest {
    private static final Path WELL = ImportCasesTest.CASES.resolve("well.las");

    @TempDir
    Path folder;

    private String home;

    @BeforeEach
    void useAHomeOfItsOwn() {
        home = System.setProperty("poreline.home", folder.resolve("home").toString());
    }

    @AfterEach
    void restoreTheHome() {
        System.setProperty("poreline.home", Objects.toString(home, ""));
    }

    private Path table(String rows) throws IOException {
        return Files.writeString(folder.resolve("t.csv"), rows.replace('/', '\n') + "\n");
    }

    private ProjectWell saved(Object... arguments) throws IOException {
        Path project = Files.createTempDirectory(folder, "saved").resolve("w.poreline");
        Cli.run(Stream.of(List.of("interpret"), List.of(arguments), List.of("--save", project))
                .flatMap(List::stream)
                .toArray());
        return ProjectFile.read(project).wells().get(0);
    }

    private static String zones(ProjectWell well) {
        return well.interpretation().zones().stream()
                .map(zone -> zone.name() + " " + zone.interval())
                .collect(Collectors.joining("; "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Well,API,Name,MD/TEST 1,42-999-00002,Gas,2001/Lease 7,42-999-00001,Oil,2005 | Oil 2005-2019.5
            Name,Surface,MD/TEST 2,Gas,2001/TEST 1,Oil,2005                           | Oil 2005-2019.5
            Kód,Surface,MD/4299900002,Gas,2001/4299900001,Oil,2005                    | Oil 2005-2019.5
            Name,Top,Base/A Fm,2002,2012/B Mbr,2005,2007/G Gp,2002,2012               | A Fm (undivided) 2002-2005; B Mbr 2005-2007; A Fm (undivided) 2 2007-2012
            Name,MD/A Fm.,2002/G GP.,2002/B Fm.,2010                                  | A Fm. 2002-2010; B Fm. 2010-2019.5
            Name,TVDSS (m)/Oil,1980/Water,1985                                        | Oil 2005-2010; Water 2010-2019.5
            Name,TVDSS (m)/Oil,-1980/Water,-1985                                      | Oil 2005-2010; Water 2010-2019.5
            Name,Top,Base/Oil,-1980,-1985                                             | Oil 2005-2010
            """)
    void topsGiveTheZonesOfThisWell(String rows, String expected) throws IOException {
        assertThat(zones(saved(WELL, "--tops", table(rows), "--set", "datum.elevation=25")))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --tops | Well,API,Name,MD/TEST 1,42-999-00002,Gas,2001 | surely of the well TEST 1
            --core | Well,Depth,CPOR/TEST 2,2005,20                | name it with --well
            --core | Well: TEST 2,/Depth,CPOR/2005,20/2006,21      | It lists TEST 2
            --core | Formation,Top,Base/Oil,2005,2010              | holds tops, not core
            --core | Well,Oil Sand,Water Sand/TEST 1,2005,2010     | holds tops, not core
            --core | TVDSS,CPOR/1980,20                            | no datum
            --tops | Aa,Bb,Cc/Oil,1990,2005/Water,1995,2010        | --column
            """)
    void whatIsNotThisWellsOrNotSureIsRefused(String option, String rows, String cause) throws IOException {
        Cli done = Cli.attempt("interpret", WELL, option, table(rows));
        assertThat(done.status()).isEqualTo(1);
        assertThat(done.err()).contains(cause);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Poço;Profundidade (m);Porosidade (%)/TEST 1;2005,5;20/;2006,5;21/TEST 2;2007,5;5",
                "D_from_m,D_to_m,Poro_percent/2005,2006,20/2006,2007,21",
                "Sample,Depth,Porosity,/,(m),Helium (%),Summation (%)/1,2005.5,20,7/2,2006.5,21,7"
            })
    void coreIsFoundUnderTheLaboratorysHeadings(String rows) throws IOException {
        CoreTable core = saved(WELL, "--core", table(rows)).well().cores().get(0);
        assertThat(core.depth().orElseThrow().values().toArray()).containsExactly(2005.5, 2006.5);
        assertThat(core.porosity().orElseThrow().values().toArray())
                .containsExactly(new double[] {0.2, 0.21}, within(1e-9));
    }

    @Test
    void columnsCanBeNamedAndAnExportRemembersHow() throws IOException {
        Path tops = table("Aa,Bb,Cc/Oil,1990,2005/Water,1995,2010");
        assertThat(Cli.run("inspect", tops, "--preview").out()).contains("3. Cc", "2005");
        assertThat(zones(saved(WELL, "--tops", tops, "--column", "Aa=NAME", "--column", "t.csv:3=MD[m]")))
                .isEqualTo("Oil 2005-2010; Water 2010-2019.5");
        Path log = Files.writeString(folder.resolve("log.csv"), "2.3,1000\n2.4,1001\n");
        assertThat(Cli.attempt("interpret", log, "--tops", tops, "--column", "1=NAME")
                        .err())
                .contains("say whose column");
        Path export = folder.resolve("out.json");
        Cli.run("interpret", log, "--column", "1=RHOB", "--column", "2=DEPTH[ft]", "--out", export);
        assertThat(Cli.run("interpret", log, "--params", export).out()).contains("1000 to 1001 ft", "RHOB as density");
        assertThat(FileKind.of(export)).isEqualTo(FileKind.LOG);
    }

    @Test
    void aUsersNameMapsACurveAndTheProjectDoesNotNeedIt() throws IOException {
        Path log = table("DEPTH [m],XQ [gcc]/1000,2.3/1001,2.4");
        assertThat(Cli.run("interpret", log).out())
                .contains("It could be XQ (gcc)")
                .doesNotContain("XQ as density");
        assertThat(Cli.run("names", "xq=density").out()).contains("XQ=density");
        Path project = folder.resolve("w.poreline");
        assertThat(Cli.run("interpret", log, "--save", project).err()).contains("Your curve names list XQ");
        Cli.run("names", "--forget", "XQ");
        assertThat(Cli.run("interpret", project).out()).contains("XQ as density");
        assertThat(Cli.run("interpret", log).out()).doesNotContain("XQ as density");
    }

    @Test
    void curveNamesOfVersionOneAreRead() throws IOException {
        Files.createDirectories(CurveNames.file().getParent());
        Files.copy(Path.of("src/test/resources/curve-names-version-1.json"), CurveNames.file());
        assertThat(CurveNames.read().families()).isEqualTo(Map.of("RHOX", Family.DENSITY));
    }

    @Test
    void anElevationIsTurnedOverAndARunWithNoUnitTakesTheWells() throws IOException {
        Well heights = saved(table("Elevation [m],GR/-1001,50/-1000,60")).well();
        assertThat(heights.depth().values().toArray()).containsExactly(1000, 1001);
        assertThat(heights.curve("GR").orElseThrow().values().toArray()).containsExactly(60, 50);
        Well feet = saved(ImportCasesTest.CASES.resolve("well-6560ft.las"), table("DEPTH,PEF/6560,2/6563,3"))
                .well();
        assertThat(feet.curve("PEF").orElseThrow().values().at(1)).isEqualTo(2.5);
    }

    @Test
    void framesOfOneWellAreMergedAndThoseOfAnotherAreNot() throws IOException {
        String log =
                "{\"header\": {\"well\": \"%s\"}, \"curves\": [{\"name\": \"%s\", \"unit\": \"%s\"}, {\"name\": \"%s\"}],"
                        + " \"data\": [[1000, 50], [1001, 60]%s]}";
        Path file = Files.writeString(
                folder.resolve("frames.json"),
                Stream.of(
                                log.formatted("A-1", "MD", "m", "GR", ", [1002, 70]"),
                                log.formatted("A 1", "MD", "m", "DT", ""),
                                log.formatted("B-2", "MD", "m", "RT", ""),
                                log.formatted("A-1", "TIME", "s", "TENS", ""))
                        .collect(Collectors.joining(",", "[", "]")));
        assertThat(saved(file).well().curves()).extracting(Curve::name).containsExactly("GR", "DT");
        assertThat(saved(file, "--log", "2").well().curves())
                .extracting(Curve::name)
                .containsExactly("DT");
    }
}
