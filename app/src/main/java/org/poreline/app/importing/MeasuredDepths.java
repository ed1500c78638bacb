package org.poreline.app.importing;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.poreline.app.project.ProjectWell;
import org.poreline.logs.Top.Reference;
import org.poreline.well.DepthScale;
import org.poreline.well.WellPath;

/** Puts depths that a table gives vertically, or as elevations, along the well's hole. */
final class MeasuredDepths {
    private MeasuredDepths() {}

    /**
     * How to place each depth, which is said in the remarks.
     *
     * @param depths the table's, in the well's depth unit; they show which sign it gives to a depth below sea level
     * @param what they are the depths of, such as "tops"
     * @return NaN for a depth that the hole never reaches
     */
    static DoubleUnaryOperator of(ProjectWell well, Reference stated, double[] depths, String what, Remarks remarks) {
        double[] known = DoubleStream.of(depths).filter(Double::isFinite).toArray();
        boolean isNegative =
                2 * DoubleStream.of(known).filter(depth -> depth < 0).count() > known.length;
        if (stated == Reference.MEASURED && !isNegative) {
            return depth -> depth;
        }
        DepthScale scale = stated == Reference.VERTICAL && !isNegative ? DepthScale.TVD : DepthScale.TVDSS;
        String kind = stated == Reference.MEASURED || (stated == Reference.VERTICAL && isNegative)
                ? "are negative, so they look like elevations"
                : stated == Reference.ELEVATION
                        ? "are elevations"
                        : scale == DepthScale.TVD ? "are vertical depths" : "are depths below sea level";
        WellPath path = well.path();
        if (!path.has(scale)) {
            throw remarks.refusal("Its " + what + " " + kind + ", and the well has no datum to place them by. Set"
                    + " datum.elevation, or give measured depths.");
        }
        // Programs differ in the sign of TVDSS, and on high ground either sign can be true.
        double sign = stated == Reference.SUBSEA
                ? (reached(well, known, -1) > reached(well, known, 1)
                                || (reached(well, known, -1) == reached(well, known, 1) && isNegative)
                        ? -1
                        : 1)
                : scale == DepthScale.TVD ? 1 : -1;
        remarks.warn("Its " + what + " " + kind + (stated == Reference.SUBSEA && sign < 0 ? ", negative downward" : "")
                + ". They were turned into measured depths"
                + (path.source() == WellPath.Source.TAKEN_AS_VERTICAL
                        ? " as if the well were vertical. If it is not, import its survey and then this file again."
                        : " along the well's path."));
        return depth -> Double.isNaN(depth) ? depth : Math.rint(path.measured(scale, sign * depth) * 1e3) / 1e3;
    }

    /** How many of the depths lie between the depth reference and the base of the logs, with that sign. */
    private static long reached(ProjectWell well, double[] depths, double sign) {
        WellPath path = well.path();
        double top = path.to(DepthScale.TVDSS, 0);
        double base = path.to(DepthScale.TVDSS, well.well().depth().base());
        return DoubleStream.of(depths)
                .filter(depth -> sign * depth >= top && sign * depth <= base)
                .count();
    }
}
