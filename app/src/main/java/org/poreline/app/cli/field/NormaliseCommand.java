package org.poreline.app.cli.field;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.poreline.app.charts.field.NormalisationCharts;
import org.poreline.app.cli.Findings;
import org.poreline.app.field.FieldNormalisation;
import org.poreline.app.field.FieldRecord;
import org.poreline.app.importing.FileKind;
import org.poreline.app.print.Drawing;
import org.poreline.app.project.Project;
import org.poreline.app.tables.field.FieldSettingTables;
import org.poreline.field.internal.Normalisation.Match;
import org.poreline.well.Family;
import org.poreline.well.InvalidInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Normalises a log in the wells of a project. */
@Command(
        description = "Normalise a log to a key well within a zone, with histograms before and after.",
        sortOptions = false)
public final class NormaliseCommand extends ProjectEditCommand {
    @Option(
            names = "--log",
            paramLabel = "FAMILY",
            description = "The log, such as gamma-ray (default), density or neutron.")
    private String log = Family.GAMMA_RAY.key();

    @Option(names = "--key", paramLabel = "WELL", description = "The key well, which is not changed.")
    private @Nullable String key;

    @Option(
            names = "--zone",
            paramLabel = "NAME",
            description = "A zone that holds the same rock and fluid in all the wells.")
    private @Nullable String zone;

    @Option(
            names = "--well",
            paramLabel = "NAME",
            description = "A well to change; repeatable (default: all the others).")
    private List<String> wells = new ArrayList<>();

    @Option(
            names = "--match",
            paramLabel = "shift|stretch",
            description = "Shift the median, or match P10 and P90 (default: stretch for gamma ray, else shift).")
    private @Nullable Match match;

    @Option(names = "--zone-only", description = "Leave the log as it is outside the zone.")
    private boolean isZoneOnly;

    @Option(names = "--chart", paramLabel = "FILE", description = "The histograms, as .pdf, .svg or .png.")
    private @Nullable Path chart;

    @Option(names = "--remove", description = "Take the normalisation of this log away again.")
    private boolean isRemoving;

    @Override
    String description() {
        return (isRemoving ? "Remove the normalisation of " : "Normalise ")
                + Family.of(log).key() + " from the command line";
    }

    @Override
    Project edit(Project project, Findings findings) throws IOException {
        Family family = Family.of(log);
        IntPredicate isChosen = wells(project, wells, any -> true);
        if (isRemoving) {
            Project plain = FieldNormalisation.removeFrom(project, family, isChosen);
            findings.notes(List.of(
                    plain.equals(project)
                            ? "This log is not normalised in any of these wells."
                            : "The normalisation was removed."));
            return plain;
        }
        if (key == null || zone == null) {
            throw wrongUsage("Name the key well with --key, and the zone with --zone.");
        }
        if (chart != null && !List.of("pdf", "svg", "png").contains(FileKind.extension(chart))) {
            throw wrongUsage("The name after --chart must end in .pdf, .svg or .png.");
        }
        FieldNormalisation plan = FieldNormalisation.of(
                        project,
                        well(project, key),
                        family,
                        zone(project, zone),
                        match == null ? Match.usualFor(family) : match,
                        isZoneOnly)
                .only(isChosen);
        plan.wells().stream()
                .filter(well -> !well.remarks().isEmpty())
                .forEach(well -> warn(
                        well.found().isPresent()
                                ? well.name() + ": " + well.remarks()
                                : well.remarks() + " It is left as it is."));
        if (plan.possible().isEmpty()) {
            throw new InvalidInputException("There is no other well that can be normalised.");
        }
        findings.table("wells", FieldSettingTables.normalisation(plan));
        Project normalised = plan.applyTo(project);
        if (chart != null) {
            new NormalisationCharts(plan)
                    .drawing()
                    .write(chart, Drawing.DEFAULT_DPI, FieldRecord.text(normalised.wells()));
            findings.notes(List.of("Wrote " + chart));
        }
        return normalised;
    }
}
