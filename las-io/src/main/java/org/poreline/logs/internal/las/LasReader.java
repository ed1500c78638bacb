package org.poreline.logs.internal.las;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.poreline.logs.Column;
import org.poreline.logs.HeaderSection;
import org.poreline.logs.Log;
import org.poreline.logs.LogFile;
import org.poreline.logs.Table;
import org.poreline.logs.Top;
import org.poreline.logs.internal.Columns;
import org.poreline.logs.internal.Findings;
import org.poreline.logs.internal.Grid;
import org.poreline.logs.internal.Nulls;
import org.poreline.logs.internal.Numbers;
import org.poreline.logs.internal.Reading;
import org.poreline.logs.internal.Refusal;
import org.poreline.logs.internal.RowOrder;
import org.poreline.logs.internal.TextFile;
import org.poreline.logs.internal.TopsTable;
import org.poreline.logs.internal.las.HeaderLine.Style;

/** Reads LAS 1.2, 2.0 and 3.0: sorts the sections, and makes each data section a log, tops or a core table. */
public final class LasReader {
    private static final int LINES_TO_RECOGNISE = 200;
    private static final Pattern FIRST_TITLE = Pattern.compile("(?i)\\s*~(V|W|C|VER[^,;]*|WELL[^,;]*|CURVE[^,;]*)\\s*");

    private final Reading reading;
    private final Findings findings;
    private final boolean mayHurry;
    private final Outline outline;
    private final Header version;
    private final Dialect dialect;
    private final Header well;
    private final double declaredNull;
    private final Comments comments;
    private final String other;

    /** Parameter and vendor sections, by position in the outline; the rest are empty. */
    private final List<HeaderSection> parameters = new ArrayList<>();

    private final List<Log> logs = new ArrayList<>();
    private final List<Log> mainLogs = new ArrayList<>();
    private final List<Top> tops = new ArrayList<>();
    private final List<Table> tables = new ArrayList<>();

