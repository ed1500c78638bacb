package org.poreline.app.tables.indicators;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.poreline.app.json.JsonFields;
import org.poreline.app.tables.TableBuilder;
import org.poreline.indicators.Boundary;
import org.poreline.indicators.DryRatio;
import org.poreline.indicators.Indicator;
import org.poreline.indicators.Ranking;
import org.poreline.indicators.Reflectivity;
import org.poreline.indicators.internal.RockSets;
import org.poreline.logs.Table;
import org.poreline.well.Statistics;

/** The ranking of hydrocarbon indicators, and reflectivity, as tables. */
public final class IndicatorTables {
    private IndicatorTables() {}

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

    /** ρf in both sets as c changes: Russell's Table 3. */
    public static Table againstC(RockSets sets) {
        return new TableBuilder<>("ρf against c, in " + Indicator.RHO_F.unit(), sets.scan(10))
                .number("c", "c", "", RockSets.Trial::c)
                .number("coefficient", "Dillon", "", RockSets.Trial::coefficient)
                .number("water", "Water", "", RockSets.Trial::water)
                .number("waterDeviation", "Its scatter", "", RockSets.Trial::waterDeviation)
                .number("hydrocarbon", "Hydrocarbon", "", RockSets.Trial::hydrocarbon)
                .number("deviation", "Its scatter", "", RockSets.Trial::deviation)
                .build();
    }

    /** Each indicator's coefficient at each pressure; no rows unless there are two pressures. */
    public static Table againstPressure(Map<Double, RockSets> sets) {
        TableBuilder<RockSets.Trend> table = new TableBuilder<>(
                        "Dillon's coefficient by pressure",
                        RockSets.trends(sets.size() < 2 ? List.of() : sets.values()))
                .text("indicator", "Indicator", trend -> trend.indicator().label());
        List<Double> pressures = List.copyOf(sets.keySet());
        for (int k = 0; k < pressures.size(); k++) {
            int at = k;
            String name = Statistics.text(pressures.get(k), 6);
            table.number(
                    name + "MPa",
                    name + " MPa",
                    "",
                    trend -> trend.coefficients().at(at));
        }
        return table.build();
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
                + (ranking.isLedByRock()
                        ? " μ scores higher than ρf, so the two sets differ more in their rock than in their fluid."
                        : "");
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
