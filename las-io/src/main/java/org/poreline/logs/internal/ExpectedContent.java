package org.poreline.logs.internal;

import java.util.List;
import org.poreline.logs.LogFile;
import org.poreline.logs.SurveyColumn;
import org.poreline.logs.Table;

/** What the caller takes a file to hold. A sheet does not say whether it is a log, tops or a plain table. */
public enum ExpectedContent {
    LOGS,
    TOPS,
    TABLES,
    SURVEY,
    /** The first rows of each sheet, as text. */
    PREVIEW;

    /** Refuses a file that has none of it. A log serves as a table. */
    public LogFile require(LogFile file) {
        if (this == LOGS && file.logs().isEmpty()) {
            throw new Refusal("The file holds " + (file.tops().isEmpty() ? "core data" : "tops") + " but no log.");
        }
        if (this == SURVEY) {
            return file.logs().isEmpty()
                            && file.tables().stream()
                                    .anyMatch(
                                            table -> SurveyColumn.LINE.in(table).isPresent())
                    ? file
                    : SurveyHeadings.of(file);
        }
        if (this == TOPS && file.tops().isEmpty()) {
            throw new Refusal("The file holds no tops.");
        }
        if (this == PREVIEW && file.tables().isEmpty()) {
            throw new Refusal("Only the columns of a text table or a workbook can be named.");
        }
        if (this != TABLES || !file.tables().isEmpty()) {
            return file;
        }
        if (file.logs().isEmpty()) {
            throw new Refusal("The file holds tops but no table of measurements.");
        }
        List<Table> tables = file.logs().stream()
                .map(log -> new Table(log.name(), log.columns()))
                .toList();
        return new LogFile(
                file.format(), file.logs(), file.mainIndex(), file.tops(), tables, file.other(), file.findings());
    }
}
