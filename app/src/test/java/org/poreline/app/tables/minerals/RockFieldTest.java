package org.poreline.app.tables.minerals;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.poreline.app.importing.Logs;
import org.poreline.engine.Engine;
import org.poreline.interpretation.Interpretation;
import org.poreline.logs.LogFile;
import org.poreline.logs.LogFiles;
import org.poreline.method.Note;
import org.poreline.method.Output;
import org.poreline.method.Result;
import org.poreline.minerals.internal.Lithology;
import org.poreline.minerals.internal.MineralParameters;
import org.poreline.minerals.internal.RockType;
import org.poreline.well.DepthAxis;
import org.poreline.well.Family;
import org.poreline.well.Interval;
import org.poreline.well.Series;
import org.poreline.well.Statistics;
import org.poreline.wellio.internal.LogWells;

/** Lithology and the mineral solver on real wells, from their raw curves on defaults. */
@EnabledIfEnvironmentVariable(named = "PORELINE_FIELD_DATA", matches = ".+")
class RockFieldTest {
    private static final Map<Integer, RockType> FORCE_CODES = Map.of(
            30000,
            RockType.SANDSTONE,
            65000,
            RockType.SHALE,
            70000,
            RockType.LIMESTONE,
            70032,
            RockType.LIMESTONE,
            90000,
            RockType.COAL);

    private static Path path(String name) {
        return Path.of(System.getenv("PORELINE_FIELD_DATA"), name);
    }

    private static Result interpret(String name, Interpretation interpretation) throws IOException {
        LogFile file = LogFiles.read(path(name));
        return Engine.interpret(
                Logs.toWell(path(name), file, LogWells.choose(path(name), file, 0))
                        .well(),
                interpretation);
    }

    private static double share(Result result, double top, double base, RockType rock) {
        Lithology lithology = Lithology.of(result);
        double share = result.well()
                .depth()
                .indices(new Interval(top, base))
                .mapToDouble(i -> lithology.at(i) == rock ? 1 : 0)
                .average()
                .orElseThrow();
        System.out.printf("%s %s-%s: %.2f %s%n", result.well().name(), top, base, share, rock.label());
        return share;
    }

    @Test
    void theLabelledRocksAreNamed() throws IOException {
        int[][] counts = new int[8][8];
        for (String name : List.of("15-9-15", "25-8-7", "25-11-15", "31-2-1", "31-3-3", "34-7-20")) {
            Result result = interpret("rock/" + name + ".las", Interpretation.DEFAULTS);
            DepthAxis depth = result.well().depth();
            Series codes = result.well().curve("LABEL").orElseThrow().values();
            IntFunction<RockType> label = i -> FORCE_CODES.getOrDefault((int) codes.at(i), RockType.UNDETERMINED);
            List<Series> logs = Stream.of(Family.GAMMA_RAY, Family.DENSITY, Family.NEUTRON)
                    .map(result::series)
                    .toList();
            Lithology lithology = Lithology.of(result);
            for (int i = 0; i < depth.size(); i++) {
                int at = i;
                RockType rock = label.apply(i);
                double margin = (rock == RockType.COAL ? 0.3 : 1) + depth.step();
                if (rock != RockType.UNDETERMINED
                        && logs.stream().noneMatch(log -> Double.isNaN(log.at(at)))
                        && depth.indices(new Interval(depth.at(i) - margin, depth.at(i) + margin))
                                .allMatch(k -> label.apply(k) == rock)) {
                    counts[rock.code()][lithology.at(i).code()]++;
                }
            }
        }
        for (RockType rock : List.of(RockType.SANDSTONE, RockType.SHALE, RockType.LIMESTONE, RockType.COAL)) {
            double right = counts[rock.code()][rock.code()];
            double recall = right / IntStream.of(counts[rock.code()]).sum();
            double precision =
                    right / Stream.of(counts).mapToInt(row -> row[rock.code()]).sum();
            System.out.printf("%s: recall %.2f, precision %.2f%n", rock.label(), recall, precision);
            assertThat(Math.min(recall, precision)).as(rock.label()).isGreaterThan(rock == RockType.COAL ? 0.8 : 0.92);
        }
    }

