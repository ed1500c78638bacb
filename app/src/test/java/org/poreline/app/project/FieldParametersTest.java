package org.poreline.app.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.poreline.field.internal.FieldParameters;
import org.poreline.interpretation.Interpretation;
import org.poreline.interpretation.Zone;
import org.poreline.well.Curve;
import org.poreline.well.DepthAxis;
import org.poreline.well.DepthUnit;
import org.poreline.well.Well;

class FieldParametersTest {
    private static final Optional<String> HUGIN = Optional.of("Hugin");

    private static ProjectWell well(String name, String zone) {
        return ProjectWell.of(Well.of(
                        name, DepthAxis.of(DepthUnit.METRE, 1000, 1001), List.of(Curve.of("GR", "API", 10, 20))))
                .withInterpretation(Interpretation.DEFAULTS.withZone(Zone.of(zone, 1000, 1001)));
    }

    private static Project withM(Project project, String value) {
        return project.withFieldParameter(FieldParameters.entry("Hugin", "m", value));
    }

    private static Project edited(Project project, int index, UnaryOperator<Interpretation> change) {
        ProjectWell well = project.wells().get(index);
        return project.withWell(index, well.withInterpretation(change.apply(well.interpretation())));
    }

    private static List<String> values(Project project) {
        FieldParameters.Entry m = FieldParameters.entry("Hugin", "m", "");
        return project.wells().stream()
                .map(well -> m.valueIn(well.interpretation()))
                .toList();
    }

    private final Project field = withM(
            Project.of(well("A", "Hugin")).withWellAdded(well("B", "HUGIN")).withWellAdded(well("C", "Ty")), "1.8");

    @Test
    void wellsFollowTheFieldUntilTheyOverrideItAndAgainAfterwards() {
        assertThat(values(field)).containsExactly("1.8", "1.8", "");
        Project overridden = withM(edited(field, 0, well -> well.with(HUGIN, "m", "2.2")), "1.9");
        assertThat(values(overridden)).containsExactly("2.2", "1.9", "");
        assertThat(values(edited(overridden, 0, well -> well.with(HUGIN, "m", ""))))
                .containsExactly("1.9", "1.9", "");
        assertThat(values(
                        overridden.withoutOverrides(overridden.field().entries().get(0))))
                .containsExactly("1.9", "1.9", "");
        assertThat(values(withM(overridden, ""))).containsExactly("2.2", "", "");
    }

    @Test
    void aNewWellAndANewZoneTakeTheFieldsValues() {
        Project grown = edited(
                field.withWellAdded(well("D", "hugin")),
                2,
                well -> well.withZones(List.of(Zone.of("Hugin", 1000, 1001))));
        assertThat(values(grown)).containsExactly("1.8", "1.8", "1.8", "1.8");
    }

    @Test
    void aFieldValueThatAWellCannotUseCanBeSetAside() {
        Project aside = edited(edited(field, 0, well -> well.with(HUGIN, "m", "")), 0, well -> well.with("n", "2.1"));
        assertThat(values(aside)).containsExactly("", "1.8", "");
    }

    @Test
    void theyAreSavedWithTheProject(@TempDir Path folder) throws IOException {
        Project project = edited(field, 0, well -> well.with(HUGIN, "m", "2.2"))
                .withFieldParameter(FieldParameters.entry("", "n", "2.45"));
        ProjectFile.write(project, folder.resolve("field.poreline"));
        Project read = ProjectFile.read(folder.resolve("field.poreline"));
        assertThat(read.field()).isEqualTo(project.field());
        assertThat(values(withM(read, "1.7"))).containsExactly("2.2", "1.7", "");
        assertThat(read.wells())
                .allMatch(well -> well.interpretation().settings().get("n").equals(Optional.of("2.45")));
    }

    @Test
    void whatBelongsToOneWellIsRefused() {
        assertThatThrownBy(() -> FieldParameters.entry("", "datum.elevation", "30"))
                .hasMessageContaining("belongs to one well");
        assertThatThrownBy(() -> FieldParameters.entry("", "phit", "curve:PHIF"))
                .hasMessageContaining("names a curve");
        assertThatThrownBy(() -> FieldParameters.entry("", "m", "9")).hasMessageContaining("must be from");
    }
}
