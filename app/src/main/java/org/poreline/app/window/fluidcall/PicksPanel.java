package org.poreline.app.window.fluidcall;

import atlantafx.base.theme.Styles;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import javafx.stage.FileChooser.ExtensionFilter;
import org.poreline.app.Failures;
import org.poreline.app.charts.Scope;
import org.poreline.app.project.CalibrationFile;
import org.poreline.app.tables.fluidcall.FluidTables;
import org.poreline.app.window.controls.Controls;
import org.poreline.app.window.controls.Fields;
import org.poreline.app.window.controls.FileDialogs;
import org.poreline.app.window.state.Background;
import org.poreline.app.window.state.Workbench;
import org.poreline.app.window.views.View;
import org.poreline.elastic.PickQuality;
import org.poreline.elastic.SavedCalibration;
import org.poreline.elastic.WaterCandidate;
import org.poreline.field.internal.BorrowedCalibration;
import org.poreline.method.Result;
import org.poreline.well.Interval;
import org.poreline.well.InvalidInputException;
import org.poreline.well.Statistics;

/** The water picks with their quality, suggestions for more, and the saving and loading of a calibration. */
final class PicksPanel implements View.Panel {
    private static final ExtensionFilter FILES = new ExtensionFilter("Calibration", "*.json");

    private final Workbench workbench;
    private final Background search = new Background();
    private final Background disk = new Background();
    private final VBox picks = new VBox(10);
    private final List<PickRow> rows = new ArrayList<>();
    private final Label hint = Controls.note("");
    private final Label warnings = Controls.paragraph("");
    private final TextField newTop = new TextField();
    private final TextField newBase = new TextField();
    private final VBox suggestions = new VBox(4);
    private final Label source = Controls.note("");
    private final Button save = Controls.button("Save…", this::save);
    private final Button forget;
    private final Node node;

    PicksPanel(Workbench workbench) {
        this.workbench = workbench;
        forget = Controls.button(
                "Use the picks",
                () -> workbench.edit(
                        "Remove calibration", old -> old.withSettings(SavedCalibration.remove(old.settings()))));
        Button load = Controls.button("Load…", this::load);
        Button add = Controls.button("Add pick", this::add);
        save.setId("calibration-save");
        load.setId("calibration-load");
        forget.setId("calibration-forget");
        add.setId("pick-add");
        warnings.setId("call-doubts");
        warnings.getStyleClass().add(Styles.WARNING);
        prepare(newTop, "pick-new-top", "Top");
        prepare(newBase, "pick-new-base", "Base");
        node = Controls.scrolling(Controls.column(
                hint,
                picks,
                warnings,
                Controls.row(newTop, newBase, add),
                Controls.heading("Suggested water zones"),
                suggestions,
                Controls.heading("Calibration"),
                source,
                Controls.flow(save, load, forget)));
    }

    private void prepare(TextField field, String id, String prompt) {
        field.setId(id);
        field.setPromptText(prompt);
        field.setPrefColumnCount(PickRow.COLUMNS);
        field.setOnAction(event -> add());
    }

    @Override
    public Node node() {
        return node;
    }

    @Override
    public void refresh(Scope scope) {
        Result result = scope.result();
        List<Interval> picked = result.interpretation().picks();
        // Rows are kept, so that a field does not vanish under the user's typing.
        while (rows.size() < picked.size()) {
            rows.add(new PickRow(workbench, rows.size()));
            picks.getChildren().add(rows.get(rows.size() - 1).node());
        }
        rows.subList(picked.size(), rows.size()).clear();
        picks.getChildren().remove(picked.size(), picks.getChildren().size());
        List<PickQuality> qualities = FluidTables.qualities(result);
        String unit = result.well().depth().unit().symbol();
        for (int k = 0; k < picked.size(); k++) {
            rows.get(k).show(picked.get(k), unit, qualities.stream().skip(k).findFirst());
        }
        hint.setText(
                picked.isEmpty()
                        ? "Drag over a water-bearing zone on the tracks, type its depths, or accept a suggestion."
                        : FluidTables.whyNoPicks(result));
        Controls.show(hint, qualities.isEmpty());
        warnings.setText(String.join("\n", FluidTables.warnings(result)));
        Controls.show(warnings, !warnings.getText().isEmpty());

        boolean isLoaded = SavedCalibration.isIn(result.interpretation().settings());
        source.setText(
                isLoaded
                        ? BorrowedCalibration.lenderOf(result.interpretation())
                                .map(lender -> "The calibration of " + lender
                                        + " is in use, in place of this well's own picks.")
                                .orElse("A loaded or typed frame ratio is in use, in place of the picks' own.")
                        : "Save the calibration in a well that has a water zone, and load it in a well that has none.");
        Controls.show(forget, isLoaded);
        save.setDisable(qualities.stream().noneMatch(PickQuality::isUsable));
        if (!workbench.isDragging()) {
            search.replace(() -> WaterCandidate.in(result), found -> suggest(found, unit), workbench::refuse);
        }
    }

    private void suggest(List<WaterCandidate> candidates, String unit) {
        suggestions.getChildren().clear();
        for (WaterCandidate candidate : candidates) {
            Interval interval = candidate.interval();
            Button accept = Controls.button("Pick", () -> add(interval));
            accept.setId("suggestion-" + suggestions.getChildren().size());
            Button reveal = Controls.button("Show", () -> workbench.reveal(interval));
            Label facts = Controls.note("Vsh " + Statistics.text(candidate.vsh(), 2) + ", φ "
                    + Statistics.text(candidate.porosity(), 2) + known(", Kdry/G ", candidate.ratio())
                    + known(", Rwa ", candidate.rwa()));
            VBox text = new VBox(new Label(interval + " " + unit), facts);
            suggestions.getChildren().add(Controls.row(Controls.growing(text), reveal, accept));
        }
        if (candidates.isEmpty()) {
            suggestions.getChildren().add(Controls.note(FluidTables.NO_CANDIDATES));
        }
    }

    private static String known(String label, double value) {
        return Double.isNaN(value) ? "" : label + Statistics.text(value, 3);
    }

    private void add() {
        try {
            add(new Interval(Fields.number("The top", newTop.getText()), Fields.number("The base", newBase.getText())));
        } catch (InvalidInputException refusal) {
            workbench.refuse(String.valueOf(refusal.getMessage()));
        }
    }

    private void add(Interval pick) {
        workbench.edit("Add water pick", old -> old.withPick(pick.top(), pick.base()), () -> {
            newTop.clear();
            newBase.clear();
            workbench.reveal(pick);
        });
    }

    private void save() {
        workbench
                .result()
                .ifPresent(result -> FileDialogs.get()
                        .save(node.getScene().getWindow(), "Save calibration", "calibration.json", FILES)
                        .ifPresent(file -> onDisk(
                                () -> {
                                    CalibrationFile.write(result, file);
                                    return "Saved the calibration as " + file.getFileName() + ".";
                                },
                                workbench::inform)));
    }

    private void load() {
        FileDialogs.get().open(node.getScene().getWindow(), "Load calibration", FILES).stream()
                .findFirst()
                .ifPresent(file ->
                        onDisk(() -> CalibrationFile.read(file), change -> workbench.edit("Load calibration", change)));
    }

    private interface FileWork<T> {
        T run() throws IOException;
    }

    private <T> void onDisk(FileWork<T> work, Consumer<T> done) {
        disk.follow(
                () -> {
                    try {
                        return work.run();
                    } catch (IOException failure) {
                        throw new InvalidInputException(Failures.sentence(failure));
                    }
                },
                done,
                workbench::refuse);
    }
}
