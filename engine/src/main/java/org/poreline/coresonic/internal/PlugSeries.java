package org.poreline.coresonic.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.poreline.datasets.internal.DataKind;
import org.poreline.datasets.internal.FieldReader;
import org.poreline.indices.FluidIndex;
import org.poreline.indices.IndexModel;
import org.poreline.rockphysics.Layer;
import org.poreline.rockphysics.Moduli;
import org.poreline.well.Well;

/**
 * One plug's velocities as its water is exchanged for oil or gas, at one pressure and frequency.
 *
 * @param mineral its mineral's bulk modulus, GPa; NaN if the table has none
 * @param dry NaN throughout if it was not measured dry
 * @param steps in order of rising Sw; a gas series has its dry measurement among them
 */
public record PlugSeries(String name, double porosity, double mineral, boolean isGas, Layer dry, List<Step> steps) {
    static final Layer UNMEASURED = new Layer(Double.NaN, Double.NaN, Double.NaN);
    // Half a percent of gas already softens a rock, so no less counts as full.
    static final double FULL = 0.995;

    /** One measurement. The cycle is the table's word for how the saturation was reached, such as drainage, or blank. */
    public record Step(double sw, String cycle, Layer rock) {}

    /** Those that Liu et al. read gas from. */
    public enum Elastic {
        VP("Vp", "km/s"),
        VS("Vs", "km/s"),
        VP_VS("Vp/Vs", ""),
        BULK("Bulk modulus", "GPa"),
        SHEAR("Shear modulus", "GPa"),
        YOUNG("Young's modulus", "GPa"),
        LAMBDA("Lamé's λ", "GPa"),
        POISSON("Poisson's ratio", "");

        private final String label;
        private final String unit;

        Elastic(String label, String unit) {
            this.label = label;
            this.unit = unit;
        }

        public String label() {
            return label;
        }

        public String unit() {
            return unit;
        }

        public double of(Layer rock) {
            return switch (this) {
                case VP -> rock.vp();
                case VS -> rock.vs();
                case VP_VS -> rock.vpVs();
                case BULK -> rock.bulk();
                case SHEAR -> rock.shear();
                case YOUNG -> Moduli.young(rock.bulk(), rock.shear());
                case LAMBDA -> rock.lambda();
                case POISSON -> rock.poisson();
            };
        }
    }

    /** Those of all the well's tables, the least porous first. */
    public static List<PlugSeries> in(Well well) {
        return FieldReader.readAll(DataKind.PLUG_SATURATIONS.pointsIn(well), PlugTable::read).stream()
                .sorted(Comparator.comparingDouble(PlugSeries::porosity))
                .toList();
    }

    public String hydrocarbon() {
        return isGas ? "gas" : "oil";
    }

    public List<String> cycles() {
        List<String> named = steps.stream()
                .map(Step::cycle)
                .filter(cycle -> !cycle.isEmpty())
                .distinct()
                .toList();
        return named.isEmpty() ? List.of("") : named;
    }

    /** The steps of a cycle, with those that name none, such as the dry and the full plug. */
    public List<Step> steps(String cycle) {
        return steps.stream()
                .filter(step -> step.cycle.isEmpty() || step.cycle.equals(cycle))
                .toList();
    }

    /** Han's index. NaN unless the plug was measured full of water, and for ΔK also dry. */
    public double index(FluidIndex index, Step step) {
        return relative(rock -> index.property(rock, dry.bulk()), step);
    }

    /** A property over its mean in the measurements at Sw = 1. */
    public double relative(ToDoubleFunction<Layer> property, Step step) {
        return property.applyAsDouble(step.rock)
                / steps.stream()
                        .filter(full -> full.sw >= FULL)
                        .mapToDouble(full -> property.applyAsDouble(full.rock))
                        .average()
                        .orElse(Double.NaN);
    }

    /**
     * The five indices, the most sensitive first. Plugs are compared at the least Sw that all of them reached, and the
     * dependence on porosity is Han's: the difference in fall between the most and the least porous, over the larger.
     */
    public static List<IndexModel.Merit> merits(List<PlugSeries> plugs) {
        double sw = commonSaturation(plugs);
        List<IndexModel.Merit> merits = new ArrayList<>();
        for (FluidIndex index : FluidIndex.values()) {
            double[] falls = plugs.stream()
                    .sorted(Comparator.comparingDouble(PlugSeries::porosity))
                    .mapToDouble(plug -> 1 - plug.indexAt(index, sw))
                    .filter(Double::isFinite)
                    .toArray();
            if (falls.length > 0) {
                double last = falls[falls.length - 1];
                merits.add(new IndexModel.Merit(
                        index,
                        Arrays.stream(falls).average().orElseThrow(),
                        falls.length < 2
                                ? Double.NaN
                                : Math.abs(last - falls[0]) / Math.max(Math.abs(last), Math.abs(falls[0]))));
            }
        }
        merits.sort(Comparator.comparingDouble(IndexModel.Merit::sensitivity).reversed());
        return merits;
    }

    /** The least Sw that all the plugs reached. */
    public static double commonSaturation(List<PlugSeries> plugs) {
        return plugs.stream().mapToDouble(plug -> plug.steps.get(0).sw).max().orElse(Double.NaN);
    }

    private double indexAt(FluidIndex index, double sw) {
        for (int k = 1; k < steps.size(); k++) {
            Step low = steps.get(k - 1);
            Step high = steps.get(k);
            if (high.sw >= sw && high.sw > low.sw) {
                double share = (sw - low.sw) / (high.sw - low.sw);
                return (1 - share) * index(index, low) + share * index(index, high);
            }
        }
        return Double.NaN;
    }
}
