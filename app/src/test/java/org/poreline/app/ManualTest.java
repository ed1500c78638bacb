package org.poreline.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.poreline.app.manual.Link;
import org.poreline.app.manual.Manual;
import org.poreline.app.manual.Page;

/** Holds the manual to the product. */
class ManualTest {
    private static final Path DOCS = Path.of("../docs");

    @TempDir
    Path folder;

    @Test
    void theReferencePageIsCurrent() throws IOException {
        assertThat(Files.readString(DOCS.resolve("reference.md")))
                .as("run ./poreline methods --markdown > docs/reference.md")
                .isEqualToNormalizingNewlines(Cli.run("methods", "--markdown").out());
    }

    @Test
    void everyLinkLeadsToAFile() throws IOException {
        try (Stream<Path> files = Files.walk(DOCS)) {
            for (Path page : Stream.concat(files, Stream.of(Path.of("../README.md")))
                    .filter(file -> file.toString().endsWith(".md"))
                    .toList()) {
                Pattern.compile("]\\((?!https?:)([^)#]+)")
                        .matcher(Files.readString(page))
                        .results()
                        .forEach(link -> assertThat(page.resolveSibling(link.group(1)))
                                .as("a link in " + page)
                                .exists());
            }
        }
    }

    @Test
    void everyPageIsBundledAndEveryLinkLeadsToAHeading() throws IOException {
        Manual manual = Manual.load();
        try (Stream<Path> files = Files.walk(DOCS)) {
            files.map(file -> DOCS.relativize(file).toString().replace('\\', '/'))
                    .filter(name -> name.endsWith(".md"))
                    .forEach(name -> assertThat(manual.page(Link.inDocs(name)))
                            .as("a link from the README leads to " + name)
                            .isPresent());
        }
        for (Page page : manual.pages()) {
            page.all(org.commonmark.node.Link.class)
                    .map(org.commonmark.node.Link::getDestination)
                    .filter(address -> address.contains("#") && !Link.isExternal(address))
                    .map(page.link()::resolve)
                    .forEach(link -> assertThat(manual.page(link).orElseThrow().sections())
                            .as("a link in " + page.link().path())
                            .extracting(Page.Section::link)
                            .contains(link));
        }
    }

    @Test
    void theArchitecturePageNamesEveryPackage() throws IOException {
        String page = Files.readString(DOCS.resolve("architecture.md"));
        for (String root : List.of(
                "../engine/src/main/java/org/poreline",
                "src/main/java/org/poreline/app",
                "src/main/java/org/poreline/app/window")) {
            try (Stream<Path> entries = Files.list(Path.of(root))) {
                assertThat(entries.filter(Files::isDirectory).toList())
                        .allMatch(folder -> page.contains("`" + folder.getFileName() + "`"));
            }
        }
    }

    @Test
    void theLibraryExamplesCompileAndPrintWhatThePageShows() throws IOException, InterruptedException {
        Cli.demoLas(folder.resolve("demo-input.las"));
        List<MatchResult> examples = Pattern.compile("(?s)```java\n(.*?)```\\s+```text\n(.*?)```")
                .matcher(Files.readString(DOCS.resolve("libraries.md")))
                .results()
                .toList();
        assertThat(examples).hasSize(3);
        for (MatchResult example : examples) {
            Path source = Files.writeString(folder.resolve("Example.java"), example.group(1));
            Process process = Jvm.command(source.toString())
                    .directory(folder.toFile())
                    .redirectErrorStream(true)
                    .start();
            String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            assertThat(process.waitFor()).as(printed).isZero();
            assertThat(printed).isEqualToNormalizingNewlines(example.group(2));
        }
    }
}
