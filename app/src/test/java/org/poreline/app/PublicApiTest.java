package org.poreline.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the libraries to their releases. At a release, target/public-api.txt is copied into the resources' api folder. */
class PublicApiTest {
    private static final SortedSet<String> NOW = PublicApi.lines();

    private static Set<String> released() throws IOException {
        Set<String> lines = new TreeSet<>();
        try (Stream<Path> releases = Files.list(Path.of("src/test/resources/api"))) {
            for (Path release : releases.toList()) {
                lines.addAll(Files.readAllLines(release));
            }
        }
        return lines;
    }

    @Test
    void nothingReleasedIsGone() throws IOException {
        Set<String> gone = released();
        assertThat(gone).isNotEmpty();
        gone.removeAll(NOW);
        gone.removeIf(line -> line.contains(PublicApi.ABSTRACT));
        assertThat(gone).as("released, and now gone or changed").isEmpty();
    }

    @Test
    void additionsAreShownAndAskNothingNewOfImplementers() throws IOException {
        Set<String> released = released();
        List<String> added =
                NOW.stream().filter(line -> !released.contains(line)).toList();
        Files.write(Path.of("target/public-api.txt"), NOW);
        Files.write(Path.of("target/public-api-added.txt"), added);
        System.out.println("Public since the last release, in full in app/target/public-api-added.txt:");
        added.stream()
                .collect(Collectors.groupingBy(PublicApiTest::typeOf, TreeMap::new, Collectors.counting()))
                .forEach((type, count) -> System.out.println("  " + type
                        + (released.stream().anyMatch(line -> typeOf(line).equals(type))
                                ? ": " + count + " more"
                                : ": new")));
        assertThat(added)
                .noneMatch(line ->
                        line.contains(PublicApi.ABSTRACT) && released.contains(typeOf(line) + " can be extended"));
    }

    @Test
    void noInternalTypeShowsThrough() {
        assertThat(NOW).noneMatch(line -> line.contains(".internal."));
    }

    private static String typeOf(String line) {
        return line.substring(0, line.indexOf(' '));
    }
}
