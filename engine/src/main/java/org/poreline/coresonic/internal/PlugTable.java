package org.poreline.coresonic.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.poreline.datasets.internal.DataKind.Field;
import org.poreline.datasets.internal.FieldReader;
import org.poreline.datasets.internal.RowFault;
import org.poreline.rockphysics.Layer;
import org.poreline.rockphysics.Moduli;
import org.poreline.well.Series;
import org.poreline.well.Statistics;

/** Reads a table with a row for each plug and saturation. */
public final class PlugTable {
    private static final Field VP =
            Field.measured("VP", "VP|PVELOCITY|PWAVE(VELOCITY)?|VELOCITYP", "km/s", "m/s", "ft/s");
    private static final Field VS =
            Field.measured("VS", "VS|SVELOCITY|SWAVE(VELOCITY)?|VELOCITYS", "km/s", "m/s", "ft/s");
    private static final Field SW = Field.measured("SW", "SW|(WATER|BRINE)SAT(URATION)?", "v/v", "%");
    private static final Field SG = Field.measured("SG", "SG|GASSAT(URATION)?", "v/v", "%");
    private static final Field POROSITY = Field.measured("POROSITY", "PHIT?|PORO?|POROSITY|CPOR", "v/v", "%");
    private static final Field DENSITY = Field.measured("DENSITY", "RHOB?|(BULK)?DENSITY", "g/cm3", "kg/m3");
    private static final Field GRAIN =
            Field.measured("GRAIN DENSITY", "GRAINDENSITY|RHO(G|MA|GRAIN)|CGD", "g/cm3", "kg/m3");
    private static final Field MINERAL = Field.measured("KMA", "KMA|KMINERAL", "GPa");
    private static final Field FLUID = Field.measured("FLUID", "(PORE)?FLUID|HYDROCARBON");
    private static final Field CYCLE = Field.measured("CYCLE", "CYCLE|PROCESS|DIRECTION");
    private static final Field PRESSURE = Field.measured("PRESSURE", "(EFFECTIVE|CONFINING)?PRESSURE|PEFF|STRESS");
    private static final Field FREQUENCY = Field.measured("FREQUENCY", "FREQ(UENCY)?");

    static final double BRINE_DENSITY = 1;
    static final double OIL_DENSITY = 0.8;
    private static final double QUARTZ_DENSITY = 2.65;

    /** What shares the pores with the water. */
    private enum Filling {
        NONE,
        GAS,
        OIL,
        UNSTATED
    }

    private final FieldReader reader;
    private final Series vp;
    private final Series vs;
    private final Series sw;
    private final Series porosity;
    private final Series density;
    private final Series grain;
    private final Series mineral;
    private final IntFunction<String> fluid;
    private final IntFunction<String> cycle;
    private final Set<String> assumed = new LinkedHashSet<>();

    private PlugTable(FieldReader reader) {
        this.reader = reader;
        reader.need(VP);
        reader.need(SW, SG);
        reader.need(POROSITY);
        vp = reader.numbers(VP, 0.3, 9);
        vs = reader.numbers(VS, 0.1, 5.5);
        Series saturation = reader.numbers(reader.has(SW) ? SW : SG, 0, 1);
        sw = reader.has(SW) ? saturation : Series.compute(saturation.size(), row -> 1 - saturation.at(row));
        porosity = reader.numbers(POROSITY, 0.001, 0.6);
        density = reader.numbers(DENSITY, 1, 4);
        grain = reader.numbers(GRAIN, 1.8, 5.5);
        mineral = reader.numbers(MINERAL, 5, 200);
        fluid = reader.words(FLUID);
        cycle = reader.words(CYCLE);
    }

    public static Field[] fields() {
        return new Field[] {
            VP, VS, SW, SG, POROSITY, Field.SAMPLE, FLUID, DENSITY, GRAIN, MINERAL, CYCLE, PRESSURE, FREQUENCY
        };
    }

    public static List<PlugSeries> read(FieldReader reader) {
        PlugTable table = new PlugTable(reader);
        List<PlugSeries> all = new ArrayList<>();
        table.samples().forEach((sample, rows) -> table.add(sample, rows, all));
        table.assumed.forEach(reader::assume);
        return all;
    }

    private Map<String, List<Integer>> samples() {
        IntFunction<String> names = reader.words(Field.SAMPLE);
        boolean isNamed =
                IntStream.range(0, vp.size()).anyMatch(row -> !names.apply(row).isEmpty());
        if (!isNamed) {
            assumed.add("No column names the samples, so rows of one porosity are taken to be one plug.");
        }
        Map<String, List<Integer>> samples = new LinkedHashMap<>();
        String name = "";
        for (int row = 0; row < vp.size(); row++) {
            check(row);
            String own = isNamed
                    ? names.apply(row)
                    : Double.isNaN(porosity.at(row)) ? "" : "Plug of φ " + Statistics.text(porosity.at(row), 6);
            if (own.isEmpty() && name.isEmpty()) {
                throw new RowFault(row, isNamed ? "it names no sample" : "it has no porosity");
            }
            if (own.isEmpty()) {
                assumed.add("A row that names no sample is taken to be of the plug in the row above.");
            }
            name = own.isEmpty() ? name : own;
            samples.computeIfAbsent(name, key -> new ArrayList<>()).add(row);
        }
        return samples;
    }

