package org.poreline.logs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** However a file is damaged, reading it gives a sound result or a refusal. The seeds are fixed. */
@Timeout(value = 10, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class DamagedFilesTest {
    /** Raise it with -Dmutations=... for a longer search. */
    private static final int MUTATIONS = Integer.getInteger("mutations", 1500);

    private final Random random = new Random(3);
    private int results;
    private int refusals;

    @Test
    void las() throws IOException {
        List<Path> cases = Fixtures.cases();
        for (int i = 0; i < MUTATIONS; i++) {
            read("damaged.las", Fixtures.mutated(Files.readAllBytes(cases.get(i % cases.size())), random), 0);
        }
        assertThat(Math.min(results, refusals)).isGreaterThan(MUTATIONS / 20);
    }

    @Test
    void dlis() throws IOException {
        for (int i = 0; i < MUTATIONS; i++) {
            byte[] bytes = DlisBytes.simple().bytes();
            // A changed length stops the read early, so most damage is to one byte in place.
            bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(256);
            read("damaged.dlis", i % 3 == 0 ? Fixtures.mutated(bytes, random) : bytes, 0);
        }
        assertThat(Math.min(results, refusals)).isGreaterThan(MUTATIONS / 20);
    }

    @Test
    void lis() throws IOException {
        for (int i = 0; i < MUTATIONS; i++) {
            byte[] bytes =
                    i % 2 == 0 ? LisBytes.simple().bytes() : LisBytes.simple().onTape();
            bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(256);
            read("damaged.lis", i % 3 == 0 ? Fixtures.mutated(bytes, random) : bytes, 0);
        }
        assertThat(Math.min(results, refusals)).isGreaterThan(MUTATIONS / 20);
    }

    @Test
    void json() throws IOException {
        for (int i = 0; i < MUTATIONS; i++) {
            read("damaged.json", Fixtures.mutated(JsonLogsTest.LOGS.getBytes(StandardCharsets.UTF_8), random), 0);
        }
        assertThat(Math.min(results, refusals)).isGreaterThan(MUTATIONS / 50);
    }

    @Test
    void oldWorkbooks() throws IOException {
        byte[] book = HeadingsTest.oldWorkbook();
        for (int i = 0; i < MUTATIONS / 5; i++) {
            byte[] bytes = book.clone();
            bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(256);
            read("damaged.xls", i % 3 == 0 ? Fixtures.mutated(bytes, random) : bytes, 2);
        }
        assertThat(Math.min(results, refusals)).isPositive();
    }

    @Test
    void textWithDeclaredColumns() throws IOException {
        List<String> files = List.of(
                "FORWARD_TEXT_FORMAT_1.0\nCURVENAME = GR, DEN\nCURVEUNIT = API, g/cc\nEND\n1 50 2.5\n2 60 2.4\n",
                "# Unit in depth: m\nBEGIN HEADER\nMD\nSurface\nWell\nEND HEADER\n1 \"A b\" W\n2 C W\n");
        for (int i = 0; i < MUTATIONS; i++) {
            read("damaged.txt", Fixtures.mutated(files.get(i % 2).getBytes(StandardCharsets.UTF_8), random), i % 2);
        }
        assertThat(Math.min(results, refusals)).isGreaterThan(MUTATIONS / 20);
    }

    @Test
    void text() throws IOException {
        List<String> tables = List.of(
                "Well: A\nDEPTH;GR;Zone\nm;API;\n1000;55,5;\"a;b\"\n1000,5;;c\n1001;7;d\n",
                "Well,Name,MD (m),Base\nA,Sand,1000.5,1010\nA,Shale,1100,\nB,Sand,900,950\n",
                "DEPT GR\n1 2\n2 3\n",
                Files.readString(Path.of("src/test/resources/exports/version-1.csv")));
        for (int i = 0; i < MUTATIONS; i++) {
            read("damaged.csv", Fixtures.mutated(tables.get(i % 4).getBytes(StandardCharsets.UTF_8), random), i % 3);
        }
        assertThat(Math.min(results, refusals)).isGreaterThan(MUTATIONS / 20);
    }

    @Test
    void workbooks() throws IOException {
        Path book = Path.of("src/test/resources/exports/version-1.xlsx");
        for (int i = 0; i < MUTATIONS / 10; i++) {
            read(
                    "damaged.xlsx",
                    i % 4 == 0 ? Fixtures.mutated(Files.readAllBytes(book), random) : withDamagedPart(book),
                    0);
        }
        assertThat(Math.min(results, refusals)).isPositive();
    }

    private byte[] withDamagedPart(Path book) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipFile zip = new ZipFile(book.toFile());
                ZipOutputStream out = new ZipOutputStream(bytes)) {
            List<? extends ZipEntry> entries = Collections.list(zip.entries());
            ZipEntry victim = entries.get(random.nextInt(entries.size()));
            for (ZipEntry entry : entries) {
                out.putNextEntry(new ZipEntry(entry.getName()));
                try (InputStream in = zip.getInputStream(entry)) {
                    out.write(entry.equals(victim) ? Fixtures.mutated(in.readAllBytes(), random) : in.readAllBytes());
                }
            }
        }
        return bytes.toByteArray();
    }

    private void read(String name, byte[] bytes, int way) throws IOException {
        Path path = Fixtures.file(name, bytes);
        try {
            LogFile file = switch (way) {
                case 0 -> LogFiles.read(path);
                case 1 -> LogFiles.readTops(path, ReadOptions.DEFAULT);
                default -> LogFiles.readTables(path, ReadOptions.DEFAULT);
            };
            for (Log log : file.logs()) {
                assertThat(log.columns()).extracting(Column::name).doesNotHaveDuplicates();
                assertThat(log.rowCount()).isPositive();
                if (!log.index().isText()) {
                    double[] index = log.index().numbers();
                    assertThat(IntStream.range(0, index.length))
                            .allMatch(row -> index[Math.max(0, row - 1)] <= index[row]);
                }
            }
            results++;
        } catch (LogFileException refusal) {
            assertThat(refusal.reason()).endsWith(".").doesNotContain("Exception", "memory");
            refusals++;
        }
    }
}
