package org.poreline.app.summary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.poreline.app.json.JsonFields;
import org.poreline.coresonic.CoreVelocities;
import org.poreline.coresonic.Regression;
import org.poreline.elastic.Plug;
import org.poreline.indicators.Boundary;
import org.poreline.indicators.DryRatio;
import org.poreline.indicators.Ranking;
import org.poreline.indicators.Reflectivity;
import org.poreline.indices.FluidIndex;
import org.poreline.indices.IndexModel;
import org.poreline.logs.Table;
import org.poreline.well.Statistics;

/** The findings of rock physics as tables. */
public final class RockTables {
    private RockTables() {}

    public static Table merits(IndexModel model) {
        return new TableBuilder<>("Indices, most sensitive first", model.ranking())
                .text("index", "Index", merit -> merit.index().label())
                .number("sensitivity", "Fall to Sw = 0", "v/v", IndexModel.Merit::sensitivity)
                .number("porosityDependence", "Porosity dependence", "v/v", IndexModel.Merit::porosityDependence)
                .build();
    }

    public static Table indices(IndexModel model) {
        record Point(double porosity, double sw) {}
        List<Point> points = new ArrayList<>();
        IndexModel.POROSITIES.forEach(porosity ->
                IntStream.rangeClosed(0, 10).forEach(k -> points.add(new Point(porosity, k / 10.0))));
        TableBuilder<Point> table = new TableBuilder<>("Index against Sw", points)
                .number("porosity", "Porosity", "v/v", Point::porosity)
                .number("sw", "Sw", "v/v", Point::sw);
        for (FluidIndex index : FluidIndex.values()) {
            table.number(index.output().mnemonic(), index.label(), "", at -> model.index(index, at.porosity, at.sw));
        }
        return table.build();
    }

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

    public static Table ranking(Ranking ranking) {
        return new TableBuilder<>("Indicators, best first", ranking.scores())
                .text("indicator", "Indicator", score -> score.indicator().label())
                .number("coefficient", "Dillon", "", Ranking.Score::coefficient)
                .number("water", "Water", "", Ranking.Score::water)
                .number("hydrocarbon", "Hydrocarbon", "", Ranking.Score::hydrocarbon)
                .number("deviation", "Its scatter", "", Ranking.Score::deviation)
                .text("unit", "Unit", score -> score.indicator().unit())
                .build();
    }

    /** What was ranked, the best c, and whether the ranking can be read as one of fluids. */
    public static String verdict(Ranking ranking) {
        DryRatio best = new DryRatio(ranking.bestC());
        String scan = ranking.hasBestC()
                ? "The best c is " + Statistics.text(best.c(), 3) + ", where ρf scores "
                        + Statistics.text(ranking.bestCoefficient(), 3)
                        + " (dry Vp/Vs " + Statistics.text(best.vpVs(), 3)
                        + ", Poisson's ratio " + Statistics.text(best.poisson(), 2) + ", K/μ "
                        + Statistics.text(best.bulkOverShear(), 3) + ", λ/μ "
                        + Statistics.text(best.lambdaOverShear(), 2) + ")."
                : "There is no best c: ρf has no peak between 1.34 and 4.";
        return ranking.waterCount() + " water and " + ranking.hydrocarbonCount() + " hydrocarbon samples, c = "
                + Statistics.text(ranking.c(), 4) + ". " + scan
                + (ranking.isLedByRock() ? " μ outranks ρf, so the two sets differ more in rock than in fluid." : "");
    }

    public static Table boundaries(List<Boundary> cases) {
        return new TableBuilder<>("The boundary", cases)
                .text("fluid", "Fluid", Boundary::fluid)
                .number("intercept", "Intercept", "", one -> Reflectivity.intercept(one.upper(), one.lower()))
                .number("gradient", "Gradient", "", one -> Reflectivity.gradient(one.upper(), one.lower()))
                .number("fluidFactor", "Fluid factor", "", one -> Reflectivity.fluidFactor(one.upper(), one.lower()))
                .number("upperVp", "Vp above", "km/s", one -> one.upper().vp())
                .number("upperVs", "Vs above", "km/s", one -> one.upper().vs())
                .number("upperDensity", "ρ above", "g/cm3", one -> one.upper().density())
                .number("lowerVp", "Vp below", "km/s", one -> one.lower().vp())
                .number("lowerVs", "Vs below", "km/s", one -> one.lower().vs())
                .number("lowerDensity", "ρ below", "g/cm3", one -> one.lower().density())
                .build();
    }

    public static Table reflectivity(List<Boundary> cases) {
        record Line(Boundary boundary, double degrees) {}
        List<Line> lines = new ArrayList<>();
        cases.forEach(one -> IntStream.rangeClosed(0, 4).forEach(k -> lines.add(new Line(one, 10 * k))));
        TableBuilder<Line> table = new TableBuilder<>("Reflection coefficient", lines)
                .text("fluid", "Fluid", line -> line.boundary.fluid())
                .number("angle", "Angle", "degrees", Line::degrees);
        for (Reflectivity form : Reflectivity.values()) {
            table.number(
                    JsonFields.word(form), form.label(), "", line -> line.boundary.reflectivity(form, line.degrees));
        }
        return table.build();
    }
}
