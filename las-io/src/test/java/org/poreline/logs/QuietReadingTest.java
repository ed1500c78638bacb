package org.poreline.logs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Log4j complains only once in a process, so the workbook is read in a new one. */
class QuietReadingTest {
    @TempDir
    Path folder;

    public static final class Program {
        public static void main(String[] arguments) throws IOException {
            System.out.print(LogFiles.readTables(Path.of(arguments[0]), ReadOptions.DEFAULT)
                    .format());
        }
    }

    @Test
    void aProgramThatReadsAnOldWorkbookPrintsOnlyItsOwnOutput() throws IOException {
        Path workbook = Files.write(folder.resolve("core.xls"), HeadingsTest.oldWorkbook());
        ProcessBuilder builder = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        Program.class.getName(),
                        workbook.toString())
                .redirectErrorStream(true);
        // Java itself prints a line for each of these.
        builder.environment().keySet().removeIf(name -> name.matches(".*JAVA.*_OPTIONS"));
        assertThat(new String(builder.start().getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                .isEqualTo("XLS");
    }
}
