package org.poreline.pay;

import static org.poreline.well.internal.Values.fraction;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.random.SobolSequenceGenerator;
import org.poreline.fluidcall.Fluid;
import org.poreline.method.Output;
import org.poreline.method.Result;
import org.poreline.pay.internal.PayParameters;
import org.poreline.pressure.internal.Contacts;
import org.poreline.well.Interval;
import org.poreline.well.Series;
import org.poreline.well.Statistics;

/**
 * What can be said of a zone's pay besides its summary: how far it could be wrong, what it holds and where it lies.
 *
 * <p>Each trial moves the zone's shale volume, porosity and water saturation by one normal error each, and applies the
 * cutoffs again. The errors are systematic, so they do not average out with depth, and all zones share them.
 */
public final class ZonePay {
    /** The low case, which nine trials in ten exceed, and the high case. NaN where the pay is not known. */
    public record Range(double p90, double p10) {
        private static Range of(double[] trials) {
            return new Range(Statistics.percentile(trials, 10), Statistics.percentile(trials, 90));
        }
    }

    // A gas cap matters even where it is a small part of the pay.
    private static final double LEAST_MINORITY = 0.05;
    // Standard normal errors of shale, porosity and saturation, spread evenly so that few trials are enough.
    private static final double[][] ERRORS = errors(1023);

    private final ZoneSummary summary;
    private final List<PayColumn.Candidate> pay;
    private final double[] thickness = new double[ERRORS.length];
    private final double[] hydrocarbon = new double[ERRORS.length];
    private final Map<Fluid, Double> fluids = new EnumMap<>(Fluid.class);
    private final Set<String> evidence = new LinkedHashSet<>();
    private final Optional<Interval> extent;
    private boolean isMixed;

    private ZonePay(Result result, PayColumn column) {
        summary = column.summary();
        List<PayColumn.Candidate> candidates = column.candidates();
        pay = candidates.stream().filter(PayColumn.Candidate::isPay).toList();
        extent = pay.isEmpty()
                ? Optional.empty()
                : Optional.of(new Interval(
                        pay.get(0).layer().top(),
                        pay.get(pay.size() - 1).layer().base()));
        if (Double.isNaN(summary.pay().thickness())) {
            Arrays.fill(thickness, Double.NaN);
            Arrays.fill(hydrocarbon, Double.NaN);
        } else {
            runTrials(result, candidates);
        }
        nameFluids(result, column);
    }

    /** The zone of that name, or with none the whole well. */
    public static ZonePay of(Result result, Optional<String> zone) {
        return new ZonePay(result, new PayColumn(result, zone));
    }

    private static double[][] errors(int count) {
        SobolSequenceGenerator sequence = new SobolSequenceGenerator(3);
        NormalDistribution normal = new NormalDistribution(null, 0, 1);
        // Its first point is the corner, which is infinitely far out.
        sequence.nextVector();
        return Stream.generate(sequence::nextVector)
                .limit(count)
                .map(point -> Arrays.stream(point)
                        .map(normal::inverseCumulativeProbability)
                        .toArray())
                .toArray(double[][]::new);
    }

    private void runTrials(Result result, List<PayColumn.Candidate> candidates) {
        Series shaleError = result.series(PayParameters.SHALE_ERROR);
        Series porosityError = result.series(PayParameters.POROSITY_ERROR);
        Series saturationError = result.series(PayParameters.SATURATION_ERROR);
        for (PayColumn.Candidate rock : candidates) {
            int at = rock.layer().segment().from();
            double ofShale = shaleError.at(at);
            double ofPorosity = porosityError.at(at);
            double ofSaturation = saturationError.at(at);
            for (int trial = 0; trial < ERRORS.length; trial++) {
                double[] error = ERRORS[trial];
                double porosity = fraction(rock.porosity() + ofPorosity * error[1]);
                double saturation = fraction(rock.saturation() * (1 + ofSaturation * error[2]));
                if (rock.passes(fraction(rock.shale() + ofShale * error[0]), porosity, saturation)) {
                    thickness[trial] += rock.thickness();
                    hydrocarbon[trial] += rock.thickness() * porosity * (1 - saturation);
                }
            }
        }
    }

