package org.poreline.app.importing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.poreline.app.project.ProjectWell;
import org.poreline.app.project.Recipe;
import org.poreline.logs.Column;
import org.poreline.logs.LogFile;
import org.poreline.logs.LogFiles;
import org.poreline.logs.ReadOptions;
import org.poreline.logs.SurveyColumn;
import org.poreline.logs.Table;
import org.poreline.path.internal.PathParameters;
import org.poreline.well.Well;
import org.poreline.wellio.internal.SurveyTable;

/** Tells surveys from other files, and adds them to the wells of a project. */
public final class Surveys {
    // Surveys are small, so a larger file is a log and need not be read twice.
    private static final long LARGEST_BYTES = 1 << 20;

    private Surveys() {}

    /** Whether a file is plainly a survey: it has headings for angles or for positions, and no log. */
    public static boolean isSurvey(Path path, ReadOptions options) {
        try {
            if (Files.size(path) > LARGEST_BYTES) {
                return false;
            }
            LogFile file = LogFiles.readSurvey(path, options);
            Table table = file.tables().get(0);
            Predicate<SurveyColumn> isNamed = column -> column.in(table)
                    .filter(found -> !found.description().isEmpty())
                    .isPresent();
            boolean hasAngles = isNamed.test(SurveyColumn.INC)
                    && (isNamed.test(SurveyColumn.AZI) || isNamed.test(SurveyColumn.TVD));
            // Tops and core are listed with positions too, but with names or measurements beside them.
            boolean hasOnlyPositions = isNamed.test(SurveyColumn.NORTH)
                    && isNamed.test(SurveyColumn.EAST)
                    && table.columns().stream()
                            .allMatch(column -> isOwn(column)
                                    || column.name().matches("(?i).*(DLS|DOG|SEC|X|Y|Z|NORTH|EAST|LAT|LON).*"));
            // In a survey, VS is the vertical section.
            boolean hasLogs = (hasAngles || hasOnlyPositions)
                    && TableContents.hasLogs(columnsAsALog(path, options)
                            .filter(column -> !column.name().matches("(?i)VS|DIR|LAT"))
                            .toList());
            boolean hasTops = table.columns().stream()
                    .anyMatch(column -> column.name()
                            .matches("(?i)(formation|surface|horizon|marker|top|pick|zone)s?([ _]?name)?"));
            return (hasAngles || hasOnlyPositions) && !hasLogs && !hasTops;
        } catch (IOException notASurvey) {
            return false;
        }
    }

    private static Stream<Column> columnsAsALog(Path path, ReadOptions options) {
        try {
            return LogFiles.read(path, options).logs().stream().flatMap(log -> log.columns().stream());
        } catch (IOException notALog) {
            return Stream.empty();
        }
    }

    private static boolean isOwn(Column column) {
        return Stream.of(SurveyColumn.values()).anyMatch(own -> own.name().equals(column.name()));
    }

    /** The survey replaces an earlier one. */
    public static ProjectWell add(ProjectWell well, Path path, LogFile file) {
        Remarks remarks = new Remarks(path, file);
        Well surveyed = SurveyTable.addTo(
                PathParameters.withDatum(well.well(), well.interpretation()), well.depthUnit(), file, remarks);
        // A height that is set as a parameter does not replace the one that the well has.
        return well.withWell(surveyed.withDatum(well.well().datum().or(surveyed.datum())))
                .withSource(remarks.source("survey", List.of()).withRecipe(Recipe.of(Recipe.Role.SURVEY)));
    }
}
