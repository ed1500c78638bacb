package org.poreline.logs;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.poreline.logs.DlisBytes.FLOAT;
import static org.poreline.logs.DlisBytes.channel;
import static org.poreline.logs.DlisBytes.floats;
import static org.poreline.logs.DlisBytes.hex;
import static org.poreline.logs.Fixtures.findings;
import static org.poreline.logs.Fixtures.labels;
import static org.poreline.logs.Fixtures.numbers;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DlisReadingTest {
    @Test
    void aFrameIsALogWithNoFloatNoise() throws IOException {
        LogFile file = read(DlisBytes.simple().bytes());
        assertThat(labels(file.mainLog().columns())).containsExactly("DEPT|m", "GR|gAPI");
        assertThat(numbers(file, "DEPT")).containsExactly(1000.1, 1000.2, 1000.3);
        assertThat(numbers(file, "GR")).containsExactly(47.3, NaN, 45.1);
        assertThat(file.mainLog().well()).isEqualTo("KITE 1");
        assertThat(file.mainLog().item(HeaderSection.WELL, "COMP").orElseThrow().value())
                .isEqualTo("Paper Kite");
        assertThat(file.mainLog().item(HeaderSection.PARAMETER, "BS")).contains(new HeaderItem("BS", "in", "8.5", ""));
    }

    @Test
    void anArrayChannelKeepsThePlacesOfItsAxis() throws IOException {
        LogFile file = read(new DlisBytes()
                .logicalFile("KITE 1")
                .channels(channel("DEPT", FLOAT, "m", 1))
                .channelWithAxis("T2", 4, "ms", 2.5f, 0.3f, 1)
                .frame("MAIN", "BOREHOLE-DEPTH", "DEPT", "T2")
                .row("MAIN", 1, floats(1000, 1, 2, 3, 4))
                .bytes());

        assertThat(file.mainLog().columns())
                .extracting(Column::description)
                .containsExactly("", "{AF;0.3ms}", "{AF;1ms}", "{AF;3.5ms}", "{AF;6ms}");
    }

    /** 153 is 0.59765625 × 2^8; the bytes are worked out from each code's definition. */
    @ParameterizedTest
    @CsvSource({
        "1, 4C88, 153",
        "1, B388, -153",
        "2, 43190000, 153",
        "3, 43190000 3F800000, 153",
        "4, 43190000 3F800000 3F800000, 153",
        "5, 42990000, 153",
        "5, C2990000, -153",
        "6, 19440000, 153",
        "6, 19C40000, -153",
        "7, 4063200000000000, 153",
        "8, 4063200000000000 3FF0000000000000, 153",
        "9, 4063200000000000 3FF0000000000000 3FF0000000000000, 153",
        "10, 43190000 3F800000, 153",
        "11, 4063200000000000 3FF0000000000000, 153",
        "12, A7, -89",
        "13, FF67, -153",
        "14, FFFFFF67, -153",
        "15, D9, 217",
        "16, 8099, 32921",
        "17, FFFFFFFF, 4294967295",
        "18, 7F, 127",
        "18, 8099, 153",
        "18, C0010000, 65536",
        "19, 024142, AB",
        "20, 024142, AB",
        "21, 571413151400026C, 1987-04-19 21:20:00.620",
        "22, 05, 5",
        "23, 01000141, A",
        "24, 015401000141, T A",
        "25, 0154010001410142, T A B",
        "26, 01, 1",
        "27, 016D, m"
    })
    void everyRepresentationCodeIsDecodedAndTakesItsOwnBytes(int code, String bytes, String expected)
            throws IOException {
        LogFile file = read(new DlisBytes()
                .logicalFile("A")
                .channels(channel("DEPT", FLOAT, "m", 1), channel("X", code, "", 1), channel("AFTER", FLOAT, "", 1))
                .frame("F", "BOREHOLE-DEPTH", "DEPT", "X", "AFTER")
                .row("F", 1, floats(1) + hex(bytes) + floats(7))
                .bytes());
        Column column = file.mainLog().columns().get(1);
        if (column.isText()) {
            assertThat(column.texts()).containsExactly(expected);
        } else {
            assertThat(column.numbers()).containsExactly(Double.parseDouble(expected));
        }
        assertThat(numbers(file, "AFTER")).containsExactly(7);
    }

    @Test
    void logicalFilesKeepTheirOwnChannelsAndArraysBecomeColumns() throws IOException {
        LogFile file = read(DlisBytes.simple()
                .logicalFile("KITE 2")
                .channels(channel("GR", 15, "cps", 3))
                .frame("MAIN", "", "GR")
                .row("MAIN", 1, hex("01 02 03"))
                .bytes());
        assertThat(file.logs()).extracting(Log::name).containsExactly("MAIN of file 1", "MAIN of file 2");
        assertThat(file.mainIndex()).isZero();
        assertThat(file.logs().get(1).well()).isEqualTo("KITE 2");
        assertThat(labels(file.logs().get(1).columns()))
                .containsExactly("FRAMENO|", "GR[1]|cps", "GR[2]|cps", "GR[3]|cps");
        assertThat(file.logs().get(1).columns().get(3).numbers()).containsExactly(3);
    }

    @Test
    void segmentsAreJoinedWithoutTheirTrailersAndEncryptedOnesAreSkipped() throws IOException {
        LogFile file = read(DlisBytes.simple()
                .segment(0x20 | 0x07, 0, DlisBytes.name("MAIN") + hex("04") + floats(1000) + hex("0002 ABCD 0000"))
                .segment(0x40, 0, floats(50))
                .segment(0x10, 0, hex("DEADBEEF"))
                .row("MAIN", 6, floats(999, 51))
                .bytes());
        assertThat(numbers(file, "GR")).startsWith(51, 50);
        assertThat(findings(file)).contains("encrypted record of values").contains("missing after number 4");
    }

    @Test
    void aFileCutShortGivesItsCompleteRows() throws IOException {
        byte[] whole = DlisBytes.simple().bytes();
        LogFile file = read(Arrays.copyOf(whole, whole.length - 3));
        assertThat(numbers(file, "DEPT")).containsExactly(1000.2, 1000.3);
        assertThat(findings(file)).contains("cut short");
        assertThatThrownBy(() -> read(Arrays.copyOf(whole, 100)))
                .hasMessageContaining("no frame with values")
                .hasMessageContaining("cut short");
    }

    @Test
    void recordsOfTheWrongSizeAreNotGuessedAt() {
        assertThatThrownBy(() ->
                        read(DlisBytes.simple().row("MAIN", 4, floats(1, 2, 3)).bytes()))
                .hasMessageContaining("not the size of its channels");
    }

    @Test
    void tapeMarkersAreSkipped() throws IOException {
        byte[] plain = DlisBytes.simple().bytes();
        List<byte[]> blocks = new ArrayList<>();
        // Blocks need not end where records do.
        for (int at = 0; at < plain.length; at += 50) {
            blocks.add(Arrays.copyOfRange(plain, at, Math.min(plain.length, at + 50)));
        }
        assertThat(read(Fixtures.tape(blocks))).isEqualTo(read(plain));
    }

    private static LogFile read(byte[] bytes) throws IOException {
        return LogFiles.read(Fixtures.file("a.dlis", bytes));
    }
}
