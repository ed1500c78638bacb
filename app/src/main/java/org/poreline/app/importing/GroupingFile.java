package org.poreline.app.importing;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.poreline.logs.Column;
import org.poreline.logs.LogFiles;
import org.poreline.logs.ReadOptions;
import org.poreline.logs.Table;
import org.poreline.logs.WellNames;
import org.poreline.well.InvalidInputException;
import org.poreline.well.Statistics;

/** A grouping as a table, which the user can correct in a spreadsheet and give back. */
public final class GroupingFile {
    private static final String FILE = "File";
    private static final String HOLDS = "Holds";
    private static final String LISTED = "Listed as";
    private static final String WELL = "Well";

    private GroupingFile() {}

    public static void write(Grouping grouping, Path file) throws IOException {
        List<GroupedFile> rows = Stream.concat(grouping.wells().stream(), Stream.of(""))
                .flatMap(well -> grouping.of(well).stream())
                .toList();
        BiFunction<String, Function<GroupedFile, String>, Column> column = (heading, cell) ->
                Column.ofText(heading, "", "", rows.stream().map(cell).toList());
        LogFiles.writeTables(
                List.of(new Table(
                        "Grouping",
                        List.of(
                                column.apply(FILE, member -> grouping.name(member.file())),
                                column.apply(HOLDS, GroupedFile::holds),
                                column.apply(LISTED, GroupedFile::listedAs),
                                column.apply(WELL, GroupedFile::well),
                                column.apply("Reason", GroupedFile::reason)))),
                "",
                file);
    }

    /** The grouping with what the table's rows change in it. A file that has no row stays as it is. */
    public static Grouping correct(Grouping proposed, Path file) throws IOException {
        Table table = LogFiles.readTables(file, ReadOptions.DEFAULT).tables().get(0);
        if (table.column(FILE).isEmpty() || table.column(WELL).isEmpty()) {
            throw new InvalidInputException(file.getFileName() + ": A grouping needs the columns File and Well.");
        }
        Grouping grouping = proposed;
        for (int row = 0; row < table.rowCount(); row++) {
            try {
                grouping = correct(grouping, table, row);
            } catch (InvalidInputException refusal) {
                throw new InvalidInputException(
                        file.getFileName() + ", row " + (row + 1) + " below the headings: " + refusal.getMessage());
            }
        }
        return grouping;
    }

    private static Grouping correct(Grouping before, Table table, int row) {
        String name = cell(table, FILE, row).replace('\\', '/');
        Path path = before.files().stream()
                .filter(file -> before.name(file).equals(name))
                .findFirst()
                .orElseThrow(() -> new InvalidInputException("The folder has no file " + name + "."));
        String holds = cell(table, HOLDS, row);
        Grouping grouping = holds.isEmpty() || members(before, path).get(0).is(kind(holds))
                ? before
                : before.reread(path, kind(holds));
        List<GroupedFile> members = members(grouping, path);
        String listedAs = cell(table, LISTED, row);
        GroupedFile member = members.stream()
                .filter(one -> members.size() == 1
                        || one.listedAs().equals(listedAs)
                        || WellNames.same(one.listedAs(), listedAs))
                .findFirst()
                .orElseThrow(() -> new InvalidInputException(
                        name + " lists several wells. Name one of them under \"" + LISTED + "\"."));
        String well = cell(table, WELL, row);
        return well.equals(member.well()) ? grouping : grouping.moved(member, well);
    }

    private static List<GroupedFile> members(Grouping grouping, Path file) {
        return grouping.members().stream()
                .filter(member -> member.file().equals(file))
                .toList();
    }

    private static TableKind kind(String label) {
        return TableKind.all().stream()
                .filter(kind -> kind.label().equalsIgnoreCase(label))
                .findFirst()
                .orElseThrow(() -> new InvalidInputException("\"" + label + "\" is not one of "
                        + TableKind.all().stream().map(TableKind::label).collect(Collectors.joining(", ")) + "."));
    }

    private static String cell(Table table, String heading, int row) {
        return table.column(heading)
                .map(column -> column.isText()
                        ? Objects.toString(column.texts().get(row), "").strip()
                        : Double.isNaN(column.numbers()[row]) ? "" : Statistics.text(column.numbers()[row], 17))
                .orElse("");
    }
}
