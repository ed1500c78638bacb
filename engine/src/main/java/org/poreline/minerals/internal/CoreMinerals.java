package org.poreline.minerals.internal;

import static org.poreline.well.internal.Values.limit;
import static org.poreline.well.internal.Values.or;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.stat.StatUtils;
import org.poreline.core.internal.CoreDepths;
import org.poreline.method.Output;
import org.poreline.method.Result;
import org.poreline.method.Run;
import org.poreline.method.Segment;
import org.poreline.saturation.CorePoints;
import org.poreline.well.CoreTable;
import org.poreline.well.Curve;
import org.poreline.well.DepthAxis;
import org.poreline.well.Family;
import org.poreline.well.InvalidInputException;
import org.poreline.well.Series;
import org.poreline.well.Statistics;

/** Mineral shares down the well, by linear regression of the core's X-ray diffraction (XRD) on the logs. */
public final class CoreMinerals {
    private static final List<Family> LOGS =
            List.of(Family.GAMMA_RAY, Family.DENSITY, Family.NEUTRON, Family.P_SLOWNESS, Family.PHOTOELECTRIC);
    private static final int SAMPLES_PER_TERM = 3;
    // Ridge weight on logs scaled to unit variance. It steadies a fit on logs that follow one another.
    private static final double RIDGE = 0.01;
    private static final double DRY_CLAY_DENSITY = 2.7;
    private static final Map<String, String> OTHER_NAMES = Map.of(
            MineralTable.QUARTZ,
            "QTZ",
            MineralTable.CALCITE,
            "CALC",
            MineralTable.DOLOMITE,
            "DOL",
            MineralTable.ANHYDRITE,
            "ANH",
            MineralTable.CLAY,
            "TOTAL_CLAY CLAYS CLAY_MINERALS",
            "plagioclase",
            "PLAG",
            "k-feldspar",
            "KSPAR KFSP");

    private record Plug(int sample, Map<String, Double> shares) {}

    private CoreMinerals() {}

    /** The measured grain densities of each core table that has them. */
    public static List<CorePoints> grainDensity(Result result) {

        List<CorePoints> found = new ArrayList<>();
        for (CoreTable core : result.well().cores()) {
            Optional<Curve> column = core.column("CGD", "GRAIN DENSITY", "GRAIN DENS", "RHOG", "RHOMA", "GD", "GDEN");
            if (column.isPresent() && core.depth().isPresent()) {
                Series depths = CoreDepths.of(result).onLog(core);
                Series values = column.get().values();
                int[] rows = IntStream.range(0, core.rowCount())
                        .filter(row -> Double.isFinite(depths.at(row) + values.at(row)))
                        .boxed()
                        .sorted(Comparator.comparingDouble(depths::at))
                        .mapToInt(Integer::intValue)
                        .toArray();
                double scale = Statistics.typical(values, 50) > 100 ? 1e-3 : 1;
                found.add(new CorePoints(
                        "Core grain density",
                        Series.compute(rows.length, k -> depths.at(rows[k])),
                        Series.compute(rows.length, k -> scale * values.at(rows[k]))));
            }
        }
        return found;
    }

    static Map<String, Series> shares(Run run, Segment segment) {
        List<Plug> measured = run.well().cores().stream()
                .flatMap(core -> plugs(run, core, MineralTable.rows(run.result(), segment)))
                .toList();
        List<Family> families = LOGS.stream()
                .filter(log -> 2
                                * measured.stream()
                                        .filter(plug -> isUsable(run, log, plug.sample))
                                        .count()
                        > measured.size())
                .toList();
        List<Plug> plugs = measured.stream()
                .filter(plug -> families.stream().allMatch(log -> isUsable(run, log, plug.sample)))
                .toList();
        int needed = SAMPLES_PER_TERM * (Math.max(1, families.size()) + 1);
        if (families.isEmpty() || plugs.size() < needed) {
            throw new InvalidInputException(
                    InvalidInputException.Kind.PARAMETER,
                    MineralParameters.SOURCE.key(),
                    "Mineral volumes from core need at least " + needed
                            + " logged samples with a depth and columns such"
                            + " as Quartz, Calcite and Clay. The well's core has " + plugs.size() + ".");
        }
        return fit(run, families, plugs);
    }

    private static boolean isUsable(Run run, Family log, int sample) {
        return log == Family.PHOTOELECTRIC
                ? Lithology.of(run.result()).trustsPe(sample)
                : !Double.isNaN(run.series(log).at(sample))
                        && !(run.series(Output.BADHOLE).at(sample) > 0);
    }

