package org.poreline.core.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.poreline.method.Method;
import org.poreline.method.MethodInfo;
import org.poreline.method.Parameter;
import org.poreline.method.Run;
import org.poreline.method.Segment;
import org.poreline.method.internal.Advice;
import org.poreline.well.CoreTable;
import org.poreline.well.Curve;
import org.poreline.well.DepthAxis;
import org.poreline.well.Family;
import org.poreline.well.Interval;
import org.poreline.well.InvalidInputException;
import org.poreline.well.Series;
import org.poreline.well.Statistics;

/** Gives each core its own depth shift: as the user set it, or by correlating its plugs with a porosity log. */
public final class CoreMatch implements Method {
    public static final Parameter MATCH = Parameter.choice(
                    "core.match", "Match core to the logs", List.of("none", "auto"))
            .withHelp("With auto, each core is moved by up to 5 m, to where its porosity correlates best with the"
                    + " density log.");
    public static final Parameter SHIFTS = Parameter.text("core.shifts", "Shift of each core")
            .withHelp("Core numbers with their shifts in the well's depth unit, such as 1:0.6, 2:-1.1. These cores"
                    + " are not matched automatically.");

    private static final double SEARCH_METRES = 5;
    private static final double STEP_METRES = 0.05;
    // Driller's and logger's depths usually differ by less than this.
    private static final double USUAL_SHIFT_METRES = 2.5;
    private static final double SAME_SHIFT_METRES = 0.35;
    private static final int FEWEST_PLUGS = 6;
    private static final double WEAKEST_CORRELATION = 0.35;
    private static final double SURE = 0.9;

    private static final MethodInfo INFO = new MethodInfo(
            "core-match",
            "Core depth matching",
            "A depth shift for each core, set by hand or found by correlating the plugs' porosity with the density log."
                    + " Without a density log it uses the sonic or the neutron.",
            "Cross-correlation, with a prior that favours small shifts",
            List.of(Family.DENSITY, Family.P_SLOWNESS, Family.NEUTRON),
            List.of(MATCH, SHIFTS),
            List.of());

    private record Plug(double depth, double value) {}

    @Override
    public MethodInfo info() {
        return INFO;
    }

    @Override
    public void run(Run run) {
        Map<String, Double> given = parse(run.text(SHIFTS, new Segment(Optional.empty(), 0, run.size())));
        List<CoreRun> found = CoreDepths.find(run.well());
        if (found.isEmpty()) {
            return;
        }
        CoreDepths unshifted = new CoreDepths(run.result(), found);
        Map<CoreRun, List<Plug>> plugs = plugs(run, unshifted);
        Series log = porosityLog(run);
        List<CoreRun> runs = new ArrayList<>();
        for (CoreRun core : found) {
            List<Plug> own = plugs.getOrDefault(core, List.of());
            Double shift = given.remove(core.name());
            if (shift == null
                    && run.text(MATCH, run.result().segmentAt(run.depth().nearest(core.top())))
                            .equals("auto")) {
                runs.add(report(run, matched(core, own, run.depth(), log)));
            } else {
                double amount = shift == null ? 0 : shift;
                runs.add(core.shifted(
                        amount,
                        shift == null ? CoreRun.Origin.NONE : CoreRun.Origin.SET,
                        correlate(own, run.depth(), log, amount).getR(),
                        Double.NaN));
            }
        }
        given.keySet()
                .forEach(name -> Advice.toSet(SHIFTS)
                        .minor()
                        .warn(run, "core.shifts has a shift for core " + name + ", but the well has no such core."));
        run.attach(new CoreDepths(run.result(), runs));
    }

    private static Map<String, Double> parse(String text) {
        Map<String, Double> shifts = new LinkedHashMap<>();
        for (String entry : Stream.of(text.split("[,;]"))
                .map(String::strip)
                .filter(part -> !part.isEmpty())
                .toList()) {
            if (!entry.matches("[\\d.]+\\s*:\\s*[-+]?(\\d+\\.?\\d*|\\.\\d+)")) {
                throw new InvalidInputException(
                        InvalidInputException.Kind.PARAMETER,
                        SHIFTS.key(),
                        "core.shifts must be core numbers with their shifts, such as 1:0.6, 2:-1.1, not \"" + entry
                                + "\".");
            }
            int colon = entry.indexOf(':');
            shifts.put(entry.substring(0, colon).strip(), Double.parseDouble(entry.substring(colon + 1)));
        }
        return shifts;
    }

    /** The value of {@link #SHIFTS} with one core's shift changed. */
    public static String withShift(String text, CoreRun core, double shift) {
        Map<String, Double> shifts = parse(text);
        shifts.put(core.name(), shift);
        return shifts.entrySet().stream()
                .map(entry -> entry.getKey() + ":" + Statistics.text(Math.rint(100 * entry.getValue()) / 100, 6))
                .collect(Collectors.joining(", "));
    }

