package org.poreline.path.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.poreline.method.Flag;
import org.poreline.method.Marks;
import org.poreline.method.Method;
import org.poreline.method.MethodInfo;
import org.poreline.method.Output;
import org.poreline.method.Run;
import org.poreline.method.Segment;
import org.poreline.method.internal.Advice;
import org.poreline.well.Datum;
import org.poreline.well.DepthAxis;
import org.poreline.well.DepthScale;
import org.poreline.well.DepthUnit;
import org.poreline.well.Family;
import org.poreline.well.Interval;
import org.poreline.well.Statistics;
import org.poreline.well.Survey;
import org.poreline.well.WellPath;

/** Vertical depths, offsets and dogleg severity at each sample. */
public final class Trajectory implements Method {
    /** The unit of the lengths, which are in metres or feet as the well is. */
    private static final String AS_DEPTH = "depth unit";

    public static final Output TVD = new Output("TVD", AS_DEPTH, "Vertical depth below the depth reference");
    public static final Output TVDSS = new Output("TVDSS", AS_DEPTH, "Vertical depth below sea level");
    public static final Output NORTH = new Output("NORTH", AS_DEPTH, "Offset north of the wellhead");
    public static final Output EAST = new Output("EAST", AS_DEPTH, "Offset east of the wellhead");
    public static final Output DLS = new Output("DLS", "deg/30m", "Dogleg severity");
    /** The outputs that are in the well's depth unit. */
    public static final List<Output> LENGTHS = List.of(TVD, TVDSS, NORTH, EAST);

    private static final double DOGLEG_METRES = 30;
    // A survey tool sits this far behind the bit, so a last station that near to the end of the logs is usual.
    private static final double USUAL_SHORTFALL_METRES = 30;
    // With less tilt than this, 100 m of hole loses under 0.4 m of vertical depth.
    private static final double NEARLY_VERTICAL_DEGREES = 5;

    private static final MethodInfo INFO = new MethodInfo(
            "well-path",
            "Well path",
            "Vertical depths, offsets from the wellhead and dogleg severity, from a deviation survey. Between stations the hole is a circular arc.",
            "Minimum curvature, as in Sawaryn and Thorogood, A Compendium of Directional Calculations Based on the Minimum Curvature Method",
            List.of(Family.TVD),
            PathParameters.OF_ONE_WELL,
            List.of(TVD, TVDSS, NORTH, EAST, DLS));

    @Override
    public MethodInfo info() {
        return INFO;
    }

    @Override
    public void run(Run run) {
        WellPath path = run.well().path();
        Datum datum = run.well().datum();
        for (Segment segment : run.segments()) {
            if (datum.hasElevation()) {
                run.assume(
                        PathParameters.ELEVATION,
                        segment,
                        Statistics.text(datum.elevation(), 7),
                        "from the well's datum");
            }
            if (datum.hasGround()) {
                run.assume(PathParameters.GROUND, segment, Statistics.text(datum.ground(), 7), "from the well's datum");
            }
        }
        if (datum.ground() > datum.elevation()) {
            Advice.toSet(PathParameters.GROUND, PathParameters.ELEVATION)
                    .warn(
                            run,
                            "The ground (" + Statistics.text(datum.ground(), 6) + " m) is above the depth reference ("
                                    + Statistics.text(datum.elevation(), 6)
                                    + " m). A seabed needs a negative ground.elevation.");
        }
        boolean isTakenAsVertical = path.source() == WellPath.Source.TAKEN_AS_VERTICAL;
        if (isTakenAsVertical) {
            run.assumed("The well has no survey and no TVD curve, so it is taken to be vertical.");
        }
        if (path.survey().isPresent() || (path.ownScale() == DepthScale.TVDSS && path.has(DepthScale.TVD))) {
            run.defer(TVD, () -> path.series(DepthScale.TVD));
            run.explain(
                    TVD,
                    path.survey()
                            .map(survey -> survey.isFromTops()
                                    ? "Interpolated between the vertical depths of the tops"
                                    : "Minimum curvature between the survey's stations")
                            .orElse("TVD = the TVDSS curve + elevation"));
        }
        // A header's elevation alone gives no TVDSS curve, which would be wrong in a deviated well that lacks its
        // survey.
        boolean isWanted = !isTakenAsVertical
                || run.isSet(PathParameters.ELEVATION, run.segments().get(0));
        if (isWanted && path.ownScale() == DepthScale.TVD && path.has(DepthScale.TVDSS)) {
            run.defer(TVDSS, () -> path.series(DepthScale.TVDSS));
            run.explain(TVDSS, "TVDSS = TVD − elevation of the depth reference", PathParameters.ELEVATION);
        }
        path.survey().ifPresent(survey -> follow(run, survey));
    }

