package org.poreline.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.poreline.app.manual.Link;
import org.poreline.app.manual.Manual;
import org.poreline.app.window.state.Workbench;
import org.poreline.app.window.views.NotesPanel;
import org.poreline.app.window.views.View;

/** F1 has somewhere to go from every view and every step. */
class HelpTopicsTest {
    private static final Manual MANUAL = Manual.load();

    @Test
    void everyViewHasASectionOutsideTheReference() {
        View warnings = new View(NotesPanel.TITLE, () -> null);
        assertThat(StepViews.catalogue(new Workbench(), warnings, warnings).all())
                .extracting(View::title)
                .as("list the title under a heading of the manual, as <!-- F1: Title -->")
                .allMatch(title -> MANUAL.about(title)
                        .filter(link -> !link.path().endsWith("reference.md"))
                        .isPresent());
    }

    @Test
    void everyPageThatTheWindowNamesExists() throws IOException {
        List<String> named = new ArrayList<>();
        try (Stream<Path> files = Files.walk(Path.of("src/main/java/org/poreline/app/window"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Pattern.compile("\"([\\w/-]+\\.md)")
                        .matcher(Files.readString(file))
                        .results()
                        .forEach(match -> named.add(match.group(1)));
            }
        }
        assertThat(named)
                .isNotEmpty()
                .allMatch(page -> MANUAL.page(Link.inDocs(page)).isPresent());
    }
}
