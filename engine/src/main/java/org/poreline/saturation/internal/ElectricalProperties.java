package org.poreline.saturation.internal;

import static org.poreline.saturation.SaturationParameters.CEMENTATION;
import static org.poreline.saturation.SaturationParameters.TORTUOSITY;
import static org.poreline.saturation.internal.ModelParameters.BOUND_WATER;
import static org.poreline.saturation.internal.ModelParameters.CATION_CONCENTRATION;
import static org.poreline.saturation.internal.ModelParameters.SHALE;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.poreline.method.Method;
import org.poreline.method.MethodInfo;
import org.poreline.method.Output;
import org.poreline.method.Parameter;
import org.poreline.method.Result;
import org.poreline.method.Run;
import org.poreline.method.Segment;
import org.poreline.method.internal.Advice;
import org.poreline.method.internal.Defaults;
import org.poreline.saturation.Pickett;
import org.poreline.saturation.SaturationParameters;
import org.poreline.well.Family;
import org.poreline.well.Quantity;
import org.poreline.well.Series;
import org.poreline.well.Statistics;

/** The rock's electrical constants: the formation factor, the saturation exponent and the shale's resistivity. */
public final class ElectricalProperties implements Method {
    private static final double SHALY = 0.75;
    private static final int NEAREST_SHALE_SAMPLES = 200;

    private static final MethodInfo INFO = new MethodInfo(
            "electrical-properties",
            "Electrical properties",
            "Archie's constants, the formation factor and the resistivity of shale.",
            ModelParameters.SOURCE,
            List.of(Family.DEEP_RESISTIVITY, Output.VSH, Output.PHIT),
            List.of(
                    TORTUOSITY,
                    CEMENTATION,
                    SaturationParameters.SATURATION_EXPONENT,
                    SaturationParameters.FORMATION_FACTOR,
                    ModelParameters.FRICKE_SHAPE,
                    SHALE,
                    ModelParameters.SHALE_TEMPERATURE,
                    ModelParameters.GIVEN_DEEP),
            List.of());

    @Override
    public MethodInfo info() {
        return INFO;
    }

    @Override
    public void run(Run run) {
        Result result = run.result();
        for (Segment segment : run.segments()) {
            Quantity deep = SaturationInputs.deepSource(result, segment);
            if (deep instanceof Family log && log != Family.DEEP_RESISTIVITY) {
                run.assumed(log.label() + " stands in for the deep resistivity, which the well lacks.");
            }
            switch (FormationFactor.of(result, segment)) {
                case WINSAUER -> preset(run, segment, 0.8, 2, "for consolidated sandstone");
                case HUMBLE -> preset(run, segment, 0.62, 2.15, "from the Humble formula");
                case PICKETT -> fitSlope(run, segment);
                default -> {}
            }
            if (needsShale(run, segment)) {
                assumeShale(run, segment);
            }
            tellOfTemperature(run, segment, SHALE, ModelParameters.SHALE_TEMPERATURE);
            tellOfTemperature(run, segment, BOUND_WATER, SaturationParameters.WATER_TEMPERATURE);
        }
        Predicate<Segment> hasResistivity = segment ->
                run.find(SaturationInputs.deepSource(result, segment)).isPresent();
        Predicate<Segment> isPowerLaw = hasResistivity.and(
                segment -> FormationFactor.of(result, segment).isPowerLaw());
        Defaults.list(run, TORTUOSITY, "the default", isPowerLaw);
        Defaults.list(run, CEMENTATION, "the default", isPowerLaw);
        Defaults.list(run, SaturationParameters.SATURATION_EXPONENT, "the default", hasResistivity);
    }

    private static void tellOfTemperature(Run run, Segment segment, Parameter resistivity, Parameter own) {
        Parameter used = run.isSet(own, segment) ? own : SaturationParameters.WATER_TEMPERATURE;
        double measuredAt = run.number(used, segment);
        if (!run.isSet(resistivity, segment)
                || !run.isSet(used, segment)
                || measuredAt == run.series(Output.FTEMP).at(segment.from())) {
            return;
        }
        String moved = "The " + resistivity.key() + " that you set is taken to be at " + used.key() + " ("
                + Statistics.text(measuredAt, 3) + " °C), and is moved to formation temperature.";
        if (used.equals(own)) {
            run.assumed(moved);
        } else {
            Advice.toSet(own).warn(run, moved + " If you read it from the log, set " + own.key() + " to curve:FTEMP.");
        }
    }

    private static void preset(Run run, Segment segment, double a, double m, String reason) {
        run.assume(TORTUOSITY, segment, a, reason);
        run.assume(CEMENTATION, segment, m, reason);
    }

    private static void fitSlope(Run run, Segment segment) {
        Optional<Pickett.Fit> fit = Pickett.fit(run.result(), segment);
        String doubt = fit.map(Pickett.Fit::doubt).orElse("there is no usable water pick");
        if (doubt.isEmpty()) {
            run.calibrate(CEMENTATION, segment, fit.orElseThrow().line().m(), "from the Pickett fit to the water pick");
        } else if (!run.isSet(CEMENTATION, segment)) {
            Advice.toSet(SaturationParameters.CEMENTATION)
                    .warn(run, "m was not fitted to the water pick, and keeps its default: " + doubt + ".");
        }
    }

    private static boolean needsShale(Run run, Segment segment) {
        Result result = run.result();
        boolean needsBoundWater = SaturationModels.reads(result, segment, BOUND_WATER)
                || (SaturationModels.reads(result, segment, CATION_CONCENTRATION)
                        && !run.isSet(CATION_CONCENTRATION, segment)
                        && !run.isSet(ModelParameters.EXCHANGE_CAPACITY, segment));
        return !run.isSet(SHALE, segment)
                && (SaturationModels.reads(result, segment, SHALE)
                        || (needsBoundWater && !run.isSet(BOUND_WATER, segment))
                        || LaminatedSand.applies(run));
    }

    private static void assumeShale(Run run, Segment segment) {
        Series resistivity = SaturationInputs.deepResistivity(run.result(), segment);
        double inShale = inNearestShale(run, segment, resistivity);
        if (inShale >= SHALE.min() && inShale <= SHALE.max()) {
            run.assume(SHALE, segment, inShale, "from the nearest shale");
        } else if (resistivity.hasData()) {
            Advice.toSet(ModelParameters.SHALE)
                    .warn(run, "The well has no shale to read the shale resistivity in.", "Set rsh.");
        }
    }

    /** A log's median in the shale nearest to a zone; outside zones, nearest to the water pick or the well's base. */
    public static double inNearestShale(Run run, Segment segment, Series log) {
        Series shale = run.series(Output.VSH);
        int middle = segment.zone().isPresent() || run.segments().size() > 1
                ? (segment.from() + segment.to()) / 2
                : run.picks().isEmpty()
                        ? run.size() - 1
                        : run.depth().nearest(run.picks().get(0).middle());
        return Statistics.median(IntStream.range(1, 2 * run.size())
                .map(k -> middle + (k % 2 == 0 ? k / 2 : -(k / 2)))
                .filter(i -> i >= 0 && i < run.size() && shale.at(i) >= SHALY && log.at(i) > 0)
                .limit(NEAREST_SHALE_SAMPLES)
                .mapToDouble(log::at)
                .toArray());
    }
}
