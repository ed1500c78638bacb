package org.poreline.elastic;

import static org.poreline.elastic.internal.AcousticParameters.FRAME_RATIO;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.poreline.elastic.internal.AcousticParameters;
import org.poreline.elastic.internal.PickProblem;
import org.poreline.elastic.internal.PickResistivity;
import org.poreline.method.Method;
import org.poreline.method.MethodInfo;
import org.poreline.method.Output;
import org.poreline.method.Parameter;
import org.poreline.method.Run;
import org.poreline.method.Segment;
import org.poreline.method.internal.Advice;
import org.poreline.minerals.internal.PickLithologyCheck;
import org.poreline.saturation.SaturationParameters;
import org.poreline.well.DepthAxis;
import org.poreline.well.Family;
import org.poreline.well.Interval;
import org.poreline.well.Series;

/** Fits the dry frame in the water picks, judges them, and chooses for each zone the picks that suit it. */
final class WaterCalibration implements Method {
    private static final String SAVED =
            " in the water sand of a saved calibration. Unless you set it, it comes from the water pick.";
    /** In the order of {@link Baseline}'s components. */
    static final List<Parameter> BASELINE = List.of(
            FRAME_RATIO,
            Parameter.number("calibration.scatter", "Calibration scatter", "", 0, 20)
                    .withHelp("Scatter of Ksat/G" + SAVED),
            AcousticParameters.CALIBRATION_VSH,
            AcousticParameters.CALIBRATION_POROSITY,
            AcousticParameters.CALIBRATION_SEPARATION);

    // A pick this far from a zone suits it as poorly as one in another facies.
    private static final double FAR_METRES = 200;
    private static final double NEARLY_AS_SUITABLE = 0.5;
    private static final int ZONE_SAMPLES = 200;

    private static final MethodInfo INFO = new MethodInfo(
            "water-calibration",
            "Water calibration",
            "Computes the dry-rock modulus from the measured shear modulus as Kdry = r G, where r is the"
                    + " median in the water picks. A zone uses its own picks, or else those in the nearest and most"
                    + " similar rock.",
            "Gassmann's relation, inverted for the dry frame",
            List.of(Output.KSAT, Output.GMOD, Output.KMA, Output.PHIT, Output.VSH, Family.NEUTRON),
            Stream.concat(
                            BASELINE.stream(),
                            Stream.of(
                                    AcousticParameters.CALIBRATION_SHEAR,
                                    AcousticParameters.CALIBRATION_WELL,
                                    AcousticParameters.CALIBRATION_WATER))
                    .toList(),
            List.of());

    @Override
    public MethodInfo info() {
        return INFO;
    }

    @Override
    public void run(Run run) {
        Screen screen = Screening.need(run);
        RockLogs logs = new RockLogs(run.result());
        List<WaterPick> picks = run.picks().stream()
                .map(pick -> new WaterPick(pick, run.depth(), screen, logs))
                .toList();
        List<PickQuality> qualities =
                picks.stream().map(pick -> report(run, pick.quality)).toList();
        List<WaterPick> usable =
                picks.stream().filter(pick -> pick.quality.isUsable()).toList();
        Map<Segment, List<WaterPick>> used = new HashMap<>();
        for (Segment segment : run.segments()) {
            used.put(segment, usable.size() < 2 ? usable : suitable(run, usable, segment, screen, logs));
        }
        Calibration calibration = new Calibration(run.result(), qualities, used);
        run.attach(calibration);
        for (Segment segment : run.segments()) {
            assumeRatio(run, calibration, segment);
        }
        reportLender(run, !usable.isEmpty());
    }

    private static void reportLender(Run run, boolean hasOwnPick) {
        Segment first = run.segments().get(0);
        if (!run.isSet(AcousticParameters.CALIBRATION_WELL, first) || !run.isSet(FRAME_RATIO, first)) {
            return;
        }
        String lender = run.text(AcousticParameters.CALIBRATION_WELL, first);
        if (hasOwnPick && !lender.equals(run.result().well().name())) {
            Advice.onPicks(run.picks())
                    .warn(
                            run,
                            "This well has a water pick, but the calibration of " + lender + " is used in its place.",
                            "Remove the borrowed calibration to use the pick.");
        }
        boolean hasWater = run.isSet(AcousticParameters.CALIBRATION_WATER, first)
                && run.text(AcousticParameters.CALIBRATION_WATER, first)
                        .equals(run.text(SaturationParameters.WATER, first));
        run.assumed((hasWater ? "Rw and the calibration of the sonic logs are" : "The calibration of the sonic logs is")
                + " borrowed from the water pick of " + lender + ".");
    }

