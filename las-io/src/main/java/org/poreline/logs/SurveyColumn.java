package org.poreline.logs;

import java.util.Optional;

/** The columns of a deviation survey, as {@link LogFiles#readSurvey} names them. */
public enum SurveyColumn {
    /** Measured depth. */
    MD,
    /** Inclination from the vertical. */
    INC,
    /** Azimuth; from grid north if the file gives that as well as true north. */
    AZI,
    /** Vertical depth below the depth reference. */
    TVD,
    /** Vertical depth below sea level, or an elevation, with the file's own sign. */
    TVDSS,
    /** An offset to the north, or else a map northing. */
    NORTH,
    /** An offset to the east, or else a map easting. */
    EAST,
    /** The well's name, as text. */
    WELL,
    /** The line of the file that each row is on, where the format has lines. */
    LINE,
    /** A map northing, where the file gives one beside an offset to the north. */
    NORTHING,
    /** A map easting, where the file gives one beside an offset to the east. */
    EASTING;

    /** This column of a survey. Its description is the file's heading for it, and blank if it had none. */
    public Optional<Column> in(Table survey) {
        return survey.columns().stream()
                .filter(column -> column.name().equals(name()) && column.count() > 0)
                .findFirst();
    }
}
