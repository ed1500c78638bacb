package org.poreline.app.importing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import org.poreline.logs.Column;
import org.poreline.logs.LogFiles;
import org.poreline.logs.ReadOptions;
import org.poreline.logs.Table;
import org.poreline.well.Family;

/** What a file that the user opened or dropped is for, in the order in which several are opened. */
public enum FileKind {
    PROJECT,
    LOG,
    SURVEY,
    PARAMETERS,
    TOPS,
    CORE;

    // Tops and core tables are small, so a larger table is a log and need not be read twice.
    private static final long LARGEST_TABLE_BYTES = 4 << 20;
    private static final String CORE_COLUMN =
            "CPOR.*|CK[HV].*|CGD.*|.*CORE.*|PLUG.*|SAMPLE.*|GRAIN.*|K_?AIR.*|V[PS]_?(DRY|SAT).*|FRF|FF?|RI";

    public static String extension(Path file) {
        String name = String.valueOf(file.getFileName());
        return name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    }

    /** By extension, and for a table by its columns. What cannot be told is a log, whose reader will say what is wrong. */
    public static FileKind of(Path file) {
        if (!extension(file).equals("poreline") && Surveys.isSurvey(file, ReadOptions.DEFAULT)) {
            return SURVEY;
        }
        return switch (extension(file)) {
            case "poreline" -> PROJECT;
            case "json" -> PARAMETERS;
            case "las", "dlis" -> LOG;
            default -> ofTable(file);
        };
    }

    private static FileKind ofTable(Path file) {
        try {
            if (Files.size(file) > LARGEST_TABLE_BYTES) {
                return LOG;
            }
            Table table =
                    LogFiles.readTables(file, ReadOptions.DEFAULT).tables().get(0);
            boolean hasCore =
                    table.columns().stream().anyMatch(column -> upper(column).matches(CORE_COLUMN));
            boolean hasLogs = table.columns().stream()
                    .anyMatch(column -> Arrays.stream(Family.values())
                            .anyMatch(family ->
                                    family != Family.TVD && family.mnemonics().contains(upper(column))));
            if (!hasLogs && !hasCore && table.columns().stream().anyMatch(Column::isText) && holdsTops(file)) {
                return TOPS;
            }
            return hasCore && !(hasLogs && isEvenlySampled(table)) ? CORE : LOG;
        } catch (IOException notATable) {
            return holdsTops(file) ? TOPS : LOG;
        }
    }

    private static boolean isEvenlySampled(Table table) {
        return Cores.depthOf(table)
                .map(Column::numbers)
                .filter(z ->
                        z.length > 2 && Math.abs((z[z.length - 1] - z[0]) / (z.length - 1) / (z[1] - z[0]) - 1) < 0.01)
                .isPresent();
    }

    private static boolean holdsTops(Path file) {
        try {
            return !LogFiles.readTops(file, ReadOptions.DEFAULT).tops().isEmpty();
        } catch (IOException notTops) {
            return false;
        }
    }

    private static String upper(Column column) {
        return column.name().toUpperCase(Locale.ROOT);
    }
}