    @Test
    void chalkAndEvaporitesAreNamedAndHaveNoSandsPorosity() throws IOException {
        Result volve = interpret("volve/19A.las", Interpretation.DEFAULTS);
        assertThat(share(volve, 3500, 3660, RockType.LIMESTONE)).isGreaterThan(0.95);
        assertThat(share(volve, 3821.5, 3919.6, RockType.SANDSTONE)).isGreaterThan(0.95);

        assertThat(share(interpret("volve/F12-input.las", Interpretation.DEFAULTS), 2690, 3102, RockType.LIMESTONE))
                .isGreaterThan(0.7);

        Result zechstein = interpret("rock/L07-04.las", Interpretation.DEFAULTS);
        assertThat(share(zechstein, 3726, 3798, RockType.SALT)).isGreaterThan(0.95);
        assertThat(share(zechstein, 3816, 3832, RockType.ANHYDRITE)).isGreaterThan(0.95);
    }

    private static double medianPorosity(Result result, double top, double base) {
        return Statistics.median(result.well()
                .depth()
                .indices(new Interval(top, base))
                .mapToDouble(result.series(Output.PHIT)::at)
                .toArray());
    }

    private static List<String> warnings(Result result) {
        return result.notes().stream()
                .filter(note -> note.kind() == Note.Kind.WARNING)
                .map(Note::text)
                .toList();
    }

    @Test
    void marlCasingAndTightSandstoneAreNotTakenForOtherRockInSilence() throws IOException {
        Result marl = interpret("fluids/35_9-8.las", Interpretation.DEFAULTS);
        assertThat(share(marl, 2560, 2680, RockType.SHALE)).isGreaterThan(0.8);
        assertThat(medianPorosity(marl, 2560, 2680)).isBetween(0.08, 0.105);

        Result cased = interpret("norne/F1H.las", Interpretation.DEFAULTS);
        assertThat(share(cased, 1326, 1349, RockType.UNDETERMINED)).isEqualTo(1);
        assertThat(warnings(cased)).anyMatch(text -> text.contains("1325-1350") && text.contains("casing"));

        assertThat(warnings(interpret("rock/L07-04.las", Interpretation.DEFAULTS)))
                .anyMatch(text -> text.contains("4108-4178 m") && text.contains("tight sandstone"));
    }

    @Test
    void theSolverMatchesTheCoreOfTheArbuckleDolomite() throws IOException {
        List<double[]> plugs = Files.readAllLines(path("rock/wellington-core.csv")).stream()
                .skip(1)
                .map(line -> line.split(",", -1))
                .map(cells -> IntStream.of(1, 2, 6, 7)
                        .mapToDouble(k -> Double.parseDouble(cells[k]))
                        .toArray())
                .filter(plug -> plug[1] >= plug[0] && plug[1] - plug[0] <= 2)
                .toList();
        Map<String, double[]> errors = new HashMap<>();
        for (String model : List.of("auto", "sand-shale")) {
            Result result = interpret("rock/wellington.las", Interpretation.DEFAULTS.with("lithology", model));
            double[] mean = new double[2];
            for (double[] plug : plugs) {
                int i = result.well().depth().nearest((plug[0] + plug[1]) / 2);
                mean[0] += Math.abs(result.series(Output.PHIT).at(i) - plug[3] / 100) / plugs.size();
                mean[1] +=
                        Math.abs(result.series(MineralParameters.GRAIN_DENSITY).at(i) - plug[2]) / plugs.size();
            }
            System.out.printf(
                    "%s, %d plugs: porosity %.4f, grain density %.4f%n", model, plugs.size(), mean[0], mean[1]);
            errors.put(model, mean);
        }
        assertThat(errors.get("auto")[0]).isLessThan(0.019).isLessThan(errors.get("sand-shale")[0] / 2);
        assertThat(errors.get("auto")[1]).isLessThan(0.027);
    }
}
