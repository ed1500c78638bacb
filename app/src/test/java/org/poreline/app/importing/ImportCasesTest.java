package org.poreline.app.importing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.poreline.app.Cli;
import org.poreline.app.json.Json;

/** Small synthetic files that must be understood. Each case is a command, and what it must print or write. */
class ImportCasesTest {
    static final Path CASES = Path.of("src/test/resources/import-cases");

    @TempDir
    Path folder;

    @TestFactory
    Stream<DynamicTest> eachFileIsUnderstood() throws IOException {
        return Json.parse(Files.readAllBytes(CASES.resolve("expected.json")))
                .valueStream()
                .map(one -> DynamicTest.dynamicTest(one.path("file").asText(), () -> check(one)));
    }

    private void check(JsonNode one) throws IOException {
        Path out = folder.resolve("out.las");
        Files.deleteIfExists(out);
        Cli done = Cli.attempt(one.path("command")
                .valueStream()
                .map(JsonNode::asText)
                .map(word ->
                        word.equals("out.las") ? out : Files.exists(CASES.resolve(word)) ? CASES.resolve(word) : word)
                .toArray());
        String says = one.path("file").asText() + ": " + one.path("says").asText();
        assertThat(done.status())
                .as(says + "\n" + done.err())
                .isEqualTo(one.path("exit").intValue());
        Map.of(
                        "stdout",
                        done.out(),
                        "any_output",
                        done.out() + done.err(),
                        "out",
                        Files.exists(out) ? Files.readString(out, StandardCharsets.ISO_8859_1) : "")
                .forEach((key, text) -> {
                    one.path(key).forEach(pattern -> assertThat(text).as(says).containsPattern(pattern.asText()));
                    one.path("not_" + key)
                            .forEach(pattern -> assertThat(text).as(says).doesNotContainPattern(pattern.asText()));
                });
    }
}
