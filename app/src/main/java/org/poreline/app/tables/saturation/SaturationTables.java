package org.poreline.app.tables.saturation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.poreline.app.tables.TableBuilder;
import org.poreline.app.tables.core.CoreTables;
import org.poreline.logs.Table;
import org.poreline.method.Output;
import org.poreline.method.Result;
import org.poreline.pay.ModelTrial;
import org.poreline.pay.ZoneSummary;
import org.poreline.saturation.Brine;
import org.poreline.saturation.Pickett;
import org.poreline.saturation.SaturationMethods;

/** Water, Pickett and model findings as tables. */
public final class SaturationTables {

    private record Line(String name, Pickett line, double samples, String doubt) {}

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

    /** The pay by each saturation model, with its error against the core's saturations. */
    public static Table models(Result result, Optional<String> zone) {
        record Trial(String model, ZoneSummary summary, double coreError) {}
        String length = result.well().depth().unit().symbol();
        List<Trial> trials = new ArrayList<>();
        for (String model : SaturationMethods.comparedModels().keySet()) {
            Result trial = ModelTrial.of(result, model);
            double error = CoreTables.comparisons(trial, zone).stream()
                    .filter(one -> one.log().equals(Output.SWT))
                    .mapToDouble(one -> one.match().meanAbsoluteError())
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
