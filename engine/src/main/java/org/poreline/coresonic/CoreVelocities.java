package org.poreline.coresonic;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.poreline.coresonic.internal.CoreSonicParameters;
import org.poreline.coresonic.internal.LocalFlow;
import org.poreline.elastic.Plug;
import org.poreline.elastic.internal.AcousticParameters;
import org.poreline.method.Output;
import org.poreline.method.Result;
import org.poreline.method.Segment;
import org.poreline.rockphysics.Layer;
import org.poreline.saturation.CorePoints;
import org.poreline.well.Series;
import org.poreline.well.Statistics;

/** The plugs with velocities that a part of the well is calibrated on, and what follows from them. */
public record CoreVelocities(List<Plug> plugs, double mineral, double brine, double criticalPorosity) {
    // Quartz, and brine in the laboratory.
    private static final double USUAL_MINERAL = 40;
    private static final double LABORATORY_BRINE = 2.25;

    /** A plug's measured brine-saturated Vp, and as each model predicts it from the dry plug, km/s. */
    public record Prediction(double measured, double gassmann, double unrelaxed) {}

    public CoreVelocities {
        plugs = List.copyOf(plugs);
    }

    /** The plugs at the segment's core.pressure. */
    public static CoreVelocities of(Result result, Segment segment) {
        List<Plug> plugs = Plug.at(
                Plug.in(result.well()),
                result.series(CoreSonicParameters.PRESSURE).at(segment.from()));
        double mineral = plugs.isEmpty() ? Double.NaN : Statistics.typical(result.series(Output.KMA), 50);
        return new CoreVelocities(
                plugs,
                Double.isNaN(mineral) ? USUAL_MINERAL : mineral,
                LABORATORY_BRINE,
                result.series(AcousticParameters.CRITICAL_POROSITY).at(segment.from()));
    }

    public Optional<Regression> fit(Regression.Velocity velocity) {
        return Regression.fit(plugs, velocity::of);
    }

    public List<Prediction> predictions() {
        return plugs.stream()
                .map(plug -> new Prediction(
                        plug.wet().vp(),
                        LocalFlow.relaxedVp(plug, mineral, brine),
                        LocalFlow.unrelaxedVp(plug, mineral, brine, criticalPorosity)))
                .filter(found -> Double.isFinite(found.measured + found.gassmann + found.unrelaxed))
                .toList();
    }

    /** The mean of a model's predictions less the measurements, km/s. */
    public double bias(ToDoubleFunction<Prediction> model) {
        return predictions().stream()
                .mapToDouble(found -> model.applyAsDouble(found) - found.measured)
                .average()
                .orElse(Double.NaN);
    }

    /** A property of the dry and of the brine-saturated plugs that have a depth, to draw over the logs. */
    public List<CorePoints> points(ToDoubleFunction<Layer> property) {
        return Stream.of(
                        points("Brine core", plug -> property.applyAsDouble(plug.wet())),
                        points("Dry core", plug -> property.applyAsDouble(plug.dry())))
                .filter(points -> points.size() > 0)
                .toList();
    }

    private CorePoints points(String label, ToDoubleFunction<Plug> value) {
        List<Plug> placed = plugs.stream()
                .filter(plug -> Double.isFinite(plug.depth() + value.applyAsDouble(plug)))
                .sorted(Comparator.comparingDouble(Plug::depth))
                .toList();
        return new CorePoints(
                label,
                Series.wrap(placed.stream().mapToDouble(Plug::depth).toArray()),
                Series.wrap(placed.stream().mapToDouble(value).toArray()));
    }
}
