package org.poreline.app.window.help;

import atlantafx.base.theme.Styles;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import javafx.geometry.Rectangle2D;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.poreline.app.AppHome;
import org.poreline.app.Version;
import org.poreline.app.manual.Link;
import org.poreline.app.manual.Manual;
import org.poreline.app.manual.Page;
import org.poreline.app.window.controls.Controls;

/** The manual: a list of pages or of search results at the left, and one page at the right. */
final class ManualWindow {
    /** A line of the list. The title of a chapter has no link. */
    private record Entry(
            String title, String detail, @Nullable Link link) {}

    /** A page that the reader left, and how far it was scrolled. */
    private record Visit(Link link, double scroll) {}

    private static final int ENTRIES_ABOVE_MARKED = 12;

    private final Manual manual;
    private final Stage stage = new Stage();
    private final TextField search = new TextField();
    private final ListView<Entry> list = new ListView<>();
    private final PageView view = new PageView(this::open);
    private final Deque<Visit> history = new ArrayDeque<>();
    private final Button back = Controls.iconButton(Feather.ARROW_LEFT, "Go back (Alt+Left)", this::goBack);
    private @Nullable Link current;
    private boolean isFollowingPage;

    ManualWindow(Window owner, Manual manual) {
        this.manual = manual;
        back.setId("manual-back");
        search.setId("manual-search");
        search.setPromptText("Search the manual (Ctrl+F)");
        search.textProperty().addListener((property, old, typed) -> fillList());
        search.setOnAction(event -> list.getSelectionModel().selectFirst());
        list.setId("manual-pages");
        list.setPlaceholder(Controls.note("No page has all of these words."));
        list.setCellFactory(unused -> new EntryCell());
        list.getSelectionModel().selectedItemProperty().addListener((property, old, entry) -> {
            if (!isFollowingPage && entry != null && entry.link != null) {
                open(entry.link);
            }
        });
        VBox side = Controls.column(Controls.row(back, Controls.growing(search)), Controls.growing(list));
        side.setPrefWidth(270);
        Label version = Controls.note(
                Version.NAME + ". Preferences, autosaves and the error log are in " + AppHome.folder() + ".");
        version.getStyleClass().add("pane-bar");
        version.setMaxWidth(Double.MAX_VALUE);
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        Scene scene = new Scene(
                new BorderPane(view, null, null, version, side),
                Math.min(1160, screen.getWidth() - 40),
                Math.min(820, screen.getHeight() - 80));
        scene.getStylesheets()
                .add(Objects.requireNonNull(getClass().getResource("manual.css"))
                        .toExternalForm());
        scene.getAccelerators().put(KeyCombination.keyCombination("Shortcut+F"), search::requestFocus);
        scene.getAccelerators().put(KeyCombination.keyCombination("Alt+Left"), back::fire);
        scene.setOnKeyPressed(key -> {
            if (key.getCode() == KeyCode.ESCAPE) {
                close();
            }
        });
        stage.setScene(scene);
        stage.initOwner(owner);
        if (owner instanceof Stage parent) {
            stage.getIcons().setAll(parent.getIcons());
        }
        fillList();
        stage.show();
        view.requestFocus();
    }

    boolean isIn(Window window) {
        return stage.equals(window);
    }

    boolean isShownOver(Window owner) {
        return stage.isShowing() && owner.equals(stage.getOwner());
    }

    void close() {
        stage.close();
    }

    void open(Link link) {
        if (current != null && !current.equals(link)) {
            history.push(new Visit(current, view.getVvalue()));
        }
        display(link);
        stage.toFront();
    }

    private void goBack() {
        Visit last = history.pop();
        display(last.link);
        view.setVvalue(last.scroll);
    }

    private void display(Link link) {
        Page page = manual.page(link).or(() -> manual.page(Link.HOME)).orElseThrow();
        current = link;
        back.setDisable(history.isEmpty());
        stage.setTitle(page.title() + " - Poreline manual");
        view.show(page, link.anchor(), Manual.words(search.getText()));
        markCurrentPage();
    }

    private void fillList() {
        List<Pattern> words = Manual.words(search.getText());
        List<Entry> entries = new ArrayList<>();
        if (words.isEmpty()) {
            entries.add(new Entry("About Poreline", "", Link.HOME));
            for (Manual.Chapter chapter : manual.contents()) {
                entries.add(new Entry(chapter.title(), "", null));
                chapter.pages().forEach(page -> entries.add(new Entry(page.title(), "", page.link())));
            }
        } else {
            for (Page.Section section : manual.search(words)) {
                String page = manual.page(section.link()).orElseThrow().title();
                entries.add(new Entry(section.heading(), page.equals(section.heading()) ? "" : page, section.link()));
            }
        }
        list.getSelectionModel().clearSelection();
        list.getItems().setAll(entries);
        list.scrollTo(0);
        markCurrentPage();
    }

    private void markCurrentPage() {
        if (current != null && search.getText().isBlank()) {
            Link top = new Link(current.path(), "");
            Entry marked = list.getSelectionModel().getSelectedItem();
            isFollowingPage = true;
            list.getItems().stream()
                    .filter(entry -> top.equals(entry.link) && !entry.equals(marked))
                    .forEach(entry -> {
                        list.getSelectionModel().select(entry);
                        list.scrollTo(Math.max(0, list.getItems().indexOf(entry) - ENTRIES_ABOVE_MARKED));
                    });
            isFollowingPage = false;
        }
    }

    private static final class EntryCell extends ListCell<Entry> {
        EntryCell() {
            // Long titles end in an ellipsis instead of making the list scroll sideways.
            setPrefWidth(0);
        }

        @Override
        protected void updateItem(@Nullable Entry entry, boolean isEmpty) {
            super.updateItem(entry, isEmpty);
            setGraphic(null);
            setMouseTransparent(entry == null || entry.link == null);
            if (entry != null) {
                Label title = new Label(entry.title);
                title.getStyleClass().add(entry.link == null ? "chapter" : "entry");
                VBox lines = new VBox(title);
                if (!entry.detail.isEmpty()) {
                    Label detail = new Label(entry.detail);
                    detail.getStyleClass().addAll(Styles.TEXT_MUTED, Styles.TEXT_SMALL);
                    lines.getChildren().add(detail);
                }
                setGraphic(lines);
            }
        }
    }
}
