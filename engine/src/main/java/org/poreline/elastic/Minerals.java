package org.poreline.elastic;

import static org.poreline.elastic.internal.AcousticParameters.MINERAL_K;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.poreline.method.Method;
import org.poreline.method.MethodInfo;
import org.poreline.method.Output;
import org.poreline.method.Parameter;
import org.poreline.method.Result;
import org.poreline.method.Run;
import org.poreline.method.Segment;
import org.poreline.method.internal.SubSegments;
import org.poreline.minerals.internal.Composition;
import org.poreline.minerals.internal.Mineral.Property;
import org.poreline.minerals.internal.MineralParameters;
import org.poreline.minerals.internal.MineralTable;
import org.poreline.well.Quantity;
import org.poreline.well.Series;

/** The moduli and density of the rock's solid, from the volumes and properties of its minerals. */
final class Minerals implements Method {
    static final Output GMA = new Output("GMA", "GPa", "Mineral shear modulus");
    private static final Output DENSITY = new Output("RHOMIN", "g/cm3", "Density of the mineral mix");

    private record Mineral(Parameter volume, Parameter bulk, Parameter shear, Parameter density) {
        static Mineral of(String name, double bulk, double shear, double density) {
            String key = "mineral." + name.toLowerCase(Locale.ROOT);
            return new Mineral(
                    Objects.requireNonNull(MineralParameters.SHARES.get(name.toLowerCase(Locale.ROOT))),
                    Parameter.number(key + ".k", name + " bulk modulus", "GPa", 0.1, 300)
                            .withDefault(bulk),
                    Parameter.number(key + ".g", name + " shear modulus", "GPa", 0.1, 300)
                            .withDefault(shear),
                    Parameter.number(key + ".density", name + " density", "g/cm3", 0.5, 8)
                            .withDefault(density));
        }
    }

    // Bulk moduli and densities are Liu's Table II, which has no shear moduli: those are the usual handbook values.
    private static final Mineral QUARTZ = Mineral.of("Quartz", 40, 44, 2.65);
    private static final Mineral CLAY = Mineral.of("Clay", 25, 9, 2.55);
    private static final List<Mineral> TABLE = List.of(
            QUARTZ,
            CLAY,
            Mineral.of("Calcite", 71, 30, 2.71),
            Mineral.of("Dolomite", 80, 48, 2.87),
            Mineral.of("Plagioclase", 76, 26, 2.63),
            Mineral.of("Anhydrite", 54, 29, 2.98),
            Mineral.of("Halite", 25, 15, 2.16),
            Mineral.of("Coal", 5, 2, 1.4));

    private static final Parameter SHEAR = Parameter.number("mineral.g", "Mineral shear modulus", "GPa", 1, 300)
            .withHelp("Use this constant or curve instead of the mineral mix.");
    private static final Parameter AVERAGE = Parameter.choice(
                    "mineral.average", "Mineral average", List.of("hill", "voigt", "reuss"))
            .withHelp("Voigt is the stiffest that the mix can be, Reuss the softest, and Hill their mean.");

    private static final MethodInfo INFO = new MethodInfo(
            "minerals",
            "Minerals",
            "Mixes mineral moduli by Voigt, Reuss or Hill. Volumes are scaled to sum to 1; with none set, they are the"
                    + " mineral solver's, or quartz and clay by the shale volume where it did not run.",
            ElasticMethods.LIU,
            List.of(Output.VSH),
            Stream.concat(
                            Stream.of(MINERAL_K, SHEAR, AVERAGE),
                            TABLE.stream().flatMap(row -> Stream.of(row.volume, row.bulk, row.shear, row.density)))
                    .toList(),
            List.of(Output.KMA, GMA, DENSITY));

    /** One zone's recipe: the minerals in it, quartz first, with their volumes. */
    private record Recipe(
            Segment segment,
            List<Mineral> minerals,
            List<Series> volumes,
            boolean fillsWithQuartz,
            double voigtShare,
            boolean followsSolver) {}

    @Override
    public MethodInfo info() {
        return INFO;
    }

    @Override
    public void run(Run run) {
        run.need(Output.VP);
        Result result = run.result();
        List<Recipe> recipes =
                run.segments().stream().map(segment -> recipe(run, segment)).toList();
        run.defer(Output.KMA, () -> mix(result, recipes, Mineral::bulk, MINERAL_K));
        run.defer(GMA, () -> mix(result, recipes, Mineral::shear, SHEAR));
        run.defer(DENSITY, () -> mix(result, recipes, Mineral::density, null));
        for (Recipe recipe : recipes) {
            explain(run, recipe, Output.KMA, Mineral::bulk, MINERAL_K);
            explain(run, recipe, GMA, Mineral::shear, SHEAR);
            explain(run, recipe, DENSITY, Mineral::density, null);
        }
    }

    private static Recipe recipe(Run run, Segment segment) {
        List<Mineral> minerals = TABLE.stream()
                .filter(row -> row.equals(QUARTZ) || row.equals(CLAY) || run.isSet(row.volume, segment))
                .toList();
        Series[] volumes = minerals.stream().map(row -> run.series(row.volume)).toArray(Series[]::new);
        if (!run.isSet(CLAY.volume, segment)) {
            volumes[1] = run.find(Output.VSH).orElseGet(() -> Series.constant(0, run.size()));
            if (run.find(Output.VSH).isEmpty() && !run.isSet(MINERAL_K, segment)) {
                run.assumed("The well has no shale volume, so the rock is taken to hold no clay.");
            }
        }
        double voigtShare = switch (run.text(AVERAGE, segment)) {
            case "voigt" -> 1;
            case "reuss" -> 0;
            default -> 0.5;
        };
        boolean followsSolver = TABLE.stream().noneMatch(row -> !row.equals(CLAY) && run.isSet(row.volume, segment))
                || !run.text(MineralParameters.SOURCE, segment).equals("auto");
        return new Recipe(
                segment, minerals, List.of(volumes), !run.isSet(QUARTZ.volume, segment), voigtShare, followsSolver);
    }

