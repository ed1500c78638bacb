package org.poreline.nmr.internal;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.poreline.method.Parameter;
import org.poreline.method.Result;

/** The limits that divide an NMR map among the fluids, with the parameters of one log sample. */
public record MapRegions(Result result, int sample) {
    /** What a cell holds. */
    public enum Region {
        CLAY_BOUND("Clay-bound water"),
        CAPILLARY_BOUND("Capillary-bound water"),
        FREE_WATER("Free water"),
        OIL("Oil"),
        GAS("Gas");

        private final String label;

        Region(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }
    }

    /** A map's fluids as shares of the rock, with oil and gas corrected for their hydrogen index. */
    public record Volumes(NmrMap map, Map<Region, Double> byRegion) {
        public double of(Region region) {
            return byRegion.getOrDefault(region, 0.0);
        }

        public double water() {
            return of(Region.CLAY_BOUND) + of(Region.CAPILLARY_BOUND) + of(Region.FREE_WATER);
        }

        public double porosity() {
            return water() + of(Region.OIL) + of(Region.GAS);
        }

        public double waterSaturation() {
            return water() / porosity();
        }
    }

    /** With the parameters at the map's depth; for one with no depth in the logs, those at the top of the well. */
    public static MapRegions of(Result result, NmrMap map) {
        return new MapRegions(result, map.sample(result.well()).orElse(0));
    }

    public double limit(Parameter parameter) {
        return result.series(parameter).at(sample);
    }

    /** The region of each cell, which goes by its centre. */
    public List<Region> regions(NmrMap map) {
        double clay = limit(NmrParameters.CLAY_CUTOFF);
        double free = limit(NmrParameters.FREE_CUTOFF);
        double oil = limit(map.isDiffusion() ? MapVolumes.OIL_DIFFUSION : MapVolumes.OIL_RATIO);
        double gas = limit(map.isDiffusion() ? MapVolumes.GAS_DIFFUSION : MapVolumes.GAS_RATIO);
        double gasT1 = limit(MapVolumes.GAS_T1);
        return IntStream.range(0, map.t2().size())
                .mapToObj(cell -> {
                    double t2 = map.t2().at(cell);
                    double second = map.second().at(cell);
                    // A signal as short as that of clay is gone before diffusion can be measured.
                    if (map.isDiffusion() ? t2 >= clay && second >= gas : second >= gas * t2 && second >= gasT1) {
                        return Region.GAS;
                    }
                    if (map.isDiffusion() ? t2 >= clay && second < oil : second >= oil * t2) {
                        return Region.OIL;
                    }
                    return t2 < clay ? Region.CLAY_BOUND : t2 < free ? Region.CAPILLARY_BOUND : Region.FREE_WATER;
                })
                .toList();
    }

    public Volumes volumes(NmrMap map) {
        Map<Region, Double> sums = new EnumMap<>(Region.class);
        List<Region> regions = regions(map);
        for (int cell = 0; cell < regions.size(); cell++) {
            sums.merge(regions.get(cell), map.porosity().at(cell), Double::sum);
        }
        sums.computeIfPresent(Region.OIL, (region, signal) -> signal / limit(MapVolumes.OIL_INDEX));
        sums.computeIfPresent(Region.GAS, (region, signal) -> signal / limit(MapVolumes.GAS_INDEX));
        return new Volumes(map, Map.copyOf(sums));
    }
}
