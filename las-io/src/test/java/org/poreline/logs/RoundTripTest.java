package org.poreline.logs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Whatever is written reads back the same, in every format. */
class RoundTripTest {
    private static final List<String> WORDS = List.of(
            "sand", "~A", "#1", "a:b", "a : b", "=1+1", "-999.25", "007", "\"q\"", "it's", "x,y", "x;y", "|", "\\",
            "Ærø", "井", "1.5", "{S", "NaN", "\\u0041", "12:30", ".");
    private static final List<String> UNITS = List.of("", "M", "g/cm3", "%", "ohm.m", ".1IN", "°C");
    private static final List<String> NAMES =
            List.of("GR", "Rt_2", "T2[1]", "AT90(raw)", "ПС", "A-B", "Vp(m/s)", "+X", "WELL");

    @Property(tries = 150, seed = "1")
    void writeThenRead(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        Log log = randomLog(random);
        for (String name : random.nextInt(4) == 0
                ? List.of("trip.xlsx", "trip.tsv")
                : List.of("trip.las", "trip.csv", "trip.json")) {
            LogFiles.write(log, Fixtures.path(name));
            LogFile file = LogFiles.read(Fixtures.path(name));
            Log again = file.mainLog();
            assertThat(again.columns()).as(name).isEqualTo(log.columns());
            assertThat(again.well()).as(name).isEqualTo(log.well());
            assertThat(again.item("Parameter", "NOTE")).as(name).isEqualTo(log.item("Parameter", "NOTE"));
            assertThat(again.other()).as(name).isEqualTo(log.other());
            assertThat(file.findings()).as(name).isEmpty();
        }
    }

    private static Log randomLog(Random random) {
        int rows = 1 + random.nextInt(30);
        double start = random.nextInt(3000) - 500;
        double step = random.nextBoolean() ? 0.1524 : random.nextDouble() + 0.01;
        List<Column> columns = new ArrayList<>();
        columns.add(Column.ofNumbers(
                "DEPT",
                "M",
                "Depth",
                IntStream.range(0, rows).mapToDouble(row -> start + row * step).toArray()));
        for (String name : NAMES) {
            if (random.nextInt(3) > 0) {
                continue;
            }
            int kind = random.nextInt(6);
            String description = pick(List.of("", "Gamma: corrected", "a.b", "50% {AF:4ms}"), random);
            columns.add(
                    kind == 5
                            ? Column.ofText(
                                    name,
                                    "",
                                    description,
                                    IntStream.range(0, rows)
                                            .mapToObj(row -> random.nextInt(5) == 0 ? null : phrase(random))
                                            .toList())
                            : Column.ofNumbers(
                                    name,
                                    pick(UNITS, random),
                                    description,
                                    DoubleStream.generate(() -> number(kind, random))
                                            .limit(rows)
                                            .toArray()));
        }
        String other = IntStream.range(0, random.nextInt(5))
                .mapToObj(line -> " ".repeat(random.nextInt(3)) + phrase(random))
                .collect(Collectors.joining(random.nextBoolean() ? "\n" : "\n\n"));
        return new Log(
                "Log",
                columns,
                List.of(
                        new HeaderSection("Well", List.of(new HeaderItem("WELL", "", phrase(random), "WELL"))),
                        new HeaderSection(
                                "Parameter",
                                List.of(new HeaderItem("NOTE", pick(UNITS, random), phrase(random), "Note: mine")))),
                other);
    }

    private static double number(int kind, Random random) {
        if (random.nextInt(6) == 0) {
            return Double.NaN;
        }
        return switch (kind) {
            case 0 -> random.nextInt(2_000_000) / 1000.0;
            case 1 -> random.nextGaussian() * 100;
            case 2 -> random.nextGaussian() * Math.pow(10, random.nextInt(600) - 300);
            case 3 -> pick(List.of(-999.25, -999.0, -9999.25, 0.0, 1.234), random);
            default -> random.nextInt(4);
        };
    }

    private static String phrase(Random random) {
        return IntStream.rangeClosed(0, random.nextInt(3))
                .mapToObj(word -> pick(WORDS, random))
                .collect(Collectors.joining(" "));
    }

    private static <T> T pick(List<T> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }
}
