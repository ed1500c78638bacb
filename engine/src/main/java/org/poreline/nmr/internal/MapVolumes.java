package org.poreline.nmr.internal;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.poreline.method.Method;
import org.poreline.method.MethodInfo;
import org.poreline.method.Output;
import org.poreline.method.Parameter;
import org.poreline.method.Result;
import org.poreline.method.Run;
import org.poreline.method.Segment;
import org.poreline.method.internal.Advice;
import org.poreline.saturation.CorePoints;
import org.poreline.saturation.internal.ModelParameters;
import org.poreline.well.DepthAxis;
import org.poreline.well.InvalidInputException;
import org.poreline.well.Series;
import org.poreline.well.Well;

/**
 * Water, oil and gas from the regions of T1-T2 and T2-diffusion maps. The default limits lie between the fluids of Coates
 * et al., as Heidari quotes them: T1/T2 of 2, 4 and 80 for brine, oil and gas, and diffusion of 1.8 to 7 µm²/ms for brine
 * and 80 to 100 for gas.
 */
public final class MapVolumes implements Method {
    public static final Parameter SHOWN = Parameter.text("map.shown", "Map to draw")
            .withHelp("The name, depth or sample of the map. The default is the first map in the zone.");
    public static final Parameter OIL_RATIO = limit("map.oil.ratio", "Minimum T1/T2 of oil", "", 1, 1000, 3)
            .withHelp("Below this ratio a cell of a T1-T2 map is water.");
    public static final Parameter GAS_RATIO = limit("map.gas.ratio", "Minimum T1/T2 of gas", "", 1, 10_000, 18)
            .withHelp("Gas has at least this ratio, and at least the T1 of map.gas.t1.");
    public static final Parameter GAS_T1 = limit("map.gas.t1", "Minimum T1 of gas", "ms", 0.1, 20_000, 500)
            .withHelp("A high ratio with a shorter T1 is heavy oil or bitumen.");
    public static final Parameter OIL_DIFFUSION = limit(
                    "map.oil.d", "Maximum diffusion of oil", "um2/ms", 0.001, 1000, 1)
            .withHelp("Signal with a lower diffusion coefficient is oil. 1 µm²/ms is 0.00001 cm²/s.");
    public static final Parameter GAS_DIFFUSION = limit(
                    "map.gas.d", "Minimum diffusion of gas", "um2/ms", 0.01, 10_000, 24)
            .withHelp("Signal with a higher diffusion coefficient is gas.");
    public static final Parameter OIL_INDEX = limit("map.oil.hi", "Hydrogen index of oil", "", 0.1, 1.3, 1)
            .withHelp("The oil's signal is divided by it.");
    public static final Parameter GAS_INDEX = limit("map.gas.hi", "Hydrogen index of gas", "", 0.01, 1, 0.3)
            .withHelp("The gas's signal is divided by it. Set it to 1 if the map is already corrected.");

    private static final Output WATER = new Output("VW_MAP", "v/v", "Water volume, from NMR maps");
    private static final Output OIL = new Output("VO_MAP", "v/v", "Oil volume, from NMR maps");
    private static final Output GAS = new Output("VG_MAP", "v/v", "Gas volume, from NMR maps");
    private static final Output SATURATION = new Output("SW_MAP", "v/v", "Water saturation, from NMR maps");
    // Maps closer than this are a log, and further apart they are stations with unknown rock between them.
    private static final double LONGEST_JOIN_METRES = 1;

    private static final MethodInfo INFO = new MethodInfo(
            "nmr-maps",
            "NMR maps",
            "Adds up the regions of each T1-T2 or T2-diffusion map. NMR reads the flushed zone.",
            ModelParameters.SOURCE,
            List.of(),
            List.of(SHOWN, OIL_RATIO, GAS_RATIO, GAS_T1, OIL_DIFFUSION, GAS_DIFFUSION, OIL_INDEX, GAS_INDEX),
            List.of(WATER, OIL, GAS, SATURATION));

    private static Parameter limit(String key, String label, String unit, double least, double most, double usual) {
        return Parameter.number(key, label, unit, least, most).asConstant().withDefault(usual);
    }

    @Override
    public MethodInfo info() {
        return INFO;
    }

