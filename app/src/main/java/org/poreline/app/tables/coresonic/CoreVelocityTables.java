package org.poreline.app.tables.coresonic;

import java.util.Arrays;
import java.util.List;
import org.poreline.app.tables.TableBuilder;
import org.poreline.coresonic.CoreVelocities;
import org.poreline.coresonic.Regression;
import org.poreline.elastic.Plug;
import org.poreline.indicators.DryRatio;
import org.poreline.logs.Table;
import org.poreline.well.Statistics;

/** What the velocities measured on core give, as tables. */
public final class CoreVelocityTables {
    private CoreVelocityTables() {}

    /** The fit of each velocity to the core, or the published one where the core does not give it. */
    public static Table regressions(CoreVelocities core) {
        record Line(String name, Regression fit) {}
        List<Line> lines = Arrays.stream(Regression.Velocity.values())
                .map(velocity -> new Line(velocity.label(), core.fit(velocity).orElse(velocity.published())))
                .toList();
        return new TableBuilder<>("Velocity on porosity and clay", lines)
                .text("velocity", "Velocity", Line::name)
                .number("constant", "Constant", "km/s", line -> line.fit.constant())
                .number("porosity", "× φ", "km/s", line -> line.fit.perPorosity())
                .number("clay", "× clay", "km/s", line -> line.fit.perClay())
                .number("error", "Error", "km/s", line -> line.fit.error())
                .text("source", "From", line -> line.fit.samples() == 0 ? "the paper" : line.fit.samples() + " plugs")
                .build();
    }

    /** How far each model is from the measured brine velocities; blank if the core cannot say. */
    public static String dispersion(CoreVelocities core) {
        return core.predictions().isEmpty()
                ? ""
                : "Mean error in brine Vp: Gassmann "
                        + Statistics.text(core.bias(CoreVelocities.Prediction::gassmann), 3)
                        + " km/s, unrelaxed frame "
                        + Statistics.text(core.bias(CoreVelocities.Prediction::unrelaxed), 3)
                        + " km/s.";
    }

    /** The mean c of the dry plugs at each pressure, with its equivalents. */
    public static Table dryRatios(List<Plug> plugs) {
        record Line(double pressure, DryRatio ratio) {}
        List<Double> pressures = Plug.pressures(plugs);
        List<Line> lines = (pressures.isEmpty() ? List.of(Double.NaN) : pressures)
                .stream()
                        .map(pressure -> new Line(pressure, DryRatio.mean(Plug.at(plugs, pressure))))
                        .filter(line -> !Double.isNaN(line.ratio.c()))
                        .toList();
        return new TableBuilder<>("Dry rock by pressure", lines)
                .number("pressure", "Pressure", "MPa", Line::pressure)
                .number("c", "c", "", line -> line.ratio.c())
                .number("vpVs", "Vp/Vs", "", line -> line.ratio.vpVs())
                .number("poisson", "Poisson", "", line -> line.ratio.poisson())
                .number("bulkOverShear", "K/μ", "", line -> line.ratio.bulkOverShear())
                .number("lambdaOverShear", "λ/μ", "", line -> line.ratio.lambdaOverShear())
                .build();
    }
}
