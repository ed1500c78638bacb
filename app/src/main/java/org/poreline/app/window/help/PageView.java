package org.poreline.app.window.help;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javafx.geometry.Pos;
import javafx.geometry.Rectangle2D;
import javafx.scene.Cursor;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Tooltip;
import javafx.scene.image.ImageView;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import javafx.stage.Screen;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TableRow;
import org.commonmark.node.Code;
import org.commonmark.node.Emphasis;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Image;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.StrongEmphasis;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.poreline.app.manual.Link;
import org.poreline.app.manual.Manual;
import org.poreline.app.manual.Page;
import org.poreline.app.window.controls.Controls;
import org.poreline.app.window.controls.Dialogs;

/** Draws a page of the manual with ordinary controls, because a web view would add some 100 MB to the package. */
final class PageView extends ScrollPane {
    /** The page's side padding in manual.css, and room for the scroll bar. */
    private static final double MARGINS = 64;

    private static final double USUAL_WIDTH = 826;

    private final Consumer<Link> follow;
    private final VBox body = new VBox();
    private final Map<String, Region> headings = new HashMap<>();
    private Link page = Link.HOME;
    private List<Pattern> searched = List.of();

    PageView(Consumer<Link> follow) {
        this.follow = follow;
        body.setId("manual-page");
        setContent(body);
        setFitToWidth(true);
        setHbarPolicy(ScrollBarPolicy.NEVER);
        setVbarPolicy(ScrollBarPolicy.ALWAYS);
    }

    /** Shows a page from one of its headings, with the words that were searched for marked. */
    void show(Page shown, String anchor, List<Pattern> words) {
        page = shown.link();
        searched = words;
        headings.clear();
        List<Region> blocks = new ArrayList<>();
        for (Page.Section section : shown.sections()) {
            List<Region> drawn = blocks(section.blocks());
            headings.put(section.link().anchor(), drawn.get(0));
            blocks.addAll(drawn);
        }
        body.getChildren().setAll(blocks);
        body.setMinHeight(USE_COMPUTED_SIZE);
        getScene().getRoot().applyCss();
        getScene().getRoot().layout();
        Region heading = headings.get(anchor);
        if (heading == null || heading.equals(blocks.get(0))) {
            setVvalue(0);
            return;
        }
        // A section near the end needs blank space below it to come to the top.
        double viewport = getViewportBounds().getHeight();
        body.setMinHeight(Math.max(body.getHeight(), heading.getLayoutY() + viewport));
        getScene().getRoot().layout();
        setVvalue(heading.getLayoutY() / (body.getHeight() - viewport));
    }

    private List<Region> blocks(List<Node> nodes) {
        return nodes.stream()
                .filter(node -> !(node instanceof HtmlBlock))
                .map(this::block)
                .toList();
    }

    private Region block(Node node) {
        if (node instanceof Heading heading) {
            return styled(text(node), "h" + heading.getLevel());
        } else if (node instanceof FencedCodeBlock code) {
            return code(code.getLiteral().stripTrailing());
        } else if (node instanceof ListBlock list) {
            return list(list);
        } else if (node instanceof TableBlock table) {
            return table(table);
        }
        return node.getFirstChild() instanceof Image image ? picture(image) : text(node);
    }

