package org.poreline.app.window.views;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.poreline.app.window.tracks.TracksTest;
import org.poreline.engine.internal.Warning;
import org.poreline.interpretation.Interpretation;
import org.poreline.synthetic.SyntheticWell;
import org.poreline.well.Interval;

class WarningsTest extends TracksTest {
    @Test
    void theFirstWarningLeadsToItsDepthAndItsRemedy() {
        open(SyntheticWell.demo(), Interpretation.DEFAULTS.withPick(2526, 2546));
        interact(() -> workbench.zoomTo(new Interval(2680, 2700)));
        assertThat(depthsInView().contains(2536)).isFalse();

        click("#next-step");

        assertThat(depthsInView().contains(2526) && depthsInView().contains(2546))
                .isTrue();
        assertThat(text("#pick-verdict-0")).contains("looks hydrocarbon-bearing");
    }

    @Test
    void aWarningOnAParameterOpensThatParameter() {
        open(
                SyntheticWell.demo(),
                SyntheticWell.demoInterpretation()
                        .with("ground.elevation", "900")
                        .with("datum.elevation", "30"));
        click(".status-bar .notes");
        assertThat(text("#first-warnings .label")).contains("above the depth reference");

        click("Show the parameters");
        enter("#parameter-ground-elevation", "-90");

        assertThat(Warning.ranked(result())).noneMatch(warning -> warning.text().contains("above the depth reference"));
    }
}
