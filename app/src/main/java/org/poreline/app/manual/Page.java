package org.poreline.app.manual;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Block;
import org.commonmark.node.Code;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.Node;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;

/** One page of Markdown, divided at its headings. The first section's heading is the page's title. */
public record Page(Link link, List<Section> sections) {
    /**
     * A heading and what follows it, up to the next heading.
     *
     * @param blocks the heading first
     * @param topics the views and dialogs that F1 leads here from, listed in a comment such as
     *     {@code <!-- F1: Water picks; Histogram -->}
     */
    public record Section(Link link, String heading, List<Node> blocks, String text, List<String> topics) {}

    private static final Parser PARSER =
            Parser.builder().extensions(List.of(TablesExtension.create())).build();
    private static final Pattern TOPICS = Pattern.compile("(?s)<!-- F1:(.*?)-->");

    static Page parse(String path, String markdown) {
        List<List<Node>> parts = new ArrayList<>();
        for (Node block : children(PARSER.parse(markdown))) {
            if (block instanceof Heading || parts.isEmpty()) {
                parts.add(new ArrayList<>());
            }
            parts.get(parts.size() - 1).add(block);
        }
        List<Section> sections = new ArrayList<>();
        parts.forEach(blocks -> sections.add(section(path, blocks, sections)));
        return new Page(new Link(path, ""), List.copyOf(sections));
    }

    private static Section section(String path, List<Node> blocks, List<Section> earlier) {
        String heading = text(blocks.get(0));
        long repeats = earlier.stream()
                .filter(section -> section.heading.equals(heading))
                .count();
        String anchor = heading.toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{N}_ -]", "")
                .replace(' ', '-');
        List<String> topics = blocks.stream()
                .filter(HtmlBlock.class::isInstance)
                .flatMap(block ->
                        TOPICS.matcher(((HtmlBlock) block).getLiteral()).results())
                .flatMap(match -> Stream.of(match.group(1).split(";")))
                .map(String::strip)
                .toList();
        String text = String.join(" ", blocks.stream().skip(1).map(Page::text).toList());
        return new Section(
                new Link(path, repeats == 0 ? anchor : anchor + "-" + repeats),
                heading,
                List.copyOf(blocks),
                text.strip(),
                topics);
    }

    public String title() {
        return sections.get(0).heading;
    }

    /** Every node of one kind on the page, in reading order. */
    public <T extends Node> Stream<T> all(Class<T> kind) {
        return sections.stream().flatMap(section -> section.blocks.stream()).flatMap(block -> within(block, kind));
    }

    /** Every node of one kind in a node, itself included, in reading order. */
    public static <T extends Node> Stream<T> within(Node node, Class<T> kind) {
        return Stream.concat(
                Stream.of(node).filter(kind::isInstance).map(kind::cast),
                children(node).stream().flatMap(child -> within(child, kind)));
    }

    public static List<Node> children(Node parent) {
        List<Node> children = new ArrayList<>();
        for (Node child = parent.getFirstChild(); child != null; child = child.getNext()) {
            children.add(child);
        }
        return children;
    }

    /** The words of a node, without their formatting. */
    public static String text(Node node) {
        StringBuilder words = new StringBuilder();
        within(node, Node.class).forEach(part -> {
            if (part instanceof Text text) {
                words.append(text.getLiteral());
            } else if (part instanceof Code code) {
                words.append(code.getLiteral());
            } else if (part instanceof FencedCodeBlock code) {
                words.append(code.getLiteral());
            } else if (part instanceof SoftLineBreak || part instanceof Block || part instanceof TableCell) {
                words.append(' ');
            }
        });
        return words.toString().strip();
    }
}