    private static Region code(String code) {
        return styled(
                new HBox(
                        Controls.growing(new TextFlow(styled(new Text(code), "code"))),
                        Controls.iconButton(
                                Feather.COPY,
                                "Copy",
                                () -> Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, code)))),
                "code-block");
    }

    private Region list(ListBlock list) {
        VBox items = new VBox(5);
        for (Node item : Page.children(list)) {
            Label marker =
                    new Label(list instanceof OrderedList ? (items.getChildren().size() + 1) + "." : "•");
            marker.setMinWidth(26);
            marker.setAlignment(Pos.TOP_RIGHT);
            VBox content = new VBox(5);
            content.getChildren().setAll(blocks(Page.children(item)));
            items.getChildren().add(new HBox(8, marker, Controls.growing(content)));
        }
        return items;
    }

    private Region table(TableBlock table) {
        List<List<Node>> rows =
                Page.within(table, TableRow.class).map(Page::children).toList();
        GridPane grid = styled(new GridPane(), "grid");
        for (int row = 0; row < rows.size(); row++) {
            for (Node cell : rows.get(row)) {
                grid.addRow(row, styled(styled(text(cell), "grid-cell"), row == 0 ? "grid-head" : "grid-body"));
            }
        }
        double[] widths = new double[rows.get(0).size()];
        double total = 0;
        for (int i = 0; i < widths.length; i++) {
            int column = i;
            widths[i] = width(rows.stream().map(row -> Page.text(row.get(column))));
            total += widths[i];
        }
        for (double width : widths) {
            ColumnConstraints column = new ColumnConstraints();
            column.setPercentWidth(100 * width / total);
            grid.getColumnConstraints().add(column);
        }
        return grid;
    }

    // In characters: room for the longest word, and for a share of the rest that shrinks as cells grow long.
    private static double width(Stream<String> cells) {
        return cells.mapToDouble(cell -> {
                    int word = Stream.of(cell.split(" "))
                            .mapToInt(String::length)
                            .max()
                            .orElse(0);
                    return 4 + word + 3 * Math.sqrt(cell.length() - word);
                })
                .max()
                .orElseThrow();
    }

    private Region picture(Image image) {
        String caption = Page.text(image);
        VBox figure = new VBox(4, Controls.note(caption));
        Manual.resource(page.resolve(image.getDestination())).ifPresent(url -> {
            ImageView view = new ImageView(url.toExternalForm());
            double fullWidth = view.getImage().getWidth();
            if (fullWidth > USUAL_WIDTH) {
                // Scaling on loading averages the pixels; scaling on drawing drops thin lines.
                view.setImage(new javafx.scene.image.Image(url.toExternalForm(), USUAL_WIDTH, 0, true, true));
            }
            view.setPreserveRatio(true);
            view.setAccessibleText(caption);
            view.fitWidthProperty()
                    .bind(widthProperty().map(width -> Math.min(fullWidth, width.doubleValue() - MARGINS)));
            view.setCursor(Cursor.HAND);
            Tooltip.install(view, Controls.tooltip("Click to see the picture at full size."));
            view.setOnMouseClicked(event -> {
                ScrollPane full = new ScrollPane(new ImageView(url.toExternalForm()));
                Rectangle2D screen = Screen.getPrimary().getVisualBounds();
                full.setMaxSize(screen.getWidth() - 2 * MARGINS, screen.getHeight() - 3 * MARGINS);
                Dialogs.show(getScene().getWindow(), caption, new VBox(full));
            });
            figure.getChildren().add(0, view);
        });
        figure.setMinWidth(0);
        return figure;
    }

    private TextFlow text(Node block) {
        TextFlow flow = new TextFlow();
        Page.children(block).forEach(node -> addInline(flow, node, List.of("words"), null));
        return flow;
    }

    private void addInline(TextFlow flow, Node node, List<String> styles, @Nullable Link target) {
        if (node instanceof org.commonmark.node.Link link && !Link.isExternal(link.getDestination())) {
            Link linked = page.resolve(link.getDestination());
            Page.children(node).forEach(child -> addInline(flow, child, with(styles, "link"), linked));
        } else if (node.getFirstChild() != null) {
            String style = node instanceof StrongEmphasis ? "strong" : node instanceof Emphasis ? "emphasis" : "words";
            Page.children(node).forEach(child -> addInline(flow, child, with(styles, style), target));
        } else if (node instanceof Code code) {
            addWords(flow, code.getLiteral(), with(styles, "code"), target);
        } else if (node instanceof org.commonmark.node.Text text) {
            addWords(flow, text.getLiteral(), styles, target);
        } else {
            addWords(flow, node instanceof HtmlInline html ? html.getLiteral() : " ", styles, target);
        }
    }

    private void addWords(TextFlow flow, String words, List<String> styles, @Nullable Link target) {
        BitSet found = new BitSet();
        searched.forEach(word -> word.matcher(words).results().forEach(match -> found.set(match.start(), match.end())));
        for (int from = 0, to; from < words.length(); from = to) {
            int change = found.get(from) ? found.nextClearBit(from) : found.nextSetBit(from);
            to = change < 0 ? words.length() : change;
            Text text = new Text(words.substring(from, to));
            text.getStyleClass().setAll(found.get(from) ? with(styles, "found") : styles);
            Optional.ofNullable(target).ifPresent(link -> text.setOnMouseClicked(event -> follow.accept(link)));
            flow.getChildren().add(text);
        }
    }

    private static List<String> with(List<String> styles, String style) {
        return Stream.concat(styles.stream(), Stream.of(style)).toList();
    }

    private static <T extends javafx.scene.Node> T styled(T node, String style) {
        node.getStyleClass().add(style);
        return node;
    }
}
