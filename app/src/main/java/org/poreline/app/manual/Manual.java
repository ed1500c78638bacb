package org.poreline.app.manual;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.ext.gfm.tables.TableRow;
import org.commonmark.node.Node;
import org.poreline.app.manual.Page.Section;

/** The README and every page that links lead to from it. */
public final class Manual {
    /** Pages that one table of the README lists. The title is the heading of the table's first column. */
    public record Chapter(String title, List<Page> pages) {}

    private static final int HEADING_WEIGHT = 20;

    private final Map<String, Page> pages = new LinkedHashMap<>();

    private Manual() {}

    /** Reads the manual that is bundled in the jar. */
    public static Manual load() {
        Manual manual = new Manual();
        manual.read(Link.HOME);
        return manual;
    }

    /** A bundled page or picture. */
    public static Optional<URL> resource(Link link) {
        return Optional.ofNullable(Manual.class.getResource("/org/poreline/" + link.path()));
    }

    private void read(Link link) {
        Optional<URL> resource = resource(link);
        if (!link.path().endsWith(".md") || pages.containsKey(link.path()) || resource.isEmpty()) {
            return;
        }
        try (InputStream in = resource.get().openStream()) {
            Page page = Page.parse(link.path(), new String(in.readAllBytes(), StandardCharsets.UTF_8));
            pages.put(link.path(), page);
            page.sections().stream()
                    .flatMap(section -> section.blocks().stream())
                    .flatMap(block -> links(page, block))
                    .forEach(this::read);
        } catch (IOException failure) {
            throw new UncheckedIOException("The manual's page " + link.path() + " cannot be read", failure);
        }
    }

    private static Stream<Link> links(Page page, Node node) {
        return Page.within(node, org.commonmark.node.Link.class)
                .map(org.commonmark.node.Link::getDestination)
                .filter(address -> !Link.isExternal(address))
                .map(page.link()::resolve);
    }

    public List<Page> pages() {
        return List.copyOf(pages.values());
    }

    public Optional<Page> page(Link link) {
        return Optional.ofNullable(pages.get(link.path()));
    }

    /** Every page once, grouped and ordered as the README lists them. Pages that it does not list come last. */
    public List<Chapter> contents() {
        Page home = page(Link.HOME).orElseThrow();
        List<Page> unlisted = new ArrayList<>(pages.values());
        unlisted.remove(home);
        List<Chapter> chapters = new ArrayList<>();
        home.all(TableBlock.class).forEach(table -> {
            List<Page> listed = new ArrayList<>();
            Page.within(table, TableRow.class)
                    .flatMap(row -> links(home, row.getFirstChild()))
                    .flatMap(link -> page(link).stream())
                    .forEach(page -> {
                        if (unlisted.remove(page)) {
                            listed.add(page);
                        }
                    });
            TableCell corner = Page.within(table, TableCell.class).findFirst().orElseThrow();
            chapters.add(new Chapter(Page.text(corner), listed));
        });
        chapters.add(new Chapter("More", unlisted));
        return chapters.stream().filter(chapter -> !chapter.pages.isEmpty()).toList();
    }

    /** The section that lists the title of a view, dialog or method among its topics, or else has it as its heading. */
    public Optional<Link> about(String topic) {
        return sections()
                .filter(section -> section.topics().contains(topic))
                .findFirst()
                .or(() -> sections()
                        .filter(section -> section.heading().equalsIgnoreCase(topic))
                        .findFirst())
                .map(Section::link);
    }

    /** One pattern for each word that was typed. It matches at the start of a word, in either case. */
    public static List<Pattern> words(String typed) {
        return Pattern.compile("\\s+")
                .splitAsStream(typed)
                .filter(word -> !word.isEmpty())
                .map(word -> Pattern.compile("(?iu)(?<![\\p{L}\\p{N}])" + Pattern.quote(word)))
                .toList();
    }

    /** The sections that hold all the words, those that are most about them first. */
    public List<Section> search(List<Pattern> words) {
        record Hit(Section section, long score) {}
        return sections()
                .filter(section -> words.stream().allMatch(word -> score(section, word) > 0))
                .map(section -> new Hit(
                        section,
                        words.stream().mapToLong(word -> score(section, word)).sum()))
                .sorted(Comparator.comparingLong(Hit::score).reversed())
                .map(Hit::section)
                .toList();
    }

    private static long score(Section section, Pattern word) {
        return (word.matcher(section.heading()).find() ? HEADING_WEIGHT : 0)
                + word.matcher(section.text())
                        .results()
                        .limit(HEADING_WEIGHT / 2)
                        .count();
    }

    private Stream<Section> sections() {
        // In the order of the contents, so that the page on a method comes before its entry in the reference.
        return Stream.concat(contents().stream().flatMap(chapter -> chapter.pages.stream()), page(Link.HOME).stream())
                .flatMap(page -> page.sections().stream());
    }
}
