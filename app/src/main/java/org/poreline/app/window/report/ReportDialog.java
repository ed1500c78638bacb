package org.poreline.app.window.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import javafx.animation.PauseTransition;
import javafx.scene.control.ComboBox;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.stage.FileChooser.ExtensionFilter;
import javafx.stage.Window;
import javafx.util.Duration;
import org.poreline.app.Failures;
import org.poreline.app.project.Project;
import org.poreline.app.window.controls.Controls;
import org.poreline.app.window.controls.Dialogs;
import org.poreline.app.window.controls.FileDialogs;
import org.poreline.app.window.print.PrintPreview;
import org.poreline.app.window.state.Background;
import org.poreline.app.window.state.Session;
import org.poreline.app.window.state.Workbench;
import org.poreline.well.InvalidInputException;

/** Chooses what a report holds beside a preview of its pages, keeps the choices in the project, and writes it. */
public final class ReportDialog {
    private final Workbench workbench;
    private final ReportSubject subject;
    private final ReportForm form;
    private final PrintPreview preview = new PrintPreview();
    private final PauseTransition typing = new PauseTransition(Duration.millis(400));
    private final ComboBox<ExtensionFilter> format = Controls.choice(
            List.of(new ExtensionFilter("PDF", "*.pdf"), new ExtensionFilter("DOCX, to edit in Word", "*.docx")),
            ExtensionFilter::getDescription);
    private final Background previewer = new Background();
    private final Background writer = new Background();

    private ReportDialog(Workbench workbench, ReportSubject subject) {
        this.workbench = workbench;
        this.subject = subject;
        form = new ReportForm(subject, workbench.project().reports(), typing::playFromStart, preview::refuse);
        format.setId("report-format");
        typing.setOnFinished(event -> refresh());
    }

    /** On the active well. */
    public static void showForWell(Workbench workbench, Window owner) {
        Session session = workbench.session();
        session.result()
                .ifPresentOrElse(
                        result -> new ReportDialog(
                                        workbench,
                                        new ReportSubject.OfWell(
                                                session.well().orElseThrow(), session.active(), result))
                                .show(owner),
                        () -> workbench.refuse("This well has no result to report on."));
    }

    /** On all wells of the project. */
    public static void showForField(Workbench workbench, Window owner) {
        new ReportDialog(workbench, new ReportSubject.OfField(workbench.project(), workbench.results())).show(owner);
    }

    private void show(Window owner) {
        HBox content = new HBox(
                14,
                new VBox(8, Controls.growing(form), Controls.labelled("Format", format)),
                Controls.growing(preview));
        Dialogs.askLater(owner, subject.title(), content, "Save…", this::save);
        content.getScene().getWindow().showingProperty().addListener((property, was, isShowing) -> {
            typing.stop();
            previewer.cancel();
        });
        preview.refuse("Making the pages…");
        refresh();
    }

    private void refresh() {
        try {
            Project chosen = form.applyTo(workbench.project());
            previewer.replace(() -> subject.make(chosen).document().pages(), preview::show, preview::refuse);
        } catch (InvalidInputException refusal) {
            previewer.cancel();
            preview.refuse(String.valueOf(refusal.getMessage()));
        }
    }

    private void save(Consumer<String> answer) {
        Project chosen = form.applyTo(workbench.project());
        if (writer.isIdle()) {
            // Kept even if no file is then chosen, so that typed comments are not lost.
            workbench.editProject("Change the choices for the report", form::applyTo);
            ExtensionFilter kind = format.getValue();
            FileDialogs.get()
                    .save(
                            form.getScene().getWindow(),
                            "Save the report",
                            subject.fileName() + kind.getExtensions().get(0).substring(1),
                            kind)
                    .ifPresent(file -> write(chosen, file, answer));
        }
    }

    private void write(Project chosen, Path file, Consumer<String> answer) {
        form.setDisable(true);
        workbench.inform("Writing " + file + "…");
        writer.replace(
                () -> {
                    try {
                        return subject.make(chosen).saver().write(file);
                    } catch (IOException failure) {
                        throw new InvalidInputException(Failures.sentence(failure));
                    }
                },
                warnings -> {
                    workbench.inform("Wrote " + file + ".");
                    if (!warnings.isEmpty()) {
                        workbench.offer(
                                "Wrote " + file.getFileName() + ". " + String.join(" ", warnings), "", () -> {});
                    }
                    answer.accept("");
                },
                reason -> {
                    form.setDisable(false);
                    workbench.inform("Nothing was written: " + reason);
                    answer.accept(reason);
                });
    }
}
