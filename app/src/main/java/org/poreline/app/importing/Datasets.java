package org.poreline.app.importing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.poreline.app.project.ProjectWell;
import org.poreline.app.project.Recipe;
import org.poreline.datasets.internal.DataKind;
import org.poreline.datasets.internal.FieldReader;
import org.poreline.datasets.internal.RowFault;
import org.poreline.logs.Column;
import org.poreline.logs.ColumnRole;
import org.poreline.logs.LogFile;
import org.poreline.logs.Table;
import org.poreline.well.Curve;
import org.poreline.well.DepthScale;
import org.poreline.well.Interval;
import org.poreline.well.Intervals;
import org.poreline.well.InvalidInputException;
import org.poreline.well.Labels;
import org.poreline.well.Points;
import org.poreline.well.Series;
import org.poreline.well.Unit;
import org.poreline.well.Well;

/** Adds a table of points or intervals to a well. One reader serves every kind, by what the dictionary says of it. */
public final class Datasets {
    private static final int ROWS_NAMED = 5;
    private static final Pattern PRESSURE_UNIT =
            Pattern.compile("(?i)(psi|bar|kpa|mpa)\\W*(g|gauge|a|abs|absolute)?\\W*");
    private static final double ATMOSPHERE_BAR = 1.01325;

    private final ProjectWell well;
    private final DataKind kind;
    private final Remarks remarks;
    private final Table table;
    private final String listedAs;
    private final List<Column> rest;

    private Datasets(ProjectWell well, DataKind kind, Remarks remarks, Table table, String listedAs) {
        this.listedAs = listedAs;
        this.well = well;
        this.kind = kind;
        this.remarks = remarks;
        this.table = table;
        rest = new ArrayList<>(table.columns());
    }

    /** A table replaces an earlier one of its kind and name. The tracks get a place for it, if they have none. */
    public static ProjectWell add(ProjectWell well, DataKind kind, Path path, LogFile file, String listedAs) {
        if (kind == DataKind.CORE) {
            return Cores.add(well, path, file, listedAs);
        }
        Remarks remarks = new Remarks(path, file);
        if (file.tables().size() > 1) {
            remarks.warn("It holds several tables. Only the first, "
                    + file.tables().get(0).name() + ", was read.");
        }
        Datasets reader = new Datasets(well, kind, remarks, file.tables().get(0), listedAs);
        Well logs = well.well();
        Well added = kind.shape() == DataKind.Shape.POINTS
                ? logs.withPoints(replacing(logs.points(), reader.points(), one -> List.of(one.kind(), one.name())))
                : logs.withIntervals(
                        replacing(logs.intervals(), reader.intervals(), one -> List.of(one.kind(), one.name())));
        return well.withWell(added)
                .withLayout(kind.isOfSamples() ? well.layout() : well.layout().withDataTrack())
                .withSource(remarks.source(kind.key(), List.of())
                        .withRecipe(Recipe.of(Recipe.Role.DATA)
                                .with(Recipe.Choice.KIND, kind.key())
                                .with(Recipe.Choice.WELL, listedAs.equals(logs.name()) ? "" : listedAs)));
    }

    private static <T> List<T> replacing(List<T> all, T added, Function<T, List<String>> key) {
        return Stream.concat(all.stream().filter(old -> !key.apply(old).equals(key.apply(added))), Stream.of(added))
                .toList();
    }

