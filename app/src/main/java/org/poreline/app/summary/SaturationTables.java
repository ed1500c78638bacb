package org.poreline.app.summary;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.poreline.interpretation.Zone;
import org.poreline.logs.Table;
import org.poreline.method.Output;
import org.poreline.method.Result;
import org.poreline.pay.ModelTrial;
import org.poreline.pay.ZoneSummary;
import org.poreline.saturation.Brine;
import org.poreline.saturation.CoreFit;
import org.poreline.saturation.CorePoints;
import org.poreline.saturation.CoreSamples;
import org.poreline.saturation.Pickett;
import org.poreline.saturation.SaturationMethods;
import org.poreline.well.Interval;
import org.poreline.well.Well;

/** Water, Pickett, core and model findings as tables. */
public final class SaturationTables {
    /** One kind of core measurement against the log of total porosity or total saturation. */
    public record Comparison(Output log, CorePoints.Match match) {}

    private record Line(String name, Pickett line, double samples, String doubt) {}

    private record Fitted(String law, CoreFit fit, double a, double m, double n) {}

    private record Water(double temperature, double resistivity) {}

    private SaturationTables() {}

    /** A water's resistivity and salinity, at each temperature in °C. */
    public static Table water(double resistivity, double measuredAt, List<Double> temperatures) {
        return new TableBuilder<>(
                        "Water",
                        temperatures.stream()
                                .map(wanted -> new Water(wanted, Brine.atTemperature(resistivity, measuredAt, wanted)))
                                .toList())
                .number("temperature", "Temperature", "°C", Water::temperature)
                .number("rw", "Rw", "ohm.m", Water::resistivity)
                .number(
                        "salinity",
                        "Salinity",
                        "ppm NaCl",
                        water -> 100 * Math.rint(Brine.salinity(resistivity, measuredAt) / 100))
                .build();
    }

    /** The water line in use at a sample, and the one fitted to the pick. */
    public static Table pickett(Result result, int index) {
        List<Line> lines = new ArrayList<>(List.of(new Line("In use", Pickett.at(result, index), Double.NaN, "")));
        Pickett.fit(result, result.segmentAt(index))
                .ifPresent(fit -> lines.add(new Line("Fitted to the pick", fit.line(), fit.samples(), fit.doubt())));
        return new TableBuilder<>("Water lines", lines)
                .text("line", "Line", Line::name)
                .number("a", "a", "", line -> line.line.a())
                .number("m", "m", "", line -> line.line.m())
                .number("rw", "Rw", "ohm.m", line -> line.line.rw())
                .number("samples", "Samples", "", Line::samples)
                .text("doubt", "Doubt", Line::doubt)
                .build();
    }

    /** The core's porosities and water saturations in a zone, or with none in the whole well, each against its log. */
    public static List<Comparison> comparisons(Result result, Optional<String> zone) {
        Optional<Interval> interval =
                zone.flatMap(result.interpretation()::zone).map(Zone::interval);
        return Stream.of(Output.PHIT, Output.SWT)
                .flatMap(log -> (log.equals(Output.PHIT)
                                ? CoreSamples.porosity(result)
                                : CoreSamples.waterSaturation(result))
                        .stream()
                                .map(points -> interval.map(points::within).orElse(points))
                                .filter(points -> points.size() > 0)
                                .map(points -> new Comparison(
                                        log, points.match(result.well().depth(), result.series(log)))))
                .toList();
    }

    public static Table errors(List<Comparison> comparisons) {
        return new TableBuilder<>("Core against log", comparisons)
                .text("core", "Core", one -> one.match.core().label())
                .text("log", "Log", one -> one.log.mnemonic())
                .number("points", "Points", "", one -> one.match.core().size())
                .number("compared", "Compared", "", one -> one.match.count())
                .number("meanAbsoluteError", "Mean abs. error", "v/v", one -> one.match.meanAbsoluteError())
                .number("bias", "Bias", "v/v", one -> one.match.bias())
                .number("rootMeanSquare", "RMS error", "v/v", one -> one.match.rootMeanSquare())
                .build();
    }

    /** Every core porosity, water saturation and oil saturation. */
    public static Table corePoints(Result result, Optional<String> zone) {
        record Point(String label, double depth, double value) {}
        Optional<Interval> interval =
                zone.flatMap(result.interpretation()::zone).map(Zone::interval);
        List<Point> points = Stream.of(
                        CoreSamples.porosity(result),
                        CoreSamples.waterSaturation(result),
                        CoreSamples.oilSaturation(result))
                .flatMap(List::stream)
                .map(core -> interval.map(core::within).orElse(core))
                .flatMap(core -> IntStream.range(0, core.size())
                        .mapToObj(k -> new Point(
                                core.label(), core.depths().at(k), core.values().at(k))))
                .toList();
        return new TableBuilder<>("Core points", points)
                .text("core", "Core", Point::label)
                .number("depth", "Depth", result.well().depth().unit().symbol(), Point::depth)
                .number("value", "Value", "v/v", Point::value)
                .build();
    }

    /** Archie's constants as fitted to the well's core. It has no rows if the core has no electrical measurements. */
    public static Table archieFits(Well well) {
        double none = Double.NaN;
        List<Fitted> fits = new ArrayList<>();
        CoreFit.formationFactor(well, true)
                .ifPresent(fit -> fits.add(new Fitted("F = a / phi^m", fit, fit.factor(), fit.exponent(), none)));
        CoreFit.formationFactor(well, false)
                .ifPresent(fit -> fits.add(new Fitted("F = 1 / phi^m", fit, 1, fit.exponent(), none)));
        CoreFit.resistivityIndex(well)
                .ifPresent(fit -> fits.add(new Fitted("RI = 1 / Sw^n", fit, none, none, fit.exponent())));
        return new TableBuilder<>("Archie fits", fits)
                .text("law", "Law", Fitted::law)
                .number("a", "a", "", Fitted::a)
                .number("m", "m", "", Fitted::m)
                .number("n", "n", "", Fitted::n)
                .number("samples", "Samples", "", one -> one.fit.x().size())
                .number("scatter", "Scatter", "v/v", one -> one.fit.scatter())
                .build();
    }

    /** The pay by each saturation model, with its error against the core's saturations. */
    public static Table models(Result result, Optional<String> zone) {
        record Trial(String model, ZoneSummary summary, double coreError) {}
        String length = result.well().depth().unit().symbol();
        List<Trial> trials = new ArrayList<>();
        for (String model : SaturationMethods.comparedModels().keySet()) {
            Result trial = ModelTrial.of(result, model);
            double error = comparisons(trial, zone).stream()
                    .filter(one -> one.log.equals(Output.SWT))
                    .mapToDouble(one -> one.match.meanAbsoluteError())
                    .findFirst()
                    .orElse(Double.NaN);
            trials.add(new Trial(model, ZoneSummary.of(trial, zone), error));
        }
        return new TableBuilder<>("Saturation models", trials)
                .text("model", "Model", Trial::model)
                .number("pay", "Pay", length, one -> one.summary.pay().thickness())
                .number("paySw", "Pay Sw", "v/v", one -> one.summary.pay().waterSaturation())
                .number("hydrocarbonPoreThickness", "HCPT", length, one -> one.summary.hydrocarbonPoreThickness())
                .number("coreError", "Core error", "v/v", Trial::coreError)
                .number("netWithoutSw", "Net, no Sw", length, one -> one.summary.netWithoutSaturation())
                .text("curves", "Curves", one -> one.summary.curves())
                .build();
    }
}