    // As the reserves do, but with no guess where nothing shows the fluid.
    private void nameFluids(Result result, PayColumn column) {
        Contacts contacts = Contacts.of(result);
        Series call = result.series(Output.FLUID);
        column.paySamples().forEach((segment, samples) -> {
            PayFluid byLogs = PayFluid.of(result, segment, samples);
            Fluid other = byLogs.isGas() ? Fluid.OIL : Fluid.GAS;
            boolean showsOther = !byLogs.reason().isEmpty()
                    && Arrays.stream(samples)
                                    .filter(i -> Fluid.of(call.at(i)) == other)
                                    .count()
                            >= LEAST_MINORITY * samples.length;
            boolean isOpen = result.setting(Volumetrics.FLUID, segment).value().equals("auto");
            pay.stream().filter(rock -> rock.layer().segment().equals(segment)).forEach(rock -> {
                Fluid byContact = contacts.hydrocarbon(rock.layer().sample());
                if (isOpen && byContact.isHydrocarbon()) {
                    fluids.merge(byContact, rock.thickness(), Double::sum);
                    evidence.add("by the gas-oil contact");
                } else if (byLogs.isKnown()) {
                    fluids.merge(byLogs.isGas() ? Fluid.GAS : Fluid.OIL, rock.thickness(), Double::sum);
                    evidence.add(byLogs.reason().isEmpty() ? "as set" : byLogs.reason());
                    isMixed |= byLogs.isMixed() || showsOther;
                } else {
                    fluids.merge(Fluid.UNDETERMINED, rock.thickness(), Double::sum);
                }
            });
        });
    }

    public ZoneSummary summary() {
        return summary;
    }

    /** The range of the pay's thickness in these zones of one well together. Zones whose pay is not known add nothing. */
    public static Range thickness(List<ZonePay> zones) {
        return sum(zones, zone -> zone.thickness);
    }

    /** As {@link #thickness}, for the hydrocarbon pore thickness. */
    public static Range hydrocarbonPoreThickness(List<ZonePay> zones) {
        return sum(zones, zone -> zone.hydrocarbon);
    }

    private static Range sum(List<ZonePay> zones, Function<ZonePay, double[]> trials) {
        List<double[]> known = zones.stream()
                .map(trials)
                .filter(values -> !Double.isNaN(values[0]))
                .toList();
        return known.isEmpty()
                ? new Range(Double.NaN, Double.NaN)
                : Range.of(IntStream.range(0, ERRORS.length)
                        .mapToDouble(trial -> known.stream()
                                .mapToDouble(values -> values[trial])
                                .sum())
                        .toArray());
    }

    /** The thickness of the pay that holds oil, gas, or a hydrocarbon that nothing names. Fluids with no pay are left out. */
    public Map<Fluid, Double> fluids() {
        return Collections.unmodifiableMap(fluids);
    }

    /** How the fluids are known, as phrases such as "by the fluid call". */
    public List<String> fluidEvidence() {
        return List.copyOf(evidence);
    }

    /** Whether part of the pay shows another fluid than the one that it is booked as. */
    public boolean isMixed() {
        return isMixed;
    }

    /** The measured depths from the top of the first pay to the base of the last. */
    public Optional<Interval> extent() {
        return extent;
    }

    /** The share of the pay, along the hole, whose samples pass a test; NaN with no pay. */
    public double share(IntPredicate test) {
        return length(test) / length(sample -> true);
    }

    private double length(IntPredicate test) {
        return pay.stream()
                .filter(rock -> test.test(rock.layer().sample()))
                .mapToDouble(rock -> rock.layer().length())
                .sum();
    }
}
