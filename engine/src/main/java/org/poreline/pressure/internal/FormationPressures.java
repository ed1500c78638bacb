package org.poreline.pressure.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.poreline.datasets.internal.DataKind;
import org.poreline.interpretation.Settings;
import org.poreline.method.Method;
import org.poreline.method.MethodInfo;
import org.poreline.method.Parameter;
import org.poreline.method.Run;
import org.poreline.method.Segment;
import org.poreline.method.internal.Advice;
import org.poreline.path.internal.PathParameters;
import org.poreline.well.DepthAxis;
import org.poreline.well.DepthScale;
import org.poreline.well.Family;
import org.poreline.well.Interval;
import org.poreline.well.Series;
import org.poreline.well.Well;
import org.poreline.well.WellPath;

/** Finds the fluid columns in a well's pressure points, and the pore pressure that they give along the hole. */
public final class FormationPressures implements Method {
    /**
     * A detail of the result.
     *
     * @param vertical each sample's depth on the points' vertical scale, m
     * @param megapascals the pore pressure; NaN far from the points
     */
    public record AlongHole(Series vertical, Series megapascals) {}

    private static final MethodInfo INFO = new MethodInfo(
            "formation-pressures",
            "Formation pressures",
            "Divides formation-tester points into fluid lines and outliers, and gives each fluid's density, the contacts and the seals."
                    + " The lines replace the hydrostatic pore pressure within 100 m of their points.",
            "Hydrostatics, with lines fitted by least squares",
            List.of(Family.TVD),
            List.of(
                    PressureParameters.USE,
                    PressureParameters.LINES,
                    PressureParameters.EXCLUDED,
                    PressureParameters.INCLUDED),
            List.of());

    @Override
    public MethodInfo info() {
        return INFO;
    }

    @Override
    public void run(Run run) {
        PressureProfile.of(run.well(), overrides(run)).ifPresent(profile -> {
            run.attach(profile);
            Series vertical = verticalDepths(run, profile);
            List<Interval> extents =
                    profile.columns().stream().map(profile::extent).toList();
            run.attach(new AlongHole(vertical, run.result().bySegment(segment -> {
                boolean isUsed = !run.text(PressureParameters.USE, segment).equals("nothing");
                return i -> {
                    for (int k = 0; isUsed && k < extents.size(); k++) {
                        if (extents.get(k).contains(vertical.at(i))) {
                            return profile.columns().get(k).at(vertical.at(i)) / 10;
                        }
                    }
                    return Double.NaN;
                };
            })));
            report(run, profile);
        });
    }

    // They are set for the well, since the points are not divided by zone.
    private static Settings overrides(Run run) {
        Segment well = new Segment(Optional.empty(), 0, run.size());
        return new Settings(PressureParameters.OF_ONE_WELL.stream()
                .collect(Collectors.toMap(Parameter::key, parameter -> run.text(parameter, well))));
    }

    // Where the well has no path of its own, points that list both depths give it one near themselves.
    private static Series verticalDepths(Run run, PressureProfile profile) {
        WellPath path = run.well().path();
        double metres = run.depth().unit().metres();
        Series own = path.series(path.has(DepthScale.TVDSS) ? DepthScale.TVDSS : path.ownScale());
        List<PressurePoint> ties = profile.points().stream()
                .filter(point -> Double.isFinite(point.measured() + point.vertical()))
                .sorted(Comparator.comparingDouble(PressurePoint::measured))
                .toList();
        boolean isSameScale = path.has(DepthScale.TVDSS) || !profile.isSubsea();
        if ((path.isSurveyed() && isSameScale)
                || ties.size() < 2
                || ties.get(0).measured() == ties.get(ties.size() - 1).measured()) {
            return Series.compute(run.size(), i -> isSameScale ? own.at(i) * metres : Double.NaN);
        }
        PressurePoint first = ties.get(0);
        PressurePoint last = ties.get(ties.size() - 1);
        DepthAxis depth = run.depth();
        return Series.compute(run.size(), i -> {
            PressurePoint above = first;
            PressurePoint below = last;
            boolean isAmong = depth.at(i) > first.measured() && depth.at(i) < last.measured();
            for (int k = 1; isAmong && below.measured() > depth.at(i) && k < ties.size() - 1; k++) {
                above = ties.get(k).measured() <= depth.at(i) ? ties.get(k) : above;
                below = ties.get(k).measured() > depth.at(i) && below.equals(last) ? ties.get(k) : below;
            }
            return above.vertical()
                    + (below.vertical() - above.vertical())
                            * (depth.at(i) - above.measured())
                            / (below.measured() - above.measured());
        });
    }

    private static void report(Run run, PressureProfile profile) {
        Well well = run.well();
        if (!profile.isSubsea()) {
            Advice.toSet(PathParameters.ELEVATION)
                    .minor()
                    .warn(
                            run,
                            "The height of the depth reference is not known, so the pressure points are plotted on TVD and give no contact to the logs. Set datum.elevation.");
        }
        boolean hasOwnVertical = DataKind.PRESSURES.pointsIn(well).stream()
                .allMatch(table -> table.scale() != DepthScale.MD
                        || table.column(DataKind.SUBSEA, DataKind.VERTICAL).isPresent());
        if (!hasOwnVertical && well.path().source() == WellPath.Source.TAKEN_AS_VERTICAL) {
            Advice.toOpen(Advice.Remedy.SURVEY)
                    .warn(
                            run,
                            "The pressure points are on measured depth, and the well has no survey. If the hole is deviated, every density is too low, and water can read as oil.");
        }
        if (profile.columns().isEmpty()) {
            Advice.toOpen(Advice.Remedy.PRESSURES)
                    .minor()
                    .warn(run, "No two pressure points lie on a fluid's line, so they give no density and no contact.");
        } else if (!profile.rejected().isEmpty()) {
            run.assumed(profile.rejected().size() + " of " + profile.points().size()
                    + " pressure points are on no line, and are not used.");
        }
    }
}
