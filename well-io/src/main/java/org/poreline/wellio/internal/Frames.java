package org.poreline.wellio.internal;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.poreline.logs.Log;
import org.poreline.logs.LogFile;
import org.poreline.logs.WellNames;
import org.poreline.merging.Merge;
import org.poreline.well.Well;
import org.poreline.well.internal.BasicLog;

/** The logs of one file that make one well: the frames of a DLIS or LIS delivery, or the logs of a LAS 3.0 file. */
public final class Frames {
    /** Archives list a run that they do not hold as a frame of a few rows. */
    private static final int FEWEST_ROWS = 10;

    private Frames() {}

    /** The numbers, from 1, of the logs that are merged unless the user chooses. */
    public static List<Integer> usual(LogFile file) {
        List<Log> byDepth = file.logs().stream()
                .filter(log -> isRun(file, log) && DepthColumn.isMeasuredDepth(log.index()))
                .toList();
        if (byDepth.isEmpty() || !isRun(file, file.mainLog())) {
            return List.of(file.mainIndex() + 1);
        }
        Log longest = Collections.max(byDepth, Comparator.comparingInt(Log::rowCount));
        return IntStream.range(0, file.logs().size())
                .filter(k -> {
                    Log log = file.logs().get(k);
                    return isRun(file, log)
                            && DepthColumn.isMeasuredDepth(log.index())
                            && log.rowCount() >= Math.min(FEWEST_ROWS, longest.rowCount() / FEWEST_ROWS)
                            && log.columns().stream().skip(1).anyMatch(column -> !column.isText() && column.count() > 0)
                            && (log.well().isBlank()
                                    || longest.well().isBlank()
                                    || WellNames.same(log.well(), longest.well()));
                })
                .mapToObj(k -> k + 1)
                .collect(Collectors.collectingAndThen(
                        Collectors.toList(), numbers -> numbers.isEmpty() ? List.of(file.mainIndex() + 1) : numbers));
    }

    /** The sheets of a workbook, and the drilling or inclinometry sections of LAS, need not be runs of one well. */
    private static boolean isRun(LogFile file, Log log) {
        return file.format().matches("DLIS|LIS|JSON.*")
                || (file.format().startsWith("LAS") && log.name().matches("(?i)log(\\[\\d+]|:\\d+)?"));
    }

    /** The run with the most basic logs gives the depths, and wins where runs overlap. */
    static Well merge(LogFile file, List<Integer> numbers, Function<Log, Well> toWell, FileRemarks remarks) {
        Map<Integer, Well> runs = new LinkedHashMap<>();
        numbers.forEach(number -> runs.put(number, toWell.apply(file.logs().get(number - 1))));
        Map<Integer, Double> worth = new HashMap<>();
        runs.forEach((number, run) -> worth.put(number, basicMetres(run)));
        List<Integer> order = runs.keySet().stream()
                .sorted(Comparator.<Integer, Double>comparing(worth::get)
                        .thenComparing(
                                number -> file.logs().get(number - 1).columns().size())
                        .reversed())
                .toList();
        Well merged = Objects.requireNonNull(runs.get(order.get(0)));
        for (int number : order.subList(1, order.size())) {
            Merge merge = Merge.of(merged, Objects.requireNonNull(runs.get(number)), Merge.Winner.FIRST);
            merge.remarks().forEach(remark -> remarks.note("Log " + number + ": " + remark));
            merged = merge.well();
        }
        describe(file, order, remarks);
        return merged;
    }

    /** The length of the basic logs in a run, added up, m. */
    public static double basicMetres(Well run) {
        return BasicLog.FAMILIES.stream()
                        .flatMap(family -> run.curve(family).stream())
                        .mapToInt(curve -> curve.values().count())
                        .sum()
                * run.depth().step()
                * run.depth().unit().metres();
    }

    private static void describe(LogFile file, List<Integer> used, FileRemarks remarks) {
        int count = file.logs().size();
        String first = used.get(0) + ", " + file.logs().get(used.get(0) - 1).name();
        if (used.size() > 1) {
            remarks.warn("Its logs " + list(used.stream().sorted()) + " were merged on depth. Log " + first
                    + ", gives the depths, and its values are used where they overlap.");
        } else if (count > 1) {
            remarks.note("The file holds " + count + " logs. This is number " + first + ".");
        }
        if (used.size() > 1 && used.size() < count) {
            remarks.note(
                    "Left out: logs "
                            + list(IntStream.rangeClosed(1, count).boxed().filter(number -> !used.contains(number)))
                            + ". Unless chosen, only logs of this well with measured depths and more than a few rows are merged.");
        }
    }

    private static String list(Stream<Integer> numbers) {
        return numbers.map(String::valueOf).collect(Collectors.joining(", "));
    }
}
