package org.poreline.app.window.pressure;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Locale;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import org.poreline.app.charts.Scope;
import org.poreline.app.window.controls.Controls;
import org.poreline.app.window.state.Background;
import org.poreline.app.window.state.Workbench;
import org.poreline.app.window.views.View;
import org.poreline.pressure.internal.FluidComparison;

/** The fluid by pressure, by sonic, by resistivity and by test, in a block for each interval so that it fits a narrow pane. */
final class ComparisonPanel implements View.Panel {
    private final Workbench workbench;
    private final Background background = new Background();
    private final VBox blocks = new VBox(10);
    private final Label note = Controls.note("");
    private final Node node = Controls.scrolling(Controls.column(blocks, note));

    ComparisonPanel(Workbench workbench) {
        this.workbench = workbench;
        blocks.setId("fluid-comparison");
    }

    @Override
    public Node node() {
        return node;
    }

    @Override
    public void refresh(Scope scope) {
        String unit = scope.result().well().depth().unit().symbol();
        background.follow(
                () -> FluidComparison.in(scope.result()),
                rows -> {
                    blocks.getChildren()
                            .setAll(rows.stream().map(row -> block(row, unit)).toList());
                    note.setText(
                            rows.isEmpty()
                                    ? "There is nothing to compare yet. Add zones, pressure points, tests or perforations."
                                    : "The sonic column shows the most common fluid call in the net rock, and its percentage.");
                },
                workbench::refuse);
    }

    private Node block(FluidComparison row, String unit) {
        Label title = Controls.heading(String.format(
                Locale.ROOT,
                "%s, %.1f-%.1f %s%s",
                row.name(),
                row.interval().top(),
                row.interval().base(),
                unit,
                row.agree() ? "" : ": conflict"));
        if (!row.agree()) {
            title.getStyleClass().add(Styles.WARNING);
        }
        title.setMaxWidth(Double.MAX_VALUE);
        GridPane answers = new GridPane();
        answers.setHgap(6);
        List<String> names = List.of("Pressure", "Sonic", "Resistivity", "Test");
        List<String> values = List.of(row.byPressure(), row.bySonic(), row.byResistivity(), row.byTest());
        for (int k = 0; k < names.size(); k++) {
            ColumnConstraints quarter = new ColumnConstraints();
            quarter.setPercentWidth(100.0 / names.size());
            answers.getColumnConstraints().add(quarter);
            answers.add(
                    new VBox(
                            Controls.note(names.get(k)),
                            Controls.paragraph(values.get(k).isEmpty() ? "–" : values.get(k))),
                    k,
                    0);
        }
        return new VBox(
                Controls.row(Controls.growing(title), Controls.button("Show", () -> workbench.reveal(row.interval()))),
                answers);
    }
}
