package org.poreline.logs;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.tuple;
import static org.poreline.logs.Fixtures.labels;
import static org.poreline.logs.Fixtures.read;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.poi.hssf.usermodel.HSSFRow;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.poreline.logs.LogFileException.Remedy;
import org.poreline.logs.Top.Reference;
import org.poreline.logs.internal.table.WorkbookLogging;

/** What the headings of a table mean, in the languages and layouts in which they come. */
class HeadingsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "Boring;Stratigrafische eenheid;Bovenkant (m);Onderkant (m)",
                "Poço;Formação;Topo medido (m);Base (m)",
                "Pozo;Formación;Tope MD [m];Base MD [m]",
                "Скважина;Пласт;Кровля, м;Подошва, м",
                "井名;层位;顶深（米）;底深（米）",
                "Brønnbane;Formasjon;Topp (mMD RKB);Bunn (mMD RKB)",
                "COMMON WELL NAME;UNIT;DEPTH_FROM_M;DEPTH_TO_M"
            })
    void topsInManyLanguages(String headings) throws IOException {
        assertThat(tops(headings + "\nA-1;Oil;2005;2010\nA-2;Oil;2001;2002\n"))
                .containsExactly(new Top("A-1", "Oil", 2005, 2010, "m"), new Top("A-2", "Oil", 2001, 2002, "m"));
    }

    @ParameterizedTest
    @CsvSource({
        "Top (ftKB), MEASURED, ft", "Depth (mTVDSS), SUBSEA, m", "Top TVD, VERTICAL, ''", "TVDMSL_m, SUBSEA, m",
        "Depth (m SS), SUBSEA, m", "Z, ELEVATION, ''", "Абс. отметка кровли, ELEVATION, ''", "Top (m NAP), SUBSEA, m",
        "顶垂深, VERTICAL, ''", "Subsea depth (feet), SUBSEA, feet"
    })
    void aHeadingSaysHowItsDepthIsMeasured(String heading, Reference reference, String unit) throws IOException {
        assertThat(tops("Name;" + heading + "\nOil;2005\nWater;2010\n").get(0))
                .extracting(Top::reference, Top::unit)
                .containsExactly(reference, unit);
    }

    @Test
    void measuredDepthsComeBeforeVerticalOnesAndBasesAreMeasuredAsTheirTops() throws IOException {
        assertThat(tops("Name,Top TVD,Base TVD,Top MD,Base MD\nOil,1,2,3,4\n"))
                .containsExactly(new Top("", "Oil", 3, 4, ""));
        assertThat(tops("Name,Top MD,Base TVDSS\nOil,3,2\n")).containsExactly(new Top("", "Oil", 3, NaN, ""));
    }

    @Test
    void oneColumnATopAndOneColumnAWell() throws IOException {
        for (String text : List.of(
                "Well,KB,X,Oil SS,Water\nA-1,25,500100,2005,2010\nA-2,30,500900,2001,\n",
                "Formation,A-1,A-2\nOil SS,2005,2001\nWater,2010,\n")) {
            assertThat(tops(text))
                    .containsExactly(
                            new Top("A-1", "Oil SS", 2005, NaN, ""),
                            new Top("A-1", "Water", 2010, NaN, ""),
                            new Top("A-2", "Oil SS", 2001, NaN, ""));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {" ", "\t", ";", ","})
    void petrelsTops(String separator) throws IOException {
        String rows = "1.5|-1980.0|2005.0|-999|\"Oil Sand\"|\"A 1\"|\n\n".replace("|", separator);
        assertThat(tops("# Petrel well tops\n# Unit in depth: ft\nVERSION 2\nBEGIN HEADER\nX\nZ\nMD\nREAL,Dip angle\n"
                        + "Surface\nWell\nEND HEADER\n" + rows))
                .containsExactly(new Top("A 1", "Oil Sand", 2005, NaN, "ft"));
    }

    @Test
    void theFinestUnitNamesARowAndAGapEndsTheZoneAbove() throws IOException {
        assertThat(tops("Group,Formation,Member,MD\nG,F,,1\nG,F,M,2\n-9999,,,3\nH,,,4\n"))
                .extracting(Top::name, Top::base)
                .containsExactly(tuple("F", NaN), tuple("M", 3.0), tuple("H", NaN));
    }

    @Test
    void wellsUnderAnUnknownHeadingAreNotMixed() throws IOException {
        assertThat(tops("Kút,Name,MD\nA,Oil,5\nA,Gas,7\nB,Oil,1\n"))
                .extracting(Top::well)
                .containsExactly("A", "A", "B");
        String rows = "7,1,5\n7,2,5\n7,3,6\n7,4,5\n8,1,5\n8,2,6\n8,3,5\n8,4,5\n";
        assertThat(read("log.csv", "Kút,MD,GR\n" + rows).logs())
                .extracting(Log::well)
                .containsExactly("7", "8");
    }

    @ParameterizedTest
    @CsvSource({
        "42-999-00001, 42999000010000, true", "05-123-45678-00, 512345678000 0, true",
                "42999000010100, 4299900001, false",
        "100/16-32-038-03W4/00, 00/16-32-038-03W4/0, true", "100163203803W400, 102163203803W400, false", "'', '', false"
    })
    void identifiersMatchAcrossSpellingsOnly(String first, String second, boolean same) {
        assertThat(WellNames.sameIdentifier(first, second)).isEqualTo(same);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Core report,,,\nDepth,Porosity,Permeability,Permeability\n(m),(%),hor. (mD),vert. (mD)\n",
                "Depth,Porosity,Permeability,\n,,hor.,vert.\nm,%,mD,mD\n",
                ",,Permeability (mD),\nDepth (m),Porosity (%),hor.,vert.\n"
            })
    void aHeadingOnSeveralRowsIsOne(String headings) throws IOException {
        List<Column> columns =
                table("core.csv", (headings + "1000,20,5,3\n1001,21,6,2\n").getBytes(StandardCharsets.UTF_8));
        assertThat(labels(columns))
                .containsExactly("Depth|m", "Porosity|%", "Permeability hor.|mD", "Permeability vert.|mD");
        assertThat(ColumnRole.PERMEABILITY.in(columns).orElseThrow().numbers()).containsExactly(5, 6);
    }

    @Test
    void anOldWorkbookIsReadAsItIsShown() throws IOException {
        List<Column> columns = table("core.xls", oldWorkbook());
        assertThat(labels(columns)).containsExactly("Depth|m", "Porosity|%");
        assertThat(columns.get(1).numbers()).containsExactly(7, 7);
    }

    static byte[] oldWorkbook() throws IOException {
        WorkbookLogging.prepare();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (HSSFWorkbook book = new HSSFWorkbook()) {
            HSSFRow names = book.createSheet("Plugs").createRow(1);
            names.createCell(0).setCellValue("Depth (m)");
            names.createCell(1).setCellValue("Porosity");
            var percent = book.createCellStyle();
            percent.setDataFormat(book.createDataFormat().getFormat("0.0%"));
            for (int line = 2; line < 4; line++) {
                HSSFRow row = book.getSheetAt(0).createRow(line);
                row.createCell(0).setCellValue(1000.125 + line);
                row.createCell(1).setCellValue(0.07);
                row.getCell(1).setCellStyle(percent);
            }
            book.write(bytes);
        }
        return bytes.toByteArray();
    }

    @Test
    void columnsThatCannotBeToldCanBeNamed() throws IOException {
        Path path = Fixtures.file("tops.csv", "Ruta,Aa,Bb,Cc\nOil,x,1990,2005\nWater,y,1995,2010\n");
        assertThat(catchThrowableOfType(LogFileException.class, () -> LogFiles.readTops(path, ReadOptions.DEFAULT))
                        .remedy())
                .isEqualTo(Remedy.COLUMN_NAMES);
        assertThat(LogFiles.preview(path, ReadOptions.DEFAULT).columns().get(3).texts())
                .containsExactly("2005", "2010");
        ReadOptions named = ReadOptions.DEFAULT.withColumnNames(Map.of("ruta", "NAME", "4", "MD[ft]"));
        assertThat(LogFiles.readTops(path, named).tops()).contains(new Top("", "Water", 2010, NaN, "ft"));
        assertThatThrownBy(() -> LogFiles.readTops(path, named.withColumnNames(Map.of("Dd", "MD"))))
                .hasMessageContaining("no column \"Dd\"");
    }

    @Test
    void aNamedColumnComesBeforeTheFilesOwnAndALogNeedsNoHeadings() throws IOException {
        ReadOptions named = ReadOptions.DEFAULT.withColumnNames(Map.of("2", "DEPTH [m]", "1", "GR", "3", "-"));
        Log log = LogFiles.read(Fixtures.file("log.csv", "50,1,7\n40,2,7\n"), named)
                .mainLog();
        assertThat(labels(log.columns())).containsExactly("DEPTH|m", "GR|");
        Path both = Fixtures.file("tops.csv", "Name,MD,Revised\nOil,1,2\n");
        assertThat(LogFiles.readTops(both, named.withColumnNames(Map.of("Revised", "TOP")))
                        .tops())
                .containsExactly(new Top("", "Oil", 2, NaN, ""));
    }

    @Test
    void topsWithAPointThatMayGroupThousandsAreRefusedUntilItIsChosen() throws IOException {
        Path path = Fixtures.file("tops.csv", "Name;MD\nOil;2.005\nWater;2.010\n");
        assertThatThrownBy(() -> LogFiles.readTops(path, ReadOptions.DEFAULT))
                .hasMessageContaining("may group thousands");
        assertThat(LogFiles.readTops(path, ReadOptions.DEFAULT.withDecimalMark(ReadOptions.DecimalMark.COMMA))
                        .tops())
                .extracting(Top::depth)
                .containsExactly(2005.0, 2010.0);
    }

    @Test
    void theIndexOfAnExportIsFoundAfterItsColumnsWereMoved() throws IOException {
        LogFiles.write(read("a.csv", "MD,RT\n1,9\n2,8\n").mainLog(), Fixtures.path("b.csv"));
        String moved = Files.readString(Fixtures.path("b.csv")).replaceAll("(?m)^([^,]*),([^,]*),", "$2,$1,");
        assertThat(read("b.csv", moved).mainLog().index().name()).isEqualTo("MD");
    }

    private static List<Column> table(String name, byte[] bytes) throws IOException {
        return LogFiles.readTables(Fixtures.file(name, bytes), ReadOptions.DEFAULT)
                .tables()
                .get(0)
                .columns();
    }

    private static List<Top> tops(String text) throws IOException {
        return LogFiles.readAnyTops(Fixtures.file("tops.csv", text), ReadOptions.DEFAULT)
                .tops();
    }
}
