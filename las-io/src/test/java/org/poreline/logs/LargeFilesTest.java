package org.poreline.logs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.poreline.logs.Fixtures.las;
import static org.poreline.logs.Fixtures.refusal;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LargeFilesTest {
    private static final int ROWS = 60_000;

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r"})
    void linesAreCountedAcrossBlocks(String lineEnd) throws IOException {
        String data = IntStream.range(0, ROWS)
                .mapToObj(row -> (row % 7_000 == 1 ? "# again\n\n" : "") + (row == ROWS - 1 ? row - 1 : row) + " " + row
                        + ".25\n")
                .collect(Collectors.joining());
        LogFile file = Fixtures.read("large.las", las("DEPT.M GR.API", data).replace("\n", lineEnd));
        assertThat(Fixtures.numbers(file, "GR"))
                .isEqualTo(
                        IntStream.range(0, ROWS).mapToDouble(row -> row + 0.25).toArray());
        assertThat(file.findings()).extracting(Finding::line).containsExactly(9 + ROWS + 2 * 9);
    }

    @ParameterizedTest
    @ValueSource(strings = {"large.las", "large.csv", "large.xlsx"})
    void aLongReadReportsProgressAndCanBeCancelled(String name) throws IOException {
        double[] depths = IntStream.range(0, name.endsWith("xlsx") ? ROWS / 10 : ROWS)
                .mapToDouble(row -> row / 8.0)
                .toArray();
        Path path = Fixtures.path(name);
        Log log = new Log(
                "",
                List.of(Column.ofNumbers("DEPT", "M", "", depths), Column.ofNumbers("X", "", "", depths)),
                List.of(),
                "");
        LogFiles.write(log, path);
        List<Double> progress = new CopyOnWriteArrayList<>();
        ReadOptions options = ReadOptions.DEFAULT.withProgress(progress::add);
        assertThat(LogFiles.read(path, options).mainLog().columns()).isEqualTo(log.columns());
        assertThat(progress).hasSizeGreaterThan(5).isSorted().endsWith(1.0);

        progress.clear();
        assertThatThrownBy(() -> LogFiles.read(
                        path, options.withCancellation(() -> progress.stream().anyMatch(done -> done > 0.3))))
                .isInstanceOf(CancellationException.class);
        assertThat(progress).doesNotContain(1.0);
    }

    @Test
    void anInterruptCancels() {
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(() -> LogFiles.read(Fixtures.CASES.resolve("cr_only.las")))
                    .isInstanceOf(CancellationException.class);
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
    }

    @Test
    void limitsAreRefusedByName() {
        assertThat(refusal("a.las", las("DEPT.M", "1".repeat(5 << 20)))).hasMessageContaining("limit of 4 MB");
        assertThat(refusal("a.las", "~X\n".repeat(2_001))).hasMessageContaining("limit of 2000 sections");
        assertThat(refusal("a.las", las("DEPT.M", "1 ".repeat(100_001)))).hasMessageContaining("limit is 100000");
    }

    @Test
    void aWorkbookThatUnpacksBeyondTheLimitIsRefusedUnopened() throws IOException {
        byte[] zip = Files.readAllBytes(Path.of("src/test/resources/exports/version-1.xlsx"));
        int directory = new String(zip, StandardCharsets.ISO_8859_1).indexOf("PK\1\2");
        ByteBuffer.wrap(zip).order(ByteOrder.LITTLE_ENDIAN).putInt(directory + 24, 0xF000_0000);
        assertThatThrownBy(() -> LogFiles.read(Fixtures.file("a.xlsx", zip))).hasMessageContaining("limit of 2 GB");
    }
}