    @Override
    public void run(Run run) {
        List<NmrMap> maps = NmrMap.in(run.well());
        if (maps.isEmpty()) {
            return;
        }
        NmrParameters.checkCutoffs(run);
        checkOrder(run, OIL_RATIO, GAS_RATIO);
        checkOrder(run, OIL_DIFFUSION, GAS_DIFFUSION);
        if (run.segments().stream().anyMatch(segment -> !run.isSet(GAS_INDEX, segment))) {
            run.assumed("Gas on the NMR maps is divided by a hydrogen index of "
                    + GAS_INDEX.defaultValue().orElseThrow() + " (map.gas.hi).");
        }
        long outside = maps.stream()
                .filter(map ->
                        !Double.isNaN(map.depth()) && map.sample(run.well()).isEmpty())
                .count();
        if (outside > 0) {
            Advice.toOpen(Advice.Remedy.NONE)
                    .minor()
                    .warn(
                            run,
                            outside + " of " + maps.size()
                                    + " NMR maps lie outside the logs, so they are not on the tracks.");
        }
        put(run, WATER, MapRegions.Volumes::water, "The signal in the three water regions");
        put(
                run,
                OIL,
                found -> found.of(MapRegions.Region.OIL),
                "The signal in the oil region, over its hydrogen index");
        put(
                run,
                GAS,
                found -> found.of(MapRegions.Region.GAS),
                "The signal in the gas region, over its hydrogen index");
        put(run, SATURATION, MapRegions.Volumes::waterSaturation, "Sw = water / (water + oil + gas)");
    }

    private static void checkOrder(Run run, Parameter oil, Parameter gas) {
        if (run.segments().stream().anyMatch(segment -> run.number(oil, segment) > run.number(gas, segment))) {
            throw new InvalidInputException(
                    "The limit of oil (" + oil.key() + ") must not exceed that of gas (" + gas.key() + ").");
        }
    }

    private static void put(Run run, Output output, ToDoubleFunction<MapRegions.Volumes> value, String equation) {
        Result result = run.result();
        run.defer(output, () -> curve(result, value));
        run.explain(output, equation, OIL_RATIO, GAS_RATIO, GAS_T1, OIL_DIFFUSION, GAS_DIFFUSION, OIL_INDEX, GAS_INDEX);
    }

    // Maps at one sample are averaged.
    private static Series curve(Result result, ToDoubleFunction<MapRegions.Volumes> value) {
        Well well = result.well();
        DepthAxis depth = well.depth();
        Map<Integer, Double> bySample = volumes(result).stream()
                .filter(found -> found.map().sample(well).isPresent())
                .collect(Collectors.groupingBy(
                        found -> found.map().sample(well).orElseThrow(),
                        TreeMap::new,
                        Collectors.averagingDouble(value)));
        double[] values = Series.constant(Double.NaN, depth.size()).toArray();
        int above = -1;
        for (Map.Entry<Integer, Double> station : bySample.entrySet()) {
            int at = station.getKey();
            values[at] = station.getValue();
            if (above >= 0 && depth.metresAt(at) - depth.metresAt(above) <= LONGEST_JOIN_METRES) {
                for (int i = above + 1; i < at; i++) {
                    double share = (depth.at(i) - depth.at(above)) / (depth.at(at) - depth.at(above));
                    values[i] = values[above] + share * (values[at] - values[above]);
                }
            }
            above = at;
        }
        return Series.wrap(values);
    }

    /** The fluids of every map, from the top down. */
    public static List<MapRegions.Volumes> volumes(Result result) {
        return NmrMap.in(result.well()).stream()
                .map(map -> MapRegions.of(result, map).volumes(map))
                .toList();
    }

    /** Each map's Sw at its depth, to draw over the logs; nothing if there are none. */
    public static List<CorePoints> saturations(Result result) {
        Well well = result.well();
        List<MapRegions.Volumes> placed = volumes(result).stream()
                .filter(found -> found.map().sample(well).isPresent() && found.porosity() > 0)
                .toList();
        return placed.isEmpty()
                ? List.of()
                : List.of(new CorePoints(
                        "NMR map Sw",
                        Series.wrap(placed.stream()
                                .mapToDouble(found -> found.map().measuredDepth(well))
                                .toArray()),
                        Series.wrap(placed.stream()
                                .mapToDouble(MapRegions.Volumes::waterSaturation)
                                .toArray())));
    }

    /** The map that map.shown names, or else the first among the samples {@code [from, to)}, or else the first. */
    public static NmrMap shown(Result result, Segment segment, int from, int to) {
        List<NmrMap> maps = NmrMap.in(result.well());
        if (maps.isEmpty()) {
            throw new InvalidInputException(
                    "This needs a table of NMR maps, with the columns Depth, T2, T1 or D, and Porosity.");
        }
        String name = result.setting(SHOWN, segment).value();
        if (name.isEmpty()) {
            return maps.stream()
                    .filter(map -> map.sample(result.well()).stream().anyMatch(at -> at >= from && at < to))
                    .findFirst()
                    .orElse(maps.get(0));
        }
        return maps.stream()
                .filter(map -> map.name().equals(name) || map.name().startsWith(name + " "))
                .findFirst()
                .orElseThrow(() -> new InvalidInputException("There is no NMR map " + name + ". The first is "
                        + maps.get(0).name() + "."));
    }
}
