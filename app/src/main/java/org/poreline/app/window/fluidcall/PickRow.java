package org.poreline.app.window.fluidcall;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.poreline.app.window.controls.Controls;
import org.poreline.app.window.controls.Fields;
import org.poreline.app.window.state.Workbench;
import org.poreline.elastic.Baseline;
import org.poreline.elastic.PickQuality;
import org.poreline.well.Interval;
import org.poreline.well.InvalidInputException;
import org.poreline.well.Statistics;

/** One water pick: its edges to type over, and how well it serves. */
final class PickRow {
    static final int COLUMNS = 5;

    private final Workbench workbench;
    private final TextField top = Fields.committing(COLUMNS, text -> move(text, true));
    private final TextField base = Fields.committing(COLUMNS, text -> move(text, false));
    private final Label unit = new Label();
    private final Label facts = Controls.note("");
    private final Label verdict = Controls.paragraph("");
    private final Node node;
    private Optional<Interval> pick = Optional.empty();

    PickRow(Workbench workbench, int number) {
        this.workbench = workbench;
        Button reveal = Controls.button("Show", () -> pick.ifPresent(workbench::reveal));
        Button remove =
                Controls.button("Remove", () -> pick.ifPresent(old -> replace("Remove water pick", old, List.of())));
        top.setId("pick-top-" + number);
        base.setId("pick-base-" + number);
        remove.setId("pick-remove-" + number);
        facts.setId("pick-facts-" + number);
        verdict.setId("pick-verdict-" + number);
        node = new VBox(3, Controls.flow(top, base, unit, reveal, remove), facts, verdict);
    }

    Node node() {
        return node;
    }

    void show(Interval shown, String depthUnit, Optional<PickQuality> quality) {
        pick = Optional.of(shown);
        Fields.show(top, Statistics.text(shown.top(), 7));
        Fields.show(base, Statistics.text(shown.base(), 7));
        unit.setText(depthUnit);
        Controls.show(facts, quality.filter(PickQuality::isUsable).isPresent());
        Controls.show(verdict, quality.isPresent());
        quality.ifPresent(this::judge);
    }

    private void judge(PickQuality quality) {
        Baseline baseline = quality.baseline();
        facts.setText(String.format(
                Locale.ROOT,
                "%d samples (%.1f m of reservoir), Kdry/G %.2f, scatter %.2f, Vsh %.2f, porosity %.2f",
                quality.samples(),
                quality.metres(),
                baseline.ratio(),
                baseline.scatter(),
                baseline.vsh(),
                baseline.porosity()));
        boolean isGood = quality.problems().isEmpty();
        verdict.setText(isGood ? "No problem was found in the pick itself." : "This pick " + quality.verdict() + ".");
        verdict.getStyleClass().removeAll(Styles.SUCCESS, Styles.WARNING);
        verdict.getStyleClass().add(isGood ? Styles.SUCCESS : Styles.WARNING);
    }

    private void move(String typed, boolean isTop) {
        pick.ifPresent(old -> {
            try {
                double depth = Fields.number(isTop ? "The top" : "The base", typed);
                replace(
                        "Move water pick",
                        old,
                        List.of(isTop ? new Interval(depth, old.base()) : new Interval(old.top(), depth)));
            } catch (InvalidInputException refusal) {
                workbench.refuse(String.valueOf(refusal.getMessage()));
            }
        });
    }

    private void replace(String description, Interval old, List<Interval> replacement) {
        workbench.edit(
                description,
                all -> all.withPicks(
                        Stream.concat(all.picks().stream().filter(other -> !other.equals(old)), replacement.stream())
                                .toList()));
    }
}
