package org.poreline.app.project;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.poreline.app.layout.PanelSetup;
import org.poreline.field.internal.FieldParameters;
import org.poreline.interpretation.Interpretation;

/** Wells, the history of changes to them, and what holds for them all. Immutable; projects share their curves. */
public record Project(
        List<ProjectWell> wells,
        List<Change> history,
        PanelSetup panel,
        ReportSettings reports,
        FieldParameters field) {
    public static final Project EMPTY =
            new Project(List.of(), List.of(), PanelSetup.DEFAULTS, ReportSettings.NONE, FieldParameters.NONE);

    public Project {
        wells = List.copyOf(wells);
        history = List.copyOf(history);
    }

    public static Project of(ProjectWell well) {
        return EMPTY.withWellAdded(well);
    }

    public Project withWell(int index, ProjectWell well) {
        List<ProjectWell> all = new ArrayList<>(wells);
        all.set(index, well.withInterpretation(field.edited(wells.get(index).interpretation(), well.interpretation())));
        return new Project(all, history, panel, reports, field);
    }

    public Project withWellAdded(ProjectWell well) {
        List<ProjectWell> all = new ArrayList<>(wells);
        all.add(well.withInterpretation(field.joined(well.interpretation())));
        return new Project(all, history, panel, reports, field);
    }

    public Project withoutWell(int index) {
        List<ProjectWell> all = new ArrayList<>(wells);
        all.remove(index);
        return new Project(all, history, panel.withoutProjectWell(index), reports, field);
    }

    /** Sets a field-wide parameter, or removes it if its value is blank. Each well follows unless it overrides it. */
    public Project withFieldParameter(FieldParameters.Entry entry) {
        return new Project(changed(well -> field.afterChange(entry, well)), history, panel, reports, field.with(entry));
    }

    /** Gives every well the field's value of a parameter, in place of any override. */
    public Project withoutOverrides(FieldParameters.Entry entry) {
        return new Project(changed(entry::setIn), history, panel, reports, field);
    }

    private List<ProjectWell> changed(UnaryOperator<Interpretation> change) {
        return wells.stream()
                .map(well -> well.withInterpretation(change.apply(well.interpretation())))
                .toList();
    }

    /** Makes field-wide all that a key well or a parameter file sets, except what can hold in one well only. */
    public Project withFieldParametersOf(Interpretation key) {
        Project all = this;
        for (FieldParameters.Entry entry : FieldParameters.of(key).entries()) {
            all = all.withFieldParameter(entry);
        }
        return all;
    }

    /** Changes the interpretation of each well whose place is chosen. */
    public Project withInterpretations(IntPredicate isChosen, UnaryOperator<Interpretation> change) {
        Project all = this;
        for (int index : IntStream.range(0, wells.size()).filter(isChosen).toArray()) {
            all = all.withWell(
                    index,
                    wells.get(index)
                            .withInterpretation(change.apply(wells.get(index).interpretation())));
        }
        return all;
    }

    public Project withPanel(PanelSetup newPanel) {
        return new Project(wells, history, newPanel, reports, field);
    }

    public Project withReports(ReportSettings settings) {
        return new Project(wells, history, panel, settings, field);
    }

    /** Notes in the history, at the present time, what was done to a well. */
    public Project withChange(String wellName, String description, Change.Kind kind) {
        List<Change> all = new ArrayList<>(history);
        all.add(new Change(Instant.now().truncatedTo(ChronoUnit.SECONDS), wellName, description, kind));
        return new Project(wells, all, panel, reports, field);
    }
}
