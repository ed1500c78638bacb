package org.poreline.app.window.help;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ScrollPane;
import javafx.scene.image.ImageView;
import javafx.scene.input.KeyCode;
import javafx.scene.text.Text;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.junit.jupiter.api.Test;
import org.poreline.app.window.WindowTest;
import org.poreline.app.window.controls.Dialogs;
import org.testfx.robot.Motion;

class HelpTest extends WindowTest {
    @Test
    void f1OpensThePageForWhatIsUnderTheMouseWithLinksPicturesAndSearch() {
        interact(() -> Help.page(stage.getScene().getRoot(), "methods/nmr.md"));
        Node menu = shown("_File");
        interact(() -> Help.page(menu.getParent(), "first-interpretation.md"));
        moveTo(menu, Motion.DIRECT).push(KeyCode.F1);
        waitForPage("A first interpretation");
        assertThat(onFx(() -> lookup("#manual-page .image-view").queryAllAs(ImageView.class)))
                .isNotEmpty()
                .allMatch(view -> view.getImage().getWidth() > 100);
        assertThat(selectedEntry()).isEqualTo("A first interpretation");

        click("About Poreline");
        waitForPage("Poreline");
        assertThat(onFx(() -> lookup("#manual-page .grid-head").queryAll())).isNotEmpty();
        click("#manual-back");
        waitForPage("A first interpretation");

        click("About Poreline");
        waitForPage("Poreline");
        Node link = onFx(() -> lookup("#manual-page .link")
                .match(node -> ((Text) node).getText().equals("Command line"))
                .query());
        interact(() -> {
            ScrollPane page = lookup(node -> node instanceof PageView).query();
            double hidden = page.getContent().getLayoutBounds().getHeight()
                    - page.getViewportBounds().getHeight();
            double y = page.getContent().sceneToLocal(link.localToScene(0, 0)).getY();
            page.setVvalue(Math.min(1, (y - 100) / hidden));
        });
        settle();
        clickOn(link, Motion.DIRECT);
        waitForPage("Command line");

        fill("#manual-search", "no-such-word");
        shown("No page has all of these words.");
        enter("#manual-search", "dry FRAME krief");
        assertThat(selectedEntry()).isEqualTo("Dry frame");
        assertThat(((Text) shown("#manual-page .h2 .found")).getText()).isNotEmpty();
        assertThat(onFx(() -> lookup(node -> node instanceof PageView)
                        .queryAs(ScrollPane.class)
                        .getVvalue()))
                .isPositive();
        push(KeyCode.ESCAPE);
        waitUntil("the manual closes", () -> titles().size() == 1);
    }

    @Test
    void f1InADialogGoesByItsTitleAndTheManualCanBeUsedOverIt() {
        interact(() -> Dialogs.show(stage, "Projects and parameter files", new Label("In the dialog")));
        click("In the dialog");
        push(KeyCode.F1);
        waitForPage("Projects and parameter files");
        click("File formats");
        waitForPage("File formats");
    }

    private String selectedEntry() {
        settle();
        return onFx(() -> lookup("#manual-pages .list-cell")
                .match(cell -> ((ListCell<?>) cell).isSelected())
                .lookup(".entry")
                .queryLabeled()
                .getText());
    }

    private void waitForPage(String title) {
        waitUntil(title + " is open", () -> titles().contains(title + " - Poreline manual"));
    }

    private static List<String> titles() {
        return Window.getWindows().stream()
                .filter(Stage.class::isInstance)
                .map(window -> String.valueOf(((Stage) window).getTitle()))
                .toList();
    }
}