    private void check(int row) {
        if (Double.isNaN(vp.at(row))) {
            throw new RowFault(row, "it has no Vp");
        }
        if (Double.isNaN(sw.at(row)) && !fluid.apply(row).equalsIgnoreCase("dry")) {
            throw new RowFault(row, "it has no saturation");
        }
        if (Moduli.bulk(vp.at(row), vs.at(row), 1) <= 0) {
            throw new RowFault(row, "its Vs is too high for its Vp, and gives a bulk modulus below zero");
        }
    }

    private double saturation(int row) {
        return Double.isNaN(sw.at(row)) ? 0 : sw.at(row);
    }

    private Filling filling(int row) {
        String word = fluid.apply(row).toLowerCase(Locale.ROOT);
        if (saturation(row) >= PlugSeries.FULL) {
            return Filling.NONE;
        }
        if (word.equals("dry") && saturation(row) > 1 - PlugSeries.FULL) {
            throw new RowFault(row, "it is called dry, but its Sw is " + Statistics.text(saturation(row), 3));
        }
        if (word.matches(".*(oil|kerosene|decane|soltrol|diesel).*")) {
            return Filling.OIL;
        }
        if (word.matches(".*(dry|gas|air|nitrogen|n2|methane|ch4|helium).*")) {
            return Filling.GAS;
        }
        if (word.isEmpty() || word.matches("water|brine")) {
            return Filling.UNSTATED;
        }
        throw new RowFault(row, "its fluid, \"" + fluid.apply(row) + "\", is not known. Write gas, oil, dry or water");
    }

    private void add(String sample, List<Integer> rows, List<PlugSeries> all) {
        if (Double.isNaN(first(porosity, rows))) {
            throw new RowFault(rows.get(0), "no row of " + sample + " has a porosity");
        }
        IntFunction<String> pressure = reader.words(PRESSURE);
        IntFunction<String> frequency = reader.words(FREQUENCY);
        Map<String, List<Integer>> byConditions = rows.stream()
                .collect(Collectors.groupingBy(
                        row -> Stream.of(sample, pressure.apply(row), frequency.apply(row))
                                .filter(word -> !word.isEmpty())
                                .collect(Collectors.joining(" at ")),
                        LinkedHashMap::new,
                        Collectors.toList()));
        byConditions.forEach((name, own) -> {
            boolean hasOil = own.stream().anyMatch(row -> filling(row) == Filling.OIL);
            boolean hasGas = own.stream().anyMatch(row -> filling(row) == Filling.GAS && !isDry(row, false));
            for (int row : own) {
                if (filling(row) == Filling.UNSTATED && hasOil && hasGas) {
                    throw new RowFault(
                            row, "it does not say which fluid it has, and " + name + " has both oil and gas");
                }
                if (filling(row) == Filling.UNSTATED && !hasGas && reader.has(SW)) {
                    assumed.add("Where a row names no oil or gas, the pores that hold no water are taken to hold "
                            + (hasOil ? "the oil of the plug's other rows." : "gas."));
                }
            }
            if (hasOil) {
                all.add(series(hasGas ? name + " with oil" : name, rows, own, false));
            }
            if (hasGas || !hasOil) {
                all.add(series(hasOil ? name + " with gas" : name, rows, own, true));
            }
        });
    }

    private boolean isDry(int row, boolean isGas) {
        return saturation(row) <= 1 - PlugSeries.FULL
                && (filling(row) == Filling.GAS || (isGas && filling(row) == Filling.UNSTATED));
    }

    private PlugSeries series(String name, List<Integer> ofSample, List<Integer> own, boolean isGas) {
        // Porosity may have been measured again at each pressure.
        double phi = first(porosity, Double.isNaN(first(porosity, own)) ? ofSample : own);
        double solid = first(grain, ofSample);
        List<PlugSeries.Step> steps = own.stream()
                .filter(row -> filling(row) != (isGas ? Filling.OIL : Filling.GAS))
                .map(row -> new PlugSeries.Step(saturation(row), cycle.apply(row), rock(row, phi, solid, isGas)))
                .sorted(Comparator.comparingDouble(PlugSeries.Step::sw))
                .toList();
        if (steps.stream().mapToDouble(PlugSeries.Step::sw).distinct().count() < 2) {
            throw new RowFault(own.get(0), name + " is measured at only one saturation");
        }
        Layer dry = own.stream()
                .filter(row -> isDry(row, isGas))
                .findFirst()
                .map(row -> rock(row, phi, solid, true))
                .orElse(PlugSeries.UNMEASURED);
        return new PlugSeries(name, phi, first(mineral, ofSample), isGas, dry, steps);
    }

    private Layer rock(int row, double phi, double solid, boolean isGas) {
        if (!Double.isNaN(density.at(row))) {
            return new Layer(vp.at(row), vs.at(row), density.at(row));
        }
        assumed.add("Where a row has no density, it is worked out from porosity, with water of 1.0 and oil of 0.8 g/cm3"
                + (Double.isNaN(solid) ? ", and grains of 2.65." : "."));
        double pores = saturation(row) * BRINE_DENSITY + (isGas ? 0 : (1 - saturation(row)) * OIL_DENSITY);
        return new Layer(
                vp.at(row), vs.at(row), (1 - phi) * (Double.isNaN(solid) ? QUARTZ_DENSITY : solid) + phi * pores);
    }

    private static double first(Series values, List<Integer> rows) {
        return rows.stream()
                .mapToDouble(values::at)
                .filter(Double::isFinite)
                .findFirst()
                .orElse(Double.NaN);
    }
}
