package org.poreline.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.poreline.app.AppHome;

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
    void anUnexpectedErrorIsLoggedAndShownAndTheWorkStaysOpen() {
        click("Try the synthetic demo well");
        shown("#zones");
        new ErrorDialog(stage).uncaughtException(Thread.currentThread(), new IllegalStateException("a test's fault"));
        click("Close");
        assertThat(AppHome.folder().resolve("poreline.log")).content().contains("a test's fault");
        assertThat(result().curve("KF")).isPresent();
    }
}