    /** The dogleg severity at a measured depth, in the unit of {@link #DLS}. */
    public static double severity(Survey survey, double depth, DepthUnit unit) {
        return survey.dogleg(depth) * DOGLEG_METRES / unit.metres();
    }

    private static void follow(Run run, Survey survey) {
        DepthAxis depth = run.depth();
        if (!run.well().datum().hasElevation()) {
            Advice.toSet(PathParameters.ELEVATION)
                    .minor()
                    .warn(
                            run,
                            "There is no TVDSS, because the elevation of the depth reference is not known. Set datum.elevation.");
        }
        if (survey.hasAzimuth()) {
            run.derive(NORTH, i -> survey.at(depth.at(i)).north());
            run.derive(EAST, i -> survey.at(depth.at(i)).east());
            run.derive(DLS, i -> severity(survey, depth.at(i), depth.unit()));
            run.explain(NORTH, "Minimum curvature between the survey's stations");
            run.explain(EAST, "Minimum curvature between the survey's stations");
            run.explain(DLS, "The angle through which the hole turns between two stations, for each 30 m");
        }
        if (survey.isFromTops()) {
            run.assumed("The well has no survey, so its vertical depths are interpolated between those of its tops.");
        }
        String unit = " " + depth.unit().symbol();
        Survey.Station first = survey.stations().get(0);
        Survey.Station last = survey.stations().get(survey.stations().size() - 1);
        if (first.depth() > 0 && first.tvd() == first.depth() && first.inclination() > NEARLY_VERTICAL_DEGREES) {
            Advice.toOpen(Advice.Remedy.SURVEY)
                    .warn(
                            run,
                            "The survey starts at " + Statistics.text(first.depth(), 6) + unit
                                    + ", already inclined by "
                                    + Statistics.text(first.inclination(), 3)
                                    + " degrees. The hole above is taken to be vertical, so TVD may be too deep.",
                            "Add the upper stations, or a TVD column.");
        } else if (first.depth() > depth.top()) {
            run.assumed("The survey starts at " + Statistics.text(first.depth(), 6) + unit
                    + ", below the top of the logs. The hole above is taken to be straight.");
        }
        // Feet read as metres make a survey 3.28 times too long.
        if (run.well().survey().orElseThrow().unit().isEmpty()
                && depth.unit() == DepthUnit.METRE
                && last.depth() > 3 * depth.base()) {
            Advice.toOpen(Advice.Remedy.SURVEY)
                    .warn(
                            run,
                            "The survey states no unit, and reaches " + Statistics.text(last.depth(), 6)
                                    + ", far below the logs.",
                            "If it is in feet, say so in its heading, as in MD [ft].");
        }
        if (last.depth() < depth.base()) {
            String sentence = (survey.isFromTops() ? "The path made from the tops" : "The survey") + " ends at "
                    + Statistics.text(last.depth(), 6) + unit + ", which is "
                    + Statistics.text(depth.base() - last.depth(), 4) + unit
                    + " short of the base of the logs. Below it the hole is taken to go straight on, inclined by "
                    + Statistics.text(last.inclination(), 3) + " degrees.";
            if ((depth.base() - last.depth()) * depth.unit().metres() > USUAL_SHORTFALL_METRES) {
                Advice.toOpen(Advice.Remedy.SURVEY)
                        .at(List.of(new Interval(last.depth(), depth.base())))
                        .warn(run, sentence);
            } else {
                run.assumed(sentence);
            }
            Marks beyond = run.flag(Flag.on(
                    TVD,
                    survey.isFromTops()
                            ? "below the last top that lists a vertical depth"
                            : "below the last survey station"));
            IntStream.range(depth.to(last.depth()), depth.size()).forEach(beyond::set);
        }
    }
}
