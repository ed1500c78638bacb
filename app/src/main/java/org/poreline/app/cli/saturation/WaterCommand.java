package org.poreline.app.cli.saturation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.poreline.app.cli.Findings;
import org.poreline.app.cli.FindingsCommand;
import org.poreline.app.tables.saturation.SaturationTables;
import org.poreline.method.Parameter;
import org.poreline.saturation.Brine;
import org.poreline.saturation.SaturationParameters;
import org.poreline.well.Statistics;
import org.poreline.well.Unit;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "rw", description = "Convert between water resistivity, temperature and NaCl salinity.")
public final class WaterCommand extends FindingsCommand {
    /** The one thing that is known about the water. */
    static final class KnownProperty {
        @Option(names = "--rw", paramLabel = "OHMM", description = "The resistivity measured at --at.")
        @Nullable
        String resistivity;

        @Option(names = "--salinity", paramLabel = "PPM", description = "NaCl equivalent by weight.")
        String salinity = "";
    }

    @ArgGroup(multiplicity = "1")
    KnownProperty known = new KnownProperty();

    @Option(
            names = "--at",
            paramLabel = "DEGREES",
            required = true,
            description = "The temperature of --rw, or at which Rw is wanted.")
    double temperature;

    @Option(names = "--to", paramLabel = "DEGREES", description = "Another temperature to give Rw at; repeatable.")
    List<Double> others = new ArrayList<>();

    @Option(names = "--fahrenheit", description = "The temperatures given are in degrees Fahrenheit, not Celsius.")
    boolean isFahrenheit;

    @Override
    protected Findings find() {
        List<Double> celsius = Stream.concat(Stream.of(temperature), others.stream())
                .map(degrees -> Unit.of(isFahrenheit ? "°F" : "°C").convert(degrees, Unit.of("°C")))
                .map(degrees -> checked(SaturationParameters.WATER_TEMPERATURE, Statistics.text(degrees, 10)))
                .toList();
        double rw = known.resistivity != null
                ? checked(SaturationParameters.WATER, known.resistivity)
                : Brine.resistivity(checked(SaturationParameters.SALINITY, known.salinity), celsius.get(0));
        return new Findings()
                .table("water", SaturationTables.water(rw, celsius.get(0), celsius))
                .notes(List.of(
                        Double.isNaN(Brine.salinity(rw, celsius.get(0)))
                                ? "No NaCl brine has so low a resistivity."
                                : ""));
    }

    private static double checked(Parameter parameter, String value) {
        return Double.parseDouble(parameter.asConstant().check(value));
    }
}
