package org.poreline.app.importing;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.poreline.logs.Column;
import org.poreline.logs.LogFile;
import org.poreline.logs.LogFiles;
import org.poreline.logs.ReadOptions;
import org.poreline.logs.Table;

/** What a file that the user opened or dropped is for, in the order in which several are opened. */
public enum FileKind {
    PROJECT,
    LOG,
    SURVEY,
    PARAMETERS,
    TOPS,
    CORE,
    PRESSURES;

    // Tops and core tables are small, so a larger table is a log and need not be read twice.
    private static final long LARGEST_TABLE_BYTES = 4 << 20;
    private static final int JSON_START_BYTES = 64;

    public static String extension(Path file) {
        String name = String.valueOf(file.getFileName());
        return name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    }

    /** By extension, and for a table by its columns. What cannot be told is a log, whose reader will say what is wrong. */
    public static FileKind of(Path file) {
        return of(file, ReadOptions.DEFAULT);
    }

    public static FileKind of(Path file, ReadOptions options) {
        if (!extension(file).equals("poreline") && Surveys.isSurvey(file, options)) {
            return SURVEY;
        }
        return switch (extension(file)) {
            case "poreline" -> PROJECT;
            case "json" -> isJsonLog(file) ? LOG : PARAMETERS;
            case "las", "dlis", "lis", "lti", "tif" -> LOG;
            default -> ofTable(file, options);
        };
    }

    /** The JSON Well Log Format is a list of logs, and a parameter file is one object. */
    private static boolean isJsonLog(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            String start =
                    new String(in.readNBytes(JSON_START_BYTES), StandardCharsets.ISO_8859_1).replaceAll("[^!-~]", "");
            return start.matches("\\[.*|\\{\"(header|data)\".*|\\{\"curves\":\\[.*");
        } catch (IOException forItsReaderToSay) {
            return false;
        }
    }

    private static FileKind ofTable(Path file, ReadOptions options) {
        try {
            if (Files.size(file) > LARGEST_TABLE_BYTES) {
                return LOG;
            }
            LogFile content = LogFiles.readTables(file, options);
            Table table = content.tables().get(0);
            boolean hasLogs = TableContents.hasLogs(table.columns());
            if (content.logs().isEmpty() && !hasLogs && TableContents.isPressures(table)) {
                return PRESSURES;
            }
            boolean isEven = TableContents.isEvenlySampled(table);
            boolean isCore = TableContents.hasCoreHeading(table)
                    ? !(hasLogs && isEven)
                    : TableContents.hasRockProperty(table)
                            && !hasLogs
                            && !isEven
                            && content.other().isEmpty();
            if (!content.logs().isEmpty() || isCore) {
                return content.logs().isEmpty() ? CORE : LOG;
            }
            return !hasLogs && table.columns().stream().anyMatch(Column::isText) && holdsTops(file, options)
                    ? TOPS
                    : LOG;
        } catch (IOException notATable) {
            return holdsTops(file, options) ? TOPS : LOG;
        }
    }

    private static boolean holdsTops(Path file, ReadOptions options) {
        try {
            return !LogFiles.readAnyTops(file, options).tops().isEmpty();
        } catch (IOException notTops) {
            return false;
        }
    }
}
