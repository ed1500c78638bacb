package org.poreline.fluidcall;

import java.util.ArrayList;
import java.util.List;
import org.poreline.elastic.RockLogs;
import org.poreline.elastic.Screen;
import org.poreline.method.Segment;
import org.poreline.well.DepthAxis;

/**
 * About a metre of unbroken reservoir rock, the resolution of a sonic array, with the means of its logs.
 *
 * @param from its first sample
 * @param to one past its last
 * @param stiffness Ksat/G, which is (Vp/Vs)² − 4/3 and so owes nothing to the density log
 * @param unevenness the range of porosity within reach of the sonic array
 */
record Cell(
        int from,
        int to,
        double metres,
        double stiffness,
        double shear,
        double mineral,
        double porosity,
        double vsh,
        double separation,
        double unevenness) {
    private static final double METRES = 1;

    /** The reservoir rock of a zone, with each bed cut into equal cells. */
    static List<Cell> of(Segment segment, DepthAxis depth, Screen screen, RockLogs logs) {
        List<Cell> cells = new ArrayList<>();
        for (int top = segment.from(), base; top < segment.to(); top = base) {
            base = top + 1;
            if (!screen.isReservoir(top)) {
                continue;
            }
            while (base < segment.to() && screen.isReservoir(base) && !depth.isGapAfter(base - 1)) {
                base++;
            }
            double metres = depth.metresAt(base - 1) - depth.metresAt(top) + Screen.metres(depth, base - 1);
            long samples = (long) base - top;
            long count = Math.max(1, Math.min(samples, Math.round(metres / METRES)));
            for (long k = 0; k < count; k++) {
                int from = top + (int) (k * samples / count);
                cells.add(average(from, top + (int) ((k + 1) * samples / count), metres / count, logs, depth.size()));
            }
        }
        return cells;
    }

    private static Cell average(int from, int to, double metres, RockLogs logs, int size) {
        double bulk = 0;
        double shear = 0;
        double mineral = 0;
        double porosity = 0;
        double vsh = 0;
        double separation = 0;
        for (int i = from; i < to; i++) {
            bulk += logs.bulk(i);
            shear += logs.shear(i);
            mineral += logs.mineral(i);
            porosity += logs.porosity(i);
            vsh += logs.vsh(i);
            separation += logs.separation(i);
        }
        double least = Double.POSITIVE_INFINITY;
        double most = 0;
        int reach = (to - from) / 2;
        for (int i = Math.max(0, from - reach); i < Math.min(size, to + reach); i++) {
            double phi = logs.porosity(i);
            least = phi < least ? phi : least;
            most = phi > most ? phi : most;
        }
        double share = 1.0 / (to - from);
        return new Cell(
                from,
                to,
                metres,
                bulk / shear,
                shear * share,
                mineral * share,
                porosity * share,
                vsh * share,
                separation * share,
                most - least);
    }

    int middle() {
        return (from + to) >>> 1;
    }
}
