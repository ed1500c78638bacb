package org.poreline.logs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** One synthetic file for each kind of defect, with its right result in expected.json. */
class LasCasesTest {
    @TestFactory
    Stream<DynamicTest> eachCaseReadsAsExpectedAndSurvivesEveryWriter() throws IOException {
        return new ObjectMapper()
                .readTree(Fixtures.CASES.resolve("expected.json").toFile())
                .valueStream()
                .map(expected -> DynamicTest.dynamicTest(expected.get("file").asText(), () -> check(expected)));
    }

    private static void check(JsonNode expected) throws IOException {
        Path path = Fixtures.CASES.resolve(expected.get("file").asText());
        if (expected.has("refuse")) {
            var refusal = catchThrowableOfType(LogFileException.class, () -> LogFiles.read(path));
            assertThat(refusal).hasMessageStartingWith(expected.get("file").asText());
            assertThat(refusal.line()).isEqualTo(expected.path("line").asInt());
            return;
        }
        LogFile file = LogFiles.read(path);
        List<String> labels = expected.get("curves")
                .valueStream()
                .map(curve ->
                        curve.get("name").asText() + "|" + curve.get("unit").asText())
                .toList();
        checkLog(file.mainLog(), expected);
        assertThat(Fixtures.labels(file.mainLog().columns())).as("%s", path).isEqualTo(labels);
        assertThat(file.findings().stream().anyMatch(finding -> finding.severity() == Finding.Severity.WARNING))
                .as("%s warns: %s", path, file.findings())
                .isEqualTo(expected.has("warn"));
        if (expected.has("line")) {
            assertThat(file.findings())
                    .extracting(Finding::line)
                    .contains(expected.get("line").asInt());
        }
        for (String name : List.of("copy.las", "copy.csv", "copy.xlsx")) {
            boolean isRenamed = LogFiles.write(file.mainLog(), Fixtures.path(name)).stream()
                    .anyMatch(finding -> finding.message().contains("cannot hold"));
            Log again = LogFiles.read(Fixtures.path(name)).mainLog();
            checkLog(again, expected);
            if (!isRenamed || !labels.toString().contains(".|")) {
                assertThat(again.columns())
                        .as("%s as %s", path, name)
                        .isEqualTo(file.mainLog().columns());
            }
        }
    }

    private static void checkLog(Log log, JsonNode expected) {
        assertThat(log.well()).isEqualTo(expected.get("well").asText());
        assertThat(log.rowCount()).isEqualTo(expected.get("rows").size());
        for (int row = 0; row < log.rowCount(); row++) {
            List<String> cells = new ArrayList<>();
            for (Column column : log.columns()) {
                cells.add(column.isText() ? "" + column.texts().get(row) : spell(column.numbers()[row]));
            }
            assertThat(cells)
                    .as("%s, row %d", expected.get("file"), row)
                    .isEqualTo(expected.get("rows")
                            .get(row)
                            .valueStream()
                            .map(cell -> cell.isNumber() ? spell(cell.asDouble()) : cell.asText())
                            .toList());
        }
    }

    private static String spell(double value) {
        return Double.isNaN(value) ? "null" : Double.toString(value);
    }
}
