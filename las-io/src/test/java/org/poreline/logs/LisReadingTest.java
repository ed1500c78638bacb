package org.poreline.logs;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.poreline.logs.DlisBytes.hex;
import static org.poreline.logs.Fixtures.findings;
import static org.poreline.logs.Fixtures.labels;
import static org.poreline.logs.Fixtures.numbers;
import static org.poreline.logs.LisBytes.channel;
import static org.poreline.logs.LisBytes.integer;

import java.io.IOException;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LisReadingTest {
    @Test
    void depthsComeFromEachRecordAndTheSpacing() throws IOException {
        LogFile file = lis(LisBytes.simple().bytes());
        assertThat(file.format()).isEqualTo("LIS");
        assertThat(labels(file.mainLog().columns())).containsExactly("DEPT|.1IN", "GR|GAPI");
        assertThat(numbers(file, "DEPT")).containsExactly(119_880, 119_940, 120_000);
        assertThat(numbers(file, "GR")).containsExactly(-153, NaN, 153);
        assertThat(file.mainLog().well()).isEqualTo("KITE 1");
        assertThat(file.mainLog().item("Parameter", "BS")).contains(new HeaderItem("BS", "IN", "8.5", ""));
    }

    @Test
    void aFastChannelHasItsOwnFinerIndex() throws IOException {
        Log fast = lis(LisBytes.simple().bytes()).logs().get(1);
        assertThat(fast.index().numbers()).containsExactly(119_880, 119_910, 119_940, 119_970, 120_000, 120_030);
        assertThat(fast.column("MSFL").orElseThrow().numbers()).containsExactly(6, 5, 4, 3, 2, 1);
    }

    /** The standard's own examples are 153 and -153. */
    @ParameterizedTest
    @CsvSource({
        "49, 4C88, 153",
        "49, B388, -153",
        "50, 00084C80, 153",
        "50, 0008B380, -153",
        "56, A7, -89",
        "66, A7, 167",
        "68, 444C8000, 153",
        "68, BBB38000, -153",
        "68, 4676C0CC, 3800.1",
        "70, 00994000, 153.25",
        "70, FF66C000, -153.25",
        "73, FFFFFF67, -153",
        "79, FF67, -153"
    })
    void everyCodeIsRead(int code, String digits, double value) throws IOException {
        LisBytes bytes = new LisBytes()
                .file("A")
                .format("", channel("DEPT", "M", 4, 1, 73), channel("X", "", digits.length() / 2, 1, code))
                .record(0, integer(1) + hex(digits));
        assertThat(numbers(lis(bytes.bytes()), "X")).containsExactly(value);
    }

    @Test
    void arraysAndTextAreReadAndWhatCannotBeIsSteppedOver() throws IOException {
        LisBytes bytes = new LisBytes()
                .file("A")
                .format(
                        "",
                        channel("DEPT", "M", 4, 1, 73),
                        channel("OFF", "", -2, 1, 79),
                        channel("RAW", "", 2, 1, 130),
                        channel("WF", "", 2, 1, 66),
                        channel("LITH", "", 4, 1, 65))
                .record(0, integer(1) + hex("FFFF FFFF 0708") + "sand");
        LogFile file = lis(bytes.bytes());
        assertThat(labels(file.mainLog().columns())).containsExactly("DEPT|M", "WF[1]|", "WF[2]|", "LITH|");
        assertThat(numbers(file, "WF[2]")).containsExactly(8);
        assertThat(file.mainLog().columns().get(3).texts()).containsExactly("sand");
        assertThat(findings(file)).contains("RAW is in a layout of the company's own");
    }

    @Test
    void aTapeImageGivesTheSame() throws IOException {
        assertThat(lis(LisBytes.simple().onTape()))
                .isEqualTo(lis(LisBytes.simple().bytes()));
    }

    @Test
    void damageCostsOnlyWhatFollowsIt() throws IOException {
        byte[] whole = LisBytes.simple().bytes();
        LogFile cut = lis(Arrays.copyOf(whole, whole.length - 3));
        assertThat(numbers(cut, "GR")).containsExactly(NaN, 153);
        assertThat(findings(cut)).contains("cut short");
        LogFile misfit =
                lis(LisBytes.simple().record(0, integer(1) + hex("00000000 00")).bytes());
        assertThat(misfit.mainLog().rowCount()).isEqualTo(3);
        assertThat(findings(misfit)).contains("not a whole number of frames");
        assertThatThrownBy(() -> lis(new LisBytes().file("A").bytes())).hasMessageContaining("no pass with values");
    }

    private static LogFile lis(byte[] bytes) throws IOException {
        return LogFiles.read(Fixtures.file("a.lis", bytes));
    }
}