    // Any log that rises with porosity serves, since only the correlation counts.
    private static Series porosityLog(Run run) {
        return run.find(Family.DENSITY)
                .map(density -> Series.compute(run.size(), i -> -density.at(i)))
                .or(() -> run.find(Family.P_SLOWNESS))
                .orElseGet(() -> run.series(Family.NEUTRON));
    }

    private static Map<CoreRun, List<Plug>> plugs(Run run, CoreDepths depths) {
        Map<CoreRun, List<Plug>> plugs = new HashMap<>();
        boolean hasPorosity = run.well().cores().stream()
                .anyMatch(table -> table.depth().isPresent() && table.porosity().isPresent());
        for (CoreTable table : run.well().cores()) {
            Series onLog = depths.onLog(table);
            Optional<Series> values = hasPorosity
                    ? table.porosity().map(Curve::values)
                    : CorePlugs.permeability(table).map(k -> Series.compute(k.size(), row -> Math.log(k.at(row))));
            for (int row = 0; values.isPresent() && row < table.rowCount(); row++) {
                Plug plug = new Plug(onLog.at(row), values.get().at(row));
                depths.runOf(table, row)
                        .filter(core -> Double.isFinite(plug.value))
                        .ifPresent(core -> plugs.computeIfAbsent(core, key -> new ArrayList<>())
                                .add(plug));
            }
        }
        return plugs;
    }

    private static SimpleRegression correlate(List<Plug> plugs, DepthAxis depth, Series log, double shift) {
        SimpleRegression line = new SimpleRegression();
        for (Plug plug : plugs) {
            double reading = depth.interpolate(log, plug.depth + shift);
            if (!Double.isNaN(reading)) {
                line.addData(reading, plug.value);
            }
        }
        return line;
    }

    private static CoreRun matched(CoreRun core, List<Plug> plugs, DepthAxis depth, Series log) {
        int steps = (int) Math.round(SEARCH_METRES / STEP_METRES);
        double step = STEP_METRES / depth.unit().metres();
        double[] scores = new double[2 * steps + 1];
        int best = steps;
        for (int k = 0; k < scores.length; k++) {
            SimpleRegression line = correlate(plugs, depth, log, (k - steps) * step);
            double r = line.getN() >= FEWEST_PLUGS && line.getR() > 0 ? Math.min(0.999, line.getR()) : 0;
            // The log of the posterior. Neighbouring plugs see the same log reading, so each counts as half.
            scores[k] = -line.getN() / 4.0 * Math.log1p(-r * r)
                    - Math.pow((k - steps) * STEP_METRES / USUAL_SHIFT_METRES, 2) / 2;
            best = k == 0 || scores[k] > scores[best] ? k : best;
        }
        double all = 0;
        double near = 0;
        for (int k = 0; k < scores.length; k++) {
            double weight = Math.exp(scores[k] - scores[best]);
            all += weight;
            near += Math.abs(k - best) * STEP_METRES <= SAME_SHIFT_METRES ? weight : 0;
        }
        double shift = Math.rint(100 * (best - steps) * step) / 100;
        SimpleRegression line = correlate(plugs, depth, log, shift);
        // A match that is likelier wrong than right would put the plugs in other beds.
        if (line.getN() < FEWEST_PLUGS || !(line.getR() >= WEAKEST_CORRELATION) || near / all < 0.5) {
            return core.shifted(
                    0, CoreRun.Origin.NO_MATCH, correlate(plugs, depth, log, 0).getR(), Double.NaN);
        }
        return core.shifted(
                shift, near / all >= SURE ? CoreRun.Origin.SURE : CoreRun.Origin.AMBIGUOUS, line.getR(), near / all);
    }

    private static CoreRun report(Run run, CoreRun core) {
        String moved = "Core " + core.name() + " is shifted by " + Statistics.text(core.shift(), 3) + " "
                + run.depth().unit().symbol() + ", where it follows the log with a correlation of "
                + Statistics.text(core.correlation(), 2) + ".";
        Advice advice = Advice.toOpen(Advice.Remedy.CORE_DEPTHS)
                .minor()
                .at(core.top() < core.base() ? List.of(new Interval(core.top(), core.base())) : List.of());
        switch (core.origin()) {
            case SURE -> run.assumed(moved);
            case AMBIGUOUS ->
                advice.warn(run, moved + " Another shift fits nearly as well, so check it on the tracks.");
            default ->
                advice.warn(
                        run,
                        "Core " + core.name()
                                + " is not shifted, because no shift makes it follow the log clearly. Drag it on the tracks, or set core.shifts.");
        }
        return core;
    }
}
