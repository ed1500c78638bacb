package org.poreline.app.field;

import java.util.List;
import java.util.Optional;
import org.poreline.app.project.Project;
import org.poreline.app.project.ProjectWell;
import org.poreline.synthetic.SyntheticWell;
import org.poreline.well.Datum;
import org.poreline.well.DepthUnit;
import org.poreline.well.Identity;
import org.poreline.well.Survey;
import org.poreline.well.Well;

/**
 * Three synthetic wells with the demo's logs and zones, whose oil sand is at 2562-2596 m MD. North is vertical, with its
 * depth reference at 30 m. Slant is straight at 60 degrees towards the east, from 20 m. Lost has no datum and no location.
 */
public final class SyntheticField {

    private static final Well DEMO = withoutTvd(SyntheticWell.demo());

    private SyntheticField() {}

    private static Well withoutTvd(Well well) {
        return well.withLogs(
                well.depth(),
                well.curves().stream()
                        .filter(curve -> !curve.name().equals("TVD"))
                        .toList());
    }

    public static ProjectWell north() {
        return well("North", 30, Optional.of(straight(0)), at("500000", "6001000"));
    }

    public static ProjectWell slant() {
        return well("Slant", 20, Optional.of(straight(60)), at("500400", "6000000"));
    }

    public static ProjectWell lost() {
        return well("Lost", Double.NaN, Optional.empty(), List.of());
    }

    public static Project project() {
        return Project.of(north()).withWellAdded(slant()).withWellAdded(lost());
    }

    private static List<Identity.Item> at(String x, String y) {
        return List.of(new Identity.Item("XCOORD", "m", x, ""), new Identity.Item("YCOORD", "m", y, ""));
    }

    private static Survey straight(double inclination) {
        return Survey.ofAngles(
                DepthUnit.METRE, new double[] {0, 3000}, new double[] {inclination, inclination}, new double[] {90, 90
                });
    }

    private static ProjectWell well(
            String name, double elevation, Optional<Survey> survey, List<Identity.Item> header) {
        return ProjectWell.of(DEMO.withIdentity(new Identity(name, "", "Synthetic", "", "", header))
                        .withDatum(new Datum("KB", elevation, Double.NaN))
                        .withSurvey(survey))
                .withInterpretation(SyntheticWell.demoInterpretation());
    }
}
