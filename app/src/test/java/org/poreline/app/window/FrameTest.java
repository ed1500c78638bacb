package org.poreline.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.event.Event;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.stage.Screen;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.OS;
import org.poreline.app.AppHome;
import org.poreline.app.window.controls.Controls;
import org.poreline.app.window.controls.Dialogs;

class FrameTest extends WindowTest {
    @Test
    void theThemeAndLayoutAreRemembered() {
        click("Try the synthetic demo well");
        shown("#parameters");
        push(KeyCode.SHORTCUT, KeyCode.D).push(KeyCode.F7);
        interact(stage::hide);
        interact(this::openWindow);
        click("Try the synthetic demo well");
        shown("#zones");
        assertThat(onFx(() -> workbench.darkProperty().get())).isTrue();
        assertThat(lookup("#parameters").tryQuery()).isEmpty();
    }

    @Test
    void aShortcutThatIsHeldActsOnce() {
        press(KeyCode.SHORTCUT, KeyCode.D);
        waitUntil("the theme is dark", () -> workbench.darkProperty().get());
        pressWithoutRelease(KeyCode.D);
        release(KeyCode.D, KeyCode.SHORTCUT);
        assertThat(onFx(() -> workbench.darkProperty().get())).isTrue();

        push(KeyCode.SHORTCUT, KeyCode.D);
        waitUntil("the theme is light again", () -> !workbench.darkProperty().get());
    }

    @Test
    void aShortcutWhoseReleaseWentToItsDialogWorksAgain() {
        click("Try the synthetic demo well");
        shown("#zones");
        for (int time = 0; time < 2; time++) {
            pressWithoutRelease(KeyCode.H);
            click("Close");
            waitUntil("the dialog is closed", () -> lookup("Close").tryQuery().isEmpty());
        }
        assertThat(refusals).isEmpty();
    }

    private void pressWithoutRelease(KeyCode withShortcut) {
        boolean isMac = OS.MAC.isCurrentOs();
        interact(() -> Event.fireEvent(
                stage.getScene(),
                new KeyEvent(KeyEvent.KEY_PRESSED, "", "", withShortcut, false, !isMac, false, isMac)));
    }

    @Test
    void aDialogTallerThanTheScreenScrollsAndKeepsItsButtonsInReach() {
        Label text = Controls.paragraph("A line.\n".repeat(200));
        interact(() -> Dialogs.show(stage, "Long", text));
        Node close = shown("Close");

        assertThat(onFx(() -> close.getScene().getHeight()
                        - Screen.getPrimary().getVisualBounds().getHeight()))
                .isNegative();
        assertThat(onFx(() ->
                        close.getScene().getHeight() - close.localToScene(0, 0).getY()))
                .isPositive();
        assertThat(onFx(() -> text.getHeight() - text.prefHeight(text.getWidth())))
                .isNotNegative();
    }

    @Test
    void anUnexpectedErrorIsLoggedAndShownAndTheWorkStaysOpen() {
        click("Try the synthetic demo well");
        shown("#zones");
        new ErrorDialog(stage).uncaughtException(Thread.currentThread(), new IllegalStateException("a test's fault"));
        click("Close");
        assertThat(AppHome.folder().resolve("poreline.log")).content().contains("a test's fault");
        assertThat(result().curve("KF")).isPresent();
    }
}