    // A modulus has a parameter that overrides it. Density has none, and mixes by volume.
    private static Series mix(
            Result result, List<Recipe> recipes, Function<Mineral, Parameter> property, @Nullable Parameter override) {
        double[] mixed = new double[result.well().depth().size()];
        for (Recipe recipe : recipes) {
            Segment segment = recipe.segment;
            if (override != null && result.setting(override, segment).isUsers()) {
                Series given = result.series(override);
                segment.indices().forEach(i -> mixed[i] = given.at(i));
            } else {
                Series[] values = recipe.minerals.stream()
                        .map(property)
                        .map(result::series)
                        .toArray(Series[]::new);
                double voigtShare = override == null ? 1 : recipe.voigtShare;
                mix(recipe, values, voigtShare, mixed);
                if (recipe.followsSolver) {
                    result.detail(Composition.class)
                            .ifPresent(solved -> mixSolved(
                                    segment, solved, valuesOf(result, segment, solved, property), voigtShare, mixed));
                }
            }
        }
        return Series.wrap(mixed);
    }

    private static void mix(Recipe recipe, Series[] values, double voigtShare, double[] mixed) {
        Series[] volumes = recipe.volumes.toArray(Series[]::new);
        recipe.segment.inBlocks((from, to) -> {
            for (int i = from; i < to; i++) {
                double total = 0;
                double stiffness = 0;
                double compliance = 0;
                for (int m = volumes.length - 1; m >= 0; m--) {
                    double volume = m == 0 && recipe.fillsWithQuartz ? Math.max(0, 1 - total) : volumes[m].at(i);
                    total += volume;
                    stiffness += volume * values[m].at(i);
                    compliance += volume / values[m].at(i);
                }
                mixed[i] = average(total, stiffness, compliance, voigtShare);
            }
        });
    }

    // A mineral that has no parameters of its own takes its values from the solver's table, or else quartz's.
    private static Series[] valuesOf(
            Result result, Segment segment, Composition solved, Function<Mineral, Parameter> property) {
        var table = MineralTable.rows(result, segment);
        Parameter ofQuartz = property.apply(QUARTZ);
        Property column = ofQuartz.equals(QUARTZ.bulk)
                ? Property.BULK
                : ofQuartz.equals(QUARTZ.shear) ? Property.SHEAR : Property.GRAIN_DENSITY;
        return solved.minerals().stream()
                .map(name -> {
                    var row = table.get(name);
                    Parameter own = TABLE.stream()
                            .filter(mineral -> mineral.volume.equals(MineralParameters.SHARES.get(name)))
                            .map(property)
                            .findFirst()
                            .orElse(null);
                    double listed = row == null
                            ? Double.NaN
                            : own == null && column == Property.GRAIN_DENSITY ? row.grainDensity() : row.get(column);
                    return Double.isNaN(listed)
                                    || (own != null
                                            && result.setting(own, segment).isUsers())
                            ? result.series(own == null ? ofQuartz : own)
                            : Series.constant(listed, result.well().depth().size());
                })
                .toArray(Series[]::new);
    }

    private static void mixSolved(
            Segment segment, Composition solved, Series[] values, double voigtShare, double[] mixed) {
        segment.inBlocks((from, to) -> {
            double[] volumes = new double[values.length];
            for (int i = from; i < to; i++) {
                if (!solved.hasOwnMinerals(i)) {
                    continue;
                }
                solved.volumes(i, volumes);
                double total = 0;
                double stiffness = 0;
                double compliance = 0;
                for (int m = 0; m < values.length; m++) {
                    total += volumes[m];
                    stiffness += volumes[m] * values[m].at(i);
                    compliance += volumes[m] / values[m].at(i);
                }
                mixed[i] = average(total, stiffness, compliance, voigtShare);
            }
        });
    }

    private static double average(double total, double stiffness, double compliance, double voigtShare) {
        return voigtShare * stiffness / total + (1 - voigtShare) * total / compliance;
    }

    private static void explain(
            Run run,
            Recipe recipe,
            Output output,
            Function<Mineral, Parameter> property,
            @Nullable Parameter override) {
        Segment segment = recipe.segment;
        if (override != null && run.isSet(override, segment)) {
            run.explain(output, segment, "As set", override);
            return;
        }
        List<Quantity> terms = new ArrayList<>();
        for (Mineral mineral : recipe.minerals) {
            if (run.isSet(mineral.volume, segment)) {
                terms.add(mineral.volume);
            } else if (mineral.equals(CLAY)) {
                terms.add(Output.VSH);
            }
            terms.add(property.apply(mineral));
        }
        if (override != null) {
            terms.add(AVERAGE);
        }
        String equation = override == null ? "Σ v ρ" : "Voigt = Σ v M; Reuss = 1 / Σ (v / M); Hill = their mean";
        run.explain(output, segment, equation, terms.toArray(Quantity[]::new));
        Composition solved = run.result().detail(Composition.class).orElse(null);
        if (solved != null && recipe.followsSolver) {
            Quantity[] volumes = IntStream.range(0, solved.minerals().size())
                    .mapToObj(solved::output)
                    .toArray(Quantity[]::new);
            SubSegments.of(segment, solved::hasOwnMinerals)
                    .forEach(part -> run.explain(output, part, equation, volumes));
        }
    }
}