    private LasReader(TextFile file, boolean mayHurry, Reading reading) {
        this.reading = reading;
        this.mayHurry = mayHurry;
        findings = reading.findings();
        outline = Outline.of(file, findings);
        version = outline.first(Kind.VERSION)
                .map(section -> Header.parse(section, HeaderSection.VERSION, Style.VALUE_FIRST, reading.findings()))
                .orElse(new Header(HeaderSection.VERSION, List.of()));
        dialect = Dialect.of(version, findings);
        well = outline.well(dialect, findings);
        declaredNull = Numbers.parse(well.value("NULL"));
        comments = new Comments(outline);
        other = Stream.concat(
                        outline.all(Kind.OTHER).stream()
                                .map(section -> comments.plain(OtherText.read(section.lines()))),
                        Stream.of(comments.notes()))
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining("\n"));
    }

    /** Whether the text starts as LAS does, whatever the file is called. */
    public static boolean recognises(TextFile file) {
        return file.text(file.blocks().get(0))
                .lines()
                .limit(LINES_TO_RECOGNISE)
                .anyMatch(FIRST_TITLE.asMatchPredicate());
    }

    public static LogFile read(TextFile file, Reading reading) {
        return read(file, true, reading);
    }

    /** Without {@code mayHurry} it keeps to the forgiving path, which must give the same result */
    static LogFile read(TextFile file, boolean mayHurry, Reading reading) {
        return new LasReader(file, mayHurry, reading).read();
    }

    private LogFile read() {
        for (int i = 0; i < outline.size(); i++) {
            parameters.add(readParameters(i));
        }
        List<Integer> data = outline.positions(Kind.DATA);
        if (!dialect.version().equals("3.0") && data.get(data.size() - 1) < outline.size() - 1) {
            findings.warn(
                    outline.section(data.get(data.size() - 1) + 1).line(),
                    "A section follows the data, which should come last; it was still read.");
        }
        List<Refusal> refusals = new ArrayList<>();
        for (int position : data) {
            try {
                readData(position);
            } catch (Refusal refusal) {
                boolean isEmpty = outline.section(position).firstContent(1).isEmpty();
                // Opening another section in place of the log would hide the loss.
                if (!isEmpty && isMain(outline.nameOf(position))) {
                    throw refusal;
                }
                refusals.add(refusal);
                int line = refusal.line() > 0
                        ? refusal.line()
                        : outline.section(position).line();
                findings.warn(line, "~" + outline.section(position).name() + " was left out. " + refusal.reason());
            }
        }
        if (refusals.size() == data.size()) {
            throw refusals.get(0);
        }
        if (logs.size() > 1 && mainLogs.size() != 1) {
            findings.warn(
                    0, "The file holds " + logs.size() + " logs. The longest is the main one; another can be chosen.");
        }
        int mainIndex =
                mainLogs.isEmpty() ? Columns.longest(logs) : logs.indexOf(mainLogs.get(Columns.longest(mainLogs)));
        return new LogFile("LAS " + dialect.version(), logs, mainIndex, tops, tables, other, findings.toList());
    }

    private HeaderSection readParameters(int position) {
        Section section = outline.section(position);
        Kind kind = outline.kind(position);
        if (kind != Kind.PARAMETERS && kind != Kind.CUSTOM) {
            return new HeaderSection("", List.of());
        }
        String title = kind == Kind.PARAMETERS
                ? HeaderSection.PARAMETER
                : section.title().strip();
        Header header = Header.parse(section, title, Style.VALUE_FIRST, findings);
        if (kind == Kind.CUSTOM && isTops(section.key())) {
            for (HeaderLine line : header.lines()) {
                double depth = Numbers.parse(line.item().value());
                if (!Double.isNaN(depth) && depth != declaredNull) {
                    tops.add(new Top(
                            well.value("WELL"),
                            line.item().name(),
                            depth,
                            Double.NaN,
                            line.item().unit()));
                }
            }
        }
        return header.toSection();
    }

    private void readData(int position) {
        String name = outline.nameOf(position);
        Header definition = outline.definitionOf(position)
                .map(section -> Header.parse(section, "", Style.CURVE, findings))
                .orElse(new Header("", List.of()));
        DataSection section =
                new DataSection(outline.section(position), outline.section(position - 1), definition, dialect);
        Grid raw = comments.plain(section.read(mayHurry, reading));
        if (raw.rowCount() == 0) {
            throw new Refusal(outline.section(position).line(), "The data section has no rows.");
        }
        if (name.toUpperCase(Locale.ROOT).startsWith("CORE")) {
            tables.add(new Table(name, withoutNulls(raw, 0).columns()));
        } else if (isTops(name)) {
            tops.addAll(TopsTable.read(withoutNulls(raw, 0), well.value("WELL"), "", findings));
        } else {
            Grid indexed = new Grid(
                    IndexRange.withIndexFirst(IndexRange.relabelled(raw, section.captions(), well, findings), findings),
                    raw.lines());
            List<Column> columns = new ArrayList<>(
                    withoutNulls(indexed, indexed.columns().get(0).isText() ? 0 : 1)
                            .columns());
            if (isDescribedByWell(position)) {
                columns.set(0, IndexRange.check(columns.get(0), well, findings));
            }
            addLog(name, RowOrder.increasing(new Grid(columns, raw.lines()), declaredNull, findings), position);
        }
    }

    private Grid withoutNulls(Grid grid, int fromColumn) {
        boolean trustsNull = well.find("NULL")
                .filter(line -> line.item().description().equals(Nulls.NO_OTHER))
                .isPresent();
        return Nulls.clear(grid, fromColumn, declaredNull, trustsNull, findings);
    }

    /** STRT, STOP and STEP speak of one data section: the only one, or the only one that is called the log. */
    private boolean isDescribedByWell(int position) {
        List<Integer> data = outline.positions(Kind.DATA);
        List<Integer> called =
                data.stream().filter(i -> isMain(outline.nameOf(i))).limit(2).toList();
        return data.size() == 1 || called.equals(List.of(position));
    }

    private void addLog(String name, List<Column> columns, int position) {
        if (columns.get(0).size() == 0) {
            throw new Refusal(
                    outline.section(position).line(),
                    "No row has a value of " + columns.get(0).name() + ".");
        }
        List<HeaderSection> header = new ArrayList<>(List.of(version.toSection(), well.toSection()));
        IntStream.range(0, outline.size())
                .filter(i -> !parameters.get(i).items().isEmpty() && outline.appliesTo(i, position))
                .forEach(i -> header.add(parameters.get(i)));
        String title = header.stream()
                .skip(2)
                .flatMap(section -> section.item("SET").stream())
                .map(item -> item.value())
                .filter(value -> !value.isEmpty())
                .findFirst()
                .orElse(name);
        long namesakes = logs.stream()
                .filter(log -> log.name().replaceFirst(":\\d+$", "").equals(title))
                .count();
        comments.section(columns).ifPresent(header::add);
        Log log = new Log(namesakes == 0 ? title : title + ":" + (namesakes + 1), columns, header, other);
        logs.add(log);
        if (isMain(name)) {
            mainLogs.add(log);
        }
    }

    private static boolean isMain(String name) {
        return name.matches("(?i)log(\\[\\d+])?");
    }

    private static boolean isTops(String name) {
        return name.matches("(?i)(formation_?)?(tops?|markers?)([^a-z].*)?");
    }
}