    // XRD gives shares by weight. They are scaled to sum to 1, so percent and fractions read alike.
    private static Stream<Plug> plugs(Run run, CoreTable core, Map<String, Mineral> table) {
        Map<String, Series> columns = new LinkedHashMap<>();
        table.keySet().stream()
                .filter(name -> !MineralTable.isFluid(name))
                .forEach(name -> core.column(headings(name)).ifPresent(column -> columns.put(name, column.values())));
        if (core.depth().isEmpty() || columns.size() < 2) {
            return Stream.empty();
        }
        Series depths = CoreDepths.of(run.result()).onLog(core);
        DepthAxis axis = run.depth();
        List<Plug> plugs = new ArrayList<>();
        for (int row = 0; row < core.rowCount(); row++) {
            double depth = depths.at(row);
            Map<String, Double> volumes = new LinkedHashMap<>();
            for (Map.Entry<String, Series> column : columns.entrySet()) {
                double density = column.getKey().equals(MineralTable.CLAY)
                        ? DRY_CLAY_DENSITY
                        : Objects.requireNonNull(table.get(column.getKey())).grainDensity();
                volumes.put(column.getKey(), Math.max(0, or(column.getValue().at(row), 0)) / density);
            }
            double total =
                    volumes.values().stream().mapToDouble(Double::doubleValue).sum();
            if (total > 0 && depth >= axis.top() && depth <= axis.base()) {
                volumes.replaceAll((name, volume) -> volume / total);
                plugs.add(new Plug(axis.nearest(depth), volumes));
            }
        }
        return plugs.stream();
    }

    private static String[] headings(String mineral) {
        return Stream.of((mineral + " " + OTHER_NAMES.getOrDefault(mineral, mineral)).split(" ", -1))
                .flatMap(name -> Stream.of(name, "XRD " + name, name + " XRD", name + " wt"))
                .toArray(String[]::new);
    }

    private static Map<String, Series> fit(Run run, List<Family> families, List<Plug> plugs) {
        List<IntToDoubleFunction> terms = new ArrayList<>(List.of(i -> 1));
        families.forEach(log -> terms.add(standardised(run, log, plugs)));
        RealMatrix design = new Array2DRowRealMatrix(plugs.stream()
                .map(plug -> terms.stream()
                        .mapToDouble(term -> term.applyAsDouble(plug.sample))
                        .toArray())
                .toArray(double[][]::new));
        RealMatrix normal = design.transpose().multiply(design);
        IntStream.range(1, terms.size()).forEach(k -> normal.addToEntry(k, k, RIDGE * plugs.size()));
        RealMatrix solver = new LUDecomposition(normal).getSolver().solve(design.transpose());
        Map<String, Series> shares = new LinkedHashMap<>();
        List<String> errors = new ArrayList<>();
        for (String name : plugs.stream()
                .flatMap(plug -> plug.shares.keySet().stream())
                .distinct()
                .toList()) {
            double[] measured = plugs.stream()
                    .mapToDouble(plug -> plug.shares.getOrDefault(name, 0.0))
                    .toArray();
            double[] weights = solver.operate(measured);
            shares.put(name, Series.compute(run.size(), i -> {
                double share = 0;
                for (int k = 0; k < weights.length; k++) {
                    share += weights[k] * terms.get(k).applyAsDouble(i);
                }
                return limit(share, 0, 1);
            }));
            errors.add(name + " " + Statistics.text(errorLeftOut(design, solver, measured), 2));
        }
        shares.putIfAbsent(MineralTable.QUARTZ, Series.constant(0, run.size()));
        run.assumed("Mineral volumes are fitted to " + plugs.size() + " XRD samples, read as shares by weight, on "
                + families.stream().map(log -> log.mnemonics().get(0)).collect(Collectors.joining(", "))
                + ". The mean error at a sample left out of the fit is: " + String.join(", ", errors)
                + ". Rock unlike the core is not described by it.");
        return shares;
    }

    private static IntToDoubleFunction standardised(Run run, Family log, List<Plug> plugs) {
        Series values = run.series(log);
        double[] atPlugs =
                plugs.stream().mapToDouble(plug -> values.at(plug.sample)).toArray();
        double mean = StatUtils.mean(atPlugs);
        double spread = Math.sqrt(StatUtils.variance(atPlugs));
        return spread > 1e-9 ? i -> (values.at(i) - mean) / spread : i -> 0;
    }

    // The residual of a sample left out of a linear fit is its residual in the fit over 1 less its leverage.
    private static double errorLeftOut(RealMatrix design, RealMatrix solver, double[] measured) {
        double[] fitted = design.operate(solver.operate(measured));
        return IntStream.range(0, measured.length)
                .mapToDouble(k -> Math.abs(measured[k] - fitted[k])
                        / (1 - design.getRowVector(k).dotProduct(solver.getColumnVector(k))))
                .average()
                .orElseThrow();
    }
}
