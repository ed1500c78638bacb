package org.poreline.app.window.print;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.stage.FileChooser.ExtensionFilter;
import javafx.stage.Window;
import org.poreline.app.Failures;
import org.poreline.app.print.Drawing;
import org.poreline.app.print.LogPrint;
import org.poreline.app.print.Paper;
import org.poreline.app.print.PrintOptions;
import org.poreline.app.project.ParameterFile;
import org.poreline.app.tracks.DepthFrame;
import org.poreline.app.tracks.Sheet;
import org.poreline.app.window.controls.Controls;
import org.poreline.app.window.controls.Dialogs;
import org.poreline.app.window.controls.Fields;
import org.poreline.app.window.controls.FileDialogs;
import org.poreline.app.window.state.Background;
import org.poreline.app.window.state.Workbench;
import org.poreline.well.Interval;
import org.poreline.well.InvalidInputException;
import org.poreline.well.Statistics;

/** Chooses a log print's depths, scale, paper and format beside a preview, and writes it. */
public final class PrintDialog {
    private record Depths(String name, Interval interval) {}

    private final Workbench workbench;
    private final Sheet sheet;
    private final TextField top = field("print-top", "");
    private final TextField base = field("print-base", "");
    private final TextField dpi = field("print-dpi", Statistics.text(Drawing.DEFAULT_DPI, 4));
    private final ComboBox<String> scale = new ComboBox<>();
    private final ComboBox<Paper> paper = Controls.choice(List.of(Paper.values()), Paper::label);
    private final ComboBox<Drawing.Format> format = Controls.choice(List.of(Drawing.Format.values()), Enum::name);
    private final PrintPreview preview = new PrintPreview();
    private final GridPane form = Dialogs.form();
    private final Background writer = new Background();

    private PrintDialog(Workbench workbench, Sheet sheet, Optional<Interval> inView) {
        this.workbench = workbench;
        this.sheet = sheet;
        ComboBox<Depths> depths = Controls.choice(List.of(), Depths::name);
        depths.valueProperty().addListener((property, old, chosen) -> choose(chosen.interval));
        inView.ifPresent(interval -> depths.getItems().add(new Depths("In view", outward(interval))));
        depths.getItems().add(new Depths("Logged interval", logged()));
        sheet.result()
                .interpretation()
                .zones()
                .forEach(zone -> depths.getItems().add(new Depths(zone.name(), zone.interval())));
        scale.setEditable(true);
        scale.getEditor().setId("print-scale");
        LogPrint.usualScales(sheet.frame().unit())
                .forEach(usual -> scale.getItems().add(usual.toString()));
        depths.getSelectionModel().selectFirst();
        paper.setId("print-paper");
        format.setId("print-format");
        List.of(depths, scale, paper, format).forEach(box -> box.setPrefWidth(170));
        dpi.disableProperty().bind(format.valueProperty().isNotEqualTo(Drawing.Format.PNG));
        String unit = " (" + sheet.frame().axis().unit().symbol() + " MD)";
        Dialogs.addRow(form, "Depths", depths);
        Dialogs.addRow(form, "Top" + unit, top);
        Dialogs.addRow(form, "Base" + unit, base);
        Dialogs.addRow(form, "Scale, 1 to", scale);
        Dialogs.addRow(form, "Paper", paper);
        Dialogs.addRow(form, "Format", format);
        Dialogs.addRow(form, "Dots per inch", dpi);
        form.setMinWidth(GridPane.USE_PREF_SIZE);
        Fields.afterTyping(
                this::refresh,
                top.textProperty(),
                base.textProperty(),
                scale.getEditor().textProperty(),
                paper.valueProperty());
        refresh();
    }

    /** Opens the dialog on a sheet, starting from the measured depths in view. */
    public static void show(Workbench workbench, Window owner, Sheet sheet, Optional<Interval> inView) {
        PrintDialog dialog = new PrintDialog(workbench, sheet, inView);
        HBox content = new HBox(14, dialog.form, Controls.growing(dialog.preview));
        Dialogs.askLater(owner, "Print the tracks", content, "Save…", dialog::save);
    }

    private static TextField field(String id, String text) {
        TextField field = new TextField(text);
        field.setId(id);
        return field;
    }

    private Interval logged() {
        DepthFrame frame = sheet.frame();
        Interval shown = sheet.loggedInterval();
        return outward(new Interval(frame.measured(shown.top()), frame.measured(shown.base())));
    }

    private static Interval outward(Interval interval) {
        return new Interval(Math.floor(interval.top()), Math.ceil(interval.base()));
    }

    private void choose(Interval interval) {
        top.setText(Statistics.text(interval.top(), 8));
        base.setText(Statistics.text(interval.base(), 8));
        double metres = interval.thickness() * sheet.frame().axis().unit().metres();
        scale.setValue(Statistics.text(LogPrint.usualScale(metres, sheet.frame().unit()), 7));
        scale.getEditor().setText(scale.getValue());
    }

    private LogPrint print() {
        PrintOptions options = PrintOptions.DEFAULTS
                .withInterval(new Interval(
                        Fields.number("The top", top.getText()), Fields.number("The base", base.getText())))
                .withScale(
                        Fields.number("The scale", scale.getEditor().getText().replaceFirst("^\\s*1\\s*:", "")))
                .withPaper(paper.getValue());
        return new LogPrint(
                sheet.result(),
                sheet.layout(),
                dpi.isDisabled() ? options : options.withDpi(Fields.number("The resolution", dpi.getText())));
    }

    private void refresh() {
        try {
            preview.show(print());
        } catch (InvalidInputException refusal) {
            preview.refuse(String.valueOf(refusal.getMessage()));
        }
    }

    private void save(Consumer<String> answer) {
        LogPrint print = print();
        String extension = format.getValue().extension();
        if (writer.isIdle()) {
            FileDialogs.get()
                    .save(
                            form.getScene().getWindow(),
                            "Save the log print",
                            sheet.result().well().name() + " log." + extension,
                            new ExtensionFilter(format.getValue().name(), "*." + extension))
                    .ifPresent(file -> write(print, file, answer));
        }
    }

    private void write(LogPrint print, Path file, Consumer<String> answer) {
        String metadata = ParameterFile.text(sheet.result(), workbench.sources());
        form.setDisable(true);
        workbench.inform("Writing " + file + "…");
        writer.replace(
                () -> {
                    try {
                        print.write(file, metadata);
                        return file;
                    } catch (IOException failure) {
                        throw new InvalidInputException(Failures.sentence(failure));
                    }
                },
                written -> {
                    workbench.inform("Wrote " + written + ".");
                    answer.accept("");
                },
                reason -> {
                    form.setDisable(false);
                    workbench.inform("Nothing was written: " + reason);
                    answer.accept(reason);
                });
    }
}
