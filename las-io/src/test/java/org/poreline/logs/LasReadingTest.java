package org.poreline.logs;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.poreline.logs.Fixtures.findings;
import static org.poreline.logs.Fixtures.labels;
import static org.poreline.logs.Fixtures.las;
import static org.poreline.logs.Fixtures.numbers;
import static org.poreline.logs.Fixtures.read;
import static org.poreline.logs.Fixtures.refusal;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LasReadingTest {
    private static final String THREE = "DEPT.M GR.GAPI RT.OHMM";

    @Test
    void aWrappedRowThatLostAValueIsRefusedRatherThanShifted() {
        String data = "100.0\n1 2 3\n100.5\n4 5\n101.0\n7 8 9\n101.5\n1 2 3\n";
        assertThat(refusal("a.las", las(THREE + " SP.MV", data)).line()).isEqualTo(14);
    }

    @Test
    void aWrappedFileCutShortLosesOnlyItsLastRow() throws IOException {
        LogFile file = read("a.las", las(THREE + " SP.MV", "100.0\n1 2 3\n100.5\n4 5 6\n101.0\n7 8"));
        assertThat(numbers(file, "SP")).containsExactly(3, 6);
        assertThat(findings(file)).contains("16: The last row is incomplete");
    }

    @Test
    void fixedWidthsSeparateRunOnsAndShowWhichValueIsBlank() throws IOException {
        LogFile file = read("a.las", las(THREE, """
                  100.00   12.50    3.25
                  100.50   13.5012345.75
                  101.00            4.25
                  101.50****************
                  102.00   14.50    5.25
                """));
        assertThat(numbers(file, "GR")).containsExactly(12.5, 13.5, NaN, NaN, 14.5);
        assertThat(numbers(file, "RT")).containsExactly(3.25, 12345.75, 4.25, NaN, 5.25);
    }

    @Test
    void runOnsInEveryRowAreNotTakenForMissingColumns() throws IOException {
        LogFile file = read("a.las", las(THREE, "100.0 12.5-999.25\n100.5 13.5-999.25\n"));
        assertThat(numbers(file, "GR")).containsExactly(12.5, 13.5);
    }

    @Test
    void unquotedWordsAreOneValueIfOnlyOneReadingFits() throws IOException {
        LogFile file = read("a.las", las("DEPT.M ROCK. GR.API", "1 silty sand 50\n2 hard grey lime 20\n"));
        assertThat(file.mainLog().columns().get(1).texts()).containsExactly("silty sand", "hard grey lime");
        assertThat(numbers(file, "GR")).containsExactly(50, 20);
        assertThat(refusal("a.las", las("DEPT.M ROCK. COLOUR.", "1 sand red\n2 silty sand grey\n3 coal black\n"))
                        .line())
                .isEqualTo(12);
    }

    @Test
    void aStrayByteDoesNotSpoilUtf8() throws IOException {
        byte[] bytes =
                las(THREE, "1 2 3\n").replace("~C", "WELL. Ærø Süd Å : ?\n~C").getBytes(StandardCharsets.UTF_8);
        bytes[new String(bytes, StandardCharsets.ISO_8859_1).indexOf('?')] = (byte) 0xB0;
        LogFile file = LogFiles.read(Fixtures.file("a.las", bytes));
        assertThat(file.mainLog().well()).isEqualTo("Ærø Süd Å");
        assertThat(findings(file)).contains("not valid UTF-8");
    }

    @Test
    void decimalCommasInWrappedRowsAreNotSeparators() throws IOException {
        LogFile file = read("a.las", las(THREE + " SP.MV", "100,0\n1,5 2,5\n3,5\n100,5\n4,5 5,5\n6,5\n"));
        assertThat(numbers(file, "RT")).containsExactly(2.5, 5.5);
    }

    @Test
    void aDepthAmongTheCurvesBecomesTheIndex() throws IOException {
        LogFile file = read("a.las", las("CALI.IN DEPT.M", "CALI DEPT\n9 100\n-999.25 101\n8 102\n"));
        assertThat(file.mainLog().index().name()).isEqualTo("DEPT");
        assertThat(numbers(file, "CALI")).containsExactly(9, NaN, 8);
        assertThat(findings(file)).contains("10: \"CALI DEPT\" is not data").contains("not the first curve");
    }

    @Test
    void aNullIsRecognisedThroughRoundingAndFloatNoise() throws IOException {
        LogFile file =
                read("a.las", las(THREE, "1 1.00000002e30 -999.3\n2 50 3\n").replace("-999.25", "1e30"));
        assertThat(numbers(file, "GR")).containsExactly(NaN, 50);
        assertThat(numbers(file, "RT")).containsExactly(NaN, 3);
    }

    @Test
    void columnsThatCannotBeMatchedToCurvesAreRefused() {
        assertThat(refusal("a.las", las(THREE, "100 1\n101 2\n102 3\n")))
                .hasMessageContaining("line 11: The rows have 2 values but 3 curves");
        assertThat(refusal("a.las", las(THREE, "100 1 2\n101 2 3 4\n102 3 4\n")).line())
                .isEqualTo(12);
    }

    @Test
    void aSecondAbsentValueIsRecognisedButARealDepthThroughItIsKept() throws IOException {
        LogFile file =
                read("a.las", las("DEPT.M DT.US/F Z.M", "1 -999 -998\n2 -999 -999\n3 -999.25 -1000\n4 80 -1001\n"));
        assertThat(numbers(file, "DT")).containsExactly(NaN, NaN, NaN, 80);
        assertThat(numbers(file, "Z")).containsExactly(-998, -999, -1000, -1001);
        assertThat(findings(file)).isEqualTo("11: -999 was read as absent, although NULL is -999.25 (2 in all).");
    }

    @Test
    void aRowWithNoDepthIsDroppedAndReported() throws IOException {
        LogFile file = read("a.las", las(THREE, "100 1 2\n-999.25 3 4\n102 5 6\n"));
        assertThat(numbers(file, "GR")).containsExactly(1, 5);
        assertThat(findings(file)).contains("12: A row with no DEPT");
    }

    @Test
    void aLastNumberThatMayBeCutIsReported() throws IOException {
        assertThat(findings(read("a.las", las(THREE, "1 1 20.25\n2 1 21.25\n3 1 22.25\n4 1 2"))))
                .contains("14: The last value");
    }

    @Test
    void nulBytesInsideTheDataAreDamage() {
        assertThat(refusal("a.las", las(THREE, "1 1 2\n2 1\0 2\n3 1 2\n")))
                .hasMessageContaining("line 12")
                .hasMessageContaining("NUL");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', textBlock = """
            TCS .hh:mm 21:30 23-JAN-2001: Circulation stopped ! TCS ! hh:mm ! 21:30 23-JAN-2001 ! Circulation stopped
            TIME. 04:35 : Time: at bottom                     ! TIME ! '' ! 04:35 ! Time: at bottom
            DATE. 2020-01-01 :Date {yyyy-MM-dd hh : mm}         ! DATE ! '' ! 2020-01-01 ! Date {yyyy-MM-dd hh : mm}
            BHT.DEGC 35.5:Bottom hole                         ! BHT ! DEGC ! 35.5 ! Bottom hole
            RIG NAME : No. 4                                  ! RIG NAME ! '' ! No. 4 ! ''
            """)
    void headerLinesAreSplitWhereTheyMeanToBe(String line, String name, String unit, String value, String description)
            throws IOException {
        Log log = read("a.las", las(THREE, "1 2 3\n").replace("~A", "~P\n" + line + "\n~A"))
                .mainLog();
        assertThat(log.item(HeaderSection.PARAMETER, name)).contains(new HeaderItem(name, unit, value, description));
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-16, Ærø 1",
        "UTF-16LE, Ærø 1",
        "UTF-16BE, Ærø 1",
        "windows-1252, Ærø Süd",
        "windows-1251, Северная 3",
        "windows-1251, СЕВЕРНАЯ 3",
        "GBK, 大庆1井",
        "Shift_JIS, あけぼの1号"
    })
    void encodingsAreDetected(String encoding, String well) throws IOException {
        String text = las(THREE, "1 2 3\n").replace("~C", "WELL. " + well + " :\n~C");
        assertThat(LogFiles.read(Fixtures.file("a.las", text.getBytes(Charset.forName(encoding))))
                        .mainLog()
                        .well())
                .isEqualTo(well);
    }

    @Test
    void aChosenEncodingIsObeyed() throws IOException {
        Charset central = Charset.forName("windows-1250");
        Path path = Fixtures.file(
                "a.las", las(THREE, "1 2 3\n").replace("~C", "WELL. Łąka :\n~C").getBytes(central));
        LogFile file = LogFiles.read(path, ReadOptions.DEFAULT.withEncoding(central));
        assertThat(file.mainLog().well()).isEqualTo("Łąka");
        assertThat(file.findings()).isEmpty();
    }

    @Test
    void versionThreeBringsItsTopsAndCore() throws IOException {
        LogFile file = LogFiles.read(Fixtures.CASES.resolve("v3_other_sections.las"));
        assertThat(file.tops()).containsExactly(new Top("FENNEL HOLLOW 5", "Gannet Marl", 2228, NaN, "M"));
        assertThat(labels(file.tables().get(0).columns())).containsExactly("CORT|M", "CPOR|V/V");
        assertThat(file.mainLog().item(HeaderSection.PARAMETER, "BS")).isPresent();
        assertThat(file.mainLog().item(HeaderSection.PARAMETER, "C_SRS")).isEmpty();
    }

    @Test
    void dataSectionsOfAnyNameAreLogsAndTheLogSectionIsTheMainOne() throws IOException {
        String drilling =
                "~Drilling_Definition\nDEPT.FT :\nROP.FT/H :\n~Drilling_Data | Drilling_Definition\n1,2\n2,3\n3,4\n";
        String start = "~Version\nVERS. 3.0 :\nDLM. COMMA :\n~Well\nWELL. A :\n~Log_Definition\nDEPT.M :\nGR.API :\n"
                + drilling;
        LogFile file = read("a.las", start + "~Log_Data | Log_Definition\n10,50\n");
        assertThat(file.logs()).extracting(Log::name).isEqualTo(List.of("Drilling", "Log"));
        assertThat(file.mainLog().name()).isEqualTo("Log");
        assertThat(read("a.las", start).mainLog().name()).isEqualTo("Drilling");
        assertThat(refusal("a.las", start + "~Log_Data | Log_Definition\n10,50\n11\n12,50\n")
                        .line())
                .isEqualTo(18);
    }

    @Test
    void filesThatAreNotLogsAreNamedForWhatTheyAre() {
        assertThat(refusal("a.las", "")).hasMessage("a.las: The file is empty.");
        assertThat(refusal("a.las", "1,2\n")).hasMessageContaining("not a LAS file");
        assertThat(refusal("a.las", "%PDF-1.7")).hasMessageContaining("PDF");
        assertThatThrownBy(() -> LogFiles.read(Fixtures.path("absent.las"))).hasMessageContaining("no such file");
        assertThatThrownBy(() -> LogFiles.read(Fixtures.CASES)).hasMessageContaining("folder");
    }

    @ParameterizedTest
    @ValueSource(strings = {"1e30", "-1.0E+38", "999.25", "-32768"})
    void undeclaredNullsAreAbsent(String number) throws IOException {
        LogFile file =
                Fixtures.read("a.las", Fixtures.las("DEPT.M RT.OHMM", "999.25 2\n1000 " + number + "\n1001 3\n"));
        assertThat(Fixtures.numbers(file, "DEPT")).containsExactly(999.25, 1000, 1001);
        assertThat(Fixtures.numbers(file, "RT")).containsExactly(2, Double.NaN, 3);
        assertThat(Fixtures.findings(file)).contains("was read as absent");
    }

    @Test
    void theDataShowWhetherADepthDeclaredLastIsWrittenFirst() throws IOException {
        for (String rows : List.of("1000 50 3\n1001 70 9\n1002 60 2\n", "50 3 1000\n70 9 1001\n60 2 1002\n")) {
            LogFile file = Fixtures.read("a.las", Fixtures.las("GR.API RT.OHMM DEPT.M", rows));
            assertThat(file.mainLog().index().numbers()).containsExactly(1000, 1001, 1002);
            assertThat(Fixtures.numbers(file, "GR")).containsExactly(50, 70, 60);
        }
    }
}
