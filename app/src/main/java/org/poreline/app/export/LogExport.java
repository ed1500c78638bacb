package org.poreline.app.export;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.poreline.app.project.ParameterFile;
import org.poreline.app.project.SourceFile;
import org.poreline.conditioning.internal.PatchFlags;
import org.poreline.logs.Column;
import org.poreline.logs.Finding;
import org.poreline.logs.Log;
import org.poreline.logs.LogFiles;
import org.poreline.method.Result;
import org.poreline.path.internal.Trajectory;
import org.poreline.well.ArrayLog;
import org.poreline.well.Curve;
import org.poreline.well.DepthAxis;
import org.poreline.well.DepthUnit;
import org.poreline.well.InvalidInputException;
import org.poreline.well.Series;
import org.poreline.well.Well;

/** Writes a result's curves as LAS, CSV or XLSX. */
public final class LogExport {
    private static final int COMPUTED_DIGITS = 6;
    private static final String CLASH_SUFFIX = "_PL";

    private LogExport() {}

    /** Returns what had to be changed to fit the format. */
    public static List<Finding> write(Result result, List<SourceFile> sources, ExportOptions options, Path file)
            throws IOException {
        DepthAxis depth = result.well().depth();
        DepthUnit unit = options.unit().orElse(depth.unit());
        int from = options.interval().map(range -> depth.from(range.top())).orElse(0);
        int to = options.interval().map(range -> depth.to(range.base())).orElse(depth.size());
        if (from >= to) {
            throw new InvalidInputException("The well has no samples in "
                    + options.interval().orElseThrow() + " " + depth.unit().symbol() + ".");
        }
        if (options.computed().isEmpty() && options.inputs().isEmpty()) {
            throw new InvalidInputException("There is no curve to export.");
        }
        List<Column> columns = new ArrayList<>(List.of(depths(depth, unit, from, to)));
        List<Finding> findings = new ArrayList<>();
        Set<String> taken = new HashSet<>(Set.of("DEPT"));
        for (Curve curve : inputs(result, options.inputs())) {
            columns.add(Column.ofNumbers(
                    freeName(curve.name(), taken, findings),
                    curve.unit(),
                    curve.description(),
                    slice(curve.values(), from, to)));
        }
        for (String name : options.computed()) {
            Curve curve = result.curve(name).orElseThrow(() -> missing(name));
            boolean isDepth = Trajectory.LENGTHS.stream()
                    .anyMatch(output -> output.mnemonic().equals(curve.name()));
            double[] values = slice(curve.values(), from, to);
            if (isDepth) {
                Arrays.setAll(values, i -> Math.rint(depth.unit().convert(values[i], unit) * 1e4) / 1e4);
            }
            Column column = Column.ofNumbers(
                    freeName(curve.name(), taken, findings),
                    isDepth ? unit.symbol() : ExportHeader.asciiUnit(curve.unit()),
                    curve.description().replace(": ", ", "),
                    values);
            columns.add(isDepth ? column : column.withSignificantDigits(COMPUTED_DIGITS));
        }
        Log log = new Log(
                "Interpretation", columns, ExportHeader.of(result, sources, unit), ParameterFile.text(result, sources));
        findings.addAll(LogFiles.write(log, file));
        return findings;
    }

    // A log that is not all measured goes with its flag, whether or not that was chosen.
    private static List<Curve> inputs(Result result, List<String> names) {
        Well well = result.well();
        return names.stream()
                .flatMap(name -> well
                        .curve(name)
                        .map(List::of)
                        .or(() -> well.array(name).map(ArrayLog::elements))
                        .orElseThrow(() -> missing(name))
                        .stream())
                .flatMap(log -> Stream.concat(
                        Stream.of(log),
                        PatchFlags.of(result, log.name())
                                .map(flag -> well.curve(flag.name()).orElse(flag))
                                .stream()))
                .distinct()
                .toList();
    }

    /** Writes the imported curves alone, as a file that could have been the input. */
    public static void writeInputs(Result result, String remark, Path file) throws IOException {
        DepthAxis depth = result.well().depth();
        List<Column> columns = new ArrayList<>(List.of(depths(depth, depth.unit(), 0, depth.size())));
        result.well()
                .curves()
                .forEach(curve -> columns.add(Column.ofNumbers(
                        curve.name(),
                        curve.unit(),
                        curve.description(),
                        curve.values().toArray())));
        LogFiles.write(
                new Log(
                        "Logs",
                        columns,
                        ExportHeader.of(result, List.of(), depth.unit()).subList(0, 1),
                        remark),
                file);
    }

    private static Column depths(DepthAxis depth, DepthUnit unit, int from, int to) {
        double[] values = slice(depth.values(), from, to);
        if (unit != depth.unit()) {
            // To a millionth of the unit, which is exact for feet to metres and free of floating-point noise.
            Arrays.setAll(values, i -> Math.rint(depth.unit().convert(values[i], unit) * 1e6) / 1e6);
        }
        return Column.ofNumbers("DEPT", unit == DepthUnit.METRE ? "M" : "FT", "Measured depth", values);
    }

    private static double[] slice(Series values, int from, int to) {
        double[] slice = new double[to - from];
        Arrays.setAll(slice, i -> values.at(from + i));
        return slice;
    }

    private static String freeName(String name, Set<String> taken, List<Finding> findings) {
        String free = name;
        while (!taken.add(free.toUpperCase(Locale.ROOT))) {
            free += CLASH_SUFFIX;
        }
        if (!free.equals(name)) {
            findings.add(new Finding(
                    Finding.Severity.WARNING,
                    0,
                    "The name " + name + " is an input's, so Poreline's curve is " + free + "."));
        }
        return free;
    }

    private static InvalidInputException missing(String name) {
        return new InvalidInputException("There is no curve " + name + " to export.");
    }
}
