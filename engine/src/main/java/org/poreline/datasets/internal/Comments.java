package org.poreline.datasets.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.poreline.well.Curve;
import org.poreline.well.DepthScale;
import org.poreline.well.Interval;
import org.poreline.well.Intervals;
import org.poreline.well.Labels;
import org.poreline.well.Points;
import org.poreline.well.Series;
import org.poreline.well.Well;

/** A well's comments. Those on intervals are rows of its intervals, and those at one depth are rows of its points. */
public final class Comments {
    private static final DataKind KIND = DataKind.COMMENTS;
    // Tables that are imported take their file's name, which cannot hold a colon on every system.
    private static final String TYPED = "Comments: typed";
    private static final String TEXT = "COMMENT";

    private Comments() {}

    /** All that were typed or imported, from the top down. */
    public static List<Comment> of(Well well) {
        return Stream.concat(
                        KIND.intervalsIn(well).stream().flatMap(table -> rows(table).stream()),
                        KIND.pointsIn(well).stream().flatMap(table -> rows(table).stream()))
                .flatMap(Optional::stream)
                .distinct()
                .sorted(Comparator.comparingDouble(Comment::top).thenComparingDouble(Comment::base))
                .toList();
    }

    public static Well with(Well well, Comment added) {
        return withTyped(
                well, Stream.concat(typed(well), Stream.of(added)).distinct().toList());
    }

    /** The well without a comment. The other rows of an imported table stay as they are. */
    public static Well without(Well well, Comment removed) {
        Well rest = withTyped(
                well, typed(well).filter(other -> !other.equals(removed)).toList());
        return rest.withIntervals(rest.intervals().stream()
                .flatMap(table -> table.kind().equals(KIND.key()) ? without(table, removed).stream() : Stream.of(table))
                .toList());
    }

    private static Optional<Intervals> without(Intervals table, Comment removed) {
        List<Optional<Comment>> rows = rows(table);
        List<Integer> kept = IntStream.range(0, rows.size())
                .filter(row -> !rows.get(row).equals(Optional.of(removed)))
                .boxed()
                .toList();
        return Optional.of(new Intervals(
                        table.kind(),
                        table.name(),
                        kept.stream().map(table.spans()::get).toList(),
                        table.columns().stream()
                                .map(column -> Curve.of(
                                        column.name(),
                                        column.unit(),
                                        column.description(),
                                        Series.wrap(kept.stream()
                                                .mapToDouble(column.values()::at)
                                                .toArray())))
                                .toList(),
                        table.labels().stream()
                                .map(column -> new Labels(
                                        column.name(),
                                        kept.stream().map(column.values()::get).toList()))
                                .toList()))
                .filter(rest -> !kept.isEmpty());
    }

    private static Stream<Comment> typed(Well well) {
        return Stream.concat(
                        KIND.intervalsIn(well).stream()
                                .filter(table -> table.name().equals(TYPED))
                                .flatMap(table -> rows(table).stream()),
                        KIND.pointsIn(well).stream().flatMap(table -> rows(table).stream()))
                .flatMap(Optional::stream);
    }

    private static Well withTyped(Well well, List<Comment> typed) {
        List<Intervals> intervals = new ArrayList<>(well.intervals());
        List<Points> points = new ArrayList<>(well.points());
        intervals.removeIf(
                table -> table.kind().equals(KIND.key()) && table.name().equals(TYPED));
        points.removeIf(table -> table.kind().equals(KIND.key()));
        List<Comment> spans =
                typed.stream().filter(comment -> !comment.isAtOneDepth()).toList();
        List<Comment> depths = typed.stream().filter(Comment::isAtOneDepth).toList();
        if (!spans.isEmpty()) {
            intervals.add(new Intervals(
                    KIND.key(),
                    TYPED,
                    spans.stream()
                            .map(comment -> new Interval(comment.top(), comment.base()))
                            .toList(),
                    List.of(),
                    texts(spans)));
        }
        if (!depths.isEmpty()) {
            Curve column = Curve.of(
                    Points.DEPTH,
                    well.depth().unit().symbol(),
                    depths.stream().mapToDouble(Comment::top).toArray());
            points.add(new Points(KIND.key(), TYPED, DepthScale.MD, List.of(column), texts(depths)));
        }
        return well.withIntervals(intervals).withPoints(points);
    }

    private static List<Labels> texts(List<Comment> comments) {
        return List.of(new Labels(TEXT, comments.stream().map(Comment::text).toList()));
    }

    private static List<Optional<Comment>> rows(Intervals table) {
        return IntStream.range(0, table.spans().size())
                .mapToObj(row -> comment(
                        table.spans().get(row).top(), table.spans().get(row).base(), table.labels(), row))
                .toList();
    }

    private static List<Optional<Comment>> rows(Points table) {
        Series depths = table.column(Points.DEPTH).map(Curve::values).orElse(Series.wrap());
        return IntStream.range(0, depths.size())
                .mapToObj(row -> comment(depths.at(row), depths.at(row), table.labels(), row))
                .toList();
    }

    private static Optional<Comment> comment(double top, double base, List<Labels> labels, int row) {
        String text = labels.stream()
                .map(column -> column.values().get(row).strip())
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", "));
        return text.isEmpty() || Double.isNaN(top) ? Optional.empty() : Optional.of(new Comment(top, base, text));
    }
}
