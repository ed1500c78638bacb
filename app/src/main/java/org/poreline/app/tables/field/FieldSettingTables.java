package org.poreline.app.tables.field;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.poreline.app.field.FieldNormalisation;
import org.poreline.app.project.Project;
import org.poreline.app.project.ProjectWell;
import org.poreline.app.tables.TableBuilder;
import org.poreline.elastic.SavedCalibration;
import org.poreline.engine.internal.AllParameters;
import org.poreline.field.internal.BorrowedCalibration;
import org.poreline.field.internal.FieldParameters.Entry;
import org.poreline.interpretation.Interpretation;
import org.poreline.logs.Table;
import org.poreline.method.Parameter;
import org.poreline.well.Statistics;

/** Tables of what the wells of a field share: parameters, normalised logs and calibrations. */
public final class FieldSettingTables {
    public static final String ALL_ZONES = "All zones";

    private FieldSettingTables() {}

    /** A row for each of the field's entries, in their order. */
    public static Table parameters(Project project) {
        return new TableBuilder<>("Field-wide parameters", project.field().entries())
                .text("zone", "Zone", entry -> entry.zone().isEmpty() ? ALL_ZONES : entry.zone())
                .text(
                        "parameter",
                        "Parameter",
                        entry -> parameter(entry)
                                .map(one -> one.label() + " (" + one.key() + ")")
                                .orElse(entry.key()))
                .text(
                        "value",
                        "Value",
                        entry -> (entry.value() + " "
                                        + parameter(entry).map(Parameter::unit).orElse(""))
                                .strip())
                .text(
                        "followers",
                        "Used in",
                        entry -> wells(project, well -> entry.appliesTo(well) && !entry.isOverriddenIn(well))
                                        .size() + " of "
                                + wells(project, entry::appliesTo).size() + " wells")
                .text(
                        "overrides",
                        "Overridden in",
                        entry -> wells(project, entry::isOverriddenIn).stream()
                                .map(well -> well.well().name() + " (" + orNotSet(entry.valueIn(well.interpretation()))
                                        + ")")
                                .collect(Collectors.joining(", ")))
                .build();
    }

    private static Optional<Parameter> parameter(Entry entry) {
        return AllParameters.stream()
                .filter(parameter -> parameter.key().equals(entry.key()))
                .findFirst();
    }

    private static String orNotSet(String value) {
        return value.isEmpty() ? "not set" : value;
    }

    private static List<ProjectWell> wells(Project project, Predicate<Interpretation> test) {
        return project.wells().stream()
                .filter(well -> test.test(well.interpretation()))
                .toList();
    }

    public static Table normalisation(FieldNormalisation plan) {
        String unit = plan.key().family().unit();
        return new TableBuilder<>(
                        plan.key().family().label() + " in " + plan.key().zone().name() + ", normalised to "
                                + plan.key().well().name(),
                        plan.possible())
                .text("well", "Well", FieldNormalisation.OfWell::name)
                .number(
                        "samples",
                        "Samples",
                        "",
                        well -> well.found().orElseThrow().before().size())
                .number(
                        "before",
                        "Median before",
                        unit,
                        well -> Statistics.median(
                                well.found().orElseThrow().before().toArray()))
                .number(
                        "after",
                        "Median after",
                        unit,
                        well -> Statistics.median(
                                well.found().orElseThrow().after().toArray()))
                .number(
                        "gain",
                        "Stretch",
                        "",
                        well -> well.found().orElseThrow().step().gain())
                .text(
                        "change",
                        "Change",
                        well -> well.found().orElseThrow().step().change())
                .build();
    }

    public static Table calibrations(Project project) {
        return new TableBuilder<>("Water calibration of each well", project.wells())
                .text("well", "Well", well -> well.well().name())
                .text("calibration", "Calibration", well -> calibration(well.interpretation()))
                .build();
    }

    /** Where a well's calibration comes from, in a few words. */
    public static String calibration(Interpretation well) {
        if (SavedCalibration.isIn(well.settings())) {
            return BorrowedCalibration.lenderOf(well)
                    .map(lender -> "Borrowed from " + lender + (BorrowedCalibration.hasWater(well) ? ", with Rw" : ""))
                    .orElse("Loaded or typed");
        }
        return well.picks().isEmpty() ? "No water pick" : "Its own water pick";
    }
}
