package org.poreline.app.window.field;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.stage.FileChooser.ExtensionFilter;
import javafx.stage.Window;
import org.poreline.app.field.FieldRecord;
import org.poreline.app.field.WellResults;
import org.poreline.app.layout.PanelSetup;
import org.poreline.app.print.Drawing;
import org.poreline.app.print.PanelPrint;
import org.poreline.app.print.Paper;
import org.poreline.app.project.ProjectWell;
import org.poreline.app.window.controls.Controls;
import org.poreline.app.window.controls.Dialogs;
import org.poreline.app.window.controls.Fields;
import org.poreline.app.window.controls.FileDialogs;
import org.poreline.app.window.print.PrintForm;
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
    private final PrintForm form;
    private final PrintPreview preview = new PrintPreview();
    private final Background layouts = new Background();

    private PanelPrintDialog(Workbench workbench, PanelCanvas.Frame frame) {
        this.workbench = workbench;
        edits = new PanelEdits(workbench);
        wells = edits.wells();
        form = new PrintForm(frame.panel().unit(), AUTOMATIC);
        Interval inView = frame.view().depths();
        OptionalDouble saved = edits.project().panel().scale();
        form.show(
                new Interval(Math.floor(inView.top() + 1e-6), Math.ceil(inView.base() - 1e-6)),
                saved.isPresent() ? Statistics.text(saved.getAsDouble(), 7) : AUTOMATIC);
        form.addRows("", this::refresh);
        refresh();
    }

    /** Opens the dialog, starting from the depths in view. */
    static void show(Workbench workbench, Window owner, PanelCanvas.Frame frame) {
        PanelPrintDialog dialog = new PanelPrintDialog(workbench, frame);
        Label help = Controls.note("Depths are in " + frame.panel().depthName()
                + ". The depths and the scale are kept with the project, and the field report uses them.");
        help.setPrefWidth(240);
        HBox content = new HBox(14, new VBox(10, dialog.form.grid(), help), Controls.growing(dialog.preview));
        Dialogs.askLater(owner, "Print the correlation panel", content, "Save…", dialog::save);
    }

    private PanelSetup setup() {
        String typed = form.scale();
        return edits.project()
                .panel()
                .withPrint(
                        Optional.of(form.depths()),
                        typed.isEmpty() || typed.equalsIgnoreCase(AUTOMATIC)
                                ? OptionalDouble.empty()
                                : OptionalDouble.of(Fields.number("The scale", typed)));
    }

    /** What lays the print out. It may have to compute wells, so it is for another thread. */
    private Supplier<PanelPrint> print(PanelSetup setup) {
        WellResults results = workbench.results();
        Paper chosen = form.paper();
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
        if (!form.isWriting()) {
            FileDialogs.get()
                    .save(
                            preview.getScene().getWindow(),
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
        form.write(
                workbench, file, to -> print.get().write(to, Drawing.DEFAULT_DPI, FieldRecord.text(wells)), refusal -> {
                    if (refusal.isEmpty()) {
                        edits.change(
                                "Choose the panel's depths and scale",
                                known -> known.withPrint(setup.depths(), setup.scale()));
                    }
                    answer.accept(refusal);
                });
    }
}
