package org.poreline.app.window.forms;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.poreline.app.window.WindowTest;
import org.poreline.interpretation.Interpretation;
import org.poreline.synthetic.SyntheticWell;
import org.testfx.robot.Motion;

class ZoneGridTest extends WindowTest {
    private void paste(String text) {
        interact(() -> Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text)));
        push(KeyCode.SHORTCUT, KeyCode.V);
        settle();
    }

    private GridCell cell(int row, String key) {
        settle();
        return onFx(() -> lookup((Node node) -> node instanceof GridCell cell
                        && cell.getIndex() == row
                        && cell.getParent().isVisible()
                        && ((Label) cell.getTableColumn().getGraphic())
                                .getText()
                                .lines()
                                .findFirst()
                                .orElseThrow()
                                .equals(key))
                .queryAs(GridCell.class));
    }

    private Map<String, String> own(String zone) {
        return result().interpretation().zone(zone).orElseThrow().overrides().values();
    }

    @Test
    void cellsAreTypedAndPastedAndShowWhereTheirValuesComeFrom() {
        open(SyntheticWell.demo(), SyntheticWell.demoInterpretation().with("m", "1.9"));
        push(KeyCode.SHORTCUT, KeyCode.K);
        enter("#find", ZoneGrid.TITLE);
        shown("#zone-grid");
        assertThat(Stream.of(cell(0, "m"), cell(1, "m"), cell(1, "rw"), cell(1, "a"))
                        .map(cell -> cell.getItem().source()))
                .containsExactly(
                        ShownSetting.Source.OWN,
                        ShownSetting.Source.INHERITED,
                        ShownSetting.Source.CALIBRATED,
                        ShownSetting.Source.DEFAULT);

        clickOn(cell(1, "rw"), Motion.DIRECT)
                .write(".05")
                .type(KeyCode.ENTER)
                .write(".06")
                .type(KeyCode.TAB)
                .write("ind")
                .type(KeyCode.ENTER);
        assertThat(own("Gas sand")).isEqualTo(Map.of("rw", "0.05"));
        assertThat(own("Oil sand")).isEqualTo(Map.of("rw", "0.06", "sw.model", "indonesian"));
        assertThat(cell(1, "rw").getStyleClass()).contains("source-own");
        write("x").type(KeyCode.ESCAPE, KeyCode.UP, KeyCode.DELETE);
        assertThat(own("Oil sand")).isEqualTo(Map.of("rw", "0.06"));

        type(KeyCode.RIGHT, 16);
        settle();
        Node heading = shown(".column-header.held");
        assertThat(onFx(() -> heading.getTranslateX()))
                .as("the zones' heading stays in view")
                .isPositive();

        Interpretation before = result().interpretation();
        paste("Zone\tn\tm\r\nTight gas\t2,2\t99\r\nOil sand\ttwo\t2\r\nBrent\t2\t2\r\n");
        assertThat(text("#grid-problem"))
                .contains(
                        "Nothing was pasted",
                        "Tight gas: ",
                        "(m) must be from",
                        "Oil sand: ",
                        "\"two\"",
                        "no zone \"Brent\"");
        assertThat(result().interpretation()).isEqualTo(before);

        paste("Zone\tn\tm\r\nTight gas\t2,2\t2.1\r\noil sand\t\t2\r\n");
        assertThat(own("Tight gas")).isEqualTo(Map.of("n", "2.2", "m", "2.1"));
        assertThat(own("Oil sand")).isEqualTo(Map.of("rw", "0.06", "m", "2"));
        push(KeyCode.SHORTCUT, KeyCode.Z);
        assertThat(result().interpretation()).isEqualTo(before);

        click("Copy all");
        click("Paste");
        assertThat(result().interpretation()).isEqualTo(before);
        assertThat(onFx(() -> lookup("#grid-problem").query().isVisible())).isFalse();
    }
}
