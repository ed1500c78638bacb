package org.poreline.app.window.field;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.stage.FileChooser.ExtensionFilter;
import javafx.stage.Window;
import org.poreline.app.Failures;
import org.poreline.app.field.FieldRecord;
import org.poreline.app.field.WellResults;
import org.poreline.app.layout.PanelSetup;
import org.poreline.app.print.Drawing;
import org.poreline.app.print.LogPrint;
import org.poreline.app.print.PanelPrint;
import org.poreline.app.print.Paper;
import org.poreline.app.project.ProjectWell;
import org.poreline.app.window.controls.Controls;
import org.poreline.app.window.controls.Dialogs;
import org.poreline.app.window.controls.Fields;
import org.poreline.app.window.controls.FileDialogs;
import org.poreline.app.window.print.PrintPreview;
import org.poreline.app.window.state.Background;
import org.poreline.app.window.state.Workbench;
import org.poreline.method.Result;
import org.poreline.well.Interval;
import org.poreline.well.InvalidInputException;
import org.poreline.well.Statistics;

/** Chooses the depths, scale and paper of the panel's print beside a preview, and writes it. */
final class PanelPrintDialog {

    private static final String AUTOMATIC = "Automatic";

    private record Preview(List<Drawing> pages, double scale) {}

    private final Workbench workbench;
    private final PanelEdits edits;
    private final List<ProjectWell> wells;
    private final TextField top = new TextField();
    private final TextField base = new TextField();
    private final ComboBox<String> scale = new ComboBox<>();
    private final ComboBox<Paper> paper = Controls.choice(List.of(Paper.values()), Paper::label);
    private final PrintPreview preview = new PrintPreview();
    private final GridPane form = Dialogs.form();
    private final Background layouts = new Background();
    private final Background writer = new Background();

    private PanelPrintDialog(Workbench workbench, PanelCanvas.Frame frame) {
        this.workbench = workbench;
        edits = new PanelEdits(workbench);
        wells = edits.wells();
        Interval inView = frame.view().depths();
        top.setId("print-top");
        top.setText(Statistics.text(Math.floor(inView.top() + 1e-6), 8));
        base.setId("print-base");
        base.setText(Statistics.text(Math.ceil(inView.base() - 1e-6), 8));
        scale.setEditable(true);
        scale.getEditor().setId("print-scale");
        scale.getItems().add(AUTOMATIC);
        LogPrint.usualScales(frame.panel().unit())
                .forEach(usual -> scale.getItems().add(usual.toString()));
        OptionalDouble saved = edits.project().panel().scale();
        scale.setValue(saved.isPresent() ? Statistics.text(saved.getAsDouble(), 7) : AUTOMATIC);
        scale.getEditor().setText(scale.getValue());
        paper.setId("print-paper");
        List.of(scale, paper).forEach(box -> box.setPrefWidth(170));
        Dialogs.addRow(form, "Top", top);
        Dialogs.addRow(form, "Base", base);
        Dialogs.addRow(form, "Scale, 1 to", scale);
        Dialogs.addRow(form, "Paper", paper);
        form.setMinWidth(GridPane.USE_PREF_SIZE);
        Fields.afterTyping(
                this::refresh,
                top.textProperty(),
                base.textProperty(),
                scale.getEditor().textProperty(),
                paper.valueProperty());
        refresh();
    }

    /** Opens the dialog, starting from the depths in view. */
    static void show(Workbench workbench, Window owner, PanelCanvas.Frame frame) {
        PanelPrintDialog dialog = new PanelPrintDialog(workbench, frame);
        Label help = Controls.note("Depths are in " + frame.panel().depthName()
                + ". The depths and the scale are kept with the project, and the field report uses them.");
        help.setPrefWidth(240);
        HBox content = new HBox(14, new VBox(10, dialog.form, help), Controls.growing(dialog.preview));
        Dialogs.askLater(owner, "Print the correlation panel", content, "Save…", dialog::save);
    }

    private PanelSetup setup() {
        String typed =
                scale.getEditor().getText().replaceFirst("^\\s*1\\s*:", "").strip();
        return edits.project()
                .panel()
                .withPrint(
                        Optional.of(new Interval(
                                Fields.number("The top", top.getText()), Fields.number("The base", base.getText()))),
                        typed.isEmpty() || typed.equalsIgnoreCase(AUTOMATIC)
                                ? OptionalDouble.empty()
                                : OptionalDouble.of(Fields.number("The scale", typed)));
    }

    /** What lays the print out. It may have to compute wells, so it is for another thread. */
    private Supplier<PanelPrint> print(PanelSetup setup) {
        WellResults results = workbench.results();
        Paper chosen = paper.getValue();
        return () -> new PanelPrint(
                wells.stream().map(well -> resultOf(well, results)).toList(), setup, chosen);
    }

    private static Result resultOf(ProjectWell well, WellResults results) {
        try {
            return results.of(well);
        } catch (InvalidInputException refusal) {
            throw new InvalidInputException(well.well().name() + ": " + refusal.getMessage());
        }
    }

    private void refresh() {
        try {
            Supplier<PanelPrint> print = print(setup());
            layouts.follow(
                    () -> {
                        PanelPrint made = print.get();
                        return new Preview(made.pages(), made.scale());
                    },
                    made -> preview.show(made.pages, made.scale),
                    preview::refuse);
        } catch (InvalidInputException refusal) {
            layouts.cancel();
            preview.refuse(String.valueOf(refusal.getMessage()));
        }
    }

    private void save(Consumer<String> answer) {
        PanelSetup setup = setup();
        if (writer.isIdle()) {
            FileDialogs.get()
                    .save(
                            form.getScene().getWindow(),
                            "Save the correlation panel",
                            "Correlation panel.pdf",
                            new ExtensionFilter("PDF", "*.pdf"),
                            new ExtensionFilter("SVG", "*.svg"),
                            new ExtensionFilter("PNG picture", "*.png"))
                    .ifPresent(file -> write(setup, file, answer));
        }
    }

    private void write(PanelSetup setup, Path file, Consumer<String> answer) {
        Supplier<PanelPrint> print = print(setup);
        form.setDisable(true);
        writer.replace(
                () -> {
                    try {
                        print.get().write(file, Drawing.DEFAULT_DPI, FieldRecord.text(wells));
                        return file;
                    } catch (IOException failure) {
                        throw new InvalidInputException(Failures.sentence(failure));
                    }
                },
                written -> {
                    edits.change(
                            "Choose the panel's depths and scale",
                            known -> known.withPrint(setup.depths(), setup.scale()));
                    workbench.inform("Wrote " + written + ".");
                    answer.accept("");
                },
                reason -> {
                    form.setDisable(false);
                    answer.accept(reason);
                });
    }
}
