package org.poreline.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javafx.embed.swing.SwingFXUtils;
import javafx.scene.input.KeyCode;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.poreline.app.window.tracks.TracksTest;
import org.poreline.interpretation.Interpretation;
import org.poreline.synthetic.SyntheticWell;

/** Takes the manual's pictures by following its first interpretation. Run by docs/screenshots, not with the tests. */
class Screenshots extends TracksTest {
    private static final Path FOLDER = Path.of("../assets/screenshots");

    @Test
    void takeThem() throws IOException {
        Files.createDirectories(FOLDER);
        open(SyntheticWell.demo(), Interpretation.DEFAULTS);
        take("opened");

        dragThrough(point("Resistivity", 0.9, 2626), point("Resistivity", 0.9, 2640), point("Resistivity", 0.9, 2652));
        interact(() -> window.showView("Water picks"));
        take("picked");

        open(SyntheticWell.demo(), SyntheticWell.demoInterpretation());
        interact(() -> window.showView("Vp/Vs against P impedance"));
        moveTo(point("Porosity", 0.1, 2712));
        take("window");

        click("Tight gas");
        interact(() -> {
            window.showView("Zone summary");
            workbench.set("pay.sw", "acoustic", workbench.zoneProperty().get());
            workbench.explain(
                    "KF", workbench.result().orElseThrow().well().depth().nearest(2688));
        });
        push(KeyCode.F9).push(KeyCode.SHORTCUT, KeyCode.D);
        take("zone");
        assertThat(refusals).isEmpty();
    }

    private void take(String name) throws IOException {
        settle();
        // Long enough for the charts, and for the tracks' finer pass once they are at rest.
        sleep(2500);
        var image = SwingFXUtils.fromFXImage(onFx(() -> stage.getScene().snapshot(null)), null);
        assertThat(ImageIO.write(image, "png", FOLDER.resolve(name + ".png").toFile()))
                .isTrue();
    }
}
