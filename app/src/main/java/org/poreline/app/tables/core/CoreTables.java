package org.poreline.app.tables.core;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.poreline.app.tables.TableBuilder;
import org.poreline.interpretation.Zone;
import org.poreline.logs.Table;
import org.poreline.method.Output;
import org.poreline.method.Result;
import org.poreline.saturation.CoreFit;
import org.poreline.saturation.CorePoints;
import org.poreline.saturation.CoreSamples;
import org.poreline.well.Interval;
import org.poreline.well.Well;

/** Core against the logs, and the laws fitted to core, as tables. */
public final class CoreTables {
    private CoreTables() {}

    /** One kind of core measurement against the log of total porosity or total saturation. */
    public record Comparison(Output log, CorePoints.Match match) {}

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

    private record Fitted(String law, CoreFit fit, double a, double m, double n) {}
}
