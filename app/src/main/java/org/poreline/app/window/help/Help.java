package org.poreline.app.window.help;

import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.collections.ListChangeListener;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import org.poreline.app.manual.Link;
import org.poreline.app.manual.Manual;

/** F1 opens the manual at the page for what is under the mouse, or else for what has the focus, in any window. */
public final class Help {
    private enum Tag {
        PAGE,
        TOPIC
    }

    private static final ListChangeListener<Window> LISTEN_FOR_F1 = change -> {
        while (change.next()) {
            change.getAddedSubList().stream()
                    .filter(Stage.class::isInstance)
                    .forEach(window -> window.addEventFilter(KeyEvent.ANY, key -> {
                        if (key.getCode() == KeyCode.F1) {
                            key.consume();
                            // A key that is held down repeats faster than a page can be drawn.
                            if (KeyEvent.KEY_RELEASED.equals(key.getEventType())) {
                                show(window);
                            }
                        }
                    }));
        }
    };

    private static @Nullable Manual manual;
    private static @Nullable ManualWindow shown;

    private Help() {}

    /** Makes F1 work in every window and dialog that is shown from now on. */
    public static void install() {
        Window.getWindows().removeListener(LISTEN_FOR_F1);
        Window.getWindows().addListener(LISTEN_FOR_F1);
    }

    /** Gives a node and all that it holds a page under {@code docs}, such as {@code plots.md#templates}. */
    public static <T extends Node> T page(T node, String address) {
        node.getProperties().put(Tag.PAGE, address);
        return node;
    }

    /** As {@link #page}, by the title of a view or method, which {@link Manual#about} looks up. Dialogs need no tag. */
    public static <T extends Node> T topic(T node, String title) {
        node.getProperties().put(Tag.TOPIC, title);
        return node;
    }

    /** Does what F1 does in a window. */
    public static void show(Window owner) {
        if (shown != null && shown.isIn(owner)) {
            shown.open(Link.HOME);
            return;
        }
        Scene scene = owner.getScene();
        open(
                owner,
                linkOf(hovered(scene.getRoot()))
                        .or(() -> linkOf(scene.getFocusOwner()))
                        .or(() -> linkOf(scene.getRoot()))
                        .or(() -> owner instanceof Stage stage ? linkOfDialog(stage) : Optional.empty())
                        .orElse(Link.HOME));
    }

    /** Opens a page under {@code docs}. */
    public static void show(Window owner, String address) {
        open(owner, Link.inDocs(address));
    }

    private static void open(Window owner, Link link) {
        // A modal dialog blocks every window but those that it owns.
        if (shown == null || !shown.isShownOver(owner)) {
            if (shown != null) {
                shown.close();
            }
            shown = new ManualWindow(owner, manual());
        }
        shown.open(link);
    }

    private static Manual manual() {
        if (manual == null) {
            manual = Manual.load();
        }
        return manual;
    }

    private static @Nullable Node hovered(Node node) {
        if (!node.isHover()) {
            return null;
        }
        return node instanceof Parent parent
                ? parent.getChildrenUnmodifiable().stream()
                        .filter(Node::isHover)
                        .findFirst()
                        .map(Help::hovered)
                        .orElse(node)
                : node;
    }

    private static Optional<Link> linkOf(@Nullable Node start) {
        return Stream.iterate(start, Objects::nonNull, Node::getParent)
                .filter(Node::hasProperties)
                .flatMap(node ->
                        tag(node, Tag.TOPIC)
                                .flatMap(manual()::about)
                                .or(() -> tag(node, Tag.PAGE).map(Link::inDocs))
                                .stream())
                .findFirst();
    }

    // By its title, or else as for the window that opened it.
    private static Optional<Link> linkOfDialog(Stage dialog) {
        return Optional.ofNullable(dialog.getTitle())
                .flatMap(manual()::about)
                .or(() -> Optional.ofNullable(dialog.getOwner())
                        .flatMap(main -> linkOf(main.getScene().getRoot())));
    }

    private static Optional<String> tag(Node node, Tag tag) {
        return Optional.ofNullable((String) node.getProperties().get(tag));
    }
}
