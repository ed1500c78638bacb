package org.poreline.app.window.indicators;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.poreline.app.window.WindowTest;
import org.poreline.app.window.controls.TextTable;
import org.poreline.synthetic.SyntheticWell;

class IndicatorViewsTest extends WindowTest {
    private List<String> firstColumn(String id, int rows) {
        TextTable table = (TextTable) shown(id);
        waitUntil(id + " is filled", () -> table.getItems().size() == rows);
        return onFx(() -> table.getItems().stream().map(row -> row.get(0)).toList());
    }

    @Test
    void theViewsFollowTheChosenIntervalsAndZone() {
        open(SyntheticWell.demo(), SyntheticWell.demoInterpretation());
        click("Rock");
        interact(() -> window.showView("Indicator ranking"));
        click("#Hydrocarbon-from");
        click("Zone Oil sand");
        assertThat(firstColumn("#ranking", 17).subList(0, 6)).contains("ρf = Ip² − c Is²");
        assertThat(text("#best-c")).contains("The best c is");

        interact(() -> window.showView("AVO at a boundary"));
        click("Gas sand");
        assertThat(firstColumn("#avo-layers", 4)).containsExactly("in situ", "brine", "oil", "gas");
        assertThat(text("#avo-depth")).isEqualTo("2522");

        interact(() -> window.showView("Fluid factor indices"));
        assertThat(firstColumn("#index-merits", 5)).startsWith("ΔK");
        interact(() -> window.showView("Core velocities"));
        assertThat(firstColumn("#regressions", 4)).startsWith("Dry Vp");
    }
}
