package org.poreline.app.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.poreline.app.importing.FileKind;
import org.poreline.app.importing.Logs;
import org.poreline.app.project.SourceFile;
import org.poreline.app.tables.Tables;
import org.poreline.logs.Column;
import org.poreline.logs.Finding;
import org.poreline.logs.HeaderItem;
import org.poreline.logs.HeaderSection;
import org.poreline.logs.Log;
import org.poreline.logs.LogFile;
import org.poreline.logs.LogFiles;
import org.poreline.logs.ReadOptions;
import org.poreline.logs.Table;
import org.poreline.logs.Top;
import org.poreline.well.ArrayLog;
import org.poreline.well.Family;
import org.poreline.well.InvalidInputException;
import org.poreline.well.Mapped;
import org.poreline.well.Well;
import org.poreline.wellio.internal.LogWells;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Show a file's header, curves, recognised families and every repair made.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class InspectCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", description = "A log, a tops file or a core table.")
    private Path path;

    @Option(names = "--json", description = "As JSON.")
    private boolean json;

    @Option(names = "--data", description = "With --json, add the rows.")
    private boolean data;

    @Option(names = "--log", paramLabel = "N", description = "Which log of the file, from 1.")
    private int number;

    @Option(names = "--preview", description = "Only a table's first rows, under the numbers that --column takes.")
    private boolean preview;

    @Mixin
    private ReadingOptions reading = new ReadingOptions();

    @Override
    protected void run() throws IOException {
        if (data && !json) {
            throw wrongUsage("--data goes with --json.");
        }
        ReadOptions options = reading.options(path);
        if (preview) {
            Table rows = LogFiles.preview(path, options);
            out().println(Tables.text(new Table(
                    rows.name(),
                    IntStream.range(0, rows.columns().size())
                            .mapToObj(k -> {
                                Column column = rows.columns().get(k);
                                return column.withHeading(new HeaderItem(
                                        column.name(), column.unit(), "", (k + 1) + ". " + column.name()));
                            })
                            .toList())));
            return;
        }
        Inspection found = switch (FileKind.of(path, options)) {
            case TOPS -> ofTable(LogFiles.readAnyTops(path, options));
            case CORE -> ofTable(LogFiles.readTables(path, options));
            default -> ofLog(LogFiles.read(path, options));
        };
        if (json) {
            found.writeJson(out(), data);
        } else {
            print(found);
        }
    }

    private Inspection ofLog(LogFile file) {
        Log log = LogWells.choose(path, file, number);
        List<Finding> onImport = new ArrayList<>();
        Map<Family, Mapped> mapping = Map.of();
        List<ArrayLog> arrays = List.of();
        try {
            Well well = Logs.preview(path, file, log, onImport::add);
            mapping = well.mapping();
            arrays = well.arrays();
        } catch (InvalidInputException notAWell) {
            onImport.add(new Finding(Finding.Severity.WARNING, 0, String.valueOf(notAWell.getMessage())));
        }
        mapping.values().stream()
                .filter(mapped -> !mapped.remark().isEmpty())
                .forEach(mapped -> onImport.add(new Finding(Finding.Severity.WARNING, 0, mapped.remark())));
        return new Inspection(file, log, List.copyOf(mapping.values()), arrays, onImport);
    }

    private static Inspection ofTable(LogFile file) {
        List<Top> tops = file.tops();
        List<Column> columns = tops.isEmpty()
                ? file.tables().get(0).columns()
                : List.of(
                        Column.ofText(
                                "WELL", "", "", tops.stream().map(Top::well).toList()),
                        Column.ofText(
                                "NAME", "", "", tops.stream().map(Top::name).toList()),
                        Column.ofNumbers(
                                tops.get(0).reference() == Top.Reference.MEASURED
                                        ? "TOP"
                                        : "TOP_" + tops.get(0).reference(),
                                tops.get(0).unit(),
                                "",
                                tops.stream().mapToDouble(Top::depth).toArray()),
                        Column.ofNumbers(
                                "BASE",
                                tops.get(0).unit(),
                                "",
                                tops.stream().mapToDouble(Top::base).toArray()));
        return new Inspection(file, new Log("", columns, List.of(), ""), List.of(), List.of(), List.of());
    }

    private void print(Inspection found) {
        LogFile file = found.file();
        Log log = found.log();
        out().println(path.getFileName() + ": " + file.format() + (log.well().isBlank() ? "" : ", well " + log.well())
                + ", " + log.rowCount() + " rows");
        for (int k = 0; file.logs().size() > 1 && k < file.logs().size(); k++) {
            Log other = file.logs().get(k);
            out().println("  log " + (k + 1) + ": " + other.name() + ", " + other.rowCount() + " rows, "
                    + other.columns().size() + " curves");
        }
        if (!file.tops().isEmpty()) {
            out().println("  " + file.tops().size() + " tops");
        }
        file.tables().forEach(table -> out().println("  table " + table.name() + ": " + table.rowCount() + " rows"));
        for (HeaderSection section : log.header()) {
            List<String> lines = section.items().stream()
                    .filter(item -> !item.value().isBlank())
                    .map(item -> String.format("  %-10s %s", item.name(), (item.value() + " " + item.unit()).strip()))
                    .toList();
            if (!lines.isEmpty()) {
                out().println("\n" + section.title());
                lines.forEach(out()::println);
            }
        }
        out().println("\n" + Tables.text(curves(found)));
        found.arrays()
                .forEach(array -> out().println(array.elements().get(0).name() + " to "
                        + array.elements().get(array.size() - 1).name() + " are the array log " + array.name() + ": "
                        + array.extent() + "."));
        List<Finding> findings = new ArrayList<>(file.findings());
        findings.addAll(found.onImport());
        out().println(findings.isEmpty() ? "No repair was needed." : "Findings");
        findings.forEach(
                finding -> out().println("  " + SourceFile.describe(String.valueOf(path.getFileName()), finding)));
    }

    private static Table curves(Inspection found) {
        List<Column> all = found.log().columns();
        return new Table(
                "Curves",
                List.of(
                        text("Curve", all, Column::name),
                        text("Unit", all, Column::unit),
                        text("Values", all, column -> String.valueOf(column.count())),
                        text(
                                "Recognised as",
                                all,
                                column -> found.mapped(column)
                                        .map(mapped -> mapped.family().label()
                                                + (mapped.readAs().isEmpty() ? "" : ", " + mapped.readAs()))
                                        .orElse("")),
                        text("Description", all, Column::description)));
    }

    private static Column text(String heading, List<Column> all, Function<Column, String> cell) {
        return Column.ofText(heading, "", heading, all.stream().map(cell).toList());
    }
}