    private Points points() {
        DepthScale scale = DepthScale.MD;
        Optional<Column> depth = ColumnRole.DEPTH.in(rest);
        if (depth.isEmpty()) {
            depth = ColumnRole.TVDSS.in(rest).or(() -> ColumnRole.TVD.in(rest));
            scale = ColumnRole.TVDSS.in(rest).isPresent() ? DepthScale.TVDSS : DepthScale.TVD;
        }
        if (depth.isEmpty() && kind.isOfSamples()) {
            int[] rows = rows(row -> true, "");
            return checked(new Points(kind.key(), remarks.stem(), DepthScale.MD, numbers(rows), labels(rows)), rows);
        }
        Column listed = depth.orElseThrow(() -> lacks("a column of depths"));
        Series depths = scale == DepthScale.TVDSS ? downward(listed, depths(listed)) : depths(listed);
        int[] rows = rows(row -> kind.isOfSamples() || !Double.isNaN(depths.at(row)), "have no depth");
        if (!well.path().has(scale)) {
            remarks.warn("Its depths are in " + scale + ", so they cannot be drawn until the well's datum is set.");
        }
        List<Curve> columns = new ArrayList<>(List.of(
                Curve.of(Points.DEPTH, well.depthUnit().symbol(), depth.get().name(), taken(depths, rows))));
        if (Unit.parse(ColumnRole.depthUnit(listed.heading()))
                        .filter(unit -> !unit.symbol().equals(well.depthUnit().symbol()))
                        .isPresent()
                || (scale == DepthScale.TVDSS && isUpward(listed))) {
            columns.add(Curve.of(DataKind.LISTED_DEPTH, "", listed.name(), taken(Series.wrap(listed.numbers()), rows)));
        }
        if (scale == DepthScale.MD) {
            ColumnRole.TVDSS.in(rest).ifPresent(column -> columns.add(vertical(DataKind.SUBSEA, column, listed, rows)));
            ColumnRole.TVD.in(rest).ifPresent(column -> columns.add(vertical(DataKind.VERTICAL, column, listed, rows)));
        }
        columns.addAll(numbers(rows));
        return checked(new Points(kind.key(), remarks.stem(), scale, columns, labels(rows)), rows);
    }

    private Points checked(Points points, int[] rows) {
        try {
            kind.check(new FieldReader(points, remarks::note));
            return points;
        } catch (RowFault fault) {
            throw remarks.refusal(fault.sentence(rows[fault.row()] + 1));
        } catch (InvalidInputException refusal) {
            throw remarks.refusal(refusal.kind(), String.valueOf(refusal.getMessage()));
        }
    }

    // A further column of depths with no unit of its own has that of the first.
    private Curve vertical(String name, Column column, Column first, int[] rows) {
        rest.remove(column);
        Unit given = Unit.parse(ColumnRole.depthUnit(column.heading()))
                .or(() -> Unit.parse(ColumnRole.depthUnit(first.heading())))
                .orElse(Unit.of(well.depthUnit().symbol()));
        return Curve.of(
                name,
                "m",
                column.name(),
                taken(downward(column, given.convert(Series.wrap(column.numbers()), Unit.of("m"))), rows));
    }

    private static boolean isUpward(Column column) {
        return Arrays.stream(column.numbers()).noneMatch(depth -> depth > 0);
    }

    private Series downward(Column column, Series depths) {
        if (!isUpward(column)) {
            return depths;
        }
        remarks.note(column.name() + " is negative throughout, so it is read as an elevation.");
        return Series.compute(depths.size(), row -> -depths.at(row));
    }

    private Intervals intervals() {
        Series tops = depths(ColumnRole.TOP.in(rest).orElseThrow(() -> lacks("a column of tops, in measured depth")));
        Series bases =
                depths(ColumnRole.BASE.in(rest).orElseThrow(() -> lacks("a column of bases, in measured depth")));
        int[] rows = rows(row -> tops.at(row) < bases.at(row), "have no top above a base");
        return new Intervals(
                kind.key(),
                remarks.stem(),
                Arrays.stream(rows)
                        .mapToObj(row -> new Interval(tops.at(row), bases.at(row)))
                        .toList(),
                numbers(rows),
                labels(rows));
    }

    private InvalidInputException lacks(String what) {
        return remarks.refusal(
                InvalidInputException.Kind.COLUMNS,
                "A table of " + kind.label().toLowerCase(Locale.ROOT) + " needs " + what + ". Its columns are "
                        + table.columns().stream().map(Column::name).collect(Collectors.joining(", ")) + ".");
    }

    private Series depths(Column column) {
        rest.remove(column);
        Unit wanted = Unit.of(well.depthUnit().symbol());
        Optional<Unit> given = Unit.parse(ColumnRole.depthUnit(column.heading()));
        if (given.isEmpty()) {
            remarks.note(column.name() + " states no unit, so it is taken to be in " + wanted.symbol()
                    + ", as the well is.");
        }
        return given.orElse(wanted).convert(Series.wrap(column.numbers()), wanted);
    }

