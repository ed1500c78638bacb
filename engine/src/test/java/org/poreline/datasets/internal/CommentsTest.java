package org.poreline.datasets.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.poreline.synthetic.SyntheticWell;
import org.poreline.well.Curve;
import org.poreline.well.Interval;
import org.poreline.well.Intervals;
import org.poreline.well.Labels;
import org.poreline.well.Well;

class CommentsTest {
    @Test
    void typedAndImportedCommentsAreOneListAndEitherCanBeRemoved() {
        Intervals imported = new Intervals(
                "comments",
                "mudlog",
                List.of(new Interval(2510, 2520), new Interval(2600, 2610)),
                List.of(Curve.of("GAS", "%", 1, 2)),
                List.of(new Labels("Remark", List.of("Tight", "Kick"))));
        Comment typed = new Comment(2550, 2550, " Shoe ");
        Well well = Comments.with(SyntheticWell.demo().withIntervals(List.of(imported)), typed);
        assertThat(Comments.of(well)).map(Comment::text).containsExactly("Tight", "Shoe", "Kick");

        Well rest = Comments.without(Comments.without(well, typed), new Comment(2510, 2520, "Tight"));
        assertThat(Comments.of(rest)).containsExactly(new Comment(2600, 2610, "Kick"));
        assertThat(rest.points()).isEmpty();
        assertThat(rest.intervals().get(0).columns().get(0).values().toArray()).containsExactly(2);
    }
}
