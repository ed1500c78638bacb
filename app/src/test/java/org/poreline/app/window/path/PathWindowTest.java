package org.poreline.app.window.path;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.poreline.app.window.WindowTest;
import org.poreline.path.internal.Trajectory;
import org.poreline.synthetic.SyntheticWell;

class PathWindowTest extends WindowTest {
    @Test
    void aDroppedSurveyAndATypedDatumPutTheTracksOnTvdss(@TempDir Path folder) throws IOException {
        open(SyntheticWell.demo(), SyntheticWell.demoInterpretation());
        Path survey = Files.writeString(folder.resolve("survey.txt"), "MD INC AZI\n0 60 0\n3000 60 0\n");
        interact(() -> window.open(List.of(survey)));
        waitUntil(
                "the survey is in",
                () -> workbench.result().orElseThrow().well().survey().isPresent());
        click("#depth-reference");
        click("#draw-on-tvdss");
        assertThat(text("#refusal")).contains("elevation");

        click("_Well");
        click("Identity and datum…");
        fill("#well-field", "Amber");
        fill("#datum-elevation", "30");
        click("Apply");
        settle();
        click("#depth-reference");
        click("#draw-on-tvdss");
        waitUntil(
                "the tracks are on TVDSS",
                () -> lookup("#depth-reference").queryLabeled().getText().equals("TVDSS"));
        assertThat(result().well().identity().field()).isEqualTo("Amber");
        assertThat(result().series(Trajectory.TVDSS).at(0))
                .isCloseTo(result().well().depth().top() / 2 - 30, within(1e-6));
    }
}