    private int[] rows(IntPredicate isUsable, String otherwise) {
        int[] own = WellRows.of(table).take(well.well(), listedAs, "rows", remarks);
        int[] usable = Arrays.stream(own).filter(isUsable).toArray();
        if (usable.length == 0) {
            throw remarks.refusal(
                    "It has no usable row for the well " + well.well().name() + ".");
        }
        if (usable.length < own.length) {
            remarks.warn(
                    (own.length - usable.length) + " of " + own.length + " rows " + otherwise + ", and were left out: "
                            + Arrays.stream(own)
                                    .filter(isUsable.negate())
                                    .limit(ROWS_NAMED)
                                    .mapToObj(row -> "row " + (row + 1))
                                    .collect(Collectors.joining(", "))
                            + (own.length - usable.length > ROWS_NAMED ? " and others" : "") + " below the headings.");
        }
        return usable;
    }

    // The dictionary's columns come first, under its names and in its units.
    private List<Curve> numbers(int[] rows) {
        List<Curve> curves = new ArrayList<>();
        for (DataKind.Field field : kind.fields()) {
            Optional<Column> found = rest.stream()
                    .filter(column -> hasNumbers(column) && field.isNamed(column.name()))
                    .findFirst();
            if (found.isEmpty() && curves.isEmpty()) {
                throw lacks("a column named " + field.name());
            }
            found.ifPresent(column -> {
                // Words in place of a value, such as "tight", stay as the row's remark.
                if (!column.isText()) {
                    rest.remove(column);
                }
                curves.add(converted(column, field, rows));
            });
        }
        rest.stream()
                .filter(column -> !column.isText())
                .forEach(column -> curves.add(Curve.of(
                        column.name(),
                        column.unit(),
                        column.description(),
                        taken(Series.wrap(column.numbers()), rows))));
        return curves;
    }

    private Curve converted(Column column, DataKind.Field field, int[] rows) {
        Series values = taken(Series.wrap(numbersOf(column)), rows);
        if (field.unit().isEmpty()) {
            return Curve.of(field.name(), column.unit(), column.name(), values);
        }
        Unit wanted = Unit.of(field.unit());
        Matcher pressure = PRESSURE_UNIT.matcher(column.unit());
        Unit given = Unit.parse(pressure.matches() ? pressure.group(1) : column.unit())
                .filter(wanted::convertsTo)
                .orElseThrow(() -> remarks.refusal(
                        InvalidInputException.Kind.COLUMNS,
                        "The unit of " + column.name() + " is not known. State it in the heading, as in "
                                + column.name() + " [" + field.unit() + "]."));
        Series converted = given.convert(values, wanted);
        if (!pressure.matches()) {
            return Curve.of(field.name(), field.unit(), column.name(), converted);
        }
        boolean isGauge =
                (pressure.group(2) == null ? column.name() : pressure.group(2)).matches("(?i)g|gauge|.*\\(gauge\\).*");
        if (isGauge || pressure.group(2) == null) {
            remarks.note(column.name()
                    + (isGauge
                            ? " is gauge pressure, so one atmosphere was added."
                            : " is taken to be absolute pressure. If it is gauge pressure, give its unit as "
                                    + given.symbol() + "g."));
        }
        double added = isGauge ? Unit.of("bar").convert(ATMOSPHERE_BAR, wanted) : 0;
        return Curve.of(
                field.name(), field.unit(), column.name(), Series.compute(rows.length, k -> converted.at(k) + added));
    }

    private static boolean hasNumbers(Column column) {
        return Arrays.stream(numbersOf(column)).anyMatch(Double::isFinite);
    }

    private static double[] numbersOf(Column column) {
        return !column.isText()
                ? column.numbers()
                : column.texts().stream()
                        .map(text -> Objects.toString(text, "").strip())
                        .mapToDouble(text -> text.matches("[-+]?\\d+([.,]\\d+)?")
                                ? Double.parseDouble(text.replace(',', '.'))
                                : Double.NaN)
                        .toArray();
    }

    private List<Labels> labels(int[] rows) {
        return rest.stream()
                .filter(column -> column.isText()
                        && !ColumnRole.WELL.fits(column.heading())
                        && !ColumnRole.WELL_ID.fits(column.heading()))
                .map(column -> new Labels(
                        column.name(),
                        Arrays.stream(rows)
                                .mapToObj(row -> Objects.toString(column.texts().get(row), ""))
                                .toList()))
                .toList();
    }

    private static Series taken(Series values, int[] rows) {
        return Series.compute(rows.length, k -> values.at(rows[k]));
    }
}
