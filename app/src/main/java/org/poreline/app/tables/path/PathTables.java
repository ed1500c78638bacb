package org.poreline.app.tables.path;

import org.poreline.app.tables.TableBuilder;
import org.poreline.logs.Table;
import org.poreline.path.internal.Trajectory;
import org.poreline.well.DepthScale;
import org.poreline.well.InvalidInputException;
import org.poreline.well.Survey;
import org.poreline.well.Well;
import org.poreline.well.WellPath;

/** A survey's stations as a table. */
public final class PathTables {
    private PathTables() {}

    /** Each station, with the position that Poreline computed for it. */
    public static Table stations(Well well) {
        WellPath path = well.path();
        Survey survey = path.survey().orElseThrow(() -> new InvalidInputException("This well has no survey."));
        String unit = well.depth().unit().symbol();
        double ifKnown = survey.hasAzimuth() ? 1 : Double.NaN;
        return new TableBuilder<>("Survey stations", survey.stations())
                .number("md", "MD", unit, Survey.Station::depth)
                .number("inclination", "Inclination", "deg", Survey.Station::inclination)
                .number("azimuth", "Azimuth", "deg", at -> ifKnown * at.azimuth())
                .number("tvd", "TVD", unit, Survey.Station::tvd)
                .number("tvdss", "TVDSS", unit, at -> path.to(DepthScale.TVDSS, at.depth()))
                .number("north", "North", unit, at -> ifKnown * at.north())
                .number("east", "East", unit, at -> ifKnown * at.east())
                .number(
                        "dls",
                        "Dogleg",
                        Trajectory.DLS.unit(),
                        at -> ifKnown
                                * Trajectory.severity(
                                        survey, at.depth(), well.depth().unit()))
                .build();
    }
}
