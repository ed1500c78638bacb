package org.poreline.logs;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.poreline.logs.Fixtures.findings;
import static org.poreline.logs.Fixtures.labels;
import static org.poreline.logs.Fixtures.numbers;
import static org.poreline.logs.Fixtures.read;
import static org.poreline.logs.Fixtures.refusal;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.poreline.logs.ReadOptions.DecimalMark;

class TableReadingTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "DEPTH,GR,RHOB\nm,API,g/cc\n1000,55.5,2.345\n1000.5,,2.4\n",
                "DEPTH (m),GR [API],RHOB(g/cc)\r\n1000,55.5,2.345\r\n1000.5,-999.25,2.4",
                "DEPTH (m),GR (API),RHOB (g/cc)\n１０００,５５．５,2.345\n1000.5,,2.4\n",
                "DEPTH.m\tGR.API\tRHOB.g/cc\n1000\t55.5\t2.345\n1000.5\t#N/A\t2.4\n",
                "\uFEFFsep=;\nDEPTH;GR;RHOB\n[m];[API];[g/cc]\n1000;55,5;2,345\n1000,5;;2,4\n;;\n",
                "Export of 3 May;;\nKB;25;\n\nDEPTH;GR;RHOB\nm;API;g/cc\n1.000;55,5;2,345\n1.000,5;NaN;2,4\nEnd of data\n",
                "\"DEPTH (m)\", \"GR (API)\", \"RHOB (g/cc)\"\n\"1,000\", 55.5, 2.345\n\"1,000.5\", , 2.4\n",
                "# made by hand\nDEPTH  GR  RHOB\nm  API  g/cc\n1000  55.5  2.345\n1000.5  -999.25  2.4\n",
                "GR,DEPTH,RHOB,\nAPI,m,g/cc,\n,1000.5,2.4,\n55.5,1000,2.345,\n",
                ",DEPTH,GR,RHOB\n,m,API,g/cc\n,1000,55.5,2.345\n,DEPTH,GR,RHOB\n,1000.5,,2.4\n,Average,55.5,2.37\n",
                "DEPTH,GR,RHOB\nMeasured depth,Gamma ray,Bulk density\nm,API,g/cc\n1000,55.5,2.345\n1000.5,,2.4\n"
            })
    void oneLogAsPeopleSaveIt(String text) throws IOException {
        LogFile file = read("log.csv", text);
        assertThat(labels(file.mainLog().columns())).containsExactly("DEPTH|m", "GR|API", "RHOB|g/cc");
        assertThat(numbers(file, "DEPTH")).containsExactly(1000, 1000.5);
        assertThat(numbers(file, "GR")).containsExactly(55.5, NaN);
        assertThat(numbers(file, "RHOB")).containsExactly(2.345, 2.4);
    }

    @Test
    void anAmbiguousMarkIsRefusedUntilItIsChosen() throws IOException {
        String text = "DEPTH;GR\n1.250;55,5\n1.251;60,5\n";
        assertThat(refusal("log.csv", text)).hasMessageContaining("line 2").hasMessageContaining("\"1.250\" in DEPTH");
        LogFile chosen =
                LogFiles.read(Fixtures.file("log.csv", text), ReadOptions.DEFAULT.withDecimalMark(DecimalMark.COMMA));
        assertThat(numbers(chosen, "DEPTH")).containsExactly(1250, 1251);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', textBlock = """
            DEPTH,GR/1,2/2,3,5/3,4           ! 3 ! has 3 cells
            DEPTH,GR,RT/1,2,3/2,3/3,4,5      ! 3 ! has 2 cells
            DEPTH,GR,N/1,2,"a/2,3,b/3,4,c    ! 2 ! quote
            1,2/2,3/3,4                      ! 1 ! no names
            DEPTH,GR/1,2/2,3/DEPTH,RT/3,4    ! 4 ! second table
            DEPTH,GR/1 m,2/2 ft,3            ! 3 ! mixes units
            PHI,VP/0.2,3/0.1,4/0.3,2         ! 0 ! no depth column
            """)
    void whatCannotBeReadOneWayIsRefused(String rows, int line, String cause) {
        LogFileException refusal = refusal("log.csv", rows.replace('/', '\n') + "\n");
        assertThat(refusal).hasMessageContaining(cause);
        assertThat(refusal.line()).isEqualTo(line);
    }

    @Test
    void wellsComeFromATitleOrAColumn() throws IOException {
        assertThat(read("log.csv", "Well: A-1,\nMD,GR\n1,2\n2,3\n").mainLog().well())
                .isEqualTo("A-1");
        LogFile two = read("log.csv", "Well,MD,GR\n007,1,2\nB,1,3\nB,2,4\n");
        assertThat(two.logs()).extracting(Log::well).containsExactly("007", "B");
        assertThat(numbers(two, "GR")).containsExactly(3, 4);
        assertThat(findings(two)).contains("2 wells");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Well,Formation,TVD (m),MD (m)\nA-1,Upper Sand,990,1000.5\nA-1,Shale 2,1090,1100\n",
                "Well name: A-1\nTop name;Top depth\n;m\nUpper Sand;1000,5\nCoal;eroded\nShale 2;1100\n",
                "WELL\tZone\tTop [m]\nA-1\tUpper Sand\t1000.5\n\tShale 2\t1100\n",
                "Well Surface MD_m\nA-1 \"Upper Sand\" 1000.5\nA-1 \"Shale 2\" 1100\n",
                "Well,A-1\nKB,25\nName,Depth\nUpper Sand,1000.5 m\nShale 2,1100 m\n"
            })
    void topsAsPeopleSaveThem(String text) throws IOException {
        assertThat(tops(text))
                .containsExactly(
                        new Top("A-1", "Upper Sand", 1000.5, NaN, "m"), new Top("A-1", "Shale 2", 1100, NaN, "m"));
    }

    @Test
    void topsNeedNoNamesAboveThemButMustBeMeasuredDepths() throws IOException {
        assertThat(tops("Sand,1000\nShale,1100\n")).extracting(Top::name).containsExactly("Sand", "Shale");
        assertThat(tops("Zone,Top,Base\n1,1000,1050\n2,1100,1150\n")).contains(new Top("", "2", 1100, 1150, ""));
        assertThatThrownBy(() -> tops("Name,TVDSS\nSand,1000\n")).hasMessageContaining("measured depths");
    }

    @Test
    void aCoreTableKeepsItsOrderItsTextAndItsGaps() throws IOException {
        String text = "Plug,Depth,Porosity,K (mD)\n1a,1002,17%,<0.01\n1b,1002,,12\n2a,1001,8.5%,3\n";
        LogFile file = LogFiles.readTables(Fixtures.file("core.csv", text), ReadOptions.DEFAULT);
        List<Column> columns = file.tables().get(0).columns();
        assertThat(labels(columns)).containsExactly("Plug|", "Depth|", "Porosity|%", "K|mD");
        assertThat(columns.get(0).texts()).containsExactly("1a", "1b", "2a");
        assertThat(columns.get(1).numbers()).containsExactly(1002, 1002, 1001);
        assertThat(columns.get(2).numbers()).containsExactly(17, NaN, 8.5);
        assertThat(findings(file)).contains("2: \"<0.01\" in K is not a number");
    }

    @Test
    void aWorkbookIsReadAsItIsShown() throws IOException {
        Path path = Fixtures.path("book.xlsx");
        try (OutputStream out = Files.newOutputStream(path);
                Workbook book = new Workbook(out, "Test", null)) {
            book.newWorksheet("Cover").value(0, 0, "Read me first");
            Worksheet sheet = book.newWorksheet("Run 1");
            sheet.value(0, 1, "Well:");
            sheet.value(0, 2, "A-1");
            List<String> names = List.of("Depth\n(m)", "PHI", "Day", "Twice");
            for (int column = 0; column < names.size(); column++) {
                sheet.value(2, column + 1, names.get(column));
            }
            for (int row = 3; row < 5; row++) {
                sheet.value(row, 1, 1000.125 + row);
                sheet.value(row, 2, 0.07);
                sheet.style(row, 2).format("0.0%").set();
                sheet.value(row, 3, LocalDate.of(2020, 5, row));
                sheet.style(row, 3).format("dd/mm/yyyy").set();
                sheet.formula(row, 4, "B4*2");
            }
        }
        LogFile file = LogFiles.read(path);
        assertThat(file.mainLog().well()).isEqualTo("A-1");
        assertThat(labels(file.mainLog().columns())).containsExactly("Depth|m", "PHI|%", "Day|", "Twice|");
        assertThat(numbers(file, "Depth")).containsExactly(1003.125, 1004.125);
        assertThat(numbers(file, "PHI")).containsExactly(7, 7);
        assertThat(file.mainLog().columns().get(2).texts()).containsExactly("2020-05-03", "2020-05-04");
        assertThat(findings(file)).contains("Cover was left out").contains("in Twice is not a number");
    }

    @ParameterizedTest
    @CsvSource({
        "NO 15/9-19 A, 15-9-19-A, true",
        "NO_15/9-19_A, 15/9-19a, true",
        "15/9-F-01, 15/9-F1, true",
        "Ærø Süd No. 4, ærø sud #4, true",
        "15/9-19 A, 15/9-19 BT2, false",
        "15/9-F-1, 15/9-F-11, false",
        "15/9-19, 15/9-19 A, false",
        "15/9-19, 15/91-9, false",
        "NO 1/2-3, UK 1/2-3, false",
        "'', '', false"
    })
    void wellNamesMatchAcrossSpellingsOnly(String first, String second, boolean same) {
        assertThat(WellNames.same(first, second)).isEqualTo(same);
    }

    @Test
    void theTopsOfOneWellArePickedOut() throws IOException {
        List<Top> all =
                tops("Well,Name,MD\nNO 15/9-F-1,A,1\nNO 15/9-F-11,B,2\nNO 15/9-F1,C,3\nNO 1/2-3,D,4\nUK 1/2-3,E,5\n");
        assertThat(WellNames.topsOf("15_9-F-1", all)).extracting(Top::name).containsExactly("A", "C");
        assertThat(WellNames.topsOf("1/2-3", all)).isEmpty();
        assertThat(WellNames.topsOf("Any", tops("Name,MD\nA,1\n"))).hasSize(1);
    }

    @Test
    void datesAndRemarksAreNeverTheNamesOfTopsAndAGuessedColumnIsReported() throws IOException {
        assertThatThrownBy(() -> tops("Formation,MD,Date\n,1,2024-03-15\n,2,2024-03-16\n"))
                .hasMessageContaining("clearly holds the names of the tops");
        LogFile guessed =
                LogFiles.readTops(Fixtures.file("tops.csv", "Lag,MD,Comment\nA,1,x\nB,2,y\n"), ReadOptions.DEFAULT);
        assertThat(guessed.tops()).extracting(Top::name).containsExactly("A", "B");
        assertThat(findings(guessed)).contains("Lag was taken as the names of the tops");
    }

    private static List<Top> tops(String text) throws IOException {
        return LogFiles.readTops(Fixtures.file("tops.csv", text), ReadOptions.DEFAULT)
                .tops();
    }
}
