package org.poreline.height.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.poreline.core.internal.CorePlugs;
import org.poreline.height.internal.HeightFunction.Point;
import org.poreline.method.Output;
import org.poreline.method.Result;
import org.poreline.permeability.internal.PermeabilityParameters;
import org.poreline.pressure.internal.PressureParameters;
import org.poreline.saturation.CoreSamples;
import org.poreline.well.CoreTable;
import org.poreline.well.Curve;
import org.poreline.well.DepthAxis;
import org.poreline.well.Series;
import org.poreline.well.Unit;

/** The saturations that a height function is fitted to, with the rock and the height of each. */
final class HeightData {
    /** Rock at a depth, m TVDSS, with its saturation. */
    record Sample(int index, double subsea, double porosity, double permeability, double sw) {}

    private static final double PASCALS_PER_METRE = 9806.65;
    private static final double TIGHTEST = 0.08;
    private static final double SHALIEST = 0.4;
    private static final int MOST_SAMPLES = 1500;

    private final Result result;
    private final Series subsea;
    private final Series porosity;
    private final Series permeability;
    private final Series contrast;
    private final Series gasContrast;
    private final Series gasOil;
    private final Series tension;

    HeightData(Result result, Series subsea) {
        this.result = result;
        this.subsea = subsea;
        porosity = result.series(Output.PHIT);
        permeability = result.series(PermeabilityParameters.PERM);
        contrast = result.series(HeightParameters.CONTRAST);
        gasContrast = result.series(HeightParameters.GAS_CONTRAST);
        gasOil = result.series(PressureParameters.GAS_OIL);
        tension = result.series(HeightParameters.TENSION);
    }

    Sample at(int index, double sw) {
        return new Sample(index, subsea.at(index), porosity.at(index), permeability.at(index), sw);
    }

    Point point(Sample sample, double level) {
        int i = sample.index;
        double gas = gasOil.at(i) > sample.subsea ? Math.min(gasOil.at(i), level) - sample.subsea : 0;
        double height = level - sample.subsea + Math.max(0, gas) * (gasContrast.at(i) / contrast.at(i) - 1);
        return new Point(
                height,
                contrast.at(i) * PASCALS_PER_METRE * height / (tension.at(i) / 1000),
                sample.porosity,
                sample.permeability,
                sample.sw);
    }

    /** Core saturations with the logs at their depths, since the function is used on logs. */
    List<Sample> core() {
        DepthAxis depth = result.well().depth();
        return CoreSamples.waterSaturation(result).stream()
                .flatMap(points -> IntStream.range(0, points.size())
                        .filter(k -> points.depths().at(k) >= depth.top()
                                && points.depths().at(k) <= depth.base())
                        .mapToObj(k -> at(
                                depth.nearest(points.depths().at(k)),
                                points.values().at(k))))
                .filter(HeightData::isComplete)
                .sorted(Comparator.comparingInt(Sample::index))
                .toList();
    }

    /** The resistivity saturation of reservoir rock in good hole, thinned evenly. */
    List<Sample> log(IntPredicate isWanted) {
        Series sw = result.series(Output.SWT);
        Series vsh = result.series(Output.VSH);
        Series badHole = result.series(Output.BADHOLE);
        List<Sample> all = IntStream.range(0, sw.size())
                .filter(i -> isWanted.test(i)
                        && porosity.at(i) >= TIGHTEST
                        && !(vsh.at(i) > SHALIEST)
                        && !(badHole.at(i) > 0))
                .mapToObj(i -> at(i, sw.at(i)))
                .filter(HeightData::isComplete)
                .toList();
        int stride = all.size() / MOST_SAMPLES + 1;
        return IntStream.range(0, all.size() / stride)
                .mapToObj(k -> all.get(k * stride))
                .toList();
    }

    private static boolean isComplete(Sample sample) {
        return sample.porosity > 0 && Double.isFinite(sample.subsea + sample.permeability + sample.sw);
    }

    /** Laboratory curves, converted to the reservoir's fluids. They need no free-water level. */
    List<Point> capillary(Consumer<String> warn) {
        List<Point> points = new ArrayList<>();
        Unit wanted = Unit.of("Pa");
        for (CoreTable table :
                result.well().cores().stream().filter(CorePlugs::isCapillary).toList()) {
            Curve pressure = CorePlugs.capillaryPressure(table).orElseThrow();
            Optional<Unit> unit = Unit.parse(pressure.unit()).filter(wanted::convertsTo);
            Optional<Curve> sw = table.fraction("SW", "WATER_SATURATION");
            if (unit.isEmpty()
                    || sw.isEmpty()
                    || table.porosity().isEmpty()
                    || CorePlugs.permeability(table).isEmpty()) {
                warn.accept("The capillary pressures of " + table.name()
                        + " are not used. They need a unit in their heading, and the columns SW, POROSITY and PERM.");
                continue;
            }
            List<CorePlugs.Plug> plugs = CorePlugs.of(result, table);
            CorePlugs.Plug plug = plugs.get(0);
            for (int row = 0; row < table.rowCount(); row++) {
                // Laboratories list a plug's porosity and permeability once, above its curve.
                plug = Double.isNaN(plugs.get(row).porosity() + plugs.get(row).permeability()) ? plug : plugs.get(row);
                double curvature = unit.get().convert(pressure.values().at(row), wanted)
                        / (CorePlugs.setting(result, HeightParameters.LABORATORY_TENSION, plug.depth()) / 1000);
                double height = curvature
                        * (CorePlugs.setting(result, HeightParameters.TENSION, plug.depth()) / 1000)
                        / (CorePlugs.setting(result, HeightParameters.CONTRAST, plug.depth()) * PASCALS_PER_METRE);
                points.add(new Point(
                        height,
                        curvature,
                        plug.porosity(),
                        plug.permeability(),
                        sw.get().values().at(row)));
            }
        }
        points.removeIf(point -> !(point.leverett() > 0 && point.sw() >= 0 && point.sw() <= 1));
        return points;
    }
}