    /** Warns of a pick's problems, and returns its quality with resistivity's verdict, which no curve depends on. */
    private static PickQuality report(Run run, PickQuality acoustic) {
        Interval pick = acoustic.pick();
        if (acoustic.isUsable()) {
            run.acceptPick(pick);
        } else {
            run.rejectPick(
                    pick,
                    "it "
                            + PickLithologyCheck.whyNoReservoir(run.result(), pick)
                                    .orElse(acoustic.verdict()));
        }
        Optional<PickProblem> rock = PickCheck.rockProblem(run, pick);
        if (rock.isPresent()) {
            return new PickQuality(
                    pick,
                    acoustic.samples(),
                    acoustic.metres(),
                    acoustic.baseline(),
                    List.of(rock.get().text()));
        }
        Optional<PickResistivity> resistivity = run.result().detail(PickResistivity.class);
        Optional<String> pay = resistivity.flatMap(known -> known.problem(pick)).map(PickProblem::text);
        boolean isBrine = resistivity.filter(known -> known.readsAsBrine(pick)).isPresent();
        List<String> problems = new ArrayList<>(
                isBrine && acoustic.isUsable()
                        ? PickQuality.judge(pick, acoustic.samples(), acoustic.metres(), acoustic.baseline(), true)
                                .problems()
                        : acoustic.problems());
        problems.forEach(problem -> PickCheck.warn(run, pick, new PickProblem(problem, "")));
        pay.ifPresent(problem -> problems.add(0, problem));
        return new PickQuality(pick, acoustic.samples(), acoustic.metres(), acoustic.baseline(), problems);
    }

    private static List<WaterPick> suitable(
            Run run, List<WaterPick> picks, Segment segment, Screen screen, RockLogs logs) {
        List<WaterPick> own = picks.stream()
                .filter(pick ->
                        Arrays.stream(pick.samples).filter(segment::contains).count() * 4 >= pick.samples.length)
                .toList();
        if (!own.isEmpty()) {
            return own;
        }
        int stride = Math.max(1, (segment.to() - segment.from()) / ZONE_SAMPLES);
        int[] sand = IntStream.iterate(segment.from(), segment::contains, i -> i + stride)
                .filter(screen::isReservoir)
                .toArray();
        double vsh = Baseline.median(sand, logs::vsh);
        double porosity = Baseline.median(sand, logs::porosity);
        DepthAxis depth = run.depth();
        double middle = (depth.at(segment.from()) + depth.at(segment.to() - 1)) / 2;
        ToDoubleFunction<WaterPick> misfit = pick -> pick.quality.baseline().unlikeness(vsh, porosity)
                + pick.distance(middle) * depth.unit().metres() / FAR_METRES
                + pick.quality.problems().size();
        double best = picks.stream().mapToDouble(misfit).min().orElseThrow();
        return picks.stream()
                .filter(pick -> misfit.applyAsDouble(pick) <= best + NEARLY_AS_SUITABLE)
                .toList();
    }

    private static void assumeRatio(Run run, Calibration calibration, Segment segment) {
        List<WaterPick> picks = calibration.used(segment);
        if (picks.isEmpty() || run.isSet(FRAME_RATIO, segment)) {
            return;
        }
        String where =
                picks.stream().map(pick -> pick.quality.pick().toString()).collect(Collectors.joining(", "));
        if (picks.size() == 1) {
            PickQuality only = picks.get(0).quality;
            run.calibrate(
                    FRAME_RATIO,
                    segment,
                    only.baseline().ratio(),
                    "from " + only.samples() + " samples of the water pick " + where);
        } else {
            Calibration.ZoneBaseline zone = calibration.in(segment);
            Series ratio = Series.compute(
                    run.size(), i -> segment.contains(i) ? zone.at(i).ratio() : Double.NaN);
            run.calibrate(FRAME_RATIO, segment, ratio, "from the water picks " + where + ", weighted by nearness");
        }
    }
}
