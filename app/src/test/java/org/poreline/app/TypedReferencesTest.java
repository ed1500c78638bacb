package org.poreline.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.poreline.engine.Engine;
import org.poreline.method.Parameter;

/** A key or a mnemonic in quotes is a reference that the compiler cannot check, and a message's words may change. */
class TypedReferencesTest {
    private static List<String> find(String pattern, String... modules) throws IOException {
        List<String> found = new ArrayList<>();
        for (String module : modules) {
            try (Stream<Path> files = Files.walk(Path.of("..", module, "src/main/java"))) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    Pattern.compile(pattern)
                            .matcher(Files.readString(file))
                            .results()
                            .forEach(match -> found.add(file.getFileName() + ": " + match.group()));
                }
            }
        }
        return found;
    }

    @Test
    void parametersAndOutputsAreFoundByTheirConstants() throws IOException {
        assertThat(find(
                        "(?:\\.(?:series|parameter)|[rR]esult(?:\\(\\))?\\s*\\.curve|new Flag)\\(\\s*\"[^\"]*\"",
                        "engine",
                        "well-io",
                        "app"))
                .isEmpty();
    }

    @Test
    void theWindowNamesNoParameterByItsKey() throws IOException {
        String dotted = Engine.methods().stream()
                .flatMap(method -> method.parameters().stream())
                .map(Parameter::key)
                .filter(key -> key.contains("."))
                .map(Pattern::quote)
                .collect(Collectors.joining("|"));
        assertThat(find("\"(?:" + dotted + ")\"", "app")).isEmpty();
    }

    @Test
    void nothingGoesByTheWordsOfAMessage() throws IOException {
        String message =
                "(?:\\.(?:getMessage|message|reason|subject|remark)\\(\\)|[nN]ote\\.text\\(\\)|change\\.description\\(\\)|\\b(?:reason|sentence|refusal))";
        assertThat(find(
                        message + "\\)?\\s*\\.(?:contains|startsWith|endsWith|matches|equals)\\(\\s*\"[^\"]*\"",
                        "engine",
                        "well-io",
                        "app"))
                .isEmpty();
    }
}
